// SPDX-License-Identifier: GPL-2.0
/*
 * Find a plain table: CSV with one header, in which every cell is under SEG, a backplane or a
 * heading for remarks. A cell's position alone then says what it is, so an icon may be called COM1
 * or 7, and a remark may say 1A.
 *
 * Every release reads plain tables, and must read them alike.
 */

#include <sys/param.h>

#include "group.h"

/* COM1 or BP0, but none of the longer words that a title might have */
static bool is_plain_backplane(const struct cell *cell)
{
	return cell->label.role == ROLE_BACKPLANE && cell->label.hints & HINT_TERSE;
}

/* Prefer the first backplane in the file, and a numbered one to a bare COM. */
static bool is_better_heading(const struct cell *new, const struct cell *old)
{
	if (old && is_numbered_backplane(&new->label) != is_numbered_backplane(&old->label))
		return is_numbered_backplane(&new->label);

	return !old || new < old;
}

/* SEG may head any column. With no such heading, the lines are at the left. */
static bool find_lines(struct group *group, int first_backplane)
{
	const struct cell *corner;

	group->line_column = first_backplane - 1;
	for (int column = 0; column < group->grid->columns; column++)
		if (header_at(group, column)->label.topic == TOPIC_SEG)
			group->line_column = column;
	if (group->line_column == NO_COLUMN)
		return false;

	corner = header_at(group, group->line_column);

	return !*corner->text || corner->label.topic == TOPIC_SEG ||
	       (is_plain_backplane(corner) && corner->label.number == UNNUMBERED);
}

/* The title is above the table, so in a transposed grid it is at the left. */
static void leave_out_title(struct group *group, int first_backplane)
{
	group->to = group->grid->columns;
	if (!group->grid->transposed)
		return;

	group->first_row = 0;
	group->from = MIN(group->line_column, first_backplane);
	while (holds_no_names(header_at(group, group->from - 1)->label.topic))
		group->from--;
}

/* Does the title look like another sub-table, or say that the numbers are pins? */
static bool title_has_headings(const struct group *group)
{
	enum topic topic = heading_of(group, group->line_column)->label.topic;

	for (int column = 0; column < group->from; column++) {
		const struct counts counts = counts_of(group, column);

		if (header_at(group, column)->label.topic == TOPIC_SEG && counts.numbering)
			return true;
		if (topic != TOPIC_SEG && counts.roles[ROLE_LINE])
			return true;
	}

	/* PIN may stand above an empty corner. */
	return topic == TOPIC_PINS;
}

static bool read_header(struct group *group)
{
	for (int column = group->from; column < group->to; column++) {
		const struct cell *heading = header_at(group, column);
		const struct counts counts = counts_of(group, column);

		if (column == group->line_column || !*heading->text)
			continue;

		if (is_plain_backplane(heading))
			add_column(group, column, heading);
		else if (!holds_no_names(heading->label.topic))
			return false;

		/* --wiring may refer to pin numbers. A column under PIN may also be remarks. */
		if (heading->label.topic == TOPIC_PINS && is_numbered(&counts) &&
		    !counts.roles[ROLE_STROKE])
			group->pin_column = column;
	}

	return !group->surplus;
}

static bool is_plain_row(const struct group *group, int row)
{
	enum role line = role_at(group->grid, row, group->line_column);

	if (line != ROLE_NUMBER && line != ROLE_LINE && line != ROLE_EMPTY)
		return false;

	for (int column = group->from; column < group->to; column++) {
		if (column == group->line_column || role_at(group->grid, row, column) == ROLE_EMPTY)
			continue;
		if (!*header_at(group, column)->text)
			return false;
		if (holds_names(group, column) && line == ROLE_EMPTY)
			return false;
	}

	return true;
}

static bool is_plain(struct group *group, int first_backplane)
{
	if (!find_lines(group, first_backplane))
		return false;
	leave_out_title(group, first_backplane);
	if (!read_header(group) || title_has_headings(group))
		return false;

	for (int row = group->first_row; row < group->end_row; row++)
		if (row != group->header && !is_plain_row(group, row))
			return false;

	return true;
}

void find_plain(struct groups *groups, const struct grid *grid)
{
	const struct cell *first = NULL;
	int header = 0, first_backplane = 0;

	for (int row = 0; row < grid->rows; row++) {
		for (int column = 0; column < grid->columns; column++) {
			const struct cell *cell = cell_at(grid, row, column);

			if (is_plain_backplane(cell) && is_better_heading(cell, first)) {
				first = cell;
				header = row;
				first_backplane = column;
			}
		}
	}

	if (first && !is_plain(add_group(groups, grid, header), first_backplane))
		groups->count = 0;
}
