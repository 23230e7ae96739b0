/* SPDX-License-Identifier: GPL-2.0 */
/* A file saved by a spreadsheet, as rows of UTF-8 cells. */
#ifndef SHEET_H
#define SHEET_H

#include "util.h"

#define MAX_FILE_SIZE (1024 * 1024)

struct cell {
	int row;
	int column;
	const char *text;
};

/* Only cells that hold something are kept, in reading order. */
struct sheet {
	struct cell *cells;
	int count;
	char *storage;
};

/* Return the text as UTF-8, to be freed, or NULL. *@guessed is set if it was Windows-1252. */
char *decode_text(const char *data, size_t len, bool *guessed, struct error *error);
/* Remove white space around @text, of the kinds that spreadsheets leave too. */
char *trim(char *text);
bool split_sheet(struct sheet *sheet, const char *text, char separator, struct error *error);
void free_sheet(struct sheet *sheet);
/* Set an error that starts by naming @cell as a spreadsheet would. */
__printf(3, 4) bool cell_error(struct error *error, const struct cell *cell, const char *fmt, ...);
const char *cell_name(const struct cell *cell, char name[24]);

#endif
