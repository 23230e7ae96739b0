/* SPDX-License-Identifier: GPL-2.0 */
/* A pin table: a name for each element. Documentation/pin-tables.rst has the format. */
#ifndef TABLE_H
#define TABLE_H

#include "glass.h"
#include "sheet.h"

#define UNUSED		"-"
#define NOT_KNOWN	"?"

struct table {
	int backplanes;
	bool guessed_encoding;
	struct entry {
		char name[NAME_SIZE];	/* empty if the table lacks this segment line */
		int row;
		int column;
	} entries[MAX_ELEMENTS];
};

/* table.c */
bool parse_table(struct table *table, const char *data, size_t len, struct error *error);
/* Check @cell and make it the name of @element. */
bool set_entry(struct table *table, int element, const struct cell *cell, struct error *error);
struct cell entry_cell(const struct table *table, int element);
void print_table(FILE *out, const struct table *table);

/* names.c */
struct naming {
	int segments;			/* that the chips have */
	bool right_to_left;
	bool allow_missing;
	int line_lengths[MAX_LINES];	/* for digits numbered straight through; 0 ends it */
};

/* Find the digits and icons that the names mean. Digits may be incomplete. */
bool read_names(struct glass *glass, const struct table *table, struct error *error);
/* The same, for a finished table: check it, and put the digits in their order. */
bool make_glass(struct glass *glass, const struct table *table, const struct naming *naming,
		struct error *error);
/* The name that means these slots of @digit */
void name_slots(char name[NAME_SIZE], const struct digit *digit, unsigned int slots);

#endif
