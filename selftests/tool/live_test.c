// SPDX-License-Identifier: GPL-2.0
/* pca85xxctl follow and clock, as they run. This sets the machine's clock. */

#include <signal.h>
#include <sys/stat.h>
#include <sys/syscall.h>
#include <time.h>

#include "../readings/viewer.h"

#define VALUE		"/tmp/pca85xxctl-value"
#define FOLLOW		"follow --interval 20 "
/* 2021-01-01 00:00:00 UTC */
#define MIDNIGHT	1609459200

static const char * const ways[] = { "", " --glass examples/clock.csv" };

static struct viewer viewer;

#define await_glass(text) await(!strcmp(look(&viewer), text))

static void save(const char *text)
{
	close(creat(VALUE ".new", 0600));
	check_eq(write_text(VALUE ".new", text), 0);
	check(!rename(VALUE ".new", VALUE));
}

static void set_clock(int hours, int minutes, int seconds)
{
	const struct timespec time = { MIDNIGHT + hours * 3600 + minutes * 60 + seconds };

	check(!clock_settime(CLOCK_REALTIME, &time));
}

static void stop(pid_t tool, int signal)
{
	kill(tool, signal);
	check_eq(end_of(tool), 128 + signal);
	check(!look(&viewer)[strspn(viewer.seen, "_")]);
}

static void follow_keeps_up_with_its_file(long unused)
{
	pid_t tool;

	view(&viewer, "voltmeter");
	unlink(VALUE);
	tool = start_tool(&viewer, FOLLOW "--scale 0.001 --decimals 2 " VALUE);
	await_glass("__---");
	save("-12345\r\n");
	await_glass("-12.35");
	check_eq(write_text(VALUE, "007000\n"), 0);
	await_glass("__7.00");
	save("");
	await_glass("__---");
	save("995");
	await_glass("__1.00");
	save("2000000\n");
	await_glass("__---");
	save("0\n");
	await_glass("__0.00");
	stop(tool, SIGTERM);

	/* Each fault is reported once, and not at every look. */
	check_eq(count_lines(read_text(SAID)), 3);
}

static void every_signal_clears_the_line(long unused)
{
	const int signals[] = {
		SIGHUP, SIGINT, SIGQUIT, SIGPIPE, SIGALRM, SIGUSR1, SIGXCPU, SIGRTMAX
	};

	view(&viewer, "clock");
	save("5\n");
	for (int i = 0; i < ARRAY_SIZE(signals); i++) {
		pid_t tool = start_tool(&viewer, i % 2 ? "clock --format 5" : "follow " VALUE);

		context("signal %d", signals[i]);
		await_glass("_____5");
		stop(tool, signals[i]);
	}
}

static pid_t follow_a_one(long way)
{
	pid_t tool;

	view(&viewer, "clock");
	save("1\n");
	tool = start_tool(&viewer, format(FOLLOW VALUE "%s", ways[way]));
	await_glass("_____1");

	return tool;
}

static void nohup_and_a_resized_window_end_nothing(long unused)
{
	pid_t tool;

	signal(SIGHUP, SIG_IGN);
	tool = follow_a_one(0);
	kill(tool, SIGHUP);
	kill(tool, SIGWINCH);
	save("2\n");
	await_glass("_____2");
	stop(tool, SIGTERM);
}

static void follow_rides_out_a_lost_display(long way)
{
	pid_t tool = follow_a_one(way);

	sim(0, "dead 1");
	save("2\n");
	await(strstr(read_text(SAID), "do not answer"));
	save("3\n");
	sim(0, "dead 0");
	await_glass("_____3");
	check_eq(count_lines(read_text(SAID)), 1);

	/* The blank line reaches the glass even if it ends meanwhile. */
	sim(0, "dead 1");
	kill(tool, SIGTERM);
	end_of(tool);
	sim(0, "dead 0");
	await_glass("______");
}

static void follow_ends_with_its_display(long way)
{
	pid_t tool = follow_a_one(way);

	check_eq(unbind(viewer.display), 0);
	check_eq(end_of(tool), 1);
	check(strstr(read_text(SAID), "unbound"));
}

/* The clock sleeps through the unbind, and wakes only to be ended. */
static void an_old_clock_leaves_a_new_binding_alone(long way)
{
	pid_t tool;

	view(&viewer, "clock");
	tool = start_tool(&viewer, format("clock --format 5%s", ways[way]));
	await_glass("_____5");
	check_eq(unbind(viewer.display), 0);
	check_eq(rebind(viewer.display), 0);
	check_eq(put(viewer.display, "message", "123456"), 0);

	kill(tool, SIGTERM);
	end_of(tool);
	check_str(look(&viewer), "123456");
}

static const struct {
	const char *words;
	int signal;
} halts[] = {
	{ FOLLOW VALUE, SIGKILL },
	{ FOLLOW "--timeout 2000 " VALUE, SIGSTOP },
	{ "clock --format %M.%S", SIGSTOP },
};

static void a_halted_writer_leaves_dashes(long i)
{
	pid_t tool;

	view(&viewer, "clock");
	tool = start_tool(&viewer, halts[i].words);
	/* A fresh value again and again, so that the tool's own timeout never fires. */
	await((save("1\n"), strpbrk(look(&viewer), "0123456789")));
	kill(tool, halts[i].signal);
	await_glass("------");
	kill(tool, SIGKILL);
}

static void a_pipe_without_a_timeout_has_no_lifetime(long unused)
{
	view(&viewer, "clock");
	unlink(VALUE);
	check(!mkfifo(VALUE, 0600));
	start_tool(&viewer, FOLLOW "- <>" VALUE);
	await_glass("------");
	check_eq(write_text(VALUE, "4\n"), 0);
	unlink(VALUE);
	await_glass("_____4");
	sleep_ms(2400);
	check_str(look(&viewer), "_____4");
}

