// SPDX-License-Identifier: GPL-2.0
/*
 * What a line of text does as time passes: it scrolls, it blinks, and it goes
 * stale. Pure: the caller tells the time, so a test can tell any.
 *
 * Each of the three is a time at which the picture changes. The caller asks for
 * the next one, advances the line when it has come, and draws what has changed.
 *
 * A frame of a scroll may show 250 of 2500. That is no lie while it moves on,
 * so such a frame is never the first picture, and never lasts beyond its step.
 */

#include <linux/bits.h>
#include <linux/minmax.h>
#include <linux/string.h>
#include <linux/types.h>

#include "layout.h"
#include "timeline.h"

/* How long a blinking digit is on, and how long it is off */
#define PCA85XX_BLINK_MS	500

static struct pca85xx_frame pca85xx_frame_at(struct pca85xx_timeline *line,
					     const struct pca85xx_page *page,
					     unsigned int start)
{
	return pca85xx_layout_frame(&line->digits, &page->message, start,
				    line->lit);
}

static void pca85xx_rewind_page(struct pca85xx_timeline *line,
				struct pca85xx_page *page)
{
	page->start = 0;
	page->dashes = pca85xx_frame_at(line, page, 0).cuts_number;
}

static void pca85xx_step_page(struct pca85xx_timeline *line,
			      struct pca85xx_page *page, u64 now)
{
	if (page->dashes)
		page->dashes = false;
	else
		page->start = pca85xx_frame_at(line, page, page->start).next;
	page->step_at = now + line->step_ms;
}

/* Make a page that scrolls fit to stand still. Return whether it was rewound. */
static bool pca85xx_hold_page(struct pca85xx_timeline *line,
			      struct pca85xx_page *page)
{
	if (!pca85xx_frame_at(line, page, 0).cuts_number &&
	    !pca85xx_frame_at(line, page, page->start).cuts_number)
		return false;

	pca85xx_rewind_page(line, page);

	return true;
}

static u64 pca85xx_next_step(const struct pca85xx_timeline *line,
			     const struct pca85xx_page *page)
{
	if (page->state != PCA85XX_SCROLLING || !line->step_ms)
		return PCA85XX_NEVER;

	return page->step_at;
}

static bool pca85xx_same_text(const struct pca85xx_message *a,
			      const struct pca85xx_message *b)
{
	return a->len == b->len && !memcmp(a->text, b->text, a->len);
}

static bool pca85xx_is_blank(const struct pca85xx_message *message)
{
	unsigned int i;

	for (i = 0; i < message->len; i++)
		if (message->text[i] != ' ')
			return false;

	return true;
}

/* For a line that is all zero. */
void pca85xx_timeline_init(struct pca85xx_timeline *line, unsigned int step_ms)
{
	line->step_ms = step_ms;
	line->stale_at = PCA85XX_NEVER;
	line->blink_at = PCA85XX_NEVER;
}

void pca85xx_timeline_set_timeout(struct pca85xx_timeline *line,
				  unsigned int ms, u64 now)
{
	line->timeout_ms = ms;
	line->stale_at = ms ? now + ms : PCA85XX_NEVER;
}

void pca85xx_timeline_set_blinking(struct pca85xx_timeline *line, bool blinks,
				   u64 now)
{
	line->blink_off = false;
	line->blink_at = blinks ? now + PCA85XX_BLINK_MS : PCA85XX_NEVER;
}

void pca85xx_timeline_write(struct pca85xx_timeline *line, unsigned int bank,
			    const struct pca85xx_message *message, u64 now)
{
	struct pca85xx_page *page = &line->pages[bank];
	bool scrolls_already = page->state == PCA85XX_SCROLLING &&
			       pca85xx_same_text(&page->message, message);

	page->message = *message;
	pca85xx_timeline_set_timeout(line, line->timeout_ms, now);

	if (pca85xx_layout(&line->digits, message, line->lit)) {
		page->state = PCA85XX_STANDING;
		page->dashes = false;
	} else if (!scrolls_already) {
		page->state = PCA85XX_SCROLLING;
		page->step_at = now + line->step_ms;
		pca85xx_rewind_page(line, page);
	}
}

