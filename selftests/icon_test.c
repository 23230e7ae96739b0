// SPDX-License-Identifier: GPL-2.0
/* Icons as LEDs. The LED core sets them from a work item, so the tests wait. */

#include <glob.h>

#include "lib/display.h"

static const char *led(const struct display *d, const char *name, const char *attr)
{
	return format("/sys/class/leds/%s:%s/%s", d->id, name, attr);
}

static void model_icon(struct display *d, int backplane, int segment, bool on)
{
	model_element(d, 0, backplane, segment, on);
	model_element(d, 1, backplane, segment, on);
}

static struct display *bind_icons(void)
{
	struct display *d = bind_new(wire_node(0, "icons", PCA85176, 1, 0, 2));

	model_icon(d, 1, 0, true);

	return d;
}

static void names_and_default_states(long unused)
{
	struct display *d = bind_icons();
	glob_t found;

	check_chips(d);
	check_str(read_text(led(d, "bell", "brightness")), "1\n");
	check_str(read_text(led(d, "red:alarm", "brightness")), "0\n");
	check_str(read_text(led(d, "red:alarm", "max_brightness")), "1\n");
	check(exists(led(d, ":signal-2", "brightness")));
	check(!glob(attr_path(d, "leds/*"), 0, NULL, &found));
	check_eq(found.gl_pathc, 5);
}

static void drawn_in_both_banks(long input_bank)
{
	struct display *d = bind_icons();

	check_eq(set_banks(d, "input_bank", input_bank), 0);
	for (int on = 1; on >= 0; on--) {
		check_eq(write_text(led(d, "red:alarm", "brightness"), on ? "255" : "0"), 0);
		model_icon(d, 0, 0, on);
		await_chips(d);
	}
}

static void two_with_one_function(long unused)
{
	struct display *d = bind_icons();

	check_eq(write_text(led(d, ":battery", "brightness"), "1"), 0);
	check_eq(write_text(led(d, ":battery_1", "brightness"), "1"), 0);
	model_icon(d, 0, 1, true);
	model_icon(d, 0, 2, true);
	await_chips(d);
}

static void two_displays_with_one_glass(long unused)
{
	struct display *a = bind_new(wire_node(0, "meter", PCA85176, 1, 0, 4));
	struct display *b;

	/* The same node cannot be plugged twice, so the board has it again. */
	b = bind_new(wire_node(1, "meter-again", PCA85176, 1, 0, 4));
	check_eq(write_text(led(a, ":celsius", "brightness"), "1"), 0);
	check_eq(write_text(led(b, ":colon-3", "brightness"), "1"), 0);
	model_icon(a, 3, 11, true);
	model_icon(b, 1, 8, true);
	await_chips(a);
	await_chips(b);
	check_str(driver_log(), "");
}

/* BP0 to BP3 of some lines of the example panels */
static const struct {
	const char *node;
	int backplanes, segment;
	const char *names[4];
} lines[] = {
	{ "meter", 4, 8, { "colon-2", "colon-3", "repair", "battery1" } },
	{ "meter", 4, 9, { "battery5", "battery4", "battery3", "battery2" } },
	{ "meter", 4, 10, { "signal1", "signal2", "signal3", "signal4" } },
	{ "meter", 4, 17, { "mm", "microstrain", "kpa", "mpa" } },
	{ "meter", 4, 18, { "g", "kg", "nm", "mv" } },
	{ "tesla-4dr821b", 1, 1, { "minus" } },
	{ "vim-878", 4, 33, { NULL, NULL, NULL, "apostrophe4" } },
};

static void example_icons(long unused)
{
	for (int i = 0; i < ARRAY_SIZE(lines); i++) {
		struct display *d = bind_new(wire_node(0, lines[i].node, PCA85176, 1, 0,
						       lines[i].backplanes));

		for (int backplane = 0; backplane < 4; backplane++) {
			const char *name = lines[i].names[backplane];

			if (!name)
				continue;
			context("%s", name);
			check_eq(write_text(led(d, format(":%s", name), "brightness"), "1"), 0);
			model_icon(d, backplane, lines[i].segment, true);
			await_chips(d);
		}
		check_eq(sim_read(0).violations, 0);
		sim(0, "reset");
	}
}

static void the_last_writer_wins(long unused)
{
	struct display *d = bind_icons();

	check_eq(write_bitmap(d, (unsigned char *)"\x80", 1, 0), 0);
	check_chips(d);
	check_eq(write_text(led(d, "bell", "brightness"), "1"), 0);
	model_icon(d, 1, 0, true);
	await_chips(d);
}

static int brightness(const struct display *d, const char *name)
{
	return atoi(read_text(led(d, name, "brightness")));
}

static void a_bar_lights_its_first_elements(long unused)
{
	struct display *d = bind_new(wire_node(0, "bars", PCA85176, 1, 0, 4));
	static const int levels[] = { 1, 3, 2, 255, 0, 4 };

	check_str(read_text(led(d, ":signal", "max_brightness")), "4\n");
	check_eq(brightness(d, ":battery"), 3);
	model_icon(d, 1, 12, true);
	model_icon(d, 0, 11, true);
	model_icon(d, 3, 39, true);
	check_chips(d);

	check_eq(write_text(led(d, ":battery", "brightness"), "1"), 0);
	model_icon(d, 0, 11, false);
	model_icon(d, 3, 39, false);
	for (int i = 0; i < ARRAY_SIZE(levels); i++) {
		check_eq(write_text(led(d, ":signal", "brightness"), format("%d", levels[i])), 0);
		check_eq(brightness(d, ":signal"), levels[i] < 4 ? levels[i] : 4);
		for (int backplane = 0; backplane < 4; backplane++)
			model_icon(d, backplane, 10, backplane < levels[i]);
		await_chips(d);
	}
}

