// SPDX-License-Identifier: GPL-2.0
/* The overlay's parameters, from the bound display and the command line */

#include <stdlib.h>
#include <string.h>

#include "commands.h"
#include "display.h"

struct overlay current_overlay(const struct display *display)
{
	char part[VALUE_SIZE], bias[VALUE_SIZE], label[VALUE_SIZE];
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
		overlay.bias = format("%s", bias);
	if (get_attribute(display, "label", label))
		overlay.label = format("%s", label);

	return overlay;
}

/* As config.txt has them: pca85262,addr=0x39 */
static void set_parameters(struct overlay *overlay, const char *list)
{
	char *rest = format("%s", list);

	while (rest) {
		char *value = strsep(&rest, ",");
		const char *name = strsep(&value, "=");

		set_parameter(overlay, name, value);
	}
}

void read_parameters(const struct args *args, struct overlay *overlay)
{
	for (int i = 1; i < args->count; i++)
		set_parameters(overlay, args->words[i]);

	/* In their order, as the later of --chips and --mask wins */
	for (int i = 0; i < args->num_given; i++) {
		const struct given *given = &args->given[i];

		if (OPTION_BIT(given->id) & OVERLAY_OPTIONS)
			set_parameter(overlay, option_name(given->id), given->value);
	}

	check_overlay(overlay);
}
