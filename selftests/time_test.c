// SPDX-License-Identifier: GPL-2.0
/*
 * What a line does as time passes. A busy machine is late but never early, so each case waits
 * for a change, and then checks that it did not come too soon.
 *
 * A picture is what the chips show. The expected pictures are taken from text that fits, which
 * text_test.c checks against the wiring.
 */

#include "lib/interruption.h"
#include "lib/timing.h"

static const char * const panels[] = {
	NULL, "datasheet-static", "datasheet-duplex", "datasheet-triplex", "datasheet-quadruplex"
};

static struct display *d;
static const char *blank, *dashes, *lit, *blinked_off;

static const char *picture(void)
{
	struct sim_state state = sim_read(0);
	char *text = format("%s", "");

	for (int segment = 0; segment < d->segments; segment++) {
		int rows = 0;

		for (int backplane = 0; backplane < 4; backplane++)
			rows |= is_shown(&state, backplane, segment) << backplane;
		sprintf(text + segment, "%x", rows);
	}

	return text;
}

static bool shows(const char *wanted)
{
	return !strcmp(picture(), wanted);
}

static void set(const char *attr, const char *value)
{
	check_eq(put(d, attr, value), 0);
}

static const char *picture_of(const char *attr, const char *message)
{
	set(attr, message);

	return strdup(picture());
}

/* Bind four digits with dots, and show 12.34. When digits 1 and 2 blink off, the dot stays. */
static void bind_panel(int backplanes)
{
	d = bind_new(wire_node(0, panels[backplanes], PCA85176, 1, 0, backplanes));
	blank = strdup(picture());
	dashes = picture_of("message", "----");
	blinked_off = picture_of("message", "1 . 4");
	lit = picture_of("message", "12.34");
}

/* Scrolling */

static void the_same_text_scrolls_on(long unused)
{
	const char *end;

	bind_panel(4);
	end = picture_of("message", "LO H");
	set("scroll_step_ms", "100");
	await(!put(d, "message", "HELLO") && !put(d, "scroll_step_ms", "100") && shows(end));
}

/* Numbers that are too long for four digits, less their last numeral, and their first picture */
static const char * const drifting[][2] = {
	{ "2500", "----" }, { "-1.23", "-1.23" }, { "21.45", "21.45" },
};

#define STEP_MS		200
/* Each number is replaced after nearly two steps, long before it has passed once. */
#define REPLACED_MS	360

static void a_number_that_keeps_changing_is_never_cut(long i)
{
	const char *first, *seen[3];
	double start;
	int n;

	bind_panel(4);
	first = picture_of("message", drifting[i][1]);
	set("scroll_step_ms", format("%d", STEP_MS));
	do {
		set("message", "\n");
		start = now();
		for (n = 0; n < ARRAY_SIZE(seen); n++) {
			set("message", format("%s%d", drifting[i][0], n));
			sleep_ms(REPLACED_MS);
			seen[n] = strdup(picture());
		}
	} while (too_late(start, (n + 1) * REPLACED_MS));

	/* The first number scrolls, because nothing says yet that it will be replaced. */
	for (n = 1; n < ARRAY_SIZE(seen); n++)
		check_str(seen[n], first);
}

static void the_last_number_waits_twice_as_long_and_scrolls(long unused)
{
	double start, written, replaced;
	const char *end;

	bind_panel(4);
	end = picture_of("message", "5002");
	set("scroll_step_ms", format("%d", STEP_MS));
	do {
		set("message", "\n");
		start = now();
		set("message", "25001");
		written = now();
		sleep_ms(REPLACED_MS);
		replaced = now();
		set("message", "25002");
	} while (too_late(start, 5 * STEP_MS));

	await(!shows(dashes));
	/* The driver may have measured 1 ms less. */
	check_not_sent_before(replaced, 2 * (1000 * (replaced - written) - 1));
	await(shows(end));
}

/* The timeout */

static void timeout_takes_0_or_100_and_more(long unused)
{
	static const char * const bad[] = { "99", "1", "-1", "never", "4294967296", "\n" };

	bind_panel(4);
	check_str(get(d, "timeout_ms"), "0");
	set("timeout_ms", " 4294967295\r\n");
	for (int i = 0; i < ARRAY_SIZE(bad); i++)
		check_eq(put(d, "timeout_ms", bad[i]), -EINVAL);
	check_str(get(d, "timeout_ms"), "4294967295");
	check(!exists(attr_path(d, "timeout_ms1")) && !exists(attr_path(d, "blink_digits1")));

	set("timeout_ms", "100");
	set("timeout_ms", "0");
	set("message", "12.34");
	sleep_ms(250);
	check_str(picture(), lit);
}

