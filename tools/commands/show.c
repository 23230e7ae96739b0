// SPDX-License-Identifier: GPL-2.0
/* show: draw what the driver holds */

#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "commands.h"
#include "display.h"

#define WATCH_US 100000

static int run_show(const struct args *args)
{
	struct display display = find_display(args->device);
	const struct glass *glass = read_glass(display.node);
	bool lit[MAX_ELEMENTS], drawn[MAX_ELEMENTS];
	int drawn_backplanes = 0;

	open_display(&display, O_RDONLY);
	do {
		read_elements(&display, lit);
		if (display.backplanes == drawn_backplanes && !memcmp(lit, drawn, sizeof(lit)))
			continue;

		if (args->watch)
			fputs(isatty(STDOUT_FILENO) ? "\033[H\033[J" : "\n", stdout);
		if (glass->num_digits && !args->grid)
			draw_glass(stdout, glass, lit);
		else
			draw_grid(stdout, display.backplanes, display.segments, lit);
		memcpy(drawn, lit, sizeof(lit));
		drawn_backplanes = display.backplanes;
	} while (args->watch && !fflush(stdout) && !usleep(WATCH_US));

	return EXIT_SUCCESS;
}

const struct command show_command = {
	.name = "show",
	.usage = "[--watch] [--grid]",
	.summary = "draw what the driver holds for the display",
	.options = OPTION(WATCH) | OPTION(GRID),
	.run = run_show,
};
