// SPDX-License-Identifier: GPL-2.0
/*
 * pca85xxctl glass check, with a scripted user who sees only the simulated
 * panel. ../glass-check/run tries many more panels, with no display.
 */

#include <signal.h>

#include "../glass-check/cases.h"
#include "conversation.h"

#define CHECK_TABLE	"check table.csv --bus 1"
#define RIGHT_TABLE	((struct faults) { 0 })

static void set_up(const char *face, int backplanes)
{
	make_real_glass(&real, face, backplanes, 0);
	set_up_display();
	put_file("right.csv", write_faulty_table(&real, RIGHT_TABLE));
}

/* Return the number of answers, less the pictures that prove the icons. */
static int correct(struct faults faults)
{
	const char *table = write_faulty_table(&real, faults);
	struct dialogue *s;
	int icon_pictures = 0;

	put_file("table.csv", table);
	for (s = start(CHECK_TABLE); hear(s); answer(s))
		icon_pictures += !!strstr(s->said, "Icon picture");
	if (end(s))
		fail("%s", s->said);
	check(icon_pictures >= 2 && icon_pictures <= 3);

	check_str(file_text("table.csv"), table);
	check_overlay_of(format("%s/right.csv", dir));
	check_overlay_of(format("%s/table.checked.csv", dir));
	check_eq(unlink(format("%s/table.checked.csv", dir)), 0);

	return s->answers - icon_pictures;
}

static void any_two_faults(long strokes)
{
	int most = 0, round = 0;

	set_up(strokes == 7 ? SIX_DIGITS : SIX_WIDE, 4);
	check(correct(RIGHT_TABLE) <= 5);

	for (enum fault a = 0; a < NUM_FAULTS; a++) {
		for (enum fault b = a + 1; b < NUM_FAULTS; b++) {
			struct faults faults = RIGHT_TABLE;
			int answers;

			/* Another form of each fault every time */
			faults.form[a] = round % count_forms(&real, a) + 1;
			faults.form[b] = round * 5 % count_forms(&real, b) + 1;
			round++;

			context("%s and %s", fault_names[a], fault_names[b]);
			answers = correct(faults);
			if (answers > most)
				most = answers;
		}
	}
	printf("# %ld segments: at most %d answers\n", strokes, most);
	check(most <= (strokes == 7 ? 15 : 25));
	clean_up();
}

/* Static, and the table's last line is one beyond the chip. */
static void a_voltmeter_counted_from_1(long unused)
{
	set_up("-1.8.8.8", 1);
	set_shape(&real, 4 * (d->segments - 1), "over");
	put_file("right.csv", write_faulty_table(&real, RIGHT_TABLE));
	check(correct((struct faults) { .form[MARKS] = 3, .form[FROM_ONE] = 1 }) <= 15);
	clean_up();
}

/* In 1:1 and 1:3 the bitmap ends within a byte, with the last element of S59. */
static void the_last_of_60_lines(long backplanes)
{
	chip_part = PCF85134;
	set_up("8.8:88", backplanes);
	move_to_line(&real, 58);
	set_shape(&real, 4 * 59 + backplanes - 1, "3DP");
	put_file("right.csv", write_faulty_table(&real, RIGHT_TABLE));
	check(correct((struct faults) { .form[MARKS] = 1, .form[FROM_ONE] = 1 }) <= 15);
	clean_up();
}

static void a_panel_that_is_upside_down(long unused)
{
	set_up("8.8:8.8 8.88", 4);
	put_file("table.csv", file_text("right.csv"));
	turn_over(&real);
	put_file("right.csv", write_faulty_table(&real, RIGHT_TABLE));

	check_eq(converse(start(CHECK_TABLE)), 0);
	check_overlay_of(format("%s/right.csv", dir));
	clean_up();
}

static void a_half_digit_that_is_upside_down(long unused)
{
	struct dialogue *s;

	set_up("188", 4);
	put_file("table.csv", file_text("right.csv"));
	turn_over(&real);

	s = start(CHECK_TABLE);
	check_eq(converse(s), 1);
	check(strstr(s->said, "before its cells in table.checked.csv"));
	check_str(file_text("out.dts"), "");
	check(strstr(file_text("table.checked.csv"), ",3EF,"));
	clean_up();
}

