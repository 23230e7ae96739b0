// SPDX-License-Identifier: GPL-2.0
/*
 * Find which digit each mark follows, and what the ambiguous cells are.
 *
 * The marks and ambiguous cells are called suspects here. They are numbered from
 * 1, and question n turns on those whose number has bit n set. So the questions in
 * which a mark shows give the number of its element, and three place seven marks.
 */

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "digits.h"
#include "marks.h"
#include "places.h"

static const char * const mark_names[NUM_SLOTS] = {
	[DOT] = "dot", [COLON] = "colon", [COMMA] = "comma", [COLON2] = "colon",
};

/* The suspects are panel->ambiguities. */
struct search {
	struct panel *panel;
	struct pattern pattern;
	struct place_list list;
	/* The places of the suspects that were found one at a time */
	struct place_list taken;

	/* Each place where something showed, and the number of its suspect */
	struct place_list seen;
	int spelled[MAX_ELEMENTS];

	/* For each suspect */
	int sightings[MAX_ELEMENTS];
	struct place found[MAX_ELEMENTS];
};

static bool is_suspect(const struct panel *panel, int element)
{
	for (int i = 0; i < panel->num_ambiguities; i++)
		if (panel->ambiguities[i].element == element)
			return true;

	return false;
}

/* Take the marks off @digit, and make them suspects. */
static void suspect_marks(struct panel *panel, struct digit *digit)
{
	/* The answers tell whether the dot is part of the colon. */
	if (can_count(digit) && is_dot_in_colon(digit))
		wire_slots(digit, slots_at(digit, digit->element[DOT]) & SLOTS_COLON,
			   NO_ELEMENT);

	for (int slot = DOT; slot < NUM_SLOTS; slot++) {
		struct ambiguity ambiguity = {
			.kind = AMBIGUOUS_PLACE,
			.element = digit->element[slot],
		};
		bool known = is_suspect(panel, ambiguity.element);

		/* A mark that shares its element with a stroke or mark stays where it is. */
		if (slots_at(digit, ambiguity.element) != BIT(slot))
			continue;
		if (!known && !can_count(digit))
			continue;

		digit->element[slot] = NO_ELEMENT;
		strcpy(ambiguity.name, mark_names[slot]);
		if (!known)
			panel->ambiguities[panel->num_ambiguities++] = ambiguity;
	}
}

static void note_place(struct search *search, struct place place, int bit)
{
	struct place_list *seen = &search->seen;
	int i = find_place(seen, place);

	if (i == MAX_ELEMENTS)
		return;
	if (i == seen->count) {
		seen->places[seen->count++] = place;
		search->spelled[i] = 0;
	}
	search->spelled[i] |= bit;
}

/* Look for @count suspects together, starting with no. @first. */
static enum verdict find_suspects(struct interview *interview,
				  struct search *search, int first, int count)
{
	const struct ambiguity *suspects = &search->panel->ambiguities[first];
	struct pattern *pattern = &search->pattern;
	struct place_list *list = &search->list;

	search->seen.count = 0;
	for (int bit = 1; bit <= count; bit *= 2) {
		enum verdict verdict;

		light_only(interview, NO_ELEMENT);
		pattern->number++;
		pattern->num_lit = 0;
		for (int i = 0; i < count; i++) {
			if ((i + 1) & bit) {
				interview->lit[suspects[i].element] = true;
				pattern->num_lit++;
			}
		}

		verdict = ask_places(interview, &search->panel->glass, pattern, list);
		if (verdict != GOOD)
			return verdict;
		for (int i = 0; i < list->count; i++)
			note_place(search, list->places[i], bit);
	}

	for (int i = 0; i < search->seen.count; i++) {
		int suspect = first + search->spelled[i] - 1;

		if (search->spelled[i] > count)
			return WRONG_MARKS;
		search->found[suspect] = search->seen.places[i];
		if (++search->sightings[suspect] > 1 && count > 1)
			return WRONG_MARKS;
	}
	if (search->seen.count == 1)
		search->taken.places[search->taken.count++] = search->seen.places[0];

	return GOOD;
}

/* The digit that is to have what showed at @place, or NULL */
static struct digit *digit_for(struct glass *glass, struct place place)
{
	struct digit *digit = find_digit(glass, place.line, place.number);
	struct digit *first = find_digit(glass, place.line, HALF_NUMBER) ?:
			      find_digit(glass, place.line, FIRST_NUMBER);

	if (digit || !(place.slots & SLOTS_16))
		return digit;

	/* A minus in front of a half digit is its stroke G. */
	if (place.slots == SLOTS_G && !(wired_slots(first) & SLOTS_G))
		return first;

	return add_digit(glass, place.line, place.number);
}

