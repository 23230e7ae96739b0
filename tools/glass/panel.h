/* SPDX-License-Identifier: GPL-2.0 */
/*
 * From a pin table as it was published to a clean table and its glass. This is
 * all that the commands see of cells/, layout/, wiring/ and names/, whose steps
 * tool-design.rst describes.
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
	 * For a caller that settles doubts on the glass. Strokes in letters
	 * that are not the kernel's are no error: the first lettering that
	 * fits is taken, or the letters in the order of the alphabet.
	 */
	bool any_lettering;
};

/* Too large for the stack */
struct panel {
	/* Gives the glass with no options. Rows and columns are the file's. */
	struct table table;
	/* On each line, digits are in their order from the left. */
	struct glass glass;
	struct ambiguity ambiguities[MAX_ELEMENTS];
	int num_ambiguities;
};

/* These print nothing. @path may be "-"; an error does not name it. */
bool read_panel(struct panel *panel, const char *data, size_t len,
		const struct table_options *options, struct error *error);
bool load_panel(struct panel *panel, const char *path,
		const struct table_options *options, struct error *error);
/* Free the warnings of a panel that was read. Its table and glass stay valid. */
void free_ambiguities(struct panel *panel);

/* The bytes of the file, with a NUL after them and to be freed; or NULL */
char *read_table_file(const char *path, size_t *len, struct error *error);
/* Check only that the options are well formed. */
bool check_table_options(const struct table_options *options,
			 struct error *error);

/*
 * The cells as CSV, even of a table that is refused. @rename may be NULL.
 * After success, @error is empty or says why the text could not all be split.
 */
bool print_cells(FILE *out, const char *data, size_t len, const char *rename,
		 struct error *error);
/* The names as they are written. The values of the options may be NULL. */
bool read_table(struct table *table, const char *data, size_t len,
		const char *rename, const char *wiring, struct error *error);
/* For names that were typed in: the digits and icons, complete or not */
bool read_names(struct glass *glass, struct table *table, struct error *error);

/* summary.c */
void print_panel_summary(FILE *out, const struct panel *panel);

/*
 * clean.c: make @table the clean table of @glass, whose digits are in their order.
 * The table's backplanes stay, and so do the segment lines that it lists.
 */
void write_names(struct table *table, const struct glass *glass);
/* Is @name letters and perhaps a number, as in bat or signal1, that can only be an icon? */
bool is_plain_word(const char *name);

#endif
