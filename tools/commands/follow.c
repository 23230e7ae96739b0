// SPDX-License-Identifier: GPL-2.0
/* follow: keep showing the number in a file, or the lines of a pipe */

#include <err.h>
#include <stdlib.h>
#include <sys/timerfd.h>

#include "commands.h"
#include "commands/readings/feed.h"
#include "commands/readings/live.h"
#include "commands/readings/meter.h"

/* Return false at the end of the input. */
static bool show_news(const struct meter *meter, struct feed *feed)
{
	struct decimal number;
	struct error error;
	enum feed_news news = read_feed(feed, &number, &error);

	/* Do this even with no news, because it notices an unbound display. */
	read_style(meter->readout);
	if (news == FEED_NOTHING || news == FEED_END)
		return news != FEED_END;

	if (news == FEED_NUMBER && choose_number(meter, &number, &error))
		update_live(feed_lifetime_ms(feed));
	else
		update_live_dashes(news == FEED_WAITING ? NULL : error.text);

	return true;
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
	static struct readout readout;
	struct meter meter;
	struct feed feed;
	int timer;

	parse_meter(&meter, args);
	check_live_options(args);
	start_feed(&feed, args);
	open_readout(&readout, args);
	connect_meter(&meter, &readout);
	timer = timerfd_create(CLOCK_BOOTTIME, 0);
	if (timer < 0)
		err(EXIT_FAILURE, "timer");

	start_live(&readout);
	while (show_news(&meter, &feed) && wait_for_feed(timer, &feed))
		continue;

	return EXIT_SUCCESS;
}

const struct command follow_command = {
	.name = "follow",
	.usage = "[OPTION...] FILE [UNIT]",
	.summary = "keep showing the number in a file or a pipe",
	.help = "The number is shown as by 'number'. While there is none, the line shows\n"
		"dashes. If FILE is a FIFO, or - for standard input, each line is a reading.\n"
		"A signal, or the end of standard input, ends the command and clears the line.\n"
		"With --notice and --every, the number takes turns with the line's own text,\n"
		"which is left alone. For example:\n"
		"  pca85xxctl follow --scale 0.001 /sys/class/thermal/thermal_zone0/temp °C\n"
		"  mosquitto_sub -t room | pca85xxctl follow --after temp= --timeout 60000 -\n"
		"  pca85xxctl follow --notice 2000 --every 10000 /run/temperature °C\n",
	.options = TEXT_OPTIONS | NUMBER_OPTIONS | OPTION(AFTER) | OPTION(INTERVAL) |
		   OPTION(TIMEOUT) | OPTION(EVERY),
	.needs = "a file that holds a number, or - for standard input",
	.max_words = 2,
	.run = run_follow,
};
