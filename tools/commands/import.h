/* SPDX-License-Identifier: GPL-2.0 */
/* The steps of glass import that other commands share. Errors are fatal. */
#ifndef IMPORT_H
#define IMPORT_H

#include "commands.h"
#include "glass/panel.h"

/* Parse the options for reading a table, and put the overlay's parameters into @overlay. */
struct table_options read_table_options(const struct args *args,
					struct overlay *overlay);
/* Print the overlay or the clean table, and then the warnings and the summary on stderr. */
void print_panel(const struct panel *panel, const char *path,
		 struct overlay *overlay, const struct args *args);
/* Print the warnings about the file's encoding and layout. */
void warn_of_layout(const struct table *table, const char *path);

/* Read the names without interpreting them. Return the file's bytes, followed by a NUL. */
char *load_table(struct table *table, const char *path);

#endif
