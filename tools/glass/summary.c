// SPDX-License-Identifier: GPL-2.0
/* Print how a table was read, for the user to compare with the panel. */

#include <stdlib.h>
#include <string.h>

#include "bar.h"
#include "panel.h"

#define WIDTH		78
#define MIN_BAR_STEPS	3

static bool is_used(const struct table *table, int segment)
{
	for (int backplane = 0; backplane < MAX_BACKPLANES; backplane++)
		if (segment < MAX_SEGMENTS &&
		    is_named(&table->entries[element_at(backplane, segment)]))
			return true;

	return false;
}

static void print_lines(FILE *out, const struct table *table)
{
	int last;

	fputs("Segment lines:", out);
	for (int first = 0; first < MAX_SEGMENTS; first++) {
		if (!is_used(table, first))
			continue;
		for (last = first; is_used(table, last + 1); last++)
			;
		fprintf(out, last > first ? " S%d-S%d" : " S%d", first, last);
		first = last;
	}

	fputs("\nBackplanes:", out);
	for (int i = 0; i < table->backplanes; i++) {
		const char *heading = table->headings[i];

		fprintf(out, " BP%d", i);
		if (*heading && !has_prefix(heading, "BP"))
			fprintf(out, "=%s", heading);
	}
	fputc('\n', out);
}

static void print_digits(FILE *out, const struct glass *glass)
{
	bool lit[MAX_ELEMENTS];

	memset(lit, true, sizeof(lit));
	if (!glass->num_digits)
		fputs("Digits: none\n", out);

	for (int first = 0, end; first < glass->num_digits; first = end) {
		int line = glass->digits[first].line;

		end = end_of_line(glass, first);
		fputs("Digits", out);
		if (line)
			fprintf(out, " of message%d", line);
		fprintf(out, ": %d\n", end - first);
		draw_digits(out, glass->digits + first, end - first, lit);
	}
}

/* *@width is the length of the current output line, or 0 if @title is not printed yet. */
static void print_item(FILE *out, int *width, const char *title, const char *item)
{
	if (!*width)
		*width = fprintf(out, "%s:", title);
	else if (*width + (int)strlen(item) + 1 > WIDTH)
		*width = fprintf(out, "\n%*s", (int)strlen(title) + 1, "");
	*width += fprintf(out, " %s", item);
}

/* Print the bars if @bars is set, and otherwise the plain icons. */
static void print_icons(FILE *out, const struct glass *glass, bool bars)
{
	int width = 0;

	for_each_icon(icon, glass) {
		char *item;

		if (icon->step != (bars ? 1 : 0))
			continue;
		if (bars)
			item = format("[%s, %d steps]", icon->name, count_steps(glass, icon, NULL));
		else
			item = format("[%s]", icon->name);
		print_item(out, &width, bars ? "Bars" : "Icons", item);
		free(item);
	}
	if (width)
		fputc('\n', out);
}

/* If @first starts a gapless series of icons such as BAR1 to BAR8, say how to make it a bar. */
static void suggest_bar(FILE *out, const struct panel *panel, const struct icon *first)
{
	const struct entry *entry = &panel->table.entries[first->element];
	char stem[NAME_SIZE], other[NAME_SIZE];
	int from = take_step(strcpy(stem, first->name)), to = from, count = 0;
	const char *suffix = "", *last = first->name;

	if (from < 0 || first->step || !*stem || is_ambiguous_name(first->name))
		return;

	for_each_icon(icon, &panel->glass) {
		int number = icon->step ? -1 : take_step(strcpy(other, icon->name));

		/* A bar cannot share its name with an icon, such as BAT beside BAT1. */
		if (!strcmp(icon->name, stem))
			suffix = "-level";
		if (number < 0 || strcmp(other, stem))
			continue;
		if (number < from)
			return;
		if (number > to) {
			to = number;
			last = icon->name;
		}
		count++;
	}
	if (count < MIN_BAR_STEPS || count != to - from + 1)
		return;

	fprintf(out, "If [%s] to [%s] are a bar, name them " BAR_PREFIX "%s%s%d and so on",
		first->name, last, stem, suffix, from);
	/* A pattern such as S# or B# would also match segment lines or strokes. */
	if (!entry->cell.renamed && is_plain_word(entry->written))
		fprintf(out, ", or import with --rename '%.*s#=" BAR_PREFIX "%s%s#'",
			(int)strlen(stem), entry->written, stem, suffix);
	fputc('\n', out);
}

void print_panel_summary(FILE *out, const struct panel *panel)
{
	print_lines(out, &panel->table);
	if (*panel->table.report.ignored)
		fprintf(out, "Ignored:%s\n", panel->table.report.ignored);
	print_digits(out, &panel->glass);
	print_icons(out, &panel->glass, false);
	print_icons(out, &panel->glass, true);
	for_each_icon(icon, &panel->glass)
		suggest_bar(out, panel, icon);
}
