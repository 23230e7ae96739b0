/* SPDX-License-Identifier: GPL-2.0 */
#ifndef REMOVAL_H
#define REMOVAL_H

#include "display.h"

/* Call @remove on a "text" display with its file open, writers running and work pending. */
void remove_while_busy(struct display *d, void (*remove)(struct display *d), bool bus_is_dead);

#endif
