// SPDX-License-Identifier: GPL-2.0
/*
 * Draw what the lines' timelines show into the shadow RAM. Only what has changed
 * is drawn, so that the rest stays as a bitmap or an LED left it.
 */

#include <linux/bitops.h>
#include <linux/bits.h>
#include <linux/lockdep.h>

#include "layout.h"
#include "pca85xx.h"
#include "text.h"
#include "timeline.h"

static void pca85xx_draw_digit(struct pca85xx *lcd, unsigned int bank,
			       const struct pca85xx_digit *digit, u32 lit)
{
	u32 shown = pca85xx_digit_shows(digit, lit);
	unsigned int slot;

	for (slot = 0; slot < PCA85XX_SLOTS; slot++)
		if (digit->wired & BIT(slot))
			pca85xx_write_element(lcd, bank, digit->slot[slot],
					      shown & BIT(slot));
}

/* Draw @line in @bank: every digit if @whole, or else the digits that blink. */
static void pca85xx_draw_bank(struct pca85xx *lcd, struct pca85xx_text_line *line,
			      unsigned int bank, bool whole)
{
	struct pca85xx_timeline *timeline = &line->timeline;
	unsigned int i;

	if (bank && !pca85xx_has_banks(&lcd->want)) {
		line->incomplete |= BIT(bank);
		return;
	}
	if (line->backplanes > lcd->want.backplanes)
		line->incomplete |= BIT(bank);

	pca85xx_timeline_picture(timeline, bank);

	for (i = 0; i < timeline->digits.count; i++) {
		/* It is the message that blinks, not a notice that covers it. */
		bool blinks = test_bit(i, line->blinking) &&
			      !pca85xx_has_notice(timeline);
		u32 lit = timeline->lit[i];

		if (blinks && timeline->blink_off)
			lit &= PCA85XX_MARKS;
		if (blinks || whole)
			pca85xx_draw_digit(lcd, bank, &timeline->digits.digit[i],
					   lit);
	}
}

/* Bank 1 is the RAM of BP2 and BP3. Return whether the panel leaves it to @line. */
static bool pca85xx_bank_1_is_free(const struct pca85xx *lcd,
				   const struct pca85xx_text_line *line)
{
	const struct pca85xx_line *digits = &line->timeline.digits;
	unsigned int i, slot;

	if (line->backplanes > 2)
		return false;

	for (i = 0; i < digits->count; i++) {
		for (slot = 0; slot < PCA85XX_SLOTS; slot++) {
			struct pca85xx_element element = digits->digit[i].slot[slot];

			if ((digits->digit[i].wired & BIT(slot)) &&
			    pca85xx_is_claimed(lcd, element.backplane + 2, element.segment))
				return false;
		}
	}

	return true;
}

/* Draw the digits in @changed, a set that one of the timeline's functions returned. */
void pca85xx_draw_line(struct pca85xx *lcd, struct pca85xx_text_line *line,
		       unsigned int changed)
{
	unsigned int bank;

	lockdep_assert_held(&lcd->lock);

	for (bank = 0; bank < PCA85XX_BANKS; bank++) {
		bool has_message = line->timeline.pages[bank].state != PCA85XX_EMPTY;
		bool whole = changed & BIT(bank);

		/* A bank with no message is drawn only for a notice. */
		if (!has_message && (!whole || (bank && !pca85xx_bank_1_is_free(lcd, line))))
			continue;

		if (whole || (changed & PCA85XX_BLINKED))
			pca85xx_draw_bank(lcd, line, bank, whole);
	}
}

/* Draw the icons that any line has changed. Those of bank 1 wait for a mode that has it. */
void pca85xx_draw_icons(struct pca85xx *lcd)
{
	unsigned int banks = pca85xx_has_banks(&lcd->want) ? PCA85XX_BANKS : 1;
	unsigned int bank, icon, i;

	lockdep_assert_held(&lcd->lock);

	for (bank = 0; bank < banks; bank++) {
		for (icon = 0; icon < lcd->num_icons; icon++) {
			struct pca85xx_icon_update update = {};

			for (i = 0; i < PCA85XX_LINES; i++)
				pca85xx_timeline_icon(&lcd->text->lines[i].timeline,
						      bank, icon, &update);
			if (update.draw)
				pca85xx_update_icon(lcd, icon, bank, &update);
		}
	}
}
