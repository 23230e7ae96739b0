// SPDX-License-Identifier: GPL-2.0
/* test: patterns that reveal a wrong mode or a dead line */

#include <stdlib.h>

#include "commands/borrow.h"
#include "commands.h"
#include "display.h"

/* Light @backplane (all if negative) on every @stride-th segment line from @first, and wait. */
static void pattern(const struct display *display, int backplane, int first, int stride, long ms,
		    const char *caption)
{
	bool lit[MAX_ELEMENTS] = { false };

	if (interrupted)
		return;

	for (int segment = first; segment < display->segments; segment += stride)
		for (int i = 0; i < display->backplanes; i++)
			lit[element_at(i, segment)] = backplane < 0 || i == backplane;
	show_pattern(lit);
	puts(caption);
	fflush(stdout);
	keep_pattern(ms);
}

static int run_test(const struct args *args)
{
	long ms = args->step_ms;
	struct display display;

	display = find_display(args->device);
	borrow_display(&display);

	pattern(&display, -1, 0, 1, ms, "All on: gaps mean a broken line.");
	pattern(&display, -1, MAX_SEGMENTS, 1, ms,
		"All off: ghosts mean the wrong bias or mode, or VLCD too high.");
	for (int i = 0; i < display.backplanes; i++)
		pattern(&display, i, 0, 1, ms,
			format("BP%d alone: if nothing is on, it is broken or not wired. If a "
			       "segment line has several on, the mode has too few backplanes.", i));
	pattern(&display, -1, 0, 2, ms, "Even segment lines.");
	pattern(&display, -1, 1, 2, ms,
		"Odd segment lines: an element that was on in both patterns is shorted.");
	for (int i = 0; i < display.segments; i++)
		pattern(&display, -1, i, MAX_SEGMENTS, ms / 4, format("S%d alone.", i));

	return EXIT_SUCCESS;
}

const struct command test_command = {
	.name = "test",
	.usage = "[--step MS]",
	.summary = "show patterns that reveal a wrong mode or a dead line",
	.help = "Each pattern comes with what a fault would look like. The display\n"
		"is restored afterwards.\n",
	.options = OPTION(STEP),
	.run = run_test,
};
