// SPDX-License-Identifier: GPL-2.0

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "sheet.h"

#define MORE_CELLS	256

void free_sheet(struct sheet *sheet)
{
	for (int i = 0; i < sheet->count; i++)
		free((char *)sheet->cells[i].text);
	free(sheet->cells);
}

void replace_text(struct cell *cell, char *text)
{
	const char *trimmed = trim(text);

	memmove(text, trimmed, strlen(trimmed) + 1);
	free((char *)cell->text);
	cell->text = text;
	cell->label = read_label(text);
}

struct cell *add_cell(struct sheet *sheet, int row, int column, const char *text)
{
	struct cell *cell;

	if (!*skip_spaces(text))
		return NULL;
	if (sheet->count == MAX_CELLS) {
		note_error(&sheet->error, NULL, "more than %d cells; keep only the pin table in "
			   "the file", MAX_CELLS);
		return NULL;
	}

	if (sheet->count % MORE_CELLS == 0)
		sheet->cells = resize(sheet->cells, sheet->count + MORE_CELLS, sizeof(*cell));
	cell = &sheet->cells[sheet->count++];
	*cell = (struct cell) {
		.row = row, .column = column, .paragraph = sheet->paragraph,
	};
	replace_text(cell, format("%s", text));

	return cell;
}

void set_row_width(struct sheet *sheet, int first, int width)
{
	for (int i = first; i < sheet->count; i++)
		sheet->cells[i].row_width = width;
}

static int compare_texts(const void *left, const void *right)
{
	const struct cell * const *a = left, * const *b = right;

	return strcmp((*a)->text, (*b)->text);
}

void mark_unique_cells(struct sheet *sheet)
{
	struct cell **sorted = allocate(sheet->count * sizeof(*sorted));

	for (int i = 0; i < sheet->count; i++)
		sorted[i] = &sheet->cells[i];
	qsort(sorted, sheet->count, sizeof(*sorted), compare_texts);

	for (int i = 0; i < sheet->count; i++) {
		sorted[i]->unique = !i || compare_texts(&sorted[i - 1], &sorted[i]);
		if (!sorted[i]->unique)
			sorted[i - 1]->unique = false;
	}
	free(sorted);
}

const char *cell_name(const struct cell *cell, char name[CELL_NAME_SIZE])
{
	char letters[8] = "", *first = letters + sizeof(letters) - 1;

	for (int column = cell->column; column >= 0; column = column / 26 - 1)
		*--first = 'A' + column % 26;
	snprintf(name, CELL_NAME_SIZE, "%s%d", first, cell->row + 1);

	return name;
}

bool note_error(struct error *error, const struct cell *cell, const char *fmt, ...)
{
	char name[CELL_NAME_SIZE], why[sizeof(error->text)];
	int shown = cell ? shown_length(cell->text) : 0;
	va_list args;

	if (*error->text)
		return false;

	va_start(args, fmt);
	vsnprintf(why, sizeof(why), fmt, args);
	va_end(args);
	if (!cell)
		return set_error(error, "%s", why);

	return set_error(error, "row %d, cell %s (%.*s%s): %s", cell->row + 1,
			 cell_name(cell, name), shown, cell->text,
			 cell->text[shown] ? "..." : "", why);
}

bool append_text(struct error *message, const char *fmt, ...)
{
	size_t len = strlen(message->text);
	va_list args;

	va_start(args, fmt);
	vsnprintf(message->text + len, sizeof(message->text) - len, fmt, args);
	va_end(args);

	return false;
}