static void a_reading_goes_stale_until_the_next(long unused)
{
	static const char * const messages[] = { "12.34", "HELLO", "HELLO" };

	bind_panel(4);
	set("scroll_step_ms", "40");
	set("timeout_ms", "200");
	for (int i = 0; i < ARRAY_SIZE(messages); i++) {
		double start = now();

		set("message", messages[i]);
		await(shows(dashes));
		check_not_sent_before(start, 200);
		check_str(get(d, "message"), messages[i]);
	}

	/* Turning the timeout off does not bring the old text back. Only a message does. */
	set("timeout_ms", "0");
	sleep_ms(100);
	check_str(picture(), dashes);
	check_str(picture_of("message", "12.34"), lit);
}

static void writing_restarts_the_wait(long with_message)
{
	double first, second;

	bind_panel(4);
	do {
		first = now();
		set("timeout_ms", "600");
		set("message", "12.34");
		sleep_ms(300);
		second = now();
		set(with_message ? "message" : "timeout_ms", with_message ? "12.34" : "600");
	} while (too_late(first, 600));

	await(shows(dashes));
	check_not_sent_before(second, 600);
}

static void each_line_has_its_own_time(long unused)
{
	const char *top_off, *bottom_off, *bottom_stale;

	d = bind_new(wire_node(0, "meter", PCA85176, 1, 0, 4));
	set("message", "12");
	bottom_stale = picture_of("message1", "------");
	bottom_off = picture_of("message1", "3 ");
	set("message", " 2");
	top_off = picture_of("message1", "34");
	set("message", "12");

	set("blink_digits", "0");
	await(shows(top_off));
	set("blink_digits", "\n");
	set("blink_digits1", "1");
	await(shows(bottom_off));
	set("blink_digits1", "\n");
	set("timeout_ms1", "100");
	await(shows(bottom_stale));
}

static void both_banks_go_stale(long unused)
{
	bind_panel(1);
	set("input_bank", "1");
	set("message", "1234");
	set("timeout_ms", "100");
	await(shows(dashes));
	set("output_bank", "1");
	check_str(picture(), dashes);

	/* A message in one bank does not bring the other's back. */
	set("timeout_ms", "0");
	check_str(picture_of("message", "12.34"), lit);
	set("output_bank", "0");
	check_str(picture(), dashes);
}

static void each_bank_has_its_own_time(long shown)
{
	const char *hidden = shown ? "0" : "1", *seen;
	double written;

	bind_panel(2);
	set("timeout_ms", "500");
	do {
		set("bank", shown ? "1" : "0");
		set("message", "12.34");
		set("input_bank", hidden);
		await((written = now(), !put(d, "message", "12.34") && shows(dashes)));
		set("output_bank", hidden);
		seen = picture();
	} while (too_late(written, 500));
	check_str(seen, lit);
}

static void a_blank_line_stays_blank(long unused)
{
	bind_panel(4);
	set("message", "  ");
	set("timeout_ms", "100");
	sleep_ms(300);
	check_str(picture(), blank);
}

/* Blinking */

static void blink_digits_takes_a_list(long unused)
{
	static const char * const bad[] = { "4", "0-4", "2-1", "-1", "1-", "x", "0;1" };

	bind_panel(4);
	check_str(get(d, "blink_digits"), "");
	set("blink_digits", "3,0,1\r\n");
	for (int i = 0; i < ARRAY_SIZE(bad); i++)
		check_eq(put(d, "blink_digits", bad[i]), -EINVAL);
	check_str(get(d, "blink_digits"), "0-1,3");
}

static void digits_blink_and_marks_stay(long backplanes)
{
	double start;

	bind_panel(backplanes);
	start = now();
	set("blink_digits", "1-2");
	/* Writing the message again does not change the rhythm. */
	await(!put(d, "message", "12.34") && shows(blinked_off));
	check_not_sent_before(start, 500);
	await(!put(d, "message", "12.34") && shows(lit));
	check_not_sent_before(start, 1000);
}

static void writing_blink_digits_starts_lit(long unused)
{
	static const char * const lists[] = { "1,2", "\n" };

	bind_panel(4);
	for (int i = 0; i < ARRAY_SIZE(lists); i++) {
		const char *seen;
		double start;

		/* Left alone, the digits would be off from 500 to 1000 ms after the start. */
		do {
			set("blink_digits", "\n");
			start = now();
			set("blink_digits", "1-2");
			await(shows(blinked_off));
			set("blink_digits", lists[i]);
			seen = picture();
		} while (too_late(start, 1000));
		check_str(seen, lit);
	}

	sleep_ms(600);
	check_str(picture(), lit);
}

static void blinking_leaves_other_digits_to_the_bitmap(long unused)
{
	const char *wanted;

	bind_panel(4);
	wanted = picture_of("message", "  . 4");
	set("message", "12.34");
	check_eq(write_bitmap(d, (unsigned char []){ 0 }, 1, 0), 0);
	set("blink_digits", "1-2");
	await(shows(wanted));
}

