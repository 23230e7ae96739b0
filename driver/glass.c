// SPDX-License-Identifier: GPL-2.0
/* Read and check what the device tree says about one digit or icon. */

#include <linux/bitops.h>
#include <linux/device.h>
#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/minmax.h>
#include <linux/property.h>
#include <linux/slab.h>

#include "layout.h"
#include "pca85xx.h"

/* An element is named by a pair of cells: its backplane and its segment line. */
#define PCA85XX_PAIR		2
/* The value of both cells for a stroke that the panel lacks */
#define PCA85XX_NO_STROKE	0xff

unsigned int pca85xx_count_children(const struct fwnode_handle *parent)
{
	unsigned int count = 0;

	fwnode_for_each_available_child_node_scoped(parent, node)
		count++;

	return count;
}

bool pca85xx_is_claimed(const struct pca85xx *lcd, unsigned int backplane,
			unsigned int segment)
{
	return test_bit(segment * PCA85XX_ROWS + backplane, lcd->claimed);
}

static void pca85xx_claim(struct pca85xx *lcd, struct pca85xx_element element)
{
	__set_bit(element.segment * PCA85XX_ROWS + element.backplane,
		  lcd->claimed);
}

/* Check that the display has the element in @pair, and that it is still free. */
static int pca85xx_check_element(const struct pca85xx *lcd,
				 const struct fwnode_handle *node,
				 const char *name, const u32 *pair,
				 struct pca85xx_element *element)
{
	if (pair[0] >= lcd->want.backplanes || pair[1] >= lcd->num_segments)
		return dev_err_probe(lcd->dev, -EINVAL,
				     "%pfwP: %s: <%u %u> is beyond the %u backplanes and %u segment lines\n",
				     node, name, pair[0], pair[1],
				     lcd->want.backplanes, lcd->num_segments);

	if (pca85xx_is_claimed(lcd, pair[0], pair[1]))
		return dev_err_probe(lcd->dev, -EINVAL,
				     "%pfwP: %s: <%u %u> belongs to another digit or icon\n",
				     node, name, pair[0], pair[1]);

	element->backplane = pair[0];
	element->segment = pair[1];

	return 0;
}

static int pca85xx_read_strokes(const struct pca85xx *lcd,
				const struct fwnode_handle *node,
				struct pca85xx_digit *digit)
{
	int count = fwnode_property_count_u32(node, "segments");
	u32 cells[PCA85XX_PAIR * 16];
	unsigned int i;
	int ret;

	if (count != PCA85XX_PAIR * 7 && count != PCA85XX_PAIR * 14 &&
	    count != PCA85XX_PAIR * 16)
		return dev_err_probe(lcd->dev, -EINVAL,
				     "%pfwP: segments: %d cells are not 7, 14 or 16 pairs\n",
				     node, max(count, 0));

	ret = fwnode_property_read_u32_array(node, "segments", cells, count);
	if (ret)
		return ret;

	digit->strokes = count / PCA85XX_PAIR;
	for (i = 0; i < digit->strokes; i++) {
		const u32 *pair = &cells[PCA85XX_PAIR * i];

		if (pair[0] == PCA85XX_NO_STROKE &&
		    pair[1] == PCA85XX_NO_STROKE)
			continue;

		ret = pca85xx_check_element(lcd, node, "segments", pair,
					    &digit->slot[i]);
		if (ret)
			return ret;
		digit->wired |= BIT(i);
	}

	return 0;
}

/* Read the elements of the mark in property @name, one for each of its @slots. */
static int pca85xx_read_mark(const struct pca85xx *lcd,
			     const struct fwnode_handle *node,
			     struct pca85xx_digit *digit, const char *name,
			     unsigned long slots)
{
	u32 cells[PCA85XX_PAIR * 2];
	const u32 *pair = cells;
	unsigned int slot;
	int ret;

	if (!fwnode_property_present(node, name))
		return 0;

	ret = pca85xx_read_cells(lcd, node, name, cells,
				 PCA85XX_PAIR * hweight_long(slots));
	if (ret)
		return ret;

	for_each_set_bit(slot, &slots, PCA85XX_SLOTS) {
		ret = pca85xx_check_element(lcd, node, name, pair,
					    &digit->slot[slot]);
		if (ret)
			return ret;
		pair += PCA85XX_PAIR;
	}
	digit->wired |= slots;

	return 0;
}

