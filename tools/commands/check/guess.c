// SPDX-License-Identifier: GPL-2.0
/* List the ways in which a table may be wrong, and correct it for one. */

#include <string.h>

#include "guess.h"

static bool fits_chips(const struct table *table, int first_line, int segments)
{
	for (int element = 0; element < MAX_ELEMENTS; element++) {
		const char *name = table->entries[element].name;
		int segment = segment_of(element) - first_line;

		if (*name && strcmp(name, UNUSED) &&
		    (segment < 0 || segment >= segments))
			return false;
	}

	return true;
}

static void add_guess(struct guesses *guesses, struct guess guess)
{
	guesses->items = resize(guesses->items, guesses->count + 1,
				sizeof(guess));
	guesses->items[guesses->count++] = guess;
}

/* @guesses has every order of the backplanes below @last. Add the orders that move @last. */
static void add_orders(struct guesses *guesses, int last)
{
	int count = guesses->count;

	for (int other = 0; other < last; other++) {
		for (int i = 0; i < count; i++) {
			struct guess guess = guesses->items[i];

			guess.backplanes[last] = guess.backplanes[other];
			guess.backplanes[other] = last;
			add_guess(guesses, guess);
		}
	}
}

static void add_direction(struct guesses *guesses, int line)
{
	int count = guesses->count;

	for (int i = 0; i < count; i++) {
		struct guess guess = guesses->items[i];

		guess.from_right[line] = true;
		add_guess(guesses, guess);
	}
}

static void add_line_order(struct guesses *guesses)
{
	int count = guesses->count;

	for (int i = 0; i < count; i++) {
		struct guess guess = guesses->items[i];

		guess.from_bottom = true;
		add_guess(guesses, guess);
	}
}

struct guesses list_guesses(const struct panel *panel, int segments)
{
	struct guesses guesses = { 0 };

	for (int first_line = 0; first_line <= 1; first_line++)
		if (fits_chips(&panel->table, first_line, segments))
			add_guess(&guesses, (struct guess) {
				.first_line = first_line,
				.backplanes = { 0, 1, 2, 3 },
			});
	for (int last = 1; last < panel->table.backplanes; last++)
		add_orders(&guesses, last);
	for (int line = 0; line < MAX_LINES; line++)
		if (count_digits(&panel->glass, line) > 1)
			add_direction(&guesses, line);
	if (panel->glass.num_digits && last_line(&panel->glass))
		add_line_order(&guesses);

	return guesses;
}

bool keep_guesses(struct guesses *guesses,
		  bool (*fits)(struct guess *guess, void *data), void *data)
{
	int kept = 0;

	for (int i = 0; i < guesses->count; i++) {
		struct guess guess = guesses->items[i];

		if (fits(&guess, data))
			guesses->items[kept++] = guess;
	}
	if (kept)
		guesses->count = kept;

	return kept;
}

int table_element(const struct guess *guess, int element)
{
	int segment = segment_of(element) + guess->first_line;

	if (segment >= MAX_SEGMENTS)
		return NO_ELEMENT;

	return element_at(guess->backplanes[backplane_of(element)], segment);
}

static int chip_element(const struct guess *guess, int element)
{
	int backplane = 0;

	while (guess->backplanes[backplane] != backplane_of(element))
		backplane++;

	return element_at(backplane, segment_of(element) - guess->first_line);
}

unsigned int real_slots(const struct guess *guess, enum kind kind,
			unsigned int slots)
{
	unsigned int real = slots & ~SLOTS_16;

	for (int slot = 0; slot < DOT; slot++)
		if (slots & BIT(slot))
			real |= guess->lettering[kind][slot] ?: BIT(slot);

	return real;
}

bool keeps_letters(const struct guess *guess, unsigned int slots)
{
	for (enum kind kind = 0; kind < NUM_KINDS; kind++)
		for (int slot = 0; slot < DOT; slot++)
			if (slots & BIT(slot) &&
			    !(real_slots(guess, kind, BIT(slot)) & BIT(slot)))
				return false;

	return true;
}

static void move_digit(struct digit *result, const struct digit *digit,
		       const struct guess *guess)
{
	enum kind kind = kind_of(digit);

	for (int slot = 0; slot < NUM_SLOTS; slot++)
		result->element[slot] = NO_ELEMENT;

	for (int slot = 0; slot < NUM_SLOTS; slot++)
		if (digit->element[slot] != NO_ELEMENT)
			wire_slots(result, real_slots(guess, kind, BIT(slot)),
				   chip_element(guess, digit->element[slot]));
}

static void move_table(struct table *result, const struct table *table,
		       const struct guess *guess)
{
	for (int element = 0; element < MAX_ELEMENTS; element++) {
		int from = table_element(guess, element);

		if (from == NO_ELEMENT)
			result->entries[element] = (struct entry) { 0 };
		else
			result->entries[element] = table->entries[from];
	}
}

void apply_guess(struct panel *result, const struct panel *panel,
		 const struct guess *guess)
{
	struct glass *glass = &result->glass;

	result->table = panel->table;
	result->glass = panel->glass;
	move_table(&result->table, &panel->table, guess);

	for (int i = 0; i < glass->num_digits; i++) {
		struct digit *digit = &glass->digits[i];
		bool from_right = guess->from_right[digit->line];

		move_digit(digit, &panel->glass.digits[i], guess);
		digit->number = from_right ? glass->num_digits - i : i;
		if (guess->from_bottom)
			digit->line = last_line(&panel->glass) - digit->line;
	}
	for (int i = 0; i < glass->num_icons; i++)
		glass->icons[i].element =
			chip_element(guess, glass->icons[i].element);
	sort_glass(glass);

	result->num_ambiguities = 0;
	for (int i = 0; i < panel->num_ambiguities; i++) {
		struct ambiguity ambiguity = panel->ambiguities[i];

		/* The guess itself says from which side the digits count. */
		if (ambiguity.kind == AMBIGUOUS_ORDER)
			continue;
		/* An ambiguous "-" may be on a line that the chips lack. */
		if (segment_of(ambiguity.element) < guess->first_line)
			continue;
		ambiguity.element = chip_element(guess, ambiguity.element);
		result->ambiguities[result->num_ambiguities++] = ambiguity;
	}
}

void describe_guess(FILE *out, const struct guess *guess,
		    const struct glass *glass)
{
	/* Tables number their backplanes from 0 or from 1. */
	static const char * const ordinals[MAX_BACKPLANES] = {
		"first", "second", "third", "fourth"
	};

	if (guess->first_line)
		fputs("The table counts the segment lines from 1.\n", out);

	for (int i = 0; i < MAX_BACKPLANES; i++)
		if (guess->backplanes[i] != i)
			fprintf(out, "The table's %s backplane is on BP%d.\n",
				ordinals[guess->backplanes[i]], i);

	for (int line = 0; line < MAX_LINES; line++) {
		if (!guess->from_right[line])
			continue;
		fputs("The table counts the digits", out);
		if (last_line(glass))
			fprintf(out, " of its line %d", line + 1);
		fputs(" from the right.\n", out);
	}

	if (guess->from_bottom)
		fputs("The table counts the lines from the bottom.\n", out);

	if (!keeps_letters(guess, SLOTS_16))
		fputs("The table has other letters for the strokes.\n", out);
}
