/* SPDX-License-Identifier: GPL-2.0 WITH Linux-syscall-note */
/* What the driver shares with programs that use /dev/pca85xx. */
#ifndef PCA85XX_UAPI_H
#define PCA85XX_UAPI_H

#include <linux/ioctl.h>

/*
 * Borrow the display: until this file is closed, the display shows only the pattern
 * that is written to this file. What others write is kept, and shows afterwards.
 */
#define PCA85XX_BORROW	_IO(0xbe, 0)

#endif
