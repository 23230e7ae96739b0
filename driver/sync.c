// SPDX-License-Identifier: GPL-2.0
/* The chips' protocol: send the commands and the data that they lack. */

#include <linux/bitfield.h>
#include <linux/bitops.h>
#include <linux/minmax.h>

#include "pca85xx.h"

#define CMD_CONTINUE		BIT(7)
#define CMD_MODE		0x40
#define  MODE_ENABLE		BIT(3)
#define  MODE_HALF_BIAS		BIT(2)
#define  MODE_BACKPLANES	GENMASK(1, 0)	/* 0 for four */
#define CMD_SELECT		0x60
#define  SELECT_SUBADDRESS	GENMASK(2, 0)
#define CMD_BLINK		0x70
#define  BLINK_ALTERNATE	BIT(2)
#define  BLINK_RATE		GENMASK(1, 0)
#define CMD_BANK		0x78
#define  BANK_INPUT		BIT(1)
#define  BANK_OUTPUT		BIT(0)

#define NO_CHIP			-1

/* The commands that put the chips in @set, with subaddress @chip selected. */
static void pca85xx_encode(const struct pca85xx_settings *set, int chip, u8 *regs)
{
	regs[PCA85XX_MODE] = CMD_MODE | FIELD_PREP(MODE_ENABLE, set->enable) |
			     FIELD_PREP(MODE_HALF_BIAS, set->half_bias) |
			     FIELD_PREP(MODE_BACKPLANES, set->backplanes % 4);
	regs[PCA85XX_BLINK] = CMD_BLINK | FIELD_PREP(BLINK_ALTERNATE, set->alternate) |
			      FIELD_PREP(BLINK_RATE, set->blink);
	regs[PCA85XX_BANK] = CMD_BANK | FIELD_PREP(BANK_INPUT, set->input_bank) |
			     FIELD_PREP(BANK_OUTPUT, set->output_bank);
	regs[PCA85XX_SELECT] = chip == NO_CHIP ? 0 : CMD_SELECT | chip;
}

/*
 * Start a write with those commands that the chips do not hold yet. They are
 * sent now unless they leave @room bytes for what is to follow. Return how many
 * wait in lcd->buf.
 */
static int pca85xx_commands(struct pca85xx *lcd, struct pca85xx_port *port,
			    const struct pca85xx_settings *set, int chip, unsigned int room)
{
	u8 regs[PCA85XX_REGS];
	unsigned int i, len = 0;
	int ret;

	pca85xx_encode(set, chip, regs);

	for (i = 0; i < PCA85XX_REGS; i++) {
		if (regs[i] && regs[i] != port->held[i]) {
			lcd->buf[len++] = regs[i] | CMD_CONTINUE;
			port->held[i] = regs[i];
		}

		if (len == lcd->max_write ||
		    (len && i == PCA85XX_REGS - 1 && len + room > lcd->max_write)) {
			lcd->buf[len - 1] &= ~CMD_CONTINUE;
			ret = pca85xx_bus_write(lcd, port->client, len);
			if (ret)
				return ret;
			len = 0;
		}
	}

	return len;
}

static int pca85xx_send_settings(struct pca85xx *lcd, struct pca85xx_port *port,
				 const struct pca85xx_settings *set)
{
	return pca85xx_commands(lcd, port, set, NO_CHIP, lcd->max_write);
}

/*
 * Take the data byte for column @col out of the shadow. Bits past the last
 * subaddress land in the first, as the subaddress counter wraps.
 */
static u8 pca85xx_pack(const struct pca85xx *lcd, struct pca85xx_port *port,
		       const struct pca85xx_settings *set, unsigned int col)
{
	unsigned int columns = lcd->part->segments * lcd->part->subaddresses;
	unsigned int i;
	u8 byte = 0;

	for (i = 0; i < BITS_PER_BYTE; i++) {
		unsigned int row = pca85xx_first_row(set, set->input_bank) + i % set->backplanes;
		unsigned int c = col + i / set->backplanes;

		if (port->ram[c % columns] & BIT(row))
			byte |= 0x80 >> i;
		/* Whether bits that run off a chip arrive is not to be relied on. */
		if (c / lcd->part->segments == col / lcd->part->segments ||
		    (lcd->part->runs_on && c < columns))
			port->dirty[c] &= ~BIT(row);
	}

	return byte;
}