/* The published table in Documentation/glass.rst, on an i2c-gpio bus */
static void from_paste_to_lit_text(long unused)
{
	char seen[ANSWER_SIZE];

	read_real_glass(&real, "SEG,BP0,BP1,BP2,BP3\n"
			"0,1D,1E,1G,1F\n1,1DP,1C,1B,1A\n2,2D,2E,2G,2F\n3,2COL,2C,2B,2A\n"
			"4,3D,3E,3G,3F\n5,3DP,3C,3B,3A\n6,4D,4E,4G,4F\n7,bell,4C,4B,4A\n");
	over_gpio = true;
	set_up_display();
	put_file("panel.txt",
		 "| PIN | COM1 | COM2 | COM3 | COM4 |\n"
		 "|-----|------|------|------|------|\n"
		 "| 5   | 1F   | 1G   | 1E   | 1D   |\n"
		 "| 6   | 1A   | 1B   | 1C   | P1   |\n"
		 "| 7   | 2F   | 2G   | 2E   | 2D   |\n"
		 "| 8   | 2A   | 2B   | 2C   | COL1 |\n"
		 "| 9   | 3F   | 3G   | 3E   | 3D   |\n"
		 "| 10  | 3A   | 3B   | 3C   | P2   |\n"
		 "| 11  | 4F   | 4G   | 4E   | 4D   |\n"
		 "| 12  | 4A   | 4B   | 4C   | BELL |\n");
	check_eq(converse(start("check panel.txt --wiring 5-12=S0")), 0);
	check_aimed_by_path();

	check_eq(put(d, "enable", "1"), 0);
	check_eq(system(format("pca85xxctl -d %s clear && cd %s && "
			       "pca85xxctl -d %s text --glass panel.checked.csv 12:34",
			       d->dev, dir, d->dev)), 0);
	check(look_and_answer("The digits show 1234 (", seen));
	check_str(seen, "12:34  ");
	clean_up();
}

static void check_nothing_came_out(void)
{
	check_str(file_text("out.dts"), "");
	check(!exists(format("%s/table.checked.csv", dir)));
}

static void a_failed_proof_gives_no_overlay(long unused)
{
	struct dialogue *s;

	set_up(SIX_DIGITS, 4);
	put_file("table.csv", file_text("right.csv"));
	/* One digit alone is wired in another way. */
	set_shape(&real, 8, "3D");
	set_shape(&real, 11, "3A");

	s = start(CHECK_TABLE);
	check_eq(converse(s), 1);
	check(strstr(s->said, "does not fit the panel"));
	check_nothing_came_out();
	clean_up();
}

static void a_digit_that_lacks_strokes_is_refused(long unused)
{
	struct dialogue *s;

	set_up("88", 4);
	set_shape(&real, 40, "3A");
	put_file("table.csv", write_faulty_table(&real, RIGHT_TABLE));

	s = start(CHECK_TABLE);
	check_eq(converse(s), 1);
	check(strstr(s->said, "does lack strokes"));
	check_nothing_came_out();

	check_eq(converse(start(CHECK_TABLE " --allow-missing")), 0);
	check_overlay_of(format("%s/table.csv --allow-missing", dir));
	clean_up();
}

static void a_short_row_is_warned_of(long unused)
{
	struct dialogue *s;

	set_up("88", 2);
	put_file("table.csv", "SEG\tCOM0\tCOM1\n0\t1B\t1C\n1\tBAT\n");
	s = start(CHECK_TABLE);
	check(hear(s));
	check(strstr(s->said, "cell B3 (BAT): this row has 2 cells of 3"));
	say(s, "quit");
	check(!hear(s));
	check_eq(end(s), 1);
	clean_up();
}

/* At the last picture, with quit, a signal or the end of input */
static void stopping_gives_no_overlay(long unused)
{
	set_up("88", 2);
	put_file("table.csv", file_text("right.csv"));

	for (int how = 0; how < 3; how++) {
		struct dialogue *s = start(CHECK_TABLE);

		check(hear(s));
		exchange(s, "undo", "nothing to undo");
		exchange(s, "perhaps", "Not taken");
		exchange(s, "y", "Picture 2");
		exchange(s, "undo", "Picture 1");
		for (int picture = 2; picture <= 5; picture++)
			exchange(s, "y", format("Picture %d", picture));

		if (how == 0)
			say(s, "quit");
		else if (how == 1)
			kill(s->pid, SIGINT);
		else
			close(s->to);
		check_eq(end(s), how == 1 ? 128 + SIGINT : 1);
		check_nothing_came_out();
	}
	clean_up();
}

static void exchanged_units_are_corrected(long unused)
{
	struct real_glass table;
	struct dialogue *s;

	read_real_glass(&real, read_text("examples/meter.csv"));
	set_up_display();
	table = real;
	set_shape(&table, 4 * 18 + 3, "kPa");
	set_shape(&table, 4 * 17 + 2, "mV");
	put_file("table.csv", write_faulty_table(&table, RIGHT_TABLE));

	s = start(CHECK_TABLE);
	check_eq(converse(s), 0);
	check(strstr(s->said, "and so are the icons"));
	check_overlay_of("examples/meter.csv");
	clean_up();
}

