// SPDX-License-Identifier: GPL-2.0
/* text: write a message */

#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "commands.h"
#include "display.h"
#include "commands/readings/readout.h"

static void write_through_bitmap(const struct args *args, const char *text)
{
	char dashes[MESSAGE_SIZE];
	struct readout readout;

	open_readout(&readout, args);
	if (!is_too_long(&readout, text)) {
		write_readout(&readout, text);
		return;
	}

	/* Cut short, 2500 would read as 250. */
	place_dashes(&readout.line, dashes);
	write_readout(&readout, dashes);
	errx(EXIT_FAILURE, "the text does not fit, and cannot scroll with --glass");
}

static int run_text(const struct args *args)
{
	const char *text = args->words[0];

	for (int i = 1; i < args->count && strlen(text) < MESSAGE_SIZE; i++)
		text = format("%s %s", text, args->words[i]);
	if (strlen(text) >= MESSAGE_SIZE)
		errx(EXIT_FAILURE, "the text is too long; shorten it to %d bytes",
		     PCA85XX_MAX_MESSAGE);

	if (args->glass) {
		write_through_bitmap(args, text);
	} else {
		const struct display display = find_display(args->device);

		set_attribute(&display, find_message(args, &display), text);
	}

	return EXIT_SUCCESS;
}

const struct command text_command = {
	.name = "text",
	.usage = "[--line N] TEXT...",
	.summary = "show text",
	.help = "Put -- before text that starts with a hyphen and a letter.\n",
	.options = OPTION(LINE) | OPTION(GLASS),
	.needs = "the text",
	.max_words = ANY_NUMBER,
	.run = run_text,
};
