// SPDX-License-Identifier: GPL-2.0

#include <ctype.h>
#include <string.h>

#include "names.h"

#define MIN_LETTERS	4

struct names *collect_names(const struct table *table, const struct naming *naming,
			    struct glass *glass, struct error *error)
{
	struct names *names;
	int count = 0;

	for_each_entry(entry, table)
		count += !!*entry->name;

	names = allocate(sizeof(*names) + count * sizeof(*names->all));
	names->table = table;
	names->naming = naming;
	names->glass = glass;
	names->error = error;
	*error->text = '\0';

	for_each_entry(entry, table) {
		struct name *name = &names->all[names->count];

		if (!*entry->name)
			continue;
		name->cell = entry->cell;
		name->cell.text = *entry->written ? entry->written : entry->name;
		names->count++;
		name->element = entry - table->entries;
		name->entry = entry;
		name->text = entry->name;
		name->spelling = is_named(entry) ? entry->cell.label.spelling : read_spelling("");

		/* Names such as D1-a and "2." stay icons until a later step accepts them. */
		for (int way = 0; way < NUM_WAYS; way++)
			if (name->spelling.style != PREFIXED && !name->spelling.by_sign)
				name->slots[way] = kernel_slots(&name->spelling, way);
	}

	return names;
}

const struct cell *find_cell(const struct names *names, int element)
{
	const struct name *name = names->all;

	while (name->element != element)
		name++;

	return &name->cell;
}

bool is_of_a_digit(const struct name *name, enum way way)
{
	return name->spelling.number[way] >= FIRST_DIGIT &&
	       name->spelling.line >= 0 && name->spelling.line < MAX_LINES;
}

unsigned int *set_of(struct digit_sets *sets, const struct name *name, enum way way)
{
	return &sets->of[name->spelling.line * NUM_NUMBERS +
			 name->spelling.number[way] - FIRST_DIGIT];
}

unsigned int lone_letter(const struct name *name, enum way way)
{
	unsigned int letters = name->spelling.letters[way];

	return is_of_a_digit(name, way) && !name->spelling.marks &&
	       __builtin_popcount(letters) == 1 ? letters : 0;
}

/* G12 counts both as G of digit 12 and as G1 of digit 2. */
void collect_letters(struct digit_sets *sets, const struct names *names,
		     enum style style, const char *prefix)
{
	memset(sets, 0, sizeof(*sets));

	for_each_name(name, names)
		for (int way = 0; way < NUM_WAYS; way++)
			if (lone_letter(name, way) && name->spelling.style == style &&
			    (!prefix || is_word(name->spelling.prefix, prefix)))
				*set_of(sets, name, way) |= lone_letter(name, way);
}

bool could_be_digit(unsigned int letters)
{
	return __builtin_popcount(letters & LETTERS('A', 'G')) >= MIN_LETTERS;
}

bool joins_half_digit(unsigned int letters)
{
	return (letters & ~LETTER('G')) == LETTERS('B', 'C') ||
	       letters == (LETTER('A') | LETTERS('D', 'E') | LETTER('G'));
}

static int count_strokes_in(const struct names *names, enum style style)
{
	struct digit_sets sets;
	int count = 0;

	collect_letters(&sets, names, style, NULL);
	for (size_t i = 0; i < ARRAY_SIZE(sets.of); i++)
		if (could_be_digit(sets.of[i]))
			count += __builtin_popcount(sets.of[i]);

	return count;
}

enum style find_usual_style(const struct names *names)
{
	int number_first = count_strokes_in(names, NUMBER_FIRST);
	int letter_first = count_strokes_in(names, LETTER_FIRST);

	if (!number_first && !letter_first)
		return NUM_STYLES;

	return number_first >= letter_first ? NUMBER_FIRST : LETTER_FIRST;
}

bool is_undeclared_icon(const struct name *name)
{
	return is_named(name->entry) && !name->slots[AS_WHOLE] &&
	       !(name->cell.label.hints & (HINT_ICON | HINT_BAR));
}

/*
 * Parse @text without its remark and surrounding punctuation, and with @joiner after each stroke's
 * name in @style. With "+", 1E.1F becomes 1E+1F; with "", 1D.P. becomes 1DP.
 */
static struct spelling read_rejoined(const char *text, enum style style, const char *joiner)
{
	const char *end = text + length_before_remark(text);
	char joined[2 * NAME_SIZE] = "", *out = joined;
	bool begun = false, may_end = false, separated = false;

	for (; text < end; text++) {
		bool is_sign = !isalnum((unsigned char)*text);
		bool begins = style == NUMBER_FIRST ? isdigit((unsigned char)*text) :
						      isalpha((unsigned char)*text);

		if (is_sign && (may_end || (!*joined && !has_prefix(text, "-1")))) {
			separated = true;
			continue;
		}
		if (may_end && (separated || begins))
			out = stpcpy(out, joiner);
		*out++ = *text;
		begun |= begins;
		may_end = begun && !begins && !is_sign;
		separated = false;
	}

	return read_spelling(joined);
}

unsigned int read_near_miss(struct digit *digit, const struct names *names, const struct name *name)
{
	if (!is_undeclared_icon(name) || is_of_a_digit(name, AS_WHOLE))
		return 0;

	for (enum style style = NUMBER_FIRST; style <= LETTER_FIRST; style++) {
		struct spelling spelling = read_rejoined(name->text, style, "+");

		if (!kernel_slots(&spelling, AS_WHOLE))
			spelling = read_rejoined(name->text, style, "");
		if (!kernel_slots(&spelling, AS_WHOLE) || spelling.line < 0 ||
		    spelling.line >= MAX_LINES || spelling.style != style ||
		    style != (spelling.marks ? NUMBER_FIRST : names->style))
			continue;
		digit->line = spelling.line;
		digit->number = spelling.number[AS_WHOLE];

		return kernel_slots(&spelling, AS_WHOLE);
	}

	return 0;
}
