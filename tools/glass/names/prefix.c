// SPDX-License-Identifier: GPL-2.0
/* Tables that put letters before each digit's number: D1-a, A1A, DIG1_A */

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "names.h"

#define MAX_PREFIXES	8

static int compare_prefixes(const void *left, const void *right)
{
	const struct name * const *a = left, * const *b = right;

	return strcasecmp((*a)->spelling.prefix, (*b)->spelling.prefix);
}

/*
 * Collect one name of a stroke E for each prefix, sorted by prefix. E is the sample because few
 * icons look like it.
 */
static int find_prefixes(const struct name **samples, const struct names *names)
{
	int count = 0;

	for_each_name(name, names) {
		if (count == MAX_PREFIXES || name->spelling.style != PREFIXED ||
		    lone_letter(name, AS_WHOLE) != LETTER('E') ||
		    bsearch(&name, samples, count, sizeof(*samples), compare_prefixes))
			continue;
		samples[count++] = name;
		qsort(samples, count, sizeof(*samples), compare_prefixes);
	}

	return count;
}

/* Add the digits of @more to @all. Return whether @more has any. */
static bool add_digits(struct digit_sets *all, const struct digit_sets *more, bool *clash)
{
	bool any = false;

	for (size_t i = 0; i < ARRAY_SIZE(all->of); i++) {
		if (!could_be_digit(more->of[i]))
			continue;
		*clash |= could_be_digit(all->of[i]);
		all->of[i] = more->of[i];
		any = true;
	}

	return any;
}

/* Strip @prefix, so that D1-p gets the warning of 1-p. D1 and DC are icons, and keep it. */
static const char *without_prefix(const char *text, const char *prefix)
{
	const char *rest;

	if (!has_prefix(text, prefix))
		return text;

	rest = text + strlen(prefix);
	if (isalpha((unsigned char)rest[-1]) && isalpha((unsigned char)*rest))
		return text;

	return rest[strspn(rest, NUMERALS)] ? rest : text;
}

static void accept_prefix(struct names *names, const char *prefix)
{
	for_each_name(name, names) {
		name->text = without_prefix(name->text, prefix);
		if (name->spelling.style != PREFIXED || !is_word(name->spelling.prefix, prefix))
			continue;
		name->spelling.style = NUMBER_FIRST;
		for (int way = 0; way < NUM_WAYS && !name->spelling.by_sign; way++)
			name->slots[way] = kernel_slots(&name->spelling, way);
	}
}

bool accept_prefixes(struct names *names)
{
	const struct name *samples[MAX_PREFIXES], *last = NULL;
	int count = find_prefixes(samples, names);
	enum style style = find_usual_style(names);
	int line = style == NUM_STYLES ? 1 : 2;
	struct proposal as_lines = { 0 };
	struct digit_sets all, prefixed;
	bool clash = false;

	collect_letters(&all, names, style, NULL);
	for (int i = 0; i < count; i++) {
		const char *prefix = samples[i]->spelling.prefix;
		char rule[NAME_SIZE];

		collect_letters(&prefixed, names, PREFIXED, prefix);
		if (!add_digits(&all, &prefixed, &clash))
			continue;
		accept_prefix(names, prefix);
		last = samples[i];
		sprintf(rule, "%s#*=L%d.#*", prefix, line++);
		propose_rule(&as_lines, rule);
	}
	names->style = find_usual_style(names);
	if (!clash)
		return true;

	/* A1A and B1A are most likely two lines, but the table does not say which. */
	note_error(names->error, &last->cell, "two digits have the same number but different "
		   "prefixes. If the prefixes are the lines, from the top, ");

	return append_proposal(names->error, "give ", &as_lines);
}
