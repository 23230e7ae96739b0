// SPDX-License-Identifier: GPL-2.0
/* text: write a message */

#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "commands.h"
#include "display.h"

#define MAX_MESSAGE	255

int run_text(const struct args *args)
{
	long line = parse_number(option(args, "line") ?: "0");
	const char *text = args->words[0];
	struct display display;
	char value[VALUE_SIZE];

	if (line < 0 || line >= MAX_LINES)
		usage_error("--line is 0 to %d, not '%s'", MAX_LINES - 1, option(args, "line"));
	for (int i = 1; i < args->count && strlen(text) <= MAX_MESSAGE; i++)
		text = format("%s %s", text, args->words[i]);
	if (strlen(text) > MAX_MESSAGE)
		errx(EXIT_FAILURE, "the text is too long; shorten it to %d bytes", MAX_MESSAGE);

	display = find_display(option(args, "device"));
	if (!get_attribute(&display, line_attribute("message", line), value))
		errx(EXIT_FAILURE, "%s has no digits on line %ld; describe its glass with "
		     "'pca85xxctl glass import' or 'pca85xxctl glass learn'", display.path, line);
	set_attribute(&display, line_attribute("message", line), text);

	return EXIT_SUCCESS;
}
