// SPDX-License-Identifier: GPL-2.0

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "spelling.h"

#define MAX_NUMERALS	3
#define HALF(index)	BIT('Z' - 'A' + 1 + (index))

/* name_slots() takes the first match, so A comes before A1, and DP before DOT. */
static const struct {
	const char *word;
	unsigned int slots;
	unsigned int letter;
} words[] = {
	{ "A", SLOTS_A, LETTER('A') }, { "B", BIT(B), LETTER('B') },
	{ "C", BIT(C), LETTER('C') }, { "D", SLOTS_D, LETTER('D') },
	{ "E", BIT(E), LETTER('E') }, { "F", BIT(F), LETTER('F') },
	{ "G", SLOTS_G, LETTER('G') },
	{ "A1", BIT(A1), HALF(0) }, { "A2", BIT(A2), HALF(1) },
	{ "D1", BIT(D1), HALF(2) }, { "D2", BIT(D2), HALF(3) },
	{ "G1", BIT(G1), HALF(4) }, { "G2", BIT(G2), HALF(5) },
	{ "H", BIT(H), LETTER('H') }, { "I", BIT(I), LETTER('I') },
	{ "J", BIT(J), LETTER('J') }, { "K", BIT(K), LETTER('K') },
	{ "L", BIT(L), LETTER('L') }, { "M", BIT(M), LETTER('M') },
	{ "DP", BIT(DOT), 0 }, { "COL", BIT(COLON), 0 }, { "COMMA", BIT(COMMA), 0 },
	{ "DOT", BIT(DOT), 0 }, { "COLON", BIT(COLON), 0 },
};

unsigned int letter_named(const char *word)
{
	if (isalpha((unsigned char)word[0]) && !word[1])
		return LETTER(toupper((unsigned char)word[0]));

	for (size_t i = 0; i < ARRAY_SIZE(words); i++)
		if (is_word(word, words[i].word))
			return words[i].letter;

	return 0;
}

unsigned int kernel_slots(const struct spelling *spelling, enum way way)
{
	unsigned int slots = spelling->marks;

	if (spelling->number[way] == NO_DIGIT || spelling->letters[way] & LETTERS('N', 'Z'))
		return 0;

	for (size_t i = 0; i < ARRAY_SIZE(words); i++)
		if (spelling->letters[way] & words[i].letter)
			slots |= words[i].slots;

	return slots;
}

/* One of the things that a name joins with +, / or a comma */
struct part {
	enum style style;
	int number;
	unsigned int letters;
	unsigned int marks;
	bool by_sign;
	int prefix_length;
};

/* Parse several strokes on one element, such as BC. Return their letters, or 0. */
static unsigned int read_run(const char *word)
{
	unsigned int letters = 0;

	for (; *word; word++) {
		int letter = toupper((unsigned char)*word);

		if (letter < 'A' || letter > 'G' || letters & LETTER(letter))
			return 0;
		letters |= LETTER(letter);
	}

	return letters;
}

static bool read_word(struct part *part, const char *word)
{
	part->letters = letter_named(word) ?: read_run(word);
	for (size_t i = 0; i < ARRAY_SIZE(words); i++)
		if (!words[i].letter && is_word(word, words[i].word))
			part->marks = words[i].slots;

	return part->letters || part->marks;
}

bool is_stroke_word(const char *text)
{
	struct part part = { 0 };

	return read_word(&part, text);
}

static bool is_gap(char c)
{
	return c == ' ' || c == '_' || c == '-' || c == '.';
}

static bool read_number_first(struct part *part, const char *text)
{
	int numerals = has_prefix(text, "-1") ? 2 : strspn(text, NUMERALS);
	const char *word = text + numerals;

	if (!numerals || numerals > MAX_NUMERALS)
		return false;
	if (is_gap(word[0]) && word[1])
		word++;

	*part = (struct part) { .style = NUMBER_FIRST, .number = atoi(text) };
	part->by_sign = !strcmp(word, ".") || !strcmp(word, ":");
	if (part->by_sign)
		word = *word == '.' ? "DP" : "COL";

	return read_word(part, word);
}

