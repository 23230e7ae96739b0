// SPDX-License-Identifier: GPL-2.0
/* The attribute "notice", which covers a line for a time. reading_test.c checks its syntax. */

#include "lib/instrument.h"
#include "lib/interruption.h"

#define READING		"icon=m icon=v icon=level:7 text=999.9"
#define READING_SHOWN	"999.9 m v level:7"
#define NOTICE		"icon=bell icon=level:2 text=door"
#define NOTICE_SHOWN	"door bell level:2"
/* Nothing that starts with this ends during a case. */
#define LASTING		"ms=600000 "

static void cover_a_reading(void)
{
	bind_instrument();
	store("reading", READING);
	store("notice", LASTING NOTICE);
	check_shows(NOTICE_SHOWN);
}

static void end_the_notice(void)
{
	store("notice", "\n");
}

static void covers_only_its_line_and_its_icons(long unused)
{
	cover_a_reading();
	set_led("M", 1);
	store("reading1", "icon=red:alarm text=12");
	check_shows("door/12 M bell level:2 red:alarm");
	check_str(get(instrument, "message"), "999.9");
	check_str(get(instrument, led_attr("m", "brightness")), "0");
	check_str(get(instrument, led_attr("bell", "brightness")), "1");

	store("notice1", LASTING "text=7");
	check_shows("door/7_ M bell level:2");
	end_the_notice();
	check_shows("999.9/7_ m v M level:7");
	store("notice1", "\r\n");
	check_shows("999.9/12 m v M level:7 red:alarm");

	/* Ending a notice that is not there does nothing. */
	sim(0, "clear");
	end_the_notice();
	check_eq(sim_read(0).count.transfers, 0);
}

static void covers_both_banks(long unused)
{
	bind_instrument();
	store("reading", READING);
	store("input_bank", "1");
	store("reading", "icon=M text=1");
	store("notice", LASTING NOTICE);
	check_shows(NOTICE_SHOWN);
	store("output_bank", "1");
	check_shows(NOTICE_SHOWN);

	end_the_notice();
	check_shows("1___ M");
	store("output_bank", "0");
	check_shows(READING_SHOWN);
}

static void ends_after(long ms)
{
	const char *setting = ms == 3000 ? "" : strdup(format("ms=%ld ", ms));
	const char *seen;
	double start;

	bind_instrument();
	store("reading", READING);
	do {
		start = now();
		store("notice", format("%s" NOTICE, setting));
		seen = instrument_shows();
	} while (too_late(start, ms));
	check_str(seen, NOTICE_SHOWN);
	await_shows(READING_SHOWN);
	check_not_sent_before(start, ms);
}

static void writes_meanwhile_are_kept(long unused)
{
	cover_a_reading();
	sim(0, "clear");
	store("message", "5");
	store("reading", "icon=v icon=level:1 text=1.000");
	check_eq(sim_read(0).count.transfers, 0);
	check_str(get(instrument, "message"), "1.000");
	end_the_notice();
	check_shows("1.000 v level:1");
}

static void a_covered_reading_expires(long by_timeout_ms)
{
	cover_a_reading();
	if (by_timeout_ms)
		store("timeout_ms", "100");
	else
		store("reading", "ms=100 " READING);
	sleep_ms(300);
	check_shows(NOTICE_SHOWN);
	end_the_notice();
	check_shows("----");
}

static void a_line_with_no_message_ends_blank(long unused)
{
	bind_instrument();
	store("element", "BP0/S0=1");
	store("timeout_ms", "100");
	store("notice", "ms=200 " NOTICE);
	await_shows("____");
}

static void its_icons_return_to_their_leds(long unused)
{
	bind_instrument();
	set_led("bell", 1);
	set_led("M", 1);
	set_led("level", 5);
	store("notice", LASTING "icon=bell icon=M:0 icon=level:2 icon=m icon=v text=1");
	check_shows("1___ m v bell level:2");

	/* The chips cannot show when this write has reached the driver, as v is on already. */
	store(led_attr("v", "brightness"), "1");
	sleep_ms(100);
	end_the_notice();
	await_shows("____ v M bell level:5");
}

static void its_icons_return_to_the_bitmap(long unused)
{
	bind_instrument();
	/* The first two steps of the level bar */
	store("element", "BP0/S32=1 BP1/S32=1");
	store("notice", LASTING "icon=level:6 text=1");
	check_shows("1___ level:6");
	end_the_notice();
	check_shows("____ level:2");
	store("output_bank", "1");
	check_shows("____");
}

/* A program that sets one bit reads the bitmap and writes it back. */
static void a_bitmap_that_is_written_back_changes_nothing(long unused)
{
	unsigned char bitmap[10];

	cover_a_reading();
	check_eq(pread(instrument->fd, bitmap, sizeof(bitmap), 0), sizeof(bitmap));
	check_eq(pwrite(instrument->fd, bitmap, sizeof(bitmap), 0), sizeof(bitmap));
	end_the_notice();
	check_shows(READING_SHOWN);
}

