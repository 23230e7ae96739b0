// SPDX-License-Identifier: GPL-2.0
/* The display goes away while in use. */

#include "lib/removal.h"

static void by_unbind(struct display *d)
{
	check_eq(unbind(d), 0);
}

static void by_unplugging(struct display *d)
{
	sim(d->bus, "unplug");
}

static void unbind_while_busy(long dead)
{
	remove_while_busy(bind_new(wire_node(0, "text", PCA85176, 0x03, 0, 4)), by_unbind, dead);
}

static void adapter_removal_while_busy(long dead)
{
	remove_while_busy(bind_new(wire_node(0, "text", PCA85176, 0x03, 0, 4)), by_unplugging,
			  dead);
}

static void an_old_file_cannot_reach_the_new_display(long unused)
{
	struct display *d = bind_new(wire(0, PCA85176, PAIR, 4));
	int old = dup(d->fd);

	check_eq(unbind(d), 0);
	check_eq(rebind(d), 0);
	attach(d);
	check_eq(result(write(old, "x", 1)), -ENODEV);
	check_chips(d);
}

int main(void)
{
	for (int dead = 0; dead < 2; dead++) {
		const char *bus = dead ? "dead" : "live";

		add_case(unbind_while_busy, dead, "unbind_while_busy %s bus", bus);
		add_case(adapter_removal_while_busy, dead, "adapter_removal_while_busy %s bus",
			 bus);
	}
	ADD_CASE(an_old_file_cannot_reach_the_new_display);

	return run_cases();
}
