// SPDX-License-Identifier: GPL-2.0

#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "glass/wiring/wires.h"
#include "panel.h"

bool check_table_options(const struct table_options *options, struct error *error)
{
	struct lettering lettering;
	struct renames renames = { 0 };
	struct wires wires = { 0 };
	bool good;

	good = read_renames(&renames, options->rename, error) &&
	       read_wires(&wires, options->wiring, error) &&
	       (!options->lettering ||
		read_lettering(&lettering, options->lettering, error));
	free_renames(&renames);
	free(wires.all);

	return good;
}

/* Free @layout even after an error. */
static bool read_layout(struct layout *layout, const char *data, size_t len,
			const char *rename, struct error *error)
{
	struct renames renames = { 0 };
	bool guessed, good;
	char *text;

	*layout = (struct layout) { 0 };
	if (len > MAX_FILE_SIZE)
		return set_error(error, "larger than 1 MiB, too large for a pin table; check the "
				 "file name");

	text = decode_text(data, len, &guessed, error);
	good = text && read_renames(&renames, rename, error) &&
	       find_layout(layout, text, &renames, error);
	if (good && guessed)
		add_warning(&layout->report, NULL, "not UTF-8, so read as "
			    "Windows-1252; check the icons' names");
	free_renames(&renames);
	free(text);

	return good;
}

bool print_cells(FILE *out, const char *data, size_t len, const char *rename, struct error *error)
{
	struct layout layout;
	bool good = read_layout(&layout, data, len, rename, error) || layout.sheet.count;

	if (good) {
		print_sheet(out, &layout.sheet);
		*error = layout.sheet.error;
	}
	free_layout(&layout);

	return good;
}

bool read_table(struct table *table, const char *data, size_t len,
		const char *rename, const char *wiring, struct error *error)
{
	struct layout layout;
	bool good = read_layout(&layout, data, len, rename, error) &&
		    wire_table(table, &layout, wiring, error);

	free_layout(&layout);

	return good;
}

bool read_panel(struct panel *panel, const char *data, size_t len,
		const struct table_options *options, struct error *error)
{
	struct table *table = &panel->table;
	struct names *names;
	bool good;

	panel->num_ambiguities = 0;
	if (!read_table(table, data, len, options->rename, options->wiring, error))
		return false;
	table->lacks_strokes |= options->naming.allow_missing;

	names = collect_names(table, &options->naming, &panel->glass, error);
	good = accept_prefixes(names) &&
	       reletter(names, options->lettering, options->any_lettering) &&
	       check_segments(names);
	if (good)
		apply_style(names);
	good = good && assemble_glass(names) && finish_glass(names);
	if (good) {
		panel->num_ambiguities = find_ambiguities(panel->ambiguities, names);
		write_names(table, &panel->glass);
	}
	free(names);

	return good;
}

void free_ambiguities(struct panel *panel)
{
	while (panel->num_ambiguities) {
		free(panel->ambiguities[--panel->num_ambiguities].warning);
		free(panel->ambiguities[panel->num_ambiguities].rule);
	}
}

bool read_names(struct glass *glass, struct table *table, struct error *error)
{
	struct names *names;
	bool good;

	for_each_entry(entry, table)
		if (is_named(entry))
			entry->cell.label = read_label(entry->name);

	names = collect_names(table, NULL, glass, error);
	good = assemble_glass(names);
	free(names);

	return good;
}

char *read_table_file(const char *path, size_t *len, struct error *error)
{
	FILE *in = strcmp(path, "-") ? fopen(path, "r") : stdin;
	char *data = NULL;

	if (!in) {
		set_error(error, "%s", strerror(errno));
		return NULL;
	}

	/* Stop once the file is too large, as a pipe may never end. */
	*len = 0;
	do {
		data = resize(data, *len + BUFSIZ + 1, 1);
		*len += fread(data + *len, 1, BUFSIZ, in);
	} while (!feof(in) && !ferror(in) && *len <= MAX_FILE_SIZE);
	data[*len] = '\0';
	if (ferror(in)) {
		set_error(error, "%s", strerror(errno));
		free(data);
		data = NULL;
	}
	if (in != stdin)
		fclose(in);

	return data;
}

bool load_panel(struct panel *panel, const char *path,
		const struct table_options *options, struct error *error)
{
	size_t len;
	char *data = read_table_file(path, &len, error);
	bool good = data && read_panel(panel, data, len, options, error);

	free(data);

	return good;
}
