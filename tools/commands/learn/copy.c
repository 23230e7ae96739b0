// SPDX-License-Identifier: GPL-2.0
/*
 * Guess that a digit is wired like a known one, some segment lines further on.
 *
 * One picture confirms each guess: the digit shows a 4 and its dot, and nothing
 * else is on. The final proof then tells apart the strokes within each digit, and
 * the strokes that no 4 has shown, before any overlay is printed.
 */

#include "commands/check/digits.h"
#include "learner.h"

/* Guessing from the spacing stops when it has wasted this many answers. */
#define MAX_SPACING_MISSES	2

/* A 4 changes if it is mirrored or turned. Wide digits add some inner strokes. */
#define WIDE_4	(BIT(B) | BIT(C) | BIT(F) | BIT(G1) | BIT(H) | BIT(L))

static const unsigned int figures[NUM_KINDS] = {
	[KIND_7] = BIT(B) | BIT(C) | BIT(F) | SLOTS_G,
	[KIND_14] = WIDE_4,
	[KIND_16] = WIDE_4 | BIT(A1) | BIT(D1),
};

struct copy {
	struct digit model;
	int shift;		/* from the model's elements to those of @digit */
	struct digit digit;
};

void light_four(bool *lit, const struct digit *digit)
{
	light_figure(lit, digit, figures[kind_of(digit)]);
}

/* Wire what copy->digit lacks as in the model. Return false if an element is not free. */
static bool fill_copy(const struct learner *learner, struct copy *copy)
{
	const struct digit *model = &copy->model;
	const unsigned int all = model->strokes == 7 ? SLOTS_7 : SLOTS_16;
	const unsigned int missing = all & ~wired_slots(&copy->digit);
	const int dot = model->element[DOT];
	struct digit *digit = &copy->digit;

	/* The picture must turn on a guessed stroke, or it would confirm nothing. */
	if (!(missing & figures[kind_of(model)]) || all & ~wired_slots(model) ||
	    copy->shift % MAX_BACKPLANES)
		return false;

	digit->strokes = model->strokes;
	for (int slot = 0; slot < DOT; slot++) {
		if (!(missing & BIT(slot)))
			continue;
		digit->element[slot] = model->element[slot] + copy->shift;
		if (!is_open(learner, digit->element[slot]))
			return false;
	}
	if (digit->element[DOT] == NO_ELEMENT && slots_at(model, dot) == BIT(DOT) &&
	    is_open(learner, dot + copy->shift))
		digit->element[DOT] = dot + copy->shift;

	return true;
}

/* Copy the digit no. @index so that it meets @digit at @element. */
static bool try_model(const struct learner *learner, struct copy *copy, int index,
		      const struct digit *digit, int element)
{
	const int slot = __builtin_ctz(slots_at(digit, element));

	if (index < 0 || index >= learner->glass.num_digits || slot >= DOT)
		return false;

	copy->model = learner->glass.digits[index];
	copy->shift = element - copy->model.element[slot];
	copy->digit = *digit;

	return copy->model.element[slot] != NO_ELEMENT && fill_copy(learner, copy);
}

/* Try the nearest digits first, as they are the most likely to be wired alike. */
static bool find_copy(const struct learner *learner, struct copy *copy, int element)
{
	const struct digit *digit = digit_at(&learner->glass, element);
	const int index = digit - learner->glass.digits;

	for (int slot = 0; slot < DOT; slot++)
		if (is_first_slot(digit, slot) && learner->notes[digit->element[slot]].guess_failed)
			return false;

	for (int distance = 1; distance < learner->glass.num_digits; distance++)
		if (try_model(learner, copy, index - distance, digit, element) ||
		    try_model(learner, copy, index + distance, digit, element))
			return true;

	return false;
}

static void record_digit(struct learner *learner, const struct digit *digit)
{
	char name[NAME_SIZE];

	for (int slot = 0; slot < NUM_SLOTS; slot++) {
		const int element = digit->element[slot];

		if (!is_open(learner, element))
			continue;
		name_slots(name, digit, slots_at(digit, element));
		set_name(learner, element, name);
		learner->notes[element].guessed = true;
	}
	update_glass(learner);
}

/* Show @digit, and enter it in the table if the user confirms it. Return YES, NO or NO_CHOICE. */
static enum choice confirm_digit(struct learner *learner, struct digit digit)
{
	struct interview *interview = learner->interview;
	const bool with_dot = is_open(learner, digit.element[DOT]);
	enum choice choice;

	light_only(interview, NO_ELEMENT);
	light_four(interview->lit, &digit);
	if (with_dot)
		interview->lit[digit.element[DOT]] = true;

	fprintf(interview->out,
		"\nIf digit %d of line %d is wired like an earlier one, it shows:\n",
		digit.number, digit.line + 1);
	draw_digits(interview->out, &digit, 1, interview->lit);
	fprintf(interview->out,
		"Does it show that, with nothing else on?\ny: yes   n: no%s > ",
		with_dot ? "   d: only the dot is wrong" : "");

	choice = ask_choice(interview, BIT(SKIP) | (with_dot ? BIT(ONLY_MARKS) : 0));
	if (choice == ONLY_MARKS)
		digit.element[DOT] = NO_ELEMENT;
	else if (choice != YES)
		return choice ? NO : NO_CHOICE;
	record_digit(learner, &digit);

	return YES;
}

/* @copy is right and is next to its model. Guess that the line goes on at that spacing. */
static bool extend_line(struct learner *learner, struct copy *copy)
{
	const int step = copy->digit.number - copy->model.number, spacing = copy->shift;
	enum choice choice = YES;

	if (copy->digit.line != copy->model.line || (step != 1 && step != -1))
		return true;

	while (choice == YES && learner->spacing_misses < MAX_SPACING_MISSES) {
		struct digit *digit = &copy->digit;

		digit->number += step;
		copy->shift += spacing;
		wire_slots(digit, BIT(NUM_SLOTS) - 1, NO_ELEMENT);
		if (digit->number < 1 || digit->number > LAST_DIGIT ||
		    find_digit(&learner->glass, digit->line, digit->number) ||
		    !fill_copy(learner, copy))
			break;

		choice = confirm_digit(learner, *digit);
		learner->spacing_misses += choice == YES ? -1 : 1;
	}

	return choice != NO_CHOICE;
}

bool guess_digits(struct learner *learner, int element)
{
	enum choice choice;
	struct copy copy;

	if (learner->no_copies || !find_copy(learner, &copy, element))
		return true;

	choice = confirm_digit(learner, copy.digit);
	if (choice == YES)
		return extend_line(learner, &copy);
	learner->notes[element].guess_failed = true;

	return choice != NO_CHOICE;
}