/*
 * Write @count data bytes from column @col on. What is sent counts as held at
 * once, for a failure makes the caller forget all that the chips held.
 */
static int pca85xx_send_data(struct pca85xx *lcd, struct pca85xx_port *port,
			     const struct pca85xx_settings *set, unsigned int col,
			     unsigned int count)
{
	unsigned int width = pca85xx_byte_columns(set->backplanes);
	unsigned int segments = lcd->part->segments;

	while (count) {
		unsigned int i, n, len, next;
		int ret;

		ret = pca85xx_commands(lcd, port, set, col / segments, 2);
		if (ret < 0)
			return ret;
		len = ret;

		lcd->buf[len++] = col % segments;
		n = min(count, lcd->max_write - len);
		for (i = 0; i < n; i++)
			lcd->buf[len++] = pca85xx_pack(lcd, port, set, col + i * width);

		ret = pca85xx_bus_write(lcd, port->client, len);
		if (pca85xx_bus_shorten(lcd, ret, len)) {
			memset(port->held, 0, sizeof(port->held));
			continue;
		}
		if (ret)
			return ret;

		/* Passing the last column moves the subaddress counter on. */
		next = (col + n * width) / segments;
		if (lcd->part->runs_on && port->mask & BIT(next))
			port->held[PCA85XX_SELECT] = CMD_SELECT | next;
		else if (next != col / segments)
			port->held[PCA85XX_SELECT] = 0;

		col += n * width;
		count -= n;
	}

	return 0;
}

static bool pca85xx_is_dirty(const u8 *dirty, unsigned int columns, u8 rows)
{
	while (columns--)
		if (dirty[columns] & rows)
			return true;

	return false;
}

/*
 * In 1:3, only a byte that runs off the end of a chip reaches BP2 of its last
 * column. The chip stores that byte, but need not acknowledge it.
 */
static int pca85xx_send_last(struct pca85xx *lcd, struct pca85xx_port *port, unsigned int chip)
{
	unsigned int last = (chip + 1) * lcd->part->segments - 1;
	int ret = pca85xx_send_data(lcd, port, &lcd->want, last - 1, 1);

	port->held[PCA85XX_SELECT] = 0;
	port->dirty[last] &= ~BIT(2);

	return ret;
}

static int pca85xx_sync_last_columns(struct pca85xx *lcd, struct pca85xx_port *port)
{
	unsigned int chip, segments = lcd->part->segments;
	int ret;

	for_each_set_bit(chip, &port->mask, lcd->part->subaddresses) {
		u8 *dirty = port->dirty + chip * segments;

		if (!(dirty[segments - 1] & BIT(2)) ||
		    (lcd->part->runs_on && port->mask & BIT(chip + 1)))
			continue;

		/* No setting may travel in a transfer whose failure is tolerated. */
		ret = pca85xx_send_settings(lcd, port, &lcd->want);
		if (ret)
			return ret;

		ret = pca85xx_send_last(lcd, port, chip);
		if (!ret)
			continue;
		if (!pca85xx_bus_is_nack(ret))
			return ret;

		/*
		 * That NACK looks just like a dead chip or a glitch. For the one,
		 * have the plan include a byte that this chip must acknowledge.
		 * For the other, send the byte again later.
		 */
		if (!pca85xx_is_dirty(dirty, segments, GENMASK(2, 0)))
			dirty[0] |= BIT(0);
		__set_bit(chip, &port->doubtful);
	}

	return 0;
}

/* Write what is dirty in the input bank of @set. */
static int pca85xx_sync_bank(struct pca85xx *lcd, struct pca85xx_port *port,
			     const struct pca85xx_settings *set)
{
	u8 select = port->held[PCA85XX_SELECT];
	const struct pca85xx_request job = {
		.dirty = port->dirty,
		.end = PCA85XX_MAX_COLUMNS,
		.rows = (BIT(set->backplanes) - 1) << pca85xx_first_row(set, set->input_bank),
		.backplanes = set->backplanes,
		.segments = lcd->part->segments,
		.mask = port->mask,
		.runs_on = lcd->part->runs_on,
		.selected = select ? FIELD_GET(SELECT_SUBADDRESS, select) : NO_CHIP,
	};
	struct pca85xx_plan *plan = &lcd->plan;
	unsigned int i;
	int ret;

	pca85xx_plan(&job, plan);
	for (i = plan->first; i < plan->first + plan->count; i++) {
		struct pca85xx_transfer next = plan->transfers[i % plan->count];

		ret = pca85xx_send_data(lcd, port, set, next.column, next.bytes);
		if (ret)
			return ret;
	}

	return 0;
}

