// SPDX-License-Identifier: GPL-2.0
/* follow: keep showing the number in a file */

#include <err.h>
#include <stdlib.h>
#include <sys/timerfd.h>

#include "commands.h"
#include "commands/readings/live.h"
#include "commands/readings/reading.h"
#include "commands/readings/source.h"

static int start_timer(long ms)
{
	const struct timespec period = { ms / 1000, ms % 1000 * 1000000 };
	const struct itimerspec ticks = { period, period };
	int timer = timerfd_create(CLOCK_BOOTTIME, 0);

	if (timer < 0 || timerfd_settime(timer, 0, &ticks, NULL))
		err(EXIT_FAILURE, "timer");

	return timer;
}

static void show_file(const struct args *args, struct readout *readout,
		      const struct decimal *scale)
{
	const char *unit = args->count > 1 ? args->words[1] : "";
	char message[MESSAGE_SIZE];
	struct decimal number;
	struct error error;
	bool good = read_number(&number, args->words[0], &error);

	read_style(readout);
	if (good) {
		number = multiply_decimals(&number, scale);
		good = place_number(&readout->line, &number, args->decimals, unit,
				    message, &error);
	} else {
		place_dashes(&readout->line, message);
	}
	update_live(message, good ? NULL : error.text);
}

static int run_follow(const struct args *args)
{
	static struct readout readout;
	struct decimal scale;
	int timer;

	if (!parse_decimal(&scale, args->scale ?: "1"))
		usage_error("--scale is a number, such as 0.001, not '%s'", args->scale);

	open_readout(&readout, args);
	timer = start_timer(args->interval_ms);
	start_live(&readout);
	do
		show_file(args, &readout, &scale);
	while (wait_live(timer));

	return EXIT_SUCCESS;
}

const struct command follow_command = {
	.name = "follow",
	.usage = "[OPTION...] FILE [UNIT]",
	.summary = "keep showing the number in a file",
	.help = "The number is shown as by 'number', and dashes while it cannot be read.\n"
		"A signal ends the command and clears the line. The CPU's temperature:\n"
		"  pca85xxctl follow --scale 0.001 /sys/class/thermal/thermal_zone0/temp °C\n",
	.options = OPTION(LINE) | OPTION(GLASS) | OPTION(SCALE) | OPTION(DECIMALS) |
		   OPTION(INTERVAL),
	.needs = "a file that holds a number",
	.max_words = 2,
	.run = run_follow,
};
