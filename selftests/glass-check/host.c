// SPDX-License-Identifier: GPL-2.0
/* host TEST [TABLE...]: the reasoning of glass check, with no display. */

#include <ctype.h>
#include <err.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

#include "cases.h"
#include "commands/check/load.h"
#include "commands/check/correct.h"
#include "glass/overlay.h"
#include "glass/svg.h"

#define CHIP_SEGMENTS	40

static const struct table_options options = { .naming.segments = CHIP_SEGMENTS };

#define PROOF_ANSWERS	5
/* No dialogue may go on for ever. */
#define ENDLESS		200

enum outcome { RIGHT, REFUSED, WRONG };

static const struct {
	const char *face;
	int backplanes;
	int most_answers;
	int seed;	/* 0 for orderly wiring */
} panels[] = {
	{ SIX_DIGITS, 4, 15 }, { SIX_WIDE, 4, 25 },
	{ SIX_DIGITS, 4, 15, 1 }, { SIX_WIDE, 4, 25, 1 },
	{ "88:88:88", 4, 15 }, { "8.8.8.8.8.8.", 3, 15 }, { "8.8:.8.8:.8.8", 2, 15 },
	{ "-1.8.8.8", 1, 15 }, { "-1.8.8.8", 4, 15, 1 }, { "1.8", 2, 20 },
	{ "88:88 -8.8.8.8.8.8", 4, 20 }, { "X.X:X.X", 4, 25 },
	{ "8.8:88 W.W.W.W", 3, 30 },
};

/* The first so many are tried with every order of the backplanes. */
#define IN_FULL		2

/* The dialogue under way */
static struct real_glass real;
/* What a table can say of it, where that is less; else empty */
static struct real_glass right;
static int num_answers;
static FILE *transcript;
static char *transcript_text;
/* If set, it may spoil an answer. */
static void (*meddle)(const char *question, char *answer);
static int meddle_at;

static char *put_question(const char *text, const bool *lit)
{
	char answer[ANSWER_SIZE];

	if (!answer_question(&real, lit, text, answer))
		errx(1, "the user does not know this question: %s", text);
	if (meddle)
		meddle(text, answer);
	fprintf(transcript, "%s%s\n", text, answer);

	return ++num_answers < ENDLESS ? strdup(answer) : NULL;
}

static char *overlay_of(const char *table)
{
	struct overlay overlay = default_overlay();
	static struct panel panel;
	struct error error;
	size_t len;
	char *text;
	FILE *out = open_text(&text, &len);

	if (!read_panel(&panel, table, strlen(table), &options, &error))
		errx(1, "%s\n%s", error.text, table);
	overlay.backplanes = panel.table.backplanes;
	print_overlay(out, &overlay, &panel.glass);
	fclose(out);

	return text;
}

static bool is_right(const struct panel *result)
{
	char *table = write_faulty_table(right.backplanes ? &right : &real,
					 (struct faults) { 0 });
	static char *last_table, *want;
	char *saved, *got;
	size_t len;
	FILE *out = open_text(&saved, &len);
	bool same;

	print_table(out, &result->table);
	fclose(out);
	fprintf(transcript, "\nSaved:\n%s\nRight:\n%s", saved, table);
	/* Reading tables takes most of the time, and this one seldom changes. */
	if (!last_table || strcmp(table, last_table)) {
		free(want);
		want = overlay_of(table);
	}
	free(last_table);
	last_table = table;

	got = overlay_of(saved);
	same = !strcmp(got, want);
	free(saved);
	free(got);

	return same;
}

/* Check a table of @described against the real glass. */
static enum outcome check(const struct real_glass *described, struct faults faults)
{
	static struct interview interview = { .put_question = put_question };
	char *table = write_faulty_table(described, faults);
	static struct panel panel, result;
	enum outcome outcome = REFUSED;
	struct error error;
	size_t len;

	free(transcript_text);
	transcript = open_text(&transcript_text, &len);
	fputs(table, transcript);
	if (read_to_check(&panel, table, strlen(table), options, &error) == NOT_LOADED)
		errx(1, "%s\n%s", error.text, table);
	free(table);

