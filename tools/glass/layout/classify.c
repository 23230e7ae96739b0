// SPDX-License-Identifier: GPL-2.0
/*
 * Published tables have extra columns, and text around them. Ignore those, but flag whatever may be
 * a part of the table with a missing or misspelt heading.
 */

#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

#include "attempt.h"

bool has_use(const struct attempt *attempt, const struct cell *cell, enum use use)
{
	return *cell->text && status_of(attempt, cell)->use == use;
}

void set_use(struct attempt *attempt, const struct cell *cell, enum use use)
{
	if (*cell->text && !has_use(attempt, cell, USE_NAME))
		status_of(attempt, cell)->use = use;
}

static void list_as_ignored(struct report *report, const char *heading)
{
	char *item = format(" [%.*s]", shown_length(heading), heading);

	if (!strstr(report->ignored, item) &&
	    strlen(report->ignored) + strlen(item) < sizeof(report->ignored))
		strcat(report->ignored, item);
	free(item);
}

void set_remark(struct attempt *attempt, const struct cell *cell,
		const struct cell *heading, bool declared)
{
	set_use(attempt, cell, USE_REMARK);
	if (declared && has_use(attempt, cell, USE_REMARK))
		status_of(attempt, cell)->declared = true;
	if (*cell->text && heading)
		list_as_ignored(&attempt->layout->report, heading->text);
}

void flag_cell(struct attempt *attempt, const struct cell *cell, enum problem problem,
	       const struct cell *blamed)
{
	if (has_use(attempt, cell, USE_UNKNOWN))
		*status_of(attempt, cell) = (struct status) {
			.problem = problem, .blamed = blamed,
		};
}

/* The commonest style of the strokes that were read as names, or else of all the strokes */
static enum style commonest_style(const struct attempt *attempt)
{
	int counts[NUM_STYLES] = { 0 };
	enum style best = NUMBER_FIRST;

	for_each_cell(cell, attempt->grid->sheet) {
		enum style style = cell->label.spelling.style;

		if (cell->label.role == ROLE_STROKE &&
		    (!attempt->layout->strokes || has_use(attempt, cell, USE_NAME)) &&
		    ++counts[style] > counts[best])
			best = style;
	}

	return best;
}

bool is_usual_stroke(const struct attempt *attempt, const struct cell *cell)
{
	return cell->label.role == ROLE_STROKE &&
	       cell->label.spelling.style == attempt->style;
}

/* A column that a group does not use, with counts of its cells in the numbered rows */
struct extra {
	const struct group *group;
	int column;
	const struct cell *heading;
	const struct cell *first;
	int rows;
	int filled;
	int numbers;
	int addresses;
	int lines;		/* cells such as "RA0 SEG8" */
	int strokes;
};

static struct extra survey_extra(const struct attempt *attempt,
				 const struct group *group, int column)
{
	struct extra extra = { group, column, .heading = heading_of(group, column) };

	for (int row = group->first_numbered; row < group->end_numbered; row++) {
		const struct cell *cell = cell_at(attempt->grid, row, column);

		if (!number_at(group, row, numbers_of(group)))
			continue;
		extra.rows++;
		if (!*cell->text || cell->label.hints & HINT_COMMENT)
			continue;
		if (!extra.filled++)
			extra.first = cell;
		extra.numbers += is_numbering(cell->label.role);
		extra.addresses += cell->label.role == ROLE_TEXT && cell->label.hints & HINT_HEX;
		extra.lines += cell->label.role == ROLE_TEXT && cell->label.topic == TOPIC_LINES &&
			       cell->label.hints & HINT_NUMERAL;
		extra.strokes += is_usual_stroke(attempt, cell);
	}

	return extra;
}

/* Is this column the names of another sub-table, which repeats the headings of the first? */
static bool is_unheaded_subtable(const struct extra *extra)
{
	const struct group *group = extra->group;
	const char *numbers = heading_of(group, numbers_of(group))->text;
	const char *names = heading_of(group, group->columns[0])->text;
	int before = extra->column - 1;

	return *numbers && before != numbers_of(group) &&
	       !strcmp(heading_of(group, before)->text, numbers) &&
	       counts_of(group, before).numbering &&
	       (!*extra->heading->text || !strcmp(extra->heading->text, names));
}

