// SPDX-License-Identifier: GPL-2.0
/* pca85xxctl glass learn, with a scripted user who sees only the simulated glass. */

#include <signal.h>

#include "../glass-check/cases.h"
#include "conversation.h"

#define LEARN_TABLE	"learn table.csv --bus 1"

static void set_up(const char *example)
{
	read_real_glass(&real, read_text(format("examples/%s.csv", example)));
	set_up_display();
}

/* The names of all that is lit, each between spaces */
static const char *look(void)
{
	struct sim_state state = sim_read(0);
	char *text = format(" ");

	for (int e = 0; e < 4 * d->segments; e++)
		if (is_shown(&state, e % 4, e / 4) && *real.shapes[e].name)
			strcat(strcat(text, real.shapes[e].name), " ");

	return text;
}

/* Whether the glass shows the figure that was drawn, on the digit named, and no more */
static bool shows_the_figure(const char *said)
{
	char *figure = format(strstr(said, "| \\") ? "B C F G1 H L" : "B C F G");
	const char *lit = look();
	int digit, line, len = 1;

	check(strstr(said, "| \\") || strstr(said, "\n\n|_|\n  |\nDoes"));
	check(sscanf(strstr(said, "Does digit"), "Does digit %d of line %d", &digit, &line) == 2);
	while (figure) {
		char name[24];

		len += sprintf(name, " %s%d%s ", line > 1 ? "L2." : "", digit,
			       strsep(&figure, " "));
		len--;
		if (!strstr(lit, name))
			return false;
	}

	return len == strlen(lit);
}

static void answer(struct dialogue *s)
{
	if (strstr(s->said, "Picture "))
		check(answer_from_glass(s));
	else if (strstr(s->said, "Does digit"))
		say(s, shows_the_figure(s->said) ? "y" : "n");
	else if (strstr(s->said, "Does anything light?"))
		say(s, look()[1] ? "y" : "n");
	else
		say(s, look()[1] ? look() : "-");
}

/* Return how many of the answers were to the proof. */
static int finish(struct dialogue *s, const char *example)
{
	int pictures = 0;

	while (hear(s)) {
		pictures += !!strstr(s->said, "Picture ");
		answer(s);
	}
	check_eq(end(s), 0);
	check_overlay_of(format("examples/%s.csv", example));
	check_overlay_of(format("%s/table.csv", dir));
	clean_up();

	return pictures;
}

static const struct {
	const char *name;
	int most_answers;	/* before the proof */
} examples[] = {
	{ "meter", 80 }, { "tesla-4dr821b", 30 }, { "vim-878", 120 },
	{ "datasheet-triplex", 30 },
};

static void learns(long i)
{
	struct dialogue *s;

	set_up(examples[i].name);
	s = start(LEARN_TABLE);
	check_eq(finish(s, examples[i].name), 5);
	printf("# %s: %d answers\n", examples[i].name, s->answers);
	check(s->answers - 5 <= examples[i].most_answers);
}

/* Answer to the end, and check that the overlay is that of the real glass. */
static void finish_made_up_panel(struct dialogue *s)
{
	while (hear(s))
		answer(s);
	check_eq(end(s), 0);

	put_file("right.csv", write_faulty_table(&real, (struct faults) { 0 }));
	check_overlay_of(format("%s/right.csv", dir));
}

/* In 1:3 the bitmap ends within a byte, with BP2/S59. */
static void learns_the_last_of_60_lines(long unused)
{
	chip_part = PCF85134;
	make_real_glass(&real, "8.8:88", 3, 0);
	move_to_line(&real, 58);
	set_shape(&real, 4 * 59 + 2, "3DP");
	set_up_display();
	finish_made_up_panel(start(LEARN_TABLE));
	clean_up();
}

static void learns_colons_of_two_elements(long unused)
{
	read_real_glass(&real, "SEG,BP0,BP1,BP2,BP3\n"
			"0,1D,1E,1G,1F\n1,1DP+1COL,1C,1B,1A\n2,2D,2E,2G,2F\n3,2COL,2C,2B,2A\n"
			"4,3D,3E,3G,3F\n5,1COL,3C,3B,3A\n6,2COL,-,-,-\n");
	set_up_display();
	finish_made_up_panel(start(LEARN_TABLE));
	check(strstr(file_text("out.dts"), "nxp,dot = <0 1>;"));
	check(strstr(file_text("out.dts"), "nxp,colon = <0 1>, <0 5>;"));
	check(strstr(file_text("out.dts"), "nxp,colon = <0 3>, <0 6>;"));
	clean_up();
}

static const char *saved(void)
{
	return file_text("table.csv");
}

