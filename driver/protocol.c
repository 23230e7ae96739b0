// SPDX-License-Identifier: GPL-2.0
/*
 * The chips, and the bytes that they understand.
 *
 * A segment LCD panel has no electronics of its own. Each shape that it can show,
 * called an element, lies where one of up to four backplanes (BP0 to BP3)
 * crosses one of many segment lines. The chip drives those wires with AC, from
 * a RAM that has a row for each backplane and a column for each segment line.
 * The drive mode says how many backplanes the panel has: static means one, and
 * 1:2 to 1:4 two to four. Static and 1:2 leave rows 2 and 3 spare, and those
 * then form a second "bank" that can be shown in place of the first.
 *
 * The chip can only be written. A write is one or more commands, then data:
 *
 *	mode-set		display on or off, the bias and the drive mode
 *	blink-select		blink everything, or swap the banks, and how fast
 *	bank-select		the bank to write, and the bank to show
 *	device-select		the chip that is to take data
 *	load-data-pointer	the column that data starts at
 *
 * Parts differ in how commands and data are told apart; see framing.h.
 *
 * A data byte fills the rows of one column after another, top bit first. So it
 * covers 8 columns in static, 4 in 1:2 and 2 in 1:4. In 1:3 it ends one bit
 * short of its third column; triplex.c and plan.c deal with that.
 *
 * Up to eight chips, a "group", can share an I2C address. Pins give each its
 * subaddress. All of them obey and acknowledge commands, but only the selected
 * one takes data. After its last column the selection moves to the next
 * subaddress, and on some parts data can "run on" into that chip.
 *
 * RAM holds noise at power-on. Some parts have no reset either, and ignore the
 * bus until they are woken; see bus.c.
 *
 * The facts are from these data sheets:
 *
 *	NXP PCA85162, "32 x 4 automotive LCD driver for low multiplex rates",
 *		Rev. 4.1, 16 September 2021
 *	NXP PCA85176, "40 x 4 automotive LCD driver for low multiplex rates",
 *		Rev. 6, 7 April 2015
 *	NXP PCA85262, "Automotive 32 x 4 LCD driver for low multiplex rates"
 *	NXP PCA85276, Rev. 4, 29 September 2021
 *	NXP PCF85162, "32 x 4 universal LCD driver for low multiplex rates",
 *		Rev. 5, 17 December 2014
 *	NXP PCF8576D, "40 x 4 universal LCD driver for low multiplex rates",
 *		Rev. 15.1, 1 September 2021
 *	Philips PCF8576, "Universal LCD driver for low multiplex rates",
 *		2 October 2001
 *
 * The manual's page on hardware has the evidence for the other parts.
 */

#include <linux/bitfield.h>
#include <linux/bits.h>
#include <linux/lockdep.h>
#include <linux/minmax.h>
#include <linux/string.h>
#include <linux/types.h>

#include "commands.h"
#include "pca85xx.h"

/* Means "not known" in struct pca85xx_registers. No command has this value. */
#define PCA85XX_UNKNOWN			0

/* Settings for filling the RAM unseen: off, and in 1:4, which reaches all four rows. */
struct pca85xx_settings pca85xx_hidden_settings(const struct pca85xx *lcd)
{
	lockdep_assert_held(&lcd->lock);

	return (struct pca85xx_settings) {
		.backplanes = PCA85XX_ROWS,
		.half_bias = lcd->want.half_bias,
	};
}

/* The wanted settings or, while the display is borrowed, those that show the pattern. */
struct pca85xx_settings pca85xx_active_settings(const struct pca85xx *lcd)
{
	lockdep_assert_held(&lcd->lock);

	if (!lcd->borrower)
		return lcd->want;

	return (struct pca85xx_settings) {
		.backplanes = lcd->want.backplanes,
		.half_bias = lcd->want.half_bias,
		.enable = true,
	};
}

/* The subaddress that would take data now. */
int pca85xx_selected_chip(const struct pca85xx_group *group)
{
	if (group->sent.select == PCA85XX_UNKNOWN)
		return PCA85XX_NO_CHIP;

	return FIELD_GET(PCA85XX_SELECT_SUBADDRESS, group->sent.select);
}

static bool pca85xx_mode_has_banks(u8 mode)
{
	unsigned int backplanes = FIELD_GET(PCA85XX_MODE_BACKPLANES, mode);

	return backplanes == 1 || backplanes == 2;
}

/*
 * Add @command, unless it is what was @sent last. It counts as sent at once:
 * after a failure, pca85xx_distrust() forgets every command anyway.
 */
