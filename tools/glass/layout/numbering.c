// SPDX-License-Identifier: GPL-2.0
/*
 * Find the columns that number a table's rows, and tell the chip's segment lines from the panel's
 * pins. Confusing the two would put every name on the wrong element.
 */

#include <sys/param.h>

#include "group.h"

#define MAX_HEADER_ROWS	4

/* What a column's numbers are. Of two columns, the higher value wins. */
enum certainty {
	NOT_NUMBERS,
	MAYBE_PINS,
	PINS,
	PANEL_PINS,
	/* The rest are segment lines. */
	FROM_ZERO,		/* no panel has a pin 0 */
	UNHEADED,
	SAYS_LINES,
	SAYS_SEG,
};

bool holds_names(const struct group *group, int column)
{
	for (int i = 0; i < group->count; i++)
		if (group->columns[i] == column)
			return true;

	return false;
}

int numbers_of(const struct group *group)
{
	return group->line_column == NO_COLUMN ? group->pin_column :
						 group->line_column;
}

int last_column(const struct group *group)
{
	return group->columns[group->count - 1];
}

const struct cell *number_at(const struct group *group, int row, int column)
{
	const struct cell *cell = cell_at(group->grid, row, column);

	return is_numbering(cell->label.role) ? cell : NULL;
}

struct counts counts_of(const struct group *group, int column)
{
	struct counts counts = count_cells(group->grid, column, group->first_row, group->end_row);

	/* A transposed table's rows may start before its header. */
	if (group->header >= group->first_row &&
	    role_at(group->grid, group->header, column) == ROLE_TEXT)
		counts.filled--;

	return counts;
}

const struct cell *header_at(const struct group *group, int column)
{
	return cell_at(group->grid, group->header, column);
}

/* The row of headings. In a table with no header, use the row above the first number. */
static int find_header_row(const struct group *group, int column)
{
	int row;

	if (!group->diagonal)
		return group->header;

	row = counts_of(group, column).first_number_row - 1;
	while (role_at(group->grid, row, column) == ROLE_BACKPLANE)
		row--;

	return row;
}

const struct cell *heading_of(const struct group *group, int column)
{
	int header = find_header_row(group, column);
	int numbers = numbers_of(group) == NO_COLUMN ? column : numbers_of(group);
	const struct cell *best = cell_at(group->grid, header, column);
	const struct cell *above = cell_at(group->grid, header - 1, column);

	for (int row = header + 1; row < header + MAX_HEADER_ROWS; row++) {
		const struct cell *cell = cell_at(group->grid, row, column);

		if (best->label.topic > TOPIC_OTHER || number_at(group, row, numbers))
			break;
		if (cell->label.role == ROLE_TEXT && cell->label.topic > best->label.topic)
			best = cell;
	}

	/* Above the header only PIN counts as a heading. Other text is probably the title. */
	if (!*best->text && above->label.topic == TOPIC_PINS && above->label.hints & HINT_CERTAIN)
		return above;

	return best;
}

static int count_rows_with_strokes(const struct group *group)
{
	int rows = 0;

	for (int row = group->first_row; row < group->end_row; row++) {
		bool has_stroke = false;

		for (int i = 0; i < group->count; i++)
			has_stroke |= role_at(group->grid, row, group->columns[i]) == ROLE_STROKE;
		rows += has_stroke;
	}

	return rows;
}

static enum certainty rate_numbers(const struct label *heading, const struct counts *counts)
{
	if (heading->topic == TOPIC_SEG)
		return SAYS_SEG;
	if (!is_numbered(counts) || heading->topic == TOPIC_REMARKS ||
	    heading->topic == TOPIC_DIGITS)
		return NOT_NUMBERS;
	if (2 * counts->roles[ROLE_LINE] > counts->numbering)
		return SAYS_LINES;
	if (heading->topic == TOPIC_PINS || counts->roles[ROLE_PIN])
		return heading->hints & HINT_PANEL ? PANEL_PINS : PINS;
	if (heading->topic == TOPIC_LINES)
		return SAYS_LINES;
	if (heading->topic == TOPIC_NONE || heading->role == ROLE_BACKPLANE)
		return UNHEADED;

	return counts->has_zero ? FROM_ZERO : MAYBE_PINS;
}

