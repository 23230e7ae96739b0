/* SPDX-License-Identifier: GPL-2.0 */
/* A file saved by a spreadsheet or pasted from a page, as rows of cells. */
#ifndef SHEET_H
#define SHEET_H

#include <stdarg.h>

#include "label.h"

#define MAX_FILE_SIZE	(1024 * 1024)
/* Far more than any table has, but few enough to refuse a wrong file quickly */
#define MAX_CELLS	32768
#define CELL_NAME_SIZE	24

struct cell {
	int row;
	int column;
	const char *text;	/* in UTF-8 */
	struct label label;
	int paragraph;		/* incremented at each blank row */
	/* Cells in its row, empty ones included. 0 for CSV, which cannot lose empty cells. */
	int row_width;
	/* In a table split at spaces: the text fits none of the columns. */
	bool unplaced;
	/* The cell may really be the second word of the name before it. */
	bool may_continue;
	/* The cell was split out of joined names, whose order may be the reverse. */
	bool order_uncertain;
	bool renamed;
	bool unique;		/* no other cell has its text; see mark_unique_cells() */
};

struct sheet;

/* Whether a splitter is still tried, once another has found strokes with no error */
enum retry {
	RETRY_ALWAYS,
	RETRY_IF_SPACED,	/* only if the other also split at white space */
	RETRY_NEVER,
};

/* A way to split text into cells */
struct splitter {
	void (*split)(struct sheet *sheet, const char *text);
	const char *needs;	/* it is tried only on text that contains this */
	enum retry retry;
	bool at_white_space;
	char separator;		/* for split_csv() */
	/* The rest are for split_aligned(). */
	int tab_width;		/* if 0, a word's column is found by counting words */
	bool checks_tabs;	/* the names must be the same as with the other tab width */
	bool keeps_remarks;	/* "1A (top)" is one cell */
};

/* Only cells that hold something are kept, in reading order. */
struct sheet {
	struct cell *cells;
	int count;
	const struct splitter *splitter;
	/* split_aligned() needs these early, to classify words by their new names. */
	const struct renames *renames;
	const char *unmatched;	/* the OLD of the first --rename rule that matches no cell */
	int paragraph;		/* of the next cell to be added */
	/* The first error, if any. The sheet then holds the cells that could be read. */
	struct error error;
};

#define for_each_cell(each, sheet) \
	for (struct cell *(each) = (sheet)->cells; \
	     (each) && (each) < (sheet)->cells + (sheet)->count; (each)++)

/*
 * decode.c: return the text as UTF-8, to be freed, or NULL.
 * *@guessed is set if it was read as Windows-1252.
 */
char *decode_text(const char *data, size_t len, bool *guessed, struct error *error);

/* sheet.c */
void free_sheet(struct sheet *sheet);
/* The text is copied and trimmed. Return NULL if it is empty, or the sheet full. */
struct cell *add_cell(struct sheet *sheet, int row, int column, const char *text);
/* Set row_width in the cells from index @first on. */
void set_row_width(struct sheet *sheet, int first, int width);
/* Advice may name a cell by its text only if no other cell has that text. */
void mark_unique_cells(struct sheet *sheet);
/* @text must come from malloc(), and the cell then owns it. */
void replace_text(struct cell *cell, char *text);
/* The cell's address in a spreadsheet, such as C4 */
const char *cell_name(const struct cell *cell, char name[CELL_NAME_SIZE]);
/* Set @error unless it is set already. It names @cell, which may be NULL. Return false. */
__printf(3, 4) bool note_error(struct error *error, const struct cell *cell, const char *fmt, ...);
/* Add to the end of @message. Return false. */
__printf(2, 3) bool append_text(struct error *message, const char *fmt, ...);

/* csv.c */
void split_csv(struct sheet *sheet, const char *text);
void print_csv_cell(FILE *out, const char *text);
/* Print CSV with each cell at the address that messages give for it. */
void print_sheet(FILE *out, const struct sheet *sheet);

/* pasted.c: Markdown tables, drawn boxes, and comment marks and markup in pasted text */
void split_boxes(struct sheet *sheet, const char *text);
bool is_one_comment(const char *text);
void blank_comment_marks(char *text);
bool is_ruler(const char *line);
size_t bar_length(const char *text);
/* A copy of @text without the quotes or Markdown emphasis around it. Free it. */
char *without_markup(const char *text, size_t len);
/* Remove markup from a CSV cell in place, but only where it cannot be part of a name. */
char *drop_markup_from_csv(char *text);

/* aligned.c: columns that are separated by spaces */
void split_aligned(struct sheet *sheet, const char *text);

/* joined.c: give each name in cells such as 1D/1E/1G/1F its own column. */
void spread_joined_cells(struct sheet *sheet);

#endif