static void pca85xx_add_command(struct pca85xx_write *write, u8 *sent,
				u8 command)
{
	if (*sent == command)
		return;

	*sent = command;
	write->commands[write->num_commands++] = command;
}

/*
 * List the commands that take the chips to the settings @set.
 *
 * The data sheets say that bank-select "has no effect" in 1:3 and 1:4. The chip
 * may ignore it there, so a bank counts only if it was sent in static or 1:2.
 */
static void pca85xx_add_settings(const struct pca85xx *lcd,
				 struct pca85xx_write *write,
				 struct pca85xx_registers *sent,
				 const struct pca85xx_settings *set)
{
	unsigned int backplanes = set->backplanes == 4 ? 0 : set->backplanes;
	u8 mode = PCA85XX_CMD_MODE |
		  FIELD_PREP(PCA85XX_MODE_POWER_SAVING, lcd->power_saving) |
		  FIELD_PREP(PCA85XX_MODE_ENABLE, set->enable) |
		  FIELD_PREP(PCA85XX_MODE_HALF_BIAS, set->half_bias) |
		  FIELD_PREP(PCA85XX_MODE_BACKPLANES, backplanes);
	u8 blink = PCA85XX_CMD_BLINK |
		   FIELD_PREP(PCA85XX_BLINK_ALTERNATE, set->alternate) |
		   FIELD_PREP(PCA85XX_BLINK_RATE, set->blink);
	u8 bank = PCA85XX_CMD_BANK |
		  FIELD_PREP(PCA85XX_BANK_INPUT, set->input_bank) |
		  FIELD_PREP(PCA85XX_BANK_OUTPUT, set->output_bank);

	/* If nothing is known, send every setting. Do not blank: this may be a refresh. */
	if (sent->mode == PCA85XX_UNKNOWN) {
		pca85xx_add_command(write, &sent->mode, mode);
		pca85xx_add_command(write, &sent->blink, blink);
		pca85xx_add_command(write, &sent->bank, bank);
		if (!pca85xx_mode_has_banks(mode))
			sent->bank = PCA85XX_UNKNOWN;
		return;
	}

	/* If the wrong bank could show, enter a mode with banks with the display off. */
	if (pca85xx_mode_has_banks(mode) && sent->bank != bank &&
	    !pca85xx_mode_has_banks(sent->mode))
		pca85xx_add_command(write, &sent->mode,
				    mode & ~PCA85XX_MODE_ENABLE);

	if (pca85xx_mode_has_banks(sent->mode))
		pca85xx_add_command(write, &sent->bank, bank);
	pca85xx_add_command(write, &sent->mode, mode);
	pca85xx_add_command(write, &sent->blink, blink);
}

/* Send commands with no data after them, in as many writes as it takes. */
static int pca85xx_send_commands(struct pca85xx *lcd,
				 const struct pca85xx_group *group,
				 const struct pca85xx_write *all)
{
	enum pca85xx_framing framing = lcd->part->framing;
	struct pca85xx_bus *bus = &lcd->bus;
	struct pca85xx_write write = {};
	unsigned int done, len;
	int ret;

	for (done = 0; done < all->num_commands; done += write.num_commands) {
		write.num_commands = min(all->num_commands - done,
					 pca85xx_commands_in(framing, bus->max_write));
		memcpy(write.commands, all->commands + done, write.num_commands);
		len = pca85xx_frame_commands(framing, bus->buf, write.commands,
					     write.num_commands);

		ret = pca85xx_bus_write(bus, group->client, len);
		pca85xx_log_write(lcd, group, &write, ret);
		if (ret)
			return ret;
	}

	return 0;
}

int pca85xx_send_settings(struct pca85xx *lcd, struct pca85xx_group *group,
			  const struct pca85xx_settings *set)
{
	struct pca85xx_write write = {};

	lockdep_assert_held(&lcd->lock);

	pca85xx_add_settings(lcd, &write, &group->sent, set);

	return pca85xx_send_commands(lcd, group, &write);
}

/*
 * Begin @write in the bus's buffer: the commands that the chips
 * still need, and the data pointer for @col. Return the length so far, or an error.
 */
static int pca85xx_begin_data(struct pca85xx *lcd, struct pca85xx_group *group,
			      const struct pca85xx_settings *set,
			      unsigned int col, struct pca85xx_write *write)
{
	const struct pca85xx_part *part = lcd->part;
	unsigned int chip = col / part->segments;
	int ret;

	pca85xx_add_settings(lcd, write, &group->sent, set);
	pca85xx_add_command(write, &group->sent.select,
			    PCA85XX_CMD_SELECT | chip);

	/* If the commands leave no room for a data byte, send them first. */
	if (pca85xx_header_len(part->framing, write->num_commands) >=
	    lcd->bus.max_write) {
		ret = pca85xx_send_commands(lcd, group, write);
		if (ret)
			return ret;
		write->num_commands = 0;
	}
	write->column = col % part->segments;

	return pca85xx_frame_header(part->framing, lcd->bus.buf, write->commands,
				    write->num_commands, write->column);
}

