// SPDX-License-Identifier: GPL-2.0
/*
 * Numbers on the panels of meters and clocks: partial digits, marks and alignment.
 * board/generate has the wiring. A line reads as text, with _ for a digit that is off.
 */

#include "lib/digits.h"
#include "lib/scroll.h"
#include "lib/timing.h"

static const struct glass {
	const char *node;
	int digits;
	char mark;
} half = { "half", 4, '.' }, half_g = { "half-g", 4, '.' }, minus_half = { "minus-half", 5, '.' },
	minus_four = { "minus-four", 5, '.' }, one_or_two = { "one-or-two", 4, ':' },
	half_clock = { "half-clock", 4, ':' }, fixed_dot = { "fixed-dot", 4, '.' },
	plain_four = { "plain-four", 4, '.' };

static const char *read_glass(const struct glass *glass)
{
	const struct sim_state state = sim_read(0);

	return digits_as_text(&state, 4, 0, glass->digits, glass->mark);
}

static struct display *bind_glass(const struct glass *glass)
{
	struct display *d = bind_new(wire_node(0, glass->node, PCA85176, 1, 0, 4));

	check_eq(put(d, "scroll_step_ms", "0"), 0);

	return d;
}

static const struct reading {
	const struct glass *glass;
	const char *written, *left, *right;
} readings[] = {
	{ &half, "0.50", "_0.50", "_0.50" },
	{ &half, "2.50", "_2.50", "_2.50" },
	{ &half, "7.25", "_7.25", "_7.25" },
	{ &half, "-0.5", "_-0.5", "_-0.5" },
	{ &half, "Err", "_Err", "_Err" },
	{ &half, "1.999", "1.999", "1.999" },
	{ &half, "007", "_007", "_007" },
	{ &half, "0123", "_123", "_123" },
	{ &half, "1.5", "1.5__", "__1.5" },
	{ &half, " 15", "_15_", "__15" },
	{ &half, ".999", "_.999", "_.999" },
	{ &half, "1999.", "1999", "1999" },
	{ &half_clock, "09:30", "_9:30", "_9:30" },
	{ &half_clock, "01:30", "_1:30", "_1:30" },
	{ &half_clock, "12:30", "12:30", "12:30" },
	{ &half_g, "-1.999", "-1.999", "-1.999" },
	{ &half_g, "−1.999", "-1.999", "-1.999" },
	{ &half_g, "–1.999", "-1.999", "-1.999" },
	{ &half_g, "+12.5", "_12.5", "_12.5" },
	{ &plain_four, "$12", "_12_", "__12" },
	{ &half_g, "-.5", "-.5__", "__-.5" },
	{ &half_g, "-0.50", "-0.50", "-0.50" },
	{ &half_g, "-12.3", "-12.3_", "-12.3" },
	{ &minus_half, "-1.999", "-1.999", "-1.999" },
	{ &minus_half, "-.5", "-_.5__", "___-.5" },
	{ &minus_half, "1.999", "_1.999", "_1.999" },
	{ &minus_half, "-12.3", "-12.3_", "-_12.3" },
	{ &minus_half, "01999", "_1999", "_1999" },
	{ &minus_half, "-0123", "-_123", "-_123" },
	{ &minus_four, "-3.999", "-3.999", "-3.999" },
	{ &minus_four, "3.999", "_3.999", "_3.999" },
	{ &minus_four, "-5", "-5___", "___-5" },
	{ &one_or_two, "23:59", "23:59", "23:59" },
	{ &one_or_two, "19:05", "19:05", "19:05" },
	{ &one_or_two, "00:15", "_0:15", "_0:15" },
	{ &one_or_two, "7:15", "_7:15", "_7:15" },
	{ &fixed_dot, "1.2", "1_.2_", "_1.2_" },
	{ &fixed_dot, "12.3", "12.3_", "12.3_" },
	{ &fixed_dot, "42", "42__", "__42" },
	{ &plain_four, "1.2", "1,2_", "_1,2" },
	{ &plain_four, "1234.", "1234", "1234" },
	{ &plain_four, "", "____", "____" },
};

