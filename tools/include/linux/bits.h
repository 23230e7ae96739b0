/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TOOLS_LINUX_BITS_H
#define TOOLS_LINUX_BITS_H

#include "util.h"

/* Bits @high down to @low */
#define GENMASK(high, low)	(2 * BIT(high) - BIT(low))

#endif
