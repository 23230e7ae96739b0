/* SPDX-License-Identifier: GPL-2.0 */
/* The value of --wiring */
#ifndef WIRES_H
#define WIRES_H

#include "glass/cells/label.h"

#define IN_ORDER	"in-order"

/* One FROM=TO of the list, such as 12-5=S0 */
struct wire {
	enum role role;		/* of FROM */
	int first;
	int last;
	struct label to;
	char text[48];
	bool used;
};

struct wires {
	struct wire *all;
	int count;
	bool in_order;
	bool gives_lines;	/* and not only backplanes */
};

/* @list may be NULL. Free @wires->all even after an error. */
bool read_wires(struct wires *wires, const char *list, struct error *error);

#endif
