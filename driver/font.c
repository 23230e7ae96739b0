// SPDX-License-Identifier: GPL-2.0
/* The strokes of each character. Pure: pca85xxctl compiles this file too. */

#include <asm/byteorder.h>
#include <linux/bits.h>

#include "font.h"

#define ALL_SEG7	GENMASK(BIT_SEG7_G, BIT_SEG7_A)
#define ALL_SEG14	GENMASK(BIT_SEG14_M, BIT_SEG14_A)

#define DEGREE_SEG7	(BIT(BIT_SEG7_A) | BIT(BIT_SEG7_B) | \
			 BIT(BIT_SEG7_F) | BIT(BIT_SEG7_G))
#define DEGREE_SEG14	(BIT(BIT_SEG14_A) | BIT(BIT_SEG14_B) | \
			 BIT(BIT_SEG14_F) | BIT(BIT_SEG14_G1) | \
			 BIT(BIT_SEG14_G2))

const struct pca85xx_fonts pca85xx_default_fonts = {
	.seg7 = { { MAP_ASCII7SEG_ALPHANUM } },
	.seg14 = { { MAP_ASCII14SEG_ALPHANUM } },
};

/* Not map_to_seg7() and map_to_seg14(), which cannot take a const font. */
static u32 pca85xx_glyph7(const struct pca85xx_fonts *fonts, u32 c)
{
	if (c == PCA85XX_DEGREE_SIGN)
		return DEGREE_SEG7;
	if (c >= sizeof(fonts->seg7.table))
		return 0;

	return fonts->seg7.table[c] & ALL_SEG7;
}

static u32 pca85xx_glyph14(const struct pca85xx_fonts *fonts, u32 c)
{
	if (c == PCA85XX_DEGREE_SIGN)
		return DEGREE_SEG14;
	if (c >= sizeof(fonts->seg14.table) / sizeof(__be16))
		return 0;

	return __be16_to_cpu(fonts->seg14.table[c]) & ALL_SEG14;
}

/* Sixteen strokes are the fourteen, with a and d each in two halves. */
static u32 pca85xx_glyph16(const struct pca85xx_fonts *fonts, u32 c)
{
	static const u8 same_as[16] = {
		BIT_SEG14_A, BIT_SEG14_A, BIT_SEG14_B, BIT_SEG14_C,
		BIT_SEG14_D, BIT_SEG14_D, BIT_SEG14_E, BIT_SEG14_F,
		BIT_SEG14_G1, BIT_SEG14_G2, BIT_SEG14_H, BIT_SEG14_I,
		BIT_SEG14_J, BIT_SEG14_K, BIT_SEG14_L, BIT_SEG14_M,
	};
	u32 glyph14 = pca85xx_glyph14(fonts, c);
	unsigned int stroke;
	u32 glyph = 0;

	for (stroke = 0; stroke < sizeof(same_as); stroke++)
		if (glyph14 & BIT(same_as[stroke]))
			glyph |= BIT(stroke);

	return glyph;
}

/**
 * pca85xx_glyph() - look a character up
 * @fonts: where to look
 * @strokes: the kind of digit: 7, 14 or 16
 * @c: a Unicode character
 *
 * Return: a bit for each stroke to light; none if the font lacks @c.
 */
u32 pca85xx_glyph(const struct pca85xx_fonts *fonts, unsigned int strokes,
		  u32 c)
{
	if (strokes == 7)
		return pca85xx_glyph7(fonts, c);
	if (strokes == 14)
		return pca85xx_glyph14(fonts, c);

	return pca85xx_glyph16(fonts, c);
}
