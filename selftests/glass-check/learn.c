// SPDX-License-Identifier: GPL-2.0
/* check-learn TEST: the reasoning of glass learn, with no display. */

#include <err.h>
#include <string.h>
#include <sys/param.h>

#include "dialogue.h"

/* The elements of the panel with ten digits with dots, 40 icons and a bar of 40 steps */
#define END		160

static void expect_learned(int limit)
{
	expect(learn(NULL) == RIGHT, "not the right overlay");
	expect(num_answers <= limit, "too many questions");
}

static void instrument(void)
{
	make_instrument(&real, TEN_DIGITS, 40, 40);
	expect_learned(75);
	printf("%d answers\n", num_answers);

	/* The icons and the bar before the digits; and then everything from the other end */
	exchange_shapes(&real, 0, END / 2, END / 2);
	expect_learned(75);
	make_instrument(&real, TEN_DIGITS, 40, 40);
	for (int i = 0; i < END / 2; i++)
		exchange_shapes(&real, i, END - 1 - i, 1);
	expect_learned(75);
}

static void wire_bar(int backplanes, int first, int steps, int (*place)(int index))
{
	char name[20];

	real = (struct real_glass) { .backplanes = backplanes };
	for (int i = 0; i < steps; i++) {
		sprintf(name, "bar:level%d", first + i);
		set_shape(&real, place(i) / backplanes * 4 + place(i) % backplanes, name);
	}
}

static int in_order(int index)
{
	return index;
}

static int backplanes_reversed(int index)
{
	return index ^ 3;
}

static int zigzag(int index)
{
	return index & 4 ? index ^ 3 : index;
}

static void bars(void)
{
	for (int backplanes = 1; backplanes <= 4; backplanes++) {
		for (int first = 0; first <= 1; first++) {
			wire_bar(backplanes, first, 32, in_order);
			expect_learned(13);
		}
	}
	wire_bar(4, 1, 40, backplanes_reversed);
	expect_learned(20);
	wire_bar(4, 1, 40, zigzag);
	expect_learned(20);

	/* A short bar is quicker to name than to guess. */
	wire_bar(4, 1, 4, in_order);
	expect_learned(7);
}

/* Exchange two elements of an orderly panel, so that a guess is nearly right. */
static void near_misses(const char *face, int icons, int steps, int end)
{
	int tried = 0, most = 0;

	for (int a = 0; a < end; a++) {
		for (int b = a + 1; b < end; b++) {
			if (!is_sampled())
				continue;
			make_instrument(&real, face, icons, steps);
			exchange_shapes(&real, a, b, 1);
			expect(learn(NULL) == RIGHT, "not the right overlay");
			most = MAX(most, num_answers);
			tried++;
		}
	}
	printf("%d exchanges: at most %d answers\n", tried, most);
}

/* Five pictures cannot see every exchange of A, D and E, which a 4 leaves off. */
static void unseen_strokes(void)
{
	static const struct script_line quit[] = { { "Picture 1 of", "quit" }, { NULL } };
	static const int strokes[] = { 0, 3, 4 };

	for (int a = 3; a < 30; a++) {
		for (int b = a + 1; b < 30; b++) {
			/* Always try the A of two digits five apart: they are on together. */
			if (!is_sampled() && (a % 3 || b != a + 5 * 3))
				continue;
			make_instrument(&real, TEN_DIGITS, 0, 0);
			exchange_shapes(&real, a / 3 * 8 + strokes[a % 3],
					b / 3 * 8 + strokes[b % 3], 1);
			expect(learn(NULL) == RIGHT, "not the right overlay");

			/* The saved table does not say which strokes were guessed. */
			script = quit;
			expect(learn(NULL) == REFUSED, "quit gave an overlay");
			expect(learn(table_text(&learner.table)) == RIGHT, "wrong after resuming");
		}
	}
}

/*
 * Elements, segment lines or pairs of lines in random order, with seeds from 1. The
 * answers are those that this user gave to release 1.2.0. A 0 is where that release
 * kept a wrong guess and never came to an end.
 */
static const struct {
	const char *face;
	int icons, steps, elements, block;
	int answers[8];
} scattered[] = {
	{ TEN_DIGITS, 40, 40, 160, 1, { 165, 165, 0, 166, 167, 165, 165, 166 } },
	{ TEN_DIGITS, 40, 40, 160, 4, { 155, 163, 162, 159, 163, 159, 162, 155 } },
	{ TEN_DIGITS, 40, 40, 160, 8, { 120, 120, 120, 120, 120, 120, 120, 120 } },
	{ "88:88:88", 3, 4, 51, 1, { 60, 59, 61, 59, 59, 0, 59, 60 } },
	{ "88:88:88", 3, 4, 52, 4, { 58, 54, 0, 0, 56, 55, 57, 58 } },
	{ "88:88:88", 3, 4, 56, 8, { 57, 62, 55, 61, 57, 61, 63, 65 } },
	{ "8.8.8.8.", 4, 12, 48, 1, { 55, 55, 55, 55, 55, 55, 55, 55 } },
	{ "8.8.8.8.", 4, 12, 48, 4, { 50, 53, 52, 54, 48, 49, 47, 53 } },
	{ "8.8.8.8.", 4, 12, 48, 8, { 40, 40, 40, 40, 40, 40, 40, 40 } },
};

static void scattered_wiring(void)
{
	int worst = 0;

	for (size_t i = 0; i < ARRAY_SIZE(scattered); i++) {
		for (int seed = 1; seed <= (int)ARRAY_SIZE(scattered->answers); seed++) {
			int before = scattered[i].answers[seed - 1], block = scattered[i].block;

			if (!is_sampled())
				continue;
			make_instrument(&real, scattered[i].face, scattered[i].icons,
					scattered[i].steps);
			shuffle(&real, scattered[i].elements / block, block, seed);
			expect_learned(before ? before + before / 10 : scattered[i].elements + 15);
			if (before)
				worst = MAX(worst, 100 * num_answers / before);
		}
	}
	printf("at most %d%% of the answers of release 1.2.0\n", worst);
}

