// SPDX-License-Identifier: GPL-2.0
/* list: a line for each display */

#include <err.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

#include "commands.h"
#include "display.h"

/* Scripts count the columns, so a new one goes last. */
#define ROW "%-14s %-8s %-9s %-6s %-7s %-*s  %s\n"

static const char *get_label(const struct display *display, char label[VALUE_SIZE])
{
	return get_attribute(display, "label", label) ? label : "-";
}

static void print_row(const struct display *display, int label_width)
{
	char part[VALUE_SIZE], chips[VALUE_SIZE], mode[VALUE_SIZE];
	char label[VALUE_SIZE], status[VALUE_SIZE];

	get_attribute(display, "name", part);
	get_attribute(display, "num_chips", chips);
	get_attribute(display, "mode", mode);
	printf(ROW, display->path, display->id, part, chips, mode,
	       label_width, get_label(display, label),
	       get_attribute(display, "status", status) ? status : "-");
}

static void print_rows(const struct display *displays, int count)
{
	size_t label_width = strlen("LABEL");
	char label[VALUE_SIZE];

	for (int i = 0; i < count; i++)
		label_width = MAX(label_width, strlen(get_label(&displays[i], label)));

	printf(ROW, "DEVICE", "I2C", "PART", "CHIPS", "MODE", (int)label_width, "LABEL", "STATUS");
	for (int i = 0; i < count; i++)
		print_row(&displays[i], label_width);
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
		print_rows(displays, count);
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