/* Under a transposed table, prose and drawings look like more columns. */
static bool is_text_below(const struct extra *extra)
{
	const struct group *group = extra->group;
	const struct cell *last = group->headings[group->count - 1];

	return group->grid->transposed && last &&
	       extra->first->paragraph > last->paragraph &&
	       !(extra->heading->label.hints & HINT_NEAR_COM);
}

/* Is the column filled in every row, while the table already has four backplanes? */
static bool describes_each_row(const struct extra *extra)
{
	return extra->filled > 1 && extra->filled == extra->rows &&
	       extra->group->count == MAX_BACKPLANES;
}

/* Is the column next to two or three backplanes, so that it could be another? */
static bool may_hold_elements(const struct extra *extra)
{
	const struct group *group = extra->group;

	return group->count > 1 && group->count < MAX_BACKPLANES &&
	       extra->column >= group->columns[0] - 1 && extra->column <= last_column(group) + 1;
}

/* NOTE and PIN declare their column to be remarks, but "Pin 4 COM4" does not. */
static bool is_declared_remarks(const struct extra *extra)
{
	const struct label *heading = &extra->heading->label;

	return holds_no_names(heading->topic) &&
	       !(heading->hints & HINT_COM && heading->hints & HINT_NUMERAL &&
		 may_hold_elements(extra));
}

static bool is_headed_column(const struct extra *extra)
{
	return *extra->heading->text && extra->heading != extra->first;
}

/*
 * A column of numbers holds no names. A column before the table is its title or labels its rows,
 * unless a heading such as Icon says that it may hold elements.
 */
static bool looks_like_remarks(const struct extra *extra)
{
	const struct group *group = extra->group;

	if (extra->numbers + extra->addresses == extra->filled)
		return true;

	return extra->column < MIN(numbers_of(group), group->columns[0]) &&
	       extra->heading->label.topic != TOPIC_NAMES && !may_hold_elements(extra);
}

static enum problem problem_of_unheaded(const struct extra *extra)
{
	const struct group *group = extra->group;

	/* This may be the top of a transposed table's next sub-table. */
	if (group->grid->transposed && group->diagonal && !extra->strokes &&
	    extra->column > last_column(group))
		return extra->numbers == extra->filled ? PROBLEM_NONE : PROBLEM_UNEXPLAINED;
	/* Without a heading, it takes more than one cell to show a column of remarks. */
	if (extra->filled > 1 && looks_like_remarks(extra))
		return PROBLEM_NONE;
	if (extra->column < group->columns[0] || describes_each_row(extra))
		return PROBLEM_UNEXPLAINED;

	return PROBLEM_NO_BACKPLANE;
}

/* Addresses under SEG may be the real segment lines, unless the chosen column says SEG too. */
static bool may_be_line_addresses(const struct extra *extra)
{
	const struct group *group = extra->group;
	enum topic topic = extra->heading->label.topic;

	return extra->addresses && (topic == TOPIC_SEG || topic == TOPIC_LINES) &&
	       heading_of(group, numbers_of(group))->label.topic != TOPIC_SEG &&
	       !counts_of(group, numbers_of(group)).roles[ROLE_LINE];
}

static enum problem problem_of_headed(const struct extra *extra)
{
	const struct label *heading = &extra->heading->label;

	if (heading->topic == TOPIC_SEG && !extra->numbers && extra->group->count > 1)
		return PROBLEM_SHIFTED_HEADER;
	if (may_be_line_addresses(extra))
		return PROBLEM_OTHER_LINES;
	if (heading->hints & HINT_NEAR_COM ||
	    (extra->strokes && extra->column > numbers_of(extra->group)))
		return PROBLEM_BAD_BACKPLANE;

	return looks_like_remarks(extra) ? PROBLEM_NONE : PROBLEM_UNKNOWN_HEADING;
}

/* PROBLEM_NONE means that the column holds remarks. */
static enum problem problem_of_column(const struct extra *extra)
{
	if (!extra->first)
		return is_declared_remarks(extra) ? PROBLEM_NONE : PROBLEM_UNEXPLAINED;
	if (is_unheaded_subtable(extra))
		return PROBLEM_UNHEADED_SUBTABLE;
	if (is_declared_remarks(extra))
		return PROBLEM_NONE;
	if (extra->lines > 1 || extra->column == extra->group->other_line_column)
		return PROBLEM_OTHER_LINES;
	/* Strokes below the table are a drawing. If the table lacks them, the audit reports it. */
	if (is_text_below(extra))
		return extra->strokes ? PROBLEM_NONE : PROBLEM_UNEXPLAINED;

