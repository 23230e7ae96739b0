// SPDX-License-Identifier: GPL-2.0

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "user.h"

#define COUNT(array)	((int)(sizeof(array) / sizeof(*(array))))
#define LABEL_SIZE	48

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

/* Icons as a user types them: bell, level:3 */
struct labels {
	int count;
	char all[REAL_ELEMENTS][LABEL_SIZE];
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

bool is_mark(const struct shape *shape)
{
	return !strcmp(shape->part, "DP") || !strcmp(shape->part, "COL");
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

/* The last pictures that were printed, which the user can scroll back to */
static struct view last_picture;
static struct labels last_icons;

static bool is_drawn(const char *picture, int piece, bool wide, int digit)
{
	const int *at = wide ? pieces[piece].wide : pieces[piece].narrow;
	int column = (digit - 1) * (wide ? 9 : 5) + at[1];

	if (at[0] < 0)
		return false;
	for (int row = 0; row < at[0]; row++)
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

	last_picture = drawn;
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
			unsigned int off = has & ~seen.digits[line][digit] & STROKES;

			if ((has & EIGHT) != EIGHT)
				continue;
			place++;

			for (int i = 0; i < COUNT(pieces); i++) {
				char letter[] = { *pieces[i].name, '\0' };
				bool whole = (off & set_of(letter)) == set_of(letter);

				if (!(off & 1 << i))
					continue;
				fprintf(out, "%s%d%s ", line ? "L2." : "", place,
					whole ? letter : pieces[i].name);
				off &= ~set_of(letter);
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

static void type_digits(const struct real_glass *glass, const bool *lit, FILE *out)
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

/* If @name is a step of a bar, copy the bar's name to @bar and return the number. Else -1. */
static int split_step(const char *name, char bar[LABEL_SIZE])
{
	int number;

	return sscanf(name, "bar:%30[^0-9]%d", bar, &number) == 2 ? number : -1;
}

/* How many steps @bar has that are numbered below @limit */
static int count_steps_below(const struct real_glass *glass, const char *bar, int limit)
{
	char other[LABEL_SIZE];
	int count = 0;

	for (int i = 0; i < REAL_ELEMENTS; i++) {
		int number = split_step(glass->shapes[i].name, other);

		count += number >= 0 && number < limit && !strcmp(other, bar);
	}

	return count;
}

/* What is on. A part of a digit is "*", which no picture of icons lists. */
static struct labels look_at_icons(const struct real_glass *glass, const bool *lit)
{
	struct labels seen = { 0 };

	for (int i = 0; i < REAL_ELEMENTS; i++) {
		const char *name = glass->shapes[i].name;
		char bar[LABEL_SIZE];
		int number = split_step(name, bar);

		if (!lit[i] || !*name)
			continue;
		if (number >= 0)
			sprintf(seen.all[seen.count++], "%.30s:%d", bar,
				count_steps_below(glass, bar, number) + 1);
		else if (glass->shapes[i].digit)
			strcpy(seen.all[seen.count++], "*");
		else
			strcpy(seen.all[seen.count++], name + (strncmp(name, "icon:", 5) ? 0 : 5));
	}

	return seen;
}

/* From "[bell] [am]" and "[level] steps 1-2 5" */
static struct labels read_icon_picture(const char *question)
{
	const char *text = strstr(question, "Icon picture "), *end = strstr(text, "Are all");
	struct labels listed = { 0 };
	char name[32];

	while ((text = strchr(text, '[')) < end && sscanf(text, "[%31[^]]", name) == 1) {
		text += strlen(name) + 2;
		if (strncmp(text, " steps", 6)) {
			strcpy(listed.all[listed.count++], name);
			continue;
		}
		for (char *rest = (char *)text + 6; *rest == ' ';) {
			int step = strtol(rest, &rest, 10);
			int last = *rest == '-' ? strtol(rest + 1, &rest, 10) : step;

			for (; step <= last; step++)
				sprintf(listed.all[listed.count++], "%s:%d", name, step);
		}
	}

	return listed;
}

/* The tool puts names in lower case, unless that would make two of them one: mV and MV. */
static int count_label(const struct real_glass *glass, const struct labels *labels,
		       const char *label)
{
	bool exact = false;
	int count = 0;

	for (int i = 0; i < REAL_ELEMENTS; i++)
		exact |= !strcmp(glass->shapes[i].name, label);
	for (int i = 0; i < labels->count; i++) {
		bool also_exact = false;

		if (strcasecmp(labels->all[i], label))
			continue;
		for (int j = 0; j < REAL_ELEMENTS; j++)
			also_exact |= !strcmp(glass->shapes[j].name, labels->all[i]);
		count += !exact || !also_exact || !strcmp(labels->all[i], label);
	}

	return count;
}

/* An icon that is on and was not in the last picture, or the other way round; or NULL */
static const char *find_wrong_icon(const struct real_glass *glass, const bool *lit)
{
	static struct labels seen;
	const struct labels *lists[] = { &last_icons, &seen };

	seen = look_at_icons(glass, lit);
	for (int list = 0; list < COUNT(lists); list++) {
		for (int i = 0; i < lists[list]->count; i++) {
			const char *label = lists[list]->all[i];

			if (count_label(glass, &seen, label) !=
			    count_label(glass, &last_icons, label))
				return label;
		}
	}

	return NULL;
}

/* The text between the first brackets of the question's last line */
static const char *name_in(const char *question)
{
	static char name[LABEL_SIZE];

	return sscanf(strchr(strrchr(question, '\n'), '['), "[%47[^]]", name) == 1 ? name : "";
}

static bool answer_about_icons(const struct real_glass *glass, const bool *lit,
			       const char *question, FILE *out)
{
	const struct labels seen = look_at_icons(glass, lit);

	if (strstr(question, "Are all of these on")) {
		last_icons = read_icon_picture(question);
		fputs(find_wrong_icon(glass, lit) ? "n" : "y", out);
	} else if (strstr(question, "Which icon is wrong?")) {
		fputs(find_wrong_icon(glass, lit) ?: "-", out);
	} else if (strstr(question, "Which icon is on?")) {
		fputs(seen.count && !strstr(question, "Not taken") ? seen.all[0] : "-", out);
	} else if (strstr(question, "among them?")) {
		fputs(count_label(glass, &seen, name_in(question)) ? "y" : "n", out);
	} else if (strstr(question, "Leave it out")) {
		fputs("y", out);
	} else if (strstr(question, "How many steps")) {
		fprintf(out, "%d", count_steps_below(glass, name_in(question), REAL_ELEMENTS));
	} else {
		return false;
	}

	return true;
}

/* One digit should show the drawing, with nothing else on. */
static const char *compare_guess(const struct real_glass *glass, const bool *lit,
				 const char *question)
{
	const char *picture = strstr(question, "it shows:\n") + strlen("it shows:\n");
	const struct view seen = look(glass, lit);
	unsigned int drawn = 0, shown;
	int digit, line, strays = 0;

	if (sscanf(strstr(question, "If digit"), "If digit %d of line %d", &digit, &line) != 2 ||
	    digit > REAL_DIGITS)
		return "n";
	for (int i = 0; i < COUNT(pieces); i++)
		drawn |= is_drawn(picture, i, strchr(picture, '\\'), 1) << i;
	shown = seen.digits[--line][digit];

	for (int i = 0; i < REAL_ELEMENTS; i++) {
		const struct shape *shape = &glass->shapes[i];

		strays += lit[i] && *shape->name && (shape->line != line || shape->digit != digit);
	}

	if (shown == drawn && !strays)
		return "y";
	if (drawn & ~shown & set_of("DP") && !((shown ^ drawn) & STROKES) && strays <= 1)
		return "d";

	return "n";
}

static void name_wrong_digits(const struct real_glass *glass, const bool *lit, FILE *out)
{
	const struct view seen = look(glass, lit);

	for (int line = 0; line < REAL_LINES; line++)
		for (int digit = 1; digit <= REAL_DIGITS; digit++)
			if (seen.digits[line][digit] != last_picture.digits[line][digit])
				fprintf(out, "L%d.%d ", line + 1, digit);
}

/* The first mark that is on, or else the first of anything; or NULL */
static const struct shape *find_lit(const struct real_glass *glass, const bool *lit)
{
	const struct shape *first = NULL;

	for (int i = 0; i < REAL_ELEMENTS; i++) {
		if (lit[i] && is_mark(&glass->shapes[i]))
			return &glass->shapes[i];
		if (lit[i] && *glass->shapes[i].name && !first)
			first = &glass->shapes[i];
	}

	return first;
}

static bool answer_learn(const struct real_glass *glass, const bool *lit, const char *question,
			 FILE *out)
{
	const struct shape *shape = find_lit(glass, lit);

	if (strstr(question, "What lights?") && !shape)
		fputs("-", out);
	else if (strstr(question, "What lights?"))
		fputs(glass->bare_marks && is_mark(shape) ? shape->part : shape->name, out);
	else if (strstr(question, "Which digit does it follow?"))
		fprintf(out, is_mark(shape) ? "L%d.%d" : "-", shape->line + 1, shape->digit);
	else if (strstr(question, "Does anything light?"))
		fputs(shape ? "y" : "n", out);
	else if (strstr(question, "is wired like an earlier one"))
		fputs(compare_guess(glass, lit, question), out);
	else if (strstr(question, "Which differ"))
		name_wrong_digits(glass, lit, out);
	else
		return false;

	return true;
}

bool answer_question(const struct real_glass *glass, const bool *lit,
		     const char *question, char answer[ANSWER_SIZE])
{
	const char *count = strstr(question, "The digits show ");
	FILE *out = fmemopen(answer, ANSWER_SIZE, "w");
	bool known = true;

	*answer = '\0';
	if (strstr(question, "Does the panel show exactly that"))
		fputs(compare_picture(glass, lit, question), out);
	else if (strstr(question, "Which strokes are missing"))
		name_gaps(glass, lit, out);
	else if (strstr(question, "Which is it?"))
		fputs(pick_icon(glass, lit, question), out);
	else if (count)
		type_digits(glass, lit, out);
	else
		known = answer_about_icons(glass, lit, question, out) ||
			answer_learn(glass, lit, question, out);
	fclose(out);

	if (count && !reads_as(answer, count + strlen("The digits show ")))
		strcpy(answer, "n");

	return known;
}
