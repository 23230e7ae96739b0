// SPDX-License-Identifier: GPL-2.0
/* Check that a table is complete and fits the chips, and order its digits. */

#include <string.h>

#include "names.h"

/* A "digit" with this many strokes or fewer is more likely a few icons. */
#define FEW_STROKES	3

static unsigned int strokes_of(const struct digit *digit)
{
	return wired_slots(digit) & SLOTS_16;
}

bool is_lone_minus(const struct digit *digit)
{
	return strokes_of(digit) == SLOTS_G && digit->strokes == 7;
}

/* A half digit has B and C, and perhaps a minus. A clock's 1-or-2 has B, C and ADEG. */
bool is_half_digit(const struct digit *digit)
{
	const int *element = digit->element;

	if ((strokes_of(digit) & ~SLOTS_G) == SLOTS_BC)
		return true;

	return strokes_of(digit) == (SLOTS_7 & ~BIT(F)) &&
	       element[A1] == element[D1] && element[A1] == element[E] &&
	       element[A1] == element[G1];
}

static unsigned int missing_slots(const struct digit *digit)
{
	return (digit->strokes == 7 ? SLOTS_7 : SLOTS_16) & ~wired_slots(digit);
}

bool is_complete(const struct digit *digit)
{
	return !missing_slots(digit) || is_half_digit(digit) ||
	       is_lone_minus(digit);
}

/* The slots of an incomplete digit whose names may really be icons, such as L1 or 5K */
static unsigned int suspect_slots(const struct digit *digit)
{
	if (is_complete(digit))
		return 0;
	if (count_elements(digit, SLOTS_16) <= FEW_STROKES)
		return wired_slots(digit);
	if (count_elements(digit, SLOTS_INNER) <= FEW_STROKES)
		return wired_slots(digit) & SLOTS_INNER;

	return 0;
}

/* Some makers call the dot H, as the letter after G. A lone 24H is an icon. */
static bool may_call_dot_h(const struct digit *digit)
{
	return suspect_slots(digit) == BIT(H) && wired_slots(digit) & SLOTS_7;
}

static void propose_icons(struct proposal *proposal, const struct names *names)
{
	for_each_digit(digit, names->glass)
		for (int slot = 0; slot < NUM_SLOTS && !may_call_dot_h(digit); slot++)
			if (suspect_slots(digit) & BIT(slot) && is_first_slot(digit, slot))
				propose(proposal, find_cell(names, digit->element[slot]), NULL);
}

/* The cell of the digit's last slot. Errors name it, since a stray name such as 1L is there. */
static const struct cell *last_cell(const struct names *names, const struct digit *digit)
{
	int slot = strokes_of(digit) ? M : COMMA;

	while (digit->element[slot] == NO_ELEMENT)
		slot--;

	return find_cell(names, digit->element[slot]);
}

static bool refuse_incomplete(const struct names *names, const struct digit *digit)
{
	struct error *error = names->error;
	struct proposal proposal = { 0 };
	char lacking[NAME_SIZE];
	int i = 0, complete = 0;

	for_each_digit(each, names->glass)
		complete += is_complete(each);

	for_each_name(name, names) {
		struct digit meant;
		unsigned int slots = read_near_miss(&meant, names, name);

		if (!(slots & missing_slots(digit)) || meant.number != digit->number ||
		    meant.line != digit->line)
			continue;
		name_slots(lacking, digit, slots);
		note_error(error, &name->cell, "this is not a stroke's name, and its digit lacks "
			   "%s", lacking);

		return append_rename(error, ". If it is that stroke, give ", &name->cell, lacking);
	}

	while (!(stroke_slots(digit->strokes, i) & missing_slots(digit)))
		i++;
	name_slots(lacking, digit, stroke_slots(digit->strokes, i));
	note_error(error, last_cell(names, digit), "this %d-segment digit lacks %s",
		   digit->strokes, lacking);

	if (may_call_dot_h(digit))
		return append_text(error, ". Add it, or rename this cell: to nDP if it is the dot "
				   "after digit n, or to " ICON_PREFIX "NAME if it is an icon");
	if (suspect_slots(digit)) {
		propose_icons(&proposal, names);
		return append_proposal(error, ". Add it or, if this cell is an icon, give ",
				       &proposal);
	}
	if (names->glass->num_digits > 1 && !complete)
		return append_text(error, ", and no digit is complete. Use --rename to write the "
				   "names as digit and stroke (1A), or --allow-missing if the "
				   "panel lacks strokes");

	return append_text(error, ". Add it, or give --allow-missing if the panel lacks it");
}

