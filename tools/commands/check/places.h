/* SPDX-License-Identifier: GPL-2.0 */
/* Marks among counting digits, as a user types them: -12:34.5 */
#ifndef PLACES_H
#define PLACES_H

#include "glass/glass.h"
#include "interview.h"

/* Numbers that are kept free for what may turn up in front of a line */
#define MINUS_NUMBER	0
#define HALF_NUMBER	1
#define FIRST_NUMBER	2

#define SLOTS_HALF	(BIT(B) | BIT(C))

/* As the slots of a place: one of the two points of a colon, lit alone */
#define SLOTS_POINT	BIT(COLON2)

/* Something that showed, as slots of the digit of that number */
struct place {
	int line;
	int number;
	unsigned int slots;
};

struct place_list {
	int count;
	struct place places[MAX_ELEMENTS];
};

/* One of the questions, which are so alike that the user needs their number */
struct pattern {
	int number;			/* from 1 */
	int total;
	int num_lit;			/* elements, beside the count */
	const struct place_list *taken;	/* places of elements that are dark now */
};

/* The index of @place, or list->count if it is not there */
int find_place(const struct place_list *list, struct place place);

/* Whether it shows a numeral of the count, so that its marks can be placed */
bool can_count(const struct digit *digit);

/*
 * Light the count beside what is in interview->lit, and ask what else shows.
 * The digits of @glass are numbered from FIRST_NUMBER.
 */
enum verdict ask_places(struct interview *interview, const struct glass *glass,
			const struct pattern *pattern, struct place_list *list);

#endif
