/* SPDX-License-Identifier: GPL-2.0 */
#ifndef GLASSES_H
#define GLASSES_H

#include "commands/readings/line.h"
#include "reader.h"

struct kind {
	const char *picture;
	const char *clock;	/* the format that the clock should choose */
	bool damaged;		/* it lacks strokes, which only the tool checks for */
};

/* The panels that the property test uses */
extern const struct kind kinds[];
extern const int num_kinds;

/* One line of digits, as the tool knows it and as the reader does */
struct specimen {
	struct line line;
	struct face face;
};

/*
 * @picture has a character for each digit, then '.' and ':' for its marks:
 *
 *   8  complete            1  half digit          +  half digit with a minus
 *   -  lone minus          2  a clock's 1-or-2    0  a digit that lacks g
 *   6  a digit whose a and d are one element
 */
void make_specimen(struct specimen *specimen, const char *picture);
/* Lay @message out, and read it back. Return false if it would scroll. */
bool look_at(struct specimen *specimen, const char *message, bool align_right,
	     char seen[TEXT_SIZE]);

#endif