static int pca85xx_read_marks(const struct pca85xx *lcd,
			      const struct fwnode_handle *node,
			      struct pca85xx_digit *digit)
{
	unsigned long colon = BIT(PCA85XX_COLON);
	int ret;

	if (fwnode_property_count_u32(node, "nxp,colon") > PCA85XX_PAIR)
		colon |= BIT(PCA85XX_COLON2);

	ret = pca85xx_read_mark(lcd, node, digit, "nxp,dot", BIT(PCA85XX_DOT));
	if (ret)
		return ret;

	ret = pca85xx_read_mark(lcd, node, digit, "nxp,colon", colon);
	if (ret)
		return ret;

	return pca85xx_read_mark(lcd, node, digit, "nxp,comma",
				 BIT(PCA85XX_COMMA));
}

int pca85xx_read_digit(struct pca85xx *lcd, const struct fwnode_handle *node,
		       struct pca85xx_digit *digit)
{
	unsigned int slot;
	int ret;

	if (fwnode_property_read_u32(node, "reg", &digit->order))
		return dev_err_probe(lcd->dev, -EINVAL, "%pfwP: reg: missing\n",
				     node);

	ret = pca85xx_read_cells(lcd, node, "nxp,line", &digit->line, 1);
	if (ret)
		return ret;
	if (digit->line >= PCA85XX_LINES)
		return dev_err_probe(lcd->dev, -EINVAL,
				     "%pfwP: nxp,line: %u is not 0 to %d\n",
				     node, digit->line, PCA85XX_LINES - 1);

	ret = pca85xx_read_strokes(lcd, node, digit);
	if (ret)
		return ret;

	ret = pca85xx_read_marks(lcd, node, digit);
	if (ret)
		return ret;

	/* Claim the elements last, as the slots of one digit may share an element. */
	for (slot = 0; slot < PCA85XX_SLOTS; slot++)
		if (digit->wired & BIT(slot))
			pca85xx_claim(lcd, digit->slot[slot]);

	return 0;
}

static int pca85xx_claim_pairs(struct pca85xx *lcd,
			       const struct fwnode_handle *node,
			       const u32 *cells, unsigned int count,
			       struct pca85xx_element *elements)
{
	unsigned int i;
	int ret;

	for (i = 0; i < count; i++) {
		ret = pca85xx_check_element(lcd, node, "reg",
					    &cells[PCA85XX_PAIR * i],
					    &elements[i]);
		if (ret)
			return ret;
		pca85xx_claim(lcd, elements[i]);
	}

	return 0;
}

/* Read an icon's @elements into devm memory. Return their number, or an error. */
int pca85xx_read_icon(struct pca85xx *lcd, const struct fwnode_handle *node,
		      struct pca85xx_element **elements)
{
	int num_cells = fwnode_property_count_u32(node, "reg");
	int count = num_cells / PCA85XX_PAIR;
	u32 *cells;
	int ret;

	if (num_cells <= 0)
		return dev_err_probe(lcd->dev, -EINVAL, "%pfwP: reg: missing\n",
				     node);
	if (num_cells % PCA85XX_PAIR)
		return dev_err_probe(lcd->dev, -EINVAL,
				     "%pfwP: reg: %d cells are not pairs\n",
				     node, num_cells);

	*elements = devm_kcalloc(lcd->dev, count, sizeof(**elements), GFP_KERNEL);
	if (!*elements)
		return -ENOMEM;

	cells = kcalloc(num_cells, sizeof(*cells), GFP_KERNEL);
	if (!cells)
		return -ENOMEM;

	ret = fwnode_property_read_u32_array(node, "reg", cells, num_cells);
	if (!ret)
		ret = pca85xx_claim_pairs(lcd, node, cells, count, *elements);
	kfree(cells);

	return ret ?: count;
}
