/* SPDX-License-Identifier: GPL-2.0 */
#ifndef PCA85XX_LAYOUT_H
#define PCA85XX_LAYOUT_H

#include <linux/types.h>

/* The slots of a digit: its strokes in the order of "segments", then its marks. */
enum pca85xx_slot {
	PCA85XX_DOT = 16,
	PCA85XX_COLON,
	PCA85XX_COMMA,
	PCA85XX_SLOTS
};

struct pca85xx_element {
	u16 backplane;
	u16 segment;
};

/**
 * struct pca85xx_digit - one character position on the glass
 * @line: the line of text that it is on
 * @order: its place on that line; the lowest is leftmost
 * @strokes: 7, 14 or 16
 * @wired: a bit for each slot that the glass has
 * @slot: the element of each wired slot
 */
struct pca85xx_digit {
	u32 line;
	u32 order;
	unsigned int strokes;
	unsigned long wired;
	struct pca85xx_element slot[PCA85XX_SLOTS];
};

unsigned long pca85xx_layout(const struct pca85xx_digit *digit, const u8 *text,
			     unsigned int len, unsigned int *pos);

#endif
