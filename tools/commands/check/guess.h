/* SPDX-License-Identifier: GPL-2.0 */
/* The ways in which a table may differ from the panel, apart from marks and icons. */
#ifndef GUESS_H
#define GUESS_H

#include "digits.h"
#include "glass/panel.h"
#include "interview.h"

struct guess {
	/* The table's number for the chip's line S0: 0 or 1 */
	int first_line;
	/* The table's backplane that is on each of the chip's */
	int backplanes[MAX_BACKPLANES];
	/* For each line of digits: the table counts them from the right. */
	bool from_right[MAX_LINES];
	/* The table counts the lines from the bottom, as on a panel that is upside down. */
	bool from_bottom;
	/* The slots that light for each slot of the table; 0 until seen */
	unsigned int lettering[NUM_KINDS][DOT];
};

/* The first guess is the one that changes least. */
struct guesses {
	struct guess *items;
	int count;
};

/* guess.c */
/* List all guesses that fit @segments lines. There may be none. Free the items. */
struct guesses list_guesses(const struct panel *panel, int segments);
/* Drop the guesses that do not fit. If none fits, keep them all and return false. */
bool keep_guesses(struct guesses *guesses,
		  bool (*fits)(struct guess *guess, void *data), void *data);
/* The table's element that @guess puts on the chip's @element, or NO_ELEMENT */
int table_element(const struct guess *guess, int element);
/* What lights for @slots of a digit. A letter not yet seen counts as right. */
unsigned int real_slots(const struct guess *guess, enum kind kind,
			unsigned int slots);
bool keeps_letters(const struct guess *guess, unsigned int slots);
/* Make @result what @panel should have been, if @guess is right. */
void apply_guess(struct panel *result, const struct panel *panel,
		 const struct guess *guess);
/* Print a line for each correction that @guess makes. */
void describe_guess(FILE *out, const struct guess *guess,
		    const struct glass *glass);

/*
 * gaps.c: keep the guesses that fit the digits. They all give the same whole
 * digits. Return WRONG_FIGURES if none is left.
 */
enum verdict ask_gaps(struct interview *interview, const struct panel *panel,
		      int segments, struct guesses *guesses);

/* tiebreak.c: keep the guesses that fit the icons too. */
enum verdict break_tie(struct interview *interview, const struct panel *panel,
		       struct guesses *guesses);

#endif
