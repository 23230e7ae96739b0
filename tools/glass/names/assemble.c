// SPDX-License-Identifier: GPL-2.0
/* Gather the names into digits, icons and bars. */

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "glass/bar.h"
#include "names.h"

#define DEGREE		"\u00b0"
#define MAX_UNIT	4
/* If more slots than this are named twice, two digits have the same number. */
#define MAX_TYPO_SLOTS	6

static int count_strokes(const struct digit *digit)
{
	const int *element = digit->element;

	if (element[A1] != element[A2] || element[D1] != element[D2])
		return 16;
	if (element[G1] != element[G2])
		return 14;

	return wired_slots(digit) & SLOTS_INNER ? 14 : 7;
}

/* Count the stroke slots of the digit of @one that the table names twice. */
static int count_repeated(const struct names *names, const struct name *one)
{
	unsigned int seen = 0, repeated = 0;

	for_each_name(name, names) {
		if (name->spelling.line != one->spelling.line ||
		    name->spelling.number[AS_WHOLE] != one->spelling.number[AS_WHOLE])
			continue;
		repeated |= seen & name->slots[AS_WHOLE];
		seen |= name->slots[AS_WHOLE];
	}

	return __builtin_popcount(repeated & SLOTS_16);
}

/* If the digit numbers restart at @first, propose to move the rest to the next line. */
static bool refuse_second_field(const struct names *names, const struct name *first)
{
	int line = first->spelling.line;
	struct proposal proposal = { 0 };
	bool restarts = line + 1 < MAX_LINES;
	struct digit_sets moved = { 0 };

	for_each_digit(digit, names->glass)
		if (digit->line == line && is_complete(digit) &&
		    digit->number < first->spelling.number[AS_WHOLE])
			restarts = false;

	for_each_name(name, names) {
		int its_line;
		const char *text = skip_line_prefix(name->entry->name, &its_line);
		char new[2 * NAME_SIZE];

		if (!name->slots[AS_WHOLE] || !is_of_a_digit(name, AS_WHOLE) || its_line != line ||
		    segment_of(name->element) < segment_of(first->element))
			continue;

		/* If the numbers restart again, the names would clash on that line too. */
		if (*set_of(&moved, name, AS_WHOLE) & name->slots[AS_WHOLE] & SLOTS_16)
			restarts = false;
		*set_of(&moved, name, AS_WHOLE) |= name->slots[AS_WHOLE];

		sprintf(new, "L%d.%s", line + 2, text);
		propose(&proposal, &name->cell, new);
	}

	if (restarts && !proposal.overflowed)
		return append_proposal(names->error, "If a new line starts here, give ", &proposal);

	return append_text(names->error, "If this is a second line, write L2. before its names");
}

/* Has @spelling several letters, as 1CA has, other than those of a half digit? */
static bool is_run_on(const struct spelling *spelling)
{
	return __builtin_popcount(spelling->letters[AS_WHOLE]) > 1 &&
	       !joins_half_digit(spelling->letters[AS_WHOLE]);
}

static bool refuse_twice(const struct names *names, const struct name *name, int earlier)
{
	const struct cell *other = find_cell(names, earlier);
	const struct spelling *suspect = &other->label.spelling;
	struct proposal proposal = { 0 };
	char where[CELL_NAME_SIZE];

	note_error(names->error, &name->cell, "cell %s (%s) names this stroke too. ",
		   cell_name(other, where), other->text);
	if (count_repeated(names, name) > MAX_TYPO_SLOTS)
		return refuse_second_field(names, name);

	/* A name such as 1CA is more likely the icon. If so, 2CA and the like are icons too. */
	if (!is_run_on(suspect))
		suspect = &name->spelling;
	for_each_name(each, names)
		if (is_run_on(suspect) ?
		    each->spelling.letters[AS_WHOLE] == suspect->letters[AS_WHOLE] : each == name)
			propose(&proposal, &each->cell, NULL);

	return append_proposal(names->error, "Correct one or, if it is an icon, give ", &proposal);
}

static bool add_slots(const struct names *names, const struct name *name, enum way way)
{
	struct digit *digit = find_digit(names->glass, name->spelling.line,
					 name->spelling.number[way]);
	unsigned int slots = name->slots[way];

	if (name->spelling.number[way] == TWO_DIGITS) {
		note_error(names->error, &name->cell, "an element cannot belong to two digits. "
			   "Name one digit or, if it is an icon, ");
		return append_rename(names->error, "give ", &name->cell, NULL);
	}
	if (!is_of_a_digit(name, way))
		return note_error(names->error, &name->cell, "lines are L1 to L%d; correct the "
				  "prefix", MAX_LINES);
	if (!digit)
		digit = add_digit(names->glass, name->spelling.line, name->spelling.number[way]);

	/* A colon may have two elements. */
	if (slots & wired_slots(digit) & BIT(COLON))
		slots ^= SLOTS_COLON;

	for (int slot = 0; slot < NUM_SLOTS; slot++) {
		if (!(slots & BIT(slot)))
			continue;
		if (digit->element[slot] != NO_ELEMENT)
			return refuse_twice(names, name, digit->element[slot]);
		digit->element[slot] = name->element;
	}
	digit->strokes = count_strokes(digit);

	return true;
}