/* Interruptions of a line that blinks, and of one that waits for its timeout */

enum activity { BLINKING, WAITING };

/* Wait long enough for a blink or for the timeout. */
static void let_time_pass(void)
{
	sleep_ms(550);
}

static void suspend(const struct display *unused, void (*meanwhile)(void))
{
	check_eq(suspend_and_resume(), 0);
}

static const struct interruption a_suspend = { "a suspend", suspend };

static void start(enum activity activity)
{
	need_no_real_display();
	bind_panel(2);
	if (activity == BLINKING)
		set("blink_digits", "1-2");
	else
		set("timeout_ms", "500");
}

static void blinks_on_after(long interruption)
{
	start(BLINKING);
	((const struct interruption *)interruption)->run(d, let_time_pass);
	await(shows(blinked_off));
	await(shows(lit));
}

static void goes_stale_in_spite_of(long interruption)
{
	start(WAITING);
	((const struct interruption *)interruption)->run(d, let_time_pass);
	await(shows(dashes));
}

static void a_bank_with_no_message_stays_blank(long activity)
{
	start(activity);
	set("bank", "1");
	let_time_pass();
	check_str(picture(), blank);
}

static void an_unbind_ends_it(long activity)
{
	start(activity);
	check_eq(unbind(d), 0);
	sim(0, "clear");
	let_time_pass();
	check_eq(sim_read(0).count.transfers, 0);

	check_eq(rebind(d), 0);
	check_str(get(d, "blink_digits"), "");
	check_str(get(d, "timeout_ms"), "0");
}

static void a_resume_counts_as_the_timeout(long ms)
{
	need_no_real_display();
	bind_panel(4);
	set("timeout_ms", format("%ld", ms));
	check_eq(suspend_and_resume(), 0);
	check_str(picture(), ms ? dashes : lit);
}

static void dashes_reach_a_bank_that_the_mode_hid(long unused)
{
	bind_panel(2);
	set("bank", "1");
	set("message", "12.34");
	set("mode", "1:4");
	set("timeout_ms", "100");
	let_time_pass();
	set("mode", "1:2");
	set("bank", "1");
	await(shows(dashes));
}

static void add_interruption(const struct interruption *it)
{
	add_case(blinks_on_after, (long)it, "a line blinks on after %s", it->name);
	add_case(goes_stale_in_spite_of, (long)it, "a line goes stale in spite of %s", it->name);
}

int main(void)
{
	ADD_CASE(the_same_text_scrolls_on);
	for (int i = 0; i < ARRAY_SIZE(drifting); i++)
		add_case(a_number_that_keeps_changing_is_never_cut, i,
			 "a_number_that_keeps_changing_is_never_cut %sN", drifting[i][0]);
	ADD_CASE(the_last_number_waits_twice_as_long_and_scrolls);
	ADD_CASE(timeout_takes_0_or_100_and_more);
	ADD_CASE(a_reading_goes_stale_until_the_next);
	add_case(writing_restarts_the_wait, true, "the same message restarts the wait");
	add_case(writing_restarts_the_wait, false, "timeout_ms restarts the wait");
	ADD_CASE(each_line_has_its_own_time);
	ADD_CASE(both_banks_go_stale);
	for (int bank = 0; bank < 2; bank++)
		add_case(each_bank_has_its_own_time, bank, "each_bank_has_its_own_time, showing %d",
			 bank);
	ADD_CASE(a_blank_line_stays_blank);
	ADD_CASE(blink_digits_takes_a_list);
	for (int n = 1; n <= 4; n++)
		add_case(digits_blink_and_marks_stay, n, "digits blink in %s", mode_names[n]);
	ADD_CASE(writing_blink_digits_starts_lit);
	ADD_CASE(blinking_leaves_other_digits_to_the_bitmap);
	for (int i = 0; i < NUM_INTERRUPTIONS; i++)
		add_interruption(&interruptions[i]);
	add_interruption(&a_suspend);
	add_case(a_bank_with_no_message_stays_blank, BLINKING, "an empty bank does not blink");
	add_case(a_bank_with_no_message_stays_blank, WAITING, "an empty bank does not go stale");
	add_case(an_unbind_ends_it, BLINKING, "an unbind ends the blinking");
	add_case(an_unbind_ends_it, WAITING, "an unbind ends the wait");
	add_case(a_resume_counts_as_the_timeout, 3600000, "a resume counts as the timeout");
	add_case(a_resume_counts_as_the_timeout, 0, "a resume keeps a line that has no timeout");
	ADD_CASE(dashes_reach_a_bank_that_the_mode_hid);

	return run_cases();
}
