/* SPDX-License-Identifier: GPL-2.0 */
/* What a test reads from the "state" file of a simulated bus. */
#ifndef SIM_STATE_H
#define SIM_STATE_H

#include <linux/types.h>

#define SIM_BUSES	4
#define SIM_CHIPS	16
#define SIM_COLUMNS	60
#define SIM_UNDEFINED	(-1)

struct sim_chip_state {
	__u8 address;
	__u8 subaddress;
	__u8 columns;
	__u8 listening;

	/* Registers, each of which may be SIM_UNDEFINED */
	__s8 backplanes;
	__s8 enable;
	__s8 half_bias;
	__s8 blink;
	__s8 alternate;
	__s8 input_bank;
	__s8 output_bank;
	__s8 pointer;
	__s8 counter;
	__s8 power_saving;

	/* The rates that result from the registers and the board's clock */
	__u16 frame_hz;
	__u16 blink_period_ms;

	/* Bit n is row n. */
	__u8 ram[SIM_COLUMNS];
	__u8 defined[SIM_COLUMNS];
};

/* Counted since the last "clear" */
struct sim_counters {
	__u32 clocks;		/* 9 a byte, the address included, and 2 a transfer */
	__u32 transfers;
	__u32 bytes;
	__u32 refused;		/* writes beyond the adapter's undeclared limit */
	__u32 faults;		/* injected NACKs that have struck */
	__u32 noise;		/* times that a chip was told to show undefined RAM */
	__u32 blanks;		/* times that an enabled chip was disabled */
	__u32 stretches;	/* times that a chip held SCL low */
	__u32 waits;		/* times that the adapter saw that, and waited for its end */
	__u32 sleeps;		/* times that the bus was suspended */
	__u32 lit_asleep;	/* chips that were enabled then */
	__u32 powered_asleep;	/* supplies and clocks that were on then */
};

struct sim_state {
	__u64 last_transfer_ns;	/* when it began, by CLOCK_MONOTONIC */
	__s32 nr;		/* the adapter's number; -1 while unplugged */
	__u32 violations;	/* never cleared but by "reset" */
	__u32 powered;		/* how many of VDD, VLCD and the clock are on */
	struct sim_counters count;
	__u32 num_chips;
	struct sim_chip_state chips[SIM_CHIPS];
};

/* The rows that @chip drives from column @col, moved down to start at BP0. */
static inline unsigned int sim_shown(const struct sim_chip_state *chip, const __u8 *rows, int col)
{
	int bank = chip->backplanes <= 2 && chip->output_bank == 1;

	if (chip->enable != 1)
		return 0;

	return rows[col] >> 2 * bank & ((1 << chip->backplanes) - 1);
}

#endif
