/* SPDX-License-Identifier: GPL-2.0 */
/* The steps of glass import that other commands take too. Errors are fatal. */
#ifndef IMPORT_H
#define IMPORT_H

#include "commands.h"
#include "glass/panel.h"

/* The overlay's parameters go into @overlay. */
struct table_options read_table_options(const struct args *args,
					struct overlay *overlay);
/* The overlay or the clean table; and on stderr, warnings and the summary */
void print_panel(const struct panel *panel, const char *path,
		 struct overlay *overlay, const struct args *args);
/* Warn of doubts about the file's encoding and layout. */
void warn_of_layout(const struct table *table, const char *path);

/* The names as they are written. Return the file's bytes too, with a NUL. */
char *load_table(struct table *table, const char *path);

#endif
