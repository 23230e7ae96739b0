// SPDX-License-Identifier: GPL-2.0
/* The shadow RAM: what the chips should hold, and which of it they may not. */

#include <linux/bits.h>
#include <linux/minmax.h>
#include <linux/types.h>

#include "pca85xx.h"

#define ALL_ROWS	GENMASK(PCA85XX_ROWS - 1, 0)

/* The group and the column of one of the display's segment lines. */
static struct pca85xx_chip pca85xx_locate(const struct pca85xx *lcd,
					  unsigned int segment)
{
	struct pca85xx_chip place = lcd->chips[segment / lcd->part->segments];

	place.column += segment % lcd->part->segments;

	return place;
}

void pca85xx_mark_dirty(struct pca85xx_group *group, unsigned int col, u8 rows)
{
	group->dirty[col] |= rows;

	if (!group->changed_end || col < group->changed_first)
		group->changed_first = col;
	group->changed_end = max(group->changed_end, col + 1);
}

bool pca85xx_get_bit(const struct pca85xx *lcd, unsigned int row,
		     unsigned int segment)
{
	struct pca85xx_chip place = pca85xx_locate(lcd, segment);

	return lcd->groups[place.group].ram[place.column] & BIT(row);
}

/* Return whether that changed it. */
bool pca85xx_set_bit(struct pca85xx *lcd, unsigned int row,
		     unsigned int segment, bool on)
{
	struct pca85xx_chip place = pca85xx_locate(lcd, segment);
	struct pca85xx_group *group = &lcd->groups[place.group];
	bool was_on = group->ram[place.column] & BIT(row);

	if (on == was_on)
		return false;

	group->ram[place.column] ^= BIT(row);
	pca85xx_mark_dirty(group, place.column, BIT(row));

	return true;
}

bool pca85xx_get_element(const struct pca85xx *lcd, unsigned int bank,
			 struct pca85xx_element element)
{
	unsigned int row = pca85xx_first_row(&lcd->want, bank) +
			   element.backplane;

	return pca85xx_get_bit(lcd, row, element.segment);
}

/* Return whether that changed it. The mode may not drive its backplane. */
bool pca85xx_set_element(struct pca85xx *lcd, unsigned int bank,
			 struct pca85xx_element element, bool on)
{
	unsigned int row = pca85xx_first_row(&lcd->want, bank) +
			   element.backplane;

	if (element.backplane >= lcd->want.backplanes)
		return false;

	return pca85xx_set_bit(lcd, row, element.segment, on);
}

/* Forget what the chips were sent, and trust them no further than @trust. */
void pca85xx_distrust(struct pca85xx *lcd, enum pca85xx_trust trust)
{
	unsigned int i;

	lcd->trust = min(lcd->trust, trust);

	for (i = 0; i < lcd->num_groups; i++) {
		lcd->groups[i].sent = (struct pca85xx_registers) {};
		lcd->groups[i].unconfirmed = 0;
	}

	for (i = 0; i < lcd->num_segments; i++) {
		struct pca85xx_chip place = pca85xx_locate(lcd, i);

		pca85xx_mark_dirty(&lcd->groups[place.group], place.column,
				   ALL_ROWS);
	}
}
