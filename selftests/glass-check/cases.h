/* SPDX-License-Identifier: GPL-2.0 */
/* Made-up panels, and tables of them that are wrong in chosen ways. */
#ifndef CASES_H
#define CASES_H

#include "user.h"

/*
 * In a face, 8, W and X are digits of 7, 14 and 16 segments, 1 is a half
 * digit, and a blank starts the second line. A minus before a 1 is its G.
 */
#define SIX_DIGITS	"-8.8:.8.8:.8.8"
#define SIX_WIDE	"-W.W:.W.W:.W.W"
#define TEN_DIGITS	"8.8.8.8.8.8.8.8.8.8."

enum fault { LETTERS, MARKS, FROM_RIGHT, BACKPLANES, FROM_ONE, NUM_FAULTS };
extern const char * const fault_names[NUM_FAULTS];

/* For each fault, which form of it, from 1; or 0 if the table is right in this */
struct faults {
	int form[NUM_FAULTS];
};

/* The elements are in order, or shuffled if @seed is not 0. */
void make_real_glass(struct real_glass *glass, const char *face, int backplanes,
		     unsigned int seed);
/* A panel in 1:4 with @face, then @icons icons and a bar of @steps, wired in order */
void make_instrument(struct real_glass *glass, const char *face, int icons, int steps);
/* Shuffle the first @count blocks of @size elements. The panel is in 1:4, or @size is 1. */
void shuffle(struct real_glass *glass, int count, int size, unsigned int seed);
/* Exchange @count elements from @a with those from @b. */
void exchange_shapes(struct real_glass *glass, int a, int b, int count);
/* Wire it to other segment lines, so that it ends on line @last. */
void move_to_line(struct real_glass *glass, int last);
/* Mount it upside down. No line may end with a mark. */
void turn_over(struct real_glass *glass);
int count_forms(const struct real_glass *glass, enum fault fault);
/* The caller frees it. */
char *write_faulty_table(const struct real_glass *glass, struct faults faults);

#endif