	num_answers = 0;
	if (correct_panel(&interview, &panel, CHIP_SEGMENTS, &result) == GOOD)
		outcome = is_right(&result) ? RIGHT : WRONG;
	fclose(transcript);
	if (num_answers >= ENDLESS)
		errx(1, "no end to the questions:\n%s", transcript_text);

	return outcome;
}

static void expect(bool good, const char *what)
{
	if (!good)
		errx(1, "%s, after %d answers:\n%s", what, num_answers, transcript_text);
}

static int most_answers;

static void try_faults(struct faults faults, int limit)
{
	static const struct faults none;

	expect(check(&real, faults) == RIGHT, "not the right overlay");
	if (!memcmp(&faults, &none, sizeof(none)))
		limit = PROOF_ANSWERS;
	expect(num_answers <= limit, "too many questions");
	most_answers = MAX(most_answers, num_answers);
}

/* Every form of two faults, or with @sample only some orders of the backplanes */
static void try_pair(enum fault first, enum fault second, bool sample, int limit)
{
	for (int a = 0; a <= count_forms(&real, first); a++) {
		for (int b = 0; b <= count_forms(&real, second); b++) {
			struct faults faults = { 0 };

			faults.form[first] = a;
			faults.form[second] = b;
			if (!sample || !faults.form[BACKPLANES] || (a + b) % 5 == 0)
				try_faults(faults, limit);
		}
	}
}

static void try_pairs(bool sample, int limit)
{
	for (enum fault first = 0; first < NUM_FAULTS; first++)
		for (enum fault second = first + 1; second < NUM_FAULTS; second++)
			try_pair(first, second, sample, limit);
}

static void pairs(void)
{
	int seeds = atoi(getenv("SEEDS") ?: "0");

	for (size_t i = 0; i < ARRAY_SIZE(panels); i++) {
		most_answers = 0;
		for (int more = 0; more <= seeds; more++) {
			make_real_glass(&real, panels[i].face, panels[i].backplanes,
					panels[i].seed + 2 * more);
			try_pairs(more || i >= IN_FULL, panels[i].most_answers);
		}
		printf("%s, 1:%d: at most %d answers\n", panels[i].face,
		       panels[i].backplanes, most_answers);
	}
}

static void examples(char **paths)
{
	for (; *paths; paths++) {
		char text[4096];

		if (read_small("", *paths, text, sizeof(text)) <= 0)
			err(1, "%s", *paths);
		read_real_glass(&real, text);
		most_answers = 0;
		try_pairs(true, 25);
		printf("%s: at most %d answers\n", basename(*paths), most_answers);
	}
}

static void all_five(void)
{
	for (size_t i = 0; i < ARRAY_SIZE(panels); i++) {
		struct faults faults;

		make_real_glass(&real, panels[i].face, panels[i].backplanes, panels[i].seed);
		for (enum fault fault = 0; fault < NUM_FAULTS; fault++) {
			int forms = count_forms(&real, fault);

			faults.form[fault] = forms ? i % forms + 1 : 0;
		}
		expect(check(&real, faults) == RIGHT, "not the right overlay");
	}
}

/* A name in doubt that is right costs no question. */
static void right_doubts(void)
{
	struct real_glass described;

	make_real_glass(&real, "8:888", 4, 0);
	described = real;
	set_shape(&real, 4 * 20, "icon:P1");
	set_shape(&described, 4 * 20, "P1");
	set_shape(&described, 4 * 7, "COL1");
	expect(check(&described, (struct faults) { 0 }) == RIGHT, "not the right overlay");
	expect(num_answers == PROOF_ANSWERS, "too many questions");
}

/* In "88:8.8" on four backplanes, and a place that is free */
#define THE_DOT		(4 * 5 + 1)
#define THE_COLON	(4 * 7 + 1)
#define SPARE		(4 * 20)