static int pca85xx_sync_port(struct pca85xx *lcd, struct pca85xx_port *port)
{
	struct pca85xx_settings other = lcd->want;
	int ret = 0;

	/* The other bank first, so that the chips are left with the wanted one. */
	other.input_bank = !other.input_bank;
	if (pca85xx_has_banks(&other))
		ret = pca85xx_sync_bank(lcd, port, &other);
	else if (other.backplanes == 3)
		ret = pca85xx_sync_last_columns(lcd, port);
	if (ret)
		return ret;

	ret = pca85xx_sync_bank(lcd, port, &lcd->want);
	if (ret)
		return ret;

	return pca85xx_send_settings(lcd, port, &lcd->want);
}

/* The display off, in 1:4: the one mode that reaches all four rows. */
static struct pca85xx_settings pca85xx_hidden(const struct pca85xx *lcd)
{
	return (struct pca85xx_settings) {
		.backplanes = PCA85XX_ROWS,
		.half_bias = lcd->want.half_bias,
	};
}

/* A new mode shows other rows. Hide any that may be wrong, and write them first. */
static int pca85xx_prepare_mode(struct pca85xx *lcd, struct pca85xx_port *port)
{
	const struct pca85xx_settings hidden = pca85xx_hidden(lcd);
	unsigned int chip;

	for_each_set_bit(chip, &port->doubtful, lcd->part->subaddresses) {
		port->dirty[(chip + 1) * lcd->part->segments - 2] |= BIT(2);
		port->dirty[(chip + 1) * lcd->part->segments - 1] |= BIT(2);
	}
	port->doubtful = 0;

	return pca85xx_sync_bank(lcd, port, &hidden);
}

/* Make the chips hold the wanted state. After an error, nothing about them is known. */
int pca85xx_sync(struct pca85xx *lcd)
{
	unsigned int i;
	int ret;

	lockdep_assert_held(&lcd->lock);

	if (!lcd->ports[0].held[PCA85XX_MODE])
		pca85xx_bus_wake(lcd);

	for (i = 0; i < lcd->num_ports && lcd->driven != lcd->want.backplanes; i++) {
		ret = pca85xx_prepare_mode(lcd, &lcd->ports[i]);
		if (ret)
			return ret;
	}
	lcd->driven = lcd->want.backplanes;

	for (i = 0; i < lcd->num_ports; i++) {
		ret = pca85xx_sync_port(lcd, &lcd->ports[i]);
		if (ret)
			return ret;
	}

	return 0;
}

int pca85xx_resend_doubtful(struct pca85xx *lcd)
{
	unsigned int i, chip;
	int ret;

	for (i = 0; i < lcd->num_ports; i++) {
		struct pca85xx_port *port = &lcd->ports[i];

		for_each_set_bit(chip, &port->doubtful, lcd->part->subaddresses) {
			ret = pca85xx_send_last(lcd, port, chip);
			if (ret && !pca85xx_bus_is_nack(ret))
				return ret;
		}
		port->doubtful = 0;
	}

	return 0;
}

/* Turn the display off at every address that answers, whatever state it is in. */
int pca85xx_blank(struct pca85xx *lcd)
{
	struct pca85xx_settings off = lcd->want;
	unsigned int i;
	int ret = 0;

	off.enable = false;
	pca85xx_assume_power_loss(lcd);
	pca85xx_bus_wake(lcd);
	for (i = 0; i < lcd->num_ports; i++)
		ret = pca85xx_send_settings(lcd, &lcd->ports[i], &off) ?: ret;
	pca85xx_assume_power_loss(lcd);

	return ret;
}

/* Find the subaddresses that hold chips: only the selected one acknowledges data. */
unsigned long pca85xx_scan(struct pca85xx *lcd, struct pca85xx_port *port)
{
	const struct pca85xx_settings hidden = pca85xx_hidden(lcd);
	unsigned long found = 0;
	unsigned int chip;

	pca85xx_bus_wake(lcd);
	for (chip = 0; chip < lcd->part->subaddresses; chip++) {
		if (!pca85xx_send_data(lcd, port, &hidden, chip * lcd->part->segments, 1))
			found |= BIT(chip);
		pca85xx_assume_power_loss(lcd);
	}

	return found;
}
