// SPDX-License-Identifier: GPL-2.0

#include <ctype.h>
#include <string.h>

#include "icons.h"

bool is_icon_option(const struct given *given)
{
	return given->id == OPT_ICON || given->id == OPT_BLINK_ICON;
}

bool uses_icons(const struct args *args)
{
	return is_given(args, OPT_ICON) || is_given(args, OPT_BLINK_ICON) || args->unit_icons ||
	       args->bars.count;
}

struct icons make_icons(struct leds leds)
{
	return (struct icons) { leds, allocate(leds.count * sizeof(struct icon_state)) };
}

void refuse_icon(const struct icons *icons, const char *name)
{
	if (!icons->leds.count)
		usage_error("there is no icon '%s': the panel has no icons described", name);
	usage_error("there is no icon '%s'. The icons are: %s", name, list_leds(&icons->leds));
}

bool owns_icons(const struct icons *icons)
{
	for (int i = 0; i < icons->leds.count; i++)
		if (icons->states[i].is_owned)
			return true;

	return false;
}

static struct icon_state *state_of(const struct icons *icons, const struct led *led)
{
	return &icons->states[led - icons->leds.items];
}

/* In a setting, a double quote before a blank ends the value. Nothing can escape it. */
static bool can_be_quoted(const char *name)
{
	for (; (name = strchr(name, '"')); name++)
		if (isspace((unsigned char)name[1]))
			return false;

	return true;
}

void set_steps(struct icons *icons, const struct led *led, long steps)
{
	if (led->sysfs_name && !can_be_quoted(led->sysfs_name))
		usage_error("the icon '%s' has a quote before a blank, so it cannot be written "
			    "with text; rename it, or use 'set'", led->name);

	state_of(icons, led)->is_owned = true;
	state_of(icons, led)->steps = steps;
}

bool light_icon(struct icons *icons, const char *word, bool blinks)
{
	long steps;
	const struct led *led = parse_led(&icons->leds, word, &steps);

	if (!led)
		return false;
	set_steps(icons, led, steps);
	state_of(icons, led)->blinks = blinks;

	return true;
}

void light_given_icons(struct icons *icons, const struct args *args)
{
	for (int i = 0; i < args->num_given; i++) {
		const struct given *given = &args->given[i];

		if (is_icon_option(given) &&
		    !light_icon(icons, given->value, given->id == OPT_BLINK_ICON))
			refuse_icon(icons, given->value);
	}
}

void turn_icons_off(struct icons *icons)
{
	for (int i = 0; i < icons->leds.count; i++)
		icons->states[i].steps = 0;
}

void print_icon_settings(FILE *out, const struct icons *icons)
{
	for (int i = 0; i < icons->leds.count; i++) {
		const struct icon_state *state = &icons->states[i];
		const char *name = icons->leds.items[i].sysfs_name;

		if (state->is_owned)
			fprintf(out, "%s=\"%s:%ld\" ", state->blinks ? "blink" : "icon", name,
				state->steps);
	}
}

void patch_icons(struct patch *patch, const struct icons *icons)
{
	for (int i = 0; i < icons->leds.count; i++)
		if (icons->states[i].is_owned)
			patch_led(patch, &icons->leds.items[i], icons->states[i].steps);
}
