/* SPDX-License-Identifier: GPL-2.0 */
#ifndef PCA85XX_TEXT_H
#define PCA85XX_TEXT_H

#include <linux/sysfs.h>
#include <linux/types.h>
#include <linux/workqueue.h>

#include "layout.h"
#include "pca85xx.h"
#include "timeline.h"

/* The shortest time that timeout_ms and the setting "ms=" take */
#define PCA85XX_MIN_TIMEOUT_MS	100

/**
 * struct pca85xx_text_line - one line of text
 * @timeline: its digits and its text. If the panel lacks the line, no digits.
 * @blinking: a bitmap of the digits that blink
 * @last_bank: the bank that was written last
 * @backplanes: how many backplanes its digits use
 * @incomplete: a bit for each bank that the current mode could not draw in full
 */
struct pca85xx_text_line {
	struct pca85xx_timeline timeline;
	unsigned long *blinking;
	unsigned int last_bank;
	unsigned int backplanes;
	unsigned int incomplete;
};

/**
 * struct pca85xx_text - all the text of a display, protected by the display's lock
 * @lcd: the display
 * @work: runs when a line next changes by itself
 * @draft: the next message, with the current alignment and fonts
 * @draft_icons: a buffer for the icons of the next reading or notice
 * @lines: line 0 is the attribute "message"
 * @num_digits: entries in @digits
 * @digits: line by line, from left to right
 */
struct pca85xx_text {
	struct pca85xx *lcd;
	struct delayed_work work;
	struct pca85xx_message draft;
	struct pca85xx_icon_setting *draft_icons;
	struct pca85xx_text_line lines[PCA85XX_LINES];
	unsigned int num_digits;
	struct pca85xx_digit digits[];
};

/**
 * struct pca85xx_reading - one write to "message", "reading" or "notice"
 * @text: the text, which may end with a newline
 * @len: its length in bytes
 * @icons: a setting for each icon of the display, or NULL for no icons
 * @ms: how long the write is valid, or 0 if it does not say
 */
struct pca85xx_reading {
	const char *text;
	size_t len;
	const struct pca85xx_icon_setting *icons;
	unsigned int ms;
};

/* digits.c */
int pca85xx_read_digits(struct pca85xx *lcd);

/* draw.c */
void pca85xx_draw_line(struct pca85xx *lcd, struct pca85xx_text_line *line,
		       unsigned int changed);
void pca85xx_draw_icons(struct pca85xx *lcd);

/* reading.c */
int pca85xx_parse_reading(struct pca85xx *lcd, const char *buf, size_t count,
			  struct pca85xx_reading *reading);

/* text.c. Call these three without the lock. */
int pca85xx_text_init(struct pca85xx *lcd);
void pca85xx_text_write_boot_message(struct pca85xx *lcd);
void pca85xx_text_resume(struct pca85xx *lcd);

/* These need the lock. They change the shadow RAM, and the caller sends it. */
int pca85xx_text_write(struct pca85xx_text *text,
		       struct pca85xx_text_line *line, unsigned int page,
		       const struct pca85xx_reading *reading);
void pca85xx_text_end_notice(struct pca85xx_text *text,
			     struct pca85xx_text_line *line);
void pca85xx_text_set_step(struct pca85xx_text *text, unsigned int ms);
void pca85xx_text_set_timeout(struct pca85xx_text *text,
			      struct pca85xx_text_line *line, unsigned int ms);
void pca85xx_text_set_blinking(struct pca85xx_text *text,
			       struct pca85xx_text_line *line,
			       const unsigned long *digits);
void pca85xx_text_follow_mode(struct pca85xx_text *text);

/* text_sysfs.c */
extern const struct attribute_group pca85xx_text_attr_group;

#endif
