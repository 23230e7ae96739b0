// SPDX-License-Identifier: GPL-2.0

#include "scroll.h"

static int find_frame(const char *seen, const char * const *frames)
{
	for (int i = 0; frames[i]; i++)
		if (!strcmp(seen, frames[i]))
			return i;

	fail("\"%s\" is not a frame of the scrolling text", seen);
}

/* Wait for the next whole frame. A frame may take several transfers, so look between frames. */
static const char *next_picture(const struct display *d, const char *(*look)(void),
				const char *before)
{
	const char *seen;

	await(strcmp(look(), before));
	for (;;) {
		unsigned int transfers = sim_read(d->bus).count.transfers;

		/* This waits for the driver's lock, and so for the end of a frame. */
		get(d, "status");
		seen = strdup(look());
		get(d, "status");
		if (sim_read(d->bus).count.transfers == transfers)
			return seen;
	}
}

void watch_scroll(const struct display *d, const char *(*look)(void), const char * const *frames)
{
	const char *seen = strdup(look());
	int length = 0, at = -1, steps_seen = 0;

	while (frames[length])
		length++;

	/* A busy machine may miss a step. Scroll ever more slowly until each step has been seen. */
	for (int round = 0; steps_seen != (1 << length) - 1; round++) {
		int next;

		check(round < 200);
		check_eq(put(d, "scroll_step_ms", format("%d", 30 + 2 * round)), 0);
		seen = next_picture(d, look, seen);
		next = find_frame(seen, frames);
		if (at >= 0 && next == (at + 1) % length)
			steps_seen |= 1 << at;
		at = next;
	}
}
