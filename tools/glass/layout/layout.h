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
	/* Those that the table lacks are NULL. It has a line or a pin. */
	const struct cell *line;
	const struct cell *pin;
	const struct cell *digit;
	/* Its row names a backplane and nothing else. */
	bool only_backplane;
};

/* What to tell the user of how the cells were read */
struct report {
	char ignored[160];	/* the headings of remarks, each as " [PIN]" */
	int num_warnings;	/* all, though only the first are kept */
	struct error warnings[MAX_WARNINGS];
};

struct layout {
	struct sheet sheet;
	struct item *items;
	int count;
	bool diagonal;
	bool plain;		/* as pin-tables.rst defines that */
	/* If there are only pins, the heading above them, or the first one */
	const struct cell *pins_heading;
	/* A cell that may be such a heading, or only a title */
	const struct cell *pins_title;
	struct report report;

	/* For ranking rival readings of one text */
	bool found;		/* something like a table, even a faulty one */
	int strokes;
	int names;
	struct error error;	/* the first, if it failed */
};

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
