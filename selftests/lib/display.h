/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A simulated display, with a model of what its chips should hold. The model
 * follows the manual, and is never read from the driver.
 */
#ifndef DISPLAY_H
#define DISPLAY_H

#include "harness.h"

#include "../sim/parts.h"

#define MAX_SEGMENTS	(SIM_CHIPS * SIM_COLUMNS)
#define MAX_BITMAP	(MAX_SEGMENTS / 2)

/* PCA85XX_BORROW as the manual gives it, because existing programs have it compiled in */
#define BORROW		0xbe00

/* The first rows of parts[], for tests that need a certain one */
enum {
	PCF85162, PCA85162, PCA85262, PCA85176, PCA85276, PCF85176, PCF8576D,
	PCF8562, PCF8566, PCF8576, PCF8576C, PCF85134, PCA85134,
};

#define NUM_PARTS	((int)ARRAY_SIZE(parts))

enum layout {
	ONE,
	GAP,	/* subaddresses 0, 2 and 3, at the higher address */
	PAIR,	/* one chip at each address */
	FULL,	/* all that there can be */
	ROW,	/* subaddresses 0 and 1 */
};

extern const char * const layout_names[];
extern const char * const mode_names[];

struct display {
	int bus;
	int address;
	char node[64];
	char id[16];
	char dev[32];
	int fd;

	int segments;
	int backplanes, half_bias, enable, blink, alternate, input_bank, output_bank;
	unsigned char rows[MAX_SEGMENTS];
	/* Compare only the rows of RAM that a refresh can reach in this mode. */
	bool only_reachable;
};

/* Put chips on a bus, for a node of the board. Nothing binds until plug(). */
struct display *wire_node(int bus, const char *node, int part, int mask_low, int mask_high,
			  int backplanes);
struct display *wire(int bus, int part, enum layout layout, int backplanes);
void plug(struct display *d);
bool is_bound(const struct display *d);
/* Open the bitmap device. The model starts afresh, but keeps its mode. */
void attach(struct display *d);
struct display *bind_new(struct display *d);
int unbind(const struct display *d);
int rebind(const struct display *d);

const char *attr_path(const struct display *d, const char *attr);
/* Read or write an attribute, without changing the model. */
const char *get(const struct display *d, const char *attr);
int put(const struct display *d, const char *attr, const char *value);

/* The functions below that write to the display change the model too, even if the bus fails. */
int bitmap_size(const struct display *d);
void model_element(struct display *d, int bank, int backplane, int segment, bool on);
void model_write(struct display *d, const unsigned char *data, int len, int offset);
void model_bitmap(const struct display *d, unsigned char *data);
int write_bitmap(struct display *d, const unsigned char *data, int len, int offset);
int write_random(struct display *d);
int write_inverse(struct display *d);
/* Invert one element, and check the chips. */
void toggle_element(struct display *d, int backplane, int segment);
int set_mode(struct display *d, int backplanes);
int set_banks(struct display *d, const char *attr, int bank);
void fill_both_banks(struct display *d);

/* How the chips differ from the model, or NULL */
const char *mismatch(const struct display *d);
#define check_chips(d) check_str(mismatch(d) ?: "", "")
#define await_chips(d) await(!mismatch(d))

int lit_chips(int bus);
bool is_shown(const struct sim_state *state, int backplane, int segment);
int suspend_and_resume(void);

#endif