/* What the second element of a colon is, and what tables may call the two */
static void split_colons(void)
{
	static const char * const cases[][3] = {
		{ "2COL", "2COL", "2COL" }, { "2COL", "COL", "COL" }, { "2COL", "COL1", "COL2" },
		{ "2COL", "2COL", "3COL" }, { "2COL", "3COL", "3COL" },
		{ "2DP+2COL", "2COL", "2DP+2COL" }, { "2DP+2COL", "2COL", "2DP" },
		{ "2DP+2COL", "COL", "DP" }, { "2DP+2COL", "1COL", "1DP+1COL" },
		{ "2DP+2COL", "2DP+2COL", "2COL" },
	};

	for (size_t i = 0; i < ARRAY_SIZE(cases); i++) {
		struct real_glass described;

		make_real_glass(&real, "88:8.8", 4, 0);
		described = real;
		set_shape(&real, SPARE, cases[i][0]);
		set_shape(&described, THE_COLON, cases[i][1]);
		set_shape(&described, SPARE, cases[i][2]);

		for (int order = 0; order < 24; order += 7) {
			struct faults faults = { .form[BACKPLANES] = order };

			expect(check(&described, faults) == RIGHT, "not the right overlay");
		}
		expect(check(&real, (struct faults) { 0 }) == RIGHT, "not the right overlay");
		expect(num_answers == PROOF_ANSWERS, "too many questions");
	}
}

/* The points in the SVG of @panel, from the top: * if lit, else o. */
static void expect_points(const struct panel *panel, int first, int second, const char *want)
{
	bool lit[MAX_ELEMENTS] = { false };
	char rows[200] = "", got[8] = "", *svg, *rest;
	size_t len;
	FILE *out = open_text(&svg, &len);

	lit[first] = true;
	lit[second] = true;
	draw_svg(out, &panel->glass, 0, 0, lit);
	fclose(out);

	for (rest = svg; rest;) {
		const char *line = strsep(&rest, "\n");
		size_t y;

		if (sscanf(line, "<circle cx=%*s cy=\"%zu", &y) == 1 && y < sizeof(rows))
			rows[y] = strstr(line, "opacity") ? 'o' : '*';
	}
	for (size_t y = 0; y < sizeof(rows); y++)
		if (rows[y])
			got[strlen(got)] = rows[y];
	if (strcmp(got, want))
		errx(1, "elements %d and %d show %s, not %s", first, second, got, want);
	free(svg);
}

/* Elements 8 to 10 are the marks. Where the dot is half of the colon, it is drawn once. */
static void split_colon_pictures(void)
{
	static const char * const cases[][4] = {
		/* The marks; then with 8 lit, with 9, and with both */
		{ "1COL,1COL,1DP", "*oo", "o*o", "**o" },
		{ "1COL,1DP+1COL,-", "*o", "o*", "**" },
		{ "1DP+1COL,1COL,-", "o*", "*o", "**" },
	};
	static struct panel panel;
	struct error error;

	for (size_t i = 0; i < ARRAY_SIZE(cases); i++) {
		char *table = format("SEG,BP0,BP1,BP2,BP3\n0,1A,1B,1C,1D\n1,1E,1F,1G,-\n2,%s,-\n",
				     cases[i][0]);

		if (!read_panel(&panel, table, strlen(table), &options, &error))
			errx(1, "%s", error.text);
		expect_points(&panel, 8, 8, cases[i][1]);
		expect_points(&panel, 9, 9, cases[i][2]);
		expect_points(&panel, 8, 9, cases[i][3]);
		free(table);
	}
}

static void upside_down(void)
{
	static const char * const faces[] = {
		"8.8:.8.8:.8.8", "88:88", "W.W:.W.W", "X.X:X.X", "88:88 8.8.8.8.8.8",
		"8.8:88 W.W.W.W",
	};

	for (size_t i = 0; i < 2 * ARRAY_SIZE(faces); i++) {
		struct real_glass upright;

		make_real_glass(&upright, faces[i / 2], 4, i % 2);
		real = upright;
		turn_over(&real);
		expect(check(&upright, (struct faults) { 0 }) == RIGHT, "not the right overlay");
		most_answers = MAX(most_answers, num_answers);

		for (enum fault fault = 0; fault < NUM_FAULTS; fault++) {
			struct faults faults = { 0 };

			faults.form[fault] = i % count_forms(&upright, fault) + 1;
			expect(check(&upright, faults) == RIGHT, "not the right overlay");
		}
	}
	printf("at most %d answers\n", most_answers);
}