static void an_erased_number_returns_with_its_unit(long unused)
{
	const unsigned char zeros[10] = {};

	bind_instrument();
	store("reading", READING);
	check_eq(pwrite(instrument->fd, zeros, sizeof(zeros), 0), sizeof(zeros));
	check_shows("____");
	store("notice", LASTING NOTICE);
	end_the_notice();
	check_shows(READING_SHOWN);
}

static void a_new_notice_replaces_the_old(long unused)
{
	double start;

	cover_a_reading();
	store("notice", "ms=100 icon=M text=1");
	store("notice", LASTING "icon=v text=2");
	sleep_ms(300);
	check_shows("2___ v");

	start = now();
	store("notice", "ms=200 icon=v text=2");
	await_shows(READING_SHOWN);
	check_not_sent_before(start, 200);
}

static void its_icons_blink(long unused)
{
	cover_a_reading();
	/* blink_digits belongs to the message, so the notice's text does not blink. */
	store("blink_digits", "0");
	store("notice", LASTING "blink=bell blink=v text=door");
	await_shows("door");
	await_shows("door v bell");
	store("blink_digits", "\n");
	end_the_notice();
	sim(0, "clear");
	sleep_ms(600);
	check_eq(sim_read(0).count.transfers, 0);
	check_shows(READING_SHOWN);
}

/* With the blank that follows it, this is back at its first frame after ten steps. */
#define LONG_TEXT "text=HELLO 123"

static void scrolling_text_passes_once(long unused)
{
	double start;

	cover_a_reading();
	store("scroll_step_ms", "100");
	start = now();
	store("notice", "ms=100 " LONG_TEXT);
	await_shows(READING_SHOWN);
	check_not_sent_before(start, 1000);
}

static void text_that_is_held_still_ends_on_time(long held_from_the_start)
{
	cover_a_reading();
	store("scroll_step_ms", held_from_the_start ? "0" : "600000");
	store("notice", "ms=200 " LONG_TEXT);
	store("scroll_step_ms", "0");
	await_shows(READING_SHOWN);
}

static void covered_text_scrolls_on_afterwards(long unused)
{
	cover_a_reading();
	store("scroll_step_ms", "100");
	store("reading", "icon=v text=HELLO");
	sim(0, "clear");
	sleep_ms(300);
	check_eq(sim_read(0).count.transfers, 0);
	end_the_notice();
	await_shows("L0_H v");
	await_shows("HELL v");
}

/* Interruptions, each with a reading and a notice up */

static void nothing(void)
{
}

static void both_outlast(long i)
{
	cover_a_reading();
	interruptions[i].run(instrument, nothing);
	await_shows(NOTICE_SHOWN);
	end_the_notice();
	check_shows(READING_SHOWN);
}

/* These writes fail on a lost bus, but the driver keeps them. */
static void let_the_notice_end(void)
{
	put(instrument, "notice", "ms=100 " NOTICE);
	sleep_ms(250);
}

static void the_notice_ends_during(long i)
{
	cover_a_reading();
	interruptions[i].run(instrument, let_the_notice_end);
	await_shows(READING_SHOWN);
}

static void let_both_end(void)
{
	put(instrument, "timeout_ms", "100");
	let_the_notice_end();
}

static void both_end_during(long i)
{
	cover_a_reading();
	interruptions[i].run(instrument, let_both_end);
	await_shows("----");
}

/* In 1:4 the driver cannot draw bank 1, so it must catch up when 1:2 returns. */
static void bank_1_catches_up_after_1_4(long unused)
{
	bind_instrument();
	store("mode", "1:4");
	store("notice", LASTING NOTICE);
	store("mode", "1:2");
	store("output_bank", "1");
	check_shows(NOTICE_SHOWN);

	store("mode", "1:4");
	end_the_notice();
	store("mode", "1:2");
	store("output_bank", "1");
	check_shows("____");
}

/* The meter uses all four backplanes, and BP2 and BP3 are the RAM of bank 1. */
static void leaves_nothing_on_hidden_backplanes(long with_reading)
{
	struct display *d = bind_new(wire_node(0, "meter", PCA85176, 1, 0, 4));
	struct sim_chip_state before;

	if (with_reading)
		check_eq(put(d, "reading", "icon=repair icon=signal1 text=12.34"), 0);
	before = sim_read(0).chips[0];

	for (int starts_in = 2; starts_in <= 4; starts_in += 2) {
		context("started in %s", mode_names[starts_in]);
		check_eq(set_mode(d, starts_in), 0);
		check_eq(put(d, "notice", LASTING "icon=signal2 icon=signal3 text=8.8.8.8"), 0);
		check_eq(set_mode(d, 2), 0);
		check_eq(put(d, "notice", "\n"), 0);
		check_eq(set_mode(d, 4), 0);
		check(!memcmp(sim_read(0).chips[0].ram, before.ram, d->segments));
	}
}

