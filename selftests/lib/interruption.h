/* SPDX-License-Identifier: GPL-2.0 */
/* Events that keep a line of text off the panel for a time. The display must be in 1:2. */
#ifndef INTERRUPTION_H
#define INTERRUPTION_H

#include "display.h"

struct interruption {
	const char *name;
	/* Interrupt @d, call @meanwhile, and end the interruption. */
	void (*run)(const struct display *d, void (*meanwhile)(void));
};

#define NUM_INTERRUPTIONS 4
extern const struct interruption interruptions[NUM_INTERRUPTIONS];

#endif
