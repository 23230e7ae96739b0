/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Numbers kept as the numerals that were written. A double would not do: it
 * holds 9.995 as 9.99499..., which rounds the wrong way.
 */
#ifndef DECIMAL_H
#define DECIMAL_H

#include <stdbool.h>
#include <stddef.h>

/* The most that a number may be written with, leading zeros apart */
#define MAX_NUMERALS	1024

/* The value is @numerals, read as a whole number, times ten to the @exponent. */
struct decimal {
	bool negative;
	int exponent;
	int count;				/* 0 for zero */
	unsigned char numerals[2 * MAX_NUMERALS];	/* the first is not 0 */
};

/* Take all of @text, such as -12.5, .5 or 1e3, with any white space around it. */
bool parse_decimal(struct decimal *number, const char *text);
/* Both are as parse_decimal() made them. The product is exact. */
struct decimal multiply_decimals(const struct decimal *a, const struct decimal *b);
/* How many decimals it takes to write @number as it is */
int count_decimals(const struct decimal *number);
/*
 * Write @number with so many decimals. Halves round away from zero, and zero has
 * no minus. Return false if @size bytes may be too few.
 */
bool print_decimal(char *text, size_t size, const struct decimal *number, int decimals);

#endif
