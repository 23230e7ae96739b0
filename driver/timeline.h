/* SPDX-License-Identifier: GPL-2.0 */
#ifndef PCA85XX_TIMELINE_H
#define PCA85XX_TIMELINE_H

#include <linux/bits.h>
#include <linux/types.h>

#include "layout.h"
#include "line_icons.h"

/* Times are in milliseconds, on any clock that never goes back. */
#define PCA85XX_NEVER		(~0ULL)

enum pca85xx_page_state {
	PCA85XX_EMPTY,		/* nothing was written, or the notice has ended */
	PCA85XX_STATIC,		/* the text fits */
	PCA85XX_SCROLLING,	/* it does not fit, and moves unless the step is 0 */
	PCA85XX_STOPPED,	/* it keeps its picture until the next write */
};

/**
 * struct pca85xx_page - the text of one line in one bank, or the line's notice
 * @message: the text, with the alignment and fonts that were set at the write
 * @state: how the picture changes with time
 * @dashes: dashes show in place of the text
 * @passed: all of the text has been shown: it fits, or has scrolled past once
 * @start: where in the text the current frame starts, if the text does not fit
 * @step_at: when that frame ends
 * @hold_until: the first picture stays at least until then
 * @shown_at: when this text first appeared
 * @stopped_at: when @state became PCA85XX_STOPPED, or PCA85XX_NEVER
 * @timeout_at: when the line's timeout runs out for this page
 * @expires_at: when the time that came with the write runs out
 */
struct pca85xx_page {
	struct pca85xx_message message;
	enum pca85xx_page_state state;
	bool dashes;
	bool passed;
	unsigned int start;
	u64 step_at;
	u64 hold_until;
	u64 shown_at;
	u64 stopped_at;
	u64 timeout_at;
	u64 expires_at;
};

/**
 * struct pca85xx_timeline - a line of text as time passes
 * @digits: the line's digits
 * @lit: a buffer with a set of slots for each digit
 * @icons: the icons that belong to @pages
 * @pages: one for each bank, and then the notice
 * @step_ms: how long a frame of a scroll lasts; 0 to hold still
 * @timeout_ms: how long a bank's text is valid; 0 for ever
 * @digits_blink: some of the digits blink
 * @blink_off: the blinking digits and icons are off just now
 * @blink_at: when @blink_off next changes
 */
struct pca85xx_timeline {
	struct pca85xx_line digits;
	u32 *lit;
	struct pca85xx_line_icons icons;
	struct pca85xx_page pages[PCA85XX_PAGES];
	unsigned int step_ms;
	unsigned int timeout_ms;
	bool digits_blink;
	bool blink_off;
	u64 blink_at;
};

static inline bool pca85xx_has_notice(const struct pca85xx_timeline *line)
{
	return line->pages[PCA85XX_NOTICE].state != PCA85XX_EMPTY;
}

/*
 * Each function that returns an unsigned int returns which digits to draw again:
 * BIT(n) for all of bank n, and PCA85XX_BLINKED for the blinking ones. After any
 * of them, pca85xx_timeline_icon() tells which icons to draw again.
 */
#define PCA85XX_BLINKED		BIT(PCA85XX_BANKS)

void pca85xx_timeline_init(struct pca85xx_timeline *line, unsigned int step_ms);
unsigned int pca85xx_timeline_write(struct pca85xx_timeline *line,
				    unsigned int index,
				    const struct pca85xx_message *message,
				    const struct pca85xx_icon_setting *icons,
				    unsigned int ms, u64 now);
unsigned int pca85xx_timeline_end_notice(struct pca85xx_timeline *line, u64 now);
unsigned int pca85xx_timeline_set_step(struct pca85xx_timeline *line,
				       unsigned int ms, u64 now);
void pca85xx_timeline_set_timeout(struct pca85xx_timeline *line,
				  unsigned int ms, u64 now);
unsigned int pca85xx_timeline_set_blinking(struct pca85xx_timeline *line,
					   bool digits_blink, u64 now);
unsigned int pca85xx_timeline_stop_scroll(struct pca85xx_timeline *line,
					  unsigned int bank, u64 now);
unsigned int pca85xx_timeline_merge_banks(struct pca85xx_timeline *line,
					  unsigned int keep, u64 now);
unsigned int pca85xx_timeline_resume(struct pca85xx_timeline *line, u64 now);
unsigned int pca85xx_timeline_advance(struct pca85xx_timeline *line, u64 now);
u64 pca85xx_timeline_next(const struct pca85xx_timeline *line);
void pca85xx_timeline_picture(struct pca85xx_timeline *line, unsigned int bank);
void pca85xx_timeline_icon(struct pca85xx_timeline *line, unsigned int bank,
			   unsigned int icon, struct pca85xx_icon_update *update);

#endif
