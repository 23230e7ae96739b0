// SPDX-License-Identifier: GPL-2.0
/* Find the pin table in a sheet, whichever way up it is, and write one out again. */

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "table.h"

#define NOT_A_NUMBER	(-1)
#define UNNUMBERED	(-2)

/*
 * The table as if each segment line were a row: "down" counts along the segment
 * lines and "across" along the backplanes. In a transposed one they swap.
 */
struct layout {
	bool transposed;
	int first_row;				/* rows above are the title */
	int header;				/* down */
	int segment_column;			/* across */
	const struct cell *headings[MAX_BACKPLANES];
	int ignored[4];				/* across */
	int num_ignored;
	const struct cell *lines[MAX_SEGMENTS];	/* where each segment line is listed */
};

static int down(const struct layout *layout, const struct cell *cell)
{
	return layout->transposed ? cell->column : cell->row;
}

static int across(const struct layout *layout, const struct cell *cell)
{
	return layout->transposed ? cell->row : cell->column;
}

static bool is_one_of(const char *text, const char * const *words)
{
	while (*words && strcasecmp(text, *words))
		words++;

	return *words;
}

/* The number after one of @prefixes: 5 in "S5", "seg 05" and "5.0". */
static int number_after(const char *text, const char * const *prefixes)
{
	for (; *prefixes; prefixes++) {
		const char *rest = text + strlen(*prefixes);
		size_t digits;

		if (strncasecmp(text, *prefixes, strlen(*prefixes)))
			continue;
		if (!*rest)
			return UNNUMBERED;

		rest += **prefixes && strchr(" _-", *rest);
		digits = strspn(rest, "0123456789");
		if (!digits || digits > 6)
			continue;
		if (!rest[digits] || (strchr(".,", rest[digits]) &&
				      !rest[digits + 1 + strspn(rest + digits + 1, "0")]))
			return atoi(rest);
	}

	return NOT_A_NUMBER;
}

static int backplane_number(const char *text)
{
	static const char * const prefixes[] = { "COM", "BP", NULL };

	return number_after(text, prefixes);
}

static int segment_number(const char *text)
{
	static const char * const prefixes[] = { "SEGMENT", "SEG", "S", "", NULL };

	return number_after(text, prefixes);
}

static bool heads_segments(const char *text)
{
	static const char * const words[] = {
		"SEG", "S", "SEGMENT", "SEGMENTS", "SEG/COM", "COM/SEG", "SEG\\COM", "COM\\SEG",
		NULL
	};

	return is_one_of(text, words);
}

static bool heads_remarks(const char *text)
{
	static const char * const words[] = {
		"PIN", "NOTE", "NOTES", "COMMENT", "COMMENTS", "REMARK", "REMARKS", NULL
	};

	return is_one_of(text, words);
}

/* The first heading of a backplane. A bare COM counts only if none is numbered. */
static const struct cell *first_heading(const struct sheet *sheet)
{
	const struct cell *bare = NULL;

	for (const struct cell *c = sheet->cells; c < sheet->cells + sheet->count; c++) {
		if (backplane_number(c->text) >= 0)
			return c;
		if (!bare && backplane_number(c->text) == UNNUMBERED)
			bare = c;
	}

	return bare;
}

static void orient(struct layout *layout, const struct sheet *sheet, const struct cell *first)
{
	int in_row = 0, in_column = 0, beside = 0, above = 0, row_above = -1, seg_row = -1;

	for (const struct cell *c = sheet->cells; c < sheet->cells + sheet->count; c++) {
		bool heading = backplane_number(c->text) >= 0, line = segment_number(c->text) >= 0;

		in_row += heading && c->row == first->row;
		in_column += heading && c->column == first->column;
		beside += line && c->row > first->row && c->column < first->column;
		above += line && c->row < first->row && c->column > first->column;
		if (c->row < first->row)
			row_above = c->row;
		if (c->row < first->row && c->column == first->column && heads_segments(c->text))
			seg_row = c->row;
	}

	/* The segment lines tell best, as static glass has only one heading. */
	layout->transposed = above == beside ? in_column > in_row : above > beside;
	layout->header = down(layout, first);
	if (layout->transposed) {
		layout->segment_column = seg_row >= 0 ? seg_row : row_above;
		layout->first_row = layout->segment_column;
	} else {
		layout->segment_column = first->column - 1;
		layout->first_row = first->row;
	}
}

/* Backplanes come in any order, numbered from 0 or from 1. */
static bool order_headings(struct table *table, struct layout *layout,
			   const struct cell * const *found, struct error *error)
{
	int base = 1;

	for (int i = 0; i < table->backplanes; i++)
		if (backplane_number(found[i]->text) == 0)
			base = 0;

	for (int i = 0; i < table->backplanes; i++) {
		int number = backplane_number(found[i]->text);
		int backplane = number == UNNUMBERED ? 0 : number - base;

		if (backplane >= table->backplanes || layout->headings[backplane])
			return cell_error(error, found[i],
					  "number the %d backplanes from 0 or from 1, each once",
					  table->backplanes);
		layout->headings[backplane] = found[i];
	}

	return true;
}

