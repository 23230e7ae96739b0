/* SPDX-License-Identifier: GPL-2.0 */
/* Each command has a file in this folder, a declaration here, and a row in main.c. */
#ifndef COMMANDS_H
#define COMMANDS_H

#include <limits.h>

#include "display.h"
#include "glass/overlay.h"
#include "glass/panel.h"
#include "options.h"

#define ANY_NUMBER	INT_MAX

/**
 * struct command - one command of pca85xxctl
 * @name: one word, or "glass" and another
 * @usage: what follows the name, or NULL
 * @summary: its line in the list of commands
 * @help: further lines for COMMAND --help, or NULL
 * @options: the options that it takes, besides COMMON_OPTIONS
 * @needs: what the error calls a missing first word, or NULL if no word is required
 * @max_words: how many words it takes at most
 * @run: returns the exit status
 */
struct command {
	const char *name;
	const char *usage;
	const char *summary;
	const char *help;
	unsigned long long options;
	const char *needs;
	int max_words;
	int (*run)(const struct args *args);
};

extern const struct command list_command;
extern const struct command info_command;
extern const struct command show_command;
extern const struct command set_command;
extern const struct command unset_command;
extern const struct command clear_command;
extern const struct command fill_command;
extern const struct command text_command;
extern const struct command number_command;
extern const struct command follow_command;
extern const struct command clock_command;
extern const struct command test_command;
extern const struct command scan_command;
extern const struct command import_command;
extern const struct command learn_command;
extern const struct command check_command;
extern const struct command compile_command;

/* info.c */
void print_info(const struct display *display, bool json);

/* parameters.c. Errors are fatal. */
/* The overlay's parameters for the chips that are bound now */
struct overlay current_overlay(const struct display *display);
/* Apply the words after the first to @overlay, then the OVERLAY_OPTIONS, and check it. */
void read_parameters(const struct args *args, struct overlay *overlay);

#endif