/* The four that follow return the set of what needs drawing again. */

unsigned int pca85xx_timeline_set_step(struct pca85xx_timeline *line,
				       unsigned int ms, u64 now)
{
	unsigned int bank, changed = 0;

	for (bank = 0; bank < PCA85XX_BANKS; bank++) {
		struct pca85xx_page *page = &line->pages[bank];

		if (page->state != PCA85XX_SCROLLING)
			continue;

		/* A frame that is moving gets no more time from this. */
		if (!line->step_ms || now + ms < page->step_at)
			page->step_at = now + ms;
		if (!ms && pca85xx_hold_page(line, page))
			changed |= BIT(bank);
	}
	line->step_ms = ms;

	return changed;
}

unsigned int pca85xx_timeline_end_scroll(struct pca85xx_timeline *line,
					 unsigned int bank)
{
	struct pca85xx_page *page = &line->pages[bank];

	if (page->state != PCA85XX_SCROLLING)
		return 0;

	page->state = PCA85XX_ENDED;

	return pca85xx_hold_page(line, page) ? BIT(bank) : 0;
}

/* Bank 1 is gone. Move the message of bank @keep to bank 0. */
unsigned int pca85xx_timeline_merge_banks(struct pca85xx_timeline *line,
					  unsigned int keep)
{
	if (line->pages[1].state == PCA85XX_UNWRITTEN)
		return 0;

	line->pages[0] = line->pages[keep];
	memset(&line->pages[1], 0, sizeof(line->pages[1]));

	return BIT(0);
}

/* Take the timeout as over, if there is one to wait for. */
unsigned int pca85xx_timeline_expire(struct pca85xx_timeline *line)
{
	unsigned int bank, changed = 0;

	if (line->stale_at == PCA85XX_NEVER)
		return 0;
	line->stale_at = PCA85XX_NEVER;

	for (bank = 0; bank < PCA85XX_BANKS; bank++) {
		struct pca85xx_page *page = &line->pages[bank];

		if (pca85xx_is_blank(&page->message))
			continue;

		page->state = PCA85XX_ENDED;
		page->dashes = true;
		changed |= BIT(bank);
	}

	return changed;
}

unsigned int pca85xx_timeline_advance(struct pca85xx_timeline *line, u64 now)
{
	unsigned int bank, changed = 0;

	if (now >= line->stale_at)
		changed |= pca85xx_timeline_expire(line);

	for (bank = 0; bank < PCA85XX_BANKS; bank++) {
		if (now >= pca85xx_next_step(line, &line->pages[bank])) {
			pca85xx_step_page(line, &line->pages[bank], now);
			changed |= BIT(bank);
		}
	}

	/* Being late may skip a blink, but does not shift the rhythm. */
	while (now >= line->blink_at) {
		line->blink_off = !line->blink_off;
		line->blink_at += PCA85XX_BLINK_MS;
		changed |= PCA85XX_BLINKED;
	}

	return changed;
}

/* When the line next needs advancing; PCA85XX_NEVER if it is at rest. */
u64 pca85xx_timeline_next(const struct pca85xx_timeline *line)
{
	u64 next = min(line->stale_at, line->blink_at);
	unsigned int bank;

	for (bank = 0; bank < PCA85XX_BANKS; bank++)
		next = min(next, pca85xx_next_step(line, &line->pages[bank]));

	return next;
}

/* Fill line->lit for @bank, blinking aside. Return false if it has no picture. */
bool pca85xx_timeline_picture(struct pca85xx_timeline *line, unsigned int bank)
{
	const struct pca85xx_page *page = &line->pages[bank];

	if (page->state == PCA85XX_UNWRITTEN)
		return false;

	if (page->dashes)
		pca85xx_layout_dashes(&line->digits, &page->message.fonts,
				      line->lit);
	else if (page->state == PCA85XX_STANDING)
		pca85xx_layout(&line->digits, &page->message, line->lit);
	else
		pca85xx_frame_at(line, page, page->start);

	return true;
}
