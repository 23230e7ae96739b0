// SPDX-License-Identifier: GPL-2.0
/* pca85xxctl follow on pipes, and readings that go stale */

#include <signal.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <sys/time.h>
#include <time.h>

#include "../readings/viewer.h"

#define PIPE		"/tmp/pca85xxctl-pipe"
#define VALUE		"/tmp/pca85xxctl-aged"
#define DASHES		"------"
#define LONGEST_LINE	4096
/* An interval so long that only an event can wake the tool */
#define SELDOM		"--interval 600000 "

static struct viewer viewer;
static pid_t tool;
static int writer;

#define await_glass(text) await(!strcmp(look(&viewer), text))

static void open_writer(void)
{
	writer = open(PIPE, O_WRONLY | O_CLOEXEC);
	check(writer >= 0);
}

/* Start "follow @words", which must name PIPE, on a display that shows an old number. */
static void follow_pipe(const char *words)
{
	view(&viewer, "clock");
	check_eq(put(viewer.display, "message", "999"), 0);
	unlink(PIPE);
	check(!mkfifo(PIPE, 0600));
	tool = start_tool(&viewer, format("follow %s", words));
	open_writer();
	await_glass(DASHES);
}

static void send_text(const char *text)
{
	check_eq(write(writer, text, strlen(text)), strlen(text));
}

static bool is_drained(void)
{
	int waiting;

	check(!ioctl(writer, FIONREAD, &waiting));

	return !waiting;
}

static void each_whole_line_is_a_reading(long unused)
{
	follow_pipe(SELDOM "--scale 10 - <" PIPE);
	send_text("1\n");
	await_glass("____10");
	send_text("-2.5\r\n3");
	await_glass("___-25");
	send_text("4");
	await(is_drained());
	check_str(look(&viewer), "___-25");
	send_text("5\n6");
	await_glass("__3450");

	close(writer);
	check_eq(end_of(tool), 0);
	check_str(look(&viewer), "______");
	check_str(read_text(SAID), "");
}

static void a_line_that_is_no_number_is_dashes(long unused)
{
	static const char * const lines[] = { "\n", "nan\n", "1 2\n", "1\r2\n", "{\"t\": 5}\n" };

	follow_pipe("- <" PIPE);
	for (int i = 0; i < ARRAY_SIZE(lines); i++) {
		context("line %d", i);
		send_text("7\n");
		await_glass("_____7");
		send_text(lines[i]);
		await_glass(DASHES);
	}
	context("a NUL");
	send_text("7\n");
	await_glass("_____7");
	check_eq(write(writer, "1\0002\n", 4), 4);
	await_glass(DASHES);
	await(strstr(read_text(SAID), "standard input: a line is not just a number"));
}

static void a_line_may_have_4_kib(long unused)
{
	follow_pipe("- <" PIPE);
	send_text(format("%*d\r\n", LONGEST_LINE, 12));
	await_glass("____12");
	send_text(format("%*d\n", LONGEST_LINE + 1, 34));
	await_glass(DASHES);
	send_text("5\n");
	await_glass("_____5");

	/* A long line gives dashes before it ends, and its tail does not count as a reading. */
	send_text(format("%*d", LONGEST_LINE + 1000, 6));
	await_glass(DASHES);
	send_text("7\n8");
	await(is_drained());
	send_text("9");
	await(is_drained());
	check_str(look(&viewer), DASHES);
	send_text("\n");
	await_glass("____89");
}

/* How often the tool has written anything, which is once for each message */
static long count_writes(void)
{
	return atol(strstr(read_text(format("/proc/%d/io", tool)), "syscw:") + strlen("syscw:"));
}

static void only_the_newest_of_waiting_lines_is_shown(long unused)
{
	long writes;

	follow_pipe(SELDOM "- <" PIPE);
	kill(tool, SIGSTOP);
	await(strstr(read_text(format("/proc/%d/status", tool)), "(stopped)"));
	writes = count_writes();

	/* More than one read() takes */
	check(fcntl(writer, F_SETPIPE_SZ, 1 << 18) > 0);
	for (int i = 0; i < 40; i++)
		send_text(format("%4000d\n", i));
	kill(tool, SIGCONT);
	await_glass("____39");
	await(count_writes() > writes);
	check_eq(count_writes(), writes + 1);
}

