// SPDX-License-Identifier: GPL-2.0
/*
 * The last element of a chip in 1:3: BP2 of its last column.
 *
 * A data byte leaves out BP2 of its third column, so only a byte that starts in
 * one of the last two columns reaches that element. It then runs off the chip.
 * The chip stores what fits, but unless another takes the rest, the byte is not
 * acknowledged (PCA85276 data sheet, 6.3.4).
 *
 * The missing acknowledge could hide two real faults:
 *
 * - The chip is dead. So the same sync sends it a byte that it must acknowledge.
 * - A glitch cut the write short. So the element counts as unconfirmed, and is
 *   sent once more a little later.
 */

#include <linux/bitops.h>
#include <linux/bits.h>
#include <linux/lockdep.h>
#include <linux/types.h>

#include "pca85xx.h"

static unsigned int pca85xx_last_column(const struct pca85xx *lcd,
					unsigned int chip)
{
	return (chip + 1) * lcd->part->segments - 1;
}

static int pca85xx_send_last(struct pca85xx *lcd, struct pca85xx_group *group,
			     unsigned int chip, bool *acked)
{
	return pca85xx_send_overrun(lcd, group,
				    pca85xx_last_column(lcd, chip) - 1, acked);
}

/* Make sure that the plan has a byte that @chip must acknowledge. */
static void pca85xx_demand_ack(const struct pca85xx *lcd,
			       struct pca85xx_group *group, unsigned int chip)
{
	unsigned int first = chip * lcd->part->segments;
	unsigned int col;

	for (col = first; col <= pca85xx_last_column(lcd, chip); col++)
		if (group->dirty[col] & PCA85XX_BP0_TO_2)
			return;

	pca85xx_mark_dirty(group, first, PCA85XX_BP0);
}

/* Send each last element that is dirty, and that the planner cannot reach. */
int pca85xx_triplex_send(struct pca85xx *lcd, struct pca85xx_group *group)
{
	unsigned int first = group->changed_first / lcd->part->segments;
	unsigned int end = group->changed_end / lcd->part->segments;
	unsigned int chip;
	bool acked;
	int ret;

	lockdep_assert_held(&lcd->lock);

	for (chip = first; chip < end; chip++) {
		if (!(group->dirty[pca85xx_last_column(lcd, chip)] & PCA85XX_BP2))
			continue;
		if (lcd->part->runs_on && (group->mask & BIT(chip + 1)))
			continue;

		ret = pca85xx_send_last(lcd, group, chip, &acked);
		if (ret)
			return ret;

		if (!acked) {
			pca85xx_demand_ack(lcd, group, chip);
			__set_bit(chip, &group->unconfirmed);
		}
	}

	return 0;
}

bool pca85xx_triplex_pending(const struct pca85xx *lcd)
{
	lockdep_assert_held(&lcd->lock);

	return lcd->groups[0].unconfirmed || lcd->groups[1].unconfirmed;
}

/* Send the unconfirmed elements for the second and last time. */
int pca85xx_triplex_resend(struct pca85xx *lcd)
{
	unsigned int i, chip;
	bool acked;
	int ret;

	lockdep_assert_held(&lcd->lock);

	for (i = 0; i < lcd->num_groups; i++) {
		struct pca85xx_group *group = &lcd->groups[i];

		for_each_set_bit(chip, &group->unconfirmed,
				 lcd->part->subaddresses) {
			ret = pca85xx_send_last(lcd, group, chip, &acked);
			if (ret)
				return ret;
		}
		group->unconfirmed = 0;
	}

	return 0;
}

/* The mode is changing. Mark the unconfirmed elements dirty, for the new mode to write. */
void pca85xx_triplex_leave(struct pca85xx *lcd, struct pca85xx_group *group)
{
	unsigned int chip;

	lockdep_assert_held(&lcd->lock);

	for_each_set_bit(chip, &group->unconfirmed, lcd->part->subaddresses) {
		unsigned int last = pca85xx_last_column(lcd, chip);

		pca85xx_mark_dirty(group, last - 1, PCA85XX_BP2);
		pca85xx_mark_dirty(group, last, PCA85XX_BP2);
	}
	group->unconfirmed = 0;
}
