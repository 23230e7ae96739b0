/* SPDX-License-Identifier: GPL-2.0 */
/* A program that writes a reading again and again, as meters do. It draws on random(). */
#ifndef WRITER_H
#define WRITER_H

#include "../readings/reader.h"

struct writer {
	int longest_ms, period_ms;
	char flags[4];		/* of printf, with its width and precision */
	int width, decimals;
	double value, drift;
	int step_ms, timeout_ms;
};

enum deed { WRITES_MESSAGE, WRITES_STEP, WRITES_TIMEOUT };

/* What it does next, after @wait_ms. A new step or timeout is in the writer. */
struct action {
	int wait_ms;
	enum deed deed;
	char text[TEXT_SIZE];
};

/* Its readings lie around the limit of so many digits, and its times within @longest_ms. */
struct writer random_writer(int digits, int longest_ms);
struct action next_action(struct writer *writer);

#endif
