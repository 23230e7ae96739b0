// SPDX-License-Identifier: GPL-2.0
/*
 * Split a table that has only spaces between its cells. A word's column is found from its position
 * in the line or, if no cell is empty, by counting words.
 */

#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

#include "page.h"

static bool place_line_by_count(struct text_line *line, int width)
{
	int spare = line->count - width, column = 0;
	bool lacks_corner = is_header(line) && !line->roles[ROLE_TEXT];

	if (spare < 0 && lacks_corner)
		column = -spare;
	/* What follows the name of a backplane's pin is a remark. */
	if (spare > 0 && width && is_backplane_pin(line) &&
	    line->words[width - 1].label.role == ROLE_BACKPLANE)
		line->count = width;

	for_each_word(word, line) {
		/* A heading may have several words. */
		if (spare > 0 && is_header(line) && word->continues) {
			spare--;
			column--;
		}
		word->column = column++;
	}

	return column == width || (line->kind == BODY && names_no_element(line));
}

/* Return the first line that does not fit, or NULL. So does place_by_position(). */
static const struct text_line *place_by_count(struct block *block)
{
	const struct text_line *misfit = NULL;
	int width = width_of(block);

	for_each_line(line, block)
		if (line->kind != PROSE && !place_line_by_count(line, width) && !misfit)
			misfit = line;

	return misfit;
}

static int compare_starts(const void *left, const void *right)
{
	const struct word * const *a = left, * const *b = right;

	return (*a)->span.start - (*b)->span.start;
}

/* Words that stand over each other are a column. Return how many there are. */
static int find_columns(struct span *spans, struct word **words, int count)
{
	bool left_open = false;
	int column = -1;

	qsort(words, count, sizeof(*words), compare_starts);
	for (int first = 0, last; first < count; first = last) {
		int end = words[first]->span.end;
		/* Either word of LOW BAT may have nothing over or under it. */
		bool only_ends = true, only_starts = true;

		for (last = first; last < count; last++) {
			if (last > first && words[last]->span.start >= end)
				break;
			end = MAX(end, words[last]->span.end);
			only_ends &= words[last]->continues;
			only_starts &= words[last][1].continues;
		}

		if (column < 0 || !(only_ends || left_open))
			spans[++column].start = words[first]->span.start;
		spans[column].end = end;
		left_open = only_starts;
		for (int i = first; i < last; i++)
			words[i]->column = column;
	}

	return column + 1;
}

/* A loose word is text in a header, which may be wider than its column or misaligned. */
static bool is_loose_word(const struct text_line *line, const struct word *word)
{
	return is_header(line) && word->label.role == ROLE_TEXT;
}

/* The distance between @word and @span, which is negative if they overlap */
static int gap_to_span(const struct word *word, const struct span *span)
{
	return MAX(span->start - word->span.end, word->span.start - span->end);
}

/* Assign each loose word to the nearest column, unless a word such as COM1 has it. */
static void place_loose_words(struct text_line *line, const struct span *spans, int columns)
{
	bool *taken = allocate((columns + 1) * sizeof(bool));
	int column = 0;

	for_each_word(word, line)
		if (!is_loose_word(line, word))
			taken[word->column] = true;

	for_each_word(word, line) {
		if (!is_loose_word(line, word))
			continue;
		while (column + 1 < columns && gap_to_span(word, &spans[column]) >= 0 &&
		       gap_to_span(word, &spans[column + 1]) <
		       gap_to_span(word, &spans[column]))
			column++;
		word->column = taken[column] ? NOWHERE : column;
	}
	free(taken);
}

static bool has_two_in_a_column(const struct text_line *line)
{
	for_each_word(word, line)
		if (word > line->words && word->column == word[-1].column &&
		    !word->continues && !is_loose_word(line, word))
			return true;

	return false;
}

static const struct text_line *place_by_position(struct block *block)
{
	const struct text_line *last = &block->lines[block->count - 1];
	int most = last->words + last->count - block->lines[0].words;
	struct word **words = allocate(most * sizeof(*words));
	struct span *spans = allocate(most * sizeof(*spans));
	int count = 0, columns;

	for_each_line(line, block)
		for_each_word(word, line)
			if (!is_loose_word(line, word))
				words[count++] = word;
	columns = find_columns(spans, words, count);
	for_each_line(line, block)
		if (is_header(line))
			place_loose_words(line, spans, columns);
	free(words);
	free(spans);

	for_each_line(line, block)
		if (has_two_in_a_column(line))
			return line;

	return find_squeezed(block, columns);
}

