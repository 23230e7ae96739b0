// SPDX-License-Identifier: GPL-2.0
/* Read the rows of a table whose columns have been found. */

#include <string.h>

#include "attempt.h"

#define MORE_ITEMS	256

struct row {
	int index;
	const struct cell *label;	/* where its number should be */
	const struct cell *heading;	/* the first text before its names */
	/* The rest describe the row's cells in the backplanes' columns. */
	const struct cell *first;	/* the first name, or else the first dash */
	const struct cell *backplane;	/* set if the row names only a backplane */
	bool misplaced;			/* that backplane is in another's column */
	int names;
	int unknown_words;	/* names that no header would have */
	/* Strokes such as 1A. A1 does not count, as it may be a port or a bit in a header. */
	int sure_strokes;
};

struct reader {
	struct attempt *attempt;
	struct group *group;
	/* The rest describe the rows that have been read so far. */
	const struct cell *last_number;
	bool has_number[MAX_SEGMENTS];
	int top_row;		/* the last row with text before the first number */
	bool ended;
};

static const struct cell *name_at(const struct group *group, int row, int index)
{
	return cell_at(group->grid, row, group->columns[index]);
}

static struct row survey_row(const struct group *group, int index)
{
	struct row row = {
		.index = index,
		.label = cell_at(group->grid, index, numbers_of(group)),
	};

	for (int column = group->columns[0] - 1; column >= group->from; column--)
		if (role_at(group->grid, index, column) == ROLE_TEXT)
			row.heading = cell_at(group->grid, index, column);

	for (int i = 0; i < group->count; i++) {
		const struct cell *cell = name_at(group, index, i);
		const struct label *label = &cell->label;

		if (label->role == ROLE_UNUSED && !row.first)
			row.first = cell;
		if (is_blank(label->role))
			continue;
		if (!row.names++) {
			row.first = cell;
			row.backplane = cell;
			row.misplaced = is_numbered_backplane(label) && group->headings[i] &&
					label->number != group->headings[i]->label.number;
		}
		if (label->role != ROLE_BACKPLANE || label->number != row.first->label.number)
			row.backplane = NULL;
		if (label->role == ROLE_STROKE && label->spelling.style != LETTER_FIRST)
			row.sure_strokes++;
		if (label->role == ROLE_TEXT && label->topic == TOPIC_OTHER)
			row.unknown_words++;
	}

	return row;
}

static const struct cell *backplane_in_list(struct reader *reader, const struct row *row)
{
	const struct cell *cell = cell_at(reader->group->grid, row->index,
					  reader->group->backplane_column);

	if (cell->label.role == ROLE_NUMBER || cell->label.role == ROLE_BACKPLANE) {
		set_use(reader->attempt, cell, USE_NUMBER);
		return cell;
	}

	if (row->names)
		note_error(&reader->attempt->layout->error, *cell->text ? cell : row->first,
			   "expected this element's backplane, such as 1 or COM1");

	return NULL;
}

static void add_items(struct reader *reader, const struct row *row)
{
	struct group *group = reader->group;
	struct layout *layout = reader->attempt->layout;
	struct item item = {
		.line = number_at(group, row->index, group->line_column),
		.pin = number_at(group, row->index, group->pin_column),
		.digit = number_at(group, row->index, group->digit_column),
		.only_backplane = row->backplane,
	};

	for (int i = 0; i < group->count; i++) {
		item.cell = name_at(group, row->index, i);
		item.backplane = group->headings[i] ?: backplane_in_list(reader, row);
		if (!item.backplane)
			return;
		if (layout->count == MAX_ITEMS) {
			note_error(&layout->error, line_of(&item),
				   "the table has more rows than 16 chips have lines; remove the "
				   "extra rows");
			return;
		}

		if (layout->count % MORE_ITEMS == 0)
			layout->items = resize(layout->items, layout->count + MORE_ITEMS,
					       sizeof(item));
		layout->items[layout->count++] = item;
		set_use(reader->attempt, item.cell, USE_NAME);
		if (item.cell->label.role == ROLE_STROKE)
			layout->strokes++;
	}
	if (!row->backplane || !group->diagonal)
		layout->names += row->names;
}

static void read_numbered_row(struct reader *reader, const struct row *row,
			      const struct cell *number)
{
	struct group *group = reader->group;
	const int columns[] = {
		group->line_column, group->pin_column, group->digit_column
	};

	if (!reader->last_number)
		group->first_numbered = row->index;
	group->end_numbered = row->index + 1;
	if (number->label.number < MAX_SEGMENTS)
		reader->has_number[number->label.number] = true;
	reader->last_number = number;

	/* One number identifies the row, so text in place of the other is a remark. */
	for (size_t i = 0; i < ARRAY_SIZE(columns); i++) {
		const struct cell *cell = cell_at(group->grid, row->index, columns[i]);

		if (is_numbering(cell->label.role))
			set_use(reader->attempt, cell, USE_NUMBER);
		else if (columns[i] != group->digit_column)
			set_use(reader->attempt, cell, USE_REMARK);
	}
	add_items(reader, row);
}

