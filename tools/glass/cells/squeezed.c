// SPDX-License-Identifier: GPL-2.0
/*
 * Copying can collapse the spaces in a row. Its empty cells are then lost, and its words may land
 * under the wrong headings. Such a row is short and evenly spaced. An intact row can be that too,
 * but it is aligned in the same way as the other rows.
 */

#include <stdlib.h>
#include <sys/param.h>

#include "page.h"

#define MAX_SQUEEZED_GAP	2

enum alignment {
	LEFT,
	CENTRE,
	RIGHT,
	NUM_ALIGNMENTS
};

/* The alignment of a column, taken from the rows that cannot have been squeezed */
struct column {
	struct span last;	/* the last cell seen; its end is 0 if there was none */
	/* How often a cell lines up in each way with the one above it */
	int votes[NUM_ALIGNMENTS];
};

static bool line_up(struct span a, struct span b, enum alignment alignment)
{
	if (alignment == LEFT)
		return a.start == b.start;
	if (alignment == RIGHT)
		return a.end == b.end;

	return abs(a.start + a.end - b.start - b.end) <= 1;
}

static bool starts_cell(const struct text_line *line, const struct word *word)
{
	return word->column != NOWHERE &&
	       (word == line->words || word[-1].column != word->column);
}

/*
 * Count the cells of @line if all the gaps between them are narrow and equal to *@gap, or else
 * return -1. If *@gap is 0, the first gap sets it.
 */
static int count_evenly_spaced(const struct text_line *line, int *gap)
{
	int cells = 0;

	for_each_word(word, line) {
		/* The second word of "low bat" may stand in the next column by chance. */
		if (!starts_cell(line, word) || word->continues)
			continue;
		cells++;
		if (word == line->words)
			continue;
		*gap = *gap ?: word->span.start - word[-1].span.end;
		if (*gap > MAX_SQUEEZED_GAP || *gap != word->span.start - word[-1].span.end)
			return -1;
	}

	return cells;
}

static bool may_be_squeezed(const struct text_line *line, int columns)
{
	int gap = 0, cells = count_evenly_spaced(line, &gap);

	return line->kind == BODY && !names_no_element(line) && cells >= 0 && cells < columns;
}

/* Are some cells padded? If all the gaps are equal, the columns line up only by chance. */
static bool is_padded(const struct block *block)
{
	int gap = 0;

	for_each_line(line, block)
		if (count_evenly_spaced(line, &gap) < 0)
			return true;

	return false;
}

/* The span of the cell that starts with the word @first */
static struct span cell_span(const struct text_line *line, const struct word *first)
{
	const struct word *last = first;

	while (last + 1 < line->words + line->count && last[1].column == first->column)
		last++;

	return (struct span) { first->span.start, last->span.end };
}

static void note_alignment(struct column *columns, const struct text_line *line, int votes)
{
	for_each_word(word, line) {
		struct column *column;
		struct span span;

		if (!starts_cell(line, word))
			continue;
		column = &columns[word->column];
		span = cell_span(line, word);

		for (int way = 0; column->last.end && way < NUM_ALIGNMENTS; way++)
			if (line_up(span, column->last, way))
				column->votes[way] += votes;
		column->last = span;
	}
}

static bool is_in_line(const struct column *column, struct span span)
{
	int most = MAX(column->votes[LEFT], MAX(column->votes[CENTRE], column->votes[RIGHT]));

	for (int way = 0; column->last.end && way < NUM_ALIGNMENTS; way++)
		if (column->votes[way] == most && line_up(span, column->last, way))
			return true;

	return false;
}

static bool row_is_in_line(const struct column *columns, const struct text_line *line)
{
	/* Two words in one cell may have been two cells. */
	for_each_word(word, line)
		if (!starts_cell(line, word) || !is_in_line(&columns[word->column], word->span))
			return false;

	return true;
}

const struct text_line *find_squeezed(const struct block *block, int count)
{
	struct column *columns = allocate((count + 1) * sizeof(*columns));
	const struct text_line *squeezed = NULL;
	bool padded = is_padded(block);

	/* Go upwards, so that each column ends up with the span of its top cell. */
	for (int i = block->count - 1; i >= 0; i--)
		if (!may_be_squeezed(&block->lines[i], count))
			note_alignment(columns, &block->lines[i], 1);

	for_each_line(line, block) {
		if (!may_be_squeezed(line, count))
			note_alignment(columns, line, 0);
		else if (!squeezed && (!padded || !row_is_in_line(columns, line)))
			squeezed = line;
	}
	free(columns);

	return squeezed;
}
