// SPDX-License-Identifier: GPL-2.0
/* Turn text into the strokes and marks of a digit. */

#include <linux/bits.h>
#include <linux/cache.h>
#include <linux/map_to_14segment.h>
#include <linux/map_to_7segment.h>
#include <linux/nls.h>

#include "layout.h"

#define DEGREE_SIGN	0x00b0
#define MINUS_SIGN	0x2212

#define DEGREE_SEG7	(BIT(BIT_SEG7_A) | BIT(BIT_SEG7_B) | BIT(BIT_SEG7_F) | BIT(BIT_SEG7_G))
#define DEGREE_SEG14	(BIT(BIT_SEG14_A) | BIT(BIT_SEG14_B) | BIT(BIT_SEG14_F) | \
			 BIT(BIT_SEG14_G1) | BIT(BIT_SEG14_G2))

static __ro_after_init SEG7_DEFAULT_MAP(pca85xx_font7);
static __ro_after_init SEG14_DEFAULT_MAP(pca85xx_font14);

static unsigned long pca85xx_glyph(unsigned int strokes, unicode_t c)
{
	int glyph;

	if (c == MINUS_SIGN)
		c = '-';

	if (strokes == 7)
		glyph = c == DEGREE_SIGN ? DEGREE_SEG7 : map_to_seg7(&pca85xx_font7, c);
	else
		glyph = c == DEGREE_SIGN ? DEGREE_SEG14 : map_to_seg14(&pca85xx_font14, c);
	if (glyph < 0)
		return 0;
	if (strokes != 16)
		return glyph;

	/* Sixteen strokes are the fourteen, with a and d in two halves. */
	return (glyph & BIT(BIT_SEG14_A)) |
	       (glyph & GENMASK(BIT_SEG14_D, BIT_SEG14_A)) << 1 |
	       (glyph & GENMASK(BIT_SEG14_M, BIT_SEG14_D)) << 2;
}

/* The slot that character @c lights, as a bit; 0 if it is no mark. */
static unsigned long pca85xx_mark(unicode_t c)
{
	switch (c) {
	case '.':
		return BIT(PCA85XX_DOT);
	case ':':
		return BIT(PCA85XX_COLON);
	case ',':
		return BIT(PCA85XX_COMMA);
	default:
		return 0;
	}
}

/**
 * pca85xx_layout() - lay out as much text as one digit shows
 * @digit: the digit
 * @text: UTF-8
 * @len: the length of @text in bytes
 * @pos: the offset to start from, below @len; moved past what @digit shows
 *
 * Return: a bit for each slot of @digit to light.
 */
unsigned long pca85xx_layout(const struct pca85xx_digit *digit, const u8 *text,
			     unsigned int len, unsigned int *pos)
{
	const unsigned long points = BIT(PCA85XX_DOT) | BIT(PCA85XX_COMMA);
	unsigned long lit;
	unicode_t c;
	int size;

	size = utf8_to_utf32(text + *pos, len - *pos, &c);
	if (size < 0) {
		/* As Latin-1, a stray byte is the degree sign or outside the font. */
		c = text[*pos];
		size = 1;
	}

	lit = pca85xx_mark(c) & digit->wired ?: pca85xx_glyph(digit->strokes, c);

	for (*pos += size; *pos < len; ++*pos) {
		unsigned long mark = pca85xx_mark(text[*pos]);
		unsigned long unlit = digit->wired & ~lit;

		if (mark & points && !(mark & unlit))
			mark ^= points;
		if (!(mark & unlit))
			break;
		lit |= mark;
	}

	return lit;
}
