// SPDX-License-Identifier: GPL-2.0
/* When a display does not start, find out which of its chips are missing. */

#include <linux/bits.h>
#include <linux/device.h>
#include <linux/errno.h>
#include <linux/lockdep.h>

#include "pca85xx.h"

/* Find the subaddresses that hold chips. Only the selected chip acknowledges data. */
static unsigned long pca85xx_scan(struct pca85xx *lcd,
				  struct pca85xx_group *group)
{
	const struct pca85xx_settings hidden = pca85xx_hidden_settings(lcd);
	unsigned long found = 0;
	unsigned int chip;

	pca85xx_bus_wake(lcd);
	for (chip = 0; chip < lcd->part->subaddresses; chip++) {
		const struct pca85xx_transfer one_byte = {
			.column = chip * lcd->part->segments,
			.bytes = 1,
		};

		if (!pca85xx_send_data(lcd, group, &hidden, one_byte))
			found |= BIT(chip);
		pca85xx_distrust(lcd, PCA85XX_COLD);
	}

	return found;
}

/* Return 0 if every chip answers. Otherwise, log what is missing. */
int pca85xx_find_chips(struct pca85xx *lcd)
{
	unsigned int i;

	lockdep_assert_held(&lcd->lock);

	for (i = 0; i < lcd->num_groups; i++) {
		struct pca85xx_group *group = &lcd->groups[i];
		unsigned long found = pca85xx_scan(lcd, group);
		unsigned long missing = group->mask & ~found;

		if (missing)
			return dev_err_probe(lcd->dev, -ENXIO,
					     "no chip at address 0x%02x, subaddress %*pbl; subaddresses that answered: %*pbl%s\n",
					     group->client->addr,
					     BITS_PER_BYTE, &missing,
					     BITS_PER_BYTE, &found,
					     found ? "" : "none");
	}

	return 0;
}
