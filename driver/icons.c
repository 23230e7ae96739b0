// SPDX-License-Identifier: GPL-2.0
/* Icons, as LED class devices. One of several elements is a bar. */

#include <linux/container_of.h>
#include <linux/device.h>
#include <linux/errno.h>
#include <linux/leds.h>
#include <linux/list.h>
#include <linux/mutex.h>
#include <linux/property.h>

#include "pca85xx.h"

/**
 * struct pca85xx_icon - an icon or a bar
 * @led: brightness n lights the first n elements
 * @lcd: its display
 * @entry: in the display's list
 * @node: its device-tree node
 * @elements: in the order of "reg"
 * @count: how many those are
 * @drawn_over: a bitmap or text has changed it since the LED was last set
 * @incomplete: it was last set in a mode that does not drive all of it
 */
struct pca85xx_icon {
	struct led_classdev led;
	struct pca85xx *lcd;
	struct list_head entry;
	struct fwnode_handle *node;
	struct pca85xx_element *elements;
	unsigned int count;
	bool drawn_over;
	bool incomplete;
};

/*
 * The RAM row for an icon's @element in @bank. Bank 1 lies in the rows of BP2
 * and BP3, so on glass that has those it may be another's. Then the icon keeps
 * to its own row.
 */
static unsigned int pca85xx_icon_row(const struct pca85xx *lcd,
				     struct pca85xx_element element,
				     unsigned int bank)
{
	unsigned int row = pca85xx_first_row(&lcd->want, bank) +
			   element.backplane;

	if (element.backplane >= lcd->want.backplanes ||
	    pca85xx_is_claimed(lcd, row, element.segment))
		return element.backplane;

	return row;
}

static void pca85xx_icon_draw(struct pca85xx_icon *icon,
			      unsigned int brightness)
{
	struct pca85xx *lcd = icon->lcd;
	unsigned int i, bank;

	icon->incomplete = false;
	for (i = 0; i < icon->count; i++) {
		struct pca85xx_element element = icon->elements[i];

		if (element.backplane >= lcd->want.backplanes) {
			icon->incomplete = true;
			continue;
		}

		for (bank = 0; bank < PCA85XX_BANKS; bank++)
			pca85xx_set_bit(lcd,
					pca85xx_icon_row(lcd, element, bank),
					element.segment, i < brightness);
	}
}

/* The mode has been set. Draw what the one before could not show. */
void pca85xx_icons_follow_mode(struct pca85xx *lcd)
{
	struct pca85xx_icon *icon;

	list_for_each_entry(icon, &lcd->icons, entry)
		if (icon->incomplete)
			pca85xx_icon_draw(icon, icon->led.brightness);
}

/*
 * Never fails. The LED core calls this from a work item and could only log an
 * error, for every blink of a trigger. The attribute "status" tells instead.
 */
static int pca85xx_icon_set(struct led_classdev *led,
			    enum led_brightness brightness)
{
	struct pca85xx_icon *icon = container_of(led, struct pca85xx_icon, led);

	guard(mutex)(&icon->lcd->lock);

	/* A bitmap may have come between the request and this, and be outdated. */
	if (icon->drawn_over)
		led->brightness = brightness;
	icon->drawn_over = false;

	pca85xx_icon_draw(icon, brightness);
	pca85xx_update_unless_lost(icon->lcd);

	return 0;
}

/* If @icon has the RAM bit at @row and @segment, count what is lit of it now. */
static void pca85xx_icon_recount(struct pca85xx_icon *icon, unsigned int bank,
				 unsigned int row, unsigned int segment)
{
	unsigned int i, lit = 0;
	bool touched = false;

	for (i = 0; i < icon->count; i++) {
		struct pca85xx_element element = icon->elements[i];
		unsigned int its_row =
			pca85xx_icon_row(icon->lcd, element, bank);

		if (its_row == row && element.segment == segment)
			touched = true;
		if (pca85xx_get_bit(icon->lcd, its_row, element.segment))
			lit++;
	}

	if (touched) {
		icon->led.brightness = lit;
		icon->drawn_over = true;
	}
}

/* A bitmap or text has changed @element. If it is an icon's, have its LED tell. */
void pca85xx_icons_recount(struct pca85xx *lcd, unsigned int bank,
			   struct pca85xx_element element)
{
	unsigned int row = pca85xx_first_row(&lcd->want, bank) +
			   element.backplane;
	struct pca85xx_icon *icon;

	list_for_each_entry(icon, &lcd->icons, entry)
		pca85xx_icon_recount(icon, bank, row, element.segment);
}

static int pca85xx_icon_register(struct pca85xx_icon *icon)
{
	struct device *dev = icon->lcd->dev;
	struct led_init_data init = {
		.fwnode = icon->node,
		/* Keeps apart two displays with the same glass. */
		.devicename = dev_name(dev),
		.devname_mandatory = true,
	};
	int ret;

	icon->led.max_brightness = icon->count;
	icon->led.brightness_set_blocking = pca85xx_icon_set;

	/* RAM cannot be read and was just cleared, so "keep" is off. */
	if (fwnode_property_match_string(icon->node, "default-state",
					 "on") >= 0) {
		icon->led.brightness = icon->count;
		pca85xx_icon_set(&icon->led, icon->count);
	}

	ret = devm_led_classdev_register_ext(dev, &icon->led, &init);
	if (ret)
		return dev_err_probe(dev, ret,
				     "%pfwP: cannot register the LED\n",
				     icon->node);

	return 0;
}

int pca85xx_icons_register(struct pca85xx *lcd)
{
	struct pca85xx_icon *icon;
	int ret;

	list_for_each_entry(icon, &lcd->icons, entry) {
		ret = pca85xx_icon_register(icon);
		if (ret)
			return ret;
	}

	return 0;
}

/* Text may still be scrolling, and goes through the list as it draws. */
static void pca85xx_icon_remove(void *data)
{
	struct pca85xx_icon *icon = data;

	guard(mutex)(&icon->lcd->lock);

	list_del(&icon->entry);
	fwnode_handle_put(icon->node);
}

static int pca85xx_icon_add(struct pca85xx *lcd, struct fwnode_handle *node)
{
	struct pca85xx_icon *icon;
	int count;

	icon = devm_kzalloc(lcd->dev, sizeof(*icon), GFP_KERNEL);
	if (!icon)
		return -ENOMEM;

	count = pca85xx_read_icon(lcd, node, &icon->elements);
	if (count < 0)
		return count;

	icon->lcd = lcd;
	icon->count = count;
	icon->node = fwnode_handle_get(node);
	list_add_tail(&icon->entry, &lcd->icons);

	return devm_add_action_or_reset(lcd->dev, pca85xx_icon_remove, icon);
}

/* Read the node "leds". All must have claimed their elements before any draws. */
int pca85xx_icons_init(struct pca85xx *lcd)
{
	struct fwnode_handle *leds __free(fwnode_handle) =
		device_get_named_child_node(lcd->dev, "leds");
	int ret;

	fwnode_for_each_available_child_node_scoped(leds, node) {
		ret = pca85xx_icon_add(lcd, node);
		if (ret)
			return ret;
	}

	return 0;
}
