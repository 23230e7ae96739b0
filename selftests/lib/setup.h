/* SPDX-License-Identifier: GPL-2.0 */
/* Add one case for many parts, layouts, modes and kinds of overrun. */
#ifndef SETUP_H
#define SETUP_H

#include "display.h"

/*
 * What a chip does with a byte that runs past its end, if its data sheet does not say. HARSH
 * neither acknowledges the byte nor passes it on to the next chip.
 */
enum overrun { HARSH, ACKS_OVERRUN, RUNS_ON, MILD = ACKS_OVERRUN | RUNS_ON };

struct setup {
	int part;
	enum layout layout;
	int backplanes;
	enum overrun overrun;
	bool on_gpio;
};

/* The case is named after @run and its setup. */
#define ADD_SETUP(run, ...) add_setup(run, #run, (struct setup) { __VA_ARGS__ })
void add_setup(void (*run)(const struct setup *setup), const char *name, struct setup setup);

struct display *wire_setup(int bus, const struct setup *setup);
/* Make the kernel's i2c-gpio the adapter of @d. */
struct display *on_gpio(struct display *d);

#endif
