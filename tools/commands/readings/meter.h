/* SPDX-License-Identifier: GPL-2.0 */
/* Turn a reading into a picture: scale it, choose its range, round it and fill its bars. */
#ifndef METER_H
#define METER_H

#include "decimal.h"
#include "readout.h"

/**
 * struct range - one entry of --unit-icons
 * @name: such as "mV"
 * @prefix_len: the length of the SI prefix in @name
 * @power: the range is the command's UNIT times ten to this power
 * @leds: the icon of that name and NULL, or the icons of the prefix and the unit
 */
struct range {
	const char *name;
	int prefix_len;
	int power;
	const struct led *leds[2];
};

/* One --bar NAME=LOW:HIGH */
struct scale_bar {
	const char *name;
	struct decimal low;
	struct decimal high;
	const struct led *led;
};

struct meter {
	const struct args *args;
	struct readout *readout;
	const char *unit;
	struct decimal scale;
	struct decimal offset;
	struct range *ranges;		/* from the smallest up */
	int num_ranges;
	struct scale_bar *bars;		/* as many as args->bars */
};

/* These two exit with a usage error if an option is wrong, or the panel lacks an icon. */
void parse_meter(struct meter *meter, const struct args *args);
void connect_meter(struct meter *meter, struct readout *readout);
/* Make the readout's picture. If @reading cannot be shown, make it dashes and say why. */
bool choose_number(const struct meter *meter, const struct decimal *reading,
		   struct error *error);

#endif
