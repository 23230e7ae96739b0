/* SPDX-License-Identifier: GPL-2.0 */
/* What is on a panel: its digits and icons, and the element behind each. */
#ifndef GLASS_H
#define GLASS_H

#include <stdio.h>

#include "util.h"

#define MAX_BACKPLANES	4
/* 16 chips of 60 lines */
#define MAX_SEGMENTS	960
#define MAX_ELEMENTS	(MAX_SEGMENTS * MAX_BACKPLANES)
#define MAX_LINES	4
/* Long enough for a name that joins every stroke and mark of a digit */
#define NAME_SIZE	128
#define MAX_ICON_NAME	43

/* Elements are numbered by segment line, then backplane. */
#define NO_ELEMENT	(-1)

static inline int element_at(int backplane, int segment)
{
	return segment * MAX_BACKPLANES + backplane;
}

static inline int backplane_of(int element)
{
	return element % MAX_BACKPLANES;
}

static inline int segment_of(int element)
{
	return element / MAX_BACKPLANES;
}

/*
 * A slot is a stroke or a mark of a digit. A stroke that is not split fills the slots of both its
 * halves. COLON2 is the second element of a two-element colon, and is filled only if COLON is.
 * Either may share its element with DOT.
 */
enum slot {
	A1, A2, B, C, D1, D2, E, F, G1, G2, H, I, J, K, L, M,
	DOT, COLON, COMMA, COLON2,
	NUM_SLOTS
};

#define SLOTS_A		(BIT(A1) | BIT(A2))
#define SLOTS_D		(BIT(D1) | BIT(D2))
#define SLOTS_G		(BIT(G1) | BIT(G2))
#define SLOTS_7		(BIT(H) - 1)
#define SLOTS_16	(BIT(DOT) - 1)
#define SLOTS_COLON	(BIT(COLON) | BIT(COLON2))

struct digit {
	int line;
	int number;
	int strokes;			/* 7, 14 or 16 */
	int element[NUM_SLOTS];
};

/* A bar has one of these for each of its steps, all with the bar's name. */
struct icon {
	int element;
	int step;			/* of a bar, from 1; 0 for a plain icon */
	char name[NAME_SIZE];
};

struct glass {
	int num_digits;
	int num_icons;
	struct digit digits[MAX_ELEMENTS];
	struct icon icons[MAX_ELEMENTS];
};

#define for_each_digit(each, glass) \
	for (__auto_type each = (glass)->digits; \
	     (each) < (glass)->digits + (glass)->num_digits; (each)++)

#define for_each_icon(each, glass) \
	for (__auto_type each = (glass)->icons; \
	     (each) < (glass)->icons + (glass)->num_icons; (each)++)

/* The slots for entry @index of the "segments" property of a digit with @strokes strokes */
unsigned int stroke_slots(int strokes, int index);
/* The slots that have an element */
unsigned int wired_slots(const struct digit *digit);
/* The slots that are on @element */
unsigned int slots_at(const struct digit *digit, int element);
/* Has @slot an element that no earlier slot has? */
bool is_first_slot(const struct digit *digit, int slot);
/* How many different elements these slots have */
int count_elements(const struct digit *digit, unsigned int slots);
/* Is the dot one of the two elements of the colon? */
bool is_dot_in_colon(const struct digit *digit);
/* The index after the last digit that is on the same line as digit @first */
int end_of_line(const struct glass *glass, int first);
/* The digit with this number on @line, or NULL */
struct digit *find_digit(struct glass *glass, int line, int number);
struct digit *add_digit(struct glass *glass, int line, int number);
/* Sort the digits by line and number, and the icons by element. */
void sort_glass(struct glass *glass);

/* devicetree.c: @node is a display's folder under /sys/firmware/devicetree. */
int read_cells(const char *node, const char *name, unsigned int *cells, int max);
struct glass *read_glass(const char *node);
/* Read only the digits of @line, which is much quicker than reading the whole glass. */
struct glass *read_glass_line(const char *node, int line);

/* draw.c: @lit has an entry for each element. */
void draw_digits(FILE *out, const struct digit *digits, int count, const bool *lit);
void draw_glass(FILE *out, const struct glass *glass, const bool *lit);
void draw_grid(FILE *out, int backplanes, int segments, const bool *lit);

#endif
