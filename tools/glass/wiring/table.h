/* SPDX-License-Identifier: GPL-2.0 */
/* A name for each of the chip's elements. pin-tables.rst has the format. */
#ifndef TABLE_H
#define TABLE_H

#include "glass/layout/layout.h"

#define UNUSED		"-"
#define NOT_KNOWN	"?"
/* As a table's first line, this word has the effect of --allow-missing. */
#define LACKS_STROKES	"allow-missing"

struct entry {
	char name[NAME_SIZE];	/* empty if the table lacks this segment line */

	/* The entry's cell. The sheet is freed early, so the cell's text is copied to @written. */
	struct cell cell;
	char written[NAME_SIZE];	/* empty unless it comes from a file */
	bool maybe_pin;			/* it may be a backplane's pin */
};

struct table {
	int backplanes;
	bool lacks_strokes;
	struct entry entries[MAX_ELEMENTS];

	/* For a table that comes from a file */
	bool plain;
	bool may_count_from_1;	/* it lacks S0, and --wiring gave no lines */
	char headings[MAX_BACKPLANES][NAME_SIZE];
	struct report report;
};

#define for_each_entry(each, table) \
	for (__auto_type each = (table)->entries; \
	     (each) < (table)->entries + MAX_ELEMENTS; (each)++)

/* wiring.c: put each item on the element that @wiring, which may be NULL, gives it. */
bool wire_table(struct table *table, const struct layout *layout,
		const char *wiring, struct error *error);

/* table.c: check @cell and make it the name of @element. */
bool set_entry(struct table *table, int element, const struct cell *cell, struct error *error);
/* Add @segment to the table with its elements unused, unless it is there already. */
void list_segment(struct table *table, int segment);
bool is_named(const struct entry *entry);
/* How many entries hold @name, such as UNUSED */
int count_entries(const struct table *table, const char *name);
void print_table(FILE *out, const struct table *table);

#endif
