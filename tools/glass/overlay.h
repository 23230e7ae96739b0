/* SPDX-License-Identifier: GPL-2.0 */
/* The stock overlay's parameters, and overlay source that has the same. */
#ifndef OVERLAY_H
#define OVERLAY_H

#include "glass.h"

struct part {
	const char *name;
	int segments;
	int subaddresses;
};

struct overlay {
	const struct part *part;
	unsigned int addresses[2];
	unsigned int masks[2];		/* the second is 0 with one address */
	int backplanes;			/* 0 until known */
	const char *bias;
	const char *label;
	int bus;			/* N of the label i2cN */
	const char *i2c_path;		/* if not NULL, in place of @bus */
};

struct overlay default_overlay(void);
/* These exit with a usage error on a bad value. @value is NULL for a part's name. */
const struct part *find_part(const char *name);
void set_parameter(struct overlay *overlay, const char *name, const char *value);
void check_overlay(const struct overlay *overlay);

int count_segments(const struct overlay *overlay);
void print_overlay(FILE *out, const struct overlay *overlay, const struct glass *glass);

#endif
