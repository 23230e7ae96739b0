// SPDX-License-Identifier: GPL-2.0

#include <ctype.h>
#include <iconv.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "sheet.h"

static bool starts_with(const char *data, size_t len, const char *prefix, size_t prefix_len)
{
	return len >= prefix_len && !memcmp(data, prefix, prefix_len);
}

/* The encoding that @data marks or betrays, or NULL if its units are bytes. */
static const char *wide_encoding(const char *data, size_t len)
{
	size_t zeros[2] = { 0, 0 };

	if (starts_with(data, len, "\xff\xfe\0\0", 4) || starts_with(data, len, "\0\0\xfe\xff", 4))
		return "UTF-32";
	if (starts_with(data, len, "\xff\xfe", 2) || starts_with(data, len, "\xfe\xff", 2))
		return "UTF-16";

	for (size_t i = 0; i < len; i++)
		zeros[i % 2] += !data[i];
	if (zeros[0] + zeros[1] <= len / 4)
		return NULL;

	return zeros[1] > zeros[0] ? "UTF-16LE" : "UTF-16BE";
}

/* Convert *@len bytes into @text, which has room for thrice that, and update *@len. */
static bool convert(const char *encoding, const char *data, size_t *len, char *text)
{
	iconv_t converter = iconv_open("UTF-8", encoding);
	size_t room = 3 * *len;
	char *end = text;
	bool done;

	if (converter == (iconv_t)-1)
		return false;

	done = iconv(converter, (char **)&data, len, &end, &room) != (size_t)-1;
	iconv_close(converter);
	*end = '\0';
	*len = end - text;

	return done;
}

static bool is_utf8(const char *text)
{
	while (*text && utf8_length(text))
		text += utf8_length(text);

	return !*text;
}

char *decode_text(const char *data, size_t len, bool *guessed, struct error *error)
{
	const char *encoding = wide_encoding(data, len);
	char *text = allocate(3 * len + 1);

	memcpy(text, data, len);
	*guessed = !encoding && !is_utf8(text);
	if (*guessed)
		encoding = "WINDOWS-1252";

	if (starts_with(data, len, "PK\3\4", 4) || starts_with(data, len, "\xd0\xcf\x11\xe0", 4))
		set_error(error, "this is a workbook, not text; save the sheet as CSV");
	else if (*guessed && starts_with(data, len, "\xef\xbb\xbf", 3))
		set_error(error, "marked as UTF-8, but it is not; save it again as CSV in UTF-8");
	else if (encoding && !convert(encoding, data, &len, text))
		set_error(error, "neither UTF-8 nor valid %s; save it as CSV in UTF-8", encoding);
	else if (memchr(text, '\0', len))
		set_error(error, "this is not text; save the sheet as CSV");
	else
		return text;

	free(text);

	return NULL;
}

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
