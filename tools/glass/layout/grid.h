/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A sheet without its empty rows and columns, and perhaps transposed. The code
 * that finds a table looks only for a row for each segment line and a column for
 * each backplane. The other way up, it is given the transposed grid.
 */
#ifndef GRID_H
#define GRID_H

#include "glass/cells/sheet.h"

struct grid {
	const struct sheet *sheet;
	const struct cell **cells;	/* to be freed */
	int rows;
	int columns;
	bool transposed;
};

bool make_grid(struct grid *grid, struct sheet *sheet);
void transpose(struct grid *grid);
/* An empty cell, never NULL, if there is none */
const struct cell *cell_at(const struct grid *grid, int row, int column);
enum role role_at(const struct grid *grid, int row, int column);

/* How many cells of a column are what */
struct counts {
	int filled;		/* not counting unused ones and backplanes */
	int roles[ROLE_STROKE + 1];
	int numbering;
	bool has_zero;
	const struct cell *first_number;
	int first_number_row;
	int first_backplane_row;
};

struct counts count_cells(const struct grid *grid, int column, int first_row,
			  int end_row);
bool is_numbered(const struct counts *counts);

#endif
