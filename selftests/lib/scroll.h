/* SPDX-License-Identifier: GPL-2.0 */
#ifndef SCROLL_H
#define SCROLL_H

#include "display.h"

/*
 * Start scrolling a line that is held still. Check that it steps from each of @frames to the
 * next, and shows nothing else. @frames ends with NULL.
 */
void watch_scroll(const struct display *d, const char *(*look)(void), const char * const *frames);

#endif
