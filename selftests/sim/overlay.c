// SPDX-License-Identifier: GPL-2.0
/* Apply a device-tree overlay at run time, which mainline offers no file for. */

#include <linux/fs.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/sizes.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/version.h>

#include "sim.h"

static int sim_overlay_id;

int sim_remove_overlay(void)
{
	return of_overlay_remove(&sim_overlay_id);
}

static ssize_t sim_overlay_write(struct file *file, const char __user *buf, size_t count,
				 loff_t *pos)
{
	void *blob;
	int ret;

	if (sim_overlay_id || count > SZ_64K)
		return -EINVAL;

	blob = memdup_user(buf, count);
	if (IS_ERR(blob))
		return PTR_ERR(blob);

#if KERNEL_VERSION(6, 6, 0) > LINUX_VERSION_CODE
	ret = of_overlay_fdt_apply(blob, count, &sim_overlay_id);
#else
	ret = of_overlay_fdt_apply(blob, count, &sim_overlay_id, NULL);
#endif
	kfree(blob);

	return ret ?: count;
}

const struct file_operations sim_overlay_fops = {
	.owner = THIS_MODULE,
	.write = sim_overlay_write,
};
