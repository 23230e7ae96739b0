// SPDX-License-Identifier: GPL-2.0
/* Send everything again, to repair damage that no transfer has revealed. */

#include <linux/devm-helpers.h>
#include <linux/jiffies.h>
#include <linux/lockdep.h>
#include <linux/mutex.h>
#include <linux/workqueue.h>

#include "pca85xx.h"

int pca85xx_refresh(struct pca85xx *lcd)
{
	lockdep_assert_held(&lcd->lock);

	pca85xx_distrust(lcd, PCA85XX_STALE);

	return pca85xx_update(lcd);
}

void pca85xx_schedule_refresh(struct pca85xx *lcd)
{
	lockdep_assert_held(&lcd->lock);

	if (lcd->refresh_ms)
		mod_delayed_work(system_freezable_wq, &lcd->refresh_work,
				 msecs_to_jiffies(lcd->refresh_ms));
	else
		cancel_delayed_work(&lcd->refresh_work);
}

static void pca85xx_refresh_work(struct work_struct *work)
{
	struct pca85xx *lcd = container_of(work, struct pca85xx,
					   refresh_work.work);

	guard(mutex)(&lcd->lock);

	if (lcd->refresh_ms && lcd->state == PCA85XX_RUNNING)
		pca85xx_refresh(lcd);
	pca85xx_schedule_refresh(lcd);
}

int pca85xx_refresh_init(struct pca85xx *lcd)
{
	return devm_delayed_work_autocancel(lcd->dev, &lcd->refresh_work,
					    pca85xx_refresh_work);
}
