/* SPDX-License-Identifier: GPL-2.0 */
#ifndef CORRECT_H
#define CORRECT_H

#include "glass/panel.h"
#include "interview.h"

/* Whether chips of so many lines can drive it, counting from 0 or from 1 */
bool can_fit_chips(const struct panel *panel, int segments);

/*
 * Hold @panel against the glass, and correct it. It must have digits, and
 * can_fit_chips(). If the verdict is GOOD, @result has passed the whole proof, and
 * its table is clean.
 */
enum verdict correct_panel(struct interview *interview, const struct panel *panel,
			   int segments, struct panel *result);

#endif
