/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Questions about the panel, with undo, help and quit, for glass check and glass
 * learn. The code that asks them does no I/O, so a scripted user can answer: the
 * command supplies the functions that do.
 */
#ifndef INTERVIEW_H
#define INTERVIEW_H

#include "glass/glass.h"

/* How a series of questions ended */
enum verdict {
	GOOD,
	ICONS_UNPROVED,	/* the digits are right, and the user skipped the icons */
	WRONG_FIGURES,
	WRONG_MARKS,
	WRONG_ICONS,
	INVALID_TABLE,	/* the typed names do not make a pin table */
	STOPPED,	/* by quit, undo or the end of input */
};

struct interview;
typedef enum verdict questions_fn(struct interview *interview, void *data);

struct interview {
	/*
	 * Turn on the elements in @lit, print @text and return the answer, which
	 * the interview frees. Return NULL at the end of input.
	 */
	char *(*put_question)(const char *text, const bool *lit);
	/* If set, it gets the data of hold_interview() before each question is put. */
	void (*save)(void *data);
	/* What "help" or an empty answer prints */
	const char *help;

	/* Print the next question to @out, and set the elements that it turns on. */
	FILE *out;
	bool lit[MAX_ELEMENTS];
	bool input_ended;

	/* The rest is private to interview.c. */
	void *data;
	char *text;
	size_t len;
	size_t start;		/* of the last question, in @text */
	char **answers;
	int num_answers;
	int next;		/* below @num_answers while the answers are replayed */
	bool undone;
};

/*
 * Call @questions. To undo an answer, @questions is called again and the earlier
 * answers are replayed, so it must start from the same state every time.
 */
enum verdict hold_interview(struct interview *interview, questions_fn *questions, void *data);

/* Turn on only @element, or nothing if it is NO_ELEMENT. */
void light_only(struct interview *interview, int element);

enum choice {
	NO_CHOICE,		/* the caller is to return STOPPED */
	YES,
	NO,
	ONLY_MARKS,		/* d: the strokes are right, and a mark is not */
	SKIP,
};

/* Ask for y or n, or for another choice whose bit is set in @others. */
enum choice ask_choice(struct interview *interview, unsigned int others);

enum answer_kind {
	TAKEN,
	/* The answer is not understood, or cannot be true. */
	NOT_TAKEN,
	/* The answer is probably a typing error, so it must be given twice. */
	IMPLAUSIBLE,
};

/*
 * Unless the answer is TAKEN, fill in @why. An answer that is NOT_TAKEN is not
 * replayed, so it must leave no trace.
 */
typedef enum answer_kind parse_answer_fn(const char *answer, void *data, struct error *why);

/*
 * Ask until @parse_answer accepts an answer, which is then the last that it saw.
 * Return that answer, or NULL if the caller is to return STOPPED.
 */
const char *ask_until_taken(struct interview *interview, parse_answer_fn *parse_answer, void *data);

bool is_no(const char *answer);
bool is_skip(const char *answer);

#endif
