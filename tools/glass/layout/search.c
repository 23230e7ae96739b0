// SPDX-License-Identifier: GPL-2.0
/*
 * Find the table in a file. A plain table has only one parse. For any other text, try each splitter
 * with each form of table, as it is and transposed. The parse with the most strokes wins. If it has
 * an error, report that: a worse parse would lose names silently.
 */

#include <stdlib.h>
#include <string.h>

#include "attempt.h"

#define STROKES_OF_A_DIGIT	7

/* Of two splitters with equally good results, the earlier wins. */
static const struct splitter splitters[] = {
	/* split	 needs	retry		 at_white_space */
	{ split_csv,	 "",	RETRY_ALWAYS,	 false,	.separator = ',' },
	{ split_csv,	 ";",	RETRY_ALWAYS,	 false,	.separator = ';' },
	{ split_boxes,	 "",	RETRY_ALWAYS,	 false,	.separator = '\0' },
	{ split_csv,	 "\t",	RETRY_ALWAYS,	 true,	.separator = '\t' },
	{ split_aligned, "",	RETRY_IF_SPACED, true,	.tab_width = 8 },
	{ split_aligned, "\t",	RETRY_IF_SPACED, true,	.tab_width = 4, .checks_tabs = true },
	{ split_aligned, "",	RETRY_IF_SPACED, true,	.tab_width = 0 },
	{ split_aligned, " (",	RETRY_NEVER,	 true,	.tab_width = 8, .keeps_remarks = true },
	{ split_aligned, " (",	RETRY_NEVER,	 true,	.tab_width = 0, .keeps_remarks = true },
};

typedef void finder_fn(struct groups *groups, const struct grid *grid);

static finder_fn * const plain_form[] = { find_plain, NULL };
static finder_fn * const published_forms[] = {
	find_list, find_headers, find_diagonals, find_static,
	find_numbered_header, NULL
};

void free_layout(struct layout *layout)
{
	free_sheet(&layout->sheet);
	free(layout->items);
}

static void try_form(struct layout *layout, const struct grid *grid, finder_fn *find)
{
	struct attempt attempt = { .grid = grid, .layout = layout };

	find(&attempt.groups, grid);
	*layout = (struct layout) { .found = attempt.groups.count > 0 };
	if (!layout->found)
		return;

	attempt.statuses = allocate(grid->sheet->count * sizeof(*attempt.statuses));
	find_numbering(&attempt.groups);
	for_each_group(group, &attempt.groups)
		read_rows(&attempt, group);
	classify_other_cells(&attempt);
	audit_attempt(&attempt);
	free(attempt.statuses);
}

/* Has @layout a header of backplanes and a column of segment lines, and no error? */
static bool is_headed(const struct layout *layout)
{
	return layout->count && !has_failed(layout) && !layout->diagonal &&
	       !layout->pins_heading;
}

/* With no strokes to go by, @new must have @factor times as many names. */
static bool has_better_icons(const struct layout *new, const struct layout *old, int factor)
{
	if (is_headed(new) != is_headed(old))
		return is_headed(new) && (new->names || !old->names);
	if (has_failed(old) && !has_failed(new))
		return new->names && new->names >= factor * old->names;

	return new->names > (has_failed(new) ? 2 : factor) * old->names ||
	       (new->count && !old->count);
}

static bool is_better_parse(const struct layout *new, const struct layout *old, int factor)
{
	if (!new->found || !old->found)
		return new->found;
	if (!new->strokes && !old->strokes)
		return has_better_icons(new, old, factor);
	/* A wrong parse may find a few more strokes, in remarks. */
	if (has_failed(new) && !has_failed(old))
		return new->strokes > 2 * old->strokes +
				      (is_headed(old) ? MAX_STRAY_STROKES : 0);

	return new->strokes > old->strokes;
}

static void try_forms(struct layout *best, struct grid *grid, finder_fn * const *finders)
{
	for (int i = 0; finders[i / 2]; i++) {
		struct layout new;

		try_form(&new, grid, finders[i / 2]);
		if (is_better_parse(&new, best, 1)) {
			free(best->items);
			*best = new;
		} else {
			free(new.items);
		}
		transpose(grid);
	}
}

static struct layout try_splitter(const char *text, int index,
				  finder_fn * const *finders,
				  const struct renames *renames)
{
	struct sheet sheet = { .splitter = &splitters[index], .renames = renames };
	struct layout layout = { 0 };
	struct grid grid;

	if (!strstr(text, sheet.splitter->needs))
		return layout;

	sheet.splitter->split(&sheet, text);
	if (finders != plain_form && !*sheet.error.text)
		spread_joined_cells(&sheet);
	rename_cells(&sheet);

	if (make_grid(&grid, &sheet))
		try_forms(&layout, &grid, finders);
	free(grid.cells);

	layout.sheet = sheet;
	layout.plain = finders == plain_form;
	if (*sheet.error.text)
		layout.error = sheet.error;

	return layout;
}

/* How many cells look like part of a pin table */
static int count_table_cells(const struct sheet *sheet)
{
	int count = 0;

	for_each_cell(cell, sheet)
		count += cell->label.role == ROLE_STROKE || cell->label.joins_backplanes;

	return count;
}

