/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What a name means depends on the rest of its table: L1 is a stroke among A1
 * and B1, but an icon among 1A and 1B. These steps, in this order, leave only
 * plain names, which read_names() can take one by one.
 */
#ifndef RESTYLE_H
#define RESTYLE_H

#include "lettering.h"
#include "letters.h"
#include "glass/panel.h"

/* prefix.c: D1-a becomes 1-a. */
bool drop_prefixes(struct table *table, struct error *error);
/* reletter.c: 1Q becomes 1K. It sets the panel's fitting letterings. */
bool reletter(struct panel *panel, enum style style,
	      const struct table_options *options, struct error *error);
/* restyle.c: 2. becomes 2DP, and L1 becomes icon:L1. */
void settle_style(struct table *table, enum style style);

#endif
