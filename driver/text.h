/* SPDX-License-Identifier: GPL-2.0 */
#ifndef PCA85XX_TEXT_H
#define PCA85XX_TEXT_H

#include <linux/sysfs.h>
#include <linux/types.h>
#include <linux/workqueue.h>

#include "font.h"
#include "layout.h"
#include "pca85xx.h"

/**
 * struct pca85xx_page - what one line shows in one bank
 * @message: as written, without its newline, in the style of that moment
 * @scrolls: it is wider than the line
 * @next_frame: where the next frame starts, if it scrolls
 */
struct pca85xx_page {
	struct pca85xx_message message;
	bool scrolls;
	unsigned int next_frame;
};

/**
 * struct pca85xx_text_line - one line of text
 * @glass: its digits; none if the glass lacks this line
 * @pages: one for each bank
 * @last_bank: the bank whose page was written last
 */
struct pca85xx_text_line {
	struct pca85xx_line glass;
	struct pca85xx_page pages[PCA85XX_BANKS];
	unsigned int last_bank;
};

/**
 * struct pca85xx_text - all the text of a display, under the display's lock
 * @lcd: that display
 * @scroll_work: moves every page that scrolls by one digit
 * @scroll_ms: its period; 0 to hold still
 * @align_right: for the next message
 * @fonts: for the next message
 * @lines: line 0 is the attribute "message"
 * @lit: room for the layout of any line
 * @num_digits: entries in @digits
 * @digits: line by line, from left to right
 */
struct pca85xx_text {
	struct pca85xx *lcd;
	struct delayed_work scroll_work;
	unsigned int scroll_ms;
	bool align_right;
	struct pca85xx_fonts fonts;
	struct pca85xx_text_line lines[PCA85XX_LINES];
	u32 *lit;
	unsigned int num_digits;
	struct pca85xx_digit digits[];
};

/* text.c */
int pca85xx_text_init(struct pca85xx *lcd);
void pca85xx_text_greet(struct pca85xx *lcd);
int pca85xx_text_write(struct pca85xx_text *text,
		       struct pca85xx_text_line *line, const char *buf,
		       size_t len);
void pca85xx_text_schedule(struct pca85xx_text *text);
void pca85xx_text_stop_bank(struct pca85xx_text *text, unsigned int bank);

/* text_sysfs.c */
extern const struct attribute_group pca85xx_text_attr_group;

#endif
