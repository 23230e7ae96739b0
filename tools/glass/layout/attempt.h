/* SPDX-License-Identifier: GPL-2.0 */
/*
 * One attempt to parse a grid as one form of table. A cell is given a use only when there is
 * evidence for it, and the audit reports every cell that is left without. So a layout that nobody
 * foresaw causes a message, not a lost name.
 */
#ifndef ATTEMPT_H
#define ATTEMPT_H

#include "group.h"
#include "layout.h"

/* A title or a remark may have a stroke or two in it by chance. */
#define MAX_STRAY_STROKES	2

enum use {
	USE_UNKNOWN,
	USE_NAME,		/* of an element */
	USE_NUMBER,		/* of a line, a pin, a backplane or a digit */
	USE_HEADING,
	USE_REMARK,		/* in a row or a column of its own */
	USE_TITLE,		/* or any other text around the table */
};

/* Why a cell has no use. This selects the audit's message, and whether that is an error. */
enum problem {
	PROBLEM_NONE,
	PROBLEM_UNEXPLAINED,
	PROBLEM_NO_LINE,
	PROBLEM_NO_LINE_FOR_STROKE,
	PROBLEM_BAD_LINE,
	PROBLEM_NO_NUMBERS,
	PROBLEM_UNSPLIT_ROW,
	PROBLEM_SHIFTED_HEADER,
	PROBLEM_SHIFTED_NAME,
	PROBLEM_ABOVE_HEADER,
	PROBLEM_UNHEADED_SUBTABLE,
	PROBLEM_NO_BACKPLANE,
	PROBLEM_BAD_BACKPLANE,
	PROBLEM_UNKNOWN_HEADING,
	PROBLEM_WRONG_COLUMN,
	PROBLEM_OTHER_LINES,
};

struct status {
	enum use use;
	bool declared;		/* a heading such as NOTE says that it is a remark */
	enum problem problem;	/* a cell with a problem is never taken as a title */
	const struct cell *blamed;	/* the cell for the message to name, if another */
	bool warned_of;
};

struct attempt {
	const struct grid *grid;
	struct groups groups;
	struct status *statuses;	/* for each cell of the sheet */
	enum style style;		/* of most strokes */
	struct layout *layout;
};

static inline struct status *status_of(const struct attempt *attempt, const struct cell *cell)
{
	return &attempt->statuses[cell - attempt->grid->sheet->cells];
}

static inline bool has_failed(const struct layout *layout)
{
	return *layout->error.text;
}

/* rows.c: make items from a group's rows, and set the use of their cells. */
void read_rows(struct attempt *attempt, struct group *group);

/* classify.c: these ignore empty cells, and never change USE_NAME. */
void set_use(struct attempt *attempt, const struct cell *cell, enum use use);
bool has_use(const struct attempt *attempt, const struct cell *cell, enum use use);
/* The summary lists @heading as ignored, unless it is NULL. */
void set_remark(struct attempt *attempt, const struct cell *cell,
		const struct cell *heading, bool declared);
void flag_cell(struct attempt *attempt, const struct cell *cell, enum problem problem,
	       const struct cell *blamed);
/* After read_rows(): classify the other columns, and the text around the table. */
void classify_other_cells(struct attempt *attempt);
bool is_usual_stroke(const struct attempt *attempt, const struct cell *cell);

/* audit.c */
void audit_attempt(struct attempt *attempt);

#endif