/* What the user types, in turn, at each question whose heading holds the first text */
static const char * const (*script)[2];

static void follow_script(const char *question, char *answer)
{
	if (**script && strstr(question, (*script)[0]))
		strcpy(answer, (*script++)[1]);
}

/* The table has the dot and the colon of "88:8.8" in each other's places. */
static enum outcome check_with_script(const char * const lines[][2])
{
	struct real_glass described;
	enum outcome outcome;

	make_real_glass(&real, "88:8.8", 4, 0);
	described = real;
	set_shape(&described, THE_COLON, "3DP");
	set_shape(&described, THE_DOT, "2COL");
	script = lines;
	meddle = follow_script;
	outcome = check(&described, (struct faults) { 0 });
	expect(!**script, "a question was not asked");

	return outcome;
}

/* The dot is lit first and then the colon, each alone. */
static void impossible_answers(void)
{
	static const char * const scripts[][8][2] = {
		{
			/* A colon and a dot are not taken, however often they are typed. */
			{ "pattern 1 of 2", "12:3.4" }, { "has 2 marks, and only 1", "12:3.4" },
			{ "has 2 marks, and only 1", "12:3.4" },
			{ "has 2 marks, and only 1", "123.4" },
			{ "pattern 2 of 2", "12:34" }, { "Picture 1", "y" },
		}, {
			/* An answer that was given twice can be gone back over. */
			{ "pattern 1 of 2", "1.23.4" }, { "Look again", "1.23.4" },
			{ "pattern 2 of 2", "undo" }, { "Look again", "123.4" },
			{ "pattern 2 of 2", "12:34" }, { "Picture 1", "y" },
		}, {
			/* Nor is the mark of the pattern before, alone or with the right one. */
			{ "pattern 1 of 2", "1234" }, { "one mark at a time", "123.4" },
			{ "pattern 2 of 2", "12:3.4" }, { "an earlier pattern", "12:3.4" },
			{ "an earlier pattern", "123.4" }, { "an earlier pattern", "123.4" },
			{ "an earlier pattern", "12:34" },
		},
	};
	static const char * const two_colons[][2] = {
		{ "pattern 1 of 2", "1234" }, { "one mark at a time", "123.4" },
		{ "pattern 2 of 2", "1:2:34" }, { "Look again", "1:2:34" },
		{ "BP1/S7 cannot be a mark of one digit", "y" }, { NULL },
	};

	for (size_t i = 0; i < ARRAY_SIZE(scripts); i++)
		expect(check_with_script(scripts[i]) == RIGHT, "not the right overlay");

	/* One element may indeed light two colons. It is then an icon. */
	make_real_glass(&right, "88:8.8", 4, 0);
	set_shape(&right, THE_COLON, "icon:dot");
	expect(check_with_script(two_colons) == RIGHT, "not the right overlay");
}

static void slip(const char *question, char *answer)
{
	char *mark = strpbrk(answer, "-.:");

	if (num_answers != meddle_at || strstr(question, "Which is it?"))
		return;

	if (strstr(question, "Picture"))
		*answer = *answer == 'y' ? "nd"[meddle_at % 2] : 'y';
	else if (strstr(question, "missing") && isalpha(answer[1]) && meddle_at % 2)
		answer[1] = answer[1] == 'B' ? 'F' : 'B';
	else if (strstr(question, "missing"))
		strcpy(answer, *answer == '-' ? "1A" : "-");
	else if (mark)
		memmove(mark, mark + 1, strlen(mark));
	else
		strcat(answer, ".");
}

static void slip_and_undo(const char *question, char *answer)
{
	slip(question, answer);
	if (num_answers == meddle_at + 1)
		strcpy(answer, "undo");
}

