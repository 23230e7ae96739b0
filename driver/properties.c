// SPDX-License-Identifier: GPL-2.0
/* Read and check what the device tree says about the chips and their glass. */

#include <linux/bitops.h>
#include <linux/device.h>
#include <linux/property.h>
#include <linux/string.h>

#include "pca85xx.h"

#define PCA85XX_ADDR_SA0_LOW	0x38
#define PCA85XX_ADDR_SA0_HIGH	0x39
/* Both cells of a stroke that the glass lacks */
#define PCA85XX_NO_STROKE	0xff

/* Read a property of exactly @count cells. If it is absent, @cells keeps its default. */
static int pca85xx_read_cells(const struct pca85xx *lcd, const struct fwnode_handle *node,
			      const char *name, u32 *cells, unsigned int count)
{
	int found;

	if (!fwnode_property_present(node, name))
		return 0;

	found = fwnode_property_count_u32(node, name);
	if (found != count)
		return dev_err_probe(lcd->dev, -EINVAL, "%pfwP: %s: %d cells, expected %u\n",
				     node, name, max(found, 0), count);

	return fwnode_property_read_u32_array(node, name, cells, count);
}

static int pca85xx_add_port(struct pca85xx *lcd, u32 addr, u32 mask)
{
	struct pca85xx_port *port = &lcd->ports[lcd->num_ports];
	struct i2c_client *client = to_i2c_client(lcd->dev);
	unsigned int chip;

	if (addr != PCA85XX_ADDR_SA0_LOW && addr != PCA85XX_ADDR_SA0_HIGH)
		return dev_err_probe(lcd->dev, -EINVAL,
				     "reg: 0x%02x is not 0x38 or 0x39 (addresses have 7 bits)\n",
				     addr);
	if (!mask || mask >> lcd->part->subaddresses)
		return dev_err_probe(lcd->dev, -EINVAL,
				     "nxp,subaddress-mask: 0x%02x is not within 0x01 to 0x%02lx\n",
				     mask, BIT(lcd->part->subaddresses) - 1);

	if (lcd->num_ports) {
		if (addr == client->addr)
			return dev_err_probe(lcd->dev, -EINVAL, "reg: 0x%02x is listed twice\n",
					     addr);
		client = devm_i2c_new_dummy_device(lcd->dev, client->adapter, addr);
		if (IS_ERR(client))
			return dev_err_probe(lcd->dev, PTR_ERR(client), "reg: 0x%02x is in use\n",
					     addr);
	}

	port->client = client;
	port->mask = mask;
	for_each_set_bit(chip, &port->mask, lcd->part->subaddresses) {
		lcd->chips[lcd->num_chips].port = lcd->num_ports;
		lcd->chips[lcd->num_chips++].column = chip * lcd->part->segments;
		lcd->num_segments += lcd->part->segments;
	}
	lcd->num_ports++;

	return 0;
}

