// SPDX-License-Identifier: GPL-2.0
/*
 * The states of a display. Only this file changes them.
 *
 *	           start             a transfer fails
 *	STARTING --------> RUNNING -------------------> LOST --+ a retry fails:
 *	                    |   ^  <-------------------  | ^ ^  | wait twice as
 *	                    |   |     a retry succeeds   | | +--+ long
 *	               stop |   | restart           stop | | restart
 *	                    v   |                        | |
 *	                  SUSPENDED <--------------------+ |
 *	                      +----------------------------+
 *
 * Unbinding stops a display too, and leads from any of these to GONE.
 *
 * A failed transfer may mean that the chips lost power, so a lost display is
 * set up from cold, just as at the start and after a suspend.
 */

#include <linux/device.h>
#include <linux/devm-helpers.h>
#include <linux/err.h>
#include <linux/errno.h>
#include <linux/jiffies.h>
#include <linux/lockdep.h>
#include <linux/minmax.h>
#include <linux/mutex.h>
#include <linux/sysfs.h>
#include <linux/workqueue.h>

#include "pca85xx.h"

#define PCA85XX_FIRST_RETRY_MS	10U
#define PCA85XX_LAST_RETRY_MS	1000U
/* Long enough to outlast a burst of noise, and to serve a burst of frames once */
#define PCA85XX_RESEND_MS	200
#define PCA85XX_BLANK_TRIES	3

static const char * const pca85xx_state_names[] = {
	[PCA85XX_STARTING] = "starting",
	[PCA85XX_RUNNING] = "running",
	[PCA85XX_LOST] = "lost",
	[PCA85XX_SUSPENDED] = "suspended",
	[PCA85XX_GONE] = "gone",
};

static void pca85xx_enter(struct pca85xx *lcd, enum pca85xx_state state)
{
	bool was_ok = lcd->state == PCA85XX_RUNNING;
	bool is_ok = state == PCA85XX_RUNNING;

	lockdep_assert_held(&lcd->lock);

	if (state != lcd->state)
		dev_dbg(lcd->dev, "state %s -> %s\n",
			pca85xx_state_names[lcd->state], pca85xx_state_names[state]);

	lcd->state = state;
	if (is_ok != was_ok)
		sysfs_notify(&lcd->dev->kobj, NULL, "status");
}

/* Some USB adapters give up when the calling process gets a signal. */
static bool pca85xx_is_signal(int err)
{
	return err == -ERESTARTSYS || err == -EINTR;
}

/* A transfer has failed. Schedule the retry. */
static void pca85xx_failed(struct pca85xx *lcd, int err)
{
	lockdep_assert_held(&lcd->lock);

	/* A signal is no fault of the chips. Retry at once, as a work item gets none. */
	if (pca85xx_is_signal(err)) {
		pca85xx_distrust(lcd, PCA85XX_STALE);
		mod_delayed_work(system_freezable_wq, &lcd->retry_work, 0);
		return;
	}

	if (lcd->state == PCA85XX_RUNNING)
		dev_warn(lcd->dev, "display lost (%pe), retrying\n",
			 ERR_PTR(err));
	pca85xx_enter(lcd, PCA85XX_LOST);
	pca85xx_distrust(lcd, PCA85XX_COLD);

	lcd->retry_ms = clamp(2 * lcd->retry_ms, PCA85XX_FIRST_RETRY_MS,
			      PCA85XX_LAST_RETRY_MS);
	mod_delayed_work(system_freezable_wq, &lcd->retry_work,
			 msecs_to_jiffies(lcd->retry_ms));
}

/* Send what has changed. If that fails, the driver goes on trying by itself. */
int pca85xx_update(struct pca85xx *lcd)
{
	int ret;

	lockdep_assert_held(&lcd->lock);

	if (lcd->state != PCA85XX_RUNNING && lcd->state != PCA85XX_LOST)
		return -ESHUTDOWN;

	ret = pca85xx_sync(lcd);
	if (ret) {
		pca85xx_failed(lcd, ret);
		return ret;
	}

	if (lcd->state == PCA85XX_LOST) {
		dev_info(lcd->dev, "display is back\n");
		pca85xx_enter(lcd, PCA85XX_RUNNING);
		lcd->retry_ms = 0;
		cancel_delayed_work(&lcd->retry_work);
	}

	if (pca85xx_triplex_pending(lcd))
		queue_delayed_work(system_freezable_wq, &lcd->retry_work,
				   msecs_to_jiffies(PCA85XX_RESEND_MS));

	return 0;
}

/* Send a change that no user waits for. A lost display is left to its retries. */
void pca85xx_update_unless_lost(struct pca85xx *lcd)
{
	lockdep_assert_held(&lcd->lock);

	if (lcd->state == PCA85XX_RUNNING)
		pca85xx_update(lcd);
}

static void pca85xx_retry_work(struct work_struct *work)
{
	struct pca85xx *lcd = container_of(work, struct pca85xx,
					   retry_work.work);
	int ret;

	guard(mutex)(&lcd->lock);

	/* Only a running display can have anything to resend. */
	ret = pca85xx_triplex_resend(lcd);
	if (ret)
		pca85xx_failed(lcd, ret);
	else
		pca85xx_update(lcd);
}

/* Fill the RAM and turn the display on, or say why not. */
int pca85xx_start(struct pca85xx *lcd)
{
	int ret;

	guard(mutex)(&lcd->lock);

	pca85xx_distrust(lcd, PCA85XX_COLD);
	ret = pca85xx_sync(lcd);
	if (ret && !pca85xx_is_signal(ret)) {
		pca85xx_distrust(lcd, PCA85XX_COLD);
		ret = pca85xx_find_chips(lcd);
		if (ret)
			return ret;

		/* Every chip answers, so the failure may have been a glitch. */
		ret = pca85xx_sync(lcd);
	}
	if (ret)
		return dev_err_probe(lcd->dev, ret, "cannot set the chips up\n");

	pca85xx_enter(lcd, PCA85XX_RUNNING);

	return 0;
}

/*
 * Blank the display, and stop all bus traffic by entering @state: suspended or gone.
 * Return an error if the display was on, and may still be.
 */
int pca85xx_stop(struct pca85xx *lcd, enum pca85xx_state state)
{
	unsigned int tries = PCA85XX_BLANK_TRIES;
	int ret = 0;

	guard(mutex)(&lcd->lock);

	if (lcd->state != PCA85XX_SUSPENDED) {
		do {
			ret = pca85xx_blank(lcd);
		} while (ret && --tries);
	}

	/* A probe that never reached the chips has logged its error already. */
	if (lcd->state == PCA85XX_STARTING)
		ret = 0;
	pca85xx_enter(lcd, state);

	return ret;
}

/* Return a suspended display to the state that it had before. */
void pca85xx_restart(struct pca85xx *lcd)
{
	guard(mutex)(&lcd->lock);

	pca85xx_enter(lcd, lcd->retry_ms ? PCA85XX_LOST : PCA85XX_RUNNING);
	pca85xx_update(lcd);
}

int pca85xx_state_init(struct pca85xx *lcd)
{
	lcd->state = PCA85XX_STARTING;

	return devm_delayed_work_autocancel(lcd->dev, &lcd->retry_work,
					    pca85xx_retry_work);
}
