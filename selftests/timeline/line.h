/* SPDX-License-Identifier: GPL-2.0 */
/* The driver's timeline on a simulated clock, drawn as the driver draws it. */
#ifndef TIMELINE_LINE_H
#define TIMELINE_LINE_H

#include "driver/timeline.h"
#include "../readings/glasses.h"
#include "witness.h"

struct drawn_line {
	const struct specimen *specimen;
	struct pca85xx_timeline timeline;
	u32 lit[FACE_DIGITS];
	struct pca85xx_line_icon icons[NUM_ICONS];
	int uncovered[BANKS][NUM_ICONS];	/* the steps that a notice may be hiding */
	struct picture pictures[BANKS];
};

void start_line(struct drawn_line *line, const struct specimen *specimen);
void apply_action(struct drawn_line *line, const struct action *action, long now);
/* When the driver's timer would run next, or LONG_MAX */
long next_timer(const struct drawn_line *line);
void run_timer(struct drawn_line *line, long now);

#endif
