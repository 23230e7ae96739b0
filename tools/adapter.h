/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Where an I2C adapter is in this machine's device tree. Linux's bus number does not
 * tell: on a Raspberry Pi 5, bus 10 and the label i2c10 are different controllers,
 * and an i2c-gpio bus may take the number of a controller that is disabled.
 */
#ifndef ADAPTER_H
#define ADAPTER_H

#include <stdbool.h>

/* The path of the adapter's node. NULL if it has none, or there is no such bus. */
const char *adapter_path(int bus);
/* Whether the label i2cN, which overlay source can name, stands for @path */
bool has_label(const char *path, int n);
/* Whether the alias i2cN, which the overlay's parameter "bus" names, stands for @path */
bool has_alias(const char *path, int n);

#endif