/* Spoil each answer in turn, on each table with one fault or two. */
static void spoil_each_answer(void (*how)(const char *question, char *answer))
{
	for (int i = 0; i < 2 * NUM_FAULTS * NUM_FAULTS; i++) {
		enum fault first = i % NUM_FAULTS, second = i / NUM_FAULTS % NUM_FAULTS;
		bool wide = i >= NUM_FAULTS * NUM_FAULTS;
		struct faults faults = { 0 };
		int honest;

		if (first > second)
			continue;
		make_real_glass(&real, wide ? SIX_WIDE : SIX_DIGITS, 4, 0);
		faults.form[first] = i % count_forms(&real, first) + 1;
		faults.form[second] = i % count_forms(&real, second) + 1;
		meddle = NULL;
		check(&real, faults);
		honest = num_answers;

		meddle = how;
		for (meddle_at = 0; meddle_at < honest; meddle_at++) {
			expect(check(&real, faults) == RIGHT, "not the right overlay");
			/* The slip, the undo, and one more if the slip was not taken */
			if (how == slip_and_undo)
				expect(num_answers <= honest + 3, "the slip was not undone");
		}
	}
}

/* Exchange @count elements from @a with those from @b, in the table alone. */
static enum outcome check_exchanged(int a, int b, int count)
{
	struct real_glass described = real;

	for (int i = 0; i < count; i++) {
		described.shapes[a + i] = real.shapes[b + i];
		described.shapes[b + i] = real.shapes[a + i];
	}

	return check(&described, (struct faults) { 0 });
}

static bool is_mark(const struct shape *shape)
{
	return !strcmp(shape->part, "DP") || !strcmp(shape->part, "COL");
}

/* Five pictures cannot tell all the strokes of many digits apart, but these: */
static bool must_show(const struct shape *x, const struct shape *y)
{
	bool same_five = (x->digit - 1) / 5 == (y->digit - 1) / 5;

	return x->digit == y->digit || !y->digit || (is_mark(x) && is_mark(y)) ||
	       (same_five && !strcmp(x->part, y->part));
}

/* Faults that check does not know must not pass. */
static void other_faults(const char *face)
{
	int passed = 0, tried = 0;

	make_real_glass(&real, face, 4, 0);
	for (int a = 0; a < REAL_ELEMENTS; a++) {
		for (int b = a + 1; b < REAL_ELEMENTS; b++) {
			const struct shape *x = &real.shapes[a], *y = &real.shapes[b];
			enum outcome outcome;

			if (!x->digit || !*y->name)
				continue;
			outcome = check_exchanged(a, b, 1);
			expect(outcome != WRONG || !must_show(x, y),
			       "two exchanged cells passed");
			passed += outcome == WRONG;
			tried++;

			if (a % 4 == 0 && b % 4 == 0)
				expect(check_exchanged(a, b, 4) != WRONG,
				       "two crossed segment lines passed");
		}
	}
	printf("%s: %d of %d exchanges of two cells pass\n", face, passed, tried);
}

int main(int argc, char **argv)
{
	const char *test = argc > 1 ? argv[1] : "";

	if (!strcmp(test, "pairs"))
		pairs();
	else if (!strcmp(test, "examples"))
		examples(argv + 2);
	else if (!strcmp(test, "all-five"))
		all_five();
	else if (!strcmp(test, "right-doubts"))
		right_doubts();
	else if (!strcmp(test, "split-colons"))
		split_colons();
	else if (!strcmp(test, "split-colon-pictures"))
		split_colon_pictures();
	else if (!strcmp(test, "upside-down"))
		upside_down();
	else if (!strcmp(test, "impossible"))
		impossible_answers();
	else if (!strcmp(test, "slips"))
		spoil_each_answer(slip);
	else if (!strcmp(test, "undo"))
		spoil_each_answer(slip_and_undo);
	else if (!strcmp(test, "other-faults") && argc == 3)
		other_faults(argv[2]);
	else
		errx(2, "no such test");

	return 0;
}
