// SPDX-License-Identifier: GPL-2.0

#include <stdlib.h>
#include <string.h>

#include "letters.h"

#define ALPHABET	26
#define MIN_LETTERS	4

unsigned int letter_named(const char *word)
{
	static const char * const halves[] = {
		"A1", "A2", "D1", "D2", "G1", "G2"
	};

	if (word[0] >= 'A' && word[0] <= 'Z' && !word[1])
		return LETTER(word[0]);

	for (size_t i = 0; i < ARRAY_SIZE(halves); i++)
		if (!strcmp(word, halves[i]))
			return BIT(ALPHABET + i);

	return 0;
}

static void add_letter(struct digit_sets *sets, const char *name,
		       enum style style, bool halves)
{
	struct spelling spelling;

	if (read_spelling(&spelling, name, halves) && spelling.style == style)
		*set_of(sets, spelling.line, spelling.number) |=
			letter_named(spelling.word);
}

void collect_letters(struct digit_sets *sets, const struct table *table,
		     enum style style)
{
	memset(sets, 0, sizeof(*sets));

	/* G12 counts both as G of digit 12 and as G1 of digit 2. */
	for (int element = 0; element < MAX_ELEMENTS; element++) {
		add_letter(sets, table->entries[element].name, style, false);
		add_letter(sets, table->entries[element].name, style, true);
	}
}

bool could_be_digit(unsigned int letters)
{
	return __builtin_popcount(letters & LETTERS('A', 'G')) >= MIN_LETTERS;
}

static int count_strokes(const struct table *table, enum style style)
{
	struct digit_sets sets;
	int count = 0;

	collect_letters(&sets, table, style);
	for (int line = 0; line < MAX_LINES; line++)
		for (int i = 0; i < NUM_NUMBERS; i++)
			if (could_be_digit(sets.of[line][i]))
				count += __builtin_popcount(sets.of[line][i]);

	return count;
}

enum style usual_style(const struct table *table)
{
	int number_first = count_strokes(table, NUMBER_FIRST);
	int letter_first = count_strokes(table, LETTER_FIRST);

	if (!number_first && !letter_first)
		return NUM_STYLES;

	return number_first >= letter_first ? NUMBER_FIRST : LETTER_FIRST;
}
