/* SPDX-License-Identifier: GPL-2.0 */
#ifndef CORRECT_H
#define CORRECT_H

#include "glass/panel.h"
#include "interview.h"

/* Whether @panel fits chips with @segments lines, counting them from 0 or from 1 */
bool can_fit_chips(const struct panel *panel, int segments);

/*
 * Compare @panel with the real one, and correct it. It must have digits, and pass
 * can_fit_chips(). For GOOD and ICONS_UNPROVED, @result has the clean table.
 */
enum verdict correct_panel(struct interview *interview, const struct panel *panel,
			   int segments, struct panel *result);

#endif
