/* SPDX-License-Identifier: GPL-2.0 */
/* The stock overlay's parameters, and printing overlay source that accepts them too */
#ifndef OVERLAY_H
#define OVERLAY_H

#include "glass.h"
#include "parts.h"

/* The bus on a Raspberry Pi's header */
#define DEFAULT_BUS	1
/* The highest "bus" that the overlay takes. Up to here, a Pi's label i2cN is Linux's bus N. */
#define LAST_NAMED_BUS	6

struct overlay {
	const struct part *part;
	unsigned int address;		/* the first in "reg" */
	unsigned int masks[2];		/* the second is 0 with one address */
	int backplanes;			/* 0 until known */
	const char *bias;
	bool power_saving;
	const char *label;
	int bus;			/* N of the label i2cN */
	bool is_linux_bus;		/* @bus is Linux's number, until read_parameters() */
	const char *i2c_path;		/* if not NULL, in place of @bus */
};

struct overlay default_overlay(void);

int count_segments(const struct overlay *overlay);
void print_overlay(FILE *out, const struct overlay *overlay, const struct glass *glass);

#endif
