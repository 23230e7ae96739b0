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

static void explain_gap(FILE *out, unsigned int address, unsigned int mask)
{
	const int count = count_bindable(mask);

	if (!(mask >> count))
		return;

	fprintf(out, "# 0x%02x has no chip at subaddress %d, so those above cannot be bound%s.\n",
		address, count, count ? " and may show noise" : "");
	fputs("# Wire pins A0 to A2 so that the subaddresses count from 0 with no gap.\n", out);
}

static void bind_address(FILE *out, int bus, const struct overlay *chips, unsigned int address,
			 unsigned int mask)
{
	const int count = count_bindable(mask);

	if (!count)
		return;

	fprintf(out, "echo %d | sudo tee /sys/module/pca85xx/parameters/chips\n", count);
	fprintf(out, "echo %s 0x%02x | sudo tee " DEVICES "i2c-%d/new_device\n",
		chips->part->name, address, bus);
	if (chips->backplanes && chips->backplanes != MAX_BACKPLANES)
		fprintf(out, "echo %d | sudo tee " DEVICES "%d-%04x/mode\n",
			chips->backplanes, bus, address);
	if (chips->bias && strcmp(chips->bias, "1/3"))
		fprintf(out, "echo %s | sudo tee " DEVICES "%d-%04x/bias\n",
			chips->bias, bus, address);
}

void print_bind_commands(FILE *out, int bus, const struct overlay *chips, const char *table)
{
	/* A part's two addresses differ in their lowest bit. */
	const unsigned int addresses[] = { chips->address, chips->address ^ 1 };

	fprintf(out, "# Bus %d is not in a device tree, so no overlay can reach it.\n", bus);
	if (chips->masks[1])
		fputs("# Two addresses cannot be one display here: each becomes its own.\n", out);
	if (chips->power_saving)
		fputs("# Power-saving mode cannot be set without a device tree.\n", out);
	for (int i = 0; i < 2; i++)
		explain_gap(out, addresses[i], chips->masks[i]);
	if (!count_bindable(chips->masks[0]) && !count_bindable(chips->masks[1]))
		return;

	if (!table)
		fputs("# The driver starts in 1:4 with 1/3 bias; for another panel, write its\n"
		      "# attributes mode and bias. To show text, give pca85xxctl --glass TABLE.\n",
		      out);
	fputs("# These commands bind the chips until the next reboot:\n", out);
	fputs("sudo modprobe pca85xx\n", out);
	for (int i = 0; i < 2; i++)
		bind_address(out, bus, chips, addresses[i], chips->masks[i]);
	if (!table)
		return;

	fputs("# Give the table to each command that uses the digits or icons, like this:\n", out);
	fprintf(out, "sudo pca85xxctl -d %d-%04x show --glass %s\n", bus, chips->address,
		shell_word(table));
}