static void attach_element(struct glass *glass, int element, struct place place)
{
	struct digit *digit = digit_for(glass, place);

	if (!digit)
		return;

	/* If two elements show a colon in one place, each is half of it. */
	if (place.slots == BIT(COLON) && digit->element[COLON] != NO_ELEMENT)
		place.slots = BIT(COLON2);
	if (wired_slots(digit) & place.slots)
		return;

	remove_icon(glass, element);
	wire_slots(digit, place.slots, element);
}

/* The element that makes a colon with the lone point of @suspect, or NO_ELEMENT */
static int find_other_point(const struct search *search, int suspect,
			    const struct digit *digit)
{
	const struct panel *panel = search->panel;

	for (int i = suspect + 1; i < panel->num_ambiguities; i++)
		if (search->sightings[i] == 1 &&
		    !memcmp(&search->found[i], &search->found[suspect],
			    sizeof(*search->found)))
			return panel->ambiguities[i].element;

	return digit->element[DOT];
}

/* Two points make a colon, and so do a point and the dot. One alone is not a mark. */
static void attach_point(struct search *search, int suspect)
{
	struct glass *glass = &search->panel->glass;
	struct digit *digit = digit_for(glass, search->found[suspect]);
	int element = search->panel->ambiguities[suspect].element;
	int other;

	if (!digit || wired_slots(digit) & SLOTS_COLON)
		return;
	other = find_other_point(search, suspect, digit);
	if (other == NO_ELEMENT)
		return;

	remove_icon(glass, element);
	remove_icon(glass, other);
	digit->element[COLON] = element;
	digit->element[COLON2] = other;
}

static void make_icon(struct glass *glass, const struct ambiguity *ambiguity)
{
	struct icon *icon = &glass->icons[glass->num_icons++];

	*icon = (struct icon) { .element = ambiguity->element };
	for (int i = 0; ambiguity->name[i]; i++)
		icon->name[i] = tolower((unsigned char)ambiguity->name[i]);
}

/* A half digit must be there before its dot, and a dot before its colon's point. */
enum round { HALF_DIGITS, WHOLE_MARKS, POINTS, NUM_ROUNDS };

static enum round round_of(struct place place)
{
	if (place.slots == SLOTS_HALF)
		return HALF_DIGITS;

	return place.slots == SLOTS_POINT ? POINTS : WHOLE_MARKS;
}

/* Attach those suspects of @round that showed in just one place. */
static void attach_found(struct search *search, enum round round)
{
	struct panel *panel = search->panel;

	for (int i = 0; i < panel->num_ambiguities; i++) {
		struct place place = search->found[i];

		if (search->sightings[i] != 1 || round_of(place) != round)
			continue;
		if (round == POINTS)
			attach_point(search, i);
		else
			attach_element(&panel->glass, panel->ambiguities[i].element, place);
	}
}

static void apply_findings(struct search *search, bool singly, FILE *out)
{
	struct panel *panel = search->panel;
	struct glass *glass = &panel->glass;
	int count = panel->num_ambiguities;

	for (enum round round = 0; round < NUM_ROUNDS; round++)
		attach_found(search, round);

	panel->num_ambiguities = 0;
	for (int i = 0; i < count; i++) {
		struct ambiguity ambiguity = panel->ambiguities[i];

		if (digit_at(glass, ambiguity.element))
			continue;
		if (ambiguity.kind == AMBIGUOUS_PLACE &&
		    !icon_at(glass, ambiguity.element))
			make_icon(glass, &ambiguity);

		/*
		 * The cell stays ambiguous, so that the proof turns it on in case
		 * the user overlooked it, unless it is known to look like a mark.
		 */
		if (!singly || !search->sightings[i])
			panel->ambiguities[panel->num_ambiguities++] = ambiguity;
		else
			fprintf(out, "BP%d/S%d cannot be a mark of one digit, "
				"so it becomes an icon,\n"
				"which text does not turn on. If that is wrong, type undo.\n",
				backplane_of(ambiguity.element), segment_of(ambiguity.element));
	}
	sort_glass(glass);
}

enum verdict place_marks(struct interview *interview, struct panel *panel,
			 bool singly)
{
	struct search *search = allocate(sizeof(*search));
	int numbers[MAX_LINES] = { 0 };
	enum verdict verdict = GOOD;
	int batch;

	search->panel = panel;
	for (int i = 0; i < panel->glass.num_digits; i++) {
		struct digit *digit = &panel->glass.digits[i];

		digit->number = FIRST_NUMBER + numbers[digit->line]++;
		suspect_marks(panel, digit);
	}

	batch = singly ? 1 : panel->num_ambiguities;
	search->pattern.total = singly ? panel->num_ambiguities : count_bits(batch);
	search->pattern.taken = &search->taken;
	for (int i = 0; i < panel->num_ambiguities && verdict == GOOD; i += batch)
		verdict = find_suspects(interview, search, i, batch);
	if (verdict == GOOD)
		apply_findings(search, singly, interview->out);
	free(search);

	return verdict;
}
