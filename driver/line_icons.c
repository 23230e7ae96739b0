// SPDX-License-Identifier: GPL-2.0
/*
 * The icons that belong to the text of one line. Pure: no locks and no I/O.
 *
 * An icon is drawn only when the text that names it changes, blinks or ends. At
 * other times it stays as its LED or a bitmap left it.
 */

#include <linux/bits.h>
#include <linux/minmax.h>
#include <linux/types.h>

#include "line_icons.h"

/* Have @icon drawn again wherever @page, as it is now, affects it. */
static void pca85xx_mark_icon(struct pca85xx_line_icon *icon, unsigned int page)
{
	unsigned int bank;

	for (bank = 0; bank < PCA85XX_BANKS; bank++) {
		if (page != bank && page != PCA85XX_NOTICE)
			continue;

		/* After a notice, a reading's icons must return with its digits. */
		if (icon->pages[bank].named)
			icon->to_write |= BIT(bank);
		if (icon->pages[bank].named || icon->pages[page].named)
			icon->to_draw |= BIT(bank);
	}
}

static void pca85xx_set_icon(struct pca85xx_line_icon *icon, unsigned int page,
			     struct pca85xx_icon_setting setting)
{
	/* An icon that only the old text named has to go off. */
	pca85xx_mark_icon(icon, page);
	icon->pages[page] = setting;
	pca85xx_mark_icon(icon, page);
}

/* Replace the icons of @page. @settings has an entry for each, or is NULL for none. */
void pca85xx_line_icons_set(struct pca85xx_line_icons *icons, unsigned int page,
			    const struct pca85xx_icon_setting *settings)
{
	static const struct pca85xx_icon_setting unnamed;
	unsigned int i;

	for (i = 0; i < icons->count; i++)
		pca85xx_set_icon(&icons->icon[i], page,
				 settings ? settings[i] : unnamed);
}

/* Give bank 0 the icons of bank @keep, and leave bank 1 with none. */
void pca85xx_line_icons_merge_banks(struct pca85xx_line_icons *icons,
				    unsigned int keep)
{
	unsigned int i;

	for (i = 0; i < icons->count; i++)
		pca85xx_set_icon(&icons->icon[i], 0, icons->icon[i].pages[keep]);
	pca85xx_line_icons_set(icons, 1, NULL);
}

bool pca85xx_line_icons_any_blink(const struct pca85xx_line_icons *icons)
{
	unsigned int i, page;

	for (i = 0; i < icons->count; i++)
		for (page = 0; page < PCA85XX_PAGES; page++)
			if (icons->icon[i].pages[page].blinks)
				return true;

	return false;
}

/* The line's blinking has turned on or off. Have its blinking icons drawn again. */
void pca85xx_line_icons_blinked(struct pca85xx_line_icons *icons)
{
	unsigned int i, page;

	for (i = 0; i < icons->count; i++)
		for (page = 0; page < PCA85XX_PAGES; page++)
			if (icons->icon[i].pages[page].blinks)
				pca85xx_mark_icon(&icons->icon[i], page);
}

static unsigned int pca85xx_steps_now(const struct pca85xx_icon_setting *setting,
				      bool blink_off)
{
	return setting->blinks && blink_off ? 0 : setting->steps;
}

/*
 * Add what one line asks of @icon in @bank to @update, which starts as all zero.
 * The line's changes there then count as drawn.
 *
 * An element is on if any line lights it. So the longer bar shows, and a steady
 * icon wins over a blinking one.
 */
void pca85xx_line_icon_collect(struct pca85xx_line_icon *icon, unsigned int bank,
			       bool has_notice, bool blink_off,
			       struct pca85xx_icon_update *update)
{
	const struct pca85xx_icon_setting *reading = &icon->pages[bank];
	const struct pca85xx_icon_setting *shown =
		has_notice ? &icon->pages[PCA85XX_NOTICE] : reading;

	/* Use one line's rhythm. Two in opposite phases would make the icon look steady. */
	if (!update->blinks && (reading->blinks || shown->blinks)) {
		update->blinks = true;
		update->blink_off = blink_off;
	}

	update->steps = max(update->steps,
			    pca85xx_steps_now(reading, update->blink_off));
	update->cover_steps = max(update->cover_steps,
				  pca85xx_steps_now(shown, update->blink_off));
	if (has_notice && (reading->named || shown->named))
		update->covered = true;

	if (icon->to_draw & BIT(bank))
		update->draw = true;
	if (icon->to_write & BIT(bank))
		update->written = true;
	icon->to_draw &= ~BIT(bank);
	icon->to_write &= ~BIT(bank);
}
