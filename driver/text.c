// SPDX-License-Identifier: GPL-2.0
/* Draw the lines of text, and run the one timer that their timelines share. */

#include <linux/bitmap.h>
#include <linux/bits.h>
#include <linux/devm-helpers.h>
#include <linux/errno.h>
#include <linux/jiffies.h>
#include <linux/ktime.h>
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

static void pca85xx_draw_digit(struct pca85xx *lcd, unsigned int bank,
			       const struct pca85xx_digit *digit, u32 lit)
{
	u32 shown = pca85xx_digit_shows(digit, lit);
	unsigned int slot;

	for (slot = 0; slot < PCA85XX_SLOTS; slot++) {
		struct pca85xx_element element = digit->slot[slot];

		if (!(digit->wired & BIT(slot)))
			continue;
		if (pca85xx_set_element(lcd, bank, element, shown & BIT(slot)))
			pca85xx_icons_recount(lcd, bank, element);
	}
}

/* Draw the page of @bank: all of it if it has changed, or else the digits that blink. */
static void pca85xx_draw_page(struct pca85xx_text *text,
			      struct pca85xx_text_line *line,
			      unsigned int bank, bool whole)
{
	const struct pca85xx_line *digits = &line->timeline.digits;
	struct pca85xx *lcd = text->lcd;
	unsigned int i;

	if (!pca85xx_timeline_picture(&line->timeline, bank))
		return;

	if (bank && !pca85xx_has_banks(&lcd->want)) {
		line->incomplete |= BIT(bank);
		return;
	}
	if (line->backplanes > lcd->want.backplanes)
		line->incomplete |= BIT(bank);

	for (i = 0; i < digits->count; i++) {
		bool blinks = test_bit(i, line->blinking);
		u32 lit = line->timeline.lit[i];

		if (blinks && line->timeline.blink_off)
			lit &= PCA85XX_MARKS;
		if (blinks || whole)
			pca85xx_draw_digit(lcd, bank, &digits->digit[i], lit);
	}
}

/* Set the timer for the next change on any line. At rest, there is none. */
static void pca85xx_text_schedule(struct pca85xx_text *text)
{
	u64 now = pca85xx_now(), next = PCA85XX_NEVER;
	unsigned int i, ms;

	for (i = 0; i < PCA85XX_LINES; i++)
		next = min(next, pca85xx_timeline_next(&text->lines[i].timeline));

	if (next == PCA85XX_NEVER) {
		cancel_delayed_work(&text->work);
		return;
	}

	/*
	 * Waking early does no harm. So stay below what would mean for ever, and
	 * allow for the eighth by which the kernel may lengthen a wait.
	 */
	ms = clamp(next, now, now + INT_MAX) - now;
	if (ms > MSEC_PER_SEC)
		ms -= ms / 8;
	mod_delayed_work(system_freezable_wq, &text->work, msecs_to_jiffies(ms));
}

/*
 * Every change to a timeline ends here. Only what has changed is drawn, so that
 * a bitmap keeps the rest.
 */
static void pca85xx_text_redraw(struct pca85xx_text *text,
				struct pca85xx_text_line *line,
				unsigned int changed)
{
	unsigned int bank;

	for (bank = 0; bank < PCA85XX_BANKS; bank++)
		if (changed & (BIT(bank) | PCA85XX_BLINKED))
			pca85xx_draw_page(text, line, bank, changed & BIT(bank));
	pca85xx_text_schedule(text);
}

static void pca85xx_text_work(struct work_struct *work)
{
	struct pca85xx_text *text = container_of(work, struct pca85xx_text,
						 work.work);
	unsigned int i;

	guard(mutex)(&text->lcd->lock);

	for (i = 0; i < PCA85XX_LINES; i++) {
		struct pca85xx_text_line *line = &text->lines[i];

		pca85xx_text_redraw(text, line,
				    pca85xx_timeline_advance(&line->timeline, pca85xx_now()));
	}

	pca85xx_update_unless_lost(text->lcd);
}

static size_t pca85xx_without_newline(const char *buf, size_t len)
{
	if (len >= 2 && !memcmp(buf + len - 2, "\r\n", 2))
		return len - 2;
	if (len >= 1 && buf[len - 1] == '\n')
		return len - 1;

	return len;
}

