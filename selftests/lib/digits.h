/* SPDX-License-Identifier: GPL-2.0 */
/* Read back as text the 7-segment digits that board/generate wires. */
#ifndef DIGITS_H
#define DIGITS_H

#include "display.h"

/*
 * Read @count digits, starting at digit @first. A lit mark reads as @mark, a digit
 * that is off as _, and strokes that form no known character as ?.
 */
const char *digits_as_text(const struct sim_state *state, int backplanes, int first, int count,
			   char mark);

#endif
