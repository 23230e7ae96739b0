// SPDX-License-Identifier: GPL-2.0

#include <stdlib.h>
#include <string.h>

#include "glass/cells/sheet.h"
#include "wires.h"

static bool is_end(enum role role)
{
	return is_numbering(role) || role == ROLE_BACKPLANE;
}

/* Parse SEG3, SEG3-SEG7 or SEG3-7. Each end may contain a dash too, as in SEG-3. */
static bool read_range(struct wire *wire, char *text)
{
	struct label first = read_label(text), last = first;

	for (char *dash = text; !is_end(first.role) || !is_end(last.role); dash++) {
		dash = strchr(dash, '-');
		if (!dash)
			return false;
		*dash = '\0';
		first = read_label(text);
		last = read_label(dash + 1);
		*dash = '-';
	}

	wire->role = first.role;
	wire->first = first.number;
	wire->last = last.number;

	return last.role == first.role || last.role == ROLE_NUMBER;
}

static bool read_wire(struct wire *wire, char *text, struct error *error)
{
	char *from;

	snprintf(wire->text, sizeof(wire->text), "%s", text);
	from = trim(strsep(&text, "="));
	if (text)
		wire->to = read_label(trim(text));

	if (!text || !read_range(wire, from) || wire->to.number == UNNUMBERED ||
	    (wire->to.role != ROLE_LINE && wire->to.role != ROLE_BACKPLANE))
		return set_error(error, "--wiring takes " IN_ORDER ", or FROM=TO "
				 "such as 12-5=S0,COM1-COM4=BP0, not '%s'",
				 wire->text);
	if ((wire->role == ROLE_BACKPLANE && wire->to.role == ROLE_LINE) ||
	    (wire->role == ROLE_LINE && wire->to.role == ROLE_BACKPLANE))
		return set_error(error, "--wiring %s: backplanes go to BP0 to "
				 "BP3, and segment pins to S0 and up",
				 wire->text);

	return true;
}

bool read_wires(struct wires *wires, const char *list, struct error *error)
{
	char *copy, *rest;
	bool good = true;

	*wires = (struct wires) {
		.all = allocate((list ? strlen(list) + 1 : 0) * sizeof(struct wire)),
	};
	if (!list)
		return true;

	copy = format("%s", list);
	for (rest = copy; good && rest; ) {
		char *item = trim(strsep(&rest, ","));
		struct wire *wire = &wires->all[wires->count];

		if (is_word(item, IN_ORDER)) {
			wires->in_order = true;
		} else {
			good = read_wire(wire, item, error);
			wires->count++;
		}
		wires->gives_lines |= wires->in_order || wire->to.role == ROLE_LINE;
	}
	free(copy);

	return good;
}
