/* SPDX-License-Identifier: GPL-2.0 */
/* Look things up on a glass, and wire and light its digits. */
#ifndef DIGITS_H
#define DIGITS_H

#include "glass/glass.h"

enum kind { KIND_7, KIND_14, KIND_16, NUM_KINDS };

enum kind kind_of(const struct digit *digit);
/* Whether @digit has all the strokes of an 8, unlike a half digit or a minus */
bool is_whole(const struct digit *digit);

/* These return NULL if there is none. */
const struct digit *digit_at(const struct glass *glass, int element);
const struct icon *icon_at(const struct glass *glass, int element);
const struct digit *first_digit(const struct glass *glass, int line);

int count_digits(const struct glass *glass, int line);
/* The line of the last digit. @glass must have digits, and they must be sorted. */
int last_line(const struct glass *glass);

/* How many bits it takes to write @number */
int count_bits(int number);

/* Remove the icon on @element, if there is one. The last icon takes its index. */
void remove_icon(struct glass *glass, int element);
void wire_slots(struct digit *digit, unsigned int slots, int element);
/* Set the elements of @digit's strokes: on for those in @slots, else off. */
void light_figure(bool *lit, const struct digit *digit, unsigned int slots);

#endif
