// SPDX-License-Identifier: GPL-2.0
/*
 * Icons, as LED class devices. An icon with several elements is a bar.
 *
 * An LED, a bitmap and a reading can all write an icon, and the last write wins.
 * A notice only covers the icon for a time. So each icon keeps what was last
 * written to it, apart from what a notice shows in its place.
 */

#include <linux/bitmap.h>
#include <linux/container_of.h>
#include <linux/device.h>
#include <linux/errno.h>
#include <linux/leds.h>
#include <linux/lockdep.h>
#include <linux/minmax.h>
#include <linux/mutex.h>
#include <linux/property.h>
#include <linux/string.h>

#include "line_icons.h"
#include "pca85xx.h"

/**
 * struct pca85xx_icon_bank - an icon in one bank
 * @written: a bitmap of the elements that were last written as on
 * @covered: a notice covers the icon, so @cover_steps shows instead
 * @cover_steps: how many elements the notice lights
 */
struct pca85xx_icon_bank {
	unsigned long *written;
	bool covered;
	unsigned int cover_steps;
};

/**
 * struct pca85xx_icon - an icon or a bar
 * @led: brightness n lights the first n elements
 * @lcd: its display
 * @node: its device-tree node
 * @elements: in the order of "reg"
 * @count: entries in @elements
 * @banks: what it shows in each bank
 * @drawn_over: a bitmap or text has changed it since the LED was last set
 * @incomplete: it was drawn in a mode that does not drive all its elements
 */
struct pca85xx_icon {
	struct led_classdev led;
	struct pca85xx *lcd;
	struct fwnode_handle *node;
	struct pca85xx_element *elements;
	unsigned int count;
	struct pca85xx_icon_bank banks[PCA85XX_BANKS];
	bool drawn_over;
	bool incomplete;
};

/*
 * The RAM row of an icon's @element in @bank. Bank 1 is the RAM of BP2 and BP3,
 * where the panel may have another digit or icon. In that case, and in a mode
 * without banks, the element has only its row in bank 0.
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

static void pca85xx_icon_draw(struct pca85xx_icon *icon, unsigned int bank)
{
	const struct pca85xx_icon_bank *state = &icon->banks[bank];
	struct pca85xx *lcd = icon->lcd;
	unsigned int i;

	for (i = 0; i < icon->count; i++) {
		struct pca85xx_element element = icon->elements[i];
		unsigned int row = pca85xx_icon_row(lcd, element, bank);
		bool on = state->covered ? i < state->cover_steps :
					   test_bit(i, state->written);

		if (element.backplane >= lcd->want.backplanes)
			icon->incomplete = true;
		else if (!bank || row != element.backplane)
			pca85xx_set_bit(lcd, row, element.segment, on);
	}
}

static void pca85xx_icon_write(struct pca85xx_icon *icon, unsigned int bank,
			       unsigned int steps)
{
	bitmap_zero(icon->banks[bank].written, icon->count);
	bitmap_set(icon->banks[bank].written, 0, min(steps, icon->count));
}

/* Make the LED's brightness the number of elements that are on in the input bank. */
static void pca85xx_icon_recount(struct pca85xx_icon *icon)
{
	const struct pca85xx *lcd = icon->lcd;
	unsigned int i, row, on = 0;

	for (i = 0; i < icon->count; i++) {
		row = pca85xx_icon_row(lcd, icon->elements[i], lcd->want.input_bank);
		if (pca85xx_get_bit(lcd, row, icon->elements[i].segment))
			on++;
	}

	icon->led.brightness = on;
	icon->drawn_over = true;
}

/*
 * Never fails. The LED core calls this from a work item and could only log an
 * error, at every blink of a trigger. The attribute "status" reports it instead.
 */
static int pca85xx_icon_set(struct led_classdev *led,
			    enum led_brightness brightness)
{
	struct pca85xx_icon *icon = container_of(led, struct pca85xx_icon, led);
	unsigned int bank;

	guard(mutex)(&icon->lcd->lock);

	/* A recount between the LED core's request and this call is outdated now. */
	if (icon->drawn_over)
		led->brightness = brightness;
	icon->drawn_over = false;

	for (bank = 0; bank < PCA85XX_BANKS; bank++) {
		pca85xx_icon_write(icon, bank, brightness);
		icon->banks[bank].covered = false;
		pca85xx_icon_draw(icon, bank);
	}
	pca85xx_update_unless_lost(icon->lcd);

	return 0;
}

/* Draw what the readings and notices ask of the icon at @index, in @bank. */
void pca85xx_update_icon(struct pca85xx *lcd, unsigned int index,
			 unsigned int bank,
			 const struct pca85xx_icon_update *update)
{
	struct pca85xx_icon *icon = &lcd->icons[index];

	lockdep_assert_held(&lcd->lock);

	if (update->written)
		pca85xx_icon_write(icon, bank, update->steps);
	icon->banks[bank].covered = update->covered;
	icon->banks[bank].cover_steps = update->cover_steps;

	pca85xx_icon_draw(icon, bank);
	pca85xx_icon_recount(icon);
}

