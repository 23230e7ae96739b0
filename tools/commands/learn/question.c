// SPDX-License-Identifier: GPL-2.0
/* The sequence of glass learn: choose the next question, until the proof passes. */

#include <stdlib.h>
#include <string.h>

#include "commands/check/digits.h"
#include "learner.h"

const char learn_help[] =
	"Type the name of what lights. Digits count from the left, and their strokes are:\n"
	"\n"
	"     A       1A     stroke A of digit 1       1DP 1COL 1COMMA  the marks after it\n"
	"   F   B     L2.1A  the same, on line 2       1BC    two strokes at once\n"
	"     G       BAT    any other name: an icon   -      nothing lights\n"
	"   E   C     bar:level1  step 1 of the bar \"level\"\n"
	"     D       1COL   also each half of a colon; 1DP+1COL if it is the dot too\n"
	"\n"
	"undo, skip, help and quit work at every element. To change an answer of an\n"
	"earlier run, edit the file.\n";

/* Turn on the open elements from @first up to @end, and ask whether any of them shows. */
static enum choice ask_if_connected(struct learner *learner, int first, int end)
{
	struct interview *interview = learner->interview;
	enum choice choice;

	for (int element = 0; element < MAX_ELEMENTS; element++)
		interview->lit[element] = element >= first && element < end &&
					  is_open(learner, element);
	if (end == MAX_ELEMENTS)
		fputs("\nAll the remaining elements are on.", interview->out);
	else
		fprintf(interview->out, "\nSegment line S%d is on.", segment_of(first));
	fputs(" Does anything light? [y/n] > ", interview->out);

	choice = ask_choice(interview, BIT(SKIP));
	for (int element = first; element < end; element++) {
		if (choice == NO && interview->lit[element])
			set_name(learner, element, UNUSED);
		else if (choice == SKIP && end != MAX_ELEMENTS)
			learner->notes[element].skipped = true;
	}

	return choice;
}

/* Find the next segment line that is connected, with one question for each line. */
static bool skip_unconnected_lines(struct learner *learner)
{
	int first = next_open(learner);
	enum choice choice;

	if (first == NO_ELEMENT)
		return true;
	choice = ask_if_connected(learner, first, MAX_ELEMENTS);
	if (choice != YES)
		return choice != NO_CHOICE;

	do {
		choice = ask_if_connected(learner, first, element_at(0, segment_of(first) + 1));
		first = next_open(learner);
	} while (choice == NO && first != NO_ELEMENT);

	return choice != NO_CHOICE;
}

/* Ask for @element, and then for whatever its name suggests about others. */
static bool learn_element(struct learner *learner, int element)
{
	const struct icon *icon;

	if (!ask_name(learner, element))
		return false;

	icon = icon_at(&learner->glass, element);
	if (icon && icon->step)
		return guess_bar(learner, element);
	if (digit_at(&learner->glass, element))
		return guess_digits(learner, element);
	if (!backplane_of(element) && !strcmp(learner->table.entries[element].name, UNUSED))
		return skip_unconnected_lines(learner);

	return true;
}

/* Read the table as glass import will read the saved file. */
static bool import_table(struct learner *learner)
{
	char *text = table_text(&learner->table);
	bool good = read_panel(&learner->panel, text, strlen(text), &learner->options,
			       &learner->error);

	free(text);
	if (!good)
		cut_rename_advice(&learner->error);

	/* The summary of the panel advises --rename only for cells that are not yet renamed. */
	for_each_entry(entry, &learner->panel.table)
		entry->cell.renamed = true;

	return good;
}

static enum verdict ask_all(struct interview *interview, void *data)
{
	struct learner *learner = data;
	enum verdict verdict;
	int element;

	learner->interview = interview;
	reset_learner(learner);
	do {
		while ((element = next_open(learner)) != NO_ELEMENT)
			if (!learn_element(learner, element))
				return STOPPED;
		if (!import_table(learner))
			return INVALID_TABLE;
		verdict = review_digits(learner);
	} while (verdict != GOOD && verdict != STOPPED);

	return verdict;
}

enum verdict learn_panel(struct interview *interview, struct learner *learner)
{
	return hold_interview(interview, ask_all, learner);
}