static bool read_header(struct table *table, struct layout *layout, const struct sheet *sheet,
			const struct cell *first, struct error *error)
{
	const struct cell *found[MAX_BACKPLANES], *end = sheet->cells + sheet->count;
	bool bare = backplane_number(first->text) == UNNUMBERED;

	for (const struct cell *c = sheet->cells; c < end; c++)
		if (c->row >= layout->first_row && down(layout, c) == layout->header &&
		    heads_segments(c->text))
			layout->segment_column = across(layout, c);
	if (layout->segment_column < 0)
		return cell_error(error, first,
				  "add the chip's segment lines before this, under SEG");

	for (const struct cell *c = sheet->cells; c < end; c++) {
		bool is_corner = across(layout, c) == layout->segment_column;
		int number = backplane_number(c->text);

		if (c->row < layout->first_row || down(layout, c) != layout->header)
			continue;

		if (is_corner && !heads_segments(c->text) && number != UNNUMBERED)
			return cell_error(error, c,
					  "expected SEG: the chip's segment lines, not the "
					  "panel's pins; add or rename that heading");
		if (is_corner)
			continue;

		if (heads_remarks(c->text) &&
		    layout->num_ignored < (int)ARRAY_SIZE(layout->ignored)) {
			layout->ignored[layout->num_ignored++] = across(layout, c);
			continue;
		}

		if (number < 0 && !(bare && number == UNNUMBERED))
			return cell_error(error, c, "expected a backplane such as COM1 or BP0; "
					  "head remarks with PIN or NOTE");
		if (table->backplanes == MAX_BACKPLANES)
			return cell_error(error, c, "the chips drive four backplanes at most");
		found[table->backplanes++] = c;
	}
	if (!table->backplanes)
		return cell_error(error, first,
				  "add the chip's segment lines beside this, under SEG");

	return order_headings(table, layout, found, error);
}

bool set_entry(struct table *table, int element, const struct cell *cell, struct error *error)
{
	static const char * const unused[] = {
		"", "-", "--", "---", "/", "\u2013", "\u2014", "\u2212", "NC", "N.C.", "N/A", NULL
	};
	static const char * const lost[] = {
		"#NAME?", "#VALUE!", "#REF!", "#N/A", "#ERROR!", NULL
	};
	struct entry *entry = &table->entries[element];

	if (strlen(cell->text) >= NAME_SIZE - 4)
		return cell_error(error, cell, "shorten this name to %d bytes", NAME_SIZE - 5);
	for (const char *p = cell->text; *p; p += utf8_length(p))
		if (iscntrl((unsigned char)*p) || !utf8_length(p))
			return cell_error(error, cell,
					  "remove the line break or control character");
	if (is_one_of(cell->text, lost))
		return cell_error(error, cell, "the spreadsheet took this for a formula; "
				  "type the name again as text");

	strcpy(entry->name, is_one_of(cell->text, unused) ? UNUSED : cell->text);
	entry->row = cell->row;
	entry->column = cell->column;

	return true;
}

struct cell entry_cell(const struct table *table, int element)
{
	const struct entry *entry = &table->entries[element];

	return (struct cell) { entry->row, entry->column, entry->name };
}

static int backplane_under(const struct table *table, const struct layout *layout,
			   const struct cell *cell)
{
	for (int i = 0; i < table->backplanes; i++)
		if (across(layout, layout->headings[i]) == across(layout, cell))
			return i;

	return -1;
}

static bool is_ignored(const struct layout *layout, const struct cell *cell)
{
	for (int i = 0; i < layout->num_ignored; i++)
		if (layout->ignored[i] == across(layout, cell))
			return true;

	return false;
}

static bool start_line(struct table *table, struct layout *layout, const struct cell *cell,
		       int segment, struct error *error)
{
	const struct cell blank = { cell->row, cell->column, "" };
	char name[24];

	if (layout->lines[segment])
		return cell_error(error, cell, "segment line %d is also at %s; list each once",
				  segment, cell_name(layout->lines[segment], name));
	layout->lines[segment] = cell;

	for (int backplane = 0; backplane < table->backplanes; backplane++)
		set_entry(table, element_at(backplane, segment), &blank, error);

	return true;
}

