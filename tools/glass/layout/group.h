/* SPDX-License-Identifier: GPL-2.0 */
/* Which columns of a grid hold the names, and which number the rows. */
#ifndef GROUP_H
#define GROUP_H

#include "grid.h"

#define NO_COLUMN	(-1)
#define MAX_GROUPS	128

/* A whole table, or one sub-table of a table that is printed in parts */
struct group {
	const struct grid *grid;
	int header;		/* the row of headings, or -1 if there is none */
	int first_row;
	int end_row;
	/* The columns that hold names: one for each backplane, or one in a list */
	int count;
	int columns[MAX_BACKPLANES];
	const struct cell *headings[MAX_BACKPLANES];
	/* The heading of a fifth backplane or of a repeated one, or NULL */
	const struct cell *surplus;
	/* There is no header: each backplane is named in the row of its own pin. */
	bool diagonal;

	const struct group *right;	/* the sub-table beside it, or NULL */
	/* The rows' numbers are in the columns from @from to @to - 1. */
	int from;
	int to;
	/* Each of these may be NO_COLUMN. */
	int line_column;	/* the chip's segment lines */
	int other_line_column;	/* another that looks just as much like them */
	int pin_column;		/* the panel's pins */
	int backplane_column;	/* in a list, which has a row for each element */
	int digit_column;	/* in a list that has 1 and A in separate columns */

	/* Set by read_rows(): the range of the numbered rows, and of their items */
	int first_numbered;
	int end_numbered;
	int first_item;
	int end_item;
};

struct groups {
	struct group all[MAX_GROUPS];
	int count;
};

#define for_each_group(each, groups) \
	for (struct group *(each) = (groups)->all; \
	     (each) < (groups)->all + (groups)->count; (each)++)

/* forms.c: beyond MAX_GROUPS the last group is overwritten, and the audit refuses the table. */
struct group *add_group(struct groups *groups, const struct grid *grid, int header);
void add_column(struct group *group, int column, const struct cell *heading);

/* plain.c and forms.c: each looks for one form of table. */
void find_plain(struct groups *groups, const struct grid *grid);
void find_list(struct groups *groups, const struct grid *grid);
void find_headers(struct groups *groups, const struct grid *grid);
void find_diagonals(struct groups *groups, const struct grid *grid);
void find_static(struct groups *groups, const struct grid *grid);
void find_numbered_header(struct groups *groups, const struct grid *grid);

/* numbering.c: find the columns that number the rows of each group. */
void find_numbering(struct groups *groups);
/* The cell in the header's own row */
const struct cell *header_at(const struct group *group, int column);
/* The heading of any column, from a header of one row or of several */
const struct cell *heading_of(const struct group *group, int column);
struct counts counts_of(const struct group *group, int column);
/* The group's column of segment lines, or else of pins, or NO_COLUMN */
int numbers_of(const struct group *group);
int last_column(const struct group *group);
/* The cell at @row and @column if it could number a line or a pin; otherwise NULL */
const struct cell *number_at(const struct group *group, int row, int column);
bool holds_names(const struct group *group, int column);

#endif