static bool read_letter_first(struct part *part, const char *text, enum way way)
{
	int len = strlen(text), start = len;
	char word[NAME_SIZE];

	while (start && isdigit((unsigned char)text[start - 1]))
		start--;
	if (!start || start == len || len - start > MAX_NUMERALS)
		return false;
	if (way == AS_HALF && len - start > 1)
		start++;

	*part = (struct part) { .style = LETTER_FIRST, .number = atoi(text + start) };
	strcpy(word, text);
	word[is_gap(text[start - 1]) ? start - 1 : start] = '\0';

	return read_word(part, word);
}

static bool read_prefixed(struct part *part, const char *text)
{
	int len = 0;

	while (isalpha((unsigned char)text[len]) || (len && is_gap(text[len])))
		len++;
	if (len > MAX_PREFIX || !read_number_first(part, text + len))
		return false;
	part->style = PREFIXED;
	part->prefix_length = len;

	return true;
}

static bool read_part(struct part *part, const char *text, enum way way)
{
	if (read_number_first(part, text) || read_letter_first(part, text, way) ||
	    read_prefixed(part, text))
		return true;
	*part = (struct part) { .number = NO_DIGIT };

	return read_word(part, text);
}

/* The digit's number is needed in only one of the parts, as in 1B+C. */
static bool read_parts(struct spelling *spelling, const char *text, enum way way)
{
	char copy[NAME_SIZE], *rest = strcpy(copy, text);

	while (rest) {
		const char *name = trim(strsep(&rest, "+" JOINTS));
		struct part part;

		if (!read_part(&part, name, way))
			return false;
		if (part.number != NO_DIGIT && spelling->number[way] == NO_DIGIT) {
			spelling->number[way] = part.number;
			spelling->style = part.style;
			memcpy(spelling->prefix, name, part.prefix_length);
		} else if (part.number != NO_DIGIT && part.number != spelling->number[way]) {
			spelling->number[way] = TWO_DIGITS;
		}
		if (part.prefix_length && strncasecmp(name, spelling->prefix, part.prefix_length))
			return false;

		spelling->letters[way] |= part.letters;
		spelling->marks |= part.marks;
		spelling->by_sign |= part.by_sign;
	}

	return spelling->number[way] != NO_DIGIT;
}

const char *skip_line_prefix(const char *text, int *line)
{
	bool found = has_prefix(text, "L") && isdigit((unsigned char)text[1]) && text[2] == '.';

	*line = found ? text[1] - '1' : 0;

	return found ? text + strlen("L1.") : text;
}

struct spelling read_spelling(const char *text)
{
	const struct spelling none = { .number = { NO_DIGIT, NO_DIGIT } };
	struct spelling spelling = none;

	text = skip_line_prefix(text, &spelling.line);
	if (strnlen(text, NAME_SIZE) == NAME_SIZE || !read_parts(&spelling, text, AS_WHOLE))
		return none;

	if (!read_parts(&spelling, text, AS_HALF)) {
		spelling.number[AS_HALF] = spelling.number[AS_WHOLE];
		spelling.letters[AS_HALF] = spelling.letters[AS_WHOLE];
	}

	return spelling;
}

void name_slots(char name[NAME_SIZE], const struct digit *digit, unsigned int slots)
{
	/* Whole strokes from A to G need no plus between them: 1BC. */
	bool run_on = !(slots & ~SLOTS_7);
	const char *plus = "";

	/* Both elements of a colon have one name. */
	if (slots & BIT(COLON2))
		slots |= BIT(COLON);

	*name = '\0';
	if (digit->line)
		name += sprintf(name, "L%d.", digit->line + 1);

	for (size_t i = 0; i < ARRAY_SIZE(words); i++) {
		if (words[i].slots & ~slots)
			continue;
		if (*plus && run_on && !words[i].word[1])
			name = stpcpy(name, words[i].word);
		else
			name += sprintf(name, "%s%d%s", plus, digit->number, words[i].word);
		slots &= ~words[i].slots;
		plus = "+";
	}
}
