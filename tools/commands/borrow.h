/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Show patterns on a display that other programs go on using. The driver keeps what
 * they write, and shows it when this program exits. Errors are fatal.
 *
 * A signal that would end the program sets @interrupted, and ends any wait. While
 * the program is stopped, the display shows the other programs' picture again.
 */
#ifndef BORROW_H
#define BORROW_H

#include "display.h"

/* This opens @display. */
void borrow_display(struct display *display);
/* Use this in place of write_elements(). @lit has an entry for each element. */
void show_pattern(const bool *lit);

/* Wait for @ms, or until a signal comes. */
void keep_pattern(long ms);
/* A line of standard input, to be freed. NULL at its end, or after a signal. */
char *read_answer(void);

#endif
