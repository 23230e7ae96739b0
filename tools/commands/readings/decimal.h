/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Numbers kept as the numerals that were written. A double would not do: it
 * holds 9.995 as 9.99499..., which rounds the wrong way.
 */
#ifndef DECIMAL_H
#define DECIMAL_H

#include <stdbool.h>
#include <stddef.h>

/* The most numerals that a number may be written with, apart from leading zeros */
#define MAX_NUMERALS	1024
/* Enough for a product, plus an offset, times an int */
#define MAX_RESULT	(4 * MAX_NUMERALS + 16)

/* The value is @numerals, read as a whole number, times ten to the @exponent. */
struct decimal {
	bool negative;
	int exponent;
	int count;				/* 0 for zero */
	unsigned char numerals[MAX_RESULT];	/* the first is not 0 */
};

/* Take all of @text, such as -12.5, .5 or 1e3, with any white space around it. */
bool parse_decimal(struct decimal *number, const char *text);
/*
 * Take the number that @text starts with, after any blanks and a quote, and ignore
 * what follows. Return false if that could lose a part of the number. @is_cut says
 * that @text is only the start of what was written.
 */
bool parse_leading_decimal(struct decimal *number, const char *text, bool is_cut);

/* The exact product of two parsed numbers */
struct decimal multiply_decimals(const struct decimal *a, const struct decimal *b);
/*
 * The sum of a parsed number or a product, and a parsed number. It is exact in
 * its first MAX_NUMERALS numerals, and rounds as the exact sum does.
 */
struct decimal add_decimals(const struct decimal *a, const struct decimal *b);
/* @number times ten to the @power, which is that of an SI prefix */
struct decimal shift_decimal(const struct decimal *number, int power);
struct decimal decimal_from_int(int value);

/* These two return a value below, at or above 0, as strcmp() does. */
int compare_magnitudes(const struct decimal *a, const struct decimal *b);
int compare_decimals(const struct decimal *a, const struct decimal *b);
/*
 * How many of a bar's @steps show @value: none at @low and all at @high, rounded
 * to the nearest and clamped. The ends must differ, and @low may be the greater.
 */
int nearest_step(const struct decimal *value, const struct decimal *low,
		 const struct decimal *high, int steps);

/* How many decimals it takes to write @number as it is */
int count_decimals(const struct decimal *number);
/*
 * Write @number with so many decimals. Halves round away from zero, and zero has
 * no minus. Return false if @size bytes may be too few.
 */
bool print_decimal(char *text, size_t size, const struct decimal *number, int decimals);

#endif
