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

static struct {
	struct display display;
	bool pattern[MAX_ELEMENTS];
	bool has_pattern;
} loan;

/* Take note of what others wrote. Return false if the display is gone. */
static bool catch_up(void)
{
	/* A write reaches the RAM before it is announced, so wait in that case too. */
	if (collect_writes(0) || ram_has_changed(&loan.display))
		for (int i = 0; i < MAX_BURST && collect_writes(SILENCE_MS); i++)
			continue;

	/* Icons first: their brightness is gone once a pattern is drawn over them. */
	note_leds();
	note_settings(&loan.display);

	return note_ram(&loan.display);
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
	memcpy(loan.pattern, lit, sizeof(loan.pattern));
	loan.has_pattern = true;
	if (!catch_up() || !draw_over_ram(&loan.display, loan.pattern))
		display_failed(loan.display.path);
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
	if (loan.has_pattern && !ram_holds(&loan.display, loan.pattern))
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
