// SPDX-License-Identifier: GPL-2.0
/* number: show a number as a meter would */

#include <err.h>
#include <stdlib.h>

#include "commands.h"
#include "commands/readings/meter.h"

static int run_number(const struct args *args)
{
	struct readout readout;
	struct decimal number;
	struct error error;
	struct meter meter;
	bool fits;

	parse_meter(&meter, args);
	if (!parse_decimal(&number, args->words[0]))
		usage_error("'%s' is not a number; write one like -12.5 or 1e3",
			    args->words[0]);

	open_readout(&readout, args);
	connect_meter(&meter, &readout);
	fits = choose_number(&meter, &number, &error);
	write_readout(&readout);
	if (!fits)
		errx(EXIT_FAILURE, "%s", error.text);

	return EXIT_SUCCESS;
}

const struct command number_command = {
	.name = "number",
	.usage = "[OPTION...] VALUE [UNIT]",
	.summary = "show a number, rounded to fit",
	.help = "The number is right-aligned, and never scrolls. If its whole part and the\n"
		"unit do not fit, the line shows dashes and the exit status is 1. For example:\n"
		"  pca85xxctl number 21.456 °C\n"
		"  pca85xxctl number --unit-icons mV,V --bar level=0:2 0.125 V\n",
	.options = TEXT_OPTIONS | NUMBER_OPTIONS,
	.needs = "a number",
	.max_words = 2,
	.run = run_number,
};
