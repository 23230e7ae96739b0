// SPDX-License-Identifier: GPL-2.0
/* Read the node "digits", and sort its children into lines. */

#include <linux/bits.h>
#include <linux/device.h>
#include <linux/errno.h>
#include <linux/minmax.h>
#include <linux/overflow.h>
#include <linux/property.h>
#include <linux/sort.h>

#include "layout.h"
#include "pca85xx.h"
#include "text.h"

static int pca85xx_compare_digits(const void *left, const void *right)
{
	const struct pca85xx_digit *a = left, *b = right;

	if (a->line != b->line)
		return a->line < b->line ? -1 : 1;
	if (a->order != b->order)
		return a->order < b->order ? -1 : 1;

	return 0;
}

/* Add @digit to @line. The digits are sorted, so it follows the line's last in memory. */
static int pca85xx_append_digit(struct device *dev,
				struct pca85xx_text_line *line,
				const struct pca85xx_digit *digit)
{
	struct pca85xx_line *digits = &line->timeline.digits;
	unsigned int slot;

	if (!digits->count)
		digits->digit = digit;
	else if (digit[-1].order == digit->order)
		return dev_err_probe(dev, -EINVAL,
				     "digits: reg: %u is used twice on line %u\n",
				     digit->order, digit->line);
	digits->count++;

	/* A slot that is not wired is all zero. */
	for (slot = 0; slot < PCA85XX_SLOTS; slot++)
		line->backplanes = max(line->backplanes,
				       digit->slot[slot].backplane + 1U);

	return 0;
}

static int pca85xx_form_lines(struct device *dev, struct pca85xx_text *text)
{
	unsigned int i;
	int ret;

	sort(text->digits, text->num_digits, sizeof(*text->digits),
	     pca85xx_compare_digits, NULL);

	for (i = 0; i < text->num_digits; i++) {
		const struct pca85xx_digit *digit = &text->digits[i];

		ret = pca85xx_append_digit(dev, &text->lines[digit->line], digit);
		if (ret)
			return ret;
	}

	return 0;
}

/* If the panel has digits, allocate lcd->text and fill in its digits. */
int pca85xx_read_digits(struct pca85xx *lcd)
{
	struct fwnode_handle *digits __free(fwnode_handle) =
		device_get_named_child_node(lcd->dev, "digits");
	unsigned int count = pca85xx_count_children(digits);
	struct pca85xx_text *text;
	int ret;

	if (!count)
		return 0;

	text = devm_kzalloc(lcd->dev, struct_size(text, digits, count),
			    GFP_KERNEL);
	if (!text)
		return -ENOMEM;

	fwnode_for_each_available_child_node_scoped(digits, node) {
		/* An overlay may have added a node since they were counted. */
		if (text->num_digits == count)
			return -EBUSY;

		ret = pca85xx_read_digit(lcd, node,
					 &text->digits[text->num_digits++]);
		if (ret)
			return ret;
	}

	lcd->text = text;

	return pca85xx_form_lines(lcd->dev, text);
}
