// SPDX-License-Identifier: GPL-2.0
/* An overlay comes and goes at run time. Needs CONFIG_OF_OVERLAY. */

#include "lib/removal.h"

static void by_overlay(struct display *d)
{
	sim(d->bus, "remove-overlay");
}

static void overlay_removal_while_busy(long dead)
{
	struct display *d = wire_node(0, "empty", PCA85176, 0x03, 0, 4);
	char blob[8192];
	ssize_t len = read(open("runtime.dtbo", O_RDONLY), blob, sizeof(blob));

	if (!exists(SIM_DIR "/overlay"))
		skip("needs CONFIG_OF_OVERLAY");

	check(len > 0);
	plug(d);
	check(!is_bound(d));
	check_eq(write_bytes(SIM_DIR "/overlay", blob, len), 0);
	attach(d);
	remove_while_busy(d, by_overlay, dead);
}

int main(void)
{
	add_case(overlay_removal_while_busy, false, "overlay_removal_while_busy live bus");
	add_case(overlay_removal_while_busy, true, "overlay_removal_while_busy dead bus");

	return run_cases();
}
