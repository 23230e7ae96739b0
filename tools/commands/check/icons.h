/* SPDX-License-Identifier: GPL-2.0 */
#ifndef ICONS_H
#define ICONS_H

#include "glass/panel.h"
#include "interview.h"

/*
 * Prove the icons and bars of @panel, whose digits are right, and move those that
 * are on the wrong element. The chips have @segments lines.
 *
 * Return WRONG_ICONS if a step of a bar is on no element at all.
 */
enum verdict correct_icons(struct interview *interview, struct panel *panel, int segments);

#endif
