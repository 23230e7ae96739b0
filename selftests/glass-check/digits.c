// SPDX-License-Identifier: GPL-2.0
/* check-host TEST [TABLE...]: how glass check corrects digits and marks, with no display. */

#include <ctype.h>
#include <err.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

#include "glass/svg.h"
#include "dialogue.h"

#define PROOF_ANSWERS	5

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

static int meddle_at;
static int most_answers;

static void try_faults(struct faults faults, int limit)
{
	static const struct faults none;

	expect(check(&real, faults) == RIGHT, "not the right overlay");
	if (!memcmp(&faults, &none, sizeof(none)))
		limit = PROOF_ANSWERS;
	expect(num_answers - num_icon_answers <= limit, "too many questions");
	expect(num_icon_answers <= 5, "the icons did not move with the digits");
	most_answers = MAX(most_answers, num_answers - num_icon_answers);
}

/* Every form of two faults, or with @sample only some orders of the backplanes */
static void try_pair(enum fault first, enum fault second, bool sample, int limit)
{
	for (int a = 0; a <= count_forms(&real, first); a++) {
		for (int b = 0; b <= count_forms(&real, second); b++) {
			struct faults faults = { 0 };

			faults.form[first] = a;
			faults.form[second] = b;
			if ((!sample || !faults.form[BACKPLANES] || (a + b) % 5 == 0) &&
			    is_sampled())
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

/* An ambiguous name that is right costs no question. */
static void right_ambiguities(void)
{
	struct real_glass described;

	make_real_glass(&real, "8:888", 4, 0);
	described = real;
	set_shape(&real, 4 * 20, "icon:P1");
	set_shape(&described, 4 * 20, "P1");
	set_shape(&described, 4 * 7, "COL1");
	expect(check(&described, (struct faults) { 0 }) == RIGHT, "not the right overlay");
	expect(num_answers - num_icon_answers == PROOF_ANSWERS, "too many questions");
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
		expect(num_answers - num_icon_answers == PROOF_ANSWERS, "too many questions");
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
		most_answers = MAX(most_answers, num_answers - num_icon_answers);

		for (enum fault fault = 0; fault < NUM_FAULTS; fault++) {
			struct faults faults = { 0 };

			faults.form[fault] = i % count_forms(&upright, fault) + 1;
			expect(check(&upright, faults) == RIGHT, "not the right overlay");
		}
	}
	printf("at most %d answers\n", most_answers);
}

/* The table has the dot and the colon of "88:8.8" in each other's places. */
static enum outcome check_with_script(const struct script_line lines[])
{
	struct real_glass described;

	make_real_glass(&real, "88:8.8", 4, 0);
	described = real;
	set_shape(&described, THE_COLON, "3DP");
	set_shape(&described, THE_DOT, "2COL");
	script = lines;

	return check(&described, (struct faults) { 0 });
}

/* The dot is lit first and then the colon, each alone. */
static void impossible_answers(void)
{
	static const struct script_line scripts[][8] = {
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
	static const struct script_line two_colons[] = {
		{ "pattern 1 of 2", "1234" }, { "one mark at a time", "123.4" },
		{ "pattern 2 of 2", "1:2:34" }, { "Look again", "1:2:34" },
		{ "BP1/S7 cannot be a mark of one digit", "y" }, { "Icon picture 1", "skip" },
		{ NULL },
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

	if (strstr(question, "Icon picture"))
		*answer = 'n';
	else if (strstr(question, "Picture"))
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
static void spoil_each_answer(meddle_fn *how)
{
	for (int i = 0; i < 2 * NUM_FAULTS * NUM_FAULTS; i++) {
		enum fault first = i % NUM_FAULTS, second = i / NUM_FAULTS % NUM_FAULTS;
		bool wide = i >= NUM_FAULTS * NUM_FAULTS;
		struct faults faults = { 0 };
		int honest;

		if (first > second || !is_sampled())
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

	exchange_shapes(&described, a, b, count);

	return check(&described, (struct faults) { 0 });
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

			if (!x->digit || !*y->name || !is_sampled())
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
	expect(tried, "nothing was tried");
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
	else if (!strcmp(test, "right-ambiguities"))
		right_ambiguities();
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
