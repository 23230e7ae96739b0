// SPDX-License-Identifier: GPL-2.0

#include <ctype.h>
#include <fnmatch.h>
#include <string.h>

#include "table.h"

/* Rarer error values get only a warning, because earlier releases accepted them as icons. */
static bool is_lost_to_a_formula(const char *text)
{
	return !fnmatch("#@(name[?]|value!|ref!|n/a|error!)", text, FNM_EXTMATCH | FNM_CASEFOLD);
}

bool set_entry(struct table *table, int element, const struct cell *cell, struct error *error)
{
	struct entry *entry = &table->entries[element];

	*error->text = '\0';
	if (strlen(cell->text) >= NAME_SIZE)
		return note_error(error, cell, "too long; shorten this name to %d bytes",
				  MAX_ICON_NAME);
	for (const char *p = cell->text; *p; p += utf8_length(p))
		if (iscntrl((unsigned char)*p) || !utf8_length(p))
			return note_error(error, cell, "remove the line break "
					  "or control character");
	if (is_lost_to_a_formula(cell->text))
		return note_error(error, cell, "the spreadsheet took this for a "
				  "formula; type the name again as text");

	*entry = (struct entry) { .cell = *cell };
	entry->cell.text = NULL;
	strcpy(entry->name, means_unused(cell->text) ? UNUSED : cell->text);

	return true;
}

void list_segment(struct table *table, int segment)
{
	for (int backplane = 0; backplane < table->backplanes; backplane++) {
		char *name = table->entries[element_at(backplane, segment)].name;

		if (!*name)
			strcpy(name, UNUSED);
	}
}

bool is_named(const struct entry *entry)
{
	return *entry->name && strcmp(entry->name, UNUSED) &&
	       strcmp(entry->name, NOT_KNOWN);
}

int count_entries(const struct table *table, const char *name)
{
	int count = 0;

	for_each_entry(entry, table)
		count += !strcmp(entry->name, name);

	return count;
}

void print_table(FILE *out, const struct table *table)
{
	/* If only one cell is unused, write NC: a table's only dash might be read as the minus. */
	const char *unused = count_entries(table, UNUSED) == 1 ? "NC" : UNUSED;

	if (table->lacks_strokes)
		fputs(LACKS_STROKES "\n", out);

	fputs("SEG", out);
	for (int backplane = 0; backplane < table->backplanes; backplane++)
		fprintf(out, ",BP%d", backplane);
	fputc('\n', out);

	for (int segment = 0; segment < MAX_SEGMENTS; segment++) {
		const struct entry *line = &table->entries[element_at(0, segment)];

		if (!*line->name)
			continue;
		fprintf(out, "%d", segment);
		for (int i = 0; i < table->backplanes; i++) {
			fputc(',', out);
			print_csv_cell(out, strcmp(line[i].name, UNUSED) ? line[i].name : unused);
		}
		fputc('\n', out);
	}
}
