// SPDX-License-Identifier: GPL-2.0
/* Characters and their strokes. Pure: pca85xxctl compiles this file too. */

#include <asm/byteorder.h>
#include <linux/bits.h>
#include <linux/nls.h>
#include <linux/string.h>

#include "font.h"

#define PCA85XX_ALL_SEG7	GENMASK(BIT_SEG7_G, BIT_SEG7_A)
#define PCA85XX_ALL_SEG14	GENMASK(BIT_SEG14_M, BIT_SEG14_A)

#define PCA85XX_DEGREE_SEG7	(BIT(BIT_SEG7_A) | BIT(BIT_SEG7_B) | \
				 BIT(BIT_SEG7_F) | BIT(BIT_SEG7_G))
#define PCA85XX_DEGREE_SEG14	(BIT(BIT_SEG14_A) | BIT(BIT_SEG14_B) | \
				 BIT(BIT_SEG14_F) | BIT(BIT_SEG14_G1) | \
				 BIT(BIT_SEG14_G2))

/* Stands for any character that no font has */
#define PCA85XX_NO_GLYPH	0xff

/* The font character that looks most like the Unicode character @c */
static u8 pca85xx_look_alike(unicode_t c)
{
	switch (c) {
	case 0x0000 ... 0x007f:
		return c;
	case 0x2010 ... 0x2015:		/* hyphens and dashes */
	case 0x2212:			/* minus sign */
	case 0xfe63:			/* small hyphen-minus */
	case 0xff0d:			/* full-width hyphen-minus */
		return '-';
	case PCA85XX_DEGREE_SIGN:
	case 0x00ba:			/* masculine ordinal */
	case 0x02da:			/* ring above */
		return PCA85XX_DEGREE_SIGN;
	case 0x00b5:			/* micro sign */
	case 0x03bc:			/* Greek mu */
		return 'u';
	default:
		return PCA85XX_NO_GLYPH;
	}
}

/**
 * pca85xx_decode() - turn UTF-8 into the characters of the fonts
 * @text: UTF-8. A byte that is not valid UTF-8 is taken as Latin-1.
 * @len: its length in bytes
 * @chars: gets the characters, at most @len of them
 *
 * Return: the number of characters.
 */
unsigned int pca85xx_decode(const u8 *text, unsigned int len, u8 *chars)
{
	unsigned int pos, count = 0;
	unicode_t c;
	int size;

	for (pos = 0; pos < len; pos += size) {
		size = utf8_to_utf32(text + pos, len - pos, &c);
		if (size < 0) {
			c = text[pos];
			size = 1;
		}

		/* Degrees Celsius and Fahrenheit, each as one character */
		if (c == 0x2103 || c == 0x2109) {
			chars[count++] = PCA85XX_DEGREE_SIGN;
			c = c == 0x2103 ? 'C' : 'F';
		}
		chars[count++] = pca85xx_look_alike(c);
	}

	return count;
}

void pca85xx_init_fonts(struct pca85xx_fonts *fonts)
{
	static const struct pca85xx_fonts kernel_fonts = {
		.seg7 = { { MAP_ASCII7SEG_ALPHANUM } },
		.seg14 = { { MAP_ASCII14SEG_ALPHANUM } },
	};

	memcpy(fonts, &kernel_fonts, sizeof(*fonts));

	/* The kernel draws +, $ and & as -1, 5 and 6, which would change a number. */
	fonts->seg7.table['+'] = 0;
	fonts->seg7.table['$'] = 0;
	fonts->seg7.table['&'] = 0;

	/* The kernel draws B as 8 and D as 0, so 65 dB would read as 65d8. */
	fonts->seg7.table['B'] = fonts->seg7.table['b'];
	fonts->seg7.table['D'] = fonts->seg7.table['d'];
}

/* The kernel's map_to_seg7() and map_to_seg14() cannot take a const font. */
static u32 pca85xx_glyph7(const struct pca85xx_fonts *fonts, u32 c)
{
	if (c == PCA85XX_DEGREE_SIGN)
		return PCA85XX_DEGREE_SEG7;
	if (c >= sizeof(fonts->seg7.table))
		return 0;

	return fonts->seg7.table[c] & PCA85XX_ALL_SEG7;
}

static u32 pca85xx_glyph14(const struct pca85xx_fonts *fonts, u32 c)
{
	if (c == PCA85XX_DEGREE_SIGN)
		return PCA85XX_DEGREE_SEG14;
	if (c >= sizeof(fonts->seg14.table) / sizeof(__be16))
		return 0;

	return __be16_to_cpu(fonts->seg14.table[c]) & PCA85XX_ALL_SEG14;
}

/* A 16-segment digit is a 14-segment one with strokes a and d split in two. */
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
 * @c: a character from pca85xx_decode()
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
