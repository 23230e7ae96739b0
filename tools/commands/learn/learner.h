/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The state of glass learn. The functions that ask questions return false if the
 * user stops. Only file.c does I/O.
 */
#ifndef LEARNER_H
#define LEARNER_H

#include "commands/check/interview.h"
#include "glass/panel.h"

#define CORRECT_THE_FILE	"Correct the names in the file, and run the same command again."

/* What this run has found out about an element, besides its name */
struct notes {
	bool skipped;
	bool guessed;		/* named by a guess at its digit, or by an earlier run */
	bool guess_failed;	/* it was typed, and the guess at its digit was wrong */
	/* For a step of a bar; 0 until known */
	int bar_length;
	int failed_period;	/* of the last wrong guess at the bar */
};

/* Too large for the stack */
struct learner {
	/* The caller of learn_panel() sets these. */
	const char *path;
	int segments;
	struct table_options options;
	struct table initial;	/* as the file had it, or empty; with its backplanes */

	struct interview *interview;
	struct table table;
	struct glass glass;	/* of the names in @table so far */
	struct notes notes[MAX_ELEMENTS];
	/* Wrong guesses from the spacing of digits, less the right ones */
	int spacing_misses;
	/* A proof has failed, so no more digits are guessed. */
	bool no_copies;

	/* The result, or for INVALID_TABLE the reason */
	struct panel panel;
	struct error error;
};

/* question.c: ask for every element, and prove the digits. */
extern const char learn_help[];
enum verdict learn_panel(struct interview *interview, struct learner *learner);

/* answer.c: ask what @element is. */
bool ask_name(struct learner *learner, int element);
/* copy.c: guess the rest of the digit of @element, and further digits. */
bool guess_digits(struct learner *learner, int element);
/* copy.c: set the strokes of @digit to the figure that confirms a guess at it. */
void light_four(bool *lit, const struct digit *digit);
/* steps.c: guess the rest of the bar of @element. */
bool guess_bar(struct learner *learner, int element);
/* review.c: prove the digits of learner->panel, and forget those that are wrong. */
enum verdict review_digits(struct learner *learner);

/* elements.c */
/* Go back to learner->initial. */
void reset_learner(struct learner *learner);
/* Whether @element, which may be out of range, is still to be asked for */
bool is_open(const struct learner *learner, int element);
/* The first such element, or NO_ELEMENT */
int next_open(const struct learner *learner);
/* Enter a name that is known to be valid. Call update_glass() after the last. */
void set_name(struct learner *learner, int element, const char *name);
void update_glass(struct learner *learner);
/* The importer may end with advice to give --rename, which learn lacks. Return true if it did. */
bool cut_rename_advice(struct error *error);
/* The table as it is saved. The caller frees it. */
char *table_text(const struct table *table);

/* file.c: errors are fatal. */
void load_initial_table(struct learner *learner, int backplanes);
void save_table(void *learner);

#endif