static bool refuse_gap(const struct names *names, const struct digit *digit)
{
	const struct digit *odd = is_lone_minus(digit) ? digit : digit - 1;

	note_error(names->error, last_cell(names, digit), "there is no digit %d before this one. "
		   "Add it, or ", digit->number - 1);
	if (!is_lone_minus(odd))
		return append_text(names->error, "give --allow-missing if the numbers skip it");
	append_text(names->error, "if %s is an icon, ", last_cell(names, odd)->text);

	return append_rename(names->error, "give ", last_cell(names, odd), NULL);
}

static bool check_digits(const struct names *names)
{
	const struct glass *glass = names->glass;

	for_each_digit(d, glass)
		if (!is_complete(d))
			return refuse_incomplete(names, d);

	for_each_digit(d, glass)
		if (d > glass->digits && d[-1].line == d->line && d[-1].number + 1 != d->number)
			return refuse_gap(names, d);

	return true;
}

static bool check_step(const struct names *names, const struct icon *step)
{
	const struct cell *cell = find_cell(names, step->element), *other;
	bool follows = step->step == 1;
	char where[CELL_NAME_SIZE];

	for_each_icon(i, names->glass) {
		if (i == step || strcmp(i->name, step->name))
			continue;
		if (i->step == step->step - 1)
			follows = true;
		other = find_cell(names, i->element);
		if (!i->step || i->step == step->step)
			return note_error(names->error, cell, "cell %s (%s) has this name too; "
					  "change one", cell_name(other, where), other->text);
	}

	return follows || note_error(names->error, cell, "the step before this one is missing; "
				     "number a bar without gaps");
}

/* Append the options that would give the display @segments lines. */
static void advise_chips(struct error *error, const struct naming *naming, int segments)
{
	int most = naming->subaddresses;
	int chips = (segments + naming->chip_segments - 1) / naming->chip_segments;

	if (chips <= most)
		append_text(error, ", or give another --part or --chips %d", chips);
	else if (chips <= 2 * most)
		append_text(error, ", or give --chips %d --mask2 0x%02x for %d chips at "
			    "two addresses", most, BIT(chips - most) - 1, chips);
	else
		append_text(error, ", or give another --part: even with mask2, this one "
			    "has only %d lines", 2 * most * naming->chip_segments);
}

bool check_segments(const struct names *names)
{
	const struct naming *naming = names->naming;
	int last = 0;

	for_each_name(name, names) {
		if (segment_of(name->element) < naming->segments ||
		    !strcmp(name->entry->name, UNUSED))
			continue;
		last = segment_of(name->element);
		note_error(names->error, &name->cell, "segment line %d is beyond the chips, whose "
			   "lines are 0 to %d. Correct it", last, naming->segments - 1);
	}
	if (!last)
		return true;

	if (last == naming->segments && names->table->may_count_from_1)
		append_text(names->error, ", or if the table counts from 1, give --wiring "
			    "SEG1-SEG%d=S0", last);
	else if (naming->chip_segments)
		advise_chips(names->error, naming, last + 1);

	return false;
}

static bool split_lines(struct glass *glass, const int *lengths, struct error *error)
{
	int total = 0;

	for (int line = 0; line < MAX_LINES; line++)
		total += lengths[line];
	if (total != glass->num_digits)
		return set_error(error, "--lines adds up to %d digits, but the table has %d; count "
				 "half digits too", total, glass->num_digits);
	if (glass->digits[total - 1].line)
		return set_error(error, "the table already has line prefixes such as L2.; leave "
				 "--lines out");

	for (int line = 0, i = 0; line < MAX_LINES; line++)
		for (int end = i + lengths[line]; i < end; i++)
			glass->digits[i].line = line;

	return true;
}

static void reverse_lines(struct glass *glass)
{
	for (int first = 0, end; first < glass->num_digits; first = end) {
		end = end_of_line(glass, first);
		for (int left = first, right = end - 1; left < right; left++, right--) {
			const struct digit digit = glass->digits[left];

			glass->digits[left] = glass->digits[right];
			glass->digits[right] = digit;
		}
	}
}

bool finish_glass(const struct names *names)
{
	const struct naming *naming = names->naming;
	struct glass *glass = names->glass;

	for_each_icon(icon, glass)
		if (icon->step && !check_step(names, icon))
			return false;
	if (!glass->num_digits && !glass->num_icons)
		return set_error(names->error, "the table names no element; fill in its cells");
	if (!names->table->lacks_strokes && !check_digits(names))
		return false;
	if (naming->line_lengths[0] && !split_lines(glass, naming->line_lengths, names->error))
		return false;

	if (naming->right_to_left)
		reverse_lines(glass);

	return true;
}
