// SPDX-License-Identifier: GPL-2.0
/* glass import: turn a pin table into overlay source */

#include <err.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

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
	struct table_options options = {
		.wiring = join_values(&args->wiring),
		.lettering = args->lettering,
		.rename = join_values(&args->rename),
		.naming.right_to_left = args->right_to_left,
		.naming.left_to_right = args->left_to_right,
		.naming.allow_missing = args->allow_missing,
	};
	struct error error;

	if (args->left_to_right && args->right_to_left)
		usage_error("give --left-to-right or --right-to-left, not both");

	read_parameters(args, overlay);
	options.naming.segments = count_segments(overlay);
	options.naming.chip_segments = overlay->part->segments;
	options.naming.subaddresses = overlay->part->subaddresses;
	if (args->lines)
		parse_lines(options.naming.line_lengths, args->lines);
	if (!check_table_options(&options, &error))
		usage_error("%s", error.text);

	return options;
}

void warn_of_layout(const struct table *table, const char *path)
{
	const struct report *report = &table->report;

	for (int i = 0; i < MIN(report->num_warnings, MAX_WARNINGS); i++)
		warnx("%s: %s", shown_name(path), report->warnings[i].text);
	if (report->num_warnings > MAX_WARNINGS)
		warnx("%s: %d more warnings about the layout are not shown", shown_name(path),
		      report->num_warnings - MAX_WARNINGS);
}

char *load_table(struct table *table, const char *path)
{
	struct error error;
	size_t len;
	char *data = read_table_file(path, &len, &error);

	if (!data || !read_table(table, data, len, NULL, NULL, &error))
		errx(EXIT_FAILURE, "%s: %s", shown_name(path), error.text);
	warn_of_layout(table, path);

	return data;
}

static void warn_of_ambiguities(const struct panel *panel, const char *path)
{
	struct proposal all = { 0 };
	struct error advice = { "" };
	bool all_settled = true;
	int rules = 0;

	for (int i = 0; i < panel->num_ambiguities; i++) {
		const struct ambiguity *ambiguity = &panel->ambiguities[i];

		warnx("%s: %s", shown_name(path), ambiguity->warning);
		if (*ambiguity->rule)
			rules += propose_rule(&all, ambiguity->rule);
		else
			all_settled = false;
	}

	/* Offer one option for all the warnings only if each of them proposes a rule. */
	if (rules > 1 && all_settled && !all.overflowed) {
		append_proposal(&advice, "to follow all of this advice, give ", &all);
		warnx("%s: %s", shown_name(path), advice.text);
	}
}

static void print_warnings(const struct panel *panel, const char *path)
{
	int unknown = count_entries(&panel->table, NOT_KNOWN);

	warn_of_layout(&panel->table, path);
	warn_of_ambiguities(panel, path);
	if (unknown)
		warnx("%s: cells ignored because they hold '" NOT_KNOWN "': %d. Name them, or "
		      "write - if they are unused",
		      shown_name(path), unknown);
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

	/* Flush the overlay first, so that a terminal shows the warnings last. */
	fflush(stdout);
	print_warnings(panel, path);
	if (!args->quiet)
		print_panel_summary(stderr, panel);
}

static int run_cells(const char *path, const char *rename)
{
	struct error error;
	size_t len;
	char *data = read_table_file(path, &len, &error);

	if (!data || !print_cells(stdout, data, len, rename, &error))
		errx(EXIT_FAILURE, "%s: %s", shown_name(path), error.text);
	free(data);

	/* Warn now, because the CSV hides the fault and might import with no warning. */
	fflush(stdout);
	if (*error.text)
		warnx("%s: cells may be missing or misplaced: %s", shown_name(path), error.text);

	return EXIT_SUCCESS;
}

static int run_import(const struct args *args)
{
	struct overlay overlay = default_overlay();
	const struct table_options options = read_table_options(args, &overlay);
	const char *path = args->words[0];
	struct panel *panel = allocate(sizeof(*panel));
	struct error error;

	if (args->cells && args->table)
		usage_error("give --cells or --table, not both");
	if (args->cells)
		return run_cells(path, options.rename);

	if (!load_panel(panel, path, &options, &error))
		errx(EXIT_FAILURE, "%s: %s", shown_name(path), error.text);
	print_panel(panel, path, &overlay, args);

	/* Some makers count from the right, and their tables look no different. */
	if (!args->quiet && panel->glass.num_digits > 1 && !args->right_to_left &&
	    !args->left_to_right)
		fprintf(stderr, "Digit %d is taken as the leftmost. If it is the rightmost, give "
			"--right-to-left.\n", panel->glass.digits->number);

	return EXIT_SUCCESS;
}

const struct command import_command = {
	.name = "glass import",
	.usage = "FILE [PARAMETERS]",
	.summary = "print overlay source for a pin table",
	.help = "FILE is a pin table with a row for each segment line, or - for standard input:\n"
		"\n"
		"  SEG,BP0,BP1,BP2,BP3\n"
		"  0,1F,1G,1E,1D\n"
		"  1,1A,1B,1C,1DP\n"
		"\n"
		"Many published tables can be pasted as they are. PARAMETERS are those of the\n"
		"overlay, as in config.txt (pca85262,addr=0x39,chips=3), or as options.\n",
	.options = OVERLAY_OPTIONS | NAMING_OPTIONS | TABLE_OPTIONS | OPTION(CELLS),
	.needs = "a pin table",
	.max_words = ANY_NUMBER,
	.run = run_import,
};
