/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Where an I2C adapter is in this machine's device tree. Linux's number for it
 * does not tell: a Raspberry Pi 5 has a bus 10 and a label i2c10 that are two
 * controllers, and an i2c-gpio bus may take the number of one that is off.
 */
#ifndef ADAPTER_H
#define ADAPTER_H

#include <stdbool.h>

/* The path of its node; NULL if it has none, or there is no such bus. */
const char *adapter_path(int bus);
/* Whether the label i2cN, which overlay source can name, stands for @path */
bool has_label(const char *path, int n);
/* The same for the alias i2cN, which the overlay's parameter "bus" names */
bool has_alias(const char *path, int n);

#endif
