// SPDX-License-Identifier: GPL-2.0
/*
 * layouts [partial]: lay seeded random text out on seeded random lines of digits,
 * and print what each digit is to light, or "scrolls". With the argument, lines
 * may start with partial digits and be aligned right, as from release 1.1.0 on.
 *
 * RELEASE is 100 or 110 to build this against that release's driver.
 */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <linux/bits.h>

#include "layout.h"

#define MAX_DIGITS	8
#define pick(array)	((array)[random() % ARRAY_SIZE(array)])

#if RELEASE == 100
/* That release's function took a digit at a time. */
static bool lay_out(const struct pca85xx_digit *digits, int count, const char *text,
		    bool align_right, u32 *lit)
{
	unsigned int pos = 0, len = strlen(text);

	for (int i = 0; i < count && pos < len; i++)
		lit[i] = pca85xx_layout(&digits[i], (const u8 *)text, len, &pos);

	return pos == len;
}
#else
static bool lay_out(const struct pca85xx_digit *digits, int count, const char *text,
		    bool align_right, u32 *lit)
{
	struct pca85xx_message message = { .len = strlen(text), .align_right = align_right };
	const struct pca85xx_line line = { digits, count };

#if RELEASE == 110
	message.fonts = pca85xx_default_fonts;
#else
	pca85xx_init_fonts(&message.fonts);
#endif
	memcpy(message.text, text, message.len);

	return pca85xx_layout(&line, &message, lit);
}
#endif

static struct pca85xx_digit random_digit(void)
{
	static const int kinds[] = { 7, 7, 7, 14, 16 };
	struct pca85xx_digit digit = { .strokes = pick(kinds) };
	u32 marks = random() % 8;

	digit.wired = (BIT(digit.strokes) - 1) | marks << PCA85XX_DOT;
	for (int slot = 0; slot < PCA85XX_SLOTS; slot++)
		digit.slot[slot].segment = slot;

	return digit;
}

/* Each letter is the element of a stroke, from a to g. */
static void make_partial(struct pca85xx_digit *digit)
{
	static const char * const kinds[] = {
		"-bb----", "-bc----", "-bb---g", "------g", "abcaa-a", "abcde-g",
	};
	const char *kind = pick(kinds);

	digit->strokes = 7;
	digit->wired &= ~(BIT(PCA85XX_DOT) - 1);
	for (int slot = 0; slot < 7; slot++) {
		if (kind[slot] != '-') {
			digit->wired |= BIT(slot);
			digit->slot[slot].segment = kind[slot] - 'a';
		}
	}
}

static void add_character(char *text)
{
	static const char * const common[] = {
		".", ".", ":", ",", "-", "-", "1", "1", "0", "0", "2", "7", " ", "°", "−", "€",
		"\xb0", "\xe2\x88",
	};
	const char any[] = { 1 + random() % 255, '\0' };

	strcat(text, random() % 3 ? pick(common) : any);
}

/* The characters that the releases showed wrongly, or not at all */
static bool was_corrected(const char *text, const struct pca85xx_digit *digits, int count)
{
	static const char * const corrected[] = {
		"\u2010", "\u2011", "\u2012", "\u2013", "\u2014", "\u2015", "\ufe63", "\uff0d",
		"\u02da", "\u2103", "\u2109", "\u03bc",
		/* The ordinal and the micro sign end in these, in UTF-8 and in Latin-1. */
		"\xba", "\xb5",
	};

	for (size_t i = 0; i < ARRAY_SIZE(corrected); i++)
		if (strstr(text, corrected[i]))
			return true;
	for (int i = 0; i < count; i++)
		if (digits[i].strokes == 7 && strpbrk(text, "+$&BD"))
			return true;

	return false;
}

int main(int argc, char **argv)
{
	bool partial = argc > 1;

	for (int round = 0; round < 100000; round++) {
		struct pca85xx_digit digits[MAX_DIGITS];
		int count = 1 + random() % MAX_DIGITS;
		bool align_right = partial && random() % 2;
		int num_partial = partial ? random() % 3 : 0;
		u32 lit[MAX_DIGITS] = {};
		char text[64] = "";

		for (int i = 0; i < count; i++) {
			digits[i] = random_digit();
			if (i < num_partial)
				make_partial(&digits[i]);
		}
		for (int i = random() % 10; i; i--)
			add_character(text);
		if (was_corrected(text, digits, count))
			continue;

		if (!lay_out(digits, count, text, align_right, lit)) {
			puts("scrolls");
			continue;
		}
		for (int i = 0; i < count; i++)
			printf("%x/", lit[i]);
		putchar('\n');
	}

	return EXIT_SUCCESS;
}
