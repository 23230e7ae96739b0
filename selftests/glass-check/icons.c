// SPDX-License-Identifier: GPL-2.0
/* check-icons TEST: how glass check proves and corrects icons and bars, with no display. */

#include <err.h>
#include <string.h>
#include <sys/param.h>

#include "dialogue.h"

#define RIGHT_TABLE	((struct faults) { 0 })
#define PROOF_ANSWERS	5
#define MAX_PICTURES	8

/* The panel: ten digits with dots, 40 icons and a bar of 40 steps */
#define FIRST_ICON	80
#define FIRST_STEP	120
#define END		160

static void expect_corrected(const struct real_glass *described)
{
	expect(check(described, RIGHT_TABLE) == RIGHT, "not the right overlay");
	expect(!icons_unproved, "the icons are unproved");
}

static int first_wrong_picture;

static void note_wrong_picture(const char *question, char *answer)
{
	if (!first_wrong_picture && *answer == 'n')
		first_wrong_picture = num_answers + 1 - PROOF_ANSWERS;
}

/* Any two icons, any two steps, and any icon with any step */
static void all_pairs(void)
{
	int tried = 0, latest = 0, most = 0;

	make_instrument(&real, TEN_DIGITS, 40, 40);
	expect_corrected(&real);
	expect(num_answers > PROOF_ANSWERS && num_answers <= PROOF_ANSWERS + MAX_PICTURES,
	       "the wrong number of pictures");
	printf("a right table: %d answers\n", num_answers);

	meddle = note_wrong_picture;
	for (int a = FIRST_ICON; a < END; a++) {
		for (int b = a + 1; b < END; b++) {
			struct real_glass described = real;

			if (!is_sampled())
				continue;
			exchange_shapes(&described, a, b, 1);
			first_wrong_picture = 0;
			expect_corrected(&described);
			expect(first_wrong_picture > 0 && first_wrong_picture <= MAX_PICTURES,
			       "found too late");
			latest = MAX(latest, first_wrong_picture);
			most = MAX(most, num_answers);
			tried++;
		}
	}
	printf("%d pairs: found by picture %d, corrected in at most %d answers\n", tried, latest,
	       most);
}

static void many_faults(void)
{
	static const struct script_line whole_bar[] = {
		{ "Which icon is wrong?", "level" }, { NULL },
	};
	struct real_glass described;

	/* A bar that the table counts from the wrong end */
	make_instrument(&real, TEN_DIGITS, 40, 40);
	described = real;
	for (int i = 0; i < 20; i++)
		exchange_shapes(&described, FIRST_STEP + i, END - 1 - i, 1);
	script = whole_bar;
	expect_corrected(&described);
	expect(num_answers <= PROOF_ANSWERS + 2 * MAX_PICTURES + 40, "too many questions");

	/* Icons and unused cells in any order, among them namesakes and units such as m and M */
	for (unsigned int seed = 1; seed <= 40; seed++) {
		read_real_glass(&real, "SEG,BP0,BP1,BP2,BP3\n0,mV,MV,icon:m,bell\n1,bell,bell,-,-\n"
				"2,bar:rf0,bar:rf1,bar:rf2,-\n3,1A,1B,1C,1D\n4,1E,1F,1G,1DP\n");
		described = real;
		shuffle(&described, 12, 1, seed);
		expect_corrected(&described);
	}
}

static void missing_icons(void)
{
	static const struct script_line keep[] = { { "Leave it out", "n" }, { NULL } };
	struct real_glass described;

	/* An icon that the panel lacks is left out if the user agrees, even the only icon. */
	for (int icons = 0; icons <= 3; icons += 3) {
		make_instrument(&real, "8.8.", icons, icons ? 4 : 0);
		described = real;
		set_shape(&described, 100, "ghost");
		expect_corrected(&described);
		expect(strstr(transcript_text, "No element turns [ghost]"), "no word of the icon");
		script = keep;
		expect(check(&described, RIGHT_TABLE) == REFUSED, "a dead icon passed");
	}

	/* An icon on a segment line that the table lacks is found. */
	described = real;
	exchange_shapes(&real, 16, 4 * CHIP_SEGMENTS - 1, 1);
	expect_corrected(&described);

	/* A bar with a step missing would show wrong values. */
	described = real;
	set_shape(&real, 20, "-");
	expect(check(&described, RIGHT_TABLE) == REFUSED, "a dead step passed");
}

/* Release 1.2.0 asked nothing after the five pictures of the digits. */
static void answers_that_end_early(void)
{
	static const struct script_line unproved[][3] = {
		{ { "Icon picture 1", END_OF_INPUT } },
		{ { "Icon picture 3", END_OF_INPUT } },
		{ { "Icon picture 1", "skip" } },
	}, refused[][3] = {
		{ { "Picture 5", END_OF_INPUT } },
		{ { "Icon picture 1", "quit" } },
		/* After a wrong picture, the table is known to be wrong. */
		{ { "Icon picture 1", "n" }, { "Which icon is wrong?", END_OF_INPUT } },
		{ { "Icon picture 2", "n" }, { "Icon picture 1", END_OF_INPUT } },
	};

	make_instrument(&real, "8.8.", 3, 4);
	for (size_t i = 0; i < ARRAY_SIZE(unproved); i++) {
		script = unproved[i];
		expect(check(&real, RIGHT_TABLE) == RIGHT, "not the right overlay");
		expect(icons_unproved, "the icons count as proved");
	}
	for (size_t i = 0; i < ARRAY_SIZE(refused); i++) {
		script = refused[i];
		expect(check(&real, RIGHT_TABLE) == REFUSED, "there is an overlay");
	}
}

static void wrong_answers(void)
{
	static const struct script_line lines[] = {
		{ "Which icon is wrong?", "nonsense" }, { "no icon 'nonsense'", "UNIT1" },
		{ "Which icon is on?", "unit3" }, { "Which icon is on?", "undo" },
		{ "Which icon is on?", "level" }, { "no icon 'level'", "level:2" }, { NULL },
	};
	struct real_glass described;

	make_instrument(&real, "8.8.", 3, 4);
	described = real;
	exchange_shapes(&described, 16, 17, 1);
	script = lines;
	expect_corrected(&described);
}

int main(int argc, char **argv)
{
	const char *test = argc > 1 ? argv[1] : "";

	if (!strcmp(test, "all-pairs"))
		all_pairs();
	else if (!strcmp(test, "many-faults"))
		many_faults();
	else if (!strcmp(test, "missing"))
		missing_icons();
	else if (!strcmp(test, "end-early"))
		answers_that_end_early();
	else if (!strcmp(test, "wrong-answers"))
		wrong_answers();
	else
		errx(2, "no such test");

	return 0;
}
