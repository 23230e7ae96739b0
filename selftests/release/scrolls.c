// SPDX-License-Identifier: GPL-2.0
/*
 * scrolls SEED: write seeded random text to the driver's timeline, on a simulated clock, and
 * print each change of the picture with its time. Two drivers that print the same scroll alike.
 *
 * RELEASE is 120 to build this against that release's driver. The writes avoid what has been
 * corrected since: B and D, SI prefixes, a timeout with two banks in use, and a number that
 * replaces one that has not yet scrolled past.
 */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "timeline.h"

#define MAX_DIGITS	8
#define BANKS		2
#define pick(array)	((array)[random() % ARRAY_SIZE(array)])

static struct pca85xx_digit digits[MAX_DIGITS];
static int num_digits;
static struct pca85xx_timeline line;
static u32 lit[MAX_DIGITS];
static char shown[BANKS][MAX_DIGITS * 10];
static u64 now;

#if RELEASE == 120
static void start_timeline(void)
{
	line = (struct pca85xx_timeline) { .glass = { digits, num_digits }, .lit = lit };
}

static void write_message(int bank, const struct pca85xx_message *message)
{
	pca85xx_timeline_write(&line, bank, message, now);
}
#else
static void start_timeline(void)
{
	line = (struct pca85xx_timeline) { .digits = { digits, num_digits }, .lit = lit };
}

static void write_message(int bank, const struct pca85xx_message *message)
{
	pca85xx_timeline_write(&line, bank, message, NULL, 0, now);
}
#endif

static void print_changes(void)
{
	for (int bank = 0; bank < BANKS; bank++) {
		char picture[sizeof(*shown)] = "";

		/* Release 1.2.0 has no picture for a bank that was never written. */
		memset(lit, 0, sizeof(lit));
		pca85xx_timeline_picture(&line, bank);
		for (int i = 0; i < num_digits; i++)
			sprintf(strchr(picture, '\0'), " %x", lit[i]);
		if (strcmp(picture, shown[bank]))
			printf("%llu: bank %d shows%s\n", now, bank, picture);
		strcpy(shown[bank], picture);
	}
}

static void wait_for(int ms)
{
	const u64 end = now + ms;

	print_changes();
	while (pca85xx_timeline_next(&line) <= end) {
		if (pca85xx_timeline_next(&line) > now)
			now = pca85xx_timeline_next(&line);
		pca85xx_timeline_advance(&line, now);
		print_changes();
	}
	now = end;
}

static void make_digits(void)
{
	static const int kinds[] = { 7, 7, 7, 14, 16 };
	const u32 marks = random() % 8;

	num_digits = 2 + random() % (MAX_DIGITS - 1);
	for (int i = 0; i < num_digits; i++) {
		struct pca85xx_digit *digit = &digits[i];

		digit->strokes = pick(kinds);
		digit->wired = BIT(digit->strokes) - 1;
		/* A half digit */
		if (!i && digit->strokes == 7 && random() % 3 == 0)
			digit->wired = BIT(1) | BIT(2);
		digit->wired |= (random() % 8 ? marks : random() % 8) << PCA85XX_DOT;
		for (int slot = 0; slot < PCA85XX_SLOTS; slot++)
			digit->slot[slot].segment = slot;
	}
}

static void make_text(char *text, bool with_numerals)
{
	static const char * const words[] = {
		"HELLO", "door", " ", " ", ".", ":", ",", "-", "°C", "e", "V", "+",
		"meters", "kilo",
	};
	static const char * const numbers[] = { "0", "1", "25", "999", "3.14", "12:34", "1e6" };

	*text = '\0';
	for (int i = random() % 7; i; i--)
		strcat(text, with_numerals && random() % 2 ? pick(numbers) : pick(words));
}

static void set_step(unsigned int ms)
{
	printf("%llu: step %u\n", now, ms);
	pca85xx_timeline_set_step(&line, ms, now);
}

static void write_text(int bank, const char *text)
{
	struct pca85xx_message message = { .len = strlen(text), .align_right = random() % 2 };

	printf("%llu: bank %d gets \"%s\"\n", now, bank, text);
	memcpy(message.text, text, message.len);
	pca85xx_init_fonts(&message.fonts);
	write_message(bank, &message);
}

/* Let @text scroll past once, with no timeout. */
static void let_pass(int bank, const char *text, unsigned int timeout_ms)
{
	pca85xx_timeline_set_timeout(&line, 0, now);
	set_step(100);
	write_text(bank, text);
	wait_for(100 * (strlen(text) + 2));
	pca85xx_timeline_set_timeout(&line, timeout_ms, now);
}

static void run_line(void)
{
	static const int steps[] = { 0, 50, 200, 500, 500, 1000 };
	const int banks = 1 + random() % 2;
	const int timeout_ms = banks == 1 && random() % 2 ? 100 + random() % 5000 : 0;
	char texts[BANKS][64] = {}, next[64];

	make_digits();
	start_timeline();
	pca85xx_timeline_init(&line, 500);
	pca85xx_timeline_set_timeout(&line, timeout_ms, now);
	memset(shown, 0, sizeof(shown));

	for (int i = 0; i < 20; i++) {
		const int bank = random() % banks, choice = random() % 8;

		if (choice < 2) {
			set_step(pick(steps));
		} else if (choice < 4) {
			write_text(bank, texts[bank]);
		} else {
			make_text(next, random() % 3);
			if (strpbrk(texts[bank], "0123456789") && strpbrk(next, "0123456789"))
				let_pass(bank, texts[bank], timeout_ms);
			write_text(bank, strcpy(texts[bank], next));
		}
		wait_for(random() % 3000);
	}
}

int main(int argc, char **argv)
{
	srandom(argc > 1 ? atoi(argv[1]) : 1);
	for (int i = 0; i < 2000; i++)
		run_line();

	return EXIT_SUCCESS;
}
