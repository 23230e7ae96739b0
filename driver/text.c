// SPDX-License-Identifier: GPL-2.0
/* Pass each change of text to its line's timeline, and run the timer that the lines share. */

#include <linux/bitmap.h>
#include <linux/device.h>
#include <linux/devm-helpers.h>
#include <linux/errno.h>
#include <linux/jiffies.h>
#include <linux/ktime.h>
#include <linux/lockdep.h>
#include <linux/minmax.h>
#include <linux/module.h>
#include <linux/moduleparam.h>
#include <linux/mutex.h>
#include <linux/string.h>
#include <linux/workqueue.h>

#include "layout.h"
#include "pca85xx.h"
#include "text.h"
#include "timeline.h"

#define PCA85XX_STEP_MS		500

static char boot_message[PCA85XX_MAX_MESSAGE + 1];
module_param_string(boot_message, boot_message, sizeof(boot_message), 0644);
MODULE_PARM_DESC(boot_message, "Text for line 0 of each display as it binds");

static u64 pca85xx_now(void)
{
	return ktime_to_ms(ktime_get());
}

/* Set the timer for the next change on any line, or stop it if none is due. */
static void pca85xx_text_schedule(struct pca85xx_text *text)
{
	u64 now = pca85xx_now(), next = PCA85XX_NEVER;
	unsigned int i, ms;

	lockdep_assert_held(&text->lcd->lock);

	for (i = 0; i < PCA85XX_LINES; i++)
		next = min(next, pca85xx_timeline_next(&text->lines[i].timeline));

	if (next == PCA85XX_NEVER) {
		cancel_delayed_work(&text->work);
		return;
	}

	/*
	 * Waking early does no harm. msecs_to_jiffies() takes more than INT_MAX
	 * as for ever, and the kernel may lengthen a long wait by an eighth.
	 */
	ms = clamp(next, now, now + INT_MAX) - now;
	if (ms > MSEC_PER_SEC)
		ms -= ms / 8;
	mod_delayed_work(system_freezable_wq, &text->work, msecs_to_jiffies(ms));
}

/* Draw a change of one line, and set the timer. @changed is what its timeline returned. */
static void pca85xx_text_changed(struct pca85xx_text *text,
				 struct pca85xx_text_line *line,
				 unsigned int changed)
{
	pca85xx_draw_line(text->lcd, line, changed);
	pca85xx_draw_icons(text->lcd);
	pca85xx_text_schedule(text);
}

static void pca85xx_text_work(struct work_struct *work)
{
	struct pca85xx_text *text = container_of(work, struct pca85xx_text,
						 work.work);
	struct pca85xx_text_line *line;

	guard(mutex)(&text->lcd->lock);

	for (line = text->lines; line < text->lines + PCA85XX_LINES; line++)
		pca85xx_draw_line(text->lcd, line,
				  pca85xx_timeline_advance(&line->timeline, pca85xx_now()));
	pca85xx_draw_icons(text->lcd);
	pca85xx_text_schedule(text);

	pca85xx_update_unless_lost(text->lcd);
}

/* Replace the text and icons of @page, which is a bank or PCA85XX_NOTICE. */
int pca85xx_text_write(struct pca85xx_text *text,
		       struct pca85xx_text_line *line, unsigned int page,
		       const struct pca85xx_reading *reading)
{
	size_t len = pca85xx_without_newline(reading->text, reading->len);
	unsigned int changed;

	lockdep_assert_held(&text->lcd->lock);

	if (len > PCA85XX_MAX_MESSAGE)
		return -EINVAL;

	memcpy(text->draft.text, reading->text, len);
	text->draft.len = len;
	if (page != PCA85XX_NOTICE)
		line->last_bank = page;

	changed = pca85xx_timeline_write(&line->timeline, page, &text->draft,
					 reading->icons, reading->ms, pca85xx_now());
	pca85xx_text_changed(text, line, changed);

	return 0;
}

void pca85xx_text_end_notice(struct pca85xx_text *text,
			     struct pca85xx_text_line *line)
{
	lockdep_assert_held(&text->lcd->lock);

	pca85xx_text_changed(text, line,
			     pca85xx_timeline_end_notice(&line->timeline, pca85xx_now()));
}

void pca85xx_text_set_step(struct pca85xx_text *text, unsigned int ms)
{
	struct pca85xx_text_line *line;

	lockdep_assert_held(&text->lcd->lock);

	for (line = text->lines; line < text->lines + PCA85XX_LINES; line++)
		pca85xx_text_changed(text, line,
				     pca85xx_timeline_set_step(&line->timeline, ms, pca85xx_now()));
}

