/* SPDX-License-Identifier: GPL-2.0 */
/* Which columns of a grid hold the names, and which number the rows. */
#ifndef GROUP_H
#define GROUP_H

#include "grid.h"

#define NO_COLUMN	(-1)
#define MAX_GROUPS	128

/* A whole table, or one of its halves */
struct group {
	const struct grid *grid;
	int header;		/* the row of headings, or -1 if there is none */
	int first_row;
	int end_row;
	/* The columns that hold names: one for each backplane, or one in a list */
	int count;
	int columns[MAX_BACKPLANES];
	const struct cell *headings[MAX_BACKPLANES];
	/* A heading that no chip has room for, or that is there twice */
	const struct cell *surplus;
	/* The backplanes are named only where their own pins are listed. */
	bool diagonal;

	const struct group *right;	/* the half beside it, or NULL */
	/* Where the rows' numbers may be: from one column to before another */
	int from;
	int to;
	/* Each of these may be NO_COLUMN. */
	int line_column;	/* the chip's segment lines */
	int other_line_column;	/* others that look just as much like them */
	int pin_column;		/* the panel's pins */
	int backplane_column;	/* in a list */
	int digit_column;	/* in a list that has 1 and A apart */

	/* Once it is read: the rows with numbers, and their spots */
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

/* forms.c: once there are MAX_GROUPS, each takes the last one's place and the audit stops. */
struct group *add_group(struct groups *groups, const struct grid *grid,
			int header);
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
/* The column of its segment lines, or else of its pins, or NO_COLUMN */
int numbers_of(const struct group *group);
int last_column(const struct group *group);
/* The cell, if it may number a line or a pin; or else NULL */
const struct cell *number_at(const struct group *group, int row, int column);
bool holds_names(const struct group *group, int column);

#endif
