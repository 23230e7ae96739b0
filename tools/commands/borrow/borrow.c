// SPDX-License-Identifier: GPL-2.0
/*
 * The driver has one RAM and no notion of an owner, so whatever another program
 * writes goes straight to the glass. The borrower watches for that, takes note
 * of what was written, and draws its pattern again.
 */

#include <err.h>
#include <fcntl.h>
#include <poll.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <unistd.h>

#include "borrow.h"
#include "loan.h"

/* How often to look for what no write to an attribute announces */
#define LOOK_MS		100
/* Writes come in bursts. One is over after this long a silence, or so many. */
#define SILENCE_MS	20
#define MAX_BURST	5
/* Another program may never stop writing. */
#define MAX_PASSES	3

static struct {
	struct display display;
	bool pattern[MAX_ELEMENTS];
	bool has_pattern;
} loan;

static void wait_out_burst(void)
{
	for (int i = 0; i < MAX_BURST && collect_writes(SILENCE_MS); i++)
		continue;
}

static bool pattern_is_spoilt(void)
{
	return loan.has_pattern && !ram_holds(&loan.display, loan.pattern);
}

/* Take note of what others wrote. Return false if the display is gone. */
static bool catch_up(void)
{
	bool busy = collect_writes(0);

	for (int pass = 0; pass < MAX_PASSES; pass++) {
		if (busy)
			wait_out_burst();
		note_settings(&loan.display);
		if (!note_ram(&loan.display))
			return false;

		/* A write reaches the RAM a little before it is announced. */
		busy = collect_writes(pattern_is_spoilt() ? SILENCE_MS : 0);
		if (!busy)
			break;
	}
	/* Last, as the next pattern overwrites an icon's brightness. */
	note_leds();

	return true;
}

/* On a dead bus these writes fail, but the driver keeps them for when it is back. */
static void give_back(void)
{
	if (!catch_up())
		return;

	pause_new_triggers();
	restore_ram(&loan.display);
	restore_settings(&loan.display);
	restore_leds();
}

static void interrupt(int number)
{
	interrupted = number;
}

void borrow_display(struct display *display)
{
	static const int signals[] = { SIGINT, SIGTERM, SIGHUP, SIGQUIT, SIGPIPE };
	const struct sigaction action = { .sa_handler = interrupt };

	open_display(display, O_RDWR);
	/* Two borrowers would each take the other's patterns for the user's. */
	if (flock(display->fd, LOCK_EX | LOCK_NB))
		errx(EXIT_FAILURE, "%s: another pca85xxctl is showing patterns; end that first",
		     display->path);
	loan.display = *display;
	watch_folder(display->sysfs);

	for (size_t i = 0; i < ARRAY_SIZE(signals); i++)
		sigaction(signals[i], &action, NULL);

	start_ram(&loan.display);
	atexit(give_back);
	start_settings(&loan.display);
	start_leds(&loan.display);
}

void show_pattern(const bool *lit)
{
	if (!catch_up() || !draw_over_ram(&loan.display, lit))
		display_failed(loan.display.path);
	memcpy(loan.pattern, lit, sizeof(loan.pattern));
	loan.has_pattern = true;
}

/* Wait for at most @ms, and mend the pattern. Return true if @fd can be read. */
static bool wait_a_little(int fd, long ms)
{
	struct pollfd fds[] = {
		{ .fd = fd, .events = POLLIN },
		{ .fd = watch_fd(), .events = POLLIN },
	};

	poll(fds, ARRAY_SIZE(fds), ms < LOOK_MS ? ms : LOOK_MS);
	if (!catch_up())
		display_failed(loan.display.path);
	/* If the bus fails here, the driver retries. */
	if (pattern_is_spoilt())
		draw_over_ram(&loan.display, loan.pattern);

	return fds[0].revents != 0;
}

void keep_pattern(long ms)
{
	const long long end = now_ms() + ms;

	for (long left = ms; left > 0 && !interrupted; left = end - now_ms())
		wait_a_little(-1, left);
}

static bool wait_for_input(void)
{
	struct pollfd input = { .fd = STDIN_FILENO, .events = POLLIN };
	bool ready = poll(&input, 1, 0) > 0;

	while (!ready && !interrupted)
		ready = wait_a_little(STDIN_FILENO, LOOK_MS);

	return !interrupted;
}

char *read_answer(void)
{
	char *line = NULL;
	size_t len = 0;
	char byte = 0;

	/* A byte at a time, as poll() cannot see what stdio has read ahead. */
	while (byte != '\n' && wait_for_input() && read(STDIN_FILENO, &byte, 1) == 1) {
		line = resize(line, len + 2, 1);
		line[len++] = byte;
		line[len] = '\0';
	}
	if (interrupted) {
		free(line);
		return NULL;
	}

	return line;
}
