// SPDX-License-Identifier: GPL-2.0
/* text: write a message */

#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "commands.h"
#include "commands/readings/readout.h"

static int run_text(const struct args *args)
{
	const char *text = args->words[0];
	struct readout readout;

	for (int i = 1; i < args->count && strlen(text) < MESSAGE_SIZE; i++)
		text = format("%s %s", text, args->words[i]);
	if (strlen(text) >= MESSAGE_SIZE)
		errx(EXIT_FAILURE, "the text is too long; shorten it to %d bytes",
		     PCA85XX_MAX_MESSAGE);

	/* The driver lays text out by itself, so only --glass needs the line's digits. */
	if (args->glass)
		open_readout(&readout, args);
	else
		open_plain_readout(&readout, args);
	strcpy(readout.text, text);
	light_given_icons(&readout.icons, args);

	if (is_too_long(&readout, text)) {
		/* Cut short, 2500 would read as 250. */
		choose_dashes(&readout);
		write_readout(&readout);
		errx(EXIT_FAILURE,
		     "the text does not fit, and cannot scroll with --glass; shorten it");
	}
	write_readout(&readout);

	return EXIT_SUCCESS;
}

const struct command text_command = {
	.name = "text",
	.usage = "[OPTION...] TEXT...",
	.summary = "show text",
	.help = "Put -- before text that starts with a hyphen and a letter. For example:\n"
		"  pca85xxctl text --icon battery 12:34\n"
		"  pca85xxctl text --notice 2000 --blink-icon bell door\n",
	.options = TEXT_OPTIONS,
	.needs = "the text",
	.max_words = ANY_NUMBER,
	.run = run_text,
};
