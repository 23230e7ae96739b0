/* SPDX-License-Identifier: GPL-2.0 */
/* The input and output that glass check and glass learn share. */
#ifndef DIALOGUE_H
#define DIALOGUE_H

#include "commands.h"
#include "glass/panel.h"

/* The put_question() of struct interview. The display must be borrowed. */
char *put_question(const char *text, const bool *lit);

/* Write @table through to the disk and close @fd. Return false with errno set. */
bool write_table(int fd, const struct table *table);
/*
 * Save @table in a new file: @output, or if that is NULL, one named after @path.
 * Return the file's name, which the caller frees. Errors are fatal.
 */
char *save_new_table(const struct table *table, const char *path, const char *output);

/* The parameters of @display, for read_table_options() to add the user's own to */
struct overlay initial_overlay(const struct display *display);
/* Whether no overlay can reach @display, and the user has not named another bus */
bool needs_bind_commands(const struct display *display, const struct overlay *overlay);
/*
 * Print how to use @panel, whose table is in @path: its overlay, or for a display
 * outside the device tree, the commands that bind it.
 */
void print_result(const struct panel *panel, const char *path, const struct display *display,
		  struct overlay *overlay, const struct args *args);

#endif
