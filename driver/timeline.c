// SPDX-License-Identifier: GPL-2.0
/*
 * What a line of text does as time passes: it scrolls, it blinks, it times out,
 * and its notice ends. Pure: the caller passes the time in, so tests can run it
 * on a simulated clock.
 *
 * The caller asks when the picture next changes, advances the line at that time,
 * and draws what has changed. Pages under a notice go on changing unseen.
 *
 * One frame of a scroll may show 250 of 2500. A partial number is acceptable only
 * while it scrolls, so a scroll never starts with one, and none outlasts its step.
 */

#include <linux/bits.h>
#include <linux/minmax.h>
#include <linux/string.h>
#include <linux/types.h>

#include "layout.h"
#include "line_icons.h"
#include "timeline.h"

/* How long a blinking element is on, and how long it is off */
#define PCA85XX_BLINK_MS	500

#define PCA85XX_ALL_BANKS	GENMASK(PCA85XX_BANKS - 1, 0)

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

static bool pca85xx_has_numerals(const struct pca85xx_message *message)
{
	unsigned int i;

	for (i = 0; i < message->len; i++)
		if (message->text[i] >= '0' && message->text[i] <= '9')
			return true;

	return false;
}

/* The time @ms after @now, where 0 means never */
static u64 pca85xx_deadline(u64 now, unsigned int ms)
{
	return ms ? now + ms : PCA85XX_NEVER;
}

/* The set of banks in which the page at @index can be seen */
static unsigned int pca85xx_banks_showing(const struct pca85xx_timeline *line,
					  unsigned int index)
{
	if (index == PCA85XX_NOTICE)
		return PCA85XX_ALL_BANKS;

	return pca85xx_has_notice(line) ? 0 : BIT(index);
}

static void pca85xx_clear_page(struct pca85xx_page *page)
{
	memset(page, 0, sizeof(*page));
	page->timeout_at = PCA85XX_NEVER;
	page->expires_at = PCA85XX_NEVER;
}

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
	page->step_at = now + line->step_ms;

	if (page->dashes) {
		page->dashes = false;
		return;
	}

	page->start = pca85xx_frame_at(line, page, page->start).next;
	if (!page->start)
		page->passed = true;
}

/* Rewind a scroll that is about to stand still on a partial number. Return whether it did. */
static bool pca85xx_rewind_if_cut(struct pca85xx_timeline *line,
				  struct pca85xx_page *page)
{
	if (!pca85xx_frame_at(line, page, 0).cuts_number &&
	    !pca85xx_frame_at(line, page, page->start).cuts_number)
		return false;

	pca85xx_rewind_page(line, page);

	return true;
}

static void pca85xx_stop_page(struct pca85xx_page *page, u64 now)
{
	page->state = PCA85XX_STOPPED;
	page->stopped_at = min(page->stopped_at, now);
}

/*
 * When @message, which replaces the text of @page, may start to scroll.
 *
 * If 25001, 25002 and so on come faster than they scroll, each would show 2500
 * and then be replaced. So a number that interrupts another one waits, for long
 * enough that a steady writer replaces it first.
 */
static u64 pca85xx_end_of_hold(const struct pca85xx_page *page,
			       const struct pca85xx_message *message, u64 now)
{
	if (page->passed || pca85xx_same_text(&page->message, message) ||
	    !pca85xx_has_numerals(&page->message) || !pca85xx_has_numerals(message))
		return now;

	return now + 2 * (min(page->stopped_at, now) - page->shown_at);
}

static u64 pca85xx_next_step(const struct pca85xx_timeline *line,
			     const struct pca85xx_page *page)
{
	if (page->state != PCA85XX_SCROLLING || !line->step_ms)
		return PCA85XX_NEVER;

	return max(page->step_at, page->hold_until);
}

/* When the page at @index times out or, if it is the notice, ends */
static u64 pca85xx_end_of_page(const struct pca85xx_timeline *line,
			       unsigned int index)
{
	const struct pca85xx_page *page = &line->pages[index];

	/* A notice that is scrolling stays until it has passed once. */
	if (index == PCA85XX_NOTICE && !page->passed && line->step_ms)
		return PCA85XX_NEVER;

	return min(page->timeout_at, page->expires_at);
}

/* Start or stop the blink rhythm as needed. A rhythm that is running keeps its phase. */
static void pca85xx_update_rhythm(struct pca85xx_timeline *line, u64 now)
{
	if (!line->digits_blink && !pca85xx_line_icons_any_blink(&line->icons)) {
		line->blink_off = false;
		line->blink_at = PCA85XX_NEVER;
	} else if (line->blink_at == PCA85XX_NEVER) {
		line->blink_at = now + PCA85XX_BLINK_MS;
	}
}

