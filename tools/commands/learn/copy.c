// SPDX-License-Identifier: GPL-2.0
/* Guess that a new digit is wired like one that is known. */

#include "commands/check/digits.h"
#include "lesson.h"

/* Fill lesson->copy with the strokes of @model, moved to meet at @element. */
static bool try_copy(struct lesson *lesson, const struct digit *digit,
		     const struct digit *model, int element)
{
	unsigned int all = model->strokes == 7 ? SLOTS_7 : SLOTS_16;
	unsigned int named = slots_at(digit, element) & all;
	unsigned int missing = all & ~wired_slots(digit);
	int shift;

	if (!named || !missing || all & ~wired_slots(model))
		return false;
	shift = element - model->element[__builtin_ctz(named)];
	if (shift % MAX_BACKPLANES)
		return false;

	lesson->copy = *digit;
	lesson->copy.strokes = model->strokes;
	for (int slot = 0; slot < DOT; slot++) {
		if (!(missing & BIT(slot)))
			continue;
		lesson->copy.element[slot] = model->element[slot] + shift;
		if (!is_open(lesson, lesson->copy.element[slot]))
			return false;
	}

	return true;
}

/* Try the digits on either side of no. @index; the nearest is the likeliest. */
static bool try_neighbours(struct lesson *lesson, int index, int element)
{
	const struct digit *digit = &lesson->glass.digits[index];
	int count = lesson->glass.num_digits;

	for (int distance = 1; distance < count; distance++) {
		if (index - distance >= 0 &&
		    try_copy(lesson, digit, digit - distance, element))
			return true;
		if (index + distance < count &&
		    try_copy(lesson, digit, digit + distance, element))
			return true;
	}

	return false;
}

bool find_copy(struct lesson *lesson, const struct step *step)
{
	const struct digit *digit = digit_at(&lesson->glass, step->named);

	if (!digit || slots_at(digit, step->declined))
		return false;

	return try_neighbours(lesson, digit - lesson->glass.digits,
			      step->named);
}
