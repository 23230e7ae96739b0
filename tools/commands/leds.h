/* SPDX-License-Identifier: GPL-2.0 */
/* Icons and bars by name: a display's LEDs, or those of a pin table. Errors are fatal. */
#ifndef LEDS_H
#define LEDS_H

#include "display.h"

/**
 * struct led - an icon or a bar
 * @name: the kernel's name without the I2C ID, such as dc, red:alarm or signal-2. It is unique.
 * @function: from the device tree, or empty
 * @label: from the device tree, or empty
 * @steps: 1, or more for a bar. After read_leds(), it is 0 until find_led() returns the LED.
 * @folder: on a display, its folder among the attributes
 * @sysfs_name: on a display, @name as that folder spells it
 * @elements: the element of each step, or NULL after read_leds()
 */
struct led {
	const char *name;
	char function[VALUE_SIZE];
	char label[VALUE_SIZE];
	long steps;
	char *folder;
	const char *sysfs_name;
	int *elements;
};

struct leds {
	const struct display *display;	/* NULL for a pin table */
	struct led *items;
	int count;
};

struct leds read_leds(const struct display *display);
/* The same with @steps and @elements, which is slower */
struct leds read_leds_with_elements(const struct display *display);
/* The LEDs that an overlay made from @glass would give, with the same names */
struct leds leds_of_glass(const struct glass *glass);
/* The LEDs' names, for a message */
const char *list_leds(const struct leds *leds);
/* Return NULL if no LED has this name. It is a usage error if several have it. */
const struct led *find_led(const struct leds *leds, const char *name);
/* The same for NAME, which means all @steps, or NAME=N. A bad N is a usage error. */
const struct led *parse_led(const struct leds *leds, const char *word, long *steps);

/* Light so many @steps of a pin table's LED in @patch. */
void patch_led(struct patch *patch, const struct led *led, long steps);
/* Stop the trigger of a display's LED, and light so many @steps. */
void set_led(const struct display *display, const struct led *led, long steps);

#endif