static void holds_still(long i)
{
	const struct reading *reading = &readings[i];
	struct display *d = bind_glass(reading->glass);

	check_eq(put(d, "message", format("%s\n", reading->written)), 0);
	check_str(read_glass(reading->glass), reading->left);
	check_eq(put(d, "align", "right"), 0);
	check_str(read_glass(reading->glass), reading->left);
	check_eq(put(d, "message", format("%s\n", reading->written)), 0);
	check_str(read_glass(reading->glass), reading->right);

	sim(0, "clear");
	check_eq(put(d, "scroll_step_ms", "1"), 0);
	sleep_ms(50);
	check_eq(sim_read(0).count.clocks, 0);
}

static const struct ring {
	const struct glass *glass;
	/* @first is the first picture, which also stays while the text is held still. */
	const char *written, *first, *frames[14];
} rings[] = {
	{ &half, "2500", "_---", { "_250", "_500", "_00_", "_0_2", "__25" } },
	{ &half_g, "2500", "_---", { "_250", "_500", "_00_", "_0_2", "__25" } },
	{ &half, "0.500", "_0.50", { "_0.50", "_500", "_00_", "_0_0", "__0.5" } },
	{ &half, "-1999", "_---", { "_-19", "_199", "_999", "_99_", "_9_-", "__-1" } },
	{ &one_or_two, "30:00", "_30=", { "_30=", "_0=0", "_=00", "_00_", "_0_3", "__30" } },
	{ &fixed_dot, "12.345", "12,3",
	  { "12,3", "2,34", ",345", "345_", "45_1", "5_12", "_12," } },
	{ &plain_four, "1234..", "1234",
	  { "1234", "234,", "34,,", "4,,_", ",,_1", ",_12", "_123" } },
	{ &plain_four, "-1234", "----", { "-123", "1234", "234_", "34_-", "4_-1", "_-12" } },
	{ &plain_four, "E 250", "----", { "E_25", "_250", "250_", "50_E", "0_E_", "_E_2" } },
	{ &plain_four, ".2345", "----", { ",234", "2345", "345_", "45_,", "5_,2", "_,23" } },
	{ &plain_four, "1.5E-6", "----",
	  { "1,5E", ",5E-", "5E-6", "E-6_", "-6_1", "6_1,", "_1,5" } },
	{ &plain_four, "1:234", "1=23", { "1=23", "=234", "234_", "34_1", "4_1=", "_1=2" } },
};

static const struct ring *ring;

static const char *read_ring(void)
{
	return read_glass(ring->glass);
}

static void scrolls_evenly(long i)
{
	struct display *d = bind_glass(rings[i].glass);

	ring = &rings[i];
	check_eq(put(d, "message", ring->written), 0);
	check_str(read_ring(), ring->first);
	watch_scroll(d, read_ring, ring->frames);
}

static void is_never_held_cut_short(long i)
{
	struct display *d = bind_glass(rings[i].glass);
	int last = 0;
	double start;

	ring = &rings[i];
	check_eq(put(d, "scroll_step_ms", "60000"), 0);
	check_eq(put(d, "message", ring->written), 0);
	check_str(read_ring(), ring->first);

	/* Stop before the last frame, which may be a true one that is allowed to stay. */
	while (ring->frames[last + 1])
		last++;
	do {
		check_eq(put(d, "message", "\n"), 0);
		check_eq(put(d, "scroll_step_ms", "100"), 0);
		start = now();
		check_eq(put(d, "message", ring->written), 0);
		await(!strcmp(read_ring(), ring->frames[1]));
		check_eq(put(d, "scroll_step_ms", "0"), 0);
	} while (too_late(start, 100 * last));
	check_str(read_ring(), ring->first);
}

