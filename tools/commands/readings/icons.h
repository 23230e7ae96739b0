/* SPDX-License-Identifier: GPL-2.0 */
/* The icons and bars that a command writes together with its text */
#ifndef ICONS_H
#define ICONS_H

#include "commands/leds.h"
#include "options.h"

/**
 * struct icon_state - what a command wants of one LED
 * @is_owned: the command has named it, so each write turns it on or off
 * @blinks: it blinks while it is on
 * @steps: how many of its steps are on
 */
struct icon_state {
	bool is_owned;
	bool blinks;
	long steps;
};

struct icons {
	struct leds leds;
	struct icon_state *states;	/* one for each LED */
};

/* Is it --icon or --blink-icon? */
bool is_icon_option(const struct given *given);
/* Is any option given that names icons? */
bool uses_icons(const struct args *args);

struct icons make_icons(struct leds leds);
/* Exit with a usage error that lists the icons. */
void __noreturn refuse_icon(const struct icons *icons, const char *name);
bool owns_icons(const struct icons *icons);

void set_steps(struct icons *icons, const struct led *led, long steps);
/* @word is NAME or NAME=N. Return false if there is no such icon. */
bool light_icon(struct icons *icons, const char *word, bool blinks);
/* Light the icons of --icon and --blink-icon. An unknown one is a usage error. */
void light_given_icons(struct icons *icons, const struct args *args);
void turn_icons_off(struct icons *icons);

/* Print a display's icons as settings of "reading" or "notice", each with a blank after it. */
void print_icon_settings(FILE *out, const struct icons *icons);
/* Add a pin table's icons to @patch. */
void patch_icons(struct patch *patch, const struct icons *icons);

#endif