static bool is_better_split(const struct layout *new, const struct layout *old)
{
	/* Even with no table, --cells should show the likeliest cells. */
	if (!new->found && !old->found)
		return count_table_cells(&new->sheet) > count_table_cells(&old->sheet);
	/* White space can be split in several ways. Prefer one that gives no error. */
	if (old->sheet.splitter->at_white_space && has_failed(old) && new->count &&
	    !has_failed(new) && new->strokes >= old->strokes)
		return true;

	/* Splitting at spaces makes two names of "low bat", so it needs twice as many. */
	return is_better_parse(new, old, 2);
}

static void check_tab_width(struct layout *by_8, const struct layout *by_4)
{
	if (has_failed(by_4) || by_4->strokes < by_8->strokes)
		return;

	for (int i = 0; i < by_8->count && i < by_4->count; i++) {
		const struct cell *a = by_8->items[i].cell, *b = by_4->items[i].cell;

		if (strcmp(a->text, b->text))
			note_error(&by_8->error, *a->text ? a : b, "the column of this cell "
				   "depends on how wide a tab is; replace the tabs with spaces");
	}
}

static bool is_worth_trying(const struct splitter *splitter, const struct layout *best)
{
	return !best->strokes || has_failed(best) || splitter->retry == RETRY_ALWAYS ||
	       (splitter->retry == RETRY_IF_SPACED && best->sheet.splitter->at_white_space);
}

static struct layout try_published(const char *text, const struct renames *renames)
{
	struct layout best = try_splitter(text, 0, published_forms, renames);

	for (size_t i = 1; i < ARRAY_SIZE(splitters); i++) {
		struct layout new;

		if (!is_worth_trying(&splitters[i], &best))
			continue;

		new = try_splitter(text, i, published_forms, renames);
		if (is_better_split(&new, &best)) {
			free_layout(&best);
			best = new;
			if (!best.found)
				*best.error.text = '\0';
			continue;
		}
		if (splitters[i].checks_tabs && best.sheet.splitter->tab_width)
			check_tab_width(&best, &new);
		free_layout(&new);
	}

	return best;
}

static bool try_plain(struct layout *layout, const char *text, const struct renames *renames)
{
	for (size_t i = 0; i < ARRAY_SIZE(splitters); i++) {
		if (!splitters[i].separator)
			continue;
		*layout = try_splitter(text, i, plain_form, renames);
		if (layout->names && !has_failed(layout))
			return true;
		free_layout(layout);
	}

	return false;
}

static void find_best_parse(struct layout *layout, const char *text, const struct renames *renames)
{
	char *bare;

	/* Try the text as it is first, because # or * may be a name and not a comment mark. */
	if (!is_one_comment(text) && try_plain(layout, text, renames))
		return;

	bare = format("%s", text);
	blank_comment_marks(bare);
	if (!strcmp(bare, text) || !try_plain(layout, bare, renames))
		*layout = try_published(bare, renames);
	free(bare);
}

/* Static glass joins a few strokes, as in a half digit. If most are joined, it is not static. */
static void check_joined_strokes(struct layout *layout)
{
	const struct cell *first = NULL;
	int joined = 0, others = 0, names = 0;

	for_each_item(item, layout) {
		if (item->backplane->label.number != layout->items->backplane->label.number)
			return;

		if (item->cell->label.joins_a_stroke) {
			if (!joined++)
				first = item->cell;
			names += item->cell->label.names;
		} else if (item->cell->label.role == ROLE_STROKE) {
			others++;
		}
	}

	if (joined > others && names >= STROKES_OF_A_DIGIT)
		note_error(&layout->error, first, "these seem to be names on several backplanes. "
			   "List the backplanes in the heading, as in COM1/COM2/COM3/COM4");
}

/* If no table was found under a heading such as COM0/COM1, the header is not what is missing. */
static void check_joined_heading(struct layout *layout)
{
	for_each_cell(cell, &layout->sheet)
		if (cell->label.joins_backplanes && !layout->found)
			note_error(&layout->error, cell, "%s. Give each backplane its own column",
				   cell == layout->sheet.cells || cell[-1].row != cell->row ?
				   "joined names are read only to the right of their segment line" :
				   "the cells under this heading cannot be split into strokes");
}

bool find_layout(struct layout *layout, const char *text,
		 const struct renames *renames, struct error *error)
{
	const char *next_steps = "To fix the table in a spreadsheet, export it with 'pca85xxctl "
				 "glass import --cells'. Or build a new one with 'pca85xxctl glass "
				 "learn'.";

	find_best_parse(layout, text, renames);
	mark_unique_cells(&layout->sheet);
	check_joined_strokes(layout);
	check_joined_heading(layout);

	if (has_failed(layout))
		return set_error(error, "%s\n%s", layout->error.text, next_steps);
	if (!layout->found)
		return set_error(error, "no header found. Start the table with a row such as "
				 "SEG,COM1,COM2,COM3,COM4, and each other row with its segment "
				 "line\n%s", next_steps);
	if (!layout->count)
		return set_error(error, "the table names no element; add a row for each segment "
				 "line under its header\n%s", next_steps);
	if (layout->sheet.unmatched)
		return set_error(error, "--rename: no cell is '%s'; give the whole text of a cell",
				 layout->sheet.unmatched);

	return true;
}
