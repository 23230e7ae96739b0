// SPDX-License-Identifier: GPL-2.0
/* fill: turn every element on */

#include <fcntl.h>
#include <stdlib.h>
#include <string.h>

#include "commands.h"
#include "display.h"

int run_fill(const struct args *args)
{
	struct display display = find_display(option(args, "device"));
	bool lit[MAX_ELEMENTS];

	open_display(&display, O_RDWR);
	memset(lit, true, sizeof(lit));
	write_elements(&display, lit);

	return EXIT_SUCCESS;
}
