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

struct naming read_glass_options(const struct args *args, struct overlay *overlay);
/* Return the file's bytes as well, with a NUL after them. */
char *load_table(struct table *table, const char *path);
void print_table_overlay(const struct table *table, const char *path, struct overlay *overlay,
			 const struct naming *naming);

#endif