/* A script for release 1.2.0 has five answers. A signal is not such an end of input. */
static void input_that_ends_at_the_icons(long unused)
{
	set_up("88", 2);
	put_file("table.csv", file_text("right.csv"));

	for (int signal = SIGTERM; signal >= 0; signal -= SIGTERM) {
		struct dialogue *s = start(CHECK_TABLE);

		check(hear(s));
		for (int picture = 2; picture <= 5; picture++)
			exchange(s, "y", format("Picture %d", picture));
		exchange(s, "y", "Icon picture 1");

		if (signal) {
			kill(s->pid, signal);
			check_eq(end(s), 128 + signal);
			check_nothing_came_out();
		} else {
			close(s->to);
			check_eq(end(s), 0);
			check(strstr(s->said, "the icons are unproved"));
			check_overlay_of(format("%s/right.csv", dir));
		}
	}
	clean_up();
}

/* A file still gets the overlay, and a terminal does not. */
static void prints_commands_outside_the_device_tree(long unused)
{
	struct dialogue *s;
	int terminal;
	char byte;

	set_up_outside_the_tree();
	put_file("table.csv", write_faulty_table(&real, RIGHT_TABLE));

	s = start("check table.csv");
	check_eq(converse(s), 0);
	check(strstr(s->said, "new_device"));
	check_overlay_of(format("%s/table.csv --chips 2 --bus %d", dir, sim_read(0).nr));

	terminal = output_to_terminal();
	s = start("check table.csv -o clean.csv");
	check_eq(converse(s), 0);
	check_eq(read(terminal, &byte, 1), -1);
	check_bind_commands(s->said, "clean.csv");
	clean_up();
}

static void refused(const char *words, int status, const char *why)
{
	struct dialogue *s = start(words);

	check(!hear(s));
	check_eq(end(s), status);
	if (!strstr(s->said, why))
		fail("no \"%s\" in: %s", why, s->said);
}

static void overwrites_nothing(long unused)
{
	set_up("88", 4);
	put_file("table.csv", file_text("right.csv"));
	put_file("table.checked.csv", "mine");
	check_eq(symlink("nowhere", format("%s/table.checked-2.csv", dir)), 0);

	check_eq(converse(start(CHECK_TABLE)), 0);
	check_str(file_text("table.checked.csv"), "mine");
	check(!exists(format("%s/nowhere", dir)));
	check_overlay_of(format("%s/table.checked-3.csv", dir));

	check_eq(converse(start(CHECK_TABLE " -o new.csv")), 0);
	check_overlay_of(format("%s/new.csv", dir));
	refused(CHECK_TABLE " -o table.csv", 1, "table.csv exists");
	clean_up();
}

static void refuses_before_it_asks(long unused)
{
	set_up("88", 4);
	put_file("static.csv", "SEG,COM\n0,1B\n1,1C\n");
	put_file("icons.csv", "SEG,COM1,COM2,COM3,COM4\n0,bell,-,-,-\n");
	put_file("long.csv", format("%s40,key,-,-,-\n", file_text("right.csv")));

	refused("check static.csv", 1, "set its mode first");
	refused("check icons.csv", 1, "names no digit");
	refused("check long.csv", 1, "beyond the chips");
	refused("check long.csv chips=2", 1, "beyond the display");
	refused("check right.csv -o no/such.csv", 1, "give --output a place");
	refused("check none.csv", 1, "none.csv: No such file");
	refused("check -", 2, "put the table in a file");
	clean_up();
}

int main(void)
{
	add_case(any_two_faults, 7, "any_two_faults on 7 segments");
	add_case(any_two_faults, 14, "any_two_faults on 14 segments");
	ADD_CASE(a_voltmeter_counted_from_1);
	add_case(the_last_of_60_lines, 1, "the_last_of_60_lines in static");
	add_case(the_last_of_60_lines, 3, "the_last_of_60_lines in 1:3");
	ADD_CASE(a_panel_that_is_upside_down);
	ADD_CASE(a_half_digit_that_is_upside_down);
	ADD_CASE(from_paste_to_lit_text);
	ADD_CASE(a_failed_proof_gives_no_overlay);
	ADD_CASE(a_digit_that_lacks_strokes_is_refused);
	ADD_CASE(a_short_row_is_warned_of);
	ADD_CASE(stopping_gives_no_overlay);
	ADD_CASE(exchanged_units_are_corrected);
	ADD_CASE(input_that_ends_at_the_icons);
	ADD_CASE(prints_commands_outside_the_device_tree);
	ADD_CASE(overwrites_nothing);
	ADD_CASE(refuses_before_it_asks);

	return run_cases();
}
