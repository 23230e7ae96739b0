/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A grid is a sheet without its empty rows and columns, and may be transposed. The code that finds
 * a table expects a row for each segment line and a column for each backplane, so each grid is
 * tried both as it is and transposed.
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
/* Never NULL: where the grid has no cell, this returns an empty one. */
const struct cell *cell_at(const struct grid *grid, int row, int column);
enum role role_at(const struct grid *grid, int row, int column);

/* Counts of a column's cells by their role */
struct counts {
	int filled;		/* cells that are not empty, unused or a backplane */
	int roles[ROLE_STROKE + 1];
	int numbering;
	bool has_zero;
	const struct cell *first_number;
	int first_number_row;
	int first_backplane_row;
};

struct counts count_cells(const struct grid *grid, int column, int first_row, int end_row);
bool is_numbered(const struct counts *counts);

#endif