static void undo_skip_quit_and_resume(long unused)
{
	struct dialogue *s;

	set_up("meter");
	s = start(LEARN_TABLE);
	check(hear(s));
	exchange(s, "undo", "nothing to undo");
	exchange(s, "1d", "1 of 160 elements done.\nBP1/S0");
	exchange(s, "1D", "Not taken: row 2, cell C2 (1D): cell B2 (1d) names this stroke too");
	exchange(s, "oops, \"this\"", "[oops, \"this\"]");
	check(strstr(saved(), "\n0,1d,\"oops, \"\"this\"\"\",?,?\n"));
	exchange(s, "undo", "BP1/S0");
	exchange(s, "", "undo, skip");
	exchange(s, "skip", "BP2/S0");
	exchange(s, "1G", "\n _\n _\n3 of 160");
	say(s, "quit");
	check_eq(end(s), 1);
	check(strstr(saved(), "\n0,1d,?,1G,?\n"));

	s = start(LEARN_TABLE);
	check(hear(s) && strstr(s->said, "BP1/S0"));
	while (!strstr(s->said, "Does digit")) {
		answer(s);
		check(hear(s));
	}
	exchange(s, "maybe", "answer y or n");
	exchange(s, "y", "BP0/S3");
	exchange(s, "undo", "Does digit 2");
	check(strstr(saved(), "\n2,2D,?,?,?\n"));
	exchange(s, "n", "BP1/S2");
	exchange(s, "2E", "BP2/S2");
	answer(s);
	finish(s, "meter");
}

static void keeps_a_table_edited_by_hand(long unused)
{
	static const char mine[] = "My panel\r\nSEG;COM1;NOTE\r\n0;tilde;top left\r\n4;\r\n";
	struct dialogue *s;

	set_up("tesla-4dr821b");
	put_file("table.csv", mine);
	s = start(LEARN_TABLE);
	check(hear(s) && strstr(s->said, "2 of 40 elements done.\nBP0/S1"));
	check_str(file_text("table.csv.orig"), mine);
	answer(s);
	finish(s, "tesla-4dr821b");
}

static void restores_the_display_on(long signal)
{
	struct dialogue *s;

	set_up("tesla-4dr821b");
	s = start(LEARN_TABLE);
	check(hear(s));
	exchange(s, "tilde", "BP0/S1");
	check_str(look(), " icon:minus ");
	if (signal)
		kill(s->pid, signal);
	else
		close(s->to);
	check_eq(end(s), signal ? 128 + signal : 1);
	check(strstr(saved(), "\n0,tilde\n1,?\n"));
	clean_up();
}

/* Digit 3 shows a 4 as the others do, but has D and E the other way round. */
static struct dialogue *reach_a_failed_proof(void)
{
	struct dialogue *s;

	set_up("datasheet-quadruplex");
	for (int e = 0; e < REAL_ELEMENTS; e++)
		if (!strcmp(real.shapes[e].name, "3D"))
			set_shape(&real, e, "3E");
		else if (!strcmp(real.shapes[e].name, "3E"))
			set_shape(&real, e, "3D");

	s = start(LEARN_TABLE);
	while (hear(s) && !strstr(s->said, "Which differ"))
		answer(s);
	check(strstr(s->said, "Which differ"));

	return s;
}

static void a_failed_proof_gives_no_overlay(long unused)
{
	struct dialogue *s = reach_a_failed_proof();

	say(s, "quit");
	check_eq(end(s), 1);
	check_str(file_text("out.dts"), "");

	/* Nor does the full table pass unproved the next time. */
	s = start(LEARN_TABLE);
	check(hear(s) && strstr(s->said, "Picture 1"));
	close(s->to);
	check_eq(end(s), 1);
	check_str(file_text("out.dts"), "");
	clean_up();
}

static void a_digit_that_proves_wrong_is_asked_again(long unused)
{
	struct dialogue *s = reach_a_failed_proof();

	exchange(s, "5", "Not taken");
	exchange(s, "3", "What lights?");
	answer(s);
	finish_made_up_panel(s);
	clean_up();
}

static void aims_at_an_i2c_gpio_bus_by_its_path(long unused)
{
	struct dialogue *s;

	over_gpio = true;
	set_up("datasheet-duplex");
	put_file("table.csv", read_text("examples/datasheet-duplex.csv"));
	s = start("learn table.csv");
	while (hear(s))
		answer(s);
	check_eq(end(s), 0);
	check_aimed_by_path();
	clean_up();
}

int main(void)
{
	for (int i = 0; i < ARRAY_SIZE(examples); i++)
		add_case(learns, i, "learns %s", examples[i].name);
	ADD_CASE(learns_the_last_of_60_lines);
	ADD_CASE(learns_colons_of_two_elements);
	ADD_CASE(undo_skip_quit_and_resume);
	ADD_CASE(keeps_a_table_edited_by_hand);
	ADD_CASE(aims_at_an_i2c_gpio_bus_by_its_path);
	ADD_CASE(a_failed_proof_gives_no_overlay);
	ADD_CASE(a_digit_that_proves_wrong_is_asked_again);
	add_case(restores_the_display_on, SIGINT, "restores_the_display_on SIGINT");
	add_case(restores_the_display_on, SIGHUP, "restores_the_display_on SIGHUP");
	add_case(restores_the_display_on, 0, "restores_the_display_on end of input");

	return run_cases();
}
