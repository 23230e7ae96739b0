// SPDX-License-Identifier: GPL-2.0
/* When to talk to the chips: at start-up, on a change, after an error, periodically. */

#include <linux/device.h>
#include <linux/devm-helpers.h>
#include <linux/jiffies.h>
#include <linux/minmax.h>

#include "pca85xx.h"

#define PCA85XX_FIRST_RETRY_MS	10U
#define PCA85XX_LAST_RETRY_MS	1000U
/* Long enough to outlast a burst of noise, and to serve a burst of frames once */
#define PCA85XX_RESEND_MS	200

static void pca85xx_lost(struct pca85xx *lcd, int err)
{
	if (!lcd->retry_ms)
		dev_warn(lcd->dev, "display lost (%pe), retrying\n", ERR_PTR(err));

	pca85xx_assume_power_loss(lcd);
	lcd->retry_ms = clamp(2 * lcd->retry_ms, PCA85XX_FIRST_RETRY_MS, PCA85XX_LAST_RETRY_MS);
	mod_delayed_work(system_freezable_wq, &lcd->retry_work, msecs_to_jiffies(lcd->retry_ms));
}

/* Send what has changed. If that fails, the driver goes on trying by itself. */
int pca85xx_update(struct pca85xx *lcd)
{
	int ret;

	if (lcd->state != PCA85XX_RUNNING)
		return -ESHUTDOWN;

	ret = pca85xx_sync(lcd);
	if (ret) {
		pca85xx_lost(lcd, ret);
		return ret;
	}

	if (lcd->retry_ms) {
		dev_info(lcd->dev, "display is back\n");
		lcd->retry_ms = 0;
		cancel_delayed_work(&lcd->retry_work);
	}

	if (lcd->ports[0].doubtful || lcd->ports[1].doubtful)
		queue_delayed_work(system_freezable_wq, &lcd->retry_work,
				   msecs_to_jiffies(PCA85XX_RESEND_MS));

	return 0;
}

/* For changes that no user waits on: they add no traffic to a dead bus. */
void pca85xx_update_unless_lost(struct pca85xx *lcd)
{
	if (!lcd->retry_ms)
		pca85xx_update(lcd);
}

static void pca85xx_retry_work(struct work_struct *work)
{
	struct pca85xx *lcd = container_of(work, struct pca85xx, retry_work.work);
	int ret;

	guard(mutex)(&lcd->lock);

	if (lcd->retry_ms) {
		pca85xx_update(lcd);
	} else if (lcd->state == PCA85XX_RUNNING) {
		ret = pca85xx_resend_doubtful(lcd);
		if (ret)
			pca85xx_lost(lcd, ret);
	}
}

int pca85xx_refresh(struct pca85xx *lcd)
{
	pca85xx_forget(lcd);

	return pca85xx_update(lcd);
}

void pca85xx_schedule_refresh(struct pca85xx *lcd)
{
	if (lcd->refresh_ms)
		mod_delayed_work(system_freezable_wq, &lcd->refresh_work,
				 msecs_to_jiffies(lcd->refresh_ms));
	else
		cancel_delayed_work(&lcd->refresh_work);
}

static void pca85xx_refresh_work(struct work_struct *work)
{
	struct pca85xx *lcd = container_of(work, struct pca85xx, refresh_work.work);

	guard(mutex)(&lcd->lock);

	if (lcd->refresh_ms && !lcd->retry_ms)
		pca85xx_refresh(lcd);
	pca85xx_schedule_refresh(lcd);
}

static int pca85xx_find_chips(struct pca85xx *lcd, struct pca85xx_port *port)
{
	unsigned long found = pca85xx_scan(lcd, port);
	unsigned long missing = port->mask & ~found;

	if (!missing)
		return 0;

	return dev_err_probe(lcd->dev, -ENXIO,
			     "no chip at address 0x%02x, subaddress %*pbl; subaddresses that answered: %*pbl%s\n",
			     port->client->addr, BITS_PER_BYTE, &missing,
			     BITS_PER_BYTE, &found, found ? "" : "none");
}

/* Clear the RAM and turn the display on, or say why not. */
int pca85xx_start(struct pca85xx *lcd)
{
	unsigned int i;
	int ret;

	guard(mutex)(&lcd->lock);

	pca85xx_assume_power_loss(lcd);
	if (!pca85xx_sync(lcd))
		return 0;

	pca85xx_assume_power_loss(lcd);
	for (i = 0; i < lcd->num_ports; i++) {
		ret = pca85xx_find_chips(lcd, &lcd->ports[i]);
		if (ret)
			return ret;
	}

	/* They are all there, so that may have been a glitch. */
	ret = pca85xx_sync(lcd);
	if (ret)
		return dev_err_probe(lcd->dev, ret, "cannot set the chips up\n");

	return 0;
}

int pca85xx_recover_init(struct pca85xx *lcd)
{
	int ret;

	ret = devm_delayed_work_autocancel(lcd->dev, &lcd->retry_work, pca85xx_retry_work);
	if (ret)
		return ret;

	return devm_delayed_work_autocancel(lcd->dev, &lcd->refresh_work, pca85xx_refresh_work);
}
