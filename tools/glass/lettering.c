// SPDX-License-Identifier: GPL-2.0

#include "lettering.h"

const struct lettering letterings[NUM_LETTERINGS] = {
	{ "kernel", 14, { "A", "B", "C", "D", "E", "F", "G1", "G2",
			  "H", "I", "J", "K", "L", "M" } },
	/* The GH08172T on ST's boards */
	{ "st", 14, { "A", "B", "C", "D", "E", "F", "G", "M",
		      "H", "J", "K", "Q", "P", "N" } },
	/* The VIM-878 */
	{ "varitronix", 14, { "A", "B", "C", "D", "E", "F", "J", "N",
			      "I", "H", "G", "K", "L", "M" } },
};
