// SPDX-License-Identifier: GPL-2.0
/* Describe each I2C write in the data sheets' words, for dynamic debug. */

#include <linux/bitfield.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/kernel.h>

#include "commands.h"
#include "pca85xx.h"

#define PCA85XX_WORDS_SIZE	256

static int pca85xx_describe_command(char *buf, size_t size, u8 command)
{
	static const char * const modes[] = { "1:4", "static", "1:2", "1:3" };
	static const char * const rates[] = { "off", "fast", "medium", "slow" };

	if (command >= PCA85XX_CMD_BANK)
		return scnprintf(buf, size, "bank-select input %d output %d, ",
				 !!(command & PCA85XX_BANK_INPUT),
				 !!(command & PCA85XX_BANK_OUTPUT));
	if (command >= PCA85XX_CMD_BLINK)
		return scnprintf(buf, size, "blink-select %s%s, ",
				 rates[FIELD_GET(PCA85XX_BLINK_RATE, command)],
				 command & PCA85XX_BLINK_ALTERNATE ? " alternate" : "");
	if (command >= PCA85XX_CMD_SELECT)
		return scnprintf(buf, size, "device-select %u, ",
				 (u8)FIELD_GET(PCA85XX_SELECT_SUBADDRESS, command));

	return scnprintf(buf, size, "mode-set %s %s bias %s%s, ",
			 command & PCA85XX_MODE_ENABLE ? "on" : "off",
			 modes[FIELD_GET(PCA85XX_MODE_BACKPLANES, command)],
			 command & PCA85XX_MODE_HALF_BIAS ? "1/2" : "1/3",
			 command & PCA85XX_MODE_POWER_SAVING ? " power-saving" : "");
}

static const char *pca85xx_describe_write(char *buf, size_t size,
					  const struct pca85xx_write *write,
					  int err)
{
	unsigned int i, len = 0;

	for (i = 0; i < write->num_commands; i++)
		len += pca85xx_describe_command(buf + len, size - len,
						write->commands[i]);

	if (write->data_bytes)
		len += scnprintf(buf + len, size - len,
				 "load-data-pointer %u, %u data byte%s",
				 write->column, write->data_bytes,
				 write->data_bytes == 1 ? "" : "s");
	else
		len += scnprintf(buf + len, size - len, "no data");

	if (err)
		scnprintf(buf + len, size - len, ": %pe", ERR_PTR(err));
	else
		scnprintf(buf + len, size - len, ": ok");

	return buf;
}

/* dev_dbg() evaluates its arguments only while the message is turned on. */
void pca85xx_log_write(const struct pca85xx *lcd,
		       const struct pca85xx_group *group,
		       const struct pca85xx_write *write, int err)
{
	char words[PCA85XX_WORDS_SIZE];

	dev_dbg(lcd->dev, "0x%02x: %s\n", group->client->addr,
		pca85xx_describe_write(words, sizeof(words), write, err));
}
