// SPDX-License-Identifier: GPL-2.0
/*
 * Driver for NXP's segment LCD controllers: the PCA85176 and its family
 *
 * Start with protocol.c, which explains the chips. Data flows one way:
 *
 *	bitmap.c, sysfs.c, text.c, icons.c	change the wanted state
 *	shadow.c				keeps it, and marks what is unsent
 *	state.c					decides when to send
 *	sync.c, plan.c, triplex.c		decide what to send
 *	protocol.c, bus.c			send it
 */

#include <linux/device.h>
#include <linux/errno.h>
#include <linux/i2c.h>
#include <linux/module.h>
#include <linux/pm.h>
#include <linux/sysfs.h>

#include "pca85xx.h"
#include "text.h"

/* Read the device tree: first the chips, and then the panel's digits and icons. */
static int pca85xx_describe(struct pca85xx *lcd)
{
	int ret;

	ret = pca85xx_read_chips(lcd);
	if (ret)
		return ret;

	ret = pca85xx_read_digits(lcd);
	if (ret)
		return ret;

	ret = pca85xx_icons_init(lcd);
	if (ret)
		return ret;

	return pca85xx_text_init(lcd);
}

static int pca85xx_probe(struct i2c_client *client)
{
	const struct pca85xx_part *part = i2c_get_match_data(client);
	struct pca85xx *lcd;
	int ret;

	/* The I2C core also matches "nxp,pca85176" written to new_device. */
	if (!part)
		return dev_err_probe(&client->dev, -ENODEV,
				     "%s: name the part without \"nxp,\"\n",
				     client->name);

	lcd = devm_pca85xx_alloc(&client->dev);
	if (!lcd)
		return -ENOMEM;

	lcd->part = part;
	i2c_set_clientdata(client, lcd);

	ret = pca85xx_describe(lcd);
	if (ret)
		return ret;

	ret = pca85xx_bus_init(lcd);
	if (ret)
		return ret;

	ret = pca85xx_state_init(lcd);
	if (ret)
		return ret;

	ret = pca85xx_refresh_init(lcd);
	if (ret)
		return ret;

	/* On unbind, this step stops all bus traffic before the work is cancelled. */
	ret = pca85xx_power_init(lcd);
	if (ret)
		return ret;

	pca85xx_text_write_boot_message(lcd);

	ret = pca85xx_start(lcd);
	if (ret)
		return ret;

	ret = pca85xx_icons_register(lcd);
	if (ret)
		return ret;

	return pca85xx_bitmap_register(lcd);
}

PCA85XX_DEFINE_PROBE(pca85xx_probe)

static const struct attribute_group *pca85xx_attr_groups[] = {
	&pca85xx_attr_group,
	&pca85xx_text_attr_group,
	NULL
};

static struct i2c_driver pca85xx_driver = {
	.driver = {
		.name = "pca85xx",
		.of_match_table = pca85xx_of_match,
		.dev_groups = pca85xx_attr_groups,
		.pm = pm_sleep_ptr(&pca85xx_pm_ops),
	},
	.probe = PCA85XX_PROBE(pca85xx_probe),
	.shutdown = pca85xx_shutdown,
	.id_table = pca85xx_ids,
};
module_i2c_driver(pca85xx_driver);

MODULE_DESCRIPTION("NXP PCA85162 and PCA85176 family segment LCD controllers");
MODULE_LICENSE("GPL");
