/* SPDX-License-Identifier: GPL-2.0 */
#ifndef MARKS_H
#define MARKS_H

#include "glass/panel.h"
#include "interview.h"

/*
 * Find each mark and each ambiguous cell on the panel, and correct @panel. A cell
 * that is not part of a digit becomes an icon. @singly asks about one at a time,
 * which also copes with any colon of two elements, and two colons on one element.
 *
 * Return WRONG_MARKS if the answers contradict one another.
 */
enum verdict place_marks(struct interview *interview, struct panel *panel,
			 bool singly);

#endif
