// SPDX-License-Identifier: GPL-2.0

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "user.h"

#define COUNT(array)	((int)(sizeof(array) / sizeof(*(array))))

/* All that a digit can have, and its row and column in the two kinds of picture */
static const struct {
	const char *name;
	int narrow[2], wide[2];
} pieces[] = {
	{ "A1", { 0, 1 }, { 0, 1 } }, { "A2", { 0, 1 }, { 0, 4 } },
	{ "B", { 1, 2 }, { 1, 6 } }, { "C", { 2, 2 }, { 3, 6 } },
	{ "D1", { 2, 1 }, { 4, 1 } }, { "D2", { 2, 1 }, { 4, 4 } },
	{ "E", { 2, 0 }, { 3, 0 } }, { "F", { 1, 0 }, { 1, 0 } },
	{ "G1", { 1, 1 }, { 2, 1 } }, { "G2", { 1, 1 }, { 2, 4 } },
	{ "H", { -1 }, { 1, 2 } }, { "I", { -1 }, { 1, 3 } },
	{ "J", { -1 }, { 1, 4 } }, { "K", { -1 }, { 3, 2 } },
	{ "L", { -1 }, { 3, 3 } }, { "M", { -1 }, { 3, 4 } },
	{ "DP", { 2, 3 }, { 4, 7 } }, { "COL", { 1, 3 }, { 2, 7 } },
	{ "COMMA", { 2, 4 }, { 4, 8 } },
	/* Half of a colon, lit alone */
	{ "POINT", { 1, 3 }, { 2, 7 } },
};

/* A set of pieces for each digit */
struct view {
	unsigned int digits[REAL_LINES][REAL_DIGITS + 1];
};

/* The pieces that one name means, or a row of letters such as ADEG */
static unsigned int set_of(const char *part)
{
	unsigned int set = 0;

	for (int i = 0; i < COUNT(pieces); i++)
		if (!strcmp(pieces[i].name, part))
			return 1 << i;
	for (int i = 0; i < COUNT(pieces); i++)
		if (!isalpha(pieces[i].name[1]) && strchr(part, *pieces[i].name))
			set |= 1 << i;

	return set;
}

#define EIGHT	set_of("ABCDEFG")
#define STROKES	set_of("ABCDEFGHIJKLM")

void set_shape(struct real_glass *glass, int element, const char *name)
{
	struct shape *shape = &glass->shapes[element];

	*shape = (struct shape) { 0 };
	if (!strcmp(name, "-"))
		return;

	strcpy(shape->name, name);
	if (!strncmp(name, "L2.", 3)) {
		shape->line = 1;
		name += 3;
	}
	shape->digit = atoi(name);
	if (shape->digit)
		strcpy(shape->part, name + strspn(name, "0123456789"));
}

void read_real_glass(struct real_glass *glass, const char *table)
{
	char *copy = strdup(table), *rest = copy;

	*glass = (struct real_glass) { 0 };
	strsep(&rest, "\n");
	while (*rest) {
		char *cells = strsep(&rest, "\n");
		int segment = atoi(strsep(&cells, ","));

		for (glass->backplanes = 0; cells; glass->backplanes++)
			set_shape(glass, 4 * segment + glass->backplanes,
				  strsep(&cells, ","));
	}
	free(copy);
}

int count_strokes_of(const struct real_glass *glass, int line, int digit)
{
	int strokes = 7;

	for (int i = 0; i < REAL_ELEMENTS; i++) {
		const struct shape *shape = &glass->shapes[i];

		if (shape->line != line || shape->digit != digit)
			continue;
		if (!strcmp(shape->part, "A1"))
			return 16;
		if (!strcmp(shape->part, "H"))
			strokes = 14;
	}

	return strokes;
}

/* The other element of a colon that has two, or -1 */
static int other_half(const struct real_glass *glass, int element)
{
	const struct shape *half = &glass->shapes[element];

	for (int i = 0; i < REAL_ELEMENTS && strstr(half->part, "COL"); i++) {
		const struct shape *shape = &glass->shapes[i];

		if (i != element && shape->line == half->line && shape->digit == half->digit &&
		    strstr(shape->part, "COL"))
			return i;
	}

	return -1;
}

