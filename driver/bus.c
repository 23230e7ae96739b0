// SPDX-License-Identifier: GPL-2.0
/* Talk to the I2C adapter, and handle the differences between adapters. */

#include <linux/device.h>
#include <linux/errno.h>
#include <linux/i2c.h>
#include <linux/lockdep.h>
#include <linux/minmax.h>
#include <linux/property.h>
#include <linux/units.h>

#include "pca85xx.h"

/*
 * No adapter refuses a write this short for its length. Half of any longer write
 * still has room for the data pointer and one data byte.
 */
#define PCA85XX_SHORT_WRITE	8
#define PCA85XX_SMBUS_WRITE	(1 + I2C_SMBUS_BLOCK_MAX)
#define PCA85XX_SMBUS_FUNCS	(I2C_FUNC_SMBUS_WRITE_BYTE | \
				 I2C_FUNC_SMBUS_WRITE_I2C_BLOCK)

/*
 * After address 0, a byte is a general call to every device on the bus. 0x00,
 * 0x04 and 0x06 could reset or reprogram those devices. They ignore 0x01.
 */
#define PCA85XX_HARMLESS_CALL	0x01

/* A chip may well keep up with a faster bus than it is specified for, so only warn. */
static void pca85xx_check_speed(const struct pca85xx *lcd,
				struct i2c_adapter *adap)
{
	u32 max_hz = lcd->part->max_bus_khz * HZ_PER_KHZ;
	u32 hz;

	/* Behind a mux, the clock is that of the controller. */
	while (i2c_parent_is_i2c_adapter(adap))
		adap = i2c_parent_is_i2c_adapter(adap);

	if (device_property_read_u32(&adap->dev, "clock-frequency", &hz))
		return;

	if (hz > max_hz)
		dev_warn(lcd->dev,
			 "the bus runs at %u Hz, too fast for this part; lower its clock-frequency to %u\n",
			 hz, max_hz);
}

/* Allocate room for one write and one plan now, so that a sync never allocates. */
static int pca85xx_alloc_buffers(struct pca85xx *lcd)
{
	unsigned int columns = lcd->part->segments * lcd->part->subaddresses;
	struct pca85xx_plan *plan = &lcd->plan;

	lcd->bus.buf = devm_kmalloc(lcd->dev, lcd->bus.limit, GFP_KERNEL);
	plan->transfers = devm_kcalloc(lcd->dev, pca85xx_max_transfers(columns),
				       sizeof(*plan->transfers), GFP_KERNEL);

	return lcd->bus.buf && plan->transfers ? 0 : -ENOMEM;
}

int pca85xx_bus_init(struct pca85xx *lcd)
{
	/* The data pointer and one data byte */
	unsigned int min_write = pca85xx_header_len(lcd->part->framing, 0) + 1;
	const struct i2c_client *client = lcd->groups[0].client;
	struct i2c_adapter *adap = client->adapter;
	struct pca85xx_bus *bus = &lcd->bus;

	if (i2c_check_functionality(adap, I2C_FUNC_I2C))
		bus->limit = PCA85XX_MAX_WRITE;
	else if (i2c_check_functionality(adap, PCA85XX_SMBUS_FUNCS))
		bus->limit = PCA85XX_SMBUS_WRITE;
	else
		return dev_err_probe(lcd->dev, -ENODEV,
				     "adapter has neither I2C nor SMBus byte and I2C block writes\n");

	if (adap->quirks && adap->quirks->max_write_len)
		bus->limit = min_t(u32, bus->limit,
				   adap->quirks->max_write_len);
	if (bus->limit < min_write)
		return dev_err_probe(lcd->dev, -ENODEV,
				     "adapter cannot write %u bytes at once, as a %s needs\n",
				     min_write, client->name);

	bus->max_write = bus->limit;
	pca85xx_check_speed(lcd, adap);

	return pca85xx_alloc_buffers(lcd);
}

/* The MCP2221 sends the command byte even in a Quick write, so it must be harmless. */
static int pca85xx_write_address_0(struct i2c_adapter *adap, int protocol)
{
	return i2c_smbus_xfer(adap, 0, 0, I2C_SMBUS_WRITE,
			      PCA85XX_HARMLESS_CALL, protocol, NULL);
}

