// SPDX-License-Identifier: GPL-2.0
/* All that talks to the I2C adapter, and all that depends on which one it is. */

#include <linux/device.h>
#include <linux/i2c.h>
#include <linux/minmax.h>

#include "pca85xx.h"

/* The data pointer and one data byte */
#define PCA85XX_MIN_WRITE	2
/* -EINVAL for a write this short is not about its length. */
#define PCA85XX_SHORT_WRITE	8

int pca85xx_bus_init(struct pca85xx *lcd)
{
	struct i2c_adapter *adap = lcd->ports[0].client->adapter;

	if (i2c_check_functionality(adap, I2C_FUNC_I2C))
		lcd->max_write = PCA85XX_MAX_WRITE;
	else if (i2c_check_functionality(adap, I2C_FUNC_SMBUS_WRITE_BYTE |
					       I2C_FUNC_SMBUS_WRITE_I2C_BLOCK))
		lcd->max_write = 1 + I2C_SMBUS_BLOCK_MAX;
	else
		return dev_err_probe(lcd->dev, -ENODEV,
				     "adapter has neither I2C nor SMBus byte and I2C block writes\n");

	if (adap->quirks && adap->quirks->max_write_len)
		lcd->max_write = min_t(unsigned int, lcd->max_write, adap->quirks->max_write_len);
	if (lcd->max_write < PCA85XX_MIN_WRITE)
		return dev_err_probe(lcd->dev, -ENODEV, "adapter cannot write %d bytes at once\n",
				     PCA85XX_MIN_WRITE);

	lcd->buf = devm_kmalloc(lcd->dev, lcd->max_write, GFP_KERNEL);

	return lcd->buf ? 0 : -ENOMEM;
}

/*
 * A part without a reset ignores the bus until it sees START, 0x00, STOP: an
 * empty write to address 0, which nothing needs to acknowledge. If the write
 * cannot be empty it carries 0x01, as 0x00, 0x04 and 0x06 would be general
 * calls to the other devices on the bus.
 */
void pca85xx_bus_wake(struct pca85xx *lcd)
{
	struct i2c_adapter *adap = lcd->ports[0].client->adapter;

	if (lcd->part->has_reset)
		return;

	if (!i2c_check_functionality(adap, I2C_FUNC_SMBUS_QUICK) ||
	    i2c_check_quirks(adap, I2C_AQ_NO_ZERO_LEN_WRITE) ||
	    i2c_smbus_xfer(adap, 0, 0, I2C_SMBUS_WRITE, 0, I2C_SMBUS_QUICK, NULL) == -EOPNOTSUPP)
		i2c_smbus_xfer(adap, 0, 0, I2C_SMBUS_WRITE, 0x01, I2C_SMBUS_BYTE, NULL);
}

/* Send the first @len bytes of lcd->buf, as one message in one transfer. */
int pca85xx_bus_write(struct pca85xx *lcd, const struct i2c_client *client, unsigned int len)
{
	int ret;

	if (!i2c_check_functionality(client->adapter, I2C_FUNC_I2C)) {
		if (len == 1)
			return i2c_smbus_write_byte(client, lcd->buf[0]);
		return i2c_smbus_write_i2c_block_data(client, lcd->buf[0], len - 1, lcd->buf + 1);
	}

	ret = i2c_master_send_dmasafe(client, lcd->buf, len);
	if (ret < 0)
		return ret;

	return ret == len ? 0 : -EIO;
}

/*
 * Some adapters, such as the CP2112, refuse a long write without declaring a
 * limit. Nothing was sent then. Return true if it is worth sending less.
 */
bool pca85xx_bus_shorten(struct pca85xx *lcd, int err, unsigned int len)
{
	if (err != -EINVAL || len <= PCA85XX_SHORT_WRITE)
		return false;

	lcd->max_write = len / 2;

	return true;
}

/* Adapters do not agree on how to report a missing acknowledge. */
bool pca85xx_bus_is_nack(int err)
{
	return err == -EREMOTEIO || err == -ENXIO || err == -EIO || err == -ETIMEDOUT;
}
