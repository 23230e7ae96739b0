// SPDX-License-Identifier: GPL-2.0
/* follow: keep showing the number in a file, or the lines of a pipe */

#include <err.h>
#include <stdlib.h>
#include <sys/timerfd.h>

#include "commands.h"
#include "commands/readings/feed.h"
#include "commands/readings/live.h"
#include "commands/readings/reading.h"

static void show_number(const struct args *args, const struct line *line,
			const struct decimal *number)
{
	const char *unit = args->count > 1 ? args->words[1] : "";
	char message[MESSAGE_SIZE];
	struct error error;
	bool fits = place_number(line, number, args->decimals, unit, message, &error);

	update_live(message, fits ? NULL : error.text);
}

/* Return false at the feed's end. */
static bool show_news(const struct args *args, struct readout *readout, struct feed *feed,
		      const struct decimal *scale)
{
	char dashes[MESSAGE_SIZE];
	struct decimal number;
	struct error error;
	enum feed_news news = read_feed(feed, &number, &error);

	/* With no news too, as this notices a display that is gone. */
	read_style(readout);
	if (news == FEED_NUMBER) {
		number = multiply_decimals(&number, scale);
		show_number(args, &readout->line, &number);
	} else if (news == FEED_WAITING || news == FEED_TROUBLE) {
		place_dashes(&readout->line, dashes);
		update_live(dashes, news == FEED_TROUBLE ? error.text : NULL);
	}

	return news != FEED_END;
}

static bool wait_for_feed(int timer, const struct feed *feed)
{
	const struct itimerspec expiry = {
		.it_value = { feed->next_ms / 1000, feed->next_ms % 1000 * 1000000 },
	};

	if (timerfd_settime(timer, TFD_TIMER_ABSTIME, &expiry, NULL))
		err(EXIT_FAILURE, "timer");

	return wait_live(timer, feed->next_fd);
}

static int run_follow(const struct args *args)
{
	const struct decimal scale = find_scale(args);
	static struct readout readout;
	struct feed feed;
	int timer;

	start_feed(&feed, args);
	open_readout(&readout, args);
	timer = timerfd_create(CLOCK_BOOTTIME, 0);
	if (timer < 0)
		err(EXIT_FAILURE, "timer");

	start_live(&readout);
	while (show_news(args, &readout, &feed, &scale) && wait_for_feed(timer, &feed))
		continue;

	return EXIT_SUCCESS;
}

const struct command follow_command = {
	.name = "follow",
	.usage = "[OPTION...] FILE [UNIT]",
	.summary = "keep showing the number in a file or a pipe",
	.help = "The number is shown as by 'number', and dashes while there is none. If FILE\n"
		"is a FIFO, or - for standard input, each line is a reading. A signal, or the\n"
		"end of standard input, ends the command and clears the line. For example:\n"
		"  pca85xxctl follow --scale 0.001 /sys/class/thermal/thermal_zone0/temp °C\n"
		"  mosquitto_sub -t temp | pca85xxctl follow --timeout 60000 - °C\n",
	.options = OPTION(LINE) | OPTION(GLASS) | OPTION(SCALE) | OPTION(DECIMALS) |
		   OPTION(INTERVAL) | OPTION(TIMEOUT),
	.needs = "a file that holds a number, or - for standard input",
	.max_words = 2,
	.run = run_follow,
};
