// SPDX-License-Identifier: GPL-2.0
/* show: draw what the driver holds */

#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "commands.h"
#include "display.h"
#include "glass/svg.h"
#include "commands/readings/readout.h"

#define WATCH_US 100000

static void draw(const struct args *args, const struct display *display,
		 const struct glass *glass, const bool *lit)
{
	if (args->svg)
		draw_svg(stdout, args->grid ? NULL : glass, display->backplanes,
			 display->segments, lit);
	else if (glass->num_digits && !args->grid)
		draw_glass(stdout, glass, lit);
	else
		draw_grid(stdout, display->backplanes, display->segments, lit);
}

static int run_show(const struct args *args)
{
	const struct glass *glass;
	struct display display;
	bool lit[MAX_ELEMENTS], drawn[MAX_ELEMENTS];
	int drawn_backplanes = 0;

	if (args->svg && args->watch)
		usage_error("--svg is one picture, so it cannot go with --watch");

	display = find_display(args->device);
	open_display(&display, O_RDONLY);
	glass = find_glass(args, &display);
	do {
		read_elements(&display, lit);
		if (display.backplanes == drawn_backplanes && !memcmp(lit, drawn, sizeof(lit)))
			continue;

		if (args->watch)
			fputs(isatty(STDOUT_FILENO) ? "\033[H\033[J" : "\n", stdout);
		draw(args, &display, glass, lit);
		memcpy(drawn, lit, sizeof(lit));
		drawn_backplanes = display.backplanes;
	} while (args->watch && !fflush(stdout) && !usleep(WATCH_US));

	return EXIT_SUCCESS;
}

const struct command show_command = {
	.name = "show",
	.usage = "[--watch] [--grid] [--svg]",
	.summary = "draw what the driver holds for the display",
	.options = OPTION(WATCH) | OPTION(GRID) | OPTION(SVG) | OPTION(GLASS),
	.run = run_show,
};
