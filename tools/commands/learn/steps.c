// SPDX-License-Identifier: GPL-2.0
/*
 * Guess the rest of a bar from the steps that are known. The wiring of a bar
 * repeats with some period: each step is a fixed distance from the one before it,
 * or each group of steps from the group before it.
 */

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

#include "commands/check/digits.h"
#include "commands/check/icon-proof.h"
#include "glass/bar.h"
#include "learner.h"

/* A bar that zigzags, up one segment line and down the next, repeats after two lines. */
#define MAX_PERIOD	(2 * MAX_BACKPLANES)
/* For a shorter bar, a guess takes more answers than it saves. */
#define MIN_LENGTH	8

/* Steps are indexed by the numbers that the user typed. */
struct bar {
	const struct learner *learner;
	int first;			/* 0 or 1 */
	int highest;			/* of the known steps */
	int num_known;
	int length;			/* 0 until the user has given it */
	int failed_period;
	int known[MAX_ELEMENTS + 1];	/* the element of each step, or NO_ELEMENT */
	int guessed[MAX_ELEMENTS + 1];
};

/* The length of bar:level12 without its number */
static int stem_length(const char *name)
{
	int len = strlen(name);

	while (isdigit((unsigned char)name[len - 1]))
		len--;

	return len;
}

/* Return false if the numbers of the steps are too high to guess from. */
static bool collect_steps(struct bar *bar, const struct icon *named)
{
	const struct learner *learner = bar->learner;

	for (size_t i = 0; i < ARRAY_SIZE(bar->known); i++)
		bar->known[i] = NO_ELEMENT;

	for_each_icon(icon, &learner->glass) {
		const char *name = learner->table.entries[icon->element].name;
		const struct notes *notes = &learner->notes[icon->element];
		int number;

		if (!is_step_of(icon, named))
			continue;
		number = atoi(name + stem_length(name));
		if (number >= MAX_ELEMENTS)
			return false;
		bar->known[number] = icon->element;
		bar->num_known++;
		bar->highest = MAX(bar->highest, number);
		bar->length = MAX(bar->length, notes->bar_length);
		bar->failed_period = MAX(bar->failed_period, notes->failed_period);
	}
	bar->first = bar->known[0] == NO_ELEMENT;

	return true;
}

/* The place of the known @step among the elements that the drive mode has */
static int position_of(const struct bar *bar, int step)
{
	return segment_of(bar->known[step]) * bar->learner->table.backplanes +
	       backplane_of(bar->known[step]);
}

/* The element of @step if the bar repeats with @period, or NO_ELEMENT if too little is known */
static int predict_step(const struct bar *bar, int period, int step)
{
	const int backplanes = bar->learner->table.backplanes;
	int pair = 0, base = step % period, position;

	while (pair + period <= bar->highest &&
	       (bar->known[pair] == NO_ELEMENT || bar->known[pair + period] == NO_ELEMENT))
		pair++;
	while (base <= bar->highest && bar->known[base] == NO_ELEMENT)
		base += period;
	if (pair + period > bar->highest || base > bar->highest)
		return NO_ELEMENT;

	position = position_of(bar, base) + (step - base) / period *
		   (position_of(bar, pair + period) - position_of(bar, pair));

	return position < 0 ? NO_ELEMENT : element_at(position % backplanes, position / backplanes);
}

/* Fill in bar->guessed. Return false if that contradicts what is known. */
static bool try_period(struct bar *bar, int period, int length)
{
	bool used[MAX_ELEMENTS] = { false };

	for (int step = bar->first; step < bar->first + length; step++) {
		const int element = predict_step(bar, period, step);

		if (bar->known[step] != NO_ELEMENT ? element != bar->known[step] :
		    !is_open(bar->learner, element) || used[element])
			return false;
		bar->guessed[step] = element;
		used[element] = true;
	}

	return true;
}

/* The shortest period that fits a bar of @length, or 0 if that has been tried or none fits */
static int find_period(struct bar *bar, int length)
{
	for (int period = 1; period <= MAX_PERIOD; period++)
		if (try_period(bar, period, length))
			return period > bar->failed_period ? period : 0;

	return 0;
}

static int least_length(const struct bar *bar)
{
	return bar->highest + 1 - bar->first;
}

static enum answer_kind parse_length(const char *answer, void *data, struct error *why)
{
	struct bar *bar = data;
	/* With the shortest length that is possible, "skip" ends the guessing. */
	const long length = is_skip(answer) ? bar->num_known : parse_number(answer);

	if (!is_skip(answer) && (length < least_length(bar) || length > MAX_ELEMENTS)) {
		set_error(why, "type a number from %d up, or skip", least_length(bar));
		return NOT_TAKEN;
	}
	bar->length = length;

	return TAKEN;
}

static bool ask_length(struct interview *interview, struct bar *bar, const char *name)
{
	memset(interview->lit, true, sizeof(interview->lit));
	fprintf(interview->out, "\nEverything is on. How many steps does [%s] have? > ", name);

	return ask_until_taken(interview, parse_length, bar);
}

static enum verdict prove_guess(struct interview *interview, const struct bar *bar,
				const struct icon *named)
{
	struct glass *glass = allocate(sizeof(*glass));
	enum verdict verdict;

	glass->num_icons = bar->length;
	for (int i = 0; i < bar->length; i++) {
		glass->icons[i] = *named;
		glass->icons[i].step = i + 1;
		glass->icons[i].element = bar->guessed[bar->first + i];
	}
	fputs("\nThe rest of the bar may be wired like the steps so far. The pictures count\n"
	      "its steps from 1.\n", interview->out);
	verdict = prove_icons(interview, glass);
	free(glass);

	return verdict;
}

static void record_steps(struct learner *learner, const struct bar *bar, const char *typed)
{
	char name[NAME_SIZE];

	for (int step = bar->first; step < bar->first + bar->length; step++) {
		snprintf(name, sizeof(name), "%.*s%d", stem_length(typed), typed, step);
		if (bar->known[step] == NO_ELEMENT)
			set_name(learner, bar->guessed[step], name);
	}
	update_glass(learner);
}

bool guess_bar(struct learner *learner, int element)
{
	const struct icon *named = icon_at(&learner->glass, element);
	struct notes *notes = &learner->notes[element];
	struct bar bar = { .learner = learner };
	enum verdict verdict;
	int period;

	if (!collect_steps(&bar, named))
		return true;
	if (!bar.length && find_period(&bar, MAX(least_length(&bar), MIN_LENGTH)) &&
	    !ask_length(learner->interview, &bar, named->name))
		return false;
	notes->bar_length = bar.length;

	/* The pictures must be fewer than the answers that they save. */
	if (bar.length - bar.num_known <= count_bits(bar.length) || bar.length < least_length(&bar))
		return true;
	period = find_period(&bar, bar.length);
	if (!period)
		return true;

	verdict = prove_guess(learner->interview, &bar, named);
	if (verdict == GOOD)
		record_steps(learner, &bar, learner->table.entries[element].name);
	else
		notes->failed_period = period;

	return verdict != STOPPED;
}
