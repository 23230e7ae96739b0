/* SPDX-License-Identifier: GPL-2.0 */
#ifndef COMMANDS_H
#define COMMANDS_H

#include "display.h"
#include "glass/overlay.h"
#include "glass/table.h"

/* The command line: the options in their order, and the words after the command. */
struct args {
	struct given {
		const char *name;
		const char *value;	/* "" if it takes none */
	} *options;
	int num_options;
	char **words;
	int count;
};

/* main.c: the value last given to an option, or NULL */
const char *option(const struct args *args, const char *name);

/* Each returns the exit status. */
int run_list(const struct args *args);
int run_info(const struct args *args);
int run_show(const struct args *args);
int run_set(const struct args *args);
int run_unset(const struct args *args);
int run_clear(const struct args *args);
int run_fill(const struct args *args);
int run_text(const struct args *args);
int run_test(const struct args *args);
int run_scan(const struct args *args);
int run_import(const struct args *args);
int run_learn(const struct args *args);
int run_compile(const struct args *args);

/* info.c */
void print_info(const struct display *display, bool json);

/* parameters.c */
struct overlay current_overlay(const struct display *display);

const char *shown_name(const char *path);
/* import.c, for learning too. Errors are fatal. */
struct naming read_glass_options(const struct args *args, struct overlay *overlay);
/* Return the file's bytes as well, with a NUL after them. */
char *load_table(struct table *table, const char *path);
void print_table_overlay(const struct table *table, const char *path, struct overlay *overlay,
			 const struct naming *naming);

#endif
