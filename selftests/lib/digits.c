// SPDX-License-Identifier: GPL-2.0

#include "digits.h"

/* Each digit takes eight elements in a row: the strokes a to g, and then its mark. */
#define STROKES		7
#define ELEMENTS	8

/* In a partial digit, strokes that share an element have the name of the first. */
static const char *character(const char *strokes)
{
	static const char * const characters[][2] = {
		{ "", "_" }, { "abcdef", "0" }, { "bc", "1" }, { "abdeg", "2" }, { "abcdg", "3" },
		{ "bcfg", "4" }, { "acdfg", "5" }, { "acdefg", "6" }, { "abc", "7" },
		{ "abcdefg", "8" }, { "abcdfg", "9" }, { "g", "-" }, { "adefg", "E" },
		{ "bcefg", "H" }, { "def", "L" }, { "bcdeg", "d" }, { "cdeg", "o" },
		{ "eg", "r" }, { "dg", "=" }, { "e", "," }, { "b", "1" }, { "bg", "-1" },
		{ "ab", "2" },
	};

	for (int i = 0; i < ARRAY_SIZE(characters); i++)
		if (!strcmp(characters[i][0], strokes))
			return characters[i][1];

	return "?";
}

static bool is_on(const struct sim_state *state, int backplanes, int element)
{
	return is_shown(state, element % backplanes, element / backplanes);
}

const char *digits_as_text(const struct sim_state *state, int backplanes, int first, int count,
			   char mark)
{
	char *text = format("%s", ""), *end = text;

	for (int digit = first; digit < first + count; digit++) {
		char strokes[STROKES + 1] = "";

		for (int i = 0; i < STROKES; i++)
			if (is_on(state, backplanes, ELEMENTS * digit + i))
				strokes[strlen(strokes)] = 'a' + i;
		end = stpcpy(end, character(strokes));
		if (is_on(state, backplanes, ELEMENTS * digit + STROKES))
			end += sprintf(end, "%c", mark);
	}

	return text;
}
