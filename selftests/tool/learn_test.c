// SPDX-License-Identifier: GPL-2.0
/*
 * pca85xxctl glass learn, with a scripted user who sees only the simulated
 * panel. ../glass-check/run tries many more panels, with no display.
 */

#include <signal.h>

#include "../glass-check/cases.h"
#include "conversation.h"

#define LEARN_TABLE	"learn table.csv --bus 1"

static void set_up(const char *example)
{
	read_real_glass(&real, read_text(format("examples/%s.csv", example)));
	set_up_display();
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
	int most_answers;	/* besides five pictures of the proof */
} examples[] = {
	{ "meter", 80 }, { "tesla-4dr821b", 30 }, { "vim-878", 120 },
	{ "datasheet-triplex", 30 },
};

static void learns(long i)
{
	struct dialogue *s;

	set_up(examples[i].name);
	s = start(LEARN_TABLE);
	check(finish(s, examples[i].name) >= 5);
	printf("# %s: %d answers\n", examples[i].name, s->answers);
	check(s->answers - 5 <= examples[i].most_answers);
}

/* Answer to the end, and check that the overlay is that of the real panel. */
static void finish_made_up_panel(struct dialogue *s)
{
	check_eq(converse(s), 0);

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
	check(!strstr(s->said, "--rename"));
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
	while (!strstr(s->said, "wired like")) {
		answer(s);
		check(hear(s));
	}
	exchange(s, "maybe", "answer y, n or d");
	exchange(s, "y", "If digit 3");
	exchange(s, "undo", "If digit 2");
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
	char seen[ANSWER_SIZE];
	struct dialogue *s;

	set_up("tesla-4dr821b");
	s = start(LEARN_TABLE);
	check(hear(s));
	exchange(s, "tilde", "BP0/S1");
	check(look_and_answer(s->said, seen));
	check_str(seen, "icon:minus");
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
	over_gpio = true;
	set_up("datasheet-duplex");
	put_file("table.csv", read_text("examples/datasheet-duplex.csv"));
	check_eq(converse(start("learn table.csv")), 0);
	check_aimed_by_path();
	clean_up();
}

static void learns_an_instrument_in_75_answers(long unused)
{
	struct dialogue *s;

	make_instrument(&real, TEN_DIGITS, 40, 40);
	set_up_display();
	s = start(LEARN_TABLE);
	finish_made_up_panel(s);
	check(s->answers <= 75);
	clean_up();
}

static void an_icon_named_minus_is_warned_of(long unused)
{
	struct dialogue *s;

	make_real_glass(&real, "88", 4, 0);
	set_shape(&real, 14, "minus");
	set_up_display();
	s = start(LEARN_TABLE);
	check_eq(converse(s), 0);
	check(strstr(s->said, "BP2/S3 (minus) is an icon"));
	check(!strstr(s->said, "--rename"));
	clean_up();
}

/* The table counts the digits from the right, so --glass needs a corrected copy. */
static void prints_commands_outside_the_device_tree(long unused)
{
	struct dialogue *s;
	int terminal;
	char byte;

	set_up_outside_the_tree();
	put_file("table.csv", write_faulty_table(&real, (struct faults) { .form[FROM_RIGHT] = 1 }));
	terminal = output_to_terminal();

	s = start("learn table.csv --right-to-left");
	check_eq(converse(s), 0);
	check_eq(read(terminal, &byte, 1), -1);
	check_bind_commands(s->said, "table.checked.csv");
	clean_up();
}

int main(void)
{
	for (int i = 0; i < ARRAY_SIZE(examples); i++)
		add_case(learns, i, "learns %s", examples[i].name);
	ADD_CASE(learns_an_instrument_in_75_answers);
	ADD_CASE(an_icon_named_minus_is_warned_of);
	ADD_CASE(prints_commands_outside_the_device_tree);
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
