/* SPDX-License-Identifier: GPL-2.0 */
/* For driver/timeline.c, beside the stand-ins of tools/include. */
#ifndef TESTS_LINUX_MINMAX_H
#define TESTS_LINUX_MINMAX_H

#include <linux/types.h>

static inline u64 min(u64 a, u64 b)
{
	return a < b ? a : b;
}

#endif
