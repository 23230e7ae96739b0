// SPDX-License-Identifier: GPL-2.0
/*
 * A table writes its strokes in one style, 1A or A1. A name in the other style is an icon, unless
 * it is a stroke that a digit lacks.
 */

#include <string.h>

#include "names.h"

/* With this many slots, it is a digit with a typo in it, not a set of icons. */
#define MOST_SLOTS	6

struct styling {
	const struct names *names;
	/* Each digit's strokes in the table's style (own), and in the other style (offered) */
	struct digit_sets own;
	struct digit_sets offered;
	/* If there are icons such as B1, then B5 and C5 are icons too, not a half digit. */
	bool has_b_or_c_icons;
};

static bool is_off_style(const struct names *names, const struct name *name)
{
	return names->style != NUM_STYLES && name->spelling.style != names->style &&
	       !name->cell.renamed && !name->spelling.marks;
}

static void collect_slots(struct styling *styling, bool off_style, enum way way)
{
	for_each_name(name, styling->names) {
		unsigned int slots = name->slots[way] & SLOTS_16;

		if (!is_of_a_digit(name, way) || is_off_style(styling->names, name) != off_style)
			continue;

		if (!off_style)
			*set_of(&styling->own, name, way) |= slots;
		else if (!(slots & *set_of(&styling->own, name, way)))
			*set_of(&styling->offered, name, way) |= slots;
		else if (slots == BIT(B) || slots == BIT(C))
			styling->has_b_or_c_icons = true;
	}
}

static bool make_a_digit(unsigned int slots)
{
	return slots == SLOTS_7 || slots == SLOTS_16 ||
	       slots == (SLOTS_7 & ~BIT(F)) || (slots & ~SLOTS_G) == SLOTS_BC;
}

/* The slots in the other style that the digit of @name accepts as its strokes */
static unsigned int taken_slots(struct styling *styling, const struct name *name, enum way way)
{
	unsigned int own = *set_of(&styling->own, name, way);
	unsigned int offered = *set_of(&styling->offered, name, way);
	unsigned int outer = offered & SLOTS_7;

	if (!own && styling->has_b_or_c_icons && !(offered & SLOTS_A))
		return 0;
	if (make_a_digit(own | offered) || own & SLOTS_INNER)
		return offered;

	/* Keep a nearly complete digit, so that its missing stroke is reported. */
	return make_a_digit(own | outer) ||
	       __builtin_popcount(own | outer) >= MOST_SLOTS ? outer : 0;
}

static bool is_icon_by_style(struct styling *styling, const struct name *name)
{
	unsigned int slots = name->slots[AS_WHOLE], own, taken;

	if (!slots || !is_of_a_digit(name, AS_WHOLE))
		return false;
	own = *set_of(&styling->own, name, AS_WHOLE);
	taken = taken_slots(styling, name, AS_WHOLE);

	/* COL3 where there is no digit 3 is the third colon, or an icon. */
	if (!(slots & SLOTS_16))
		return name->spelling.style == LETTER_FIRST && !name->cell.renamed &&
		       !styling->names->table->lacks_strokes && !own && !taken;

	if (!is_off_style(styling->names, name))
		return false;

	/* G12 may be the G1 that digit 2 lacks. */
	if (is_of_a_digit(name, AS_HALF) && name->slots[AS_HALF] != slots) {
		unsigned int wide = *set_of(&styling->own, name, AS_HALF);

		if ((wide | taken_slots(styling, name, AS_HALF)) & SLOTS_INNER &&
		    !(wide & name->slots[AS_HALF]))
			return false;
	}

	return slots & (own | ~taken);
}

/* With --allow-missing, G0 is the minus if it is the only name in the other style. */
static bool is_only_a_minus(struct styling *styling)
{
	int icons = 0;

	for_each_name(name, styling->names)
		if (is_icon_by_style(styling, name) &&
		    (icons++ || name->slots[AS_WHOLE] != SLOTS_G ||
		     *set_of(&styling->own, name, AS_WHOLE) & SLOTS_G))
			return false;

	return styling->names->table->lacks_strokes;
}

void apply_style(struct names *names)
{
	struct styling styling = { .names = names };
	bool keep_all;

	collect_slots(&styling, false, AS_WHOLE);
	collect_slots(&styling, false, AS_HALF);
	collect_slots(&styling, true, AS_WHOLE);
	collect_slots(&styling, true, AS_HALF);
	keep_all = is_only_a_minus(&styling);

	for_each_name(name, names) {
		if (!keep_all && is_icon_by_style(&styling, name))
			memset(name->slots, 0, sizeof(name->slots));

		/* "2." and "2:" are marks, if there is a digit 2. */
		if (name->spelling.by_sign && name->spelling.style != PREFIXED &&
		    is_of_a_digit(name, AS_WHOLE) && *set_of(&styling.own, name, AS_WHOLE))
			name->slots[AS_WHOLE] = kernel_slots(&name->spelling, AS_WHOLE);
	}
}
