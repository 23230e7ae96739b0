// SPDX-License-Identifier: GPL-2.0
/*
 * Check that a parse leaves out no part of the table. A new check may warn about a table that a
 * release read correctly, but must not refuse it, nor warn about it if it is plain.
 */

#include <sys/param.h>

#include "attempt.h"

#define MAX_DRAWN_STROKES	256
#define LAST_BIT		31

/* The message for a cell that has no use, and whether it is an error or a warning */
static const struct {
	bool stops;
	const char *message;
} problems[] = {
	[PROBLEM_UNEXPLAINED] = { false,
		"ignored: this cell is outside the table. Give it a backplane and a segment line, "
		"or remove it" },
	[PROBLEM_NO_LINE] = { false,
		"ignored: this row has no segment line. If it belongs to the table, add the "
		"number" },
	[PROBLEM_UNKNOWN_HEADING] = { false,
		"ignored with its cells: unknown heading. Write a backplane here, or NOTE for "
		"remarks" },
	[PROBLEM_WRONG_COLUMN] = { false,
		"ignored: the header has another backplane here. If this is a heading, move it and "
		"its names to their own column" },
	[PROBLEM_OTHER_LINES] = { false,
		"ignored: a second set of segment lines. Write NOTE over the set that is not the "
		"chip's" },
	[PROBLEM_NO_LINE_FOR_STROKE] = { true,
		"this cell has no segment line; add its number under SEG" },
	[PROBLEM_BAD_LINE] = { true,
		"expected a segment line such as 5, S5 or SEG5. Correct it or, if this row is a "
		"remark, move it above the table" },
	[PROBLEM_NO_NUMBERS] = { true,
		"the table has no segment lines; add their numbers beside this, under SEG" },
	[PROBLEM_UNSPLIT_ROW] = { true,
		"this row is not split into cells; use the same separator as in the other rows" },
	[PROBLEM_SHIFTED_HEADER] = { true,
		"this heading has no segment lines under it; line the header up with the rows" },
	[PROBLEM_SHIFTED_NAME] = { true,
		"this name has no segment line; line the header up with the rows" },
	[PROBLEM_ABOVE_HEADER] = { true,
		"this segment line is above the header; move its row below the header" },
	[PROBLEM_UNHEADED_SUBTABLE] = { true,
		"this sub-table names no backplanes. Add them as its header, or join it to the "
		"other sub-table" },
	[PROBLEM_NO_BACKPLANE] = { true,
		"this cell is under no backplane. Move or remove it, or quote a name that contains "
		"the separator" },
	[PROBLEM_BAD_BACKPLANE] = { true,
		"expected a backplane such as COM1 or BP0. Correct it, or write NOTE if the cells "
		"are remarks" },
};

/* When the array is full, return its last entry, which note_error() then leaves unchanged. */
struct error *next_warning(struct report *report)
{
	report->num_warnings++;

	return &report->warnings[MIN(report->num_warnings, MAX_WARNINGS) - 1];
}

static void check_surplus_heading(struct attempt *attempt, const struct group *group)
{
	if (group->surplus)
		note_error(&attempt->layout->error, group->surplus, "a fifth or repeated "
			   "backplane. The chips drive four backplanes at most; list each once");
}

/* Pasting may drop the spaces before a header, and so shift its numbers. */
static void check_corner(struct attempt *attempt, const struct group *group)
{
	const struct cell *corner = header_at(group, numbers_of(group));

	if (is_numbering(corner->label.role) && group->backplane_column == NO_COLUMN)
		note_error(&attempt->layout->error, corner, "expected a heading such as SEG here; "
			   "the header may have shifted, so add one");
}

/* A second column headed SEG gets only a warning, because earlier releases accepted it. */
static void check_other_lines(struct attempt *attempt, const struct group *group)
{
	const struct cell *heading = heading_of(group, group->other_line_column), *other;
	char name[CELL_NAME_SIZE];

	if (group->other_line_column == NO_COLUMN || heading->label.topic == TOPIC_SEG)
		return;

	other = counts_of(group, group->other_line_column).first_number;
	note_error(&attempt->layout->error, counts_of(group, group->line_column).first_number,
		   "the segment lines may start here or at cell %s (%.40s). Write SEG over the "
		   "right ones, and NOTE over the others",
		   cell_name(other, name), other->text);
}

/* Bare numbers with no 0 may be pins, if a cell such as "Pin No" stands above them. */
static void check_pins_title(struct attempt *attempt, const struct group *group)
{
	const struct counts counts = counts_of(group, group->line_column);

	if (group->pin_column != NO_COLUMN || counts.has_zero || counts.roles[ROLE_LINE] ||
	    heading_of(group, group->line_column)->label.topic > TOPIC_OTHER)
		return;

	for (int row = 0; row < group->first_numbered; row++) {
		for (int column = 0; column < attempt->grid->columns; column++) {
			const struct cell *cell = cell_at(attempt->grid, row, column);

			if (cell->label.topic == TOPIC_PINS &&
			    !(cell->label.hints & HINT_PROSE) &&
			    (row < group->header || column == group->line_column))
				attempt->layout->pins_title = cell;
		}
	}
}

