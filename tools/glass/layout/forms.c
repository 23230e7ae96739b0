// SPDX-License-Identifier: GPL-2.0
/* Find the columns of the backplanes, in each form that a table may have. */

#include <string.h>
#include <sys/param.h>

#include "group.h"

struct group *add_group(struct groups *groups, const struct grid *grid, int header)
{
	if (groups->count == MAX_GROUPS)
		groups->count--;

	groups->all[groups->count] = (struct group) {
		.grid = grid,
		.header = header,
		.first_row = header + 1,
		.end_row = grid->rows,
		.line_column = NO_COLUMN,
		.other_line_column = NO_COLUMN,
		.pin_column = NO_COLUMN,
		.backplane_column = NO_COLUMN,
		.digit_column = NO_COLUMN,
	};

	return &groups->all[groups->count++];
}

static bool has_backplane(const struct group *group, int number)
{
	for (int i = 0; i < group->count; i++)
		if (group->headings[i]->label.number == number)
			return true;

	return false;
}

void add_column(struct group *group, int column, const struct cell *heading)
{
	if (group->count < MAX_BACKPLANES && !has_backplane(group, heading->label.number)) {
		group->columns[group->count] = column;
		group->headings[group->count++] = heading;
	} else if (!group->surplus) {
		group->surplus = heading;
	}
}

static bool is_backplane(const struct cell *cell)
{
	return is_numbered_backplane(&cell->label);
}

/*
 * The first row that names two backplanes is a header. A later row needs more evidence, because it
 * may list the backplanes' pins, or icons with such names.
 */
static bool names_backplanes(const struct grid *grid, int row, const struct group *above)
{
	bool numbered = false, distinct = false, adjacent = false;
	const struct cell *last = NULL;
	int count = 0;

	for (int column = 0; column < grid->columns; column++) {
		const struct cell *cell = cell_at(grid, row, column);

		if (!last && is_numbering(cell->label.role))
			numbered = true;
		if (!is_backplane(cell))
			continue;

		if (last && last->label.number != cell->label.number) {
			distinct = true;
			if (last == cell_at(grid, row, column - 1))
				adjacent = true;
		}
		last = cell;
		count++;
	}

	if (!above)
		return distinct;

	return adjacent && (!numbered || count > above->count);
}

/* Side by side, a new sub-table starts where a backplane or the corner heading repeats. */
static bool starts_subtable(const struct group *group, int column)
{
	const struct cell *before = header_at(group, column - 1);
	const struct cell *corner = header_at(group, group->columns[0] - 1);

	if (is_backplane(before))
		return false;

	return has_backplane(group, header_at(group, column)->label.number) ||
	       (*corner->text && !strcmp(corner->text, before->text));
}

/* A table with a header such as SEG COM0 COM1 COM2 COM3 */
void find_headers(struct groups *groups, const struct grid *grid)
{
	struct group *group = NULL;

	for (int row = 0; row < grid->rows; row++) {
		if (!names_backplanes(grid, row, group))
			continue;

		for_each_group(above, groups)
			above->end_row = MIN(above->end_row, row);

		group = NULL;
		for (int column = 0; column < grid->columns; column++) {
			const struct cell *cell = cell_at(grid, row, column);

			if (!is_backplane(cell))
				continue;
			if (!group || starts_subtable(group, column))
				group = add_group(groups, grid, row);
			add_column(group, column, cell);
		}
	}
}

static bool is_column_of_numbers(const struct grid *grid, int column)
{
	const struct counts counts = count_cells(grid, column, 0, grid->rows);

	return is_numbered(&counts) && counts.numbering > 1;
}

static bool has_strokes(const struct grid *grid, int column, int end_row)
{
	return count_cells(grid, column, 0, end_row).roles[ROLE_STROKE];
}

static bool is_other_backplane(const struct cell *cell, const struct cell *one)
{
	return is_backplane(cell) && cell->label.number != one->label.number;
}

static bool is_named_again(const struct grid *grid, int row, const struct cell *one)
{
	for (int column = 0; column < grid->columns; column++) {
		const struct cell *cell = cell_at(grid, row, column);

		if (cell != one && is_backplane(cell))
			return true;
	}

	return false;
}

/* If @column holds names and exactly one numbered backplane, return that cell; else NULL. */
static const struct cell *only_backplane(const struct grid *grid, int column)
{
	const struct cell *found = NULL;
	int found_row = 0;

	for (int row = 0; row < grid->rows; row++) {
		const struct cell *cell = cell_at(grid, row, column);

		if (!is_backplane(cell))
			continue;
		if (found && is_other_backplane(cell, found))
			return NULL;
		/* A backplane next to a different one is part of a header. */
		if (is_other_backplane(cell_at(grid, row, column - 1), cell) ||
		    is_other_backplane(cell_at(grid, row, column + 1), cell))
			return NULL;
		found = cell;
		found_row = row;
	}

	/* A column of S1, S2 and COM1 numbers lines if COM1's row names it again. */
	if (found && is_column_of_numbers(grid, column) &&
	    !has_strokes(grid, column, grid->rows) &&
	    is_named_again(grid, found_row, found))
		return NULL;

	return found;
}

