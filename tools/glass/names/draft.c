// SPDX-License-Identifier: GPL-2.0

#include <string.h>

#include "draft.h"

/* With --lines, the table numbers all its digits as one line. */
static int line_in_table(const struct naming *naming, const struct digit *digit)
{
	return naming->line_lengths[0] ? 0 : digit->line;
}

void name_in_table(char name[NAME_SIZE], const struct naming *naming,
		   const struct digit *digit, unsigned int slots)
{
	struct digit named = *digit;

	named.line = line_in_table(naming, digit);
	name_slots(name, &named, slots);
}

struct digit *digit_numbered(struct glass *draft, const struct naming *naming, int line, int number)
{
	for_each_digit(digit, draft)
		if (digit->number == number && line_in_table(naming, digit) == line)
			return digit;

	return NULL;
}

struct digit *digit_beside(struct glass *draft, struct digit *digit, int steps)
{
	int index = digit - draft->digits + steps;

	return index >= 0 && index < draft->num_digits &&
	       digit[steps].line == digit->line ? digit + steps : NULL;
}

struct digit *digit_at_end(struct glass *draft, struct digit *digit, int step)
{
	while (digit_beside(draft, digit, step))
		digit += step;

	return digit;
}

struct digit *first_after_minus(struct glass *draft, struct digit *digit)
{
	struct digit *first = digit_at_end(draft, digit, -1);

	return is_lone_minus(first) && digit_beside(draft, first, 1) ? first + 1 : first;
}

struct digit *digit_listed_before(struct glass *draft, int element)
{
	int end = element_at(0, segment_of(element) + 1), best = NO_ELEMENT;
	struct digit *found = draft->digits;

	for_each_digit(digit, draft) {
		for (int slot = 0; slot < DOT; slot++) {
			int stroke = digit->element[slot];

			if (stroke > best && stroke < end) {
				best = stroke;
				found = digit;
			}
		}
	}

	return found;
}

bool shares_line(const struct digit *digit, enum slot upper, enum slot lower, int element)
{
	return digit->element[upper] != NO_ELEMENT && digit->element[lower] != NO_ELEMENT &&
	       segment_of(digit->element[upper]) == segment_of(element) &&
	       segment_of(digit->element[lower]) == segment_of(element);
}

struct digit *digit_sharing_line(struct glass *draft, int element, enum slot upper, enum slot lower)
{
	for_each_digit(digit, draft)
		if (shares_line(digit, upper, lower, element))
			return digit;

	return NULL;
}

struct digit *place_before(struct glass *draft, const struct naming *naming,
			   struct digit *digit, int element, unsigned int slots)
{
	int number = digit->number + (naming->right_to_left ? 1 : -1);

	/* A half digit and a minus share one digit. Before a whole digit, insert a new one. */
	if (digit->element[E] != NO_ELEMENT && (slots == SLOTS_G || !is_half_digit(digit))) {
		struct digit added;

		if (number < FIRST_DIGIT || number > LAST_DIGIT ||
		    digit_numbered(draft, naming, line_in_table(naming, digit), number))
			return NULL;
		added = *add_digit(draft, digit->line, number);
		memmove(digit + 1, digit,
			(draft->digits + draft->num_digits - 1 - digit) * sizeof(*digit));
		*digit = added;
	}
	if (wired_slots(digit) & slots)
		return NULL;

	for (int slot = 0; slot < DOT; slot++)
		if (slots & BIT(slot))
			digit->element[slot] = element;

	return digit;
}
