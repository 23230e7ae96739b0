// SPDX-License-Identifier: GPL-2.0
/*
 * mutate FILE...: annotate, rename or add each cell of a correct table in turn. Every name must
 * then be in the result, or a message must name a cell.
 *
 * This works on the file's text, and recognizes a name by its spelling alone, so it does not depend
 * on how the reader splits cells or on the generators of the other tests.
 */

#include <err.h>
#include <fnmatch.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

#include "glass/panel.h"

#define WORD_CHARACTERS	"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789"
#define NAMES		"@(?(a)[0-9]@([a-g]|dp)|@([a-g]|dp)[0-9]|bat|bell|am|pm|wifi|lock|over|eco)"
#define NEW_NAME	"xtra"

/* A warning about the digits' direction would name a row, and so could hide a lost name. */
static struct table_options options = {
	.naming = { .segments = MAX_SEGMENTS, .left_to_right = true },
};

static struct panel original, changed;
static const char *path;
static int tried, faults;

static bool is_name(const char *word, int len)
{
	char copy[NAME_SIZE];

	snprintf(copy, sizeof(copy), "%.*s", len, word);

	return !fnmatch(NAMES, copy, FNM_EXTMATCH | FNM_CASEFOLD);
}

static bool has_icon(const char *part)
{
	for (int i = 0; i < changed.glass.num_icons; i++)
		if (strcasestr(changed.glass.icons[i].name, part))
			return true;

	return false;
}

/* Only the name that was itself changed may be gone: @word, in @row. */
static const struct entry *find_lost(const char *word, int row, bool moves)
{
	for (int i = 0; i < MAX_ELEMENTS; i++) {
		const struct entry *was = &original.table.entries[i];
		bool found = !is_named(was) || (moves && has_icon(was->written)) ||
			     (*word && was->cell.row == row - 1 && strstr(was->written, word));

		for (int j = moves ? 0 : i; !found && j < (moves ? MAX_ELEMENTS : i + 1); j++)
			found = !strcmp(changed.table.entries[j].name, was->name) ||
				!strcmp(changed.table.entries[j].written, was->written);
		if (!found)
			return was;
	}

	return NULL;
}

/* Does a warning name a cell of @row? */
static bool is_warned_of(int row)
{
	const struct report *report = &changed.table.report;
	char *in_row = format("row %d, cell ", row);
	bool warned = false;

	for (int i = 0; i < report->num_warnings && i < MAX_WARNINGS; i++)
		warned |= !!strstr(report->warnings[i].text, in_row);
	for (int i = 0; i < changed.num_ambiguities; i++)
		warned |= !!strstr(changed.ambiguities[i].warning, in_row);
	free(in_row);

	return warned;
}

struct change {
	const char *at;		/* in the text */
	int len;		/* of the text to replace */
	const char *new;
	const char *word;	/* the word that this changes, or "" */
	const char *icon;	/* what an icon must then be called, or NULL */
	bool moves;		/* the change moves other cells to other elements */
};

static void try_change(const char *text, const struct change *change)
{
	char *new = format("%.*s%s%s", (int)(change->at - text), text, change->new,
			   change->at + change->len);
	const char *lost = NULL;
	struct error error;
	int row = 1;

	for (const char *p = text; p < change->at; p++)
		row += *p == '\n';

	tried++;
	if (!read_panel(&changed, new, strlen(new), &options, &error)) {
		/* With no table left, there is no cell to name. */
		if (!strstr(error.text, ", cell ") && !strstr(error.text, "no header found") &&
		    !strstr(error.text, "names no element"))
			lost = error.text;
	} else {
		const struct entry *gone = find_lost(change->word, row,
						     change->moves || options.wiring);

		if (gone && !is_warned_of(gone->cell.row + 1))
			lost = gone->written;
		if (change->icon && !has_icon(change->icon))
			lost = change->icon;
		if (is_warned_of(row))
			lost = NULL;
	}

	if (lost) {
		faults++;
		warnx("%s, row %d: with '%s' after '%.8s', no cell is named for '%s'", path,
		      row, change->new, change->at - MIN(change->at - text, 8), lost);
	}
	free_ambiguities(&changed);
	free(new);
}

static void change_word(const char *text, const char *at, int len, const char *between)
{
	static const char * const notes[] = { "*", " (x)", "/P1.0", "?", "'" };
	bool name = is_name(at, len);
	char *word = format("%.*s", len, at);
	const char *icon = name ? word : NULL;
	char *added = format("%s" NEW_NAME, between);

	for (size_t i = 0; i < ARRAY_SIZE(notes); i++)
		try_change(text, &(struct change) { at + len, 0, notes[i], word, icon });
	try_change(text, &(struct change) { at, len, NEW_NAME, word, name ? NEW_NAME : NULL });
	try_change(text, &(struct change) { at + len, 0, added, "", name ? NEW_NAME : NULL, true });
	free(word);
	free(added);
}

static void change_line(const char *text, const char *line, const char *end)
{
	const char *comment = memmem(line + 1, end - line, " //", 3);
	const char *sign = memchr(line, '|', end - line) ?: strpbrk(line, ",;\t\n");
	char *between = sign && sign < end ? format("%c", *sign) : format("  ");

	for (const char *at = line; at < (comment ?: end); at++) {
		int len = strspn(at, WORD_CHARACTERS);

		if (len)
			change_word(text, at, len, between);
		at += len;
	}
	free(between);
}

static void change_table(void)
{
	struct error error;
	size_t len;
	char *text = read_table_file(path, &len, &error);

	options.wiring = NULL;
	if (text && !read_panel(&original, text, len, &options, &error))
		options.wiring = "in-order";
	if (!text || !read_panel(&original, text, len, &options, &error))
		errx(EXIT_FAILURE, "%s: %s", path, error.text);
	if (original.table.report.num_warnings)
		errx(EXIT_FAILURE, "%s: %s", path, original.table.report.warnings[0].text);

	for (const char *line = text; *line; line = next_line(line))
		change_line(text, line, line + line_length(line));
	free_ambiguities(&original);
	free(text);
}

int main(int argc, char **argv)
{
	for (int i = 1; i < argc; i++) {
		path = argv[i];
		change_table();
	}
	printf("%d changes, %d faults\n", tried, faults);

	return tried && !faults ? EXIT_SUCCESS : EXIT_FAILURE;
}
