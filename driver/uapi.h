/* SPDX-License-Identifier: GPL-2.0 WITH Linux-syscall-note */
/* What the driver shares with programs that use /dev/pca85xx. */
#ifndef PCA85XX_UAPI_H
#define PCA85XX_UAPI_H

#include <linux/ioctl.h>

/*
 * Until this file is closed, the glass shows only what is written to it: the
 * "pattern". What others write meanwhile is kept, and shows afterwards.
 */
#define PCA85XX_BORROW	_IO(0xbe, 0)

#endif