/* Draw a new message in the input bank. */
int pca85xx_text_write(struct pca85xx_text *text,
		       struct pca85xx_text_line *line, const char *buf,
		       size_t len)
{
	unsigned int bank = text->lcd->want.input_bank;

	len = pca85xx_without_newline(buf, len);
	if (len > PCA85XX_MAX_MESSAGE)
		return -EINVAL;

	memcpy(text->draft.text, buf, len);
	text->draft.len = len;
	line->last_bank = bank;

	pca85xx_timeline_write(&line->timeline, bank, &text->draft, pca85xx_now());
	pca85xx_text_redraw(text, line, BIT(bank));

	return 0;
}

void pca85xx_text_set_step(struct pca85xx_text *text, unsigned int ms)
{
	unsigned int i;

	for (i = 0; i < PCA85XX_LINES; i++) {
		struct pca85xx_text_line *line = &text->lines[i];

		pca85xx_text_redraw(text, line,
				    pca85xx_timeline_set_step(&line->timeline, ms, pca85xx_now()));
	}
}

void pca85xx_text_set_timeout(struct pca85xx_text *text,
			      struct pca85xx_text_line *line, unsigned int ms)
{
	pca85xx_timeline_set_timeout(&line->timeline, ms, pca85xx_now());
	pca85xx_text_schedule(text);
}

void pca85xx_text_set_blinking(struct pca85xx_text *text,
			       struct pca85xx_text_line *line,
			       const unsigned long *digits)
{
	unsigned int count = line->timeline.digits.count;

	pca85xx_timeline_set_blinking(&line->timeline, !bitmap_empty(digits, count),
				      pca85xx_now());

	/* Those that blinked until now may be dark. */
	pca85xx_text_redraw(text, line, PCA85XX_BLINKED);
	bitmap_copy(line->blinking, digits, count);
}

/* The mode has no bank 1. Return the set of what needs drawing again. */
static unsigned int pca85xx_leave_bank_1(struct pca85xx_text_line *line)
{
	unsigned int keep = line->last_bank;

	if (line->backplanes <= 2)
		return pca85xx_timeline_end_scroll(&line->timeline, 1);

	/* That bank was this line's own BP2 and BP3, so one message remains. */
	line->last_bank = 0;

	return pca85xx_timeline_merge_banks(&line->timeline, keep);
}

/* The mode has been set. Draw what the one before could not show. */
void pca85xx_text_follow_mode(struct pca85xx_text *text)
{
	unsigned int i;

	for (i = 0; i < PCA85XX_LINES; i++) {
		struct pca85xx_text_line *line = &text->lines[i];
		unsigned int changed = line->incomplete;

		line->incomplete = 0;
		if (!pca85xx_has_banks(&text->lcd->want))
			changed |= pca85xx_leave_bank_1(line);
		pca85xx_text_redraw(text, line, changed);
	}
}

/* Nobody could write during the suspend, which may have lasted for days. */
void pca85xx_text_resume(struct pca85xx *lcd)
{
	struct pca85xx_text *text = lcd->text;
	unsigned int i;

	guard(mutex)(&lcd->lock);

	if (!text)
		return;

	for (i = 0; i < PCA85XX_LINES; i++) {
		struct pca85xx_text_line *line = &text->lines[i];

		pca85xx_text_redraw(text, line,
				    pca85xx_timeline_expire(&line->timeline));
	}
}

/* Draw the boot message, for the display to show as it starts. */
void pca85xx_text_write_boot_message(struct pca85xx *lcd)
{
	struct pca85xx_text *text = lcd->text;

	guard(mutex)(&lcd->lock);

	if (!text || !text->lines[0].timeline.digits.count)
		return;

	kernel_param_lock(THIS_MODULE);
	if (*boot_message)
		pca85xx_text_write(text, &text->lines[0], boot_message,
				   strlen(boot_message));
	kernel_param_unlock(THIS_MODULE);
}

/* A display without digits gets no text. */
int pca85xx_text_init(struct pca85xx *lcd)
{
	struct pca85xx_text *text;
	unsigned int i;
	int ret;

	ret = pca85xx_read_digits(lcd);
	if (ret || !lcd->text)
		return ret;

	text = lcd->text;
	text->lcd = lcd;
	pca85xx_init_fonts(&text->draft.fonts);
	for (i = 0; i < PCA85XX_LINES; i++)
		pca85xx_timeline_init(&text->lines[i].timeline, PCA85XX_STEP_MS);

	return devm_delayed_work_autocancel(lcd->dev, &text->work,
					    pca85xx_text_work);
}
