/* SPDX-License-Identifier: GPL-2.0 */
#ifndef PCA85XX_LAYOUT_H
#define PCA85XX_LAYOUT_H

#include <linux/bits.h>
#include <linux/types.h>

#include "font.h"

#define PCA85XX_BANKS		2
#define PCA85XX_MAX_MESSAGE	255

/*
 * A slot is a part of a digit that text can light: first its strokes, in the
 * order of the property "segments", and then its marks. A set of slots is a u32
 * with bit n for slot n. If a colon's two dots are separate elements, the second
 * is PCA85XX_COLON2, and either of the two may also be the digit's dot.
 */
enum pca85xx_slot {
	PCA85XX_DOT = 16,
	PCA85XX_COLON,
	PCA85XX_COMMA,
	PCA85XX_COLON2,
	PCA85XX_SLOTS
};

#define PCA85XX_MARKS		GENMASK(PCA85XX_COMMA, PCA85XX_DOT)

/* The smallest part of the panel that can be turned on or off */
struct pca85xx_element {
	u16 backplane;
	u16 segment;
};

/**
 * struct pca85xx_digit - one character position on the panel
 * @line: the line of text that it is on
 * @order: its place on that line; the lowest is leftmost
 * @strokes: 7, 14 or 16
 * @wired: the slots that the panel has
 * @slot: the element of each wired slot; several slots may share one
 */
struct pca85xx_digit {
	u32 line;
	u32 order;
	unsigned int strokes;
	u32 wired;
	struct pca85xx_element slot[PCA85XX_SLOTS];
};

/* The digits of one line of text, from left to right */
struct pca85xx_line {
	const struct pca85xx_digit *digit;
	unsigned int count;
};

/**
 * struct pca85xx_message - text, and the style in which to show it
 * @text: UTF-8, with no NUL at its end
 * @len: its length in bytes
 * @align_right: whether text that fits goes to the right
 * @fonts: its glyphs
 */
struct pca85xx_message {
	u8 text[PCA85XX_MAX_MESSAGE];
	unsigned int len;
	bool align_right;
	struct pca85xx_fonts fonts;
};

/**
 * struct pca85xx_frame - one step of a message that scrolls
 * @next: where in the text the next frame starts
 * @cuts_number: if it stood still, it would read as a wrong number
 */
struct pca85xx_frame {
	unsigned int next;
	bool cuts_number;
};

u32 pca85xx_digit_shows(const struct pca85xx_digit *digit, u32 lit);
bool pca85xx_shows_truly(const struct pca85xx_digit *digit, u32 lit);
bool pca85xx_layout(const struct pca85xx_line *line,
		    const struct pca85xx_message *message, u32 *lit);
struct pca85xx_frame pca85xx_layout_frame(const struct pca85xx_line *line,
					  const struct pca85xx_message *message,
					  unsigned int start, u32 *lit);
void pca85xx_layout_dashes(const struct pca85xx_line *line,
			   const struct pca85xx_fonts *fonts, u32 *lit);

#endif
