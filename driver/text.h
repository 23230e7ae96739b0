/* SPDX-License-Identifier: GPL-2.0 */
#ifndef PCA85XX_TEXT_H
#define PCA85XX_TEXT_H

#include <linux/sysfs.h>
#include <linux/types.h>
#include <linux/workqueue.h>

#include "layout.h"
#include "pca85xx.h"
#include "timeline.h"

/**
 * struct pca85xx_text_line - one line of text
 * @timeline: its digits, none if the glass lacks this line, and its messages
 * @blinking: a bitmap of the digits that blink
 * @last_bank: the bank whose page was written last
 * @backplanes: how many it takes to drive all of it
 * @incomplete: the set of pages that changed while the mode did not drive them
 */
struct pca85xx_text_line {
	struct pca85xx_timeline timeline;
	unsigned long *blinking;
	unsigned int last_bank;
	unsigned int backplanes;
	unsigned int incomplete;
};

/**
 * struct pca85xx_text - all the text of a display, under the display's lock
 * @lcd: that display
 * @work: runs when a line next changes by itself
 * @draft: the next message, whose alignment and fonts are set already
 * @lines: line 0 is the attribute "message"
 * @num_digits: entries in @digits
 * @digits: line by line, from left to right
 */
struct pca85xx_text {
	struct pca85xx *lcd;
	struct delayed_work work;
	struct pca85xx_message draft;
	struct pca85xx_text_line lines[PCA85XX_LINES];
	unsigned int num_digits;
	struct pca85xx_digit digits[];
};

/* digits.c */
int pca85xx_read_digits(struct pca85xx *lcd);

/* text.c. Those that take the text need the lock, and leave the chips to the caller. */
int pca85xx_text_init(struct pca85xx *lcd);
void pca85xx_text_write_boot_message(struct pca85xx *lcd);
void pca85xx_text_resume(struct pca85xx *lcd);
int pca85xx_text_write(struct pca85xx_text *text,
		       struct pca85xx_text_line *line, const char *buf,
		       size_t len);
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
