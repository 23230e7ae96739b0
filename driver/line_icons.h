/* SPDX-License-Identifier: GPL-2.0 */
#ifndef PCA85XX_LINE_ICONS_H
#define PCA85XX_LINE_ICONS_H

#include <linux/types.h>

#include "layout.h"

/* A line has one page of text for each bank, and one more for its notice. */
#define PCA85XX_NOTICE		PCA85XX_BANKS
#define PCA85XX_PAGES		(PCA85XX_NOTICE + 1)

/**
 * struct pca85xx_icon_setting - what one reading or notice asks of one icon
 * @steps: how many of its elements to light
 * @named: the write named this icon. If not, the other fields are zero.
 * @blinks: those elements blink
 */
struct pca85xx_icon_setting {
	u16 steps;
	bool named;
	bool blinks;
};

/**
 * struct pca85xx_line_icon - one icon, as one line uses it
 * @pages: what each page of the line asks of the icon
 * @to_draw: a bit for each bank in which the icon has to be drawn again
 * @to_write: a bit for each bank in which the reading overwrites the icon's value
 */
struct pca85xx_line_icon {
	struct pca85xx_icon_setting pages[PCA85XX_PAGES];
	u8 to_draw;
	u8 to_write;
};

/* One entry for every icon of the display */
struct pca85xx_line_icons {
	struct pca85xx_line_icon *icon;
	unsigned int count;
};

/**
 * struct pca85xx_icon_update - what all the lines together ask of an icon in a bank
 * @draw: something has changed. If not, leave the icon alone.
 * @written: a reading has changed the icon to @steps
 * @steps: how many elements the readings light just now, notices aside
 * @covered: a notice names or hides the icon, which shows @cover_steps meanwhile
 * @cover_steps: how many elements are on with the notices
 * @blinks: a line blinks the icon
 * @blink_off: the first such line is in its off phase
 */
struct pca85xx_icon_update {
	bool draw;
	bool written;
	unsigned int steps;
	bool covered;
	unsigned int cover_steps;
	bool blinks;
	bool blink_off;
};

void pca85xx_line_icons_set(struct pca85xx_line_icons *icons, unsigned int page,
			    const struct pca85xx_icon_setting *settings);
void pca85xx_line_icons_merge_banks(struct pca85xx_line_icons *icons,
				    unsigned int keep);
bool pca85xx_line_icons_any_blink(const struct pca85xx_line_icons *icons);
void pca85xx_line_icons_blinked(struct pca85xx_line_icons *icons);
void pca85xx_line_icon_collect(struct pca85xx_line_icon *icon, unsigned int bank,
			       bool has_notice, bool blink_off,
			       struct pca85xx_icon_update *update);

#endif