static void pca85xx_set_icons(struct pca85xx_timeline *line, unsigned int index,
			      const struct pca85xx_icon_setting *icons, u64 now)
{
	pca85xx_line_icons_set(&line->icons, index, icons);
	pca85xx_update_rhythm(line, now);
}

/* The caller has set @line's digits, buffer and icons, and zeroed the rest. */
void pca85xx_timeline_init(struct pca85xx_timeline *line, unsigned int step_ms)
{
	unsigned int index;

	for (index = 0; index < PCA85XX_PAGES; index++)
		pca85xx_clear_page(&line->pages[index]);
	line->step_ms = step_ms;
	line->blink_at = PCA85XX_NEVER;
}

/**
 * pca85xx_timeline_write() - write a message, a reading or a notice
 * @line: the line
 * @index: a bank, or PCA85XX_NOTICE
 * @message: the text
 * @icons: a setting for each icon of the display, or NULL for no icons
 * @ms: how long the write is valid, or 0 to leave that to the line's timeout
 * @now: the time
 *
 * Return: which digits to draw again.
 */
unsigned int pca85xx_timeline_write(struct pca85xx_timeline *line,
				    unsigned int index,
				    const struct pca85xx_message *message,
				    const struct pca85xx_icon_setting *icons,
				    unsigned int ms, u64 now)
{
	struct pca85xx_page *page = &line->pages[index];
	u64 hold_until = pca85xx_end_of_hold(page, message, now);
	bool scrolls_already = page->state == PCA85XX_SCROLLING &&
			       pca85xx_same_text(&page->message, message);

	page->message = *message;
	page->expires_at = pca85xx_deadline(now, ms);
	if (index != PCA85XX_NOTICE)
		page->timeout_at = pca85xx_deadline(now, line->timeout_ms);
	pca85xx_set_icons(line, index, icons, now);

	if (pca85xx_layout(&line->digits, message, line->lit)) {
		page->state = PCA85XX_STATIC;
		page->passed = true;
		page->dashes = false;
	} else if (!scrolls_already) {
		page->state = PCA85XX_SCROLLING;
		page->passed = false;
		page->step_at = now + line->step_ms;
		page->hold_until = hold_until;
		page->shown_at = now;
		page->stopped_at = PCA85XX_NEVER;
		pca85xx_rewind_page(line, page);
	}

	return pca85xx_banks_showing(line, index);
}

unsigned int pca85xx_timeline_end_notice(struct pca85xx_timeline *line, u64 now)
{
	if (!pca85xx_has_notice(line))
		return 0;

	pca85xx_clear_page(&line->pages[PCA85XX_NOTICE]);
	pca85xx_set_icons(line, PCA85XX_NOTICE, NULL, now);

	return PCA85XX_ALL_BANKS;
}

/* End the notice, or turn a bank's text into dashes and its icons off. */
static unsigned int pca85xx_end_page(struct pca85xx_timeline *line,
				     unsigned int index, u64 now)
{
	struct pca85xx_page *page = &line->pages[index];

	if (index == PCA85XX_NOTICE)
		return pca85xx_timeline_end_notice(line, now);

	page->timeout_at = PCA85XX_NEVER;
	page->expires_at = PCA85XX_NEVER;
	pca85xx_set_icons(line, index, NULL, now);

	if (pca85xx_is_blank(&page->message))
		return 0;

	pca85xx_stop_page(page, now);
	page->dashes = true;

	return pca85xx_banks_showing(line, index);
}

unsigned int pca85xx_timeline_set_step(struct pca85xx_timeline *line,
				       unsigned int ms, u64 now)
{
	unsigned int index, changed = 0;

	for (index = 0; index < PCA85XX_PAGES; index++) {
		struct pca85xx_page *page = &line->pages[index];

		/* Text may have been held still for hours. That must not delay a scroll. */
		if (!line->step_ms) {
			page->step_at = PCA85XX_NEVER;
			page->hold_until = now;
			page->shown_at = min(page->stopped_at, now);
		}

		if (page->state != PCA85XX_SCROLLING)
			continue;

		/* A longer step does not lengthen the current frame. */
		page->step_at = min(page->step_at, now + ms);
		if (!ms && pca85xx_rewind_if_cut(line, page))
			changed |= pca85xx_banks_showing(line, index);
	}
	line->step_ms = ms;

	return changed;
}

