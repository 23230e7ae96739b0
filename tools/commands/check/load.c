// SPDX-License-Identifier: GPL-2.0

#include "load.h"
#include "correct.h"

/* A half digit has B, C, and either a minus or one element for the rest of a 2. */
#define MAX_HALF_ELEMENTS	3

bool lacks_strokes(const struct glass *glass)
{
	for (int i = 0; i < glass->num_digits; i++)
		if (!is_complete(&glass->digits[i]))
			return true;

	return false;
}

static bool may_be_half_digits(const struct glass *glass)
{
	for (int i = 0; i < glass->num_digits; i++) {
		const struct digit *digit = &glass->digits[i];
		int count = count_elements(digit, SLOTS_16);

		if (is_complete(digit))
			continue;
		if (digit->strokes != 7 || !count || count > MAX_HALF_ELEMENTS)
			return false;
	}

	return lacks_strokes(glass);
}

enum loaded read_to_check(struct panel *panel, const char *data, size_t len,
			  struct table_options options, struct error *error)
{
	int segments = options.naming.segments;
	struct error later, ignored;

	options.any_lettering = true;
	if (read_panel(panel, data, len, &options, error))
		return LOADED;

	/* A table that counts from 1 may end one line beyond the chips. */
	options.naming.segments++;
	if (read_panel(panel, data, len, &options, &later))
		return can_fit_chips(panel, segments) ? LOADED : NOT_LOADED;

	options.naming.allow_missing = true;
	if (!read_panel(panel, data, len, &options, &ignored) ||
	    !can_fit_chips(panel, segments))
		return NOT_LOADED;

	*error = later;

	return may_be_half_digits(&panel->glass) ? LOADED_INCOMPLETE : NOT_LOADED;
}
