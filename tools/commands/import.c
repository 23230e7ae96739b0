// SPDX-License-Identifier: GPL-2.0
/* glass import: turn a pin table into overlay source */

#include <err.h>
#include <fnmatch.h>
#include <stdlib.h>
#include <string.h>

#include "commands.h"
#include "import.h"

static void parse_lines(int *lengths, const char *text)
{
	char *rest = format("%s", text);

	for (int line = 0; rest; line++) {
		long length = parse_number(strsep(&rest, ","));

		if (length < 1 || line == MAX_LINES)
			usage_error("--lines is 1 to %d counts of digits, such as 4,6", MAX_LINES);
		lengths[line] = length;
	}
}

struct naming read_glass_options(const struct args *args, struct overlay *overlay)
{
	struct naming naming = {
		.right_to_left = args->right_to_left,
		.allow_missing = args->allow_missing,
	};

	read_parameters(args, overlay);
	if (args->lines)
		parse_lines(naming.line_lengths, args->lines);
	naming.segments = count_segments(overlay);

	return naming;
}

/* The values of a repeated option as one list, or NULL if it was not given */
static char *join_values(const struct strings *values)
{
	char *list = NULL;

	for (int i = 0; i < values->count; i++) {
		char *before = list;

		list = format("%s%s%s", i ? before : "", i ? "," : "",
			      values->items[i]);
		free(before);
	}

	return list;
}

struct table_options read_table_options(const struct args *args,
					struct overlay *overlay)
{
	return (struct table_options) {
		.wiring = join_values(&args->wiring),
		.lettering = args->lettering,
		.rename = join_values(&args->rename),
		.naming = read_glass_options(args, overlay),
	};
}

char *load_table(struct table *table, const char *path)
{
	FILE *in = strcmp(path, "-") ? fopen(path, "r") : stdin;
	char *data = allocate(MAX_FILE_SIZE + 2);
	struct error error;
	size_t len;

	if (!in)
		err(EXIT_FAILURE, "%s", path);
	/* One byte more than the limit is enough to refuse it. */
	len = fread(data, 1, MAX_FILE_SIZE + 1, in);
	if (ferror(in))
		err(EXIT_FAILURE, "%s", shown_name(path));
	fclose(in);

	if (!parse_table(table, data, len, &error))
		errx(EXIT_FAILURE, "%s: %s", shown_name(path), error.text);
	if (table->guessed_encoding)
		warnx("%s: not UTF-8, so read as Windows-1252; check the icons' names",
		      shown_name(path));

	return data;
}

/* Many data sheets write 1P or P1 for a decimal point, and others for an icon. */
static void warn_of_points(const struct table *table, const struct glass *glass, const char *path)
{
	for (const struct icon *i = glass->icons; i < glass->icons + glass->num_icons; i++) {
		const struct cell cell = entry_cell(table, i->element);
		struct error warning;

		if (fnmatch("@(p+([0-9])|+([0-9])p)", cell.text, FNM_EXTMATCH | FNM_CASEFOLD))
			continue;
		cell_error(&warning, &cell, "taken as an icon; if it is a decimal point, write DP");
		warnx("%s: %s", shown_name(path), warning.text);
	}
}

void print_table_overlay(const struct table *table, const char *path, struct overlay *overlay,
			 const struct naming *naming)
{
	static struct glass glass;
	struct error error;
	int unknown = 0;

	if (!overlay->backplanes)
		overlay->backplanes = table->backplanes;
	if (overlay->backplanes < table->backplanes)
		errx(EXIT_FAILURE, "%s: the table has %d backplanes; leave --backplanes out",
		     shown_name(path), table->backplanes);
	if (!make_glass(&glass, table, naming, &error))
		errx(EXIT_FAILURE, "%s: %s", shown_name(path), error.text);

	warn_of_points(table, &glass, path);
	for (int element = 0; element < MAX_ELEMENTS; element++)
		unknown += !strcmp(table->entries[element].name, NOT_KNOWN);
	if (unknown)
		warnx("%s: cells left out as they hold '" NOT_KNOWN "': %d",
		      shown_name(path), unknown);

	print_overlay(stdout, overlay, &glass);
}

void print_panel(const struct panel *panel, const char *path,
		 struct overlay *overlay, const struct args *args)
{
	if (!overlay->backplanes)
		overlay->backplanes = panel->table.backplanes;
	if (overlay->backplanes < panel->table.backplanes)
		errx(EXIT_FAILURE,
		     "%s: the table has %d backplanes; leave --backplanes out",
		     shown_name(path), panel->table.backplanes);

	if (args->table)
		print_table(stdout, &panel->table);
	else
		print_overlay(stdout, overlay, &panel->glass);
}

static int run_import(const struct args *args)
{
	struct overlay overlay = default_overlay();
	const struct naming naming = read_glass_options(args, &overlay);
	static struct table table;

	free(load_table(&table, args->words[0]));
	print_table_overlay(&table, args->words[0], &overlay, &naming);

	return EXIT_SUCCESS;
}

const struct command import_command = {
	.name = "glass import",
	.usage = "FILE [PARAMETERS]",
	.summary = "print overlay source for a pin table",
	.help = "A FILE of - is standard input. PARAMETERS are the overlay's, as in\n"
		"config.txt (pca85262,addr=0x39,chips=3), or as options.\n",
	.options = OVERLAY_OPTIONS | NAMING_OPTIONS,
	.needs = "a pin table",
	.max_words = ANY_NUMBER,
	.run = run_import,
};