/* Start a cell in @column with @word, or add it to the one that is there. */
static struct cell *add_word(struct sheet *sheet, int row, int column, const struct word *word)
{
	struct cell *last = sheet->count ? &sheet->cells[sheet->count - 1] : NULL;

	if (!last || last->row != row || last->column != column)
		return add_cell(sheet, row, column, word->text);

	/* Stop at NAME_SIZE, since a longer name is refused anyway. */
	if (strnlen(last->text, NAME_SIZE) < NAME_SIZE)
		replace_text(last, format("%s %s", last->text, word->text));

	return NULL;
}

/* The rows are taken to be @width wide, though their last cells may be empty. */
static void add_line(struct sheet *sheet, const struct text_line *line, int width, bool unsure)
{
	int first = sheet->count, end = 0;
	struct cell *cell;

	sheet->paragraph = line->paragraph;
	for_each_word(word, line) {
		if (word->column == NOWHERE)
			continue;
		cell = add_word(sheet, line->row, word->column, word);
		if (cell)
			cell->may_continue = unsure && word->continues;
		end = MAX(width, word->column + 1);
	}
	set_row_width(sheet, first, end);

	/* Keep the words that fit no column as an extra cell, so that the audit sees them. */
	for (int i = 0; i < line->total; i++) {
		if (i < line->count && line->words[i].column != NOWHERE)
			continue;
		cell = add_word(sheet, line->row, end, &line->words[i]);
		if (cell)
			cell->unplaced = true;
	}
}

/* A table that marks its unused cells has no empty cell that a two-word name could hide. */
static bool marks_unused_cells(const struct block *block)
{
	for_each_line(line, block)
		if (line->kind == BODY && line->roles[ROLE_UNUSED])
			return true;

	return false;
}

/* Return the first line that does not fit, or NULL. */
static const struct text_line *place_words(struct block *block, bool counted)
{
	struct text_line *top = block->lines;
	const struct text_line *misfit = counted ? place_by_count(block) : place_by_position(block);

	/* A line such as "Pin table" above the real header is a title. Try again without it. */
	if (misfit && block->count > 1 && is_header(top) && !has_labels(top) &&
	    is_header(top + 1)) {
		top->kind = PROSE;
		top->count = 0;
		misfit = counted ? place_by_count(block) : place_by_position(block);
	}

	/* Give the words some columns anyway, so that the error is about a table. */
	if (misfit && !counted)
		place_by_count(block);

	return width_of(block) ? misfit : NULL;
}

static int count_columns(const struct block *block, bool with_headers)
{
	int count = 0;

	for_each_line(line, block)
		if (line->kind == BODY || (with_headers && is_header(line)))
			count = MAX(count, line->words[line->count - 1].column + 1);

	return count;
}

/* Has @block lost a column that @above has? With no headings, an empty column is invisible. */
static bool lacks_a_column(const struct block *block, const struct block *above)
{
	if (!above->count || !width_of(above) || !width_of(block))
		return false;

	for_each_line(line, block)
		if (is_header(line) && has_labels(line))
			return false;

	return count_columns(block, true) != count_columns(above, true) &&
	       !strcmp(block->lines->words->text, above->lines->words->text);
}

static void add_blocks(struct sheet *sheet, struct page *page)
{
	bool counted = !sheet->splitter->tab_width;
	struct block above = { 0 };

	for (int first = 0; first < page->all.count; first += above.count) {
		struct block block = find_block(page, first);
		const struct text_line *misfit = place_words(&block, counted);
		bool unsure = counted && !marks_unused_cells(&block);
		int width = count_columns(&block, false);

		if (!misfit && lacks_a_column(&block, &above))
			misfit = block.lines;
		for_each_line(line, &block)
			add_line(sheet, line, width, unsure);
		above = block;

		if (misfit)
			note_error(&sheet->error,
				   &(struct cell) { misfit->row, .text = misfit->words->text },
				   "cannot tell which column each word of this row is in. Put | "
				   "between the cells, or line them up and write - in the empty "
				   "ones");
	}
}

void split_aligned(struct sheet *sheet, const char *text)
{
	struct page page;

	/* Text with too many words is not a table, and leaves the sheet empty. */
	if (read_page(&page, text, sheet)) {
		classify_lines(&page);
		add_blocks(sheet, &page);
	}
	free_page(&page);
}
