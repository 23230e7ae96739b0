// SPDX-License-Identifier: GPL-2.0
/*
 * The chips, as NXP's data sheets describe them. Section numbers are the PCA85276's unless
 * another part is named. Where a sheet is unclear, the chips do whatever is worst for a
 * driver.
 */

#include <linux/math.h>
#include <linux/printk.h>
#include <linux/random.h>
#include <linux/string.h>
#include <linux/time64.h>

#include "sim.h"

#define MODE_LP			BIT(4)
/* The fastest blinking takes this many frames, on every part. */
#define FRAMES_PER_BLINK	32

void sim_violation(struct sim_bus *bus, const char *fmt, ...)
{
	struct va_format vaf = { .fmt = fmt };
	va_list args;

	va_start(args, fmt);
	vaf.va = &args;
	pr_info("pca85xx-sim: violation: %pV\n", &vaf);
	va_end(args);
	bus->state.violations++;
}

/* 6.4, and PCA85162 6.2 for the parts with a reset */
void sim_power_cycle(struct sim_bus *bus, int i)
{
	struct sim_chip_state *chip = &bus->state.chips[i];
	bool resets = bus->parts[i]->resets;
	int value = resets ? 0 : SIM_UNDEFINED;
	int col;

	chip->listening = resets;
	chip->backplanes = resets ? 4 : SIM_UNDEFINED;
	chip->enable = value;
	chip->half_bias = value;
	chip->blink = value;
	chip->alternate = value;
	chip->input_bank = value;
	chip->output_bank = value;
	chip->pointer = value;
	chip->counter = value;
	chip->power_saving = 0;

	get_random_bytes(chip->ram, sizeof(chip->ram));
	for (col = 0; col < SIM_COLUMNS; col++) {
		chip->ram[col] &= 0xf;
		chip->defined[col] = 0;
	}
}

void sim_power_cycle_all(struct sim_bus *bus)
{
	int i;

	for (i = 0; i < bus->state.num_chips; i++)
		sim_power_cycle(bus, i);
}

const struct part *sim_part_at(const struct sim_bus *bus, int address)
{
	int i;

	for (i = 0; i < bus->state.num_chips; i++)
		if (bus->state.chips[i].address == address)
			return bus->parts[i];

	return NULL;
}

int sim_add_chips(struct sim_bus *bus, const char *name, int address, int mask)
{
	const struct part *neighbour = sim_part_at(bus, address);
	const struct part *part = part_named(name);
	int sub;

	if (!part || (address & ~1) != part->address || mask >> part->subaddresses ||
	    bus->state.num_chips + hweight8(mask) > SIM_CHIPS)
		return -EINVAL;
	if (neighbour && neighbour->framing != part->framing)
		return -EINVAL;

	for (sub = 0; sub < part->subaddresses; sub++) {
		int i = bus->state.num_chips;

		if (!(mask & BIT(sub)))
			continue;
		bus->parts[i] = part;
		bus->state.chips[i].address = address;
		bus->state.chips[i].subaddress = sub;
		bus->state.chips[i].columns = part->segments;
		bus->state.num_chips++;
		sim_power_cycle(bus, i);
	}

	return 0;
}

int sim_lit_chips(const struct sim_bus *bus)
{
	int i, lit = 0;

	for (i = 0; i < bus->state.num_chips; i++)
		lit += bus->state.chips[i].enable == 1;

	return lit;
}

/* 6.4.1 */
void sim_dummy_byte(struct sim_bus *bus)
{
	bool needed = false;
	int i;

	for (i = 0; i < bus->state.num_chips; i++) {
		needed |= !bus->parts[i]->resets;
		bus->state.chips[i].listening = true;
	}
	if (bus->state.num_chips && !needed)
		sim_violation(bus, "dummy byte, though every chip has a reset");
}

static bool sim_hears(const struct sim_bus *bus, int i, int address)
{
	return bus->state.chips[i].listening && bus->state.chips[i].address == address;
}

