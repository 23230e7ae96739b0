/* SPDX-License-Identifier: GPL-2.0 */
/* The chips' commands. protocol.c explains what each one does. */
#ifndef PCA85XX_COMMANDS_H
#define PCA85XX_COMMANDS_H

#include <linux/bits.h>
#include <linux/types.h>

#include "pca85xx.h"

/* Load-data-pointer is just the column number. framing.h sets bit 7 of a command. */
#define PCA85XX_CMD_MODE		0x40
#define  PCA85XX_MODE_POWER_SAVING	BIT(4)
#define  PCA85XX_MODE_ENABLE		BIT(3)
#define  PCA85XX_MODE_HALF_BIAS		BIT(2)
#define  PCA85XX_MODE_BACKPLANES	GENMASK(1, 0)	/* 0 for four */
#define PCA85XX_CMD_SELECT		0x60
#define  PCA85XX_SELECT_SUBADDRESS	GENMASK(2, 0)
#define PCA85XX_CMD_BLINK		0x70
#define  PCA85XX_BLINK_ALTERNATE	BIT(2)
#define  PCA85XX_BLINK_RATE		GENMASK(1, 0)
#define PCA85XX_CMD_BANK		0x78
#define  PCA85XX_BANK_INPUT		BIT(1)
#define  PCA85XX_BANK_OUTPUT		BIT(0)

/**
 * struct pca85xx_write - what one I2C write carries
 * @commands: the commands that come before load-data-pointer
 * @num_commands: entries in @commands
 * @column: the column of the selected chip at which the data starts
 * @data_bytes: the length of the data. If 0, load-data-pointer is not sent.
 */
struct pca85xx_write {
	u8 commands[PCA85XX_MAX_COMMANDS];
	unsigned int num_commands;
	unsigned int column;
	unsigned int data_bytes;
};

/* debug.c */
void pca85xx_log_write(const struct pca85xx *lcd,
		       const struct pca85xx_group *group,
		       const struct pca85xx_write *write, int err);

#endif
