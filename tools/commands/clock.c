// SPDX-License-Identifier: GPL-2.0
/* clock: keep showing the time */

#include <err.h>
#include <errno.h>
#include <stdlib.h>
#include <sys/timerfd.h>

#include "commands.h"
#include "commands/readings/live.h"
#include "commands/readings/reading.h"

/* Not time(), which may still be in the old second when the timer expires */
static time_t current_second(void)
{
	struct timespec now;

	clock_gettime(CLOCK_REALTIME, &now);

	return now.tv_sec;
}

/* The timer also expires if the clock is set. */
static void set_timer(int timer, time_t now, time_t then)
{
	const int flags = TFD_TIMER_ABSTIME | TFD_TIMER_CANCEL_ON_SET;
	struct itimerspec expiry = { .it_value.tv_sec = then };

	if (timerfd_settime(timer, flags, &expiry, NULL) && errno != ECANCELED)
		err(EXIT_FAILURE, "timer");

	/* It was set back before the timer could notice: expire at once. */
	if (current_second() < now) {
		expiry.it_value = (struct timespec) { .tv_nsec = 1 };
		timerfd_settime(timer, flags, &expiry, NULL);
	}
}

static void write_second(char text[MESSAGE_SIZE], const char *format, time_t second)
{
	/* Unlike localtime_r(), localtime() notices a new time zone. */
	if (!write_time(text, format, localtime(&second)))
		usage_error("--format must give 1 to %d bytes of text",
			    PCA85XX_MAX_MESSAGE);
}

static void show_time(struct readout *readout, const char *format, time_t now)
{
	const struct line *line = &readout->line;
	char text[MESSAGE_SIZE], message[MESSAGE_SIZE];

	read_style(readout);
	write_second(text, format, now);

	if (place_text(line, text, message)) {
		update_live(message, NULL);
	} else if (shows_plainly(line, text) && !is_too_long(readout, text)) {
		update_live(text, NULL);
	} else {
		place_dashes(line, message);
		update_live(message, "the time does not fit on the line's digits");
	}
}

static int run_clock(const struct args *args)
{
	int timer = timerfd_create(CLOCK_REALTIME, 0);
	static struct readout readout;
	char fullest[FORMAT_SIZE], text[MESSAGE_SIZE];
	const char *format = args->format ?: fullest;

	if (timer < 0)
		err(EXIT_FAILURE, "timer");
	open_readout(&readout, args);
	if (!args->format && !choose_clock_format(&readout.line, fullest))
		errx(EXIT_FAILURE, "line %ld cannot show even the hour", args->line);
	/* Refuse a bad format while that still leaves the line as it is. */
	write_second(text, format, current_second());

	start_live(&readout);
	do {
		time_t now = current_second();

		show_time(&readout, format, now);
		set_timer(timer, now, next_change(format, now));
	} while (wait_live(timer));

	return EXIT_SUCCESS;
}

const struct command clock_command = {
	.name = "clock",
	.usage = "[--line N] [--format STRFTIME]",
	.summary = "keep showing the time",
	.help = "By default it shows as many of hours, minutes and seconds as fit.\n"
		"A signal ends the command and clears the line.\n",
	.options = OPTION(LINE) | OPTION(GLASS) | OPTION(FORMAT),
	.run = run_clock,
};
