// SPDX-License-Identifier: GPL-2.0
/* clear: turn everything off */

#include <fcntl.h>
#include <glob.h>
#include <stdlib.h>
#include <string.h>

#include "commands.h"
#include "display.h"

static void clear_icons(const struct display *display)
{
	glob_t found = find_leds(display);

	/* Brightness 0 also stops an LED's trigger. */
	for (size_t i = 0; i < found.gl_pathc; i++)
		set_attribute(display,
			      format("leds/%s/brightness", basename(found.gl_pathv[i])), "0");
	globfree(&found);
}

/* Each bank has its own messages, which would go on scrolling. */
static void clear_input_bank(const struct display *display)
{
	const bool off[MAX_ELEMENTS] = { false };
	char value[VALUE_SIZE];

	for (int line = 0; line < MAX_LINES; line++)
		if (get_attribute(display, line_attribute("message", line), value))
			set_attribute(display, line_attribute("message", line), "");
	write_elements(display, off);
}

static void end_notices(const struct display *display)
{
	/* Lines without digits have no such attribute, and neither has an older module. */
	for (int line = 0; line < MAX_LINES; line++)
		try_attribute(display, line_attribute("notice", line), "");
}

static int run_clear(const struct args *args)
{
	struct display display = find_display(args->device);
	char bank[VALUE_SIZE];

	open_display(&display, O_RDWR);
	end_notices(&display);
	clear_icons(&display);
	clear_input_bank(&display);

	if (display.backplanes <= 2 && get_attribute(&display, "input_bank", bank)) {
		set_attribute(&display, "input_bank", *bank == '0' ? "1" : "0");
		clear_input_bank(&display);
		set_attribute(&display, "input_bank", bank);
	}

	return EXIT_SUCCESS;
}

const struct command clear_command = {
	.name = "clear",
	.summary = "turn off the bitmap, text, notices and icons",
	.run = run_clear,
};
