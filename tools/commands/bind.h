/* SPDX-License-Identifier: GPL-2.0 */
/* How to bind chips on a bus that is in no device tree, such as a USB adapter's */
#ifndef BIND_H
#define BIND_H

#include "glass/overlay.h"

/*
 * Print a shell script that binds @chips on Linux's bus number @bus through
 * new_device. Its comments say which chips cannot be bound that way. @table is
 * the path of the panel's clean table, or NULL if the panel is not known.
 */
void print_bind_commands(FILE *out, int bus, const struct overlay *chips, const char *table);

#endif
