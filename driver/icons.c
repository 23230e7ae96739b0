// SPDX-License-Identifier: GPL-2.0
/* Icons, as LED class devices. */

#include <linux/device.h>
#include <linux/leds.h>
#include <linux/property.h>

#include "pca85xx.h"

struct pca85xx_icon {
	struct led_classdev led;
	struct pca85xx *lcd;
	struct pca85xx_element *element;
};

/* Never fails: the LED core would log each error, and the driver retries anyway. */
static int pca85xx_icon_set(struct led_classdev *led, enum led_brightness brightness)
{
	struct pca85xx_icon *icon = container_of(led, struct pca85xx_icon, led);
	struct pca85xx *lcd = icon->lcd;

	guard(mutex)(&lcd->lock);

	pca85xx_set_element(lcd, 0, *icon->element, brightness);
	pca85xx_set_element(lcd, 1, *icon->element, brightness);
	pca85xx_update_unless_lost(lcd);

	return 0;
}

static int pca85xx_icon_register(struct pca85xx *lcd,
				 struct fwnode_handle *node)
{
	struct led_init_data init = {
		.fwnode = node,
		/* Keeps apart two displays with the same glass. */
		.devicename = dev_name(lcd->dev),
		.devname_mandatory = true,
	};
	struct pca85xx_icon *icon;
	int ret;

	icon = devm_kzalloc(lcd->dev, sizeof(*icon), GFP_KERNEL);
	if (!icon)
		return -ENOMEM;

	ret = pca85xx_read_icon(lcd, node, &icon->element);
	if (ret < 0)
		return ret;

	icon->lcd = lcd;
	icon->led.max_brightness = 1;
	icon->led.brightness_set_blocking = pca85xx_icon_set;

	/* RAM cannot be read and was just cleared, so "keep" is off. */
	if (fwnode_property_match_string(node, "default-state", "on") >= 0) {
		icon->led.brightness = 1;
		pca85xx_icon_set(&icon->led, 1);
	}

	ret = devm_led_classdev_register_ext(lcd->dev, &icon->led, &init);
	if (ret)
		return dev_err_probe(lcd->dev, ret, "%pfwP: cannot register the LED\n", node);

	return 0;
}

int pca85xx_icons_register(struct pca85xx *lcd)
{
	struct fwnode_handle *leds, *node;
	int ret = 0;

	leds = device_get_named_child_node(lcd->dev, "leds");
	fwnode_for_each_available_child_node(leds, node) {
		ret = pca85xx_icon_register(lcd, node);
		if (ret) {
			fwnode_handle_put(node);
			break;
		}
	}
	fwnode_handle_put(leds);

	return ret;
}
