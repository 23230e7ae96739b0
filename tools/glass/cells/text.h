/* SPDX-License-Identifier: GPL-2.0 */
/* Helpers for UTF-8 strings */
#ifndef CELLS_TEXT_H
#define CELLS_TEXT_H

#include <stdbool.h>
#include <stddef.h>

/* Letter case is of no account to these two. */
bool has_prefix(const char *name, const char *prefix);
bool is_word(const char *text, const char *word);
/* The length of the character that @text starts with, or 0 if it is none of these */
size_t length_if_among(const char *text, const wchar_t *characters);
/* White space, of the kinds that spreadsheets leave too */
size_t space_length(const char *text);
char *skip_spaces(const char *text);
char *trim(char *text);
size_t line_length(const char *line);
const char *next_line(const char *line);
/* How much of a cell's text fits in a message */
int shown_length(const char *text);

#endif