/* Do exactly @count columns of strokes start at @column, after a column of numbers? */
static bool starts_names(const struct grid *grid, int column, int count)
{
	if (!is_column_of_numbers(grid, column - 1))
		return false;
	for (int i = column; i < column + count; i++)
		if (!has_strokes(grid, i, grid->rows) || only_backplane(grid, i))
			return false;

	return !has_strokes(grid, column + count, grid->rows);
}

/* A sub-table that lists no backplane's pin has the same column order as the one that does. */
static void add_unnamed_subtables(struct groups *groups, const struct grid *grid)
{
	const struct group named = groups->all[0];

	groups->count = 0;
	for (int column = 0; column < grid->columns; column++) {
		bool is_named = column == named.columns[0];
		struct group *group;

		if (!is_named && !starts_names(grid, column, named.count))
			continue;

		group = add_group(groups, grid, -1);
		*group = named;
		for (int i = 0; !is_named && i < named.count; i++)
			group->columns[i] = column + i;
	}
}

/* A table with no header, which names each backplane in its own column, at the row of its pin */
void find_diagonals(struct groups *groups, const struct grid *grid)
{
	struct group *group = NULL;

	for (int column = 0; column < grid->columns; column++) {
		const struct cell *cell = only_backplane(grid, column);

		if (!cell)
			continue;
		if (!group || has_backplane(group, cell->label.number))
			group = add_group(groups, grid, -1);
		group->diagonal = true;
		add_column(group, column, cell);
	}

	if (groups->count && groups->all[0].count == 1)
		groups->count = 0;
	if (groups->count == 1)
		add_unnamed_subtables(groups, grid);
}

/* The row of a heading above the names of @column, or -1 */
static int find_topic_row(const struct grid *grid, int column, bool *remarks)
{
	int found = -1;

	for (int row = 0; row < grid->rows; row++) {
		const struct cell *cell = cell_at(grid, row, column);
		enum role beside = role_at(grid, row + 1, column - 1);

		if (cell->label.role == ROLE_STROKE || cell->label.role == ROLE_BACKPLANE)
			break;
		if (cell->label.role != ROLE_TEXT || cell->label.topic <= TOPIC_OTHER)
			continue;

		/* A title has several words, and no numbers beside and below it. */
		if (found < 0 && (is_numbering(beside) || beside == ROLE_BACKPLANE))
			found = row;
		if (found == row || !strchr(cell->text, ' '))
			*remarks |= cell->label.topic == TOPIC_REMARKS;
	}

	return found;
}

/* Is the backplane in this cell listed as a pin, rather than a heading? */
static bool is_listed_as_pin(const struct grid *grid, int row, int column)
{
	const struct cell *left = cell_at(grid, row, column - 1);

	return is_numbering(left->label.role) ||
	       is_numbering(role_at(grid, row, column + 1)) ||
	       !strcmp(left->text, cell_at(grid, row, column)->text) ||
	       has_strokes(grid, column, row);
}

static void add_static(struct groups *groups, const struct grid *grid, int column)
{
	const struct counts counts = count_cells(grid, column, 0, grid->rows);
	int row = counts.roles[ROLE_BACKPLANE] ? counts.first_backplane_row : -1;
	bool listed = row >= 0 && is_listed_as_pin(grid, row, column), remarks = false;
	int topic_row = find_topic_row(grid, column, &remarks);
	struct group *group;

	/* A column of numbers holds no names, even if it has a heading or a COM. */
	if (is_numbered(&counts) &&
	    (listed || topic_row >= 0 || row > counts.first_number_row ||
	     role_at(grid, row, column + 1) == ROLE_BACKPLANE))
		return;

	/* One name for each pin is static glass, even if no COM is listed. */
	if (row < 0 && 2 * counts.roles[ROLE_STROKE] > counts.filled)
		row = topic_row;
	if (row < 0 || remarks)
		return;

	group = add_group(groups, grid, listed ? -1 : row);
	group->diagonal = listed;
	add_column(group, column, cell_at(grid, row, column));
}

/* A static table: its one backplane heads the column, or is listed among the pins. */
void find_static(struct groups *groups, const struct grid *grid)
{
	for (int column = 0; column < grid->columns; column++)
		add_static(groups, grid, column);
}

