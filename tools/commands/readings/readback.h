/* SPDX-License-Identifier: GPL-2.0 */
/* The text that a line of digits shows, read from its elements. No I/O. */
#ifndef READBACK_H
#define READBACK_H

#include "line.h"

/*
 * Return the text in UTF-8, without the blank digits at its ends, for the caller to
 * free. Strokes that are no character give '?'. @lit has an entry for each element.
 */
char *read_back(const struct line *line, const bool *lit);

#endif
