/* SPDX-License-Identifier: GPL-2.0 */
/* Text that has only spaces between its cells: its words, lines and blocks. */
#ifndef PAGE_H
#define PAGE_H

#include "sheet.h"

/* The column of a word that fits in no column */
#define NOWHERE	(-1)

/* Part of a line, in characters from the left */
struct span {
	int start;
	int end;
};

struct word {
	char *text;
	struct label label;	/* of the text after --rename */
	struct span span;
	bool close;		/* only one space separates it from the word before */
	/* This word and the one before may be a single name or heading. */
	bool continues;
	int column;		/* set by aligned.c */
};

enum line_kind {
	PROSE,
	BODY,
	HEADER,			/* SEG COM0 COM1, or Pin Function */
	NUMBER_HEADER,		/* PIN 1 2 3 */
};

/* A line of text that is neither blank nor a ruler */
struct text_line {
	struct word *words;
	int count;		/* words that belong to the table; 0 for prose */
	int total;		/* all its words */
	int row;
	int paragraph;
	bool after_break;	/* a blank line or a ruler is above it */

	/* Set by blocks.c: counts of its words by role, and the kind of line that they imply */
	int roles[ROLE_STROKE + 1];
	int numbering;
	int topics;
	bool has_strokes;
	bool has_wide_gap;
	bool names_two_backplanes;
	enum line_kind kind;
};

/* Lines that share their columns: a table or a sub-table */
struct block {
	struct text_line *lines;
	int count;
};

#define for_each_line(each, block) \
	for (struct text_line *(each) = (block)->lines; \
	     (each) < (block)->lines + (block)->count; (each)++)

#define for_each_word(each, line) \
	for (struct word *(each) = (line)->words; \
	     (each) < (line)->words + (line)->count; (each)++)

struct page {
	struct word *words;
	int num_words;
	struct block all;
};

/* words.c: return false if there are too many words. Free the page either way. */
bool read_page(struct page *page, const char *text, const struct sheet *sheet);
void free_page(struct page *page);

/* blocks.c: set the kind of every line. */
void classify_lines(struct page *page);
/* The block that starts at line @first */
struct block find_block(struct page *page, int first);
bool is_header(const struct text_line *line);
bool is_backplane_pin(const struct text_line *line);
bool names_no_element(const struct text_line *line);
bool has_labels(const struct text_line *line);
/* The number of words in a full row */
int width_of(const struct block *block);

/* squeezed.c: the first row of @count columns that may have lost empty cells, or NULL */
const struct text_line *find_squeezed(const struct block *block, int count);

#endif
