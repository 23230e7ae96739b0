// SPDX-License-Identifier: GPL-2.0

#include <stdlib.h>

#include "glass.h"

unsigned int stroke_slots(int strokes, int index)
{
	static const unsigned int seven[] = {
		SLOTS_A, BIT(B), BIT(C), SLOTS_D, BIT(E), BIT(F), SLOTS_G
	};

	if (strokes == 16)
		return BIT(index);

	return strokes == 7 || index < 6 ? seven[index] : BIT(index + 2);
}

unsigned int wired_slots(const struct digit *digit)
{
	unsigned int wired = 0;

	for (int slot = 0; slot < NUM_SLOTS; slot++)
		if (digit->element[slot] != NO_ELEMENT)
			wired |= BIT(slot);

	return wired;
}

unsigned int slots_at(const struct digit *digit, int element)
{
	unsigned int slots = 0;

	for (int slot = 0; slot < NUM_SLOTS; slot++)
		if (element != NO_ELEMENT && digit->element[slot] == element)
			slots |= BIT(slot);

	return slots;
}

bool is_first_slot(const struct digit *digit, int slot)
{
	for (int earlier = 0; earlier < slot; earlier++)
		if (digit->element[earlier] == digit->element[slot])
			return false;

	return digit->element[slot] != NO_ELEMENT;
}

int count_elements(const struct digit *digit, unsigned int slots)
{
	int count = 0;

	for (int slot = 0; slot < NUM_SLOTS; slot++)
		if (slots & BIT(slot) && is_first_slot(digit, slot))
			count++;

	return count;
}

bool is_dot_in_colon(const struct digit *digit)
{
	return digit->element[COLON2] != NO_ELEMENT &&
	       slots_at(digit, digit->element[DOT]) & SLOTS_COLON;
}

int end_of_line(const struct glass *glass, int first)
{
	int end = first;

	while (end < glass->num_digits && glass->digits[end].line == glass->digits[first].line)
		end++;

	return end;
}

struct digit *find_digit(struct glass *glass, int line, int number)
{
	for_each_digit(digit, glass)
		if (digit->line == line && digit->number == number)
			return digit;

	return NULL;
}

struct digit *add_digit(struct glass *glass, int line, int number)
{
	struct digit *digit = &glass->digits[glass->num_digits++];

	*digit = (struct digit) { .line = line, .number = number, .strokes = 7 };
	for (int slot = 0; slot < NUM_SLOTS; slot++)
		digit->element[slot] = NO_ELEMENT;

	return digit;
}

static int compare_digits(const void *left, const void *right)
{
	const struct digit *a = left, *b = right;

	if (a->line != b->line)
		return a->line - b->line;

	return a->number - b->number;
}

static int compare_icons(const void *left, const void *right)
{
	const struct icon *a = left, *b = right;

	return a->element - b->element;
}

void sort_glass(struct glass *glass)
{
	qsort(glass->digits, glass->num_digits, sizeof(*glass->digits), compare_digits);
	qsort(glass->icons, glass->num_icons, sizeof(*glass->icons), compare_icons);
}