static void set_row_use(struct reader *reader, const struct row *row, enum use use)
{
	set_use(reader->attempt, row->label, use);
	for (int i = 0; i < reader->group->count; i++)
		set_use(reader->attempt, name_at(reader->group, row->index, i), use);
}

/* Flag a whole row. The audit reports it once, at the cell where its number should be. */
static void flag_row(struct reader *reader, const struct row *row, enum problem problem)
{
	const struct group *group = reader->group;
	const struct cell *blamed = *row->label->text ? row->label : row->first;

	flag_cell(reader->attempt, row->label, problem, blamed);
	for (int i = 0; i < group->count; i++)
		flag_cell(reader->attempt, name_at(group, row->index, i), problem, blamed);
}

/* Does @cell of @row follow a numbered row or the header, with no blank line between? */
static bool is_among_rows(const struct reader *reader, const struct row *row,
			  const struct cell *cell)
{
	const struct group *group = reader->group;
	const struct cell *above = reader->last_number ?: name_at(group, group->header, 0);

	return (reader->last_number || (*above->text && row->index > group->header)) &&
	       cell->paragraph == above->paragraph;
}

/* NOTE or PIN starts a row of remarks, but SEG0* and GPIO5 start a row of the table. */
static bool is_headed_row(const struct row *row)
{
	return !row->sure_strokes && row->heading &&
	       row->heading->label.topic > TOPIC_OTHER &&
	       !(row->heading->label.hints & HINT_NUMERAL);
}

/* A row with a heading may still hold icons, unless the heading is one such as NOTE. */
static bool may_hide_icons(const struct reader *reader, const struct row *row)
{
	enum topic topic = row->heading->label.topic;

	return (row->unknown_words || reader->last_number) && !holds_no_names(topic) &&
	       (topic == TOPIC_NAMES || is_among_rows(reader, row, row->heading));
}

/* A header that names no backplanes may have one word over all the names. */
static bool heads_all_names(const struct reader *reader, const struct row *row)
{
	const struct group *group = reader->group;

	if (row->names != 1 || row->first->label.role != ROLE_TEXT)
		return false;
	/* A later sub-table repeats the heading of the first. */
	if (reader->last_number)
		return !strcmp(row->first->text, name_at(group, reader->top_row, 0)->text);

	return group->diagonal &&
	       (!*row->label->text || row->first->label.topic > TOPIC_OTHER);
}

/* A row with names but no number is part of a long header, a remark, or a mistake. */
static void read_unnumbered_row(struct reader *reader, const struct row *row)
{
	const struct group *group = reader->group;
	const struct cell *last = reader->last_number;
	const struct cell *start = is_headed_row(row) ? row->heading : row->first;
	bool below_header = row->index > group->header;

	reader->ended = last && start->paragraph > last->paragraph;

	/* Names under the heading SEG mean that the header is shifted. */
	if (row->label->label.topic == TOPIC_SEG && !group->diagonal && !last &&
	    below_header && group->grid->transposed) {
		flag_row(reader, row, PROBLEM_SHIFTED_HEADER);
	} else if (is_headed_row(row) && may_hide_icons(reader, row)) {
		flag_row(reader, row, PROBLEM_NO_LINE);
	} else if (is_headed_row(row)) {
		set_use(reader->attempt, row->label, USE_HEADING);
		for (int i = 0; i < group->count; i++)
			set_remark(reader->attempt, name_at(group, row->index, i),
				   last || row->heading != row->label ? row->heading : NULL,
				   true);
	} else if (reader->ended) {
		/* After a blank line, strokes may be those of a drawing. */
		flag_row(reader, row, PROBLEM_NO_LINE);
	} else if (row->sure_strokes || (last && !*row->label->text) ||
		   (row->label->label.lead == ROLE_LINE && !group->diagonal)) {
		flag_row(reader, row, *row->label->text ? PROBLEM_BAD_LINE :
							       PROBLEM_NO_LINE_FOR_STROKE);
	} else if (below_header) {
		flag_row(reader, row, PROBLEM_NO_LINE);
	} else {
		set_row_use(reader, row, USE_REMARK);
	}
}

/* "S12 BAT" is not a remark, but a row of the table that was not split. */
static bool is_unsplit(const struct reader *reader, const struct row *row)
{
	return !row->names && is_numbering(row->label->label.lead) &&
	       strpbrk(row->label->text, " \t,;|") && is_among_rows(reader, row, row->label);
}