/* What a lit element looks like. Half of a colon may be the dot too: 2DP+2COL. */
static const char *looks_of(const struct real_glass *glass, const bool *lit, int element)
{
	const char *part = glass->shapes[element].part;
	int other = other_half(glass, element);

	if (other < 0)
		return part;
	if (!lit || lit[other])
		return "COL";

	return strstr(part, "DP") ? "DP" : "POINT";
}

/* With no @lit, all that there is on the glass */
static struct view look(const struct real_glass *glass, const bool *lit)
{
	struct view view = { 0 };

	for (int i = 0; i < REAL_ELEMENTS; i++) {
		const struct shape *shape = &glass->shapes[i];

		if (shape->digit && (!lit || lit[i]))
			view.digits[shape->line][shape->digit] |= set_of(looks_of(glass, lit, i));
	}

	return view;
}

static bool is_drawn(const char *picture, int piece, bool wide, int digit)
{
	const int *spot = wide ? pieces[piece].wide : pieces[piece].narrow;
	int column = (digit - 1) * (wide ? 9 : 5) + spot[1];

	if (spot[0] < 0)
		return false;
	for (int row = 0; row < spot[0]; row++)
		picture = strchr(picture, '\n') + 1;
	if (column >= (int)strcspn(picture, "\n") || picture[column] == ' ')
		return false;

	return (picture[column] == '\'') == !strcmp(pieces[piece].name, "POINT");
}

static struct view read_picture(const struct real_glass *glass, const char *picture)
{
	struct view all = look(glass, NULL), view = { 0 };

	for (int line = 0; line < REAL_LINES && all.digits[line][1]; line++) {
		bool wide = false;

		for (int digit = 1; digit <= REAL_DIGITS; digit++)
			wide |= all.digits[line][digit] & set_of("H");

		for (int digit = 1; digit <= REAL_DIGITS; digit++)
			for (int i = 0; i < COUNT(pieces); i++)
				if (is_drawn(picture, i, wide, digit))
					view.digits[line][digit] |= 1 << i;

		for (int row = 0; row < (wide ? 5 : 3); row++)
			picture = strchr(picture, '\n') + 1;
	}

	return view;
}

/* Keep the pieces in @mask, and close up over digits with no more than @minor. */
static struct view reduce(struct view view, unsigned int mask, unsigned int minor)
{
	struct view rest = { 0 };

	for (int line = 0; line < REAL_LINES; line++)
		for (int digit = 1, kept = 0; digit <= REAL_DIGITS; digit++)
			if (view.digits[line][digit] & mask & ~minor)
				rest.digits[line][++kept] = view.digits[line][digit] & mask;

	return rest;
}

static bool look_alike(struct view a, struct view b, unsigned int mask,
		       unsigned int minor)
{
	a = reduce(a, mask, minor);
	b = reduce(b, mask, minor);

	return !memcmp(&a, &b, sizeof(a));
}

static const char *compare_picture(const struct real_glass *glass, const bool *lit,
				   const char *question)
{
	const char *picture = strstr(strstr(question, "Picture "), ":\n\n") + 3;
	struct view drawn = read_picture(glass, picture), seen = look(glass, lit);

	for (int i = 0; i < REAL_ELEMENTS; i++)
		if (lit[i] && *glass->shapes[i].name && !glass->shapes[i].digit &&
		    !strstr(question, "Icons may light"))
			return "n";
	if (look_alike(drawn, seen, ~0, 0))
		return "y";

	return look_alike(drawn, seen, STROKES, set_of("BCG")) ? "d" : "n";
}