/*
 * Copying from a page can drop empty cells, which shifts the cells after them. The row is then
 * short. So is a row that only ends in empty cells, so this is just a warning.
 */
static void check_short_rows(struct attempt *attempt, const struct group *group)
{
	const struct item *items = attempt->layout->items;
	int width = 0;

	for (int i = group->first_item; i < group->end_item; i++) {
		width = MAX(width, line_of(&items[i])->column + 1);
		width = MAX(width, items[i].backplane->column + 1);
	}

	for (int i = group->first_item; i < group->end_item; i++) {
		const struct item *item = &items[i];
		const struct cell *cell = item->cell;

		if (is_blank(cell->label.role) || item->only_backplane)
			continue;
		if (cell->row_width >= width)
			cell = line_of(item);
		if (!cell->row_width || cell->row_width >= width)
			continue;

		add_warning(&attempt->layout->report, cell, "this row has %d cells of %d, so its "
			    "last cells are taken as empty. If a cell or a column was lost, write "
			    "- in every empty cell", cell->row_width, width);
		return;
	}
}

/* Where words are counted, a name of two words can hide a lost empty cell. */
static void report_second_words(struct layout *layout)
{
	for_each_item(item, layout) {
		if (!item->cell->may_continue)
			continue;
		add_warning(&layout->report, item->cell, "each word of this table is taken as a "
			    "cell of its own. If a name has two words, put it in quotes");
		return;
	}
}

static void report_unclassified_cells(struct attempt *attempt)
{
	for_each_cell(cell, attempt->grid->sheet) {
		const struct status *status = status_of(attempt, cell);
		const struct cell *blamed = status->blamed ?: cell;
		const char *message = problems[status->problem].message;

		if (status->use != USE_UNKNOWN)
			continue;
		if (problems[status->problem].stops)
			note_error(&attempt->layout->error, blamed, "%s", message);
		if (is_blank(cell->label.role) || status_of(attempt, blamed)->warned_of)
			continue;
		add_warning(&attempt->layout->report, blamed, "%s", message);
		status_of(attempt, blamed)->warned_of = true;
	}
}

/* Was @cell left out only because of its position, with no heading such as NOTE? */
static bool is_ignored_by_position(const struct attempt *attempt, const struct cell *cell)
{
	return !has_use(attempt, cell, USE_NAME) && !status_of(attempt, cell)->declared;
}

static bool is_in_table(const struct layout *layout, const struct cell *cell)
{
	for_each_item(item, layout)
		if (is_word(item->cell->text, cell->text))
			return true;

	return false;
}

static void report_ignored_strokes(struct attempt *attempt)
{
	struct layout *layout = attempt->layout;
	const struct cell *first = NULL;
	int strays = 0, looked_up = 0;

	for_each_cell(cell, attempt->grid->sheet) {
		if (!is_ignored_by_position(attempt, cell) || !is_usual_stroke(attempt, cell))
			continue;
		/* A drawing of the digits repeats names that the table has. */
		if (looked_up++ < MAX_DRAWN_STROKES && is_in_table(layout, cell))
			continue;
		if (!strays++)
			first = cell;
		if (!has_use(attempt, cell, USE_UNKNOWN))
			add_warning(&layout->report, cell, "%s",
				    problems[PROBLEM_UNEXPLAINED].message);
	}
	if (strays > MAX_STRAY_STROKES)
		note_error(&layout->error, first, "this stroke and %d more are outside "
			   "the table; give them a backplane and a segment "
			   "line, or remove them", strays - 1);
}

/* The set of numbers that a backplane may have. Static glass may use both COM and COM1. */
static unsigned int backplanes_called(int number)
{
	return number == UNNUMBERED ? BIT(0) | BIT(1) : BIT(MIN(number, LAST_BIT));
}

static void report_lost_backplane(struct attempt *attempt)
{
	unsigned int found = 0;

	for_each_item(item, attempt->layout)
		found |= backplanes_called(item->backplane->label.number);

	for_each_cell(cell, attempt->grid->sheet) {
		int number = cell->label.lead_number;

		if (cell->label.lead != ROLE_BACKPLANE || number == UNNUMBERED ||
		    !is_ignored_by_position(attempt, cell) || found & backplanes_called(number))
			continue;
		add_warning(&attempt->layout->report, cell, "no element was found on this "
			    "backplane. If the panel has it, put its name alone over its elements");
		return;
	}
}

void audit_attempt(struct attempt *attempt)
{
	static void (* const group_checks[])(struct attempt *, const struct group *) = {
		check_surplus_heading, check_corner, check_other_lines, check_pins_title,
		check_short_rows,
	};

	if (attempt->groups.count == MAX_GROUPS)
		note_error(&attempt->layout->error, NULL, "a file may hold at most %d sub-tables; "
			   "join them", MAX_GROUPS - 1);
	for_each_group(group, &attempt->groups)
		for (size_t i = 0; i < ARRAY_SIZE(group_checks); i++)
			group_checks[i](attempt, group);

	report_second_words(attempt->layout);
	report_unclassified_cells(attempt);
	if (attempt->layout->count) {
		report_ignored_strokes(attempt);
		report_lost_backplane(attempt);
	}
}
