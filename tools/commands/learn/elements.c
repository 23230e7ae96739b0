// SPDX-License-Identifier: GPL-2.0
/* Keep track of which elements have a name. */

#include <string.h>

#include "learner.h"

void reset_learner(struct learner *learner)
{
	learner->table = learner->initial;
	memset(learner->notes, 0, sizeof(learner->notes));
	learner->spacing_misses = 0;
	learner->no_copies = false;

	for (int element = 0; element < MAX_ELEMENTS; element++) {
		struct entry *entry = &learner->table.entries[element];

		/* Messages name a cell by its place in the saved table. */
		entry->cell.row = segment_of(element) + 1;
		entry->cell.column = backplane_of(element) + 1;
		if (!*entry->name && segment_of(element) < learner->segments &&
		    backplane_of(element) < learner->table.backplanes)
			strcpy(entry->name, NOT_KNOWN);
		learner->notes[element].guessed = is_named(entry);
	}
	update_glass(learner);
}

bool is_open(const struct learner *learner, int element)
{
	return element >= 0 && element < MAX_ELEMENTS && !learner->notes[element].skipped &&
	       !strcmp(learner->table.entries[element].name, NOT_KNOWN);
}

int next_open(const struct learner *learner)
{
	for (int element = 0; element < MAX_ELEMENTS; element++)
		if (is_open(learner, element))
			return element;

	return NO_ELEMENT;
}

void set_name(struct learner *learner, int element, const char *name)
{
	strcpy(learner->table.entries[element].name, name);
	learner->notes[element].guessed = false;
}

void update_glass(struct learner *learner)
{
	struct error ignored;

	read_names(&learner->glass, &learner->table, &ignored);
}

bool cut_rename_advice(struct error *error)
{
	char *end = strstr(error->text, "--rename");

	if (!end)
		return false;
	while (end > error->text && !has_prefix(end, ". "))
		end--;
	*end = '\0';

	return true;
}

char *table_text(const struct table *table)
{
	size_t len;
	char *text;
	FILE *out = open_text(&text, &len);

	print_table(out, table);
	fclose(out);

	return text;
}
