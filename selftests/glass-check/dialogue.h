/* SPDX-License-Identifier: GPL-2.0 */
/* Let the scripted user answer glass check or glass learn, with no display. */
#ifndef HOST_DIALOGUE_H
#define HOST_DIALOGUE_H

#include "cases.h"
#include "commands/learn/learner.h"

#define CHIP_SEGMENTS	40
/* In a script, this answer stands for the end of input. */
#define END_OF_INPUT	"^D"

/* Whether the overlay is the right one, there is none, or it is wrong */
enum outcome { RIGHT, REFUSED, WRONG };

extern const struct table_options options;
/* The panel that the user sees */
extern struct real_glass real;
/* What a table can say of that panel, where that is less; else empty */
extern struct real_glass right;

struct script_line {
	const char *question;	/* a part of its text */
	const char *answer;
};

typedef void meddle_fn(const char *question, char *answer);

/* If set, it may change an answer. */
extern meddle_fn *meddle;
/*
 * If set, the next dialogue takes these answers in turn, each at the first question
 * that matches. All must be used. The list ends with NULL.
 */
extern const struct script_line *script;

/* Of the last dialogue */
extern int num_answers;
extern int num_icon_answers;	/* those that prove or correct icons */
extern bool icons_unproved;
extern char *transcript_text;
extern struct learner learner;

/* Check a table of @described, with @faults, against the real panel. */
enum outcome check(const struct real_glass *described, struct faults faults);
/* Learn the real panel, resuming from the table @saved unless that is NULL. */
enum outcome learn(const char *saved);
/* Unless @good, exit with @what and the last dialogue. */
void expect(bool good, const char *what);
/* True for PERCENT percent of the calls, evenly spread, and for the first. */
bool is_sampled(void);

#endif