bool sim_address(struct sim_bus *bus, int address)
{
	bool ack = false;
	int i;

	for (i = 0; i < bus->state.num_chips; i++) {
		if (!sim_hears(bus, i, address))
			continue;
		if (bus->parts[i]->resets && ktime_before(ktime_get(), bus->ready))
			sim_violation(bus, "transfer within 1 ms of power-on");
		ack = true;
	}

	return ack;
}

static bool sim_shows_noise(const struct sim_chip_state *chip)
{
	int col;

	if (chip->enable != 1)
		return false;
	if (chip->backplanes <= 2 && chip->output_bank == SIM_UNDEFINED)
		return true;

	for (col = 0; col < chip->columns; col++)
		if (sim_shown(chip, chip->defined, col) != BIT(chip->backplanes) - 1)
			return true;

	return false;
}

static void sim_mode_set(struct sim_bus *bus, int i, u8 command)
{
	struct sim_chip_state *chip = &bus->state.chips[i];
	bool lp = command & MODE_LP;

	/* PCF8576 6.6, table 8 */
	if (lp != (bus->parts[i]->saves_power && bus->power_saving))
		sim_violation(bus, "LP bit %d, which does not suit the part and its clock", lp);
	chip->power_saving = lp && bus->parts[i]->saves_power;

	bus->state.count.blanks += chip->enable == 1 && !(command & 8);
	chip->enable = command >> 3 & 1;
	chip->half_bias = command >> 2 & 1;
	chip->backplanes = command & 3 ?: 4;
	bus->state.count.noise += sim_shows_noise(chip);
}

/*
 * Convert a command with a continuation bit to the form that follows a control byte. There,
 * bit 7 is set in every command but load-data-pointer.
 */
static u8 sim_plain_command(u8 command)
{
	return command & BIT(6) ? command | BIT(7) : command & ~BIT(7);
}

/* 6.1, table 4 */
static void sim_command(struct sim_bus *bus, int i, u8 byte)
{
	struct sim_chip_state *chip = &bus->state.chips[i];

	if (bus->parts[i]->framing == CONTINUATION_BIT)
		byte = sim_plain_command(byte);

	switch (byte) {
	case 0x00 ... 0x7f:
		chip->pointer = byte;
		if (chip->pointer >= chip->columns) {
			sim_violation(bus, "data pointer %d", chip->pointer);
			chip->pointer = SIM_UNDEFINED;
		}
		break;
	case 0xc0 ... 0xdf:
		sim_mode_set(bus, i, byte);
		break;
	case 0xe0 ... 0xe7:
		chip->counter = byte & 7;
		if (chip->counter >= bus->parts[i]->subaddresses) {
			sim_violation(bus, "device-select %d", chip->counter);
			chip->counter = SIM_UNDEFINED;
		}
		break;
	case 0xf0 ... 0xf7:
		chip->alternate = byte >> 2 & 1;
		chip->blink = byte & 3;
		break;
	case 0xf8 ... 0xfb:
		/* Table 9: "no effect" in 1:3 and 1:4 may mean that it is not even kept. */
		if (chip->backplanes != 1 && chip->backplanes != 2 && !bus->banks_in_any_mode)
			break;
		chip->input_bank = byte >> 1 & 1;
		chip->output_bank = byte & 1;
		bus->state.count.noise += sim_shows_noise(chip);
		break;
	default:
		sim_violation(bus, "command 0x%02x", byte);
	}
}

static void sim_store(struct sim_chip_state *chip, u8 cell, bool on, bool is_sure)
{
	bool changes = on != !!(chip->ram[chip->pointer] & cell);

	if (changes)
		chip->ram[chip->pointer] ^= cell;

	/*
	 * If the bit may not have arrived, it defines nothing, and a change makes the cell
	 * undefined.
	 */
	if (is_sure)
		chip->defined[chip->pointer] |= cell;
	else if (changes)
		chip->defined[chip->pointer] &= ~cell;
}

