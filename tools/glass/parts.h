/* SPDX-License-Identifier: GPL-2.0 */
/* The parts that the driver knows */
#ifndef PARTS_H
#define PARTS_H

#include <stdbool.h>

#define MAX_SUBADDRESSES	8

struct part {
	const char *name;
	int segments;
	int subaddresses;
	unsigned int address;	/* with pin SA0 low; it is one more with SA0 high */
	bool needs_waking;	/* it has no power-on reset */
	bool control_bytes;	/* commands follow a control byte, with no continuation bit */
	bool vlcd_below_vdd;	/* the panel's voltage is VDD - VLCD */
	bool has_power_saving;	/* it has a mode for a slower oscillator */
};

/* The default part comes first. A row with no name ends the array. */
extern const struct part parts[];

/* Exit with a usage error if there is no such part. */
const struct part *find_part(const char *name);
/* For --help */
void print_parts(void);

#endif
