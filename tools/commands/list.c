// SPDX-License-Identifier: GPL-2.0
/* list: a line for each display */

#include <err.h>
#include <stdlib.h>

#include "commands.h"
#include "display.h"

static void print_row(const struct display *display)
{
	char part[VALUE_SIZE], chips[VALUE_SIZE], mode[VALUE_SIZE], label[VALUE_SIZE];

	get_attribute(display, "name", part);
	get_attribute(display, "num_chips", chips);
	get_attribute(display, "mode", mode);
	printf("%-14s %-8s %-9s %-6s %-7s %s\n", display->path, display->id, part, chips, mode,
	       get_attribute(display, "label", label) ? label : "-");
}

static int run_list(const struct args *args)
{
	struct display displays[MAX_DISPLAYS];
	int count = list_displays(displays);

	if (!count)
		warnx("%s", why_no_display());

	if (args->json) {
		putchar('[');
		for (int i = 0; i < count; i++) {
			fputs(i ? ",\n " : "", stdout);
			print_info(&displays[i], true);
		}
		puts("]");
	} else if (count) {
		puts("DEVICE         I2C      PART      CHIPS  MODE    LABEL");
		for (int i = 0; i < count; i++)
			print_row(&displays[i]);
	}

	return EXIT_SUCCESS;
}

const struct command list_command = {
	.name = "list",
	.usage = "[--json]",
	.summary = "list the displays",
	.options = OPTION(JSON),
	.run = run_list,
};
