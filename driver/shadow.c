// SPDX-License-Identifier: GPL-2.0
/*
 * The shadow RAM: what the chips should hold, and which bits still have to be sent.
 *
 * The shadow follows what users draw, unless a file has borrowed the display. Then
 * it holds that file's pattern, in bank 0, and catches up when the file is closed.
 */

#include <linux/bits.h>
#include <linux/lockdep.h>
#include <linux/minmax.h>
#include <linux/types.h>

#include "pca85xx.h"

#define PCA85XX_ALL_ROWS	GENMASK(PCA85XX_ROWS - 1, 0)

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

static void pca85xx_set_column(struct pca85xx_group *group, unsigned int col,
			       u8 rows)
{
	u8 changed = group->columns[col].shadow ^ rows;

	group->columns[col].shadow = rows;
	if (changed)
		pca85xx_mark_dirty(group, col, changed);
}

bool pca85xx_get_bit(const struct pca85xx *lcd, unsigned int row,
		     unsigned int segment)
{
	struct pca85xx_chip place = pca85xx_locate(lcd, segment);
	const struct pca85xx_group *group = &lcd->groups[place.group];

	lockdep_assert_held(&lcd->lock);

	return group->columns[place.column].drawn & BIT(row);
}

/* Set one bit of the RAM, and return whether it changed. */
bool pca85xx_set_bit(struct pca85xx *lcd, unsigned int row,
		     unsigned int segment, bool on)
{
	struct pca85xx_chip place = pca85xx_locate(lcd, segment);
	struct pca85xx_group *group = &lcd->groups[place.group];
	struct pca85xx_column *column = &group->columns[place.column];
	bool was_on = column->drawn & BIT(row);

	lockdep_assert_held(&lcd->lock);

	if (on == was_on)
		return false;

	column->drawn ^= BIT(row);
	if (!lcd->borrower)
		pca85xx_set_column(group, place.column, column->drawn);

	return true;
}

bool pca85xx_get_element(const struct pca85xx *lcd, unsigned int bank,
			 struct pca85xx_element element)
{
	unsigned int row = pca85xx_first_row(&lcd->want, bank) +
			   element.backplane;

	return pca85xx_get_bit(lcd, row, element.segment);
}

bool pca85xx_get_pattern(const struct pca85xx *lcd,
			 struct pca85xx_element element)
{
	struct pca85xx_chip place = pca85xx_locate(lcd, element.segment);
	const struct pca85xx_group *group = &lcd->groups[place.group];

	lockdep_assert_held(&lcd->lock);

	return group->columns[place.column].shadow & BIT(element.backplane);
}

void pca85xx_set_pattern(struct pca85xx *lcd, struct pca85xx_element element,
			 bool on)
{
	struct pca85xx_chip place = pca85xx_locate(lcd, element.segment);
	struct pca85xx_group *group = &lcd->groups[place.group];
	u8 rows = group->columns[place.column].shadow;

	lockdep_assert_held(&lcd->lock);

	if (on)
		rows |= BIT(element.backplane);
	else
		rows &= ~BIT(element.backplane);
	pca85xx_set_column(group, place.column, rows);
}

void pca85xx_drop_pattern(struct pca85xx *lcd)
{
	unsigned int i, col;

	lockdep_assert_held(&lcd->lock);

	for (i = 0; i < lcd->num_groups; i++) {
		struct pca85xx_group *group = &lcd->groups[i];

		for (col = 0; col < PCA85XX_MAX_COLUMNS; col++)
			pca85xx_set_column(group, col,
					   group->columns[col].drawn);
	}
}

/* Forget what the chips were sent, and trust them no further than @trust. */
void pca85xx_distrust(struct pca85xx *lcd, enum pca85xx_trust trust)
{
	unsigned int i;

	lockdep_assert_held(&lcd->lock);

	lcd->trust = min(lcd->trust, trust);

	for (i = 0; i < lcd->num_groups; i++) {
		lcd->groups[i].sent = (struct pca85xx_registers) {};
		lcd->groups[i].unconfirmed = 0;
	}

	for (i = 0; i < lcd->num_segments; i++) {
		struct pca85xx_chip place = pca85xx_locate(lcd, i);

		pca85xx_mark_dirty(&lcd->groups[place.group], place.column,
				   PCA85XX_ALL_ROWS);
	}
}
