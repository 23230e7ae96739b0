// SPDX-License-Identifier: GPL-2.0
/*
 * Some tables give each pin one cell, which names its elements in the order of
 * the backplanes. Spread out, that is a table with its backplanes on a diagonal:
 *
 *	1  COM0			1  COM0
 *	2  COM1		->	2	 COM1
 *	3  1A/1B		3  1A	 1B
 *
 * The backplanes may also head the column, joined in the same way: COM0/COM1.
 */

#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

#include "sheet.h"

/* How many cells before a pin's names its number may be */
#define MAX_LABELS	4
#define MAX_SUBTABLES	4

struct joining {
	/* The column of joined names in each sub-table */
	int columns[MAX_SUBTABLES];
	int subtables;
	/* For each name in a cell, its backplane's number */
	int order[MAX_BACKPLANES];
	int backplanes;
	/* No heading gives that order, and the backplanes are not listed in rising order. */
	bool order_uncertain;
};

/* Is there the number of a pin or a line before @cell, in its row? */
static bool follows_a_number(const struct sheet *sheet, const struct cell *cell)
{
	for (int back = 1; back <= MAX_LABELS && back <= cell - sheet->cells; back++)
		if (cell[-back].row == cell->row && is_numbering(cell[-back].label.role))
			return true;

	return false;
}

static bool is_joined_column(const struct joining *joining, int column)
{
	for (int i = 0; i < joining->subtables; i++)
		if (joining->columns[i] == column)
			return true;

	return false;
}

static void add_subtable(struct joining *joining, int column)
{
	if (!is_joined_column(joining, column) && joining->subtables < MAX_SUBTABLES)
		joining->columns[joining->subtables++] = column;
}

static bool heads_names(const struct sheet *sheet, const struct cell *cell)
{
	return !cell->unplaced && !follows_a_number(sheet, cell) &&
	       (cell->label.topic > TOPIC_OTHER || cell->label.joins_backplanes);
}

/* A sub-table with only icons or backplanes has no strokes, so find it by its heading. */
static void add_subtables_headed_alike(struct joining *joining, const struct sheet *sheet)
{
	const struct cell *heading = NULL;

	for_each_cell(c, sheet)
		if (!heading && c->column == joining->columns[0] && heads_names(sheet, c))
			heading = c;

	for_each_cell(c, sheet)
		if (heading && c->row == heading->row && !strcmp(c->text, heading->text))
			add_subtable(joining, c->column);
}

/* Find the columns that join strokes. The longest cell gives the number of backplanes. */
static void find_joined_columns(struct joining *joining, const struct sheet *sheet)
{
	for_each_cell(c, sheet) {
		if (c->unplaced || !c->label.joins_a_stroke || !follows_a_number(sheet, c))
			continue;
		joining->backplanes = MAX(joining->backplanes, c->label.names);
		add_subtable(joining, c->column);
	}
	if (joining->subtables)
		add_subtables_headed_alike(joining, sheet);
}

static bool is_joined_heading(const struct joining *joining, const struct cell *cell)
{
	return cell->label.joins_backplanes &&
	       cell->label.names == joining->backplanes;
}

/* With no heading, assume that the names are in the order of the backplanes' numbers. */
static bool order_by_pins(struct joining *joining, const struct sheet *sheet)
{
	int first = -1, last = -1;

	for_each_cell(c, sheet) {
		if (!is_joined_column(joining, c->column) || !is_numbered_backplane(&c->label))
			continue;

		if (first < 0 || c->label.number < first)
			first = c->label.number;
		if (c->label.number < last)
			joining->order_uncertain = true;
		else
			last = c->label.number;
	}
	for (int i = 0; i < joining->backplanes; i++)
		joining->order[i] = first + i;

	return last - first == joining->backplanes - 1;
}

static bool find_joining(struct joining *joining, const struct sheet *sheet)
{
	const struct cell *heading = NULL;
	int joined = 0, others = 0;

	find_joined_columns(joining, sheet);
	if (!joining->subtables || joining->backplanes > MAX_BACKPLANES)
		return false;

	for_each_cell(c, sheet) {
		if (!is_joined_column(joining, c->column))
			continue;
		if (c->label.names == joining->backplanes)
			joined++;
		else if (c->label.role == ROLE_STROKE)
			others++;
		if (!heading && is_joined_heading(joining, c))
			heading = c;
	}
	if (heading)
		memcpy(joining->order, heading->label.order, sizeof(joining->order));

	return joined > others && (heading || order_by_pins(joining, sheet));
}

static void spread_names(struct sheet *spread, const struct cell *cell, int column,
			 const struct joining *joining)
{
	char *copy = format("%s", cell->text), *rest = copy;

	for (int i = 0; rest; i++) {
		const char *name = strsep(&rest, JOINTS);
		char heading[NAME_SIZE];
		struct cell *added;

		/* COM1/2 is COM1 and COM2. */
		if (cell->label.joins_backplanes) {
			sprintf(heading, "COM%d", cell->label.order[i]);
			name = heading;
		}
		added = add_cell(spread, cell->row, column + i, name);
		if (added)
			added->order_uncertain = joining->order_uncertain;
	}
	free(copy);
}

static void spread_cell(struct sheet *spread, const struct sheet *sheet,
			const struct cell *cell, const struct joining *joining)
{
	bool is_joined = is_joined_column(joining, cell->column) &&
			 !cell->unplaced && !is_blank(cell->label.role);
	int column = cell->column, place = 0;
	struct cell *added;

	for (int i = 0; i < joining->subtables; i++)
		if (joining->columns[i] < cell->column)
			column += joining->backplanes - 1;
	spread->paragraph = cell->paragraph;

	if (is_joined && is_numbered_backplane(&cell->label)) {
		while (place < joining->backplanes && joining->order[place] != cell->label.number)
			place++;
		if (place == joining->backplanes)
			note_error(&spread->error, cell, "this backplane is not in the heading; "
				   "correct the cell or the heading");
	} else if (is_joined && (is_joined_heading(joining, cell) ||
				 follows_a_number(sheet, cell))) {
		if (cell->label.names == joining->backplanes) {
			spread_names(spread, cell, column, joining);
			return;
		}
		note_error(&spread->error, cell, "wrong number of joined names; write a name or a "
			   "dash for each of the %d backplanes", joining->backplanes);
	}

	added = add_cell(spread, cell->row, column + place % joining->backplanes, cell->text);
	if (added)
		added->unplaced = cell->unplaced;
}

void spread_joined_cells(struct sheet *sheet)
{
	struct sheet spread = { .splitter = sheet->splitter, .renames = sheet->renames };
	struct joining joining = { 0 };

	if (!find_joining(&joining, sheet))
		return;

	for_each_cell(cell, sheet)
		spread_cell(&spread, sheet, cell, &joining);
	free_sheet(sheet);
	*sheet = spread;
}