/* Take the data byte that starts at column @start out of the shadow RAM. */
static u8 pca85xx_pack(const struct pca85xx *lcd, struct pca85xx_group *group,
		       const struct pca85xx_settings *set, unsigned int start)
{
	const struct pca85xx_part *part = lcd->part;
	unsigned int first_row = pca85xx_first_row(set, set->input_bank);
	unsigned int columns = part->segments * part->subaddresses;
	unsigned int chip_end = roundup(start + 1, part->segments);
	/* Bits that land from this column on cannot be relied on to arrive. */
	unsigned int sure_end = part->runs_on ? columns : chip_end;
	unsigned int i;
	u8 byte = 0;

	for (i = 0; i < BITS_PER_BYTE; i++) {
		unsigned int row = first_row + i % set->backplanes;
		unsigned int col = start + i / set->backplanes;

		/* After the last subaddress comes the first again. */
		if (group->columns[col % columns].shadow & BIT(row))
			byte |= BIT(7 - i);
		if (col < sure_end)
			group->dirty[col] &= ~BIT(row);
	}

	return byte;
}

/* Follow the chips' selection, after data from column @col up to @end. */
static void pca85xx_track_selection(const struct pca85xx *lcd,
				    struct pca85xx_group *group,
				    unsigned int col, unsigned int end)
{
	unsigned int chip = end / lcd->part->segments;

	if (chip == col / lcd->part->segments)
		return;

	if (lcd->part->runs_on && (group->mask & BIT(chip)))
		group->sent.select = PCA85XX_CMD_SELECT | chip;
	else
		group->sent.select = PCA85XX_UNKNOWN;
}

/* Send one planned transfer, in as many writes as the adapter needs. */
int pca85xx_send_data(struct pca85xx *lcd, struct pca85xx_group *group,
		      const struct pca85xx_settings *set,
		      struct pca85xx_transfer transfer)
{
	unsigned int width = pca85xx_byte_columns(set->backplanes);
	unsigned int end = transfer.column + transfer.bytes * width;
	struct pca85xx_bus *bus = &lcd->bus;
	unsigned int start = transfer.column;

	lockdep_assert_held(&lcd->lock);

	while (start < end) {
		struct pca85xx_registers before = group->sent;
		struct pca85xx_write write = {};
		unsigned int col;
		int len, ret;

		len = pca85xx_begin_data(lcd, group, set, start, &write);
		if (len < 0)
			return len;

		for (col = start; col < end && len < bus->max_write;
		     col += width) {
			bus->buf[len++] = pca85xx_pack(lcd, group, set, col);
			write.data_bytes++;
		}

		ret = pca85xx_bus_write(bus, group->client, len);
		pca85xx_log_write(lcd, group, &write, ret);
		if (!ret) {
			pca85xx_track_selection(lcd, group, start, col);
			start = col;
		} else if (pca85xx_bus_try_again(bus, ret, len)) {
			group->sent = before;
			group->sent.select = PCA85XX_UNKNOWN;
		} else {
			return ret;
		}
	}

	return 0;
}

/*
 * Send the one data byte from column @col, which runs off the end of its chip.
 * It is no error if nothing acknowledges it; @acked tells whether something did.
 */
int pca85xx_send_overrun(struct pca85xx *lcd, struct pca85xx_group *group,
			 unsigned int col, bool *acked)
{
	const struct pca85xx_settings set = pca85xx_active_settings(lcd);
	struct pca85xx_write write = { .data_bytes = 1 };
	int len, ret;

	lockdep_assert_held(&lcd->lock);

	/* Send the settings separately, as a failure of the data write goes unnoticed. */
	ret = pca85xx_send_settings(lcd, group, &set);
	if (ret)
		return ret;

	len = pca85xx_begin_data(lcd, group, &set, col, &write);
	if (len < 0)
		return len;

	lcd->bus.buf[len++] = pca85xx_pack(lcd, group, &set, col);
	group->sent.select = PCA85XX_UNKNOWN;

	ret = pca85xx_bus_write_unacked(&lcd->bus, group->client, len, acked);
	pca85xx_log_write(lcd, group, &write, ret);

	return pca85xx_is_nack(ret) ? 0 : ret;
}