/* Count the run of numbers from this cell on. Return 0 if one is above 4 or repeated. */
static int count_small_numbers(const struct grid *grid, int row, int column, int down, int across)
{
	unsigned int seen = 0;

	for (int count = 0; ; count++) {
		const struct cell *cell = cell_at(grid, row + count * down,
						  column + count * across);

		if (cell->label.role != ROLE_NUMBER)
			return count;
		if (cell->label.number > MAX_BACKPLANES || seen & BIT(cell->label.number))
			return 0;
		seen |= BIT(cell->label.number);
	}
}

static bool numbers_backplanes(const struct grid *grid, int row, int column)
{
	const struct cell *corner = cell_at(grid, row, column - 1);
	const struct cell *above = cell_at(grid, row - 1, column);

	if ((corner->label.role == ROLE_BACKPLANE && !is_backplane(corner)) ||
	    (above->label.role == ROLE_BACKPLANE && !is_backplane(above)))
		return true;

	/* "SEG\COM" is ambiguous if the rows could also be backplanes. */
	return corner->label.hints & HINT_COM && corner->label.role == ROLE_TEXT &&
	       count_small_numbers(grid, row + 1, column - 1, 1, 0) < 2;
}

/* A table with a header such as COM 0 1 2 3, or with COM above those numbers */
void find_numbered_header(struct groups *groups, const struct grid *grid)
{
	for (int row = 0; row < grid->rows && !groups->count; row++) {
		for (int column = 1; column < grid->columns; column++) {
			int count = count_small_numbers(grid, row, column, 0, 1);
			struct group *group;

			if (count < 2 || !numbers_backplanes(grid, row, column))
				continue;

			group = add_group(groups, grid, row);
			for (int i = column; i < column + count; i++)
				add_column(group, i, cell_at(grid, row, i));
		}
	}
}

static bool has_repeated_number(const struct grid *grid, int column, int first_row)
{
	int number = cell_at(grid, first_row, column)->label.number;

	for (int row = first_row + 1; row < grid->rows; row++)
		if (cell_at(grid, row, column)->label.number == number)
			return true;

	return false;
}

/* Does @column give a backplane for every row, as in a list? Set *@header to its header row. */
static bool is_list_column(const struct grid *grid, int column, int *header)
{
	struct counts counts = count_cells(grid, column, 0, grid->rows);
	const struct cell *first = cell_at(grid, counts.first_backplane_row, column);
	int backplanes;

	if (!counts.roles[ROLE_BACKPLANE])
		return false;
	*header = counts.first_backplane_row;
	if (is_backplane(first))
		--*header;

	counts = count_cells(grid, column, *header + 1, grid->rows);
	backplanes = counts.roles[ROLE_BACKPLANE];
	if (!is_backplane(first))
		backplanes += counts.roles[ROLE_NUMBER];

	return backplanes > MAX_BACKPLANES &&
	       has_repeated_number(grid, column, *header + 1) &&
	       !counts.roles[ROLE_STROKE] &&
	       backplanes > 2 * counts.roles[ROLE_TEXT] &&
	       backplanes > counts.roles[ROLE_LINE];
}

static void find_list_names(struct group *group)
{
	int most = 0;

	for (int column = group->from; column < group->to; column++) {
		const struct counts counts = counts_of(group, column);
		enum topic topic = header_at(group, column)->label.topic;
		int score = 2 * counts.roles[ROLE_STROKE];

		if (topic == TOPIC_DIGITS && is_numbered(&counts))
			group->digit_column = column;
		if (column == group->backplane_column || is_numbered(&counts) ||
		    holds_no_names(topic))
			continue;

		if (topic == TOPIC_NAMES || topic == TOPIC_SEG)
			score++;
		if (score > most) {
			most = score;
			group->count = 1;
			group->columns[0] = column;
		}
	}
}

static int find_left_edge(const struct grid *grid, int row)
{
	int column = 0;

	while (column < grid->columns - 1 &&
	       role_at(grid, row, column) == ROLE_EMPTY &&
	       role_at(grid, row - 1, column) == ROLE_EMPTY)
		column++;

	return column;
}

/* A list such as Symbol COM SEG, with a row for each element. Its sub-tables are equally wide. */
void find_list(struct groups *groups, const struct grid *grid)
{
	for (int column = 0; column < grid->columns; column++) {
		struct group *group;
		int header;

		if (!is_list_column(grid, column, &header))
			continue;
		group = add_group(groups, grid, header);
		group->backplane_column = column;
		group->from = column - groups->all[0].backplane_column +
			      find_left_edge(grid, groups->all[0].header + 1);
		group->to = grid->columns;
		if (groups->count > 1)
			group[-1].to = group->from;
	}

	for_each_group(group, groups) {
		find_list_names(group);
		if (!group->count)
			groups->count = 0;
	}
}
