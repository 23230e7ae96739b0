// SPDX-License-Identifier: GPL-2.0
/*
 * Choose between guesses that give the same digits. Backplanes in another order
 * and strokes with other letters can look alike on the digits, and still put the
 * icons in different places.
 */

#include <stdlib.h>
#include <string.h>

#include "guess.h"

#define OTHER		"*"
#define NOTHING		"-"
#define LABEL_SIZE	(NAME_SIZE + 12)

struct search {
	struct guesses *guesses;
	/* What a user would answer for each element of the table */
	char labels[MAX_ELEMENTS][LABEL_SIZE];

	/* For the question being asked */
	int element;
	const char *answer;
};

static void label_elements(struct search *search, const struct panel *panel)
{
	for (int element = 0; element < MAX_ELEMENTS; element++) {
		const struct icon *icon = icon_at(&panel->glass, element);
		char *label = search->labels[element];

		if (icon && icon->step)
			sprintf(label, "%s%d", icon->name, icon->step);
		else if (icon)
			strcpy(label, icon->name);
		else if (digit_at(&panel->glass, element))
			strcpy(label, OTHER);
		else
			strcpy(label, NOTHING);
	}

	/* An ambiguous name, such as P1, does not say what the element looks like. */
	for (int i = 0; i < panel->num_ambiguities; i++)
		strcpy(search->labels[panel->ambiguities[i].element], OTHER);
}

static const char *label_of(const struct search *search,
			    const struct guess *guess, int element)
{
	int cell = table_element(guess, element);

	return cell == NO_ELEMENT ? NOTHING : search->labels[cell];
}

/* How many of the first @count guesses have @label at @element */
static int count_label(const struct search *search, int count, int element,
		       const char *label)
{
	int found = 0;

	for (int i = 0; i < count; i++)
		if (!strcasecmp(label_of(search, &search->guesses->items[i],
					 element), label))
			found++;

	return found;
}

/* The element on which most guesses differ from the first, or NO_ELEMENT */
static int most_disputed(const struct search *search)
{
	const struct guesses *guesses = search->guesses;
	int best = NO_ELEMENT, fewest = guesses->count;

	for (int element = 0; element < MAX_ELEMENTS; element++) {
		const char *label = label_of(search, guesses->items, element);
		int agree = count_label(search, guesses->count, element, label);

		if (agree < fewest) {
			fewest = agree;
			best = element;
		}
	}

	return best;
}

static void print_question(FILE *out, const struct search *search)
{
	fputs("\nOne element is on. It may be:\n\n", out);
	for (int i = 0; i < search->guesses->count; i++) {
		const char *label = label_of(search, &search->guesses->items[i],
					     search->element);

		if (strcmp(label, OTHER) && strcmp(label, NOTHING) &&
		    !count_label(search, i, search->element, label))
			fprintf(out, "    %s\n", label);
	}
	fputs("    " OTHER " for anything else\n"
	      "    " NOTHING " if nothing shows\n\n"
	      "Which is it? Type skip if you cannot tell. > ", out);
}

static bool fits_answer(struct guess *guess, void *data)
{
	const struct search *search = data;

	return !strcasecmp(label_of(search, guess, search->element),
			   search->answer);
}

static enum answer_kind parse_answer(const char *answer, void *data, struct error *why)
{
	const struct search *search = data;

	if (!strcmp(answer, OTHER) || !strcmp(answer, NOTHING) || is_skip(answer) ||
	    count_label(search, search->guesses->count, search->element, answer))
		return TAKEN;
	set_error(why, "type one of the choices in the list");

	return NOT_TAKEN;
}

static enum verdict ask_for_icon(struct interview *interview, struct search *search)
{
	light_only(interview, search->element);
	print_question(interview->out, search);

	search->answer = ask_until_taken(interview, parse_answer, search);
	if (!search->answer)
		return STOPPED;

	if (keep_guesses(search->guesses, fits_answer, search))
		return GOOD;
	if (!is_skip(search->answer))
		return WRONG_FIGURES;

	/* The proof of the icons corrects them if this guess is wrong. */
	search->guesses->count = 1;

	return GOOD;
}

enum verdict break_tie(struct interview *interview, const struct panel *panel,
		       struct guesses *guesses)
{
	struct search *search = allocate(sizeof(*search));
	enum verdict verdict = GOOD;

	search->guesses = guesses;
	label_elements(search, panel);
	while (verdict == GOOD) {
		search->element = most_disputed(search);
		if (search->element == NO_ELEMENT)
			break;
		verdict = ask_for_icon(interview, search);
	}
	free(search);

	return verdict;
}
