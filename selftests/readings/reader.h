/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Read a line of 7-segment digits as a person would, and judge what it shows.
 * This shares nothing with the driver's layout and fonts, or with the tool.
 */
#ifndef READER_H
#define READER_H

#include <stdbool.h>
#include <stddef.h>

#define FACE_DIGITS	8
#define TEXT_SIZE	64
#define LACKING		(-1)

/* Strokes a to g are 0 to 6. */
enum { FACE_DOT = 7, FACE_COLON, FACE_PARTS };

/* For each part of each digit, its element (4 * segment line + backplane) */
struct face {
	int count;
	int element[FACE_DIGITS][FACE_PARTS];
};

/* A number as typed, and its value: @mantissa over ten to the @decimals */
struct sample {
	char text[TEXT_SIZE];
	long long mantissa;
	int decimals;
};

/* A digit that is off is '_', and strokes that are no character are '?'. */
void read_face(const struct face *face, const bool *lit, char seen[TEXT_SIZE]);

/* These draw on random(). */
void random_message(char text[TEXT_SIZE]);
struct sample random_sample(void);

/* Whether @seen is the number or the time that was written as a message */
bool says_the_same(const char *seen, const char *written);
/* The digits that can show an 8 */
size_t count_complete(const struct face *face);
/* Whether @written has a complete digit for each character, so must not scroll */
bool surely_fits(const struct face *face, const char *written);
/*
 * Whether @seen is @sample, rounded to as many decimals as the glass can show
 * and as far right as it can stand; or dashes, if it cannot show it at all.
 */
bool is_best_reading(const struct face *face, const char *seen,
		     const struct sample *sample);
bool is_dashes(const char *seen);

#endif
