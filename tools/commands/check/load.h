/* SPDX-License-Identifier: GPL-2.0 */
/* Read a table in spite of the faults that glass check corrects. */
#ifndef LOAD_H
#define LOAD_H

#include "glass/panel.h"

enum loaded {
	NOT_LOADED,
	LOADED,
	/*
	 * The error stands, unless the digits that lack strokes turn out to be
	 * half digits or minus signs in other letters.
	 */
	LOADED_INCOMPLETE,
};

enum loaded read_to_check(struct panel *panel, const char *data, size_t len,
			  struct table_options options, struct error *error);
bool lacks_strokes(const struct glass *glass);

#endif