static void name_gaps(const struct real_glass *glass, const bool *lit, FILE *out)
{
	struct view all = look(glass, NULL), seen = look(glass, lit);

	for (int line = 0; line < REAL_LINES; line++) {
		for (int digit = 1, place = 0; digit <= REAL_DIGITS; digit++) {
			unsigned int has = all.digits[line][digit];
			unsigned int dark = has & ~seen.digits[line][digit] & STROKES;

			if ((has & EIGHT) != EIGHT)
				continue;
			place++;

			for (int i = 0; i < COUNT(pieces); i++) {
				char letter[] = { *pieces[i].name, '\0' };
				bool whole = (dark & set_of(letter)) == set_of(letter);

				if (!(dark & 1 << i))
					continue;
				fprintf(out, "%s%d%s ", line ? "L2." : "", place,
					whole ? letter : pieces[i].name);
				dark &= ~set_of(letter);
			}
		}
	}
	if (!ftell(out))
		fputs("-", out);
}

static const char *read_figure(unsigned int strokes)
{
	static const char * const figures[][2] = {
		{ "ABCDEF", "0" }, { "BC", "1" }, { "ABDEG", "2" }, { "ABCDG", "3" },
		{ "BCFG", "4" }, { "ACDFG", "5" }, { "ACDEFG", "6" }, { "ABC", "7" },
		{ "ABCDEFG", "8" }, { "ABCDFG", "9" }, { "G", "-" }, { "BCG", "-1" },
		{ "", "" },
	};

	for (int i = 0; i < COUNT(figures); i++)
		if (strokes == set_of(figures[i][0]))
			return figures[i][1];

	return "?";
}

/* Whether @text has the numerals of @promised, each line perhaps after a 1 */
static bool reads_as(const char *text, const char *promised)
{
	char plain[ANSWER_SIZE] = "", *rest = plain, *word;

	for (int len = 0; *text; text++)
		if (!strchr("-.:,'", *text))
			plain[len++] = *text;

	while ((word = strsep(&rest, " ")) && *word) {
		size_t len = strcspn(promised, " ");

		if (*word == '1' && strlen(word) > len)
			word++;
		if (strlen(word) != len || strncmp(word, promised, len))
			return false;
		promised += len + 1;
	}

	return *promised == '(';
}

static void type_reading(const struct real_glass *glass, const bool *lit, FILE *out)
{
	struct view seen = look(glass, lit);

	for (int line = 0; line < REAL_LINES; line++) {
		for (int digit = 1; digit <= REAL_DIGITS; digit++) {
			unsigned int set = seen.digits[line][digit];

			fprintf(out, "%s%s%s%s%s", read_figure(set & STROKES),
				set & set_of("POINT") ? "'" : "",
				set & set_of("COL") ? ":" : "",
				set & set_of("DP") ? "." : "",
				set & set_of("COMMA") ? "," : "");
		}
		fputc(' ', out);
	}
}

static const char *pick_icon(const struct real_glass *glass, const bool *lit,
			     const char *question)
{
	for (int i = 0; i < REAL_ELEMENTS; i++) {
		const char *name = glass->shapes[i].name;
		char offer[48];

		if (!lit[i] || !*name)
			continue;
		if (strchr(name, ':'))
			name = strchr(name, ':') + 1;
		sprintf(offer, "    %s\n", name);

		return strcasestr(question, offer) ? name : "*";
	}

	return "-";
}

bool answer_question(const struct real_glass *glass, const bool *lit,
		     const char *question, char answer[ANSWER_SIZE])
{
	const char *count = strstr(question, "The digits show ");
	FILE *out = fmemopen(answer, ANSWER_SIZE, "w");
	bool known = true;

	if (strstr(question, "Does the glass show just that"))
		fputs(compare_picture(glass, lit, question), out);
	else if (strstr(question, "Which strokes are missing"))
		name_gaps(glass, lit, out);
	else if (strstr(question, "Which is it?"))
		fputs(pick_icon(glass, lit, question), out);
	else if (count)
		type_reading(glass, lit, out);
	else
		known = false;
	fclose(out);

	if (count && !reads_as(answer, count + strlen("The digits show ")))
		strcpy(answer, "n");

	return known;
}
