// SPDX-License-Identifier: GPL-2.0

#include <ctype.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "sheet.h"

/* The length of the white space that @text starts with. U+FEFF is the byte-order mark. */
static size_t space_length(const char *text)
{
	static const char * const spaces[] = { "\u00a0", "\u200b", "\u202f", "\u3000", "\ufeff" };

	for (size_t i = 0; i < ARRAY_SIZE(spaces); i++)
		if (!strncmp(text, spaces[i], strlen(spaces[i])))
			return strlen(spaces[i]);

	/* Ctrl-Z ends files from DOS. */
	return isspace((unsigned char)*text) || *text == '\x1a';
}

char *trim(char *text)
{
	char *end;

	while (space_length(text))
		text += space_length(text);

	end = text;
	for (char *p = text; *p; ) {
		if (space_length(p))
			p += space_length(p);
		else
			end = ++p;
	}
	*end = '\0';

	return text;
}

static bool ends_cell(char c, char separator)
{
	return !c || c == separator || c == '\r' || c == '\n';
}

/* Copy one cell from @in to *@out. Return where it ends, or NULL if its quote never does. */
static const char *copy_cell(const char *in, char separator, char **out)
{
	while (!ends_cell(*in, separator) && space_length(in))
		in += space_length(in);

	/* ="text" is how exports keep a spreadsheet from reading a cell as a number. */
	if (in[0] == '=' && in[1] == '"')
		in++;
	if (*in == '"') {
		for (in++; *in != '"' || *++in == '"'; in++) {
			if (!*in)
				return NULL;
			*(*out)++ = *in;
		}
	}

	while (!ends_cell(*in, separator))
		*(*out)++ = *in++;
	*(*out)++ = '\0';

	return in;
}

bool split_sheet(struct sheet *sheet, const char *text, char separator, struct error *error)
{
	struct cell cell = { 0 };
	char *out;

	sheet->count = 0;
	sheet->cells = allocate((strlen(text) / 2 + 1) * sizeof(*sheet->cells));
	sheet->storage = allocate(strlen(text) + 1);

	for (out = sheet->storage; *text; text++) {
		char *start = out;

		text = copy_cell(text, separator, &out);
		cell.text = text ? trim(start) : "\"";
		if (!text)
			return cell_error(error, &cell, "this quote is never closed; write a quote "
					  "that is part of a name twice, inside quotes");
		if (*cell.text)
			sheet->cells[sheet->count++] = cell;

		if (!*text)
			break;
		cell.row += *text != separator;
		cell.column = *text == separator ? cell.column + 1 : 0;
		text += text[0] == '\r' && text[1] == '\n';
	}

	return true;
}

void free_sheet(struct sheet *sheet)
{
	free(sheet->cells);
	free(sheet->storage);
}

const char *cell_name(const struct cell *cell, char name[24])
{
	char letters[8] = "", *first = letters + sizeof(letters) - 1;

	for (int column = cell->column; column >= 0; column = column / 26 - 1)
		*--first = 'A' + column % 26;
	snprintf(name, 24, "%s%d", first, cell->row + 1);

	return name;
}

bool cell_error(struct error *error, const struct cell *cell, const char *fmt, ...)
{
	char name[24], why[sizeof(error->text)];
	int shown = 0;
	va_list args;

	va_start(args, fmt);
	vsnprintf(why, sizeof(why), fmt, args);
	va_end(args);

	while (shown < 48 && (unsigned char)cell->text[shown] >= ' ' &&
	       utf8_length(cell->text + shown))
		shown += utf8_length(cell->text + shown);

	return set_error(error, "row %d, cell %s (%.*s%s): %s", cell->row + 1,
			 cell_name(cell, name), shown, cell->text, cell->text[shown] ? "..." : "",
			 why);
}
