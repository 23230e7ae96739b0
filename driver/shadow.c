// SPDX-License-Identifier: GPL-2.0
/* The shadow RAM: what the chips should hold, and which of it they may not. */

#include <linux/string.h>

#include "pca85xx.h"

bool pca85xx_get_element(const struct pca85xx *lcd, unsigned int bank,
			 struct pca85xx_element element)
{
	unsigned int chip = element.segment / lcd->part->segments;
	unsigned int col = lcd->chips[chip].column + element.segment % lcd->part->segments;
	unsigned int row = pca85xx_first_row(&lcd->want, bank) + element.backplane;

	return lcd->ports[lcd->chips[chip].port].ram[col] & BIT(row);
}

void pca85xx_set_element(struct pca85xx *lcd, unsigned int bank,
			 struct pca85xx_element element, bool on)
{
	unsigned int chip = element.segment / lcd->part->segments;
	unsigned int col = lcd->chips[chip].column + element.segment % lcd->part->segments;
	unsigned int row = pca85xx_first_row(&lcd->want, bank) + element.backplane;
	struct pca85xx_port *port = &lcd->ports[lcd->chips[chip].port];

	if (element.backplane >= lcd->want.backplanes || on == !!(port->ram[col] & BIT(row)))
		return;

	port->ram[col] ^= BIT(row);
	port->dirty[col] |= BIT(row);
}

/* Trust nothing in the chips: the next sync sends everything that its mode reaches. */
void pca85xx_forget(struct pca85xx *lcd)
{
	unsigned int i;

	for (i = 0; i < lcd->num_chips; i++) {
		struct pca85xx_port *port = &lcd->ports[lcd->chips[i].port];

		memset(port->held, 0, sizeof(port->held));
		memset(port->dirty + lcd->chips[i].column, GENMASK(PCA85XX_ROWS - 1, 0),
		       lcd->part->segments);
		port->doubtful = 0;
	}
}

/* The next sync starts the chips from cold: blank, all four rows, then the settings. */
void pca85xx_assume_power_loss(struct pca85xx *lcd)
{
	pca85xx_forget(lcd);
	lcd->driven = 0;
}
