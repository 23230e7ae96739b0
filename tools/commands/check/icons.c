// SPDX-License-Identifier: GPL-2.0
/*
 * Correct the icons. After a wrong picture, the user names one icon that differs.
 * Its element is turned on alone. If that shows another icon, the two exchange
 * their elements and the question is repeated, until the icon itself shows.
 */

#include <stdlib.h>
#include <string.h>

#include "digits.h"
#include "icon-proof.h"
#include "icons.h"

struct search {
	struct interview *interview;
	struct glass *glass;
	int segments;
	int backplanes;
	/* The elements that the user has identified since the last wrong picture */
	bool known[MAX_ELEMENTS];
	/* The icon that the last answer named, or NULL for "-" */
	struct icon *named;
};

/* What the user types for @icon: bell, or level:3 for a step. The caller frees it. */
static char *label_of(const struct icon *icon)
{
	return icon->step ? format("%s:%d", icon->name, icon->step) : format("%s", icon->name);
}

/* The first icon that is not yet known and has this label, or with @bars this name */
static struct icon *find_icon(const struct search *search, const char *text, bool bars,
			      int (*compare)(const char *, const char *))
{
	for_each_icon(icon, search->glass) {
		char *label = label_of(icon);
		bool same = !compare(label, text) || (bars && !compare(icon->name, text));

		free(label);
		if (same && !search->known[icon->element])
			return icon;
	}

	return NULL;
}

static enum answer_kind parse_icon(struct search *search, const char *answer, bool bars,
				   struct error *why)
{
	/* Letter case counts only where it tells two icons apart, as m and M. */
	search->named = find_icon(search, answer, bars, strcmp) ?:
			find_icon(search, answer, bars, strcasecmp);
	if (search->named || !strcmp(answer, UNUSED))
		return TAKEN;
	set_error(why, "the table has no icon '%s'%s", answer,
		  bars ? "" : " that is still to be found");

	return NOT_TAKEN;
}

static enum answer_kind parse_one_icon(const char *answer, void *search, struct error *why)
{
	return parse_icon(search, answer, false, why);
}

static enum answer_kind parse_icon_or_bar(const char *answer, void *search, struct error *why)
{
	return parse_icon(search, answer, true, why);
}

/* Give @icon this element. An icon that had the element gets the old one of @icon. */
static void move_icon(struct search *search, struct icon *icon, int element)
{
	char *label = label_of(icon);

	if (icon->element != element)
		fprintf(search->interview->out, "Corrected: %s is on BP%d/S%d.\n", label,
			backplane_of(element), segment_of(element));
	free(label);

	for_each_icon(other, search->glass)
		if (other->element == element)
			other->element = icon->element;
	icon->element = element;
	search->known[element] = true;
}

static bool is_namesake(const struct icon *icon, const struct icon *other)
{
	return other && other->step == icon->step && !strcmp(other->name, icon->name);
}

/* List the elements that @icon may be on, and return their number. */
static int list_candidates(const struct search *search, const struct icon *icon, int *elements)
{
	int count = 0;

	for (int element = 0; segment_of(element) < search->segments; element++)
		if (backplane_of(element) < search->backplanes && !search->known[element] &&
		    !digit_at(search->glass, element) &&
		    !is_namesake(icon, icon_at(search->glass, element)))
			elements[count++] = element;

	return count;
}

/*
 * The table's element for @icon shows none of the table's icons, so search all the
 * elements by bisection. Return WRONG_ICONS if none turns @icon on.
 */
static enum verdict find_lost_icon(struct search *search, struct icon *icon)
{
	struct interview *interview = search->interview;
	int elements[MAX_ELEMENTS];
	const int count = list_candidates(search, icon, elements);
	/* The element's index is from @low to @high, where @count stands for none. */
	int low = 0, high = count;

	while (low < high) {
		const int middle = (low + high) / 2;
		char *label = label_of(icon);
		enum choice choice;

		light_only(interview, NO_ELEMENT);
		for (int i = low; i <= middle; i++)
			interview->lit[elements[i]] = true;
		fprintf(interview->out, "\nOther elements are on now. Is [%s] among them? [y/n] > ",
			label);
		free(label);

		choice = ask_choice(interview, 0);
		if (!choice)
			return STOPPED;
		if (choice == YES)
			high = middle;
		else
			low = middle + 1;
	}
	if (low == count)
		return WRONG_ICONS;
	move_icon(search, icon, elements[low]);

	return GOOD;
}

/* Find the element of @icon, and of each other icon that turns up on the way. */
static enum verdict place_icon(struct search *search, struct icon *icon)
{
	struct interview *interview = search->interview;

	while (!search->known[icon->element]) {
		light_only(interview, icon->element);
		fputs("\nOne element is on. Type its name, such as bell, or level:3 for step 3 of\n"
		      "a bar named level. Type - if nothing shows, or if the table lacks it.\n"
		      "Which icon is on? > ", interview->out);
		if (!ask_until_taken(interview, parse_one_icon, search))
			return STOPPED;
		if (!search->named)
			return find_lost_icon(search, icon);
		move_icon(search, is_namesake(icon, search->named) ? icon : search->named,
			  icon->element);
	}

	return GOOD;
}

/* No element turns @icon on. The panel may lack it, or a wire may be loose. */
static enum verdict offer_to_remove(struct search *search, const struct icon *icon)
{
	enum choice choice;

	fprintf(search->interview->out,
		"\nNo element turns [%s] on. Leave it out of the table? [y/n] > ", icon->name);
	choice = ask_choice(search->interview, 0);
	if (choice != YES)
		return choice == NO ? WRONG_ICONS : STOPPED;
	remove_icon(search->glass, icon->element);

	return GOOD;
}

/* Place the icon that the user names: all icons of that name, or all steps of that bar. */
static enum verdict place_wrong_icon(struct search *search)
{
	struct interview *interview = search->interview;
	struct glass *glass = search->glass;
	const char *answer;
	struct icon named;
	bool whole_bar;

	memset(search->known, false, sizeof(search->known));
	fputs("\nName one icon that is wrongly on or off. For a bar named level, type\n"
	      "level:3 for step 3, or level for all its steps. Type - to start again.\n"
	      "Which icon is wrong? > ", interview->out);
	answer = ask_until_taken(interview, parse_icon_or_bar, search);
	if (!answer || !search->named)
		return answer ? GOOD : STOPPED;
	named = *search->named;
	whole_bar = is_word(answer, named.name);

	/* Backwards, as an icon may be removed */
	for (int i = glass->num_icons - 1; i >= 0; i--) {
		struct icon *icon = &glass->icons[i];
		enum verdict verdict;

		if (strcmp(icon->name, named.name) || (!whole_bar && icon->step != named.step))
			continue;
		verdict = place_icon(search, icon);
		if (verdict == WRONG_ICONS && !icon->step)
			verdict = offer_to_remove(search, icon);
		if (verdict != GOOD)
			return verdict;
	}
	sort_glass(glass);

	return GOOD;
}

enum verdict correct_icons(struct interview *interview, struct panel *panel, int segments)
{
	struct search search = {
		.interview = interview,
		.glass = &panel->glass,
		.segments = segments,
		.backplanes = panel->table.backplanes,
	};
	enum verdict verdict = prove_icons(interview, search.glass);

	/* A script written for release 1.2.0 has no answers for the icons. */
	if (interview->input_ended)
		return ICONS_UNPROVED;

	while (verdict == WRONG_ICONS) {
		verdict = place_wrong_icon(&search);
		if (verdict != GOOD)
			break;
		verdict = prove_icons(interview, search.glass);
	}

	return verdict;
}
