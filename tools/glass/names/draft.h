/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Where on the glass a doubtful cell most likely belongs. These guesses only go
 * into advice. Each is noted in a sketch, a copy of the glass, so that the next
 * one fits it and all the advice can be followed at once.
 */
#ifndef DRAFT_H
#define DRAFT_H

#include "names.h"

/* Put a half digit or a minus before @digit. Return its place, or NULL if there is no room. */
struct digit *place_before(struct glass *draft, const struct naming *naming,
			   struct digit *digit, int element, unsigned int slots);

/* Each of these returns a digit, or NULL. */
/* The one that the table calls so */
struct digit *digit_numbered(struct glass *draft, const struct naming *naming,
			     int line, int number);
/* The one @steps to the right of @digit, on its line */
struct digit *digit_beside(struct glass *draft, struct digit *digit, int steps);
/* The last in that direction */
struct digit *digit_at_end(struct glass *draft, struct digit *digit, int step);
/* The first on the line of @digit that a mark may follow */
struct digit *first_after_minus(struct glass *draft, struct digit *digit);
/* The one that @element is listed with or after */
struct digit *digit_listed_before(struct glass *draft, int element);
/* The one whose strokes @upper and @lower share the segment line of @element */
struct digit *digit_sharing_line(struct glass *draft, int element,
				 enum slot upper, enum slot lower);

/* The name that the table would give these slots of @digit */
void name_in_table(char name[NAME_SIZE], const struct naming *naming,
		   const struct digit *digit, unsigned int slots);

#endif
