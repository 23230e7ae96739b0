// SPDX-License-Identifier: GPL-2.0
/* arithmetic SEED ROUNDS: compare sums, comparisons and bar steps with those of integers. */

#include <string.h>
#include <sys/param.h>

#include "rig.h"

/* Each random number is a whole number of thousandths. */
#define DECIMALS	3

static struct decimal parse(const char *text)
{
	struct decimal number;

	expect(parse_decimal(&number, text), "cannot parse %s", text);

	return number;
}

static struct decimal random_number(long *thousandths)
{
	const long numerals = random() % 2 ? random() % 21 - 10 : random() % 20001 - 10000;
	const int exponent = random() % 6 - DECIMALS;
	char text[32];

	*thousandths = numerals;
	for (int i = -DECIMALS; i < exponent; i++)
		*thousandths *= 10;
	snprintf(text, sizeof(text), "%lde%d", numerals, exponent);

	return parse(text);
}

static long to_thousandths(const struct decimal *number)
{
	const struct decimal shifted = shift_decimal(number, DECIMALS);
	char text[32];

	expect(print_decimal(text, sizeof(text), &shifted, 0), "too long");

	return atol(text);
}

static int sign(long value)
{
	return (value > 0) - (value < 0);
}

static void try_random_numbers(void)
{
	long x, y, z, step;
	const struct decimal a = random_number(&x), b = random_number(&y), c = random_number(&z);
	const struct decimal sum = add_decimals(&a, &b);
	const int steps = 1 + random() % 40;

	expect(to_thousandths(&sum) == x + y, "%ld + %ld", x, y);
	expect(sign(compare_decimals(&a, &b)) == sign(x - y), "compare %ld, %ld", x, y);
	expect(sign(compare_magnitudes(&a, &b)) == sign(labs(x) - labs(y)), "|%ld|, |%ld|", x, y);
	if (y == z)
		return;

	step = (2 * steps * (x - y) + (z - y)) / (2 * (z - y));
	expect(nearest_step(&a, &b, &c, steps) == MIN(MAX(step, 0), steps),
	       "%ld between %ld and %ld, in %d steps", x, y, z, steps);
}

/* @want is @value times @scale plus @offset, rounded to a whole number, or "too long". */
static void try_extreme(const char *value, const char *scale, const char *offset,
			const char *want, int want_step)
{
	const struct decimal a = parse(value), b = parse(scale), c = parse(offset);
	const struct decimal low = parse("0"), high = parse("10");
	const struct decimal product = multiply_decimals(&a, &b), sum = add_decimals(&product, &c);
	char text[256];

	if (!print_decimal(text, sizeof(text), &sum, 0))
		strcpy(text, "too long");
	expect(!strcmp(text, want) && nearest_step(&sum, &low, &high, 10) == want_step,
	       "%.20s * %.20s + %.20s gives %s", value, scale, offset, text);
}

static void try_extremes(void)
{
	char nines[sizeof("0.") + MAX_NUMERALS] = "0.";

	memset(nines + strlen("0."), '9', MAX_NUMERALS);
	try_extreme("1e999999999", "1e999999999", "1e-999999999", "too long", 10);
	try_extreme("1e999999999", "1", "-1e999999999", "0", 0);
	try_extreme("-1e-999999999", "1e-999999999", "2.5", "2", 2);
	try_extreme("1e-999999999", "1e-999999999", "2.5", "3", 3);
	try_extreme("0e999999999", "1e999999999", "7", "7", 7);
	try_extreme("0e-999999999", "1e-999999999", "2.5", "3", 3);
	try_extreme("0e999999999", "1", "0e-999999999", "0", 0);
	try_extreme(nines, nines, "0.5", "1", 1);
	try_extreme(nines, nines, format("-%se-999999", nines), "1", 1);
}

int main(int argc, char **argv)
{
	expect(argc == 3, "give a seed and a number of rounds");
	srandom(atoi(argv[1]));
	for (int round = atoi(argv[2]); round; round--)
		try_random_numbers();
	try_extremes();

	return EXIT_SUCCESS;
}
