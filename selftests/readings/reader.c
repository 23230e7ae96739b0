// SPDX-License-Identifier: GPL-2.0

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "reader.h"

static const struct {
	const char *strokes;
	const char *text;
} shapes[] = {
	{ "abcdef", "0" }, { "bc", "1" }, { "abdeg", "2" }, { "abcdg", "3" },
	{ "bcfg", "4" }, { "acdfg", "5" }, { "acdefg", "6" }, { "abc", "7" },
	{ "abcdefg", "8" }, { "abcdfg", "9" },
	{ "", "_" }, { "g", "-" }, { "bcg", "-1" }, { "abfg", "°" }, { "adef", "C" },
	/* The glyphs of a dot and a colon, for a digit that lacks the mark */
	{ "e", "," }, { "dg", "=" },
	{ NULL, "?" }
};

static bool is_lit(const int *digit, int part, const bool *lit)
{
	return digit[part] != LACKING && lit[digit[part]];
}

void read_face(const struct face *face, const bool *lit, char seen[TEXT_SIZE])
{
	*seen = '\0';
	for (int i = 0; i < face->count; i++) {
		char strokes[8] = "";
		int shape = 0;

		for (int part = 0; part < 7; part++)
			if (is_lit(face->element[i], part, lit))
				strokes[strlen(strokes)] = 'a' + part;
		while (shapes[shape].strokes && strcmp(shapes[shape].strokes, strokes))
			shape++;

		strcat(seen, shapes[shape].text);
		if (is_lit(face->element[i], FACE_DOT, lit))
			strcat(seen, ".");
		if (is_lit(face->element[i], FACE_COLON, lit))
			strcat(seen, ":");
	}
}

/* Favour the numerals that half digits and rounding make difficult. */
static char random_numeral(void)
{
	static const char numerals[] = "00011112234455567899999";

	return numerals[random() % strlen(numerals)];
}

static char *add_numerals(char *text, int count)
{
	while (count--)
		*text++ = random_numeral();
	*text = '\0';

	return text;
}

void random_message(char text[TEXT_SIZE])
{
	int whole = random() % 5;

	if (random() % 4 == 0) {
		text += sprintf(text, "%0*ld:%02ld", (int)(random() % 3), random() % 24,
				random() % 60);
		if (random() % 4 == 0)
			sprintf(text, ":%02ld", random() % 60);
		return;
	}

	if (random() % 3 == 0)
		*text++ = '-';
	text = add_numerals(text, whole);
	if (!whole || random() % 3) {
		*text++ = '.';
		add_numerals(text, random() % 4 + !whole);
	}
}

struct sample random_sample(void)
{
	int whole = random() % 6, decimals = random() % 7;
	int exponent = random() % 8 ? 0 : random() % 9 - 4;
	bool negative = random() % 3 == 0;
	struct sample sample;
	char numerals[16];

	add_numerals(numerals, whole + decimals + !(whole + decimals));
	whole = strlen(numerals) - decimals;
	sprintf(sample.text, "%s%.*s%s%s", negative ? "-" : "", whole, numerals,
		decimals ? "." : "", numerals + whole);
	if (exponent)
		sprintf(strchr(sample.text, '\0'), "e%d", exponent);

	sample.mantissa = negative ? -atoll(numerals) : atoll(numerals);
	for (decimals -= exponent; decimals < 0; decimals++)
		sample.mantissa *= 10;
	sample.decimals = decimals;

	return sample;
}

/* Drop the digits that are off, except where they split a number in two. */
static void close_up(char *text, const char *seen)
{
	for (const char *c = seen; *c; c++)
		if (*c != '_' ||
		    (c > seen && isdigit(c[-1]) && isdigit(c[strspn(c, "_")])))
			*text++ = *c;
	*text = '\0';
}

/* Remove what does not change the value: leading zeros, and a final dot. */
static void simplify(char *text)
{
	char *first = text + (*text == '-');

	for (char *c = text; *c; c++) {
		if (*c == ',')
			*c = '.';
		if (*c == '=')
			*c = ':';
		if (*c == '.' && !c[1])
			*c-- = '\0';
	}
	while (*first == '0' && isdigit(first[1]))
		memmove(first, first + 1, strlen(first));
}

bool says_the_same(const char *seen, const char *written)
{
	char got[TEXT_SIZE], wanted[TEXT_SIZE];

	close_up(got, seen);
	simplify(got);
	simplify(strcpy(wanted, written));

	return !strcmp(got, wanted);
}

/* Whether the digit can light just these strokes */
static bool can_light(const int *digit, const char *strokes)
{
	for (const char *on = strokes; *on; on++) {
		if (digit[*on - 'a'] == LACKING)
			return false;
		for (int off = 0; off < 7; off++)
			if (!strchr(strokes, 'a' + off) && digit[off] == digit[*on - 'a'])
				return false;
	}

	return true;
}

size_t count_complete(const struct face *face)
{
	size_t complete = 0;

	for (int i = 0; i < face->count; i++)
		if (can_light(face->element[i], "abcdefg"))
			complete++;

	return complete;
}

bool surely_fits(const struct face *face, const char *written)
{
	return strlen(written) <= count_complete(face);
}

/* Whether the panel could show @text with its last numeral on digit @i */
static bool could_end_at(const struct face *face, const char *text, int i)
{
	const char *first = text + (*text == '-');

	for (const char *c = strchr(text, '\0') - 1; c >= first; c--) {
		if (i < 0)
			return false;
		if (*c == '.' && face->element[i][FACE_DOT] == LACKING)
			return false;
		if (*c != '.' && !can_light(face->element[i--], shapes[*c - '0'].strokes))
			return false;
	}
	if (*text != '-')
		return true;

	/* A half digit may have a minus of its own. */
	if (*first == '1' && !can_light(face->element[i + 1], "abcdefg") &&
	    can_light(face->element[i + 1], "g"))
		return true;
	/* A lone minus still counts if the half digit after it is off. */
	if (i == 1 && !can_light(face->element[0], "bc") && can_light(face->element[0], "g"))
		return true;

	return i >= 0 && can_light(face->element[i], "g");
}

static long long ten_to(int power)
{
	return power ? 10 * ten_to(power - 1) : 1;
}

static void write_rounded(char *text, const struct sample *sample, int decimals)
{
	long long step = ten_to(sample->decimals - decimals);
	long long steps = (llabs(sample->mantissa) + step / 2) / step;

	text += sprintf(text, "%s%lld", sample->mantissa < 0 && steps ? "-" : "",
			steps / ten_to(decimals));
	if (decimals)
		*text++ = '.';
	while (decimals--)
		*text++ = '0' + steps / ten_to(decimals) % 10;
	*text = '\0';
}

bool is_dashes(const char *seen)
{
	return strchr(seen, '-') && !seen[strspn(seen, "-_")];
}

bool is_best_reading(const struct face *face, const char *seen,
		     const struct sample *sample)
{
	char got[TEXT_SIZE], wanted[TEXT_SIZE];
	int last = face->count - 1;

	close_up(got, seen);
	for (int i = strlen(seen) - 1; i >= 0 && seen[i] == '_'; i--)
		last--;

	for (int decimals = sample->decimals; decimals >= 0; decimals--) {
		write_rounded(wanted, sample, decimals);
		for (int i = face->count - 1; i >= 0; i--)
			if (could_end_at(face, wanted, i))
				return !strcmp(got, wanted) && last == i;
	}

	return is_dashes(seen);
}
