/* SPDX-License-Identifier: GPL-2.0 */
/* Read the digits of a simulated display with reader.c, and run pca85xxctl on it. */
#ifndef VIEWER_H
#define VIEWER_H

#include "lib/display.h"
#include "reader.h"

struct viewer {
	struct display *display;
	struct face face;		/* line 0, from the device tree */
	/* The last look() took both of these at the same moment. */
	char seen[TEXT_SIZE];
	struct sim_counters count;
};

/* Bind a node of the board that has one PCA85176, and digits in their order. */
void view(struct viewer *viewer, const char *node);
/* Read the simulated panel into @viewer->seen, and return that. */
const char *look(struct viewer *viewer);
/* @words are for the shell. Standard error goes to SAID. */
pid_t start_tool(const struct viewer *viewer, const char *words);
/* Wait for it, and return its exit status. */
int end_of(pid_t tool);

#define SAID "/tmp/pca85xxctl-said"

#endif
