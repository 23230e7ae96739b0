/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Watch a line over time, knowing only what was written to it and when, and say whether it
 * ever shows a wrong picture. The rules are those of Documentation/interface.rst, and no code
 * is shared with the driver. Times are in ms.
 */
#ifndef WITNESS_H
#define WITNESS_H

#include "writer.h"

/* A time that is known only within limits, as a write or a look takes a while on a real clock */
struct range {
	long from, to;
};

/* What a person sees in one bank */
struct picture {
	char digits[TEXT_SIZE];
	int steps[NUM_ICONS];
};

/* How far a text that is too long can have scrolled */
struct scroll {
	struct range start;	/* when it was written, or last released from a step of 0 */
	struct range hold;	/* how long it must keep that picture, besides for one step */
	int shortest_step;	/* since its start; 0 if it was held still throughout */
	int longest_step;
};

/* The newest write to a bank, or the newest notice */
struct entry {
	bool exists;
	struct action write;
	struct range written;
	struct scroll scroll;
	struct range ended;	/* when it times out, or the notice is over */
	bool was_held;		/* for a notice: the step has been 0 since it was written */
};

/* The pictures that one bank has shown */
struct history {
	char digits[TEXT_SIZE];
	bool under_notice;
	long since;		/* when those two last changed */
	int first_step, longest_step;	/* then, and since then */

	enum { NO_BLINKING, BLINK_ON, BLINK_OFF } phase;
	long phase_since;
	bool saw_phase_start;
};

struct witness {
	const struct face *face;
	long slack;		/* how late the driver may be */

	int step_ms, timeout_ms;
	struct entry readings[BANKS], notice;
	struct history history[BANKS];
};

void witness_action(struct witness *witness, const struct action *action, struct range when);
/* Return what is wrong with @bank showing @picture, or NULL. */
const char *witness_picture(struct witness *witness, int bank, const struct picture *picture,
			    struct range when);
bool notice_may_show(const struct witness *witness, struct range when);

#endif