/* Read one segment line: the @count cells that are equally far down. */
static bool read_line(struct table *table, struct layout *layout, const struct cell *cells,
		      int count, struct error *error)
{
	int segment = NOT_A_NUMBER;

	for (const struct cell *c = cells; c < cells + count; c++) {
		if (across(layout, c) != layout->segment_column)
			continue;

		segment = segment_number(c->text);
		if (segment < 0)
			return cell_error(error, c,
					  "expected a segment line such as 5, S5 or SEG5; "
					  "put remarks above the table");
		if (segment >= MAX_SEGMENTS)
			return cell_error(error, c, "segment lines end at %d, with 16 chips",
					  MAX_SEGMENTS - 1);
		if (!start_line(table, layout, c, segment, error))
			return false;
	}

	for (const struct cell *c = cells; c < cells + count; c++) {
		int backplane = backplane_under(table, layout, c);

		if (across(layout, c) == layout->segment_column || is_ignored(layout, c))
			continue;
		if (backplane < 0)
			return cell_error(error, c, "no backplane heads this cell; move or remove "
					  "it, or quote a name that holds the separator");
		if (segment < 0)
			return cell_error(error, c,
					  "this cell has no segment line; fill in its SEG");
		if (!set_entry(table, element_at(backplane, segment), c, error))
			return false;
	}

	return true;
}

static int compare_cells(const void *left, const void *right, void *layout)
{
	if (down(layout, left) != down(layout, right))
		return down(layout, left) - down(layout, right);

	return across(layout, left) - across(layout, right);
}

/* Sorting a sheet can put rows of the table above its header, where they pass for a title. */
static bool check_title(const struct sheet *sheet, const struct layout *layout,
			struct error *error)
{
	for (const struct cell *c = sheet->cells; c->row < layout->first_row; c++)
		if (!layout->transposed && c->column == layout->segment_column &&
		    segment_number(c->text) >= 0 && c[1].row == c->row)
			return cell_error(error, c,
					  "this segment line is above the header; move it");

	return true;
}

static bool read_sheet(struct table *table, const struct sheet *sheet, struct error *error)
{
	const struct cell *first = first_heading(sheet);
	struct layout layout = { 0 };
	struct cell *body;
	bool good = true;
	int count = 0;

	orient(&layout, sheet, first);
	if (!read_header(table, &layout, sheet, first, error) ||
	    !check_title(sheet, &layout, error))
		return false;

	body = allocate(sheet->count * sizeof(*body));
	for (const struct cell *c = sheet->cells; c < sheet->cells + sheet->count; c++)
		if (c->row >= layout.first_row && down(&layout, c) != layout.header)
			body[count++] = *c;
	qsort_r(body, count, sizeof(*body), compare_cells, &layout);

	for (int start = 0, end = 0; good && start < count; start = end) {
		while (end < count && down(&layout, &body[end]) == down(&layout, &body[start]))
			end++;
		good = read_line(table, &layout, body + start, end - start, error);
	}
	free(body);

	return good;
}

/* Of the separators that make a cell of a backplane's heading, the one that makes most cells */
static char find_separator(const char *text, struct error *error)
{
	char best = '\0';
	int most = 0;

	set_error(error, "no header found; start the table with a row like SEG,COM1,COM2");
	for (const char *separator = ",;\t"; *separator; separator++) {
		struct sheet sheet;

		split_sheet(&sheet, text, *separator, error);
		if (first_heading(&sheet) && sheet.count > most) {
			most = sheet.count;
			best = *separator;
		}
		free_sheet(&sheet);
	}

	return best;
}

bool parse_table(struct table *table, const char *data, size_t len, struct error *error)
{
	struct sheet sheet = { 0 };
	char *text, separator;
	bool good;

	memset(table, 0, sizeof(*table));
	if (len > MAX_FILE_SIZE)
		return set_error(error, "larger than 1 MiB, which no pin table is; check the name");

	text = decode_text(data, len, &table->guessed_encoding, error);
	if (!text)
		return false;

	separator = find_separator(text, error);
	good = separator && split_sheet(&sheet, text, separator, error) &&
	       read_sheet(table, &sheet, error);
	free_sheet(&sheet);
	free(text);

	return good;
}

static void print_cell(FILE *out, const char *text)
{
	if (!strpbrk(text, ",;\"")) {
		fprintf(out, ",%s", text);
		return;
	}

	fputs(",\"", out);
	for (; *text; text++)
		fprintf(out, *text == '"' ? "\"%c" : "%c", *text);
	fputc('"', out);
}

void print_table(FILE *out, const struct table *table)
{
	fputs("SEG", out);
	for (int backplane = 0; backplane < table->backplanes; backplane++)
		fprintf(out, ",BP%d", backplane);
	fputc('\n', out);

	for (int segment = 0; segment < MAX_SEGMENTS; segment++) {
		if (!*table->entries[element_at(0, segment)].name)
			continue;
		fprintf(out, "%d", segment);
		for (int backplane = 0; backplane < table->backplanes; backplane++)
			print_cell(out, table->entries[element_at(backplane, segment)].name);
		fputc('\n', out);
	}
}