/* Line 1 of this panel is on BP2 and BP3, which is where line 0 would have its bank 1. */
static void leaves_the_other_line_on_hidden_backplanes(long unused)
{
	struct display *d = bind_new(wire_node(0, "stacked", PCA85176, 1, 0, 4));
	struct sim_chip_state before;

	check_eq(put(d, "message1", "8"), 0);
	before = sim_read(0).chips[0];
	check_eq(put(d, "notice", LASTING "text=1"), 0);
	check_eq(put(d, "notice", "\n"), 0);
	check_eq(set_mode(d, 2), 0);
	check_eq(set_mode(d, 4), 0);
	check(!memcmp(sim_read(0).chips[0].ram, before.ram, d->segments));
}

static void a_suspend_ends_it(long with_ms)
{
	need_no_real_display();
	cover_a_reading();
	if (with_ms)
		store("reading", LASTING READING);
	check_eq(suspend_and_resume(), 0);
	check_eq(sim_read(0).count.lit_asleep, 0);
	check_shows(with_ms ? "----" : READING_SHOWN);
}

static void an_unbind_ends_both(long unused)
{
	cover_a_reading();
	store("reading", "ms=200 blink=v text=HELLO");
	store("notice", "ms=100 blink=bell text=door");
	check_eq(unbind(instrument), 0);
	check_eq(lit_chips(0), 0);
	sim(0, "clear");
	sleep_ms(600);
	check_eq(sim_read(0).count.transfers, 0);

	check_eq(rebind(instrument), 0);
	check_shows("____");
	store("message", "1");
	check_shows("1___");
}

/* The reading names v, and the notice names bell. */
static void an_led_keeps_its_trigger(long named_by_the_notice)
{
	const char *icon = named_by_the_notice ? "bell" : "v";

	bind_instrument();
	store(led_attr(icon, "trigger"), "timer");
	store(led_attr(icon, "delay_on"), "30");
	store(led_attr(icon, "delay_off"), "30");
	for (int i = 0; i < 20; i++) {
		store("reading", i % 2 ? READING : "icon=v:0 text=1");
		store("notice", i % 3 ? LASTING NOTICE : "\n");
		sleep_ms(10);
	}
	store("message", "1");
	end_the_notice();

	check(strstr(get(instrument, led_attr(icon, "trigger")), "[timer]"));
	for (int i = 0; i < 3; i++)
		await_shows(i % 2 ? "1___" : named_by_the_notice ? "1___ bell" : "1___ v");
}

int main(void)
{
	ADD_CASE(covers_only_its_line_and_its_icons);
	ADD_CASE(covers_both_banks);
	add_case(ends_after, 400, "ends after ms");
	add_case(ends_after, 3000, "ends after 3 s by default");
	ADD_CASE(writes_meanwhile_are_kept);
	add_case(a_covered_reading_expires, false, "a covered reading expires after ms");
	add_case(a_covered_reading_expires, true, "a covered reading expires after timeout_ms");
	ADD_CASE(a_line_with_no_message_ends_blank);
	ADD_CASE(its_icons_return_to_their_leds);
	ADD_CASE(its_icons_return_to_the_bitmap);
	ADD_CASE(a_bitmap_that_is_written_back_changes_nothing);
	ADD_CASE(an_erased_number_returns_with_its_unit);
	ADD_CASE(a_new_notice_replaces_the_old);
	ADD_CASE(its_icons_blink);
	ADD_CASE(scrolling_text_passes_once);
	add_case(text_that_is_held_still_ends_on_time, true, "held text ends on time");
	add_case(text_that_is_held_still_ends_on_time, false, "stopped text ends on time");
	ADD_CASE(covered_text_scrolls_on_afterwards);
	for (int i = 0; i < NUM_INTERRUPTIONS; i++) {
		const char *name = interruptions[i].name;

		add_case(both_outlast, i, "a notice and a reading outlast %s", name);
		add_case(the_notice_ends_during, i, "a notice ends during %s", name);
		add_case(both_end_during, i, "a notice and a reading end during %s", name);
	}
	ADD_CASE(bank_1_catches_up_after_1_4);
	add_case(leaves_nothing_on_hidden_backplanes, false, "1:4 returns to a blank line");
	add_case(leaves_nothing_on_hidden_backplanes, true, "1:4 returns to a reading");
	ADD_CASE(leaves_the_other_line_on_hidden_backplanes);
	add_case(a_suspend_ends_it, false, "a suspend ends a notice");
	add_case(a_suspend_ends_it, true, "a suspend ends a notice and a reading with ms");
	ADD_CASE(an_unbind_ends_both);
	add_case(an_led_keeps_its_trigger, false, "a reading leaves an LED its trigger");
	add_case(an_led_keeps_its_trigger, true, "a notice leaves an LED its trigger");

	return run_cases();
}
