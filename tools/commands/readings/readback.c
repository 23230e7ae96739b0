// SPDX-License-Identifier: GPL-2.0

#include <string.h>

#include "readback.h"

#define STROKE_SLOTS	(BIT(PCA85XX_DOT) - 1)
#define COLON_SLOTS	(BIT(PCA85XX_COLON) | BIT(PCA85XX_COLON2))
/* The most that one digit can add to the text */
#define DIGIT_SIZE	sizeof("°.,:")

/*
 * Characters with the same strokes read as the first of them here, or else as the first
 * in ASCII. On 7 strokes, B, D and T look like b, d and t, and M looks like N.
 */
static const char preferred[] = "0123456789-.bdtNABCDEFGHIJKLMOPQRSTUVWXYZacefghijklmnopqrsuvwxyz";

static u32 find_lit_slots(const struct pca85xx_digit *digit, const bool *lit)
{
	u32 slots = 0;

	for (int slot = 0; slot < PCA85XX_SLOTS; slot++)
		if (lit[element_at(digit->slot[slot].backplane, digit->slot[slot].segment)])
			slots |= BIT(slot);

	return slots & digit->wired;
}

static bool is_partial(const struct pca85xx_digit *digit)
{
	return (digit->wired & STROKE_SLOTS) != BIT(digit->strokes) - 1;
}

static char *add_character(char *end, const struct pca85xx_fonts *fonts,
			   const struct pca85xx_digit *digit, u32 strokes)
{
	const unsigned int kind = digit->strokes;

	if (!strokes)
		return stpcpy(end, " ");
	if (is_partial(digit) &&
	    strokes == (pca85xx_glyph(fonts, kind, '-') | pca85xx_glyph(fonts, kind, '1')))
		return stpcpy(end, "-1");

	for (const char *c = preferred; *c; c++)
		if (strokes == pca85xx_glyph(fonts, kind, *c))
			return mempcpy(end, c, 1);
	for (char c = '!'; c <= '~'; c++)
		if (strokes == pca85xx_glyph(fonts, kind, c))
			return mempcpy(end, &c, 1);
	if (strokes == pca85xx_glyph(fonts, kind, PCA85XX_DEGREE_SIGN))
		return stpcpy(end, "°");

	return stpcpy(end, "?");
}

/* The dot may be one of the two elements of a colon, and then the colon is no dot. */
static char *add_marks(char *end, const struct pca85xx_digit *digit, u32 slots)
{
	const u32 colon = pca85xx_digit_shows(digit, BIT(PCA85XX_COLON));
	const bool has_colon = colon && (slots & colon) == colon;

	if (has_colon)
		slots &= ~colon;
	if (slots & BIT(PCA85XX_DOT)) {
		end = stpcpy(end, ".");
		slots &= ~pca85xx_digit_shows(digit, BIT(PCA85XX_DOT));
	}
	if (slots & BIT(PCA85XX_COMMA))
		end = stpcpy(end, ",");
	if (has_colon)
		end = stpcpy(end, ":");

	return slots & COLON_SLOTS ? stpcpy(end, "?") : end;
}

char *read_back(const struct line *line, const bool *lit)
{
	char *text = allocate(line->num_digits * DIGIT_SIZE + 1), *end = text;
	bool in_half_digits = true;

	for (int i = 0; i < line->num_digits; i++) {
		const struct pca85xx_digit *digit = &line->digits[i];
		const u32 slots = find_lit_slots(digit, lit);

		/* A half digit that is off makes no gap, as between a lone minus and 5. */
		in_half_digits &= is_partial(digit);
		if (!slots && (end == text || in_half_digits))
			continue;
		end = add_character(end, &line->fonts, digit, slots & STROKE_SLOTS);
		end = add_marks(end, digit, slots);
	}
	while (end > text && end[-1] == ' ')
		end--;
	*end = '\0';

	return text;
}
