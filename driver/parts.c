// SPDX-License-Identifier: GPL-2.0
/* The tables by which the kernel matches a device to a row of parts.h. */

#include <linux/i2c.h>
#include <linux/module.h>
#include <linux/of.h>

#include "pca85xx.h"

#define PART_DATA(...)	(&(const struct pca85xx_part) { __VA_ARGS__ })

const struct of_device_id pca85xx_of_match[] = {
#define PART(part, ...) \
	{ .compatible = "nxp," part, .data = PART_DATA(__VA_ARGS__) },
#include "parts.h"
#undef PART
	{ }
};
MODULE_DEVICE_TABLE(of, pca85xx_of_match);

const struct i2c_device_id pca85xx_ids[] = {
#define PART(part, ...) \
	{ .name = part, .driver_data = (kernel_ulong_t)PART_DATA(__VA_ARGS__) },
#include "parts.h"
#undef PART
	{ }
};
MODULE_DEVICE_TABLE(i2c, pca85xx_ids);
