/* SPDX-License-Identifier: GPL-2.0 */
#ifndef PCA85XX_TIMELINE_H
#define PCA85XX_TIMELINE_H

#include <linux/bits.h>
#include <linux/types.h>

#include "layout.h"

/* Times are milliseconds, on any clock that never goes back. */
#define PCA85XX_NEVER		(~0ULL)

enum pca85xx_page_state {
	PCA85XX_UNWRITTEN,	/* its digits are left to the bitmap */
	PCA85XX_STANDING,	/* the message fits */
	PCA85XX_SCROLLING,	/* it does not, and moves unless held still */
	PCA85XX_ENDED,		/* it keeps its picture until the next message */
};

/**
 * struct pca85xx_page - what one line shows in one bank
 * @message: as written, without its newline, in the style of that moment
 * @state: what time does to it
 * @dashes: they stand in place of the message
 * @start: where the frame starts, if the message does not fit
 * @step_at: when that frame ends, unless it is held still
 */
struct pca85xx_page {
	struct pca85xx_message message;
	enum pca85xx_page_state state;
	bool dashes;
	unsigned int start;
	u64 step_at;
};

/**
 * struct pca85xx_timeline - a line of text as time passes
 * @digits: its digits
 * @lit: room for the slots to light, for each of them
 * @pages: one for each bank
 * @step_ms: how long a frame lasts; 0 to hold still
 * @timeout_ms: how long a message is fresh; 0 for ever
 * @stale_at: when it no longer is
 * @blink_off: the blinking digits are dark just now
 * @blink_at: when that changes
 */
struct pca85xx_timeline {
	struct pca85xx_line digits;
	u32 *lit;
	struct pca85xx_page pages[PCA85XX_BANKS];
	unsigned int step_ms;
	unsigned int timeout_ms;
	u64 stale_at;
	bool blink_off;
	u64 blink_at;
};

/* A set of what needs drawing again has BIT(n) for page n, and this. */
#define PCA85XX_BLINKED		BIT(PCA85XX_BANKS)

void pca85xx_timeline_init(struct pca85xx_timeline *line, unsigned int step_ms);
void pca85xx_timeline_write(struct pca85xx_timeline *line, unsigned int bank,
			    const struct pca85xx_message *message, u64 now);
unsigned int pca85xx_timeline_set_step(struct pca85xx_timeline *line,
				       unsigned int ms, u64 now);
void pca85xx_timeline_set_timeout(struct pca85xx_timeline *line,
				  unsigned int ms, u64 now);
void pca85xx_timeline_set_blinking(struct pca85xx_timeline *line, bool blinks,
				   u64 now);
unsigned int pca85xx_timeline_end_scroll(struct pca85xx_timeline *line,
					 unsigned int bank);
unsigned int pca85xx_timeline_expire(struct pca85xx_timeline *line);
unsigned int pca85xx_timeline_merge_banks(struct pca85xx_timeline *line,
					  unsigned int keep);
u64 pca85xx_timeline_next(const struct pca85xx_timeline *line);
unsigned int pca85xx_timeline_advance(struct pca85xx_timeline *line, u64 now);
bool pca85xx_timeline_picture(struct pca85xx_timeline *line, unsigned int bank);

#endif
