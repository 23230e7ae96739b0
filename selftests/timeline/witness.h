/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Watch a line over time, knowing only what was written to it and when, and say
 * whether it ever lies. This shares nothing with the driver. Times are in ms.
 */
#ifndef WITNESS_H
#define WITNESS_H

#include "writer.h"

/* On a real clock, an act takes a while. It was done between these times. */
struct moment {
	long from, to;
};

struct witness {
	const struct face *face;
	long slack;			/* how late a change may come */

	char text[TEXT_SIZE];
	long text_since;		/* when it was new, or new again after a timeout */
	bool has_scrolled;		/* since then, and without being held */
	int step_ms;
	int shortest_step;		/* since the text was new; 0 if it was held throughout */
	int timeout_ms;
	struct moment refreshed;	/* the wait for the timeout began */
	bool may_be_stale, is_stale;

	char picture[TEXT_SIZE];
	long picture_since;
	int first_step, longest_step;	/* then, and since then */
};

/* @writer has done @action. */
void witness_action(struct witness *witness, const struct writer *writer,
		    const struct action *action, struct moment when);
/* The glass read @seen. Return what is wrong with that, or NULL. */
const char *witness_picture(struct witness *witness, const char *seen, struct moment when);

#endif
