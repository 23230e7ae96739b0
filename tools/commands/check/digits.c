// SPDX-License-Identifier: GPL-2.0

#include "digits.h"

enum kind kind_of(const struct digit *digit)
{
	if (digit->strokes == 7)
		return KIND_7;

	return digit->strokes == 14 ? KIND_14 : KIND_16;
}

bool is_whole(const struct digit *digit)
{
	return (wired_slots(digit) & SLOTS_7) == SLOTS_7;
}

const struct digit *digit_at(const struct glass *glass, int element)
{
	for (int i = 0; i < glass->num_digits; i++)
		if (slots_at(&glass->digits[i], element))
			return &glass->digits[i];

	return NULL;
}

const struct icon *icon_at(const struct glass *glass, int element)
{
	for (int i = 0; i < glass->num_icons; i++)
		if (glass->icons[i].element == element)
			return &glass->icons[i];

	return NULL;
}

void remove_icon(struct glass *glass, int element)
{
	const struct icon *icon = icon_at(glass, element);

	if (!icon)
		return;
	glass->num_icons--;
	glass->icons[icon - glass->icons] = glass->icons[glass->num_icons];
}

const struct digit *first_digit(const struct glass *glass, int line)
{
	for (int i = 0; i < glass->num_digits; i++)
		if (glass->digits[i].line == line)
			return &glass->digits[i];

	return NULL;
}

int count_digits(const struct glass *glass, int line)
{
	int count = 0;

	for (int i = 0; i < glass->num_digits; i++)
		if (glass->digits[i].line == line)
			count++;

	return count;
}

int last_line(const struct glass *glass)
{
	return glass->digits[glass->num_digits - 1].line;
}

int count_bits(int number)
{
	return number ? 32 - __builtin_clz(number) : 0;
}

void wire_slots(struct digit *digit, unsigned int slots, int element)
{
	for (int slot = 0; slot < NUM_SLOTS; slot++)
		if (slots & BIT(slot))
			digit->element[slot] = element;
}

void light_figure(bool *lit, const struct digit *digit, unsigned int slots)
{
	/* Go backwards, so that the first stroke decides for an element that has several. */
	for (int slot = DOT - 1; slot >= 0; slot--)
		if (digit->element[slot] != NO_ELEMENT)
			lit[digit->element[slot]] = slots & BIT(slot);
}