/*
 * A part without a reset ignores the bus until it sees START, 0x00, STOP. That
 * is an empty write to address 0, which nothing needs to acknowledge. Where a
 * write cannot be empty, it carries one harmless byte.
 */
void pca85xx_bus_wake(struct pca85xx *lcd)
{
	struct i2c_adapter *adap = lcd->groups[0].client->adapter;
	int ret = -EOPNOTSUPP;

	lockdep_assert_held(&lcd->lock);

	if (lcd->part->has_reset)
		return;

	if (i2c_check_functionality(adap, I2C_FUNC_SMBUS_QUICK) &&
	    !i2c_check_quirks(adap, I2C_AQ_NO_ZERO_LEN_WRITE))
		ret = pca85xx_write_address_0(adap, I2C_SMBUS_QUICK);
	if (ret == -EOPNOTSUPP)
		ret = pca85xx_write_address_0(adap, I2C_SMBUS_BYTE);

	dev_dbg(lcd->dev, "0x00: wake-up, which needs no acknowledge: %d\n", ret);
}

/* Send one message per transfer, as several adapters support no more. */
static int pca85xx_transfer(const struct i2c_client *client, u8 *buf,
			    unsigned int len, u16 flags)
{
	int ret;

	if (!i2c_check_functionality(client->adapter, I2C_FUNC_I2C)) {
		if (len == 1)
			return i2c_smbus_write_byte(client, buf[0]);

		return i2c_smbus_write_i2c_block_data(client, buf[0], len - 1,
						      buf + 1);
	}

	ret = i2c_transfer_buffer_flags(client, buf, len,
					flags | I2C_M_DMA_SAFE);
	if (ret < 0)
		return ret;

	return ret == len ? 0 : -EIO;
}

/* Send the first @len bytes of the buffer. */
int pca85xx_bus_write(struct pca85xx_bus *bus, const struct i2c_client *client,
		      unsigned int len)
{
	int ret = pca85xx_transfer(client, bus->buf, len, 0);

	if (ret)
		return ret;

	bus->longest_done = max(bus->longest_done, len);
	bus->failed_once = false;

	return 0;
}

/* Adapters do not agree on how to report a missing acknowledge. */
bool pca85xx_is_nack(int err)
{
	switch (err) {
	case -ECONNREFUSED:
	case -EIO:
	case -ENXIO:
	case -EPROTO:
	case -EREMOTEIO:
	case -ETIMEDOUT:
		return true;
	default:
		return false;
	}
}

/*
 * Like pca85xx_bus_write(), for a write whose last byte may not be acknowledged.
 * @acked is set only if it is certain that a chip acknowledged that byte.
 */
int pca85xx_bus_write_unacked(struct pca85xx_bus *bus,
			      const struct i2c_client *client, unsigned int len,
			      bool *acked)
{
	u16 flags = 0;
	int ret;

	/* i2c-gpio logs every NACK of data, unless told to ignore it. */
	if (i2c_check_functionality(client->adapter,
				    I2C_FUNC_PROTOCOL_MANGLING))
		flags = I2C_M_IGNORE_NAK;

	ret = pca85xx_transfer(client, bus->buf, len, flags);
	*acked = !ret && !flags;

	return ret;
}

/*
 * Some adapters fail a long write without having declared a limit. After @err
 * from a write of @len bytes, return whether to try again with bus->max_write.
 */
bool pca85xx_bus_try_again(struct pca85xx_bus *bus, int err, unsigned int len)
{
	unsigned int shorter = max(len / 2, bus->longest_done);

	/* The CP2112 returns -EINVAL for a write that is too long. */
	if (err == -EINVAL && len > PCA85XX_SHORT_WRITE) {
		bus->limit = len / 2;
		bus->max_write = bus->limit;
		return true;
	}

	/*
	 * The MCP2221 and the FT260 return -EIO, which can also mean a glitch or
	 * a dead bus. So shorten only if this length has never worked, and fails twice.
	 */
	if (err == -EIO && len > bus->longest_done &&
	    len > PCA85XX_SMBUS_WRITE) {
		if (bus->failed_once)
			bus->max_write = shorter;
		bus->failed_once = !bus->failed_once;
		return true;
	}

	/* The length was not the cause, so undo any shortening. */
	bus->max_write = bus->limit;
	bus->failed_once = false;

	return false;
}
