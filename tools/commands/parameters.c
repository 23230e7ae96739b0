// SPDX-License-Identifier: GPL-2.0
/* The overlay's parameters, from the bound display and the command line */

#include <stdlib.h>
#include <string.h>

#include "commands.h"
#include "display.h"

/* The overlay describes the chips as they are bound now, unless options say otherwise. */
struct overlay current_overlay(const struct display *display)
{
	static char part[VALUE_SIZE], bias[VALUE_SIZE], label[VALUE_SIZE];
	struct overlay overlay = default_overlay();
	char *address;

	get_attribute(display, "name", part);
	overlay.part = find_part(part);
	overlay.bus = strtol(display->id, &address, 10);
	overlay.addresses[0] = strtol(address + 1, NULL, 16);
	overlay.masks[1] = read_cells(display->node, "reg", overlay.addresses, 2) == 2;
	overlay.addresses[1] = overlay.addresses[0] ^ 1;
	read_cells(display->node, "nxp,subaddress-mask", overlay.masks, 2);
	if (get_attribute(display, "bias", bias))
		overlay.bias = bias;
	if (get_attribute(display, "label", label))
		overlay.label = label;

	return overlay;
}
