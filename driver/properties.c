// SPDX-License-Identifier: GPL-2.0
/* Read and check what the device tree says about the chips. */

#include <linux/bitops.h>
#include <linux/device.h>
#include <linux/errno.h>
#include <linux/i2c.h>
#include <linux/minmax.h>
#include <linux/moduleparam.h>
#include <linux/property.h>
#include <linux/string.h>

#include "pca85xx.h"

static unsigned int pca85xx_chips = 1;
module_param_named(chips, pca85xx_chips, uint, 0644);
MODULE_PARM_DESC(chips, "Number of chips in a display that is bound through new_device");

/* Read a property of exactly @count cells. If it is absent, @cells keeps its default. */
int pca85xx_read_cells(const struct pca85xx *lcd,
		       const struct fwnode_handle *node, const char *name,
		       u32 *cells, unsigned int count)
{
	int found;

	if (!fwnode_property_present(node, name))
		return 0;

	found = fwnode_property_count_u32(node, name);
	if (found != count)
		return dev_err_probe(lcd->dev, -EINVAL,
				     "%pfwP: %s: %d cells, expected %u\n", node,
				     name, max(found, 0), count);

	return fwnode_property_read_u32_array(node, name, cells, count);
}

static int pca85xx_add_group(struct pca85xx *lcd, u32 addr, u32 mask)
{
	struct pca85xx_group *group = &lcd->groups[lcd->num_groups];
	struct i2c_client *client = to_i2c_client(lcd->dev);
	u32 sa0_low = lcd->part->address;
	unsigned int chip;

	if (addr != sa0_low && addr != sa0_low + 1)
		return dev_err_probe(lcd->dev, -EINVAL,
				     "reg: 0x%02x is not 0x%02x or 0x%02x (addresses have 7 bits)\n",
				     addr, sa0_low, sa0_low + 1);
	if (!mask || mask >> lcd->part->subaddresses)
		return dev_err_probe(lcd->dev, -EINVAL,
				     "nxp,subaddress-mask: 0x%02x is not within 0x01 to 0x%02lx\n",
				     mask, BIT(lcd->part->subaddresses) - 1);

	if (lcd->num_groups) {
		if (addr == client->addr)
			return dev_err_probe(lcd->dev, -EINVAL,
					     "reg: 0x%02x is listed twice\n",
					     addr);
		client = devm_i2c_new_dummy_device(lcd->dev, client->adapter,
						   addr);
		if (IS_ERR(client))
			return dev_err_probe(lcd->dev, PTR_ERR(client),
					     "reg: 0x%02x is in use\n", addr);
	}

	group->client = client;
	group->mask = mask;
	for_each_set_bit(chip, &group->mask, lcd->part->subaddresses) {
		lcd->chips[lcd->num_chips].group = lcd->num_groups;
		lcd->chips[lcd->num_chips].column = chip * lcd->part->segments;
		lcd->num_chips++;
		lcd->num_segments += lcd->part->segments;
	}
	lcd->num_groups++;

	return 0;
}

static int pca85xx_read_mode(struct pca85xx *lcd)
{
	const char *bias = "1/3";
	u32 backplanes = 4;
	int ret;

	ret = pca85xx_read_cells(lcd, dev_fwnode(lcd->dev), "nxp,backplanes",
				 &backplanes, 1);
	if (ret)
		return ret;
	if (backplanes < 1 || backplanes > 4)
		return dev_err_probe(lcd->dev, -EINVAL,
				     "nxp,backplanes: %u is not 1 to 4\n",
				     backplanes);

	if (device_property_present(lcd->dev, "nxp,bias") &&
	    device_property_read_string(lcd->dev, "nxp,bias", &bias))
		bias = "";
	if (strcmp(bias, "1/3") && strcmp(bias, "1/2"))
		return dev_err_probe(lcd->dev, -EINVAL,
				     "nxp,bias: \"%s\" is not \"1/3\" or \"1/2\"\n",
				     bias);

	lcd->want.backplanes = backplanes;
	lcd->want.half_bias = !strcmp(bias, "1/2");
	lcd->want.enable = true;

	return 0;
}

/* A display with no node has its chips at subaddresses 0 and up. */
static int pca85xx_mask_from_parameter(const struct pca85xx *lcd, u32 *mask)
{
	unsigned int chips = READ_ONCE(pca85xx_chips);

	if (chips < 1 || chips > lcd->part->subaddresses)
		return dev_err_probe(lcd->dev, -EINVAL,
				     "module parameter chips: %u is not 1 to %u\n",
				     chips, lcd->part->subaddresses);

	*mask = GENMASK(chips - 1, 0);

	return 0;
}

/* Read the display's own node. Without a node, the defaults apply. */
int pca85xx_read_chips(struct pca85xx *lcd)
{
	const struct i2c_client *client = to_i2c_client(lcd->dev);
	u32 addrs[PCA85XX_MAX_ADDRESSES] = { client->addr };
	const struct fwnode_handle *node = dev_fwnode(lcd->dev);
	u32 masks[PCA85XX_MAX_ADDRESSES] = { 0x01, 0x01 };
	unsigned int i, count;
	int ret;

	count = clamp(device_property_count_u32(lcd->dev, "reg"), 1,
		      PCA85XX_MAX_ADDRESSES);
	ret = pca85xx_read_cells(lcd, node, "reg", addrs, count);
	if (ret)
		return ret;

	if (node)
		ret = pca85xx_read_cells(lcd, node, "nxp,subaddress-mask", masks,
					 count);
	else
		ret = pca85xx_mask_from_parameter(lcd, &masks[0]);
	if (ret)
		return ret;

	for (i = 0; i < count; i++) {
		ret = pca85xx_add_group(lcd, addrs[i], masks[i]);
		if (ret)
			return ret;
	}

	device_property_read_string(lcd->dev, "label", &lcd->label);

	lcd->power_saving = device_property_present(lcd->dev, "nxp,power-saving");
	if (lcd->power_saving && !lcd->part->power_saving_clock)
		return dev_err_probe(lcd->dev, -EINVAL,
				     "nxp,power-saving: a %s has no such mode\n",
				     client->name);

	return pca85xx_read_mode(lcd);
}
