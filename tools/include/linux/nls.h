/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TOOLS_LINUX_NLS_H
#define TOOLS_LINUX_NLS_H

#include <linux/types.h>
#include <string.h>

#include "util.h"

#define unicode_t	u32

/* Return the length of the character at @text, or -1 if it is not UTF-8. */
static inline int utf8_to_utf32(const u8 *text, int len, unicode_t *c)
{
	char bytes[5] = "";

	/* Unlike the kernel's decoder, ours stops only at a NUL. */
	memcpy(bytes, text, len < 4 ? len : 4);

	return decode_utf8(bytes, c) ?: -1;
}

#endif