static void other_faces(void)
{
	static const char * const faces[] = {
		SIX_DIGITS, SIX_WIDE, "88:88 -8.8.8.8.8.8", "X.X:X.X", "-1.8.8.8", "8.8:88 W.W.W.W",
	};

	for (size_t i = 0; i < 2 * ARRAY_SIZE(faces); i++) {
		make_real_glass(&real, faces[i / 2], 4 - i / 2 % 2, i % 2);
		expect(learn(NULL) == RIGHT, "not the right overlay");
	}
}

static void example(const char *path, int limit)
{
	char text[4096];

	if (read_small("", path, text, sizeof(text)) <= 0)
		err(1, "%s", path);
	read_real_glass(&real, text);
	expect_learned(limit);
	printf("%s: %d answers\n", basename(path), num_answers);
}

static void marks(void)
{
	static const struct script_line lines[] = {
		{ "BP3/S1 is on", "dot" }, { "does it follow", "1A" }, { "such as 2", "1" },
		{ "BP0/S4 is on", ":" }, { "does it follow", "undo" },
		{ "BP0/S4 is on", "Colon" }, { "does it follow", "1" },
		{ "BP1/S4 is on", "DP" }, { "does it follow", "1" },
		{ "icon:1DP for an icon", "undo" }, { "BP1/S4 is on", "P1" },
		{ "does it follow", "-" }, { NULL },
	};

	for (int seed = 0; seed <= 1; seed++) {
		make_real_glass(&real, "8.8:8.8 8:8.8", 4, seed);
		real.bare_marks = true;
		expect(learn(NULL) == RIGHT, "not the right overlay");
	}

	make_instrument(&real, "8.:8.", 0, 0);
	set_shape(&real, 17, "icon:P1");
	script = lines;
	expect(learn(NULL) == RIGHT, "not the right overlay");
	expect(!strstr(transcript_text, "--rename"), "it advises an option that learn lacks");
}

/* The importer's errors and its summary of the panel advise --rename, which learn lacks. */
static void advice(void)
{
	char *summary;
	size_t len;
	FILE *out = open_text(&summary, &len);

	make_instrument(&real, "8.8.", 3, 0);
	expect(learn(NULL) == RIGHT, "not the right overlay");
	print_panel_summary(out, &learner.panel);
	fclose(out);
	expect(strstr(summary, "name them bar:unit1") && !strstr(summary, "--rename"), summary);

	/* Neither digit has its stroke D. */
	set_shape(&real, 3, "-");
	set_shape(&real, 11, "-");
	expect(learn(NULL) == REFUSED, "digits that lack a stroke passed");
	expect(strstr(learner.error.text, "lacks 1D") && !strstr(learner.error.text, "--rename"),
	       learner.error.text);
}

static int undo_at;

static void undo_once(const char *question, char *answer)
{
	if (num_answers == undo_at)
		strcpy(answer, "undo");
}

/* After any answer, also within a guess or the proof, undo goes back by exactly one. */
static void undo(void)
{
	int honest;

	make_instrument(&real, "8.8.8.8", 3, 16);
	expect(learn(NULL) == RIGHT, "not the right overlay");
	honest = num_answers;

	meddle = undo_once;
	for (undo_at = 1; undo_at < honest; undo_at++) {
		expect(learn(NULL) == RIGHT, "not the right overlay");
		expect(num_answers == honest + 2, "undo did not take back one answer");
	}
}

/* Release 1.2.0 saved this after ten answers. */
static void resume(void)
{
	char *saved = format("SEG,BP0,BP1,BP2,BP3\n0,1A,1B,1C,1D\n1,1E,1F,1G,1DP\n"
			     "2,2A,2B,2C,2D\n3,2E,2F,2G,?\n");

	for (int segment = 4; segment < CHIP_SEGMENTS; segment++)
		saved = format("%s%d,?,?,?,?\n", saved, segment);

	make_instrument(&real, "8.8.8.8.", 4, 12);
	expect(learn(saved) == RIGHT, "not the right overlay");
	expect(!strstr(transcript_text, "/S2 is on") && strstr(transcript_text, "BP3/S3 is on"),
	       "it did not go on where the table ends");

	/* 2A was a wrong guess: it is on the element of an icon. */
	exchange_shapes(&real, 8, 32, 1);
	expect(learn(saved) == RIGHT, "a wrong guess survived");
}

int main(int argc, char **argv)
{
	const char *test = argc > 1 ? argv[1] : "";

	if (!strcmp(test, "instrument"))
		instrument();
	else if (!strcmp(test, "bars"))
		bars();
	else if (!strcmp(test, "near-digits"))
		near_misses("8.8.8.8.", 1, 0, 34);
	else if (!strcmp(test, "near-steps"))
		near_misses("", 1, 24, 26);
	else if (!strcmp(test, "unseen-strokes"))
		unseen_strokes();
	else if (!strcmp(test, "scattered"))
		scattered_wiring();
	else if (!strcmp(test, "other-faces"))
		other_faces();
	else if (!strcmp(test, "example") && argc == 4)
		example(argv[2], parse_number(argv[3]));
	else if (!strcmp(test, "marks"))
		marks();
	else if (!strcmp(test, "advice"))
		advice();
	else if (!strcmp(test, "undo"))
		undo();
	else if (!strcmp(test, "resume"))
		resume();
	else
		errx(2, "no such test");

	return 0;
}
