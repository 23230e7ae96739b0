// SPDX-License-Identifier: GPL-2.0

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "writer.h"

#define pick(array)	((array)[random() % (sizeof(array) / sizeof(*(array)))])

/* From @least to the longest time, with short times as likely as long ones */
static int random_ms(const struct writer *writer, int least)
{
	int ms = least;

	while (2 * ms <= writer->longest_ms && random() % 4)
		ms *= 2;
	ms += random() % ms;

	return ms < writer->longest_ms ? ms : writer->longest_ms;
}

static int random_step(const struct writer *writer)
{
	return random() % 5 ? random_ms(writer, 20) : 0;
}

static int random_timeout(const struct writer *writer)
{
	return random() % 3 ? random_ms(writer, 100) : 0;
}

struct writer random_writer(int digits, int longest_ms)
{
	static const char * const flags[] = { "", "", "+", " ", "0", "-", "#", "+0" };
	static const double drifts[] = { 0, 0, 0.1, 1, 1, 7 };
	struct writer writer = { .longest_ms = longest_ms, .value = 1 + random() % 2 };

	writer.period_ms = random_ms(&writer, 50);
	writer.step_ms = random_step(&writer);
	writer.timeout_ms = random_timeout(&writer);

	strcpy(writer.flags, pick(flags));
	writer.width = random() % 2 ? random() % (digits + 4) : 0;
	writer.decimals = random() % 2 ? random() % 4 : 0;

	/* Near 999, 1999 or the like, and moving either way */
	for (int zeros = digits - random() % 3; zeros > 0; zeros--)
		writer.value *= 10;
	writer.drift = pick(drifts);
	writer.value += writer.drift * (random() % 9 - 4);
	if (random() % 3 == 0)
		writer.value = -writer.value;

	return writer;
}

struct action next_action(struct writer *writer)
{
	struct action action = { .wait_ms = writer->period_ms };
	char format[16];

	switch (random() % 24) {
	case 0:
		writer->step_ms = random_step(writer);
		action.deed = WRITES_STEP;
		return action;
	case 1:
		/* The same step again */
		action.deed = WRITES_STEP;
		return action;
	case 2:
		writer->timeout_ms = random_timeout(writer);
		action.deed = WRITES_TIMEOUT;
		return action;
	case 3:
		/* A pause */
		action.wait_ms += random_ms(writer, 100);
	}

	/* One reading in three is the one before. */
	writer->value += writer->drift * (random() % 3 - 1);
	sprintf(format, "%%%s*.*f", writer->flags);
	sprintf(action.text, format, writer->width, writer->decimals, writer->value);

	return action;
}
