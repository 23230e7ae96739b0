/* SPDX-License-Identifier: GPL-2.0 */
/* What the driver's timeline needs of the kernel's headers, besides tools/include */
#ifndef TESTS_LINUX_MINMAX_H
#define TESTS_LINUX_MINMAX_H

#include <linux/types.h>

static inline u64 min(u64 a, u64 b)
{
	return a < b ? a : b;
}

static inline u64 max(u64 a, u64 b)
{
	return a > b ? a : b;
}

#endif
