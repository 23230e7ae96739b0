/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Read a pin table into a clean table and a glass. This is the interface to cells/, layout/,
 * wiring/ and names/, whose steps tool-design.rst describes.
 */
#ifndef PANEL_H
#define PANEL_H

#include "glass/names/ambiguity.h"
#include "glass/names/lettering.h"

struct table_options {
	/* As the user typed them, or NULL */
	const char *wiring;
	const char *lettering;
	const char *rename;
	struct naming naming;
	/*
	 * For glass check, which corrects the strokes later: accept an unknown lettering. Use the
	 * first known lettering that fits, or else the letters in alphabetical order.
	 */
	bool any_lettering;
};

/* Too large for the stack */
struct panel {
	/* The clean table. Its entries still have the rows and columns of the file. */
	struct table table;
	/* On each line, digits are in their order from the left. */
	struct glass glass;
	struct ambiguity ambiguities[MAX_ELEMENTS];
	int num_ambiguities;
};

/* read_panel() and load_panel() print nothing. @path may be "-"; an error does not name it. */
bool read_panel(struct panel *panel, const char *data, size_t len,
		const struct table_options *options, struct error *error);
bool load_panel(struct panel *panel, const char *path,
		const struct table_options *options, struct error *error);
/* Free the warnings of a panel that was read. Its table and glass stay valid. */
void free_ambiguities(struct panel *panel);

/* Return the file's bytes, followed by a NUL, or NULL on error. Free the result. */
char *read_table_file(const char *path, size_t *len, struct error *error);
/* Check only that the options are well formed. */
bool check_table_options(const struct table_options *options, struct error *error);

/*
 * Print the cells as CSV, even if the table is refused. @rename may be NULL. On success, @error is
 * empty or says why some of the text could not be split.
 */
bool print_cells(FILE *out, const char *data, size_t len, const char *rename, struct error *error);
/* Read the names without interpreting them. @rename and @wiring may be NULL. */
bool read_table(struct table *table, const char *data, size_t len,
		const char *rename, const char *wiring, struct error *error);
/* Build the digits and icons from names that were typed in. Digits may be incomplete. */
bool read_names(struct glass *glass, struct table *table, struct error *error);

/* summary.c */
void print_panel_summary(FILE *out, const struct panel *panel);

/*
 * clean.c: make @table the clean table of @glass, whose digits must be in order from the left. The
 * table keeps its backplanes and the segment lines that it lists.
 */
void write_names(struct table *table, const struct glass *glass);
/* Is @name letters and perhaps a number, as in bat or signal1, that can only be an icon? */
bool is_plain_word(const char *name);

#endif