/* Letter case and step numbers stay as in the table until all the icons are added. */
static bool add_icon(const struct names *names, const struct name *name)
{
	unsigned int hints = name->cell.label.hints;
	const char *text = name->entry->name;
	struct icon *icon = &names->glass->icons[names->glass->num_icons++];
	bool is_bar = hints & HINT_BAR;

	if (is_bar || hints & HINT_ICON) {
		text = strchr(text, ':') + 1;
		text += strspn(text, " ");
	}

	*icon = (struct icon) { .element = name->element };
	strcpy(icon->name, text);
	if (is_bar)
		icon->step = take_step(icon->name) + 1;

	if (is_bar && !icon->step)
		return note_error(names->error, &name->cell, "number the steps of a "
				  "bar, as in " BAR_PREFIX "signal1");
	if (!*icon->name)
		return note_error(names->error, &name->cell, "add the icon's name");
	if (strlen(icon->name) > MAX_ICON_NAME)
		return note_error(names->error, &name->cell, "too long; shorten this name to %d "
				  "bytes",
				  MAX_ICON_NAME);

	return true;
}

/* Are these units that differ only in case, such as m and M, mV and MV, or s and S? */
static bool differ_as_units(const char *one, const char *other)
{
	return *one != *other && !strcasecmp(one, other) &&
	       (!one[1] || (has_prefix(one, "m") && strlen(one) <= MAX_UNIT));
}

static bool keeps_case(const struct glass *glass, const struct icon *icon)
{
	if (icon->step)
		return false;

	for_each_icon(other, glass)
		if (!other->step && differ_as_units(icon->name, other->name))
			return true;

	return false;
}

/* LED names are in lower case, but the letter after a degree sign is a capital: °C. */
static void set_case(char *name)
{
	for (char *p = name; *p; p++) {
		*p = tolower((unsigned char)*p);
		if (p - name >= (int)strlen(DEGREE) && has_prefix(p - strlen(DEGREE), DEGREE))
			*p = toupper((unsigned char)*p);
	}
}

static void set_cases(struct glass *glass)
{
	bool keeps[MAX_ELEMENTS];

	/* Decide for all the icons first, because changing one would affect the others. */
	for (int i = 0; i < glass->num_icons; i++)
		keeps[i] = keeps_case(glass, &glass->icons[i]);
	for (int i = 0; i < glass->num_icons; i++)
		if (!keeps[i])
			set_case(glass->icons[i].name);
}

/* A bar may be numbered from 0, or from anywhere. */
static void count_steps_from_one(struct glass *glass)
{
	for_each_icon(icon, glass) {
		int least = icon->step;

		if (least <= 1)
			continue;

		for_each_icon(other, glass)
			if (is_step_of(other, icon) && other->step < least)
				least = other->step;
		for_each_icon(other, glass)
			if (is_step_of(other, icon))
				other->step -= least - 1;
	}
}

static bool has_two_ways(const struct name *name)
{
	return name->slots[AS_HALF] && name->slots[AS_HALF] != name->slots[AS_WHOLE];
}

/* G12 is G of digit 12, or G1 of digit 2. The other cells tell which exists. */
static bool add_either_way(const struct names *names, const struct name *name)
{
	int line = name->spelling.line;
	const struct digit *wide = find_digit(names->glass, line, name->spelling.number[AS_HALF]);

	if (!wide || wide->strokes == 7 || wired_slots(wide) & name->slots[AS_HALF])
		return add_slots(names, name, AS_WHOLE);
	if (!find_digit(names->glass, line, name->spelling.number[AS_WHOLE]))
		return add_slots(names, name, AS_HALF);

	return note_error(names->error, &name->cell, "this may be a stroke of digit %d or of digit "
			  "%d; put the digit's number first",
			  name->spelling.number[AS_WHOLE], wide->number);
}

bool assemble_glass(const struct names *names)
{
	struct glass *glass = names->glass;

	glass->num_digits = 0;
	glass->num_icons = 0;

	for_each_name(name, names) {
		if (!is_named(name->entry) || has_two_ways(name))
			continue;
		if (name->slots[AS_WHOLE] ? !add_slots(names, name, AS_WHOLE) :
					    !add_icon(names, name))
			return false;
	}
	for_each_name(name, names)
		if (has_two_ways(name) && !add_either_way(names, name))
			return false;

	set_cases(glass);
	count_steps_from_one(glass);
	sort_glass(glass);

	return true;
}
