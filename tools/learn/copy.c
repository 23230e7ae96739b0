// SPDX-License-Identifier: GPL-2.0
/* Guess that a new digit is wired like one that is known. */

#include "check/digits.h"
#include "lesson.h"

/* Complete lesson->copy with the strokes of @model, moved so that they meet at @element. */
static bool try_copy(struct lesson *lesson, const struct digit *digit, const struct digit *model,
		     int element)
{
	unsigned int all = model->strokes == 7 ? SLOTS_7 : SLOTS_16;
	unsigned int named = slots_at(digit, element) & all, missing = all & ~wired_slots(digit);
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

/* If the element just named begins a digit that fits a known one, prepare the proposal. */
bool find_copy(struct lesson *lesson, const struct step *step)
{
	const struct digit *digits = lesson->glass.digits, *end = digits + lesson->glass.num_digits;

	for (const struct digit *digit = digits; digit < end; digit++) {
		if (!slots_at(digit, step->named) || slots_at(digit, step->declined))
			continue;

		/* The nearest is the likeliest. */
		for (int distance = 1; distance < end - digits; distance++)
			if ((digit - digits >= distance &&
			     try_copy(lesson, digit, digit - distance, step->named)) ||
			    (end - digit > distance &&
			     try_copy(lesson, digit, digit + distance, step->named)))
				return true;
	}

	return false;
}