/* Restart the timeout in both banks. The time that came with a write is not affected. */
void pca85xx_timeline_set_timeout(struct pca85xx_timeline *line,
				  unsigned int ms, u64 now)
{
	unsigned int bank;

	line->timeout_ms = ms;
	for (bank = 0; bank < PCA85XX_BANKS; bank++)
		line->pages[bank].timeout_at = pca85xx_deadline(now, ms);
}

/* Say whether any digits blink, and restart the rhythm with everything on. */
unsigned int pca85xx_timeline_set_blinking(struct pca85xx_timeline *line,
					   bool digits_blink, u64 now)
{
	line->digits_blink = digits_blink;
	line->blink_off = false;
	line->blink_at = PCA85XX_NEVER;
	pca85xx_update_rhythm(line, now);
	pca85xx_line_icons_blinked(&line->icons);

	return PCA85XX_BLINKED;
}

/* Hold the text of @bank still until the next write there. */
unsigned int pca85xx_timeline_stop_scroll(struct pca85xx_timeline *line,
					  unsigned int bank, u64 now)
{
	struct pca85xx_page *page = &line->pages[bank];

	if (page->state != PCA85XX_SCROLLING)
		return 0;

	pca85xx_stop_page(page, now);
	if (!pca85xx_rewind_if_cut(line, page))
		return 0;

	return pca85xx_banks_showing(line, bank);
}

/* Give bank 0 the text and icons of bank @keep, and empty bank 1. */
unsigned int pca85xx_timeline_merge_banks(struct pca85xx_timeline *line,
					  unsigned int keep, u64 now)
{
	if (line->pages[1].state == PCA85XX_EMPTY)
		return 0;

	if (keep)
		line->pages[0] = line->pages[keep];
	pca85xx_clear_page(&line->pages[1]);
	pca85xx_line_icons_merge_banks(&line->icons, keep);
	pca85xx_update_rhythm(line, now);

	return BIT(0);
}

/* A suspend may have lasted for days, so end everything that has a time limit. */
unsigned int pca85xx_timeline_resume(struct pca85xx_timeline *line, u64 now)
{
	unsigned int index, changed = pca85xx_timeline_end_notice(line, now);

	for (index = 0; index < PCA85XX_BANKS; index++)
		if (pca85xx_end_of_page(line, index) != PCA85XX_NEVER)
			changed |= pca85xx_end_page(line, index, now);

	return changed;
}

unsigned int pca85xx_timeline_advance(struct pca85xx_timeline *line, u64 now)
{
	unsigned int index, changed = 0;

	for (index = 0; index < PCA85XX_PAGES; index++) {
		if (now >= pca85xx_next_step(line, &line->pages[index])) {
			pca85xx_step_page(line, &line->pages[index], now);
			changed |= pca85xx_banks_showing(line, index);
		}
		if (now >= pca85xx_end_of_page(line, index))
			changed |= pca85xx_end_page(line, index, now);
	}

	/* A late call may skip a blink, but does not shift the rhythm. */
	while (now >= line->blink_at) {
		line->blink_off = !line->blink_off;
		line->blink_at += PCA85XX_BLINK_MS;
		pca85xx_line_icons_blinked(&line->icons);
		changed |= PCA85XX_BLINKED;
	}

	return changed;
}

/* When to call pca85xx_timeline_advance(): maybe in the past, or PCA85XX_NEVER. */
u64 pca85xx_timeline_next(const struct pca85xx_timeline *line)
{
	u64 next = line->blink_at;
	unsigned int index;

	for (index = 0; index < PCA85XX_PAGES; index++) {
		next = min(next, pca85xx_next_step(line, &line->pages[index]));
		next = min(next, pca85xx_end_of_page(line, index));
	}

	return next;
}

/* Fill line->lit with what @bank shows, blinking aside. An empty page is blank. */
void pca85xx_timeline_picture(struct pca85xx_timeline *line, unsigned int bank)
{
	const struct pca85xx_page *page =
		&line->pages[pca85xx_has_notice(line) ? PCA85XX_NOTICE : bank];

	if (page->dashes)
		pca85xx_layout_dashes(&line->digits, &page->message.fonts,
				      line->lit);
	else if (page->state == PCA85XX_EMPTY || page->state == PCA85XX_STATIC)
		pca85xx_layout(&line->digits, &page->message, line->lit);
	else
		pca85xx_frame_at(line, page, page->start);
}

/* Add what @line asks of @icon in @bank to @update, and count the icon as drawn. */
void pca85xx_timeline_icon(struct pca85xx_timeline *line, unsigned int bank,
			   unsigned int icon, struct pca85xx_icon_update *update)
{
	pca85xx_line_icon_collect(&line->icons.icon[icon], bank,
				  pca85xx_has_notice(line), line->blink_off, update);
}
