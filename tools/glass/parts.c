// SPDX-License-Identifier: GPL-2.0
/* A row here is all that pca85xxctl needs for a part, including --help and completion. */

#include <stdio.h>
#include <string.h>

#include "parts.h"
#include "util.h"

const struct part parts[] = {
	{ "pca85176", .segments = 40, .subaddresses = 8, .address = 0x38 },
	{ "pca85134", .segments = 60, .subaddresses = 8, .address = 0x38, .control_bytes = true },
	{ "pca85162", .segments = 32, .subaddresses = 8, .address = 0x38 },
	{ "pca85262", .segments = 32, .subaddresses = 4, .address = 0x38, .needs_waking = true },
	{ "pca85276", .segments = 40, .subaddresses = 4, .address = 0x38, .needs_waking = true },
	{ "pcf85134", .segments = 60, .subaddresses = 8, .address = 0x38, .control_bytes = true },
	{ "pcf85162", .segments = 32, .subaddresses = 8, .address = 0x38 },
	{ "pcf85176", .segments = 40, .subaddresses = 8, .address = 0x38 },
	{ "pcf8562", .segments = 32, .subaddresses = 8, .address = 0x38 },
	{ "pcf8566", .segments = 24, .subaddresses = 8, .address = 0x3e,
	  .vlcd_below_vdd = true, .has_power_saving = true },
	{ "pcf8576", .segments = 40, .subaddresses = 8, .address = 0x38,
	  .vlcd_below_vdd = true, .has_power_saving = true },
	{ "pcf8576c", .segments = 40, .subaddresses = 8, .address = 0x38,
	  .vlcd_below_vdd = true, .has_power_saving = true },
	{ "pcf8576d", .segments = 40, .subaddresses = 8, .address = 0x38 },
	{ 0 }
};

const struct part *find_part(const char *name)
{
	const char *known = parts->name;

	for (const struct part *part = parts; part->name; part++)
		if (!strcasecmp(part->name, name))
			return part;

	for (const struct part *part = parts + 1; part->name; part++)
		known = format("%s, %s", known, part->name);
	usage_error("unknown part '%s'; use one of %s", name, known);
}

void print_parts(void)
{
	for (const struct part *part = parts; part->name; part++) {
		printf("  %-9s %d lines, up to %d chips at each of 0x%02x and 0x%02x", part->name,
		       part->segments, part->subaddresses, part->address, part->address + 1);
		if (part == parts)
			fputs(" (default)", stdout);
		if (part->vlcd_below_vdd)
			fputs("; VLCD is below VDD", stdout);
		putchar('\n');
	}
}