static void the_clock_suits_its_glass(long unused)
{
	pid_t tool;

	view(&viewer, "one-or-two");
	set_clock(3, 37, 0);
	setenv("TZ", "IST-5:30", 1);
	tool = start_tool(&viewer, "clock");
	await_glass("_9:07");
	set_clock(18, 29, 0);
	await_glass("23:59");
	stop(tool, SIGINT);
}

static void a_format_that_does_not_fit_scrolls(long unused)
{
	pid_t tool;

	view(&viewer, "clock");
	set_clock(1, 0, 0);
	check_eq(put(viewer.display, "scroll_step_ms", "50"), 0);
	tool = start_tool(&viewer, "clock --format %F");
	await_glass("-01-01");
	stop(tool, SIGTERM);

	tool = start_tool(&viewer, format("clock --format %%F%s", ways[1]));
	await_glass("------");
	stop(tool, SIGTERM);
}

static long nanoseconds(void)
{
	struct timespec time;

	clock_gettime(CLOCK_REALTIME, &time);

	return time.tv_nsec;
}

/* Whether the glass shows @text in the last quarter of one @half of a second */
static bool shows_late_in(int half, const char *text)
{
	long before = nanoseconds() / 125000000;

	look(&viewer);

	return before == 4 * half + 3 && nanoseconds() / 125000000 == before &&
	       !strcmp(viewer.seen, text);
}

static void the_colon_blinks_with_the_second(long way)
{
	pid_t tool;

	view(&viewer, "clock");
	check_eq(put(viewer.display, "align", way ? "left" : "right"), 0);
	set_clock(12, 34, 0);
	tool = start_tool(&viewer, format("clock --blink --format %%H:%%M%s", ways[way]));
	await(shows_late_in(1, "__1234"));
	await(shows_late_in(0, "__12:34"));
	stop(tool, SIGTERM);
	check_str(read_text(SAID), "");
}

static void with_no_marks_nothing_blinks(long unused)
{
	view(&viewer, "plain-four");
	set_clock(12, 34, 0);
	start_tool(&viewer, "clock --blink");
	await_glass("1234");
	await(strstr(read_text(SAID), "nothing blinks"));
}

static bool is_asleep(pid_t tool)
{
	return atoi(read_text(format("/proc/%d/syscall", tool))) == SYS_ppoll;
}

static long count_sleeps(pid_t tool)
{
	const char *name = "\nvoluntary_ctxt_switches:";

	return atol(strstr(read_text(format("/proc/%d/status", tool)), name) + strlen(name));
}

static void the_clock_wakes_only_for_new_text(long unused)
{
	long sleeps;
	pid_t tool;

	view(&viewer, "clock");
	set_clock(12, 0, 0);
	tool = start_tool(&viewer, "clock --format %H");
	await_glass("____12");
	await(is_asleep(tool));
	sleeps = count_sleeps(tool);
	/* This is longer than the two seconds that the driver adds to a lifetime. */
	sleep_ms(2400);
	check_eq(count_sleeps(tool), sleeps);
	check_str(look(&viewer), "____12");

	/* When the time is set back, the tool shows it at once, and goes on from there. */
	set_clock(7, 0, 0);
	await_glass("____07");
	set_clock(7, 59, 59);
	await_glass("____08");
}

static int shown_second(void)
{
	int minutes, seconds;

	if (sscanf(look(&viewer), "12:%2d:%2d", &minutes, &seconds) != 2)
		return -1;

	return 60 * minutes + seconds;
}

static void the_clock_sends_only_what_changes(long way)
{
	/* The address, a pointer and one digit; and at most three more at a carry */
	const int tick = 29, carry = 27;
	int first, last, clocks;

	view(&viewer, "clock");
	set_clock(12, 0, 0);
	start_tool(&viewer, format("clock%s", ways[way]));
	await(shown_second() >= 0);
	/* After the first frame, which had to select the chip */
	first = shown_second();
	await(shown_second() > first);

	first = shown_second();
	clocks = viewer.count.clocks;
	await(shown_second() >= first + 2);
	last = shown_second();
	clocks = viewer.count.clocks - clocks;
	context("%d clocks from second %d to %d", clocks, first, last);
	check(clocks <= tick * (last - first) + carry * (last / 10 - first / 10));
}

int main(void)
{
	setenv("TZ", "UTC0", 1);
	ADD_CASE(follow_keeps_up_with_its_file);
	ADD_CASE(every_signal_clears_the_line);
	ADD_CASE(nohup_and_a_resized_window_end_nothing);
	ADD_CASE(the_clock_suits_its_glass);
	ADD_CASE(a_format_that_does_not_fit_scrolls);
	ADD_CASE(the_clock_wakes_only_for_new_text);
	ADD_CASE(with_no_marks_nothing_blinks);
	ADD_CASE(a_pipe_without_a_timeout_has_no_lifetime);
	for (int i = 0; i < ARRAY_SIZE(halts); i++)
		add_case(a_halted_writer_leaves_dashes, i, "halted %s", halts[i].words);
	for (int i = 0; i < ARRAY_SIZE(ways); i++) {
		add_case(an_old_clock_leaves_a_new_binding_alone, i, "bound again%s", ways[i]);
		add_case(the_colon_blinks_with_the_second, i, "blinking colon%s", ways[i]);
		add_case(follow_rides_out_a_lost_display, i, "lost display%s", ways[i]);
		add_case(follow_ends_with_its_display, i, "unbound display%s", ways[i]);
		add_case(the_clock_sends_only_what_changes, i, "clock traffic%s", ways[i]);
	}

	return run_cases();
}
