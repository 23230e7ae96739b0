/* SPDX-License-Identifier: GPL-2.0 */
/* The icons that make up a bar. @bar is any one of them. */
#ifndef BAR_H
#define BAR_H

#include "glass.h"

bool is_step_of(const struct icon *icon, const struct icon *bar);
/* Those that are @lit, or all if that is NULL. A plain icon has none. */
int count_steps(const struct glass *glass, const struct icon *bar, const bool *lit);
/* Cut the number off "signal3" or "signal-3". Return it, or -1 if there is none. */
int take_step(char *name);

#endif