static int pca85xx_read_mode(struct pca85xx *lcd)
{
	const char *bias = "1/3";
	u32 backplanes = 4;
	int ret;

	ret = pca85xx_read_cells(lcd, dev_fwnode(lcd->dev), "nxp,backplanes", &backplanes, 1);
	if (ret)
		return ret;
	if (backplanes < 1 || backplanes > 4)
		return dev_err_probe(lcd->dev, -EINVAL, "nxp,backplanes: %u is not 1 to 4\n",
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

/* Read the display's own node. Without one, the defaults apply. */
int pca85xx_read_chips(struct pca85xx *lcd)
{
	u32 addrs[PCA85XX_MAX_PORTS] = { to_i2c_client(lcd->dev)->addr };
	const struct fwnode_handle *node = dev_fwnode(lcd->dev);
	u32 masks[PCA85XX_MAX_PORTS] = { 0x01, 0x01 };
	unsigned int i, count;
	int ret;

	count = clamp(device_property_count_u32(lcd->dev, "reg"), 1, PCA85XX_MAX_PORTS);
	ret = pca85xx_read_cells(lcd, node, "reg", addrs, count);
	if (ret)
		return ret;

	ret = pca85xx_read_cells(lcd, node, "nxp,subaddress-mask", masks, count);
	if (ret)
		return ret;

	for (i = 0; i < count; i++) {
		ret = pca85xx_add_port(lcd, addrs[i], masks[i]);
		if (ret)
			return ret;
	}

	device_property_read_string(lcd->dev, "label", &lcd->label);

	return pca85xx_read_mode(lcd);
}

static unsigned int pca85xx_claim_bit(struct pca85xx_element element)
{
	return element.segment * PCA85XX_ROWS + element.backplane;
}

/* Check that the display has the element in @pair, and that it is still free. */
static int pca85xx_check_element(const struct pca85xx *lcd, const struct pca85xx_claims *claims,
				 const struct fwnode_handle *node, const char *name,
				 const u32 *pair, struct pca85xx_element *element)
{
	if (pair[0] >= lcd->want.backplanes || pair[1] >= lcd->num_segments)
		return dev_err_probe(lcd->dev, -EINVAL,
				     "%pfwP: %s: <%u %u> is beyond the %u backplanes and %u segment lines\n",
				     node, name, pair[0], pair[1],
				     lcd->want.backplanes, lcd->num_segments);

	element->backplane = pair[0];
	element->segment = pair[1];
	if (test_bit(pca85xx_claim_bit(*element), claims->taken))
		return dev_err_probe(lcd->dev, -EINVAL,
				     "%pfwP: %s: <%u %u> belongs to another digit or icon\n",
				     node, name, pair[0], pair[1]);

	return 0;
}

static int pca85xx_read_element(const struct pca85xx *lcd, const struct pca85xx_claims *claims,
				const struct fwnode_handle *node, const char *name,
				struct pca85xx_element *element)
{
	u32 pair[2];
	int ret;

	if (!fwnode_property_present(node, name))
		return dev_err_probe(lcd->dev, -EINVAL, "%pfwP: %s: missing\n", node, name);

	ret = pca85xx_read_cells(lcd, node, name, pair, ARRAY_SIZE(pair));
	if (ret)
		return ret;

	return pca85xx_check_element(lcd, claims, node, name, pair, element);
}

static int pca85xx_read_strokes(const struct pca85xx *lcd, const struct pca85xx_claims *claims,
				const struct fwnode_handle *node, struct pca85xx_digit *digit)
{
	int count = fwnode_property_count_u32(node, "segments");
	u32 cells[2 * PCA85XX_DOT];
	unsigned int i;
	int ret;

	if (count != 2 * 7 && count != 2 * 14 && count != 2 * 16)
		return dev_err_probe(lcd->dev, -EINVAL,
				     "%pfwP: segments: %d cells are not 7, 14 or 16 pairs\n",
				     node, max(count, 0));

	ret = fwnode_property_read_u32_array(node, "segments", cells, count);
	if (ret)
		return ret;

	digit->strokes = count / 2;
	for (i = 0; i < digit->strokes; i++) {
		const u32 *pair = &cells[2 * i];

		if (pair[0] == PCA85XX_NO_STROKE && pair[1] == PCA85XX_NO_STROKE)
			continue;

		ret = pca85xx_check_element(lcd, claims, node, "segments", pair, &digit->slot[i]);
		if (ret)
			return ret;
		digit->wired |= BIT(i);
	}

	return 0;
}

int pca85xx_read_digit(struct pca85xx *lcd, struct pca85xx_claims *claims,
		       const struct fwnode_handle *node, struct pca85xx_digit *digit)
{
	static const char * const marks[] = { "nxp,dot", "nxp,colon", "nxp,comma" };
	unsigned int i;
	int ret;

	if (fwnode_property_read_u32(node, "reg", &digit->order))
		return dev_err_probe(lcd->dev, -EINVAL, "%pfwP: reg: missing\n", node);

	ret = pca85xx_read_cells(lcd, node, "nxp,line", &digit->line, 1);
	if (ret)
		return ret;
	if (digit->line >= PCA85XX_LINES)
		return dev_err_probe(lcd->dev, -EINVAL, "%pfwP: nxp,line: %u is not 0 to %d\n",
				     node, digit->line, PCA85XX_LINES - 1);

	ret = pca85xx_read_strokes(lcd, claims, node, digit);
	if (ret)
		return ret;

	for (i = 0; i < ARRAY_SIZE(marks); i++) {
		if (!fwnode_property_present(node, marks[i]))
			continue;

		ret = pca85xx_read_element(lcd, claims, node, marks[i],
					   &digit->slot[PCA85XX_DOT + i]);
		if (ret)
			return ret;
		digit->wired |= BIT(PCA85XX_DOT + i);
	}

	/* Only now, as the slots of one digit may share an element. */
	for (i = 0; i < PCA85XX_SLOTS; i++)
		if (digit->wired & BIT(i))
			__set_bit(pca85xx_claim_bit(digit->slot[i]), claims->taken);

	return 0;
}

int pca85xx_read_icon(struct pca85xx *lcd, struct pca85xx_claims *claims,
		      const struct fwnode_handle *node, struct pca85xx_element *element)
{
	int ret;

	ret = pca85xx_read_element(lcd, claims, node, "reg", element);
	if (ret)
		return ret;

	__set_bit(pca85xx_claim_bit(*element), claims->taken);

	return 0;
}
