// SPDX-License-Identifier: GPL-2.0
/*
 * The icons and bar steps are numbered from 1, and picture n turns on those whose
 * number has bit n set. Each is on in some picture, and no two are on in the same
 * pictures, so any that is dead or in another's place spoils one.
 *
 * The numbers are in Gray code. A bar then shows runs of two steps or more, which
 * are easier to check by eye than every other step.
 */

#include <stdlib.h>
#include <string.h>

#include "digits.h"
#include "glass/bar.h"
#include "icon-proof.h"

#define INDENT		"   "
#define WRAP_COLUMN	64

/* Bars come first, each with its steps in order, and then the plain icons by name. */
static int compare_icons(const void *left, const void *right)
{
	const struct icon *a = left, *b = right;

	return !a->step - !b->step ?: strcmp(a->name, b->name) ?: a->step - b->step ?:
	       a->element - b->element;
}

/* [level] steps 1-2 5-6, and a drawing below. Return the number of steps of the bar. */
static int print_bar(FILE *out, const struct glass *glass, const struct icon *steps,
		     const bool *lit)
{
	int count = count_steps(glass, steps, NULL);

	if (!count_steps(glass, steps, lit))
		return count;

	fprintf(out, INDENT " [%s] steps", steps->name);
	for (int first = 0, end; first < count; first = end + 1) {
		for (end = first; end < count && lit[steps[end].element]; end++)
			;
		if (end > first)
			fprintf(out, end > first + 1 ? " %d-%d" : " %d", first + 1, end);
	}
	fputs("\n" INDENT " ", out);
	for (int i = 0; i < count; i++)
		fputc(lit[steps[i].element] ? '#' : '.', out);
	fputc('\n', out);

	return count;
}

static void print_picture(FILE *out, const struct glass *glass, const struct icon *sorted,
			  const bool *lit)
{
	int i = 0, column = 0;

	while (i < glass->num_icons && sorted[i].step)
		i += print_bar(out, glass, &sorted[i], lit);

	for (; i < glass->num_icons; i++) {
		if (!lit[sorted[i].element])
			continue;
		if (column > WRAP_COLUMN) {
			fputc('\n', out);
			column = 0;
		}
		column += fprintf(out, "%s [%s]", column ? "" : INDENT, sorted[i].name);
	}
	fputs(column ? "\n\n" : "\n", out);
}

enum verdict prove_icons(struct interview *interview, const struct glass *glass)
{
	static const enum verdict verdicts[] = {
		[NO_CHOICE] = STOPPED, [YES] = GOOD, [NO] = WRONG_ICONS, [SKIP] = ICONS_UNPROVED,
	};
	const int count = glass->num_icons, pictures = count_bits(count);
	struct icon *sorted = allocate(sizeof(glass->icons));
	enum verdict verdict = GOOD;

	memcpy(sorted, glass->icons, count * sizeof(*sorted));
	qsort(sorted, count, sizeof(*sorted), compare_icons);

	for (int bit = 0; bit < pictures && verdict == GOOD; bit++) {
		light_only(interview, NO_ELEMENT);
		for (int n = 1; n <= count; n++)
			interview->lit[sorted[n - 1].element] = (n ^ n >> 1) & BIT(bit);

		fprintf(interview->out, "\nIcon picture %d of %d:\n\n", bit + 1, pictures);
		print_picture(interview->out, glass, sorted, interview->lit);
		fputs("Are all of these on, and nothing else? [y/n/skip] > ", interview->out);
		verdict = verdicts[ask_choice(interview, BIT(SKIP))];
	}
	free(sorted);

	return verdict;
}