	return is_headed_column(extra) ? problem_of_headed(extra) : problem_of_unheaded(extra);
}

static void classify_column(struct attempt *attempt, const struct group *group, int column)
{
	const struct extra extra = survey_extra(attempt, group, column);
	const struct cell *heading = is_headed_column(&extra) ? extra.heading : NULL;
	enum problem problem = problem_of_column(&extra);
	bool blames_heading = heading && extra.first && problem != PROBLEM_UNHEADED_SUBTABLE;

	if (heading)
		set_use(attempt, heading, USE_HEADING);
	for (int row = group->first_numbered; row < group->end_numbered; row++) {
		const struct cell *cell = cell_at(attempt->grid, row, column);

		if (problem == PROBLEM_NONE)
			set_remark(attempt, cell, heading, is_declared_remarks(&extra));
		else if (cell->label.hints & HINT_COMMENT)
			set_use(attempt, cell, USE_REMARK);
		else
			flag_cell(attempt, cell, problem, blames_heading ? heading : extra.first);
	}
}

/* Text between the numbered rows is never a title, but it may be a repeated heading. */
static void rule_out_titles(struct attempt *attempt, const struct group *group, int column)
{
	const char *heading = heading_of(group, column)->text;

	for (int row = group->first_numbered; row < group->end_numbered; row++) {
		const struct cell *cell = cell_at(attempt->grid, row, column);

		if (!has_use(attempt, cell, USE_UNKNOWN) ||
		    status_of(attempt, cell)->problem != PROBLEM_NONE)
			continue;
		if (is_word(cell->text, heading) && !number_at(group, row, numbers_of(group)))
			set_use(attempt, cell, USE_HEADING);
		flag_cell(attempt, cell, PROBLEM_UNEXPLAINED, NULL);
	}
}

static bool belongs_to(const struct group *group, int column)
{
	return holds_names(group, column) || column == group->line_column ||
	       column == group->pin_column || column == group->digit_column ||
	       column == group->backplane_column;
}

static void classify_columns(struct attempt *attempt)
{
	int done = 0;

	for_each_group(group, &attempt->groups) {
		const struct group *next = group->right;
		/* The next sub-table starts at its column of numbers. */
		bool next_has_numbers = next && numbers_of(next) != NO_COLUMN;
		int to = next_has_numbers ? MIN(group->to, numbers_of(next)) : group->to;

		for (int column = MAX(group->from, done); column < to; column++) {
			rule_out_titles(attempt, group, column);
			if (group->end_numbered && !belongs_to(group, column) &&
			    !belongs_to(next ?: group, column))
				classify_column(attempt, group, column);
		}
		done = next_has_numbers && group->end_numbered ? to : 0;
	}
}

/*
 * Words that fit no column are a remark on their row. On a line of their own they may be a lost
 * row, if they are among the rows or start with a segment line. @paragraph is the paragraph of the
 * last name before them, or -1.
 */
static enum use use_of_unplaced(const struct cell *cell, int paragraph)
{
	if (cell->column)
		return USE_REMARK;

	return cell->paragraph == paragraph || (paragraph >= 0 && cell->label.lead == ROLE_LINE) ?
	       USE_UNKNOWN : USE_TITLE;
}

void classify_other_cells(struct attempt *attempt)
{
	int paragraph = -1;	/* of the last name */

	attempt->style = commonest_style(attempt);
	classify_columns(attempt);

	for_each_cell(cell, attempt->grid->sheet) {
		struct status *status = status_of(attempt, cell);

		if (status->use == USE_NAME)
			paragraph = cell->paragraph;
		if (cell->unplaced)
			*status = (struct status) {
				.use = use_of_unplaced(cell, paragraph),
				.problem = PROBLEM_UNEXPLAINED,
			};
		else if (status->use == USE_UNKNOWN && status->problem == PROBLEM_NONE)
			status->use = USE_TITLE;
	}
}
