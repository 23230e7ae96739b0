// SPDX-License-Identifier: GPL-2.0
/* A display's state is reference-counted, because an open file outlives an unbind. */

#include <linux/container_of.h>
#include <linux/device.h>
#include <linux/kref.h>
#include <linux/mutex.h>
#include <linux/slab.h>

#include "pca85xx.h"

static void pca85xx_free(struct kref *ref)
{
	struct pca85xx *lcd = container_of(ref, struct pca85xx, ref);

	mutex_destroy(&lcd->lock);
	kfree(lcd);
}

void pca85xx_get(struct pca85xx *lcd)
{
	kref_get(&lcd->ref);
}

void pca85xx_put(struct pca85xx *lcd)
{
	kref_put(&lcd->ref, pca85xx_free);
}

static void pca85xx_put_on_unbind(void *lcd)
{
	pca85xx_put(lcd);
}

/* Return a new display, which @dev holds until it is unbound, or NULL. */
struct pca85xx *devm_pca85xx_alloc(struct device *dev)
{
	struct pca85xx *lcd = kzalloc_obj(*lcd);

	if (!lcd)
		return NULL;

	kref_init(&lcd->ref);
	mutex_init(&lcd->lock);
	lcd->dev = dev;

	if (devm_add_action_or_reset(dev, pca85xx_put_on_unbind, lcd))
		return NULL;

	return lcd;
}
