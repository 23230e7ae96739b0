/* SPDX-License-Identifier: GPL-2.0 */
/* The icons that make up a bar. @bar is any one of them. */
#ifndef BAR_H
#define BAR_H

#include "glass.h"

bool is_step_of(const struct icon *icon, const struct icon *bar);
/* Count the steps that are on in @lit, or all of them if @lit is NULL. A plain icon has 0. */
int count_steps(const struct glass *glass, const struct icon *bar, const bool *lit);
/* Cut the number off "signal3" or "signal-3". Return it, or -1 if there is none. */
int take_step(char *name);

#endif
