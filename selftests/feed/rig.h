/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Run follow's feed on real files and pipes, but on a simulated clock, so that no
 * result depends on the machine's speed. Link with --wrap for clock_gettime and usleep.
 */
#ifndef RIG_H
#define RIG_H

#include <err.h>
#include <stdlib.h>

#include "commands/readings/feed.h"

#define DASHES		"dashes"

#define expect(condition, ...) do {			\
	if (!(condition))				\
		errx(EXIT_FAILURE, __VA_ARGS__);	\
} while (0)

extern struct feed feed;
/* If set, it is called after each simulated millisecond. */
extern void (*each_ms)(void);

/* Start the feed. @after may be NULL, and @timeout_ms 0. */
void follow(const char *path, const char *after, long timeout_ms);
/* Call read_feed() once. Return the number that follow would now show, or DASHES. */
const char *look(void);
/* The number of the last look that had one */
const struct decimal *last_number(void);
/* Let time pass, and look whenever follow would wake up. */
const char *run_for(long ms);
/* Let time pass with no looks, as when follow is stopped. */
void stop_for(long ms);
/* The simulated time of day */
struct timespec time_of_day(void);

#endif