static bool numbers_differ(const struct group *group, int one, int other)
{
	for (int row = group->first_row; row < group->end_row; row++) {
		const struct cell *a = number_at(group, row, one);
		const struct cell *b = number_at(group, row, other);

		if (a && b && a->label.number != b->label.number)
			return true;
	}

	return false;
}

struct choice {
	int rows_needed;
	int column[SAYS_SEG + 1];	/* the nearest of each certainty */
	int other[SAYS_SEG + 1];	/* another as certain, with different numbers */
	const struct cell *nearest;	/* a number of the nearest column */
};

static void offer_column(struct choice *choice, const struct group *group, int column)
{
	const struct counts counts = counts_of(group, column);
	enum certainty certainty;

	if (holds_names(group, column) || column == group->backplane_column || !counts.numbering)
		return;

	certainty = rate_numbers(&heading_of(group, column)->label, &counts);
	if (certainty == NOT_NUMBERS)
		return;
	if (certainty != SAYS_SEG && counts.numbering < choice->rows_needed)
		return;
	/* In a transposed table, numbers beyond a blank line belong to another table. */
	if (certainty != SAYS_SEG && group->grid->transposed && choice->nearest &&
	    choice->nearest->paragraph != counts.first_number->paragraph)
		return;

	if (!choice->nearest && column < group->columns[0])
		choice->nearest = counts.first_number;
	if (choice->column[certainty] == NO_COLUMN)
		choice->column[certainty] = column;
	else if (numbers_differ(group, column, choice->column[certainty]))
		choice->other[certainty] = column;
}

static int best_between(const struct choice *choice, enum certainty least, enum certainty most)
{
	for (int certainty = most; certainty >= (int)least; certainty--)
		if (choice->column[certainty] != NO_COLUMN)
			return choice->column[certainty];

	return NO_COLUMN;
}

static void choose_columns(struct group *group, bool look_right)
{
	struct choice choice = {
		.rows_needed = (count_rows_with_strokes(group) + 1) / 2,
		.column = { [0 ... SAYS_SEG] = NO_COLUMN },
		.other = { [0 ... SAYS_SEG] = NO_COLUMN },
	};

	for (int column = last_column(group); column >= group->from; column--)
		offer_column(&choice, group, column);
	if (look_right || !choice.nearest)
		for (int column = last_column(group); column < group->to; column++)
			offer_column(&choice, group, column);

	group->line_column = best_between(&choice, SAYS_LINES, SAYS_SEG);
	group->pin_column = best_between(&choice, MAYBE_PINS, PANEL_PINS);
	group->other_line_column =
		choice.other[choice.column[SAYS_SEG] == NO_COLUMN ? SAYS_LINES : SAYS_SEG];

	if (group->line_column != NO_COLUMN) {
		if (group->pin_column == NO_COLUMN)
			group->pin_column = choice.column[UNHEADED];
		return;
	}

	/*
	 * Numbers with no heading are lines if they are next to the names, or if there are no pins.
	 */
	if (choice.column[UNHEADED] == group->columns[0] - 1)
		group->line_column = choice.column[UNHEADED];
	else if (group->pin_column == NO_COLUMN)
		group->line_column = best_between(&choice, FROM_ZERO, UNHEADED);
}

/* Look for a sub-table's numbers only in the columns that its neighbours do not use. */
static void find_bounds(struct group *group, const struct group *left)
{
	group->to = group->right ? group->right->columns[0] : group->grid->columns;
	if (left)
		group->from = MAX(last_column(left), MAX(left->line_column, left->pin_column)) + 1;
}

void find_numbering(struct groups *groups)
{
	const struct group *left = NULL;

	for_each_group(group, groups) {
		if (group + 1 < groups->all + groups->count && group[1].end_row == group->end_row)
			group->right = group + 1;

		/* find_list() has set the bounds of a list, and find_plain() its columns too. */
		if (group->backplane_column != NO_COLUMN) {
			choose_columns(group, true);
		} else if (group->line_column == NO_COLUMN) {
			find_bounds(group, left);
			/* A transposed table may have its headings at the right. */
			if (group->grid->transposed && group->header == groups->all->header)
				group->first_row = 0;
			choose_columns(group, !left && !group->right);
		}
		left = group->right ? group : NULL;
	}
}
