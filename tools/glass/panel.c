// SPDX-License-Identifier: GPL-2.0

#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "panel.h"

static void write_digit(struct table *table, const struct digit *digit)
{
	for (int slot = 0; slot < NUM_SLOTS; slot++) {
		int element = digit->element[slot];
		unsigned int slots = 0;

		if (element == NO_ELEMENT)
			continue;
		for (int other = 0; other < NUM_SLOTS; other++)
			if (digit->element[other] == element)
				slots |= BIT(other);
		name_slots(table->entries[element].name, digit, slots);
	}
}

void write_names(struct table *table, const struct glass *glass)
{
	unsigned int numbers[MAX_LINES] = { 0 };

	for (int element = 0; element < MAX_ELEMENTS; element++)
		if (*table->entries[element].name)
			strcpy(table->entries[element].name, UNUSED);

	for (int i = 0; i < glass->num_digits; i++) {
		struct digit digit = glass->digits[i];

		digit.number = ++numbers[digit.line];
		write_digit(table, &digit);
	}
	for (int i = 0; i < glass->num_icons; i++)
		snprintf(table->entries[glass->icons[i].element].name, NAME_SIZE,
			 "icon:%.42s", glass->icons[i].name);
}

bool read_panel(struct panel *panel, const char *data, size_t len,
		const struct table_options *options, struct error *error)
{
	panel->num_doubts = 0;
	panel->fitting_letterings = 0;
	if (!parse_table(&panel->table, data, len, error) ||
	    !make_glass(&panel->glass, &panel->table, &options->naming, error))
		return false;
	write_names(&panel->table, &panel->glass);

	return true;
}

bool load_panel(struct panel *panel, const char *path,
		const struct table_options *options, struct error *error)
{
	FILE *in = strcmp(path, "-") ? fopen(path, "r") : stdin;
	char *data;
	size_t len;
	bool good;

	if (!in)
		return set_error(error, "%s", strerror(errno));

	/* One byte more than the limit is enough to refuse it. */
	data = allocate(MAX_FILE_SIZE + 1);
	len = fread(data, 1, MAX_FILE_SIZE + 1, in);
	if (ferror(in))
		good = set_error(error, "%s", strerror(errno));
	else
		good = read_panel(panel, data, len, options, error);
	if (in != stdin)
		fclose(in);
	free(data);

	return good;
}
