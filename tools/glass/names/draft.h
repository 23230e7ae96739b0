/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The draft is a copy of the glass, used only for advice. Each piece of advice is applied to it, so
 * that later advice fits and the user can follow all of it at once.
 */
#ifndef DRAFT_H
#define DRAFT_H

#include "names.h"

/* Put a half digit or a minus before @digit. Return its place, or NULL if there is no room. */
struct digit *place_before(struct glass *draft, const struct naming *naming,
			   struct digit *digit, int element, unsigned int slots);

/* Each of these returns a digit, or NULL. */
/* The digit that has this @line and @number in the table */
struct digit *digit_numbered(struct glass *draft, const struct naming *naming,
			     int line, int number);
/* The digit @steps to the right of @digit, on the same line */
struct digit *digit_beside(struct glass *draft, struct digit *digit, int steps);
/* The leftmost digit on the line of @digit if @step is -1, or the rightmost if it is 1 */
struct digit *digit_at_end(struct glass *draft, struct digit *digit, int step);
/* The leftmost digit on the line of @digit that is not a lone minus */
struct digit *first_after_minus(struct glass *draft, struct digit *digit);
/* The digit with the last stroke on or before the segment line of @element */
struct digit *digit_listed_before(struct glass *draft, int element);
/* The digit whose strokes @upper and @lower are on the segment line of @element */
struct digit *digit_sharing_line(struct glass *draft, int element,
				 enum slot upper, enum slot lower);

/* Are the strokes @upper and @lower of @digit both on the segment line of @element? */
bool shares_line(const struct digit *digit, enum slot upper, enum slot lower, int element);
/* The name that the table would give these slots of @digit */
void name_in_table(char name[NAME_SIZE], const struct naming *naming,
		   const struct digit *digit, unsigned int slots);

#endif
