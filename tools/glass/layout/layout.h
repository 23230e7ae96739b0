/* SPDX-License-Identifier: GPL-2.0 */
/* Where a table puts each name, in the table's own numbers. */
#ifndef GLASS_LAYOUT_H
#define GLASS_LAYOUT_H

#include "glass/cells/rename.h"

#define MAX_ITEMS	(2 * MAX_ELEMENTS)
#define MAX_WARNINGS	8

/* The cell of one element, or of a backplane's own pin */
struct item {
	const struct cell *cell;	/* it may be empty */
	const struct cell *backplane;
	/* These are NULL if the table lacks them, but @line or @pin is always set. */
	const struct cell *line;
	const struct cell *pin;
	const struct cell *digit;
	/* The item's row names a backplane and nothing else. */
	bool only_backplane;
};

/* Warnings about the layout, and what the summary says of it */
struct report {
	char ignored[160];	/* the headings of ignored cells, each as " [PIN]" */
	int num_warnings;	/* may exceed MAX_WARNINGS */
	struct error warnings[MAX_WARNINGS];
};

struct layout {
	struct sheet sheet;
	struct item *items;
	int count;
	bool diagonal;
	bool plain;		/* as plain.c defines that */
	/* If the table numbers pins but no lines: their heading, or else the first pin */
	const struct cell *pins_heading;
	/* A cell such as "Pin No" that may be a heading of pins, or only a title */
	const struct cell *pins_title;
	struct report report;

	/* For comparing different parses of one text */
	bool found;		/* a table was found, perhaps with an error */
	int strokes;
	int names;
	struct error error;	/* the first error, if any */
};

static inline const struct cell *line_of(const struct item *item)
{
	return item->line ?: item->pin;
}

#define for_each_item(each, layout) \
	for (const struct item *(each) = (layout)->items; \
	     (each) && (each) < (layout)->items + (layout)->count; (each)++)

/* search.c: even after an error, @layout has the likeliest cells. Free it. */
bool find_layout(struct layout *layout, const char *text,
		 const struct renames *renames, struct error *error);
void free_layout(struct layout *layout);

/* audit.c */
struct error *next_warning(struct report *report);
#define add_warning(report, ...)	note_error(next_warning(report), __VA_ARGS__)

#endif
