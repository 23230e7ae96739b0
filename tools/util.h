/* SPDX-License-Identifier: GPL-2.0 */
#ifndef UTIL_H
#define UTIL_H

#include <signal.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdio.h>

#define ARRAY_SIZE(array)	(sizeof(array) / sizeof(*(array)))
#define BIT(n)			(1U << (n))
#define __printf(a, b)		__attribute__((__format__(__printf__, a, b)))
#define __noreturn		__attribute__((__noreturn__))

#define EXIT_USAGE		2
/* The most that parse_number() returns */
#define MAX_NUMBER		0xfffffff

/* A message that says why a user's input could not be read */
struct error {
	char text[4096];
};

/* Always returns false, so that a caller can return its result. */
__printf(2, 3) bool set_error(struct error *error, const char *fmt, ...);
__printf(1, 2) void __noreturn usage_error(const char *fmt, ...);

/* These exit if memory runs out. */
void *allocate(size_t size);
void *resize(void *array, size_t count, size_t size);
__printf(1, 2) char *format(const char *fmt, ...);
/* A stream that prints into *@text, as open_memstream() makes */
FILE *open_text(char **text, size_t *len);

/* @text as one word for the shell, quoted if it must be. The caller may free it. */
char *shell_word(const char *text);
/* Print @text in quotes. A byte that is not UTF-8 is taken as Latin-1, as the driver does. */
void print_json_string(const char *text);
/* The name of @path in a message, where "-" is "standard input" */
const char *shown_name(const char *path);
/* Parse all of @text as a decimal number, or a hexadecimal one after 0x. Return -1 on error. */
long parse_number(const char *text);
/* The length of the valid UTF-8 character that @text starts with, or 0. */
int utf8_length(const char *text);
/* As utf8_length(), and store the code point in @character. */
int decode_utf8(const char *text, unsigned int *character);
/* Read at most @size - 1 bytes of DIR/NAME and add a NUL. Return the length, or -1. */
long read_small(const char *dir, const char *name, void *data, size_t size);
/* As read_small(), in an open folder, which saves the kernel a path lookup. */
long read_small_at(int dir, const char *name, void *data, size_t size);
/* CLOCK_BOOTTIME, which cannot be set and counts a suspend too */
long long now_ms(void);

/* Stop the program with signal @number, until it is continued. The signal must be blocked. */
void stop_by_default(int number);

/* A signal that the command caught, for the exit status */
extern volatile sig_atomic_t interrupted;

#endif
