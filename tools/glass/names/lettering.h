/* SPDX-License-Identifier: GPL-2.0 */
/* The letters that makers give the strokes of a 14-segment digit. */
#ifndef LETTERING_H
#define LETTERING_H

#include "names.h"

#define LETTER_SIZE	4
#define NUM_LETTERINGS	3

struct lettering {
	const char *name;
	int strokes;		/* 7, 14 or 16 */
	/* In the kernel's order: that of stroke_slots() */
	char letters[16][LETTER_SIZE];
};

/* The kernel's comes first. */
extern const struct lettering letterings[NUM_LETTERINGS];

/* Parse --lettering: the name of one of letterings[], or a list of letters. */
bool read_lettering(struct lettering *lettering, const char *text, struct error *error);
/* Append a drawing of a 14-segment digit, with each letter on its stroke. */
void draw_lettering(struct error *message, const struct lettering *lettering);

#endif