/* If the RAM bit at @row and @segment, in @bank, is one of @icon's, record its value. */
static void pca85xx_icon_follow_bit(struct pca85xx_icon *icon, unsigned int bank,
				    unsigned int row, unsigned int segment, bool on)
{
	unsigned int i;

	for (i = 0; i < icon->count; i++) {
		struct pca85xx_element element = icon->elements[i];

		if (element.segment != segment ||
		    pca85xx_icon_row(icon->lcd, element, bank) != row)
			continue;

		__assign_bit(i, icon->banks[row != element.backplane].written, on);
		pca85xx_icon_recount(icon);
	}
}

/*
 * Write one element, for a bitmap or a digit, unless the mode does not drive it.
 * If the element belongs to an icon, the icon and its LED follow.
 */
void pca85xx_write_element(struct pca85xx *lcd, unsigned int bank,
			   struct pca85xx_element element, bool on)
{
	unsigned int row = pca85xx_first_row(&lcd->want, bank) +
			   element.backplane;
	unsigned int i;
	bool changed;

	lockdep_assert_held(&lcd->lock);

	if (element.backplane >= lcd->want.backplanes)
		return;

	changed = pca85xx_set_bit(lcd, row, element.segment, on);

	/* Under a notice, a write that changes nothing now still counts afterwards. */
	for (i = 0; i < lcd->num_icons; i++)
		if (changed || lcd->icons[i].banks[bank].covered)
			pca85xx_icon_follow_bit(&lcd->icons[i], bank, row,
						element.segment, on);
}

/* The mode has been set. Draw what the old mode could not show. */
void pca85xx_icons_follow_mode(struct pca85xx *lcd)
{
	unsigned int i, bank;

	lockdep_assert_held(&lcd->lock);

	for (i = 0; i < lcd->num_icons; i++) {
		struct pca85xx_icon *icon = &lcd->icons[i];

		if (!icon->incomplete)
			continue;

		icon->incomplete = false;
		for (bank = 0; bank < PCA85XX_BANKS; bank++)
			pca85xx_icon_draw(icon, bank);
	}
}

/* The input bank or the mode may have changed, and with it what each LED should read. */
void pca85xx_icons_recount(struct pca85xx *lcd)
{
	unsigned int i;

	lockdep_assert_held(&lcd->lock);

	for (i = 0; i < lcd->num_icons; i++)
		if (lcd->icons[i].drawn_over)
			pca85xx_icon_recount(&lcd->icons[i]);
}

/*
 * Return the index of the icon whose LED has @name, or -ENOENT. The name is
 * without the I2C ID and the colons after it: "bell" for 1-0038::bell.
 */
int pca85xx_find_icon(const struct pca85xx *lcd, const char *name)
{
	unsigned int i;

	for (i = 0; i < lcd->num_icons; i++) {
		const char *led = dev_name(lcd->icons[i].led.dev);

		led += str_has_prefix(led, dev_name(lcd->dev));
		if (!strcmp(led + strspn(led, ":"), name))
			return i;
	}

	return -ENOENT;
}

unsigned int pca85xx_icon_steps(const struct pca85xx *lcd, unsigned int index)
{
	return lcd->icons[index].count;
}

static int pca85xx_icon_register(struct pca85xx_icon *icon)
{
	struct device *dev = icon->lcd->dev;
	struct led_init_data init = {
		.fwnode = icon->node,
		/* The I2C ID keeps the names unique if two displays have the same panel. */
		.devicename = dev_name(dev),
		.devname_mandatory = true,
	};
	int ret;

	icon->led.max_brightness = icon->count;
	icon->led.brightness_set_blocking = pca85xx_icon_set;

	/* The RAM cannot be read and was just cleared, so "keep" means off. */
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
	unsigned int i;
	int ret;

	for (i = 0; i < lcd->num_icons; i++) {
		ret = pca85xx_icon_register(&lcd->icons[i]);
		if (ret)
			return ret;
	}

	return 0;
}

static void pca85xx_put_node(void *node)
{
	fwnode_handle_put(node);
}

static int pca85xx_icon_init(struct pca85xx *lcd, struct pca85xx_icon *icon,
			     struct fwnode_handle *node)
{
	unsigned int bank;
	int count;

	count = pca85xx_read_icon(lcd, node, &icon->elements);
	if (count < 0)
		return count;

	for (bank = 0; bank < PCA85XX_BANKS; bank++) {
		icon->banks[bank].written = devm_bitmap_zalloc(lcd->dev, count,
							       GFP_KERNEL);
		if (!icon->banks[bank].written)
			return -ENOMEM;
	}

	icon->lcd = lcd;
	icon->count = count;
	icon->node = fwnode_handle_get(node);

	return devm_add_action_or_reset(lcd->dev, pca85xx_put_node, node);
}

/* Read the node "leds". Nothing is drawn until every icon has claimed its elements. */
int pca85xx_icons_init(struct pca85xx *lcd)
{
	struct fwnode_handle *leds __free(fwnode_handle) =
		device_get_named_child_node(lcd->dev, "leds");
	unsigned int count = pca85xx_count_children(leds);
	int ret;

	lcd->icons = devm_kcalloc(lcd->dev, count, sizeof(*lcd->icons), GFP_KERNEL);
	if (!lcd->icons)
		return -ENOMEM;

	fwnode_for_each_available_child_node_scoped(leds, node) {
		/* An overlay may have added a node since they were counted. */
		if (lcd->num_icons == count)
			return -EBUSY;

		ret = pca85xx_icon_init(lcd, &lcd->icons[lcd->num_icons++], node);
		if (ret)
			return ret;
	}

	return 0;
}
