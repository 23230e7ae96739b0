// SPDX-License-Identifier: GPL-2.0
/* set and unset: change single elements */

#include <err.h>
#include <fcntl.h>
#include <stdlib.h>

#include "commands.h"
#include "display.h"

static int parse_element(const struct display *display, const char *text)
{
	char backplane[4], segment[6];
	int end = 0;

	if (sscanf(text, "%*1[Bb]%*1[Pp]%3[0-9]/%*1[Ss]%5[0-9]%n", backplane, segment, &end) != 2 ||
	    text[end])
		usage_error("'%s' is not an element; write one like BP2/S17", text);
	if (atoi(backplane) >= display->backplanes || atoi(segment) >= display->segments)
		errx(EXIT_FAILURE,
		     "%s: this display has BP0/S0 to BP%d/S%d; check its mode and chips",
		     text, display->backplanes - 1, display->segments - 1);

	return element_at(atoi(backplane), atoi(segment));
}

static int change_elements(const struct args *args, bool on)
{
	struct display display = find_display(args->device);

	open_display(&display, O_RDWR);
	/* A mistake in any of them changes none. */
	for (int i = 0; i < args->count; i++)
		parse_element(&display, args->words[i]);
	for (int i = 0; i < args->count; i++)
		write_element(&display, parse_element(&display, args->words[i]), on);

	return EXIT_SUCCESS;
}

static int run_set(const struct args *args)
{
	return change_elements(args, true);
}

static int run_unset(const struct args *args)
{
	return change_elements(args, false);
}

const struct command set_command = {
	.name = "set",
	.usage = "ELEMENT...",
	.summary = "turn elements on, such as BP2/S17",
	.help = "An ELEMENT is a backplane and a segment line, such as BP2/S17.\n",
	.needs = "an element, such as BP2/S17",
	.max_words = ANY_NUMBER,
	.run = run_set,
};

const struct command unset_command = {
	.name = "unset",
	.usage = "ELEMENT...",
	.summary = "turn elements off",
	.help = "An ELEMENT is a backplane and a segment line, such as BP2/S17.\n",
	.needs = "an element, such as BP2/S17",
	.max_words = ANY_NUMBER,
	.run = run_unset,
};