static void at_most_50_lines_a_second_are_shown(long unused)
{
	double start;
	long writes;

	follow_pipe("- <" PIPE);
	start = now();
	writes = count_writes();
	for (int i = 1; i <= 200; i++) {
		send_text(format("%d\n", i));
		sleep_ms(2);
	}
	await_glass("___200");
	writes = count_writes() - writes;
	check(writes <= 1 + 50 * (now() - start));
}

static void a_fifo_waits_for_its_next_writer(long unused)
{
	follow_pipe(SELDOM PIPE);
	for (int i = 1; i <= 3; i++) {
		/* What a writer leaves unfinished is no part of the next one's line. */
		send_text(format("%d\n77", i));
		await_glass(format("_____%d", i));
		close(writer);
		await_glass(DASHES);
		open_writer();
	}
	kill(tool, SIGTERM);
	check_eq(end_of(tool), 128 + SIGTERM);
	check_str(look(&viewer), "______");
}

static void a_fifo_may_be_made_late_and_anew(long unused)
{
	follow_pipe("--interval 20 " PIPE);
	close(writer);
	check(!unlink(PIPE));
	await(strstr(read_text(SAID), "No such file"));
	check(!mkfifo(PIPE, 0600));
	open_writer();
	send_text("4\n");
	await_glass("_____4");
}

/* As a shell's <(command) gives it */
static void a_pipe_with_no_name_ends(long unused)
{
	int ends[2];

	view(&viewer, "clock");
	check(!pipe(ends) && !fcntl(ends[1], F_SETFD, FD_CLOEXEC));
	writer = ends[1];
	tool = start_tool(&viewer, format("follow /proc/self/fd/%d", ends[0]));
	send_text("8\n");
	await_glass("_____8");
	close(writer);
	check_eq(end_of(tool), 0);
}

static void a_silent_pipe_does_not_hide_an_unbind(long unused)
{
	follow_pipe("--interval 20 - <" PIPE);
	check_eq(unbind(viewer.display), 0);
	check_eq(end_of(tool), 1);
}

static void send_5(void)
{
	send_text("5\n");
}

static void save_5(void)
{
	check_eq(write_text(VALUE, "5\n"), 0);
}

static bool shows_5_after(void (*write_5)(void), double *written)
{
	*written = now();
	write_5();
	sleep_ms(10);

	return !strcmp(look(&viewer), "_____5");
}

/* The same reading brings the number back, and dashes come no sooner than they should. */
static void check_timeout(void (*write_5)(void), double seconds)
{
	for (int round = 0; round < 2; round++) {
		double written;

		/* Repeat the write, as a busy machine may look only after the timeout. */
		await(shows_5_after(write_5, &written));
		await_glass(DASHES);
		/* A file's time is that of the kernel's last tick. */
		check(now() - written >= seconds - 0.02);
	}
}

static void a_silent_pipe_times_out(long unused)
{
	follow_pipe(SELDOM "--timeout 300 - <" PIPE);
	check_timeout(send_5, 0.3);
	await(strstr(read_text(SAID), "no new reading for 300 ms"));
}

static void the_drivers_timeout_works_with_a_pipe(long unused)
{
	follow_pipe("--interval 20 " PIPE);
	check_eq(put(viewer.display, "timeout_ms", "300"), 0);
	check_timeout(send_5, 0.3);
}

/* The line in the pipe must not show, and the next one must. */
static void check_never_shown(const char *stale)
{
	const double end = now() + 0.5;

	await(is_drained());
	while (now() < end)
		check(strcmp(look(&viewer), stale));
	send_text("5\n");
	await_glass("_____5");
}

static void a_line_ages_while_the_tool_is_stopped(long unused)
{
	follow_pipe("--timeout 1500 " PIPE);
	kill(tool, SIGSTOP);
	await(strstr(read_text(format("/proc/%d/status", tool)), "(stopped)"));
	send_text("21\n");
	sleep_ms(1600);
	kill(tool, SIGCONT);
	check_never_shown("____21");
}

