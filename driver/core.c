// SPDX-License-Identifier: GPL-2.0
/*
 * Driver for NXP's PCA85162 and PCA85176 families of segment LCD controllers
 *
 * The bitmap device, the attributes, text and icons change the wanted state.
 * sync.c compares it with what the chips hold, plan.c chooses the transfers
 * and bus.c hands them to the adapter.
 */

#include <linux/device.h>
#include <linux/i2c.h>
#include <linux/module.h>
#include <linux/pm.h>
#include <linux/slab.h>

#include "pca85xx.h"

static const struct pca85xx_part pcf85162 = {
	.segments = 32, .subaddresses = 8, .has_reset = true,
	.typical_hz = 1850, .max_hz = 2640,
};

static const struct pca85xx_part pca85162 = {
	.segments = 32, .subaddresses = 8, .has_reset = true,
	.typical_hz = 2640, .max_hz = 4800,
};

static const struct pca85xx_part pca85262 = {
	.segments = 32, .subaddresses = 4,
	.typical_hz = 4800, .max_hz = 6720,
};

static const struct pca85xx_part pca85276 = {
	.segments = 40, .subaddresses = 4, .runs_on = true,
	.typical_hz = 4800, .max_hz = 6720,
};

/* For these two, max_hz is assumed. */
static const struct pca85xx_part pca85176 = {
	.segments = 40, .subaddresses = 8, .has_reset = true, .runs_on = true,
	.typical_hz = 2640, .max_hz = 4800,
};

static const struct pca85xx_part pcf85176 = {
	.segments = 40, .subaddresses = 8, .has_reset = true, .runs_on = true,
	.typical_hz = 1850, .max_hz = 4800,
};

static void pca85xx_free(struct kref *ref)
{
	struct pca85xx *lcd = container_of(ref, struct pca85xx, ref);

	mutex_destroy(&lcd->lock);
	kfree(lcd);
}

void pca85xx_put(void *data)
{
	struct pca85xx *lcd = data;

	kref_put(&lcd->ref, pca85xx_free);
}

static int pca85xx_probe(struct i2c_client *client)
{
	const struct pca85xx_part *part = i2c_get_match_data(client);
	struct pca85xx_claims claims = {};
	struct pca85xx *lcd;
	int ret;

	/* The I2C core also matches "nxp,pca85176" written to new_device. */
	if (!part)
		return dev_err_probe(&client->dev, -ENODEV, "%s: name the part without \"nxp,\"\n",
				     client->name);

	/* Not devm: an open file outlives the unbind. */
	lcd = kzalloc(sizeof(*lcd), GFP_KERNEL);
	if (!lcd)
		return -ENOMEM;

	kref_init(&lcd->ref);
	mutex_init(&lcd->lock);
	lcd->dev = &client->dev;
	lcd->part = part;
	i2c_set_clientdata(client, lcd);

	ret = devm_add_action_or_reset(lcd->dev, pca85xx_put, lcd);
	if (ret)
		return ret;

	ret = pca85xx_read_chips(lcd);
	if (ret)
		return ret;

	ret = pca85xx_text_init(lcd, &claims);
	if (ret)
		return ret;

	ret = pca85xx_bus_init(lcd);
	if (ret)
		return ret;

	ret = pca85xx_recover_init(lcd);
	if (ret)
		return ret;

	/* Its undo takes the display off the bus, before any work is cancelled. */
	ret = pca85xx_power_init(lcd);
	if (ret)
		return ret;

	ret = pca85xx_start(lcd);
	if (ret)
		return ret;

	ret = pca85xx_icons_register(lcd, &claims);
	if (ret)
		return ret;

	return pca85xx_bitmap_register(lcd);
}

PCA85XX_DEFINE_PROBE(pca85xx_probe)

static const struct of_device_id pca85xx_of_match[] = {
	{ .compatible = "nxp,pca85162", .data = &pca85162 },
	{ .compatible = "nxp,pca85176", .data = &pca85176 },
	{ .compatible = "nxp,pca85262", .data = &pca85262 },
	{ .compatible = "nxp,pca85276", .data = &pca85276 },
	{ .compatible = "nxp,pcf85162", .data = &pcf85162 },
	{ .compatible = "nxp,pcf85176", .data = &pcf85176 },
	{ .compatible = "nxp,pcf8576d", .data = &pcf85176 },
	{ }
};
MODULE_DEVICE_TABLE(of, pca85xx_of_match);

static const struct i2c_device_id pca85xx_ids[] = {
	{ .name = "pca85162", .driver_data = (kernel_ulong_t)&pca85162 },
	{ .name = "pca85176", .driver_data = (kernel_ulong_t)&pca85176 },
	{ .name = "pca85262", .driver_data = (kernel_ulong_t)&pca85262 },
	{ .name = "pca85276", .driver_data = (kernel_ulong_t)&pca85276 },
	{ .name = "pcf85162", .driver_data = (kernel_ulong_t)&pcf85162 },
	{ .name = "pcf85176", .driver_data = (kernel_ulong_t)&pcf85176 },
	{ .name = "pcf8576d", .driver_data = (kernel_ulong_t)&pcf85176 },
	{ }
};
MODULE_DEVICE_TABLE(i2c, pca85xx_ids);

static const struct attribute_group *pca85xx_groups[] = {
	&pca85xx_group,
	&pca85xx_text_group,
	NULL
};

static struct i2c_driver pca85xx_driver = {
	.driver = {
		.name = "pca85xx",
		.of_match_table = pca85xx_of_match,
		.dev_groups = pca85xx_groups,
		.pm = pm_sleep_ptr(&pca85xx_pm_ops),
	},
	.probe = PCA85XX_PROBE(pca85xx_probe),
	.shutdown = pca85xx_shutdown,
	.id_table = pca85xx_ids,
};
module_i2c_driver(pca85xx_driver);

MODULE_DESCRIPTION("NXP PCA85162 and PCA85176 family segment LCD controllers");
MODULE_LICENSE("GPL");
