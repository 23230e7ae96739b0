// SPDX-License-Identifier: GPL-2.0

#include <ctype.h>
#include <stdio.h>
#include <string.h>

#include "legible.h"

bool has_numerals(const char *text)
{
	return strpbrk(text, "0123456789");
}

bool is_blank(const char *text)
{
	return !text[strspn(text, " _")];
}

bool is_all_dashes(const struct face *face, const char *seen)
{
	const char *dashes = seen + strspn(seen, "_");

	return strlen(dashes) == count_complete(face) && !dashes[strspn(dashes, "-")];
}

bool reads_as(const char *seen, const char *text)
{
	char number[TEXT_SIZE], before_unit[TEXT_SIZE];
	const char *unit;
	size_t whole;

	text += strspn(text, " +");
	strcpy(number, text);
	number[strspn(number, "-.0123456789")] = '\0';
	unit = text + strlen(number);
	unit += strspn(unit, " ");

	/* The reader gives '?' for each letter. */
	if (strchr(seen, '?')) {
		strcpy(before_unit, seen);
		*strchr(before_unit, '?') = '\0';

		return *unit && says_the_same(before_unit, number);
	}
	if (*unit && strchr("numkMG", *unit))
		return false;

	whole = strcspn(number, ".");
	for (int len = strlen(number); len >= (int)whole; len--) {
		number[len] = '\0';
		if (says_the_same(seen, number))
			return true;
	}

	return false;
}

int count_frames_like(const struct face *face, const char *seen, const char *text)
{
	char ring[3 * TEXT_SIZE], frame[TEXT_SIZE];
	size_t partial = face->count - count_complete(face);
	int count = 0;

	if (strspn(seen, "_") < partial)
		return 0;
	strcpy(frame, seen + partial);
	sprintf(ring, "%s %s ", text, text);
	for (char *c = frame; *c; c++)
		*c = *c == ',' ? '.' : *c;
	for (char *c = ring; *c; c++) {
		if (isalpha(*c))
			*c = '?';
		if (*c == ' ' || *c == '+')
			*c = '_';
	}

	for (size_t i = 0; i <= strlen(text); i++)
		count += !strncmp(ring + i, frame, strlen(frame));

	return count;
}

int count_positions(const char *text)
{
	return strlen(text) - !!strchr(text, '.');
}

bool surely_scrolls(const struct face *face, const char *text)
{
	return count_positions(text + strspn(text, "-0")) > face->count;
}
