// SPDX-License-Identifier: GPL-2.0

#include <string.h>
#include <strings.h>

#include "bind.h"

#define DEVICES		"/sys/bus/i2c/devices/"

/* The module parameter "chips" counts from subaddress 0, up to the first gap. */
static int count_bindable(unsigned int mask)
{
	return ffs(~mask) - 1;
}

static void explain_gap(unsigned int address, unsigned int mask)
{
	const int count = count_bindable(mask);

	if (!(mask >> count))
		return;

	printf("# 0x%02x has no chip at subaddress %d, so the chips above it cannot be bound%s.\n",
	       address, count, count ? " and may show noise" : "");
	puts("# Wire pins A0 to A2 so that the subaddresses count from 0 with no gap.");
}

static void bind_address(int bus, const struct overlay *chips, unsigned int address,
			 unsigned int mask)
{
	const int count = count_bindable(mask);

	if (!count)
		return;

	printf("echo %d | sudo tee /sys/module/pca85xx/parameters/chips\n", count);
	printf("echo %s 0x%02x | sudo tee " DEVICES "i2c-%d/new_device\n",
	       chips->part->name, address, bus);
	if (chips->backplanes && chips->backplanes != MAX_BACKPLANES)
		printf("echo %d | sudo tee " DEVICES "%d-%04x/mode\n",
		       chips->backplanes, bus, address);
	if (chips->bias && strcmp(chips->bias, "1/3"))
		printf("echo %s | sudo tee " DEVICES "%d-%04x/bias\n", chips->bias, bus, address);
}

void print_bind_commands(int bus, const struct overlay *chips, const char *table)
{
	/* A part's two addresses differ in their lowest bit. */
	const unsigned int addresses[] = { chips->address, chips->address ^ 1 };

	printf("# Bus %d is not in a device tree, so no overlay can reach it.\n", bus);
	if (chips->masks[1])
		puts("# Two addresses cannot be one display here: each is a display of its own.");
	if (chips->power_saving)
		puts("# Power-saving mode cannot be set without a device tree.");
	for (int i = 0; i < 2; i++)
		explain_gap(addresses[i], chips->masks[i]);
	if (!count_bindable(chips->masks[0]) && !count_bindable(chips->masks[1]))
		return;

	if (!table)
		puts("# The driver starts in 1:4 with 1/3 bias; for another panel, write its\n"
		     "# attributes mode and bias. To show text, give pca85xxctl --glass TABLE.");
	puts("# These commands bind the chips until the next reboot:");
	puts("sudo modprobe pca85xx");
	for (int i = 0; i < 2; i++)
		bind_address(bus, chips, addresses[i], chips->masks[i]);
	if (!table)
		return;

	puts("# Give the table to each command that uses the digits or icons, like this:");
	printf("sudo pca85xxctl -d %d-%04x show --glass %s\n", bus, chips->address,
	       shell_word(table));
}
