// SPDX-License-Identifier: GPL-2.0

#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "borrow.h"
#include "driver/uapi.h"

/* A signal that comes just before a wait does not end it, so no wait is longer. */
#define LOOK_MS	100

static struct display borrowed;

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

void borrow_display(struct display *display)
{
	static const int signals[] = { SIGINT, SIGTERM, SIGHUP, SIGQUIT, SIGPIPE };
	const struct sigaction action = { .sa_handler = interrupt };

	open_display(display, O_RDWR);
	if (ioctl(display->fd, PCA85XX_BORROW, 0UL))
		cannot_borrow(display->path);
	borrowed = *display;

	for (size_t i = 0; i < ARRAY_SIZE(signals); i++)
		sigaction(signals[i], &action, NULL);
}

/* Exit if the display is gone, and follow any change of its mode. */
static void look_at_display(void)
{
	bool lit[MAX_ELEMENTS];

	read_elements(&borrowed, lit);
}

void show_pattern(const bool *lit)
{
	look_at_display();
	write_elements(&borrowed, lit);
}

/* Wait for at most @ms. Return true if @fd can be read. */
static bool wait_a_little(int fd, long ms)
{
	struct pollfd input = { .fd = fd, .events = POLLIN };

	if (poll(&input, 1, ms < LOOK_MS ? ms : LOOK_MS) > 0)
		return true;
	look_at_display();

	return false;
}

void keep_pattern(long ms)
{
	const long long end = now_ms() + ms;

	for (long left = ms; left > 0 && !interrupted; left = end - now_ms())
		wait_a_little(-1, left);
}

static bool wait_for_input(void)
{
	while (!interrupted && !wait_a_little(STDIN_FILENO, LOOK_MS))
		continue;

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