static void a_line_ages_before_the_tool_starts(long unused)
{
	view(&viewer, "clock");
	unlink(PIPE);
	check(!mkfifo(PIPE, 0600));
	writer = open(PIPE, O_RDWR | O_CLOEXEC);
	send_text("21\n");
	sleep_ms(1600);
	tool = start_tool(&viewer, "follow --timeout 1500 " PIPE);
	check_never_shown("____21");
}

static void a_timeout_drops_an_unfinished_line(long unused)
{
	follow_pipe("--timeout 1500 - <" PIPE);
	send_text("20\n21");
	await_glass("____20");
	await_glass(DASHES);
	send_text("6\n");
	check_never_shown("___216");
}

static void save_aged(long seconds)
{
	const struct timeval then = { time(NULL) - seconds };

	close(creat(VALUE, 0600));
	save_5();
	check(!utimes(VALUE, (const struct timeval []) { then, then }));
}

static void a_file_that_is_not_written_times_out(long unused)
{
	view(&viewer, "clock");
	/* As if the clock had been set back since */
	save_aged(-3600);
	tool = start_tool(&viewer, "follow --interval 20 --timeout 300 " VALUE);
	await_glass(DASHES);
	check_timeout(save_5, 0.3);
}

static void a_file_may_be_old_from_the_start(long unused)
{
	view(&viewer, "clock");
	save_aged(3600);
	tool = start_tool(&viewer, "follow --timeout 600000 " VALUE);
	await_glass(DASHES);
}

/*
 * Each rewrite starts with 48, and is finished 5 ms later. A writer that this machine
 * holds up for much longer is beyond what follow promises, so that round is not judged.
 */
static void a_file_in_two_pieces_shows_whole(long unused)
{
	double last_delay = 0;

	view(&viewer, "clock");
	close(creat(VALUE, 0600));
	check_eq(write_text(VALUE, "4831\n"), 0);
	tool = start_tool(&viewer, "follow --interval 7 " VALUE);
	await_glass("__4831");

	for (int judged = 0, round = 0; judged < 60; round++) {
		const double start = now();
		int fd = creat(VALUE, 0600);

		check(round < 2000);
		check_eq(write(fd, "48", 2), 2);
		sleep_ms(5);
		check_eq(write(fd, "31\n", 3), 3);
		close(fd);
		if (now() - start > 0.03)
			last_delay = now();
		sleep_ms(20);
		look(&viewer);
		if (now() - last_delay > 0.5) {
			check_str(viewer.seen, "__4831");
			judged++;
		}
	}
}

static void sysfs_is_never_old_and_each_look_is_written(long unused)
{
	long writes;

	view(&viewer, "clock");
	tool = start_tool(&viewer, format("follow --interval 5 --timeout 1 %s",
					  attr_path(viewer.display, "num_segments")));
	await_glass("____40");
	writes = count_writes();
	await(count_writes() > writes + 10);
	check_str(look(&viewer), "____40");
	check_str(read_text(SAID), "");
}

int main(void)
{
	ADD_CASE(each_whole_line_is_a_reading);
	ADD_CASE(a_line_that_is_no_number_is_dashes);
	ADD_CASE(a_line_may_have_4_kib);
	ADD_CASE(only_the_newest_of_waiting_lines_is_shown);
	ADD_CASE(at_most_50_lines_a_second_are_shown);
	ADD_CASE(a_fifo_waits_for_its_next_writer);
	ADD_CASE(a_fifo_may_be_made_late_and_anew);
	ADD_CASE(a_pipe_with_no_name_ends);
	ADD_CASE(a_silent_pipe_does_not_hide_an_unbind);
	ADD_CASE(a_silent_pipe_times_out);
	ADD_CASE(the_drivers_timeout_works_with_a_pipe);
	ADD_CASE(a_line_ages_while_the_tool_is_stopped);
	ADD_CASE(a_line_ages_before_the_tool_starts);
	ADD_CASE(a_timeout_drops_an_unfinished_line);
	ADD_CASE(a_file_that_is_not_written_times_out);
	ADD_CASE(a_file_may_be_old_from_the_start);
	ADD_CASE(a_file_in_two_pieces_shows_whole);
	ADD_CASE(sysfs_is_never_old_and_each_look_is_written);

	return run_cases();
}
