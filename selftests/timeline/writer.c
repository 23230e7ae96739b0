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

struct writer random_writer(int digits, int longest_ms, unsigned int features)
{
	static const char * const flags[] = { "", "", "+", " ", "0", "-", "#", "+0" };
	/* On seven segments, none of these letters looks like a numeral. */
	static const char * const units[] = { "k", "M", "mA", " mV", "uF", " nF", "V", " A" };
	static const double drifts[] = { 0, 0, 0.1, 1, 1, 7 };
	struct writer writer = {
		/* Each feature, for three writers in four */
		.features = features & (random() | random()),
		.longest_ms = longest_ms,
		.value = 1 + random() % 2,
	};

	writer.period_ms = random_ms(&writer, 50);
	writer.step_ms = random_step(&writer);
	writer.timeout_ms = random() % 2 ? random_timeout(&writer) : 0;
	if (writer.features & USES_LIFETIMES)
		writer.lifetime_ms = random_ms(&writer, 100);

	strcpy(writer.flags, pick(flags));
	writer.width = random() % 2 ? random() % (digits + 4) : 0;
	writer.decimals = random() % 2 ? random() % 4 : 0;
	/* With these flags, blanks or a dot could come between the numerals and the prefix. */
	writer.unit = random() % 3 || strpbrk(writer.flags, "-#") ? "" : pick(units);

	/* Near 999, 1999 or the like, and moving either way */
	for (int zeros = digits - random() % 4; zeros > 0; zeros--)
		writer.value *= 10;
	writer.drift = pick(drifts);
	writer.never_repeats = random() % 2;
	writer.value += writer.drift * (random() % 9 - 4);
	if (random() % 3 == 0)
		writer.value = -writer.value;

	return writer;
}

static void add_text(struct writer *writer, struct action *action)
{
	static const char * const words[] = { "", "Err", "door", "no Ptr Err" };
	char format[16];

	if (random() % 16 == 0) {
		strcpy(action->text, pick(words));
		return;
	}

	writer->value += writer->drift * (writer->never_repeats ? 1 : random() % 3 - 1);
	sprintf(format, "%%%s*.*f%%s", writer->flags);
	sprintf(action->text, format, writer->width, writer->decimals, writer->value, writer->unit);
}

static void add_icons(struct action *action)
{
	for (int icon = 0; icon < NUM_ICONS; icon++) {
		action->steps[icon] = random() % (icon == ICON_BAR ? BAR_STEPS + 1 : 2);
		action->blinks[icon] = action->steps[icon] && random() % 3 == 0;
	}
}

static bool sometimes(const struct writer *writer, enum feature feature, int one_in)
{
	return writer->features & feature && random() % one_in == 0;
}

struct action next_action(struct writer *writer)
{
	struct action action = { .wait_ms = writer->period_ms, .ms = writer->lifetime_ms };

	switch (random() % 24) {
	case 0:
		writer->step_ms = random_step(writer);
		return (struct action) { action.wait_ms, SET_STEP, writer->step_ms };
	case 1:
		/* The same step again */
		return (struct action) { action.wait_ms, SET_STEP, writer->step_ms };
	case 2:
		writer->timeout_ms = random_timeout(writer);
		return (struct action) { action.wait_ms, SET_TIMEOUT, writer->timeout_ms };
	case 3:
		/* A pause */
		action.wait_ms += random_ms(writer, 100);
		break;
	case 4:
		action.ms = 0;
	}

	if (sometimes(writer, USES_SUSPEND, 24))
		return (struct action) { action.wait_ms, SUSPEND };
	if (sometimes(writer, USES_NOTICES, 24))
		return (struct action) { action.wait_ms, END_NOTICE };
	if (sometimes(writer, USES_NOTICES, 4)) {
		action.type = WRITE_NOTICE;
		action.ms = random_ms(writer, 100);
	}
	if (sometimes(writer, USES_BANKS, 4))
		writer->bank = !writer->bank;

	action.bank = writer->bank;
	add_text(writer, &action);
	if (writer->features & USES_ICONS && random() % 8)
		add_icons(&action);

	return action;
}

const char *action_attribute(const struct action *action)
{
	static const char * const attributes[] = {
		[WRITE_READING] = "reading", [WRITE_NOTICE] = "notice", [END_NOTICE] = "notice",
		[SET_STEP] = "scroll_step_ms", [SET_TIMEOUT] = "timeout_ms", [SUSPEND] = "suspend",
	};

	return attributes[action->type];
}

const char *action_value(const struct action *action, const char * const icon_names[NUM_ICONS])
{
	static char value[256];
	char *end = value;

	if (action->type == END_NOTICE || action->type == SUSPEND)
		return "\n";
	if (action->type == SET_STEP || action->type == SET_TIMEOUT) {
		sprintf(value, "%d\n", action->ms);
		return value;
	}

	for (int icon = 0; icon < NUM_ICONS; icon++)
		if (action->steps[icon])
			end += sprintf(end, "%s=%s:%d ", action->blinks[icon] ? "blink" : "icon",
				       icon_names[icon], action->steps[icon]);
	if (action->ms)
		end += sprintf(end, "ms=%d ", action->ms);
	sprintf(end, "text=%s\n", action->text);

	return value;
}