/*
 * 6.3: all chips advance their pointers, and the selected one stores. Return whether chip @i
 * ACKs.
 */
static bool sim_data(struct sim_bus *bus, int i, u8 byte)
{
	struct sim_chip_state *chip = &bus->state.chips[i];
	const struct part *part = bus->parts[i];
	bool runs_on = part->wraps_over || bus->runs_on;
	bool banked = chip->backplanes <= 2;
	bool overflowed = false, ack = false;
	int bit, row = 0;

	if (chip->backplanes < 0 || chip->pointer < 0 || chip->counter < 0 ||
	    (banked && chip->input_bank < 0)) {
		sim_violation(bus, "data with mode %d, pointer %d, counter %d, input bank %d",
			      chip->backplanes, chip->pointer, chip->counter, chip->input_bank);
		return false;
	}

	for (bit = 7; bit >= 0; bit--) {
		u8 cell = BIT(row + (banked && chip->input_bank ? 2 : 0));
		bool mine = chip->counter == chip->subaddress;
		bool is_sure = runs_on || !overflowed;

		if (mine)
			sim_store(chip, cell, byte & BIT(bit), is_sure);
		/* 6.3.4: the chip that takes the last bit acknowledges, if there is one. */
		if (bus->acks_overrun)
			ack |= mine;
		else
			ack = mine && is_sure;

		/* In 1:3 the byte ends with a row of its third column untouched. */
		if (++row < chip->backplanes && bit)
			continue;
		row = 0;
		if (++chip->pointer == chip->columns) {
			chip->pointer = 0;
			chip->counter = (chip->counter + 1) % part->subaddresses;
			overflowed = true;
		}
	}

	/* PCA85162 6.6.3: each chip must be selected, and given its pointer. */
	if (overflowed && !runs_on) {
		chip->pointer = SIM_UNDEFINED;
		chip->counter = SIM_UNDEFINED;
	}

	return ack;
}

/* Section 7: all chips at an address acknowledge commands, and one of them data. */
bool sim_byte(struct sim_bus *bus, int address, u8 byte, enum sim_role role)
{
	bool ack = false;
	int i;

	for (i = 0; i < bus->state.num_chips; i++) {
		if (!sim_hears(bus, i, address))
			continue;
		if (role == SIM_COMMAND)
			sim_command(bus, i, byte);
		ack |= role != SIM_DATA || sim_data(bus, i, byte);
	}

	return ack;
}

/* 6.3.1: after an access that ends early, the data pointer and subaddress counter are unknown. */
void sim_cut_short(struct sim_bus *bus, int address)
{
	int i;

	for (i = 0; i < bus->state.num_chips; i++) {
		if (sim_hears(bus, i, address)) {
			bus->state.chips[i].pointer = SIM_UNDEFINED;
			bus->state.chips[i].counter = SIM_UNDEFINED;
		}
	}
}

/* The board's clock decides how fast a chip runs, and its LP bit how it divides that. */
void sim_work_out_rates(struct sim_bus *bus)
{
	int i;

	for (i = 0; i < bus->state.num_chips; i++) {
		struct sim_chip_state *chip = &bus->state.chips[i];
		const struct part *part = bus->parts[i];
		int cycles = chip->power_saving ? SAVING_BLINK_CYCLES : part->blink_cycles;
		int hz = part->saves_power && bus->power_saving ? SAVING_CLOCK_HZ : part->clock_hz;

		if (bus->switched && sim_clock_hz)
			hz = sim_clock_hz;

		chip->frame_hz = DIV_ROUND_CLOSEST(hz, cycles / FRAMES_PER_BLINK);
		chip->blink_period_ms = 0;
		if (chip->blink > 0)
			chip->blink_period_ms =
				DIV_ROUND_CLOSEST(MSEC_PER_SEC * cycles << (chip->blink - 1), hz);
	}
}
