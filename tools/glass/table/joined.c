// SPDX-License-Identifier: GPL-2.0
/*
 * Some tables give each pin one cell, which names its elements in the order of
 * the backplanes. Spread out, that is a table with its backplanes on a diagonal:
 *
 *	1  COM0			1  COM0
 *	2  COM1		->	2	 COM1
 *	3  1A/1B		3  1A	 1B
 */

#include <limits.h>
#include <stdlib.h>
#include <string.h>

#include "glass/sheet/sheet.h"

#define JOINTS		"/,"
/* Cells that may stand before the names of a pin */
#define MAX_LABELS	4

struct joining {
	int column;
	int first_backplane;
	int backplanes;
};

static int count_names(const char *text)
{
	int names = 1;

	for (; *text; text++)
		if (strchr(JOINTS, *text))
			names++;

	return names;
}

static bool is_backplane_pin(const struct cell *cell)
{
	return cell->label.role == ROLE_BACKPLANE && cell->label.number >= 0;
}

bool joins_a_stroke(const char *text)
{
	char copy[NAME_SIZE], *rest = copy;

	if (!strpbrk(text, JOINTS) || strlen(text) >= sizeof(copy))
		return false;

	strcpy(copy, text);
	while (rest)
		if (read_label(trim(strsep(&rest, JOINTS))).role == ROLE_STROKE)
			return true;

	return false;
}

/* Is there the number of a pin or a line before @cell, in its row? */
static bool is_numbered(const struct sheet *sheet, const struct cell *cell)
{
	for (int back = 1; back <= MAX_LABELS && back <= cell - sheet->cells;
	     back++)
		if (cell[-back].row == cell->row &&
		    is_numbering(cell[-back].label))
			return true;

	return false;
}

/* The first pin whose cell joins strokes tells the column. */
static bool find_joining(struct joining *joining, const struct sheet *sheet)
{
	const struct cell *end = sheet->cells + sheet->count;
	const struct cell *first = sheet->cells;
	int last_backplane = -1, joined = 0, others = 0;

	while (first < end && !(joins_a_stroke(first->text) &&
				is_numbered(sheet, first)))
		first++;
	if (first == end)
		return false;

	*joining = (struct joining) {
		.column = first->column,
		.backplanes = count_names(first->text),
		.first_backplane = INT_MAX,
	};
	for (const struct cell *c = sheet->cells; c < end; c++) {
		if (c->column != first->column)
			continue;

		if (is_backplane_pin(c)) {
			if (c->label.number < joining->first_backplane)
				joining->first_backplane = c->label.number;
			if (c->label.number > last_backplane)
				last_backplane = c->label.number;
		} else if (count_names(c->text) == joining->backplanes) {
			joined++;
		} else if (c->label.role == ROLE_STROKE) {
			others++;
		}
	}

	return joined > others && joining->backplanes <= MAX_BACKPLANES &&
	       last_backplane - joining->first_backplane ==
	       joining->backplanes - 1;
}

static bool spread_cell(struct sheet *spread, const struct sheet *sheet,
			const struct cell *cell, const struct joining *joining,
			struct error *error)
{
	const char *text = cell->text;
	int column = cell->column;

	if (column > joining->column)
		column += joining->backplanes - 1;
	if (cell->column == joining->column && is_backplane_pin(cell))
		column += cell->label.number - joining->first_backplane;

	spread->paragraph = cell->paragraph;
	if (cell->column != joining->column || is_backplane_pin(cell) ||
	    means_unused(text) || !is_numbered(sheet, cell))
		return add_cell(spread, cell->row, column, text, strlen(text),
				error);

	if (count_names(text) != joining->backplanes)
		return cell_error(error, cell, "give this pin a name or a dash "
				  "for each of the %d backplanes",
				  joining->backplanes);
	do {
		size_t len = strcspn(text, JOINTS);

		if (!add_cell(spread, cell->row, column++, text, len, error))
			return false;
		text += len;
	} while (*text++);

	return true;
}

bool spread_joined_cells(struct sheet *sheet, struct error *error)
{
	struct joining joining;
	struct sheet spread;
	bool good = true;

	if (!find_joining(&joining, sheet))
		return true;

	spread = new_sheet();
	for (int i = 0; good && i < sheet->count; i++)
		good = spread_cell(&spread, sheet, &sheet->cells[i], &joining,
				   error);
	free_sheet(sheet);
	*sheet = spread;

	return good;
}
