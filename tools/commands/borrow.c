// SPDX-License-Identifier: GPL-2.0

#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "borrow.h"
#include "driver/uapi.h"

/* The longest single wait, because a signal that comes just before a wait does not end it */
#define LOOK_MS	100

/* Ctrl-Z, and reading or writing the terminal from the background */
static const int stops[] = { SIGTSTP, SIGTTIN, SIGTTOU };

static struct display borrowed;
static bool pattern[MAX_ELEMENTS];
/* The errno, if the display could not be borrowed again after a stop */
static volatile sig_atomic_t borrow_errno;

static void interrupt(int number)
{
	interrupted = number;
}

static void __noreturn cannot_borrow(const char *path)
{
	if (errno == EBUSY)
		errx(EXIT_FAILURE,
		     "%s: another pca85xxctl is showing patterns; end that first",
		     path);
	if (errno == ENOTTY)
		errx(EXIT_FAILURE,
		     "%s: the loaded driver is older than this program; reboot",
		     path);
	display_failed(path);
}

/* Open the device again, on the same file descriptor, and draw the pattern again. */
static bool borrow_again(void)
{
	int fd = open(borrowed.path, O_RDWR);
	bool lit[MAX_ELEMENTS];

	if (fd < 0)
		return false;
	if (fd != borrowed.fd) {
		dup2(fd, borrowed.fd);
		close(fd);
	}

	return !ioctl(borrowed.fd, PCA85XX_BORROW, 0UL) &&
	       try_read_elements(&borrowed, lit) && try_elements(&borrowed, pattern);
}

/*
 * A stopped borrower could hide a live reading for any length of time, so give the
 * display back meanwhile. The handler must do that itself: after SIGTTOU, the write
 * to the terminal restarts and never returns to the main loop.
 */
static void stop(int number)
{
	int saved_errno = errno;

	if (!borrow_errno)
		close(borrowed.fd);
	stop_by_default(number);
	if (!borrow_errno && !borrow_again()) {
		borrow_errno = errno;
		close(borrowed.fd);
	}
	errno = saved_errno;
}

static void catch_signals(const sigset_t *all_stops)
{
	static const int ends[] = { SIGINT, SIGTERM, SIGHUP, SIGQUIT, SIGPIPE };
	const struct sigaction on_end = { .sa_handler = interrupt };
	const struct sigaction on_stop = {
		.sa_handler = stop,
		.sa_mask = *all_stops,
		.sa_flags = SA_RESTART,
	};
	struct sigaction before;

	for (size_t i = 0; i < ARRAY_SIZE(ends); i++)
		sigaction(ends[i], &on_end, NULL);
	for (size_t i = 0; i < ARRAY_SIZE(stops); i++)
		if (!sigaction(stops[i], NULL, &before) && before.sa_handler != SIG_IGN)
			sigaction(stops[i], &on_stop, NULL);
}

void borrow_display(struct display *display)
{
	sigset_t all_stops, before;

	sigemptyset(&all_stops);
	for (size_t i = 0; i < ARRAY_SIZE(stops); i++)
		sigaddset(&all_stops, stops[i]);

	open_display(display, O_RDWR);
	borrowed = *display;

	/* A stop has to wait until there is a handler for it. */
	sigprocmask(SIG_BLOCK, &all_stops, &before);
	if (ioctl(display->fd, PCA85XX_BORROW, 0UL))
		cannot_borrow(display->path);
	catch_signals(&all_stops);
	sigprocmask(SIG_SETMASK, &before, NULL);
}

/* Exit if the display is gone or another program has borrowed it. Pick up a new mode. */
static void check_display(void)
{
	bool lit[MAX_ELEMENTS];

	if (borrow_errno) {
		errno = borrow_errno;
		cannot_borrow(borrowed.path);
	}
	read_elements(&borrowed, lit);
}

void show_pattern(const bool *lit)
{
	memcpy(pattern, lit, sizeof(pattern));
	check_display();
	write_elements(&borrowed, pattern);
}

/* Wait for at most @ms. Return true if @fd can be read. */
static bool wait_a_little(int fd, long ms)
{
	struct pollfd input = { .fd = fd, .events = POLLIN };
	bool is_ready = poll(&input, 1, ms < LOOK_MS ? ms : LOOK_MS) > 0;

	if (!is_ready || borrow_errno)
		check_display();

	return is_ready;
}

void keep_pattern(long ms)
{
	const long long end = now_ms() + ms;

	for (long left = ms; left > 0 && !interrupted; left = end - now_ms())
		wait_a_little(-1, left);
}

static bool wait_for_input(void)
{
	char nothing;

	/* In a background job, the empty read raises SIGTTIN. poll() alone would just wait. */
	while (!interrupted && !read(STDIN_FILENO, &nothing, 0))
		if (wait_a_little(STDIN_FILENO, LOOK_MS))
			return !interrupted;

	return false;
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
