// SPDX-License-Identifier: GPL-2.0
/* Separate a table's lines from the text around it, and find its sub-tables. */

#include <string.h>
#include <sys/param.h>

#include "page.h"

static void survey_line(struct text_line *line)
{
	const struct label *backplane = NULL;

	for_each_word(word, line) {
		const struct label *label = &word->label;

		line->roles[label->role]++;
		line->numbering += is_numbering(label->role);
		line->topics += label->topic > TOPIC_OTHER;
		line->has_strokes |= label->role == ROLE_STROKE || label->joins_a_stroke;
		line->has_wide_gap |= word > line->words && !word->close;
		line->names_two_backplanes |= label->joins_backplanes;
		if (label->role != ROLE_BACKPLANE)
			continue;
		line->names_two_backplanes |= backplane && backplane->number != label->number;
		backplane = label;
	}
}

bool has_labels(const struct text_line *line)
{
	return line->numbering || line->roles[ROLE_BACKPLANE];
}

bool is_backplane_pin(const struct text_line *line)
{
	return is_numbering(line->words->label.role) &&
	       line->roles[ROLE_BACKPLANE] && !line->has_strokes;
}

/* Is @line a backplane's pin or an unused pin? The columns of its words then do not matter. */
bool names_no_element(const struct text_line *line)
{
	int rest = line->roles[ROLE_BACKPLANE] + line->roles[ROLE_UNUSED];

	return line->numbering <= 2 &&
	       line->numbering + rest == line->count &&
	       (line->count < 2 || !is_numbering(line->words[line->count - 1].label.role));
}

bool is_header(const struct text_line *line)
{
	return line->kind == HEADER || line->kind == NUMBER_HEADER;
}

/* Is @line a row of headings such as "Pin Function", "Symbol COM SEG" or "GPIO  PB1  PB2"? */
static bool has_topics(const struct text_line *line)
{
	if (line->words->label.topic == TOPIC_REMARKS &&
	    !(line->words->label.hints & HINT_NUMERAL) &&
	    !has_labels(line) && line->words[line->count - 1].label.role == ROLE_TEXT &&
	    !strchr(line->words->text, ':') && line->has_wide_gap)
		return true;

	return line->topics && 2 * (line->topics + line->roles[ROLE_BACKPLANE]) >= line->count;
}

/* @above and @below are the neighbours of @line in its paragraph, or NULL. */
static enum line_kind classify_line(const struct text_line *line,
				    const struct text_line *above,
				    const struct text_line *below)
{
	bool after_table = above && above->kind != PROSE;
	bool over_ruler = below && below->after_break;
	const struct label *first = &line->words->label;
	int backplanes = line->roles[ROLE_BACKPLANE];
	int known = line->count - line->roles[ROLE_TEXT];
	bool is_row = line->has_strokes ||
		      (first->role == ROLE_BACKPLANE && first->number >= 0 &&
		       !line->names_two_backplanes &&
		       line->numbering + backplanes < line->count);

	if (!is_row && line->numbering > 1 && 2 * (line->numbering + backplanes) > line->count)
		return NUMBER_HEADER;
	if (!is_row && !line->numbering &&
	    (line->names_two_backplanes || has_topics(line) ||
	     (over_ruler && first->role == ROLE_TEXT)))
		return HEADER;

	/* A panel's name, such as S401, may look like a segment line. */
	if (!is_row && !above && over_ruler && has_topics(line))
		return HEADER;

	if (2 * known >= line->count || is_numbering(first->role) || first->role == ROLE_BACKPLANE)
		return BODY;
	if (after_table && (known || line->has_wide_gap || (below && has_labels(below))))
		return BODY;
	if (line->roles[ROLE_LINE] || (known && line->has_wide_gap))
		return BODY;

	return PROSE;
}

/* Paragraphs before the first line that belongs to the table are a title. */
static void mark_title_as_prose(struct page *page)
{
	struct text_line *end = page->all.lines + page->all.count;
	const struct text_line *first = page->all.lines;

	while (first < end && !is_header(first) && !is_backplane_pin(first) && !first->has_strokes)
		first++;

	for (struct text_line *line = page->all.lines; line < first; line++)
		if (first == end || is_header(first) || line->paragraph != first->paragraph)
			line->kind = PROSE;
}

void classify_lines(struct page *page)
{
	struct text_line *first = page->all.lines, *last = first + page->all.count - 1;

	for_each_line(line, &page->all)
		survey_line(line);

	for_each_line(line, &page->all) {
		bool has_above = line > first && line[-1].paragraph == line->paragraph;
		bool has_below = line < last && line[1].paragraph == line->paragraph;

		line->kind = classify_line(line, has_above ? line - 1 : NULL,
					   has_below ? line + 1 : NULL);
	}
	mark_title_as_prose(page);
}

/* Does the header @line start a new block, after the block that starts at @first? */
static bool starts_block(const struct text_line *first, const struct text_line *line)
{
	const struct text_line *above = line - 1;

	if (!is_header(first))
		return true;
	if (is_header(above))
		return line->paragraph != above->paragraph &&
		       (line->kind != above->kind || !has_labels(above));
	if (line->kind == HEADER)
		return true;

	/* A row of icons such as "4 S1 S2 S3" only looks like a header. */
	if (first->kind != NUMBER_HEADER)
		return false;

	return line->after_break || !line->roles[ROLE_TEXT] ||
	       !strcmp(line->words->text, first->words->text);
}

int width_of(const struct block *block)
{
	int with_strokes = 0, any = 0;

	for_each_line(line, block) {
		if (line->kind == BODY)
			any = MAX(any, line->count);
		if (line->kind == BODY && line->has_strokes)
			with_strokes = MAX(with_strokes, line->count);
	}

	return with_strokes ? with_strokes : any;
}

/* A sentence may start with a number too, but it is longer than the rows. */
static void mark_sentences_as_prose(struct block *block)
{
	int width = width_of(block);

	for_each_line(line, block) {
		bool in_table = line > block->lines && line[-1].kind != PROSE &&
				line[-1].paragraph == line->paragraph;

		if (is_backplane_pin(line) || (in_table && is_numbering(line->words->label.role)))
			continue;
		if (line->kind == BODY && line->count > width + 1 &&
		    !line->has_wide_gap &&
		    2 * line->roles[ROLE_TEXT] > line->count)
			line->kind = PROSE;
	}
}

/* Once the table has begun, "5 SEG0 BAT" or "4 S1 S2" only looks like a header. */
static void mark_icon_rows_as_body(struct block *block)
{
	bool under_backplanes = false, in_table = false;

	for_each_line(line, block) {
		/* A transposed table may have a row of pin numbers at its bottom. */
		bool few_numbers = line->count <= 2 || line->roles[ROLE_TEXT];

		if (line->kind == NUMBER_HEADER &&
		    is_numbering(line->words->label.role) &&
		    (under_backplanes || (in_table && few_numbers)))
			line->kind = BODY;

		if (line->kind == HEADER && line->names_two_backplanes)
			under_backplanes = true;
		if (line->kind == BODY || (line->kind == HEADER && line->roles[ROLE_BACKPLANE]))
			in_table = true;
	}
}

struct block find_block(struct page *page, int first)
{
	struct block block = { page->all.lines + first, 1 };

	while (first + block.count < page->all.count &&
	       !(is_header(&block.lines[block.count]) &&
		 starts_block(block.lines, &block.lines[block.count])))
		block.count++;
	mark_icon_rows_as_body(&block);
	mark_sentences_as_prose(&block);
	for_each_line(line, &block)
		if (line->kind == PROSE)
			line->count = 0;

	return block;
}
