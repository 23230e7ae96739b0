/* SPDX-License-Identifier: GPL-2.0 */
/* A program that writes a reading again and again, as meters do. It uses random(). */
#ifndef WRITER_H
#define WRITER_H

#include "../readings/reader.h"

#define BANKS		2
#define BAR_STEPS	20

enum { ICON_MILLI, ICON_VOLT, ICON_BAR, NUM_ICONS };

/* What a writer may use besides messages in bank 0, scroll_step_ms and timeout_ms */
enum feature {
	USES_BANKS	= 1 << 0,
	USES_LIFETIMES	= 1 << 1,
	USES_ICONS	= 1 << 2,
	USES_NOTICES	= 1 << 3,
	USES_SUSPEND	= 1 << 4,
};

enum action_type { WRITE_READING, WRITE_NOTICE, END_NOTICE, SET_STEP, SET_TIMEOUT, SUSPEND };

struct action {
	int wait_ms;		/* before the action */
	enum action_type type;
	int ms;			/* the step, the timeout, or the setting ms= (0 for none) */
	int bank;
	char text[TEXT_SIZE];
	int steps[NUM_ICONS];	/* 0 for an icon that the write does not name */
	bool blinks[NUM_ICONS];
};

struct writer {
	unsigned int features;
	int longest_ms, period_ms;
	char flags[4];		/* of printf, with its width and precision */
	int width, decimals;
	const char *unit;
	double value, drift;
	bool never_repeats;
	int step_ms, timeout_ms, lifetime_ms;
	int bank;
};

/*
 * The writer's readings are near the largest that fits in @digits, its times are at most
 * @longest_ms, and it uses some of @features.
 */
struct writer random_writer(int digits, int longest_ms, unsigned int features);
struct action next_action(struct writer *writer);
/* Where a user would write @action, and what. The value lasts until the next call. */
const char *action_attribute(const struct action *action);
const char *action_value(const struct action *action, const char * const icon_names[NUM_ICONS]);

#endif
