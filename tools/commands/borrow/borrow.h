/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Show patterns on a display that others go on using. What it showed before,
 * and what they write meanwhile, is put on the glass when the program exits.
 * Errors are fatal. A signal sets @interrupted, and ends any wait.
 */
#ifndef BORROW_H
#define BORROW_H

#include "display.h"

/* This opens @display. */
void borrow_display(struct display *display);
/* In place of write_elements(). @lit has an entry for each element. */
void show_pattern(const bool *lit);

/* These two keep the pattern up while they wait. */
void keep_pattern(long ms);
/* A line of standard input, to be freed. NULL at its end, or after a signal. */
char *read_answer(void);

#endif
