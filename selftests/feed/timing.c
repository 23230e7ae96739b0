// SPDX-License-Identifier: GPL-2.0
/* timing CASE: writers that are slow, or stop in mid-line. It runs in an empty folder. */

#include <fcntl.h>
#include <string.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <unistd.h>

#include "rig.h"

#define TIMEOUT_MS	1500

#define shows(got, want) expect_text(__LINE__, got, want)

static int writer = -1;

static void expect_text(int line, const char *got, const char *want)
{
	expect(!strcmp(got, want), "line %d: shows %s, not %s", line, got, want);
}

/* The kernel stamps a write with the real time, so put the simulated time in its place. */
static void send_text(const char *text)
{
	const struct timespec stamps[] = { { .tv_nsec = UTIME_OMIT }, time_of_day() };

	expect(write(writer, text, strlen(text)) == (ssize_t)strlen(text), "cannot write");
	futimens(writer, stamps);
}

static void make_fifo(void)
{
	const struct timespec stamps[] = { time_of_day(), time_of_day() };

	unlink("fifo");
	expect(!mkfifo("fifo", 0600), "cannot make a FIFO");
	writer = open("fifo", O_RDWR);
	futimens(writer, stamps);
}

static void follow_fifo(const char *after, long timeout_ms)
{
	make_fifo();
	follow("fifo", after, timeout_ms);
	shows(run_for(100), DASHES);
}

static void stopped_reader(void)
{
	follow_fifo(NULL, TIMEOUT_MS);
	send_text("20\n");
	shows(run_for(100), "20");
	send_text("21\n");
	stop_for(4000);
	shows(look(), DASHES);

	/* A line that came late in the stop has the rest of its time. */
	stop_for(4000);
	send_text("22\n");
	stop_for(1000);
	shows(look(), "22");
	expect(feed_lifetime_ms(&feed) == TIMEOUT_MS - 1000, "wrong lifetime");
	shows(run_for(499), "22");
	shows(run_for(1), DASHES);

	/* The last write to the pipe is recent, but the last whole line is not. */
	send_text("23\n");
	stop_for(4000);
	send_text("2");
	shows(look(), DASHES);

	/* The stop is shorter than the interval, and starts when the dashes are up. */
	follow_fifo(NULL, 300);
	run_for(400);
	send_text("24\n");
	stop_for(400);
	shows(look(), DASHES);
}

/* A socket, like a serial port, has no time stamps. */
static void stopped_reader_of_a_socket(void)
{
	int ends[2];

	expect(!socketpair(AF_UNIX, SOCK_STREAM, 0, ends), "cannot make a socket");
	dup2(ends[0], STDIN_FILENO);
	writer = ends[1];
	send_text("20\n");
	follow("-", NULL, TIMEOUT_MS);
	look();
	shows(run_for(TIMEOUT_MS - 1), "20");
	send_text("21\n");
	shows(run_for(TIMEOUT_MS - 1), "21");
	send_text("22\n");
	stop_for(4000);
	shows(look(), DASHES);
}

static const char *start_after(const char *text, long wait_ms, const char *more)
{
	make_fifo();
	send_text(text);
	stop_for(wait_ms);
	if (more)
		send_text(more);
	follow("fifo", "t=", TIMEOUT_MS);
	look();

	return look();
}

static void late_start(void)
{
	shows(start_after("t=21\n", 4000, NULL), DASHES);
	shows(start_after("t=21\n", 4000, "rh=40\n"), DASHES);
	shows(start_after("t=21\n", 4000, "t=22\n"), "22");
	shows(start_after("t=21\nrh=40\n", 5, NULL), "21");

	shows(start_after("t=2", 4000, NULL), DASHES);
	send_text("7\n");
	shows(run_for(100), DASHES);
}

static void skipped_lines(void)
{
	follow_fifo("t=", TIMEOUT_MS);
	send_text("t=21\nrh=40\n");
	shows(run_for(1000), "21");
	send_text("rh=41\n");
	shows(run_for(499), "21");
	shows(run_for(1), DASHES);
	send_text("t=22\n");
	shows(run_for(100), "22");
	send_text("t=null\n");
	shows(run_for(100), DASHES);
}

static void reset_in_mid_line(void)
{
	/* At each moment of the last reading's life, and after it */
	for (int start = 0; start <= 2 * TIMEOUT_MS; start += 500) {
		follow_fifo(NULL, TIMEOUT_MS);
		send_text("20\n");
		run_for(start);
		send_text("21");
		shows(run_for(3000), DASHES);
		send_text("21.6\n");
		shows(run_for(100), "21.6");
	}

	send_text("21");
	run_for(100);
	stop_for(3000);
	send_text("21.6\n");
	shows(run_for(100), DASHES);
}

static const char *pause_between(const char *start, long pause_ms, const char *rest)
{
	send_text("t=20\n");
	run_for(100);
	send_text(start);
	run_for(pause_ms);
	send_text(rest);

	return run_for(100);
}