/* Without its SI prefix, a number is wrong by a factor of 1000 or more. */
static void a_first_frame_keeps_the_si_prefix(long unused)
{
	static const char * const held[][2] = {
		{ "1.234n", "_----" }, { "1.234u", "_----" }, { "1.234µ", "_----" },
		{ "1.234m", "_----" }, { "1.234k", "_----" }, { "1.234M", "_----" },
		{ "1.234G", "_----" }, { "125 mV", "_----" }, { "1.234 kHz", "_----" },
		{ "1.2345k", "_----" },
		/* The prefix is in the first frame. */
		{ "12 mV", "_12_?" },
		/* No prefix: another letter, a longer word, or a word that stands apart */
		{ "1.234V", "_1.234" }, { "1.234K", "_1.234" }, { "1234 mins", "_1234" },
		{ "1234  k", "_1234" },
	};
	struct display *d = bind_glass(&minus_four);

	for (int i = 0; i < ARRAY_SIZE(held); i++) {
		context("%s", held[i][0]);
		check_eq(put(d, "message", held[i][0]), 0);
		check_str(read_glass(&minus_four), held[i][1]);
	}
}

static void align_takes_two_words(long unused)
{
	struct display *d = bind_glass(&half);

	check_str(get(d, "align"), "left");
	check_eq(put(d, "align", " Right\r\n"), 0);
	check_eq(put(d, "align", "centre"), -EINVAL);
	check_eq(put(d, "align", "1"), -EINVAL);
	check_str(get(d, "align"), "right");
}

/* The bytes are those that users sniffed, from wiki.openseamap.org (De:NASA_Clipper_Range). */
static void the_clipper_holds_the_bytes_of_the_real_one(long unused)
{
	static const unsigned char sniffed[] = { 0xd7, 0x97, 0x00, 0xc0, 0x27, 0x80 };
	struct display *d = bind_new(wire_node(0, "clipper", PCF8566, 1, 0, 2));

	check_eq(put(d, "message", "23.3"), 0);
	check_eq(put(d, format("leds/%s::depth/brightness", d->id), "1"), 0);
	check_eq(put(d, format("leds/%s::metres/brightness", d->id), "1"), 0);

	d->half_bias = 1;
	model_write(d, sniffed, sizeof(sniffed), 0);
	/* Icons are in bank 1 too, which the instrument does not use. */
	model_element(d, 1, 1, 3, true);
	model_element(d, 1, 1, 12, true);
	await_chips(d);
}

#define BOOT_MESSAGE "/sys/module/pca85xx/parameters/boot_message"

static void the_boot_message_is_the_first_thing_shown(long unused)
{
	struct display *d = wire_node(0, "half", PCA85176, 1, 0, 4);
	struct display *plain = wire(1, PCA85176, ONE, 4);

	check_eq(write_text(BOOT_MESSAGE, "7.25\n"), 0);
	plug(d);
	plug(plain);
	check_eq(write_text(BOOT_MESSAGE, "\n"), 0);

	check_str(read_glass(&half), "_7.25");
	check_str(get(d, "message"), "7.25");
	/* The last transfer only turned the display on. */
	check(strstr(sim_traffic(0), "\n38: 48\n") && count_lines(sim_traffic(0)) == 3);
	attach(plain);
	check_chips(plain);
}

static void a_long_boot_message_scrolls(long unused)
{
	struct display *d = wire_node(0, "half", PCA85176, 1, 0, 4);

	check_eq(write_text(BOOT_MESSAGE, "2345"), 0);
	plug(d);
	check_eq(write_text(BOOT_MESSAGE, "\n"), 0);
	await(!strcmp(read_glass(&half), "_345"));
}

int main(void)
{
	for (int i = 0; i < ARRAY_SIZE(readings); i++)
		add_case(holds_still, i, "%s holds \"%s\" still", readings[i].glass->node,
			 readings[i].written);
	for (int i = 0; i < ARRAY_SIZE(rings); i++) {
		add_case(scrolls_evenly, i, "%s scrolls \"%s\" evenly", rings[i].glass->node,
			 rings[i].written);
		add_case(is_never_held_cut_short, i, "%s never holds \"%s\" cut short",
			 rings[i].glass->node, rings[i].written);
	}
	ADD_CASE(the_clipper_holds_the_bytes_of_the_real_one);
	ADD_CASE(a_first_frame_keeps_the_si_prefix);
	ADD_CASE(align_takes_two_words);
	ADD_CASE(the_boot_message_is_the_first_thing_shown);
	ADD_CASE(a_long_boot_message_scrolls);

	return run_cases();
}