void pca85xx_text_set_timeout(struct pca85xx_text *text,
			      struct pca85xx_text_line *line, unsigned int ms)
{
	lockdep_assert_held(&text->lcd->lock);

	pca85xx_timeline_set_timeout(&line->timeline, ms, pca85xx_now());
	pca85xx_text_schedule(text);
}

void pca85xx_text_set_blinking(struct pca85xx_text *text,
			       struct pca85xx_text_line *line,
			       const unsigned long *digits)
{
	unsigned int count = line->timeline.digits.count;
	unsigned int changed;

	lockdep_assert_held(&text->lcd->lock);

	changed = pca85xx_timeline_set_blinking(&line->timeline,
						!bitmap_empty(digits, count),
						pca85xx_now());

	/* Draw with the old list, as the digits that stop blinking may be off. */
	pca85xx_text_changed(text, line, changed);
	bitmap_copy(line->blinking, digits, count);
}

/* The new mode has no bank 1. Return which digits to draw again. */
static unsigned int pca85xx_leave_bank_1(struct pca85xx_text_line *line)
{
	unsigned int keep = line->last_bank;

	if (line->backplanes <= 2)
		return pca85xx_timeline_stop_scroll(&line->timeline, 1, pca85xx_now());

	/* Bank 1 was this line's own BP2 and BP3, so only the last message remains. */
	line->last_bank = 0;

	return pca85xx_timeline_merge_banks(&line->timeline, keep, pca85xx_now());
}

/* The mode has been set. Draw what the old mode could not show. */
void pca85xx_text_follow_mode(struct pca85xx_text *text)
{
	struct pca85xx_text_line *line;

	lockdep_assert_held(&text->lcd->lock);

	for (line = text->lines; line < text->lines + PCA85XX_LINES; line++) {
		unsigned int changed = line->incomplete;

		line->incomplete = 0;
		if (!pca85xx_has_banks(&text->lcd->want))
			changed |= pca85xx_leave_bank_1(line);
		pca85xx_text_changed(text, line, changed);
	}
}

void pca85xx_text_resume(struct pca85xx *lcd)
{
	struct pca85xx_text *text = lcd->text;
	struct pca85xx_text_line *line;

	guard(mutex)(&lcd->lock);

	if (!text)
		return;

	for (line = text->lines; line < text->lines + PCA85XX_LINES; line++)
		pca85xx_text_changed(text, line,
				     pca85xx_timeline_resume(&line->timeline, pca85xx_now()));
}

/* Draw the boot message, so that the display shows it as soon as it starts. */
void pca85xx_text_write_boot_message(struct pca85xx *lcd)
{
	struct pca85xx_reading message = { .text = boot_message };
	struct pca85xx_text *text = lcd->text;

	guard(mutex)(&lcd->lock);

	if (!text || !text->lines[0].timeline.digits.count)
		return;

	kernel_param_lock(THIS_MODULE);
	message.len = strlen(boot_message);
	if (message.len)
		pca85xx_text_write(text, &text->lines[0], 0, &message);
	kernel_param_unlock(THIS_MODULE);
}

static int pca85xx_init_line(struct pca85xx *lcd, struct pca85xx_text_line *line)
{
	struct pca85xx_timeline *timeline = &line->timeline;
	unsigned int count = timeline->digits.count;

	line->blinking = devm_bitmap_zalloc(lcd->dev, count, GFP_KERNEL);
	timeline->lit = devm_kcalloc(lcd->dev, count, sizeof(*timeline->lit),
				     GFP_KERNEL);
	timeline->icons.icon = devm_kcalloc(lcd->dev, lcd->num_icons,
					    sizeof(*timeline->icons.icon), GFP_KERNEL);
	if (!line->blinking || !timeline->lit || !timeline->icons.icon)
		return -ENOMEM;

	timeline->icons.count = lcd->num_icons;
	pca85xx_timeline_init(timeline, PCA85XX_STEP_MS);

	return 0;
}

/* Set up the lines, once the digits and icons are known. Without digits there is no text. */
int pca85xx_text_init(struct pca85xx *lcd)
{
	struct pca85xx_text *text = lcd->text;
	unsigned int i;
	int ret;

	if (!text)
		return 0;

	text->lcd = lcd;
	pca85xx_init_fonts(&text->draft.fonts);
	text->draft_icons = devm_kcalloc(lcd->dev, lcd->num_icons,
					 sizeof(*text->draft_icons), GFP_KERNEL);
	if (!text->draft_icons)
		return -ENOMEM;

	for (i = 0; i < PCA85XX_LINES; i++) {
		ret = pca85xx_init_line(lcd, &text->lines[i]);
		if (ret)
			return ret;
	}

	return devm_delayed_work_autocancel(lcd->dev, &text->work,
					    pca85xx_text_work);
}
