// SPDX-License-Identifier: GPL-2.0
/* fill: turn every element on */

#include <fcntl.h>
#include <stdlib.h>
#include <string.h>

#include "commands.h"
#include "display.h"

static int run_fill(const struct args *args)
{
	struct display display = find_display(args->device);
	bool lit[MAX_ELEMENTS];

	open_display(&display, O_RDWR);
	memset(lit, true, sizeof(lit));
	write_elements(&display, lit);
	warn_of_hidden_bank(&display);

	return EXIT_SUCCESS;
}

const struct command fill_command = {
	.name = "fill",
	.summary = "turn every element on",
	.run = run_fill,
};
