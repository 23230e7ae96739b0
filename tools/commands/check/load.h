/* SPDX-License-Identifier: GPL-2.0 */
/* Read a table in spite of the faults that glass check corrects. */
#ifndef LOAD_H
#define LOAD_H

#include "glass/panel.h"

enum loaded {
	NOT_LOADED,
	LOADED,
	/*
	 * A digit lacks strokes. That is an error, unless the digit turns out to be
	 * a half digit or a minus whose strokes have other letters.
	 */
	LOADED_INCOMPLETE,
};

enum loaded read_to_check(struct panel *panel, const char *data, size_t len,
			  struct table_options options, struct error *error);
bool lacks_strokes(const struct glass *glass);

#endif
