/* SPDX-License-Identifier: GPL-2.0 */
/* Ask where marks show. The digits count 1234, and the user types what is on: -12:3.4 */
#ifndef PLACES_H
#define PLACES_H

#include "glass/glass.h"
#include "interview.h"

/* Digit numbers, with room for a minus and a half digit in front of a line */
#define MINUS_NUMBER	0
#define HALF_NUMBER	1
#define FIRST_NUMBER	2

#define SLOTS_HALF	(BIT(B) | BIT(C))

/* As the slots of a place: one of the two points of a colon, lit alone */
#define SLOTS_POINT	BIT(COLON2)

/* Something that showed: these slots of the digit with this number */
struct place {
	int line;
	int number;
	unsigned int slots;
};

struct place_list {
	int count;
	struct place places[MAX_ELEMENTS];
};

/* One question. They look alike, so each is printed with its number. */
struct pattern {
	int number;			/* from 1 */
	int total;
	int num_lit;			/* elements, besides the counting digits */
	const struct place_list *taken;	/* places of elements that are off now */
};

/* The index of @place, or list->count if it is not there */
int find_place(const struct place_list *list, struct place place);

/* Whether @digit can show a numeral, so that the user can place marks by it */
bool can_count(const struct digit *digit);

/*
 * Add the counting digits to interview->lit, and ask what else shows.
 * The digits of @glass are numbered from FIRST_NUMBER.
 */
enum verdict ask_places(struct interview *interview, const struct glass *glass,
			const struct pattern *pattern, struct place_list *list);

#endif
