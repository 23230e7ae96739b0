/* SPDX-License-Identifier: GPL-2.0 */
/*
 * How commands and data are told apart in a write. No other file depends on that.
 *
 * Most parts take bit 7 of a command to say that another follows, and what
 * follows the last command is data. The 60-line parts need that bit for their wider
 * data pointer, so there a control byte says what follows. This is mode-set,
 * the data pointer for column 5, and a data byte:
 *
 *	continuation bit	C8 05 FF
 *	control bytes		80 C8 80 05 40 FF
 *
 * And this is mode-set and blink-select, with no data:
 *
 *	continuation bit	C8 70
 *	control bytes		00 C8 F0
 */
#ifndef PCA85XX_FRAMING_H
#define PCA85XX_FRAMING_H

#include <linux/bits.h>
#include <linux/types.h>

enum pca85xx_framing {
	PCA85XX_CONTINUATION_BIT,
	PCA85XX_CONTROL_BYTES,
};

/* With control bytes, bit 7 is set in every command but load-data-pointer. */
#define PCA85XX_CONTINUE		BIT(7)

#define PCA85XX_CONTROL_ONE_COMMAND	0x80
#define PCA85XX_CONTROL_ALL_COMMANDS	0x00
#define PCA85XX_CONTROL_ALL_DATA	0x40

/* The longest header that any framing needs for this number of @commands */
#define PCA85XX_MAX_HEADER(commands)	(2 * (commands) + 3)

/* The length of a write's header: @count commands, and load-data-pointer. */
static inline unsigned int pca85xx_header_len(enum pca85xx_framing framing,
					      unsigned int count)
{
	if (framing == PCA85XX_CONTROL_BYTES)
		return PCA85XX_MAX_HEADER(count);

	return count + 1;
}

/* Put the header for data that starts at @column into @buf. Return its length. */
static inline unsigned int pca85xx_frame_header(enum pca85xx_framing framing,
						u8 *buf, const u8 *commands,
						unsigned int count, u8 column)
{
	bool has_control = framing == PCA85XX_CONTROL_BYTES;
	unsigned int i, len = 0;

	for (i = 0; i < count; i++) {
		if (has_control)
			buf[len++] = PCA85XX_CONTROL_ONE_COMMAND;
		buf[len++] = commands[i] | PCA85XX_CONTINUE;
	}

	if (has_control)
		buf[len++] = PCA85XX_CONTROL_ONE_COMMAND;
	buf[len++] = column;
	if (has_control)
		buf[len++] = PCA85XX_CONTROL_ALL_DATA;

	return len;
}

/* How many commands fit into a write of @len bytes that has no data. */
static inline unsigned int pca85xx_commands_in(enum pca85xx_framing framing,
					       unsigned int len)
{
	return framing == PCA85XX_CONTROL_BYTES ? len - 1 : len;
}

/* Put a write of @count commands and no data into @buf. Return its length. */
static inline unsigned int pca85xx_frame_commands(enum pca85xx_framing framing,
						  u8 *buf, const u8 *commands,
						  unsigned int count)
{
	bool has_control = framing == PCA85XX_CONTROL_BYTES;
	unsigned int i, len = 0;

	if (has_control)
		buf[len++] = PCA85XX_CONTROL_ALL_COMMANDS;
	for (i = 0; i < count; i++)
		buf[len++] = commands[i] | PCA85XX_CONTINUE;
	if (!has_control)
		buf[len - 1] &= ~PCA85XX_CONTINUE;

	return len;
}

#endif
