/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The parts, as their data sheets describe them. The simulator models each row, the test board
 * has nodes for each, and the tests run on them all.
 */
#ifndef SIM_PARTS_H
#define SIM_PARTS_H

/* How a part tells commands from data */
enum framing {
	CONTINUATION_BIT,	/* bit 7 of a command says that another follows */
	CONTROL_BYTES,		/* a byte of its own says what follows */
};

struct part {
	const char *name;
	int address;		/* with SA0 low */
	int segments;
	int subaddresses;
	bool resets;
	bool wraps_over;	/* data goes on into the next chip */
	int clock_hz;
	int min_hz;
	int max_hz;
	int blink_cycles;	/* of the fastest blinking */
	int bus_hz;
	bool saves_power;	/* mode-set has the LP bit */
	enum framing framing;
};

/* A board that is clocked for power saving: PCF8576 tables 2 and 3, and section 11 */
#define SAVING_CLOCK_HZ		31000
#define SAVING_MIN_HZ		21000
#define SAVING_MAX_HZ		48000
#define SAVING_BLINK_CYCLES	15360

static const struct part parts[] = {
	{ "pcf85162", 0x38, 32, 8, true, false, 1850, 960, 2640, 768, 400000 },
	{ "pca85162", 0x38, 32, 8, true, false, 2640, 960, 4800, 768, 400000 },
	{ "pca85262", 0x38, 32, 4, false, false, 4800, 960, 6720, 768, 400000 },
	{ "pca85176", 0x38, 40, 8, true, true, 2640, 960, 4800, 768, 400000 },
	{ "pca85276", 0x38, 40, 4, false, true, 4800, 960, 6720, 768, 400000 },
	{ "pcf85176", 0x38, 40, 8, true, true, 1850, 960, 4800, 768, 400000 },
	{ "pcf8576d", 0x38, 40, 8, true, true, 1850, 960, 2640, 768, 400000 },
	{ "pcf8562", 0x38, 32, 8, true, false, 1850, 960, 2640, 768, 400000 },
	{ "pcf8566", 0x3e, 24, 8, true, true, 200000, 125000, 315000, 92160, 100000, true },
	{ "pcf8576", 0x38, 40, 8, true, true, 200000, 125000, 288000, 92160, 100000, true },
	{ "pcf8576c", 0x38, 40, 8, true, true, 200000, 125000, 288000, 92160, 100000, true },
	/* No data sheet was seen. The clock makes 82 frames a second, of 24 cycles each. */
	{ "pcf85134", 0x38, 60, 8, true, false, 1970, 960, 4800, 768, 400000,
	  .framing = CONTROL_BYTES },
	{ "pca85134", 0x38, 60, 8, true, false, 1970, 960, 4800, 768, 400000,
	  .framing = CONTROL_BYTES },
};

static inline const struct part *part_named(const char *name)
{
	for (int i = 0; i < ARRAY_SIZE(parts); i++)
		if (!strcmp(parts[i].name, name))
			return &parts[i];

	return NULL;
}

#endif
