/* SPDX-License-Identifier: GPL-2.0 */
/* Helpers for UTF-8 strings */
#ifndef CELLS_TEXT_H
#define CELLS_TEXT_H

#include <stdbool.h>
#include <stddef.h>

/* has_prefix() and is_word() ignore letter case. */
bool has_prefix(const char *name, const char *prefix);
bool is_word(const char *text, const char *word);
/* The length in bytes of the first character of @text if it is in @characters, or else 0 */
size_t length_if_among(const char *text, const wchar_t *characters);
/* The same for white space, including the invisible characters that spreadsheets leave */
size_t space_length(const char *text);
char *skip_spaces(const char *text);
char *trim(char *text);
size_t line_length(const char *line);
const char *next_line(const char *line);
/* How many bytes of @text a message should quote */
int shown_length(const char *text);

#endif