static void pause_in_mid_line(void)
{
	for (long timeout_ms = 0; timeout_ms <= 60000; timeout_ms += 60000) {
		follow_fifo(NULL, timeout_ms);
		shows(pause_between("20\n21", 3000, "21.6\n"), DASHES);
		shows(pause_between("20\n-", 3000, "21.6\n"), DASHES);
		shows(pause_between("21", 1000, ".6\n"), "21.6");
		/* Some writers end a line only when they start the next. */
		shows(pause_between("21", 3000, "\r\n"), "21");

		follow_fifo("t=", timeout_ms);
		shows(pause_between("t=2", 3000, "t=21.6\n"), DASHES);
		shows(pause_between("t= ", 3000, "21.6\n"), "21.6");
		shows(pause_between("t=21.6 rh=", 3000, "40\n"), "21.6");
		shows(pause_between("t", 3000, "=21.6\n"), "21.6");
	}
}

/* Whether the rest continues the line cannot be known, so neither 1234 nor 34 is safe. */
static void timeout_in_mid_line(void)
{
	follow_fifo(NULL, TIMEOUT_MS);
	send_text("20\n");
	run_for(TIMEOUT_MS - 5);
	send_text("12");
	shows(run_for(10), DASHES);
	send_text("34\n");
	shows(run_for(100), DASHES);

	/* A line that starts after the timeout may come in pieces, as from a serial port. */
	send_text("56");
	run_for(1000);
	send_text("78\n");
	shows(run_for(100), "5678");
}

static void next_writer(void)
{
	follow_fifo(NULL, 0);
	send_text("20\n21");
	close(writer);
	shows(look(), "20");
	writer = open("fifo", O_WRONLY);
	send_text("21.6\n");
	shows(run_for(100), "21.6");
}

static const char *second_piece;
static int gap_ms;

static void rewrite_file(void)
{
	static int phase;

	if (!phase) {
		close(writer);
		writer = creat("value", 0600);
		send_text("48");
	} else if (phase == gap_ms) {
		send_text(second_piece);
	}
	phase = (phase + 1) % 30;
}

static void rewritten_file(void)
{
	static const char * const pieces[] = { "31\n", "31", "" };

	each_ms = rewrite_file;
	for (size_t i = 0; i < ARRAY_SIZE(pieces); i++) {
		second_piece = pieces[i];
		for (gap_ms = 1; gap_ms <= 25; gap_ms += 4) {
			follow("value", gap_ms % 8 == 1 ? "" : NULL, 0);
			stop_for(60);
			/* At each phase of the writer */
			for (int n = 0; n < 30; n++) {
				const long long start = now_ms();

				shows(look(), *second_piece ? "4831" : "48");
				stop_for(301 - (now_ms() - start));
			}
		}
	}
}

static void lifetimes(void)
{
	writer = creat("value", 0600);
	send_text("5\n");
	stop_for(400);

	follow("value", NULL, TIMEOUT_MS);
	shows(look(), "5");
	expect(feed_lifetime_ms(&feed) == TIMEOUT_MS - 400, "a file with a timeout");
	stop_for(2000);
	expect(feed_lifetime_ms(&feed) == 0, "a timeout that has run out");

	follow("value", NULL, 0);
	look();
	expect(feed_lifetime_ms(&feed) == 3000, "a file with no timeout");

	follow("/proc/loadavg", "", 600000);
	look();
	expect(feed_lifetime_ms(&feed) == 3000, "a file that is never old");

	follow_fifo(NULL, 0);
	send_text("5\n");
	look();
	expect(feed_lifetime_ms(&feed) == FOR_EVER, "a pipe with no timeout");
}

/* The stack's entry comes after many pages of other mappings. */
static void long_proc_file(void)
{
	follow("/proc/self/smaps", "[stack]\nSize:", 0);
	expect(strcmp(look(), DASHES), "the end of the file was not read");
}

int main(int argc, char **argv)
{
	static const struct {
		const char *name;
		void (*run)(void);
	} cases[] = {
		{ "stopped-reader", stopped_reader },
		{ "stopped-reader-of-a-socket", stopped_reader_of_a_socket },
		{ "late-start", late_start },
		{ "skipped-lines", skipped_lines },
		{ "reset-in-mid-line", reset_in_mid_line },
		{ "pause-in-mid-line", pause_in_mid_line },
		{ "timeout-in-mid-line", timeout_in_mid_line },
		{ "next-writer", next_writer },
		{ "rewritten-file", rewritten_file },
		{ "lifetimes", lifetimes },
		{ "long-proc-file", long_proc_file },
	};

	for (size_t i = 0; argc == 2 && i < ARRAY_SIZE(cases); i++) {
		if (!strcmp(argv[1], cases[i].name)) {
			cases[i].run();
			return EXIT_SUCCESS;
		}
	}
	errx(EXIT_FAILURE, "no such case");
}