/* A dash in a row with no number means that an extra cell has shifted the others. */
static bool is_pushed_out(const struct reader *reader, const struct row *row)
{
	return row->first && !*row->label->text && reader->last_number;
}

/* Text below the table may mention its lines, but a new line there may be a lost row. */
static void read_row_below(struct reader *reader, const struct row *row, const struct cell *number)
{
	int line = number ? number->label.number : row->label->label.lead_number;

	if (row->names && (number || row->label->label.lead == ROLE_LINE) &&
	    (line >= MAX_SEGMENTS || !reader->has_number[line]))
		flag_row(reader, row, PROBLEM_UNEXPLAINED);
}

static void read_row(struct reader *reader, const struct row *row)
{
	const struct group *group = reader->group;
	const struct cell *number = number_at(group, row->index, numbers_of(group));
	const struct cell *pin = number_at(group, row->index, group->pin_column);

	if (!number && row->backplane)
		number = pin;

	if (reader->ended) {
		read_row_below(reader, row, number);
	} else if (number) {
		read_numbered_row(reader, row, number);
	} else if (is_unsplit(reader, row)) {
		/* Before the first numbered row, such text may be the last line of the header. */
		bool sure = reader->last_number && row->label->label.hints & HINT_UNSPLIT;

		flag_row(reader, row, sure ? PROBLEM_UNSPLIT_ROW : PROBLEM_UNEXPLAINED);
	} else if (!row->names && !is_pushed_out(reader, row)) {
		set_row_use(reader, row, USE_REMARK);
		if (pin)
			set_use(reader->attempt, pin, USE_NUMBER);
	} else if (row->backplane && row->misplaced && reader->last_number) {
		flag_cell(reader->attempt, row->backplane, PROBLEM_WRONG_COLUMN, NULL);
	} else if (row->backplane || heads_all_names(reader, row)) {
		set_row_use(reader, row, USE_HEADING);
	} else {
		read_unnumbered_row(reader, row);
	}

	if (!reader->last_number && row->names && !row->backplane)
		reader->top_row = row->index;
}

/* Sorting a spreadsheet can put rows above the header, where they look like a title. */
static void read_row_above(struct reader *reader, const struct row *row)
{
	const struct group *group = reader->group;
	const struct cell *label = row->label;

	if (!row->names || label->paragraph != name_at(group, group->header, 0)->paragraph)
		return;

	if (is_numbering(label->label.role))
		flag_row(reader, row, group->line_column == NO_COLUMN ?
			      PROBLEM_UNEXPLAINED : PROBLEM_ABOVE_HEADER);
	else if (label->label.lead == ROLE_LINE && !(label->label.hints & HINT_UNSPLIT))
		flag_row(reader, row, PROBLEM_UNEXPLAINED);
}

/* Backplanes with no numbers beside them are not a table, or the table lost its numbers. */
static void read_row_of_no_table(struct reader *reader, const struct row *row)
{
	const struct group *group = reader->group;
	int column = group->columns[0] - 1;
	const struct cell *left = cell_at(group->grid, row->index, column);
	const struct cell *blamed = row->first;
	enum problem problem = PROBLEM_NO_LINE;

	if (!row->names || row->backplane)
		return;

	/* The numbers under SEG may be unreadable, such as 1.00E+00 from a spreadsheet. */
	if (row->sure_strokes && *left->text &&
	    header_at(group, column)->label.topic == TOPIC_SEG) {
		problem = PROBLEM_BAD_LINE;
		blamed = left;
	} else if (row->sure_strokes && group->headings[0]) {
		problem = PROBLEM_NO_NUMBERS;
		blamed = group->headings[0];
	} else if (!group->diagonal && row->index > group->header &&
		   has_use(reader->attempt, left, USE_NAME)) {
		problem = PROBLEM_SHIFTED_NAME;
	}
	flag_cell(reader->attempt, row->first, problem, blamed);
}

void read_rows(struct attempt *attempt, struct group *group)
{
	struct reader reader = { attempt, group, .top_row = group->header };
	struct layout *layout = attempt->layout;

	group->first_item = layout->count;
	for (int i = layout->count ? group->first_row : 0; i < group->end_row; i++) {
		const struct row row = survey_row(group, i);

		if (i == group->header)
			set_row_use(&reader, &row, USE_HEADING);
		else if (i < group->first_row)
			read_row_above(&reader, &row);
		else if (numbers_of(group) == NO_COLUMN)
			read_row_of_no_table(&reader, &row);
		else
			read_row(&reader, &row);
	}
	group->end_item = layout->count;

	if (group->end_item == group->first_item)
		return;
	layout->diagonal |= group->diagonal;
	if (group->line_column == NO_COLUMN && !layout->pins_heading) {
		const struct cell *pins = heading_of(group, group->pin_column);

		layout->pins_heading = *pins->text ? pins : layout->items[group->first_item].pin;
	}
}
