// SPDX-License-Identifier: GPL-2.0
/* text: write a message */

#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "commands.h"
#include "display.h"

#define MAX_MESSAGE	255

static int run_text(const struct args *args)
{
	long line = args->line;
	const char *text = args->words[0];
	struct display display;
	char value[VALUE_SIZE];

	for (int i = 1; i < args->count && strlen(text) <= MAX_MESSAGE; i++)
		text = format("%s %s", text, args->words[i]);
	if (strlen(text) > MAX_MESSAGE)
		errx(EXIT_FAILURE, "the text is too long; shorten it to %d bytes", MAX_MESSAGE);

	display = find_display(args->device);
	if (!get_attribute(&display, line_attribute("message", line), value))
		errx(EXIT_FAILURE, "%s has no digits on line %ld; describe its glass with "
		     "'pca85xxctl glass import' or 'pca85xxctl glass learn'", display.path, line);
	set_attribute(&display, line_attribute("message", line), text);

	return EXIT_SUCCESS;
}

const struct command text_command = {
	.name = "text",
	.usage = "[--line N] TEXT...",
	.summary = "show text",
	.help = "Put -- before text that starts with a hyphen and a letter.\n",
	.options = OPTION(LINE),
	.needs = "the text",
	.max_words = ANY_NUMBER,
	.run = run_text,
};
