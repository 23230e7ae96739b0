// SPDX-License-Identifier: GPL-2.0
/* Read and write CSV. */

#include <stdlib.h>
#include <string.h>

#include "sheet.h"

static bool ends_cell(char c, char separator)
{
	return !c || c == separator || c == '\r' || c == '\n';
}

/* Copy the cell at @in to @out. Return its end, or NULL if its quote is never closed. */
static const char *copy_cell(char *out, const char *in, char separator)
{
	while (!ends_cell(*in, separator) && space_length(in))
		in += space_length(in);

	/* ="text" keeps a spreadsheet from reading a cell as a number. */
	if (in[0] == '=' && in[1] == '"')
		in++;
	if (*in == '"') {
		bool alone = strchr("\r\n", in[1]);

		/* A quote ends the cell, but two quotes stand for one. */
		for (in++; in[0] != '"' || in[1] == '"'; in++) {
			if (!*in)
				return NULL;
			if (*in == '"')
				in++;
			*out++ = *in;
		}
		/* Lone quotes are ditto marks. As a pair they would hide rows. */
		if (alone && in[-1] == separator)
			return NULL;
		in++;
	}

	while (!ends_cell(*in, separator))
		*out++ = *in++;
	*out = '\0';

	return in;
}

void split_csv(struct sheet *sheet, const char *text)
{
	const char separator = sheet->splitter->separator;
	char *buffer = allocate(strlen(text) + 1);
	struct cell place = { .text = "\"" };
	int count_above = 0;

	while (*text && !*sheet->error.text) {
		text = copy_cell(buffer, text, separator);
		if (!text) {
			note_error(&sheet->error, &place, "this quote is never closed. For a quote "
				   "in a name, quote the name and write it twice");
			break;
		}

		add_cell(sheet, place.row, place.column, drop_markup_from_csv(trim(buffer)));
		if (*text == separator) {
			place.column++;
			text++;
			/* The file may end in an empty cell. */
			if (*text)
				continue;
		}

		if (separator == '\t')
			set_row_width(sheet, count_above, place.column + 1);
		if (sheet->count == count_above)
			sheet->paragraph++;
		count_above = sheet->count;
		place.row++;
		place.column = 0;
		text = next_line(text);
	}
	free(buffer);
}

void print_csv_cell(FILE *out, const char *text)
{
	if (!strpbrk(text, ",;\"\r\n")) {
		fputs(text, out);
		return;
	}

	fputc('"', out);
	for (; *text; text++)
		fprintf(out, *text == '"' ? "\"%c" : "%c", *text);
	fputc('"', out);
}

void print_sheet(FILE *out, const struct sheet *sheet)
{
	int row = 0, column = 0;

	for_each_cell(cell, sheet) {
		/* A leading space stops a spreadsheet from taking -1G for a formula. */
		bool like_formula = strchr("=+-@", *cell->text) &&
				    !is_blank(cell->label.role) && cell->text[1];
		char *text = format("%s%s", like_formula ? " " : "", cell->text);

		for (; row < cell->row; row++, column = 0)
			fputc('\n', out);
		for (; column < cell->column; column++)
			fputc(',', out);
		print_csv_cell(out, text);
		free(text);
	}
	fputc('\n', out);
}
