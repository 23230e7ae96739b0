// SPDX-License-Identifier: GPL-2.0
/* show: draw what the driver holds, or print it as JSON */

#include <err.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "canvas.h"
#include "commands.h"
#include "commands/readings/readback.h"
#include "commands/readings/readout.h"
#include "display.h"
#include "glass/svg.h"
#include "leds.h"

#define WATCH_US 100000

static void print_line(const struct display *display, const struct glass *glass, int number,
		       const bool *lit)
{
	struct line line;
	char *text;

	if (!make_line(&line, glass, number))
		errx(EXIT_FAILURE, "line %d has more than %d digits; split it", number, MAX_DIGITS);
	read_fonts(display, &line.fonts);
	text = read_back(&line, lit);
	print_json_string(text);
	free(text);
}

static int count_lit_steps(const struct led *led, const bool *lit)
{
	int count = 0;

	for (int i = 0; i < led->steps; i++)
		count += lit[led->elements[i]];

	return count;
}

/* Digits and icons both come from @lit, so that they are of the same moment. */
static void print_json(const struct display *display, const struct glass *glass,
		       const struct leds *leds, const bool *lit)
{
	const int lines = glass->num_digits ? glass->digits[glass->num_digits - 1].line + 1 : 0;

	fputs("{\"lines\": [", stdout);
	for (int i = 0; i < lines; i++) {
		fputs(i ? ", " : "", stdout);
		print_line(display, glass, i, lit);
	}
	fputs("], \"icons\": {", stdout);
	for (int i = 0; i < leds->count; i++) {
		fputs(i ? ", " : "", stdout);
		print_json_string(leds->items[i].name);
		printf(": %d", count_lit_steps(&leds->items[i], lit));
	}
	puts("}}");
}

static void draw(const struct args *args, const struct display *display,
		 const struct glass *glass, const bool *lit)
{
	if (args->watch)
		fputs(isatty(STDOUT_FILENO) ? "\033[H\033[J" : "\n", stdout);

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
	struct leds leds = { 0 };
	bool lit[MAX_ELEMENTS], drawn[MAX_ELEMENTS];
	int drawn_backplanes = 0;

	if (args->svg && args->watch)
		usage_error("--svg is one picture, so it cannot go with --watch");
	if (args->json && (args->svg || args->grid))
		usage_error("--json cannot go with --svg or --grid; give only one");

	display = find_display(args->device);
	open_display(&display, O_RDONLY);
	glass = find_glass(args, &display);
	if (args->json) {
		leds = args->glass ? leds_of_glass(glass) : read_leds_with_elements(&display);
		warn_of_hidden_bank(&display);
	}

	do {
		read_elements(&display, lit);
		if (display.backplanes == drawn_backplanes && !memcmp(lit, drawn, sizeof(lit)))
			continue;

		if (args->json)
			print_json(&display, glass, &leds, lit);
		else
			draw(args, &display, glass, lit);
		memcpy(drawn, lit, sizeof(lit));
		drawn_backplanes = display.backplanes;
	} while (args->watch && !fflush(stdout) && !usleep(WATCH_US));

	return EXIT_SUCCESS;
}

const struct command show_command = {
	.name = "show",
	.usage = "[OPTION...]",
	.summary = "draw what the driver holds for the display",
	.help = "--json reads the text back from the strokes that are on, and counts the\n"
		"steps of each icon: {\"lines\": [\"1.000\"], \"icons\": {\"v\": 1}}\n",
	.options = OPTION(JSON) | OPTION(WATCH) | OPTION(GRID) | OPTION(SVG) | OPTION(GLASS),
	.run = run_show,
};
