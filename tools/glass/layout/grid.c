// SPDX-License-Identifier: GPL-2.0

#include <stdlib.h>
#include <sys/param.h>

#include "grid.h"

#define MAX_GRID	(4 * MAX_CELLS)

/* Replace each non-zero entry of @used with its index among them. Return their count. */
static int number_used_places(int *used, int size)
{
	int count = 0;

	for (int i = 0; i < size; i++)
		if (used[i])
			used[i] = count++;

	return count;
}

bool make_grid(struct grid *grid, struct sheet *sheet)
{
	int height = 0, width = 0, *rows, *columns;
	bool fits;

	for_each_cell(c, sheet) {
		height = MAX(height, c->row + 1);
		width = MAX(width, c->column + 1);
	}

	rows = allocate(height * sizeof(*rows));
	columns = allocate(width * sizeof(*columns));
	for_each_cell(c, sheet) {
		rows[c->row] |= !c->unplaced;
		columns[c->column] |= !c->unplaced;
	}

	*grid = (struct grid) {
		.sheet = sheet,
		.rows = number_used_places(rows, height),
		.columns = number_used_places(columns, width),
	};
	fits = grid->rows * grid->columns <= MAX_GRID;
	if (fits) {
		grid->cells = allocate(grid->rows * grid->columns * sizeof(*grid->cells));
		for_each_cell(c, sheet)
			if (!c->unplaced)
				grid->cells[rows[c->row] * grid->columns +
					    columns[c->column]] = c;
	}
	free(rows);
	free(columns);

	return fits || set_error(&sheet->error, "%d rows of %d columns are too many; keep only the "
				 "pin table in the file", grid->rows,
				 grid->columns);
}

void transpose(struct grid *grid)
{
	int rows = grid->rows;

	grid->rows = grid->columns;
	grid->columns = rows;
	grid->transposed = !grid->transposed;
}

const struct cell *cell_at(const struct grid *grid, int row, int column)
{
	static const struct cell empty = {
		.text = "", .label.number = UNNUMBERED,
	};
	const struct cell *cell;

	if (row < 0 || row >= grid->rows || column < 0 || column >= grid->columns)
		return &empty;

	if (grid->transposed)
		cell = grid->cells[column * grid->rows + row];
	else
		cell = grid->cells[row * grid->columns + column];

	return cell ? cell : &empty;
}

enum role role_at(const struct grid *grid, int row, int column)
{
	return cell_at(grid, row, column)->label.role;
}

struct counts count_cells(const struct grid *grid, int column, int first_row, int end_row)
{
	struct counts counts = { 0 };

	for (int row = first_row; row < end_row; row++) {
		const struct cell *cell = cell_at(grid, row, column);

		if (!counts.roles[cell->label.role]++ && cell->label.role == ROLE_BACKPLANE)
			counts.first_backplane_row = row;
		if (!is_numbering(cell->label.role))
			continue;

		counts.numbering++;
		if (!cell->label.number)
			counts.has_zero = true;
		if (!counts.first_number) {
			counts.first_number = cell;
			counts.first_number_row = row;
		}
	}
	counts.filled = counts.numbering + counts.roles[ROLE_TEXT] +
			counts.roles[ROLE_STROKE];

	return counts;
}

/* Is it a column of numbers, such as 5 or SEG5, with few cells that are not? */
bool is_numbered(const struct counts *counts)
{
	return counts->numbering && 2 * counts->numbering >= counts->filled;
}