static void brightness_follows_the_bitmap(long unused)
{
	struct display *d = bind_new(wire_node(0, "bars", PCA85176, 1, 0, 4));

	/* S10 and S11, then S12 and S13 */
	check_eq(write_bitmap(d, (unsigned char *)"\x50\x48", 2, 5), 0);
	check_eq(brightness(d, ":signal"), 2);
	check_eq(brightness(d, ":battery"), 2);
	check_eq(brightness(d, ":alone"), 1);

	check_eq(write_text(led(d, ":signal", "brightness"), "3"), 0);
	check_eq(brightness(d, ":signal"), 3);
	model_write(d, (unsigned char *)"\xe0", 1, 5);
	model_icon(d, 3, 39, true);
	await_chips(d);
}

static void a_bar_is_in_both_banks(long unused)
{
	struct display *d = bind_new(wire_node(0, "static-bar", PCA85176, 1, 0, 1));

	check_eq(write_text(led(d, ":signal", "brightness"), "2"), 0);
	model_icon(d, 0, 3, true);
	model_icon(d, 0, 2, true);
	await_chips(d);

	check_eq(set_banks(d, "bank", 1), 0);
	check_eq(write_bitmap(d, (unsigned char *)"\x40", 1, 1), 0);
	check_eq(brightness(d, ":signal"), 3);
}

/* On this panel, bank 1 is the RAM of BP2 and BP3, which have elements of their own. */
static void bank_1_leaves_other_elements_alone(long backplanes)
{
	struct display *d = bind_new(wire_node(0, "meter", PCA85176, 1, 0, 4));

	check_eq(write_text(led(d, ":repair", "brightness"), "1"), 0);
	model_icon(d, 2, 8, true);
	await_chips(d);

	/* Bank 1 of these three icons is the RAM of signal3, a digit's stroke and repair. */
	check_eq(set_mode(d, backplanes), 0);
	check_eq(write_text(led(d, ":signal1", "brightness"), "1"), 0);
	check_eq(write_text(led(d, ":colon-1", "brightness"), "1"), 0);
	check_eq(write_text(led(d, ":colon-2", "brightness"), "0"), 0);
	model_element(d, 0, 0, 10, true);
	model_element(d, 0, 0, 7, true);
	await_chips(d);
	check_eq(set_mode(d, 4), 0);
	check_chips(d);
	check_eq(brightness(d, ":signal3"), 0);
}

static void an_icon_set_while_undriven_shows_with_its_mode(long unused)
{
	struct display *d = bind_icons();

	/* The LED core sets icons later, in order. Once the second shows, the first is set too. */
	check_eq(set_mode(d, 1), 0);
	check_eq(write_text(led(d, "bell", "brightness"), "0"), 0);
	check_eq(write_text(led(d, "red:alarm", "brightness"), "1"), 0);
	model_icon(d, 0, 0, true);
	await_chips(d);

	check_eq(set_mode(d, 2), 0);
	model_icon(d, 1, 0, false);
	await_chips(d);
}

/* Text in bank 1 overwrites an icon on BP3, so that icon's brightness must follow. */
static void brightness_follows_text_in_bank_1(long unused)
{
	struct display *d = bind_new(wire_node(0, "meter", PCA85176, 1, 0, 4));

	check_eq(set_mode(d, 2), 0);
	check_eq(set_banks(d, "input_bank", 1), 0);
	check_eq(put(d, "message1", "     1"), 0);
	check_eq(set_mode(d, 4), 0);
	check(is_shown((struct sim_state []){ sim_read(0) }, 3, 11));
	check_eq(brightness(d, ":celsius"), 1);
}

static void survives_a_bus_error(long unused)
{
	struct display *d = bind_icons();

	sim(0, "dead 1");
	check_eq(write_text(led(d, "red:alarm", "brightness"), "1"), 0);
	await(*driver_log());
	check_eq(write_text(led(d, "bell", "brightness"), "0"), 0);
	sim(0, "brownout all");
	sim(0, "dead 0");
	model_icon(d, 0, 0, true);
	model_icon(d, 1, 0, false);
	await_chips(d);
	await(count_lines(driver_log()) >= 2);
	check(!strstr(driver_log(), "failed"));
}

static void a_default_trigger_blinks_it(long unused)
{
	struct display *d = bind_new(wire_node(0, "text", PCA85176, 0x03, 0, 4));

	check(strstr(read_text(led(d, ":busy", "trigger")), "[timer]"));
	for (int i = 1; i <= 3; i++) {
		model_icon(d, 0, 20, i % 2);
		await_chips(d);
	}
}

int main(void)
{
	ADD_CASE(names_and_default_states);
	add_case(drawn_in_both_banks, 0, "drawn_in_both_banks from bank 0");
	add_case(drawn_in_both_banks, 1, "drawn_in_both_banks from bank 1");
	ADD_CASE(two_with_one_function);
	ADD_CASE(two_displays_with_one_glass);
	ADD_CASE(example_icons);
	ADD_CASE(the_last_writer_wins);
	ADD_CASE(a_bar_lights_its_first_elements);
	ADD_CASE(brightness_follows_the_bitmap);
	ADD_CASE(a_bar_is_in_both_banks);
	for (int n = 1; n <= 2; n++)
		add_case(bank_1_leaves_other_elements_alone, n,
			 "bank_1_leaves_other_elements_alone %s", mode_names[n]);
	ADD_CASE(an_icon_set_while_undriven_shows_with_its_mode);
	ADD_CASE(brightness_follows_text_in_bank_1);
	ADD_CASE(survives_a_bus_error);
	ADD_CASE(a_default_trigger_blinks_it);

	return run_cases();
}
