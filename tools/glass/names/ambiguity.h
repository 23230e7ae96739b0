/* SPDX-License-Identifier: GPL-2.0 */
/* Names that were read in one way, but may be meant in another */
#ifndef AMBIGUITY_H
#define AMBIGUITY_H

#include "names.h"

/* Advice for the first two kinds depends on the order of the digits. */
enum ambiguity_kind {
	AMBIGUOUS_ICON,		/* it may be a mark, a minus or a half digit: DP, MINUS, K */
	AMBIGUOUS_PLACE,	/* a mark that may follow another digit: COL1 */
	AMBIGUOUS_STROKE,	/* an icon that may be a stroke */
	AMBIGUOUS_UNUSED,	/* an icon that may be nothing: X, COM0 */
	AMBIGUOUS_ORDER,	/* the digits may be counted from the right */
};

struct ambiguity {
	enum ambiguity_kind kind;
	int element;		/* for a "-", the glass has nothing there */
	char name[NAME_SIZE];	/* as the file has it */
	char *warning;		/* names the cell and the option to give */
	/* The value of the --rename in the warning, or empty if it proposes none */
	char *rule;
};

/* Return how many there are. @ambiguities has room for MAX_ELEMENTS. */
int find_ambiguities(struct ambiguity *ambiguities, const struct names *names);
/* Would an icon called @name get a warning, if it had no ICON_PREFIX? */
bool is_ambiguous_name(const char *name);

#endif
