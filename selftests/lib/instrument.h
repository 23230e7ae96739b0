/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The test board's "instrument" panel, on bus 0. It is in 1:2, so it has two banks.
 * Line 0 has four digits and line 1 has two, all with dots. instrument.c lists its icons.
 */
#ifndef INSTRUMENT_H
#define INSTRUMENT_H

#include "display.h"
#include "timing.h"

extern struct display *instrument;

void bind_instrument(void);

/*
 * What the chips show, as in "1.000/12 v level:2": line 0, line 1 unless it is
 * blank, and the icons that are on. A digit that is off reads as _.
 */
const char *instrument_shows(void);
#define check_shows(picture) check_str(instrument_shows(), picture)
#define await_shows(picture) await_picture(picture, __FILE__, __LINE__)
void await_picture(const char *picture, const char *file, int line);

/* Write an attribute, which must succeed. */
#define store(attr, value) check_eq(put(instrument, attr, value), 0)

/* The attribute @attr of an icon's LED, for get() and put() */
const char *led_attr(const char *icon, const char *attr);
/* Write an LED's brightness, and wait until the chips show it. */
void set_led(const char *icon, int brightness);

#endif
