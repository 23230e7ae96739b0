// SPDX-License-Identifier: GPL-2.0

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

#include "characters.h"
#include "decimal.h"
#include "util.h"

#define NUMERALS	"0123456789"
#define BLANKS		" \t"
#define WHITE_SPACE	" \t\r\n"
/* Far beyond any panel, and small enough that two exponents add up in an int */
#define MAX_EXPONENT	999999999

/* Move *@text past @word, if that is next. */
static bool skip(const char **text, const char *word)
{
	if (strncmp(*text, word, strlen(word)))
		return false;
	*text += strlen(word);

	return true;
}

/* Return whether the sign is a minus. */
static bool take_sign(const char **text)
{
	if (skip(text, "+") || font_character(*text) != '-')
		return false;
	*text += utf8_length(*text);

	return true;
}

/* Return how many numerals were taken. Any beyond MAX_NUMERALS are counted but not stored. */
static int take_numerals(struct decimal *number, const char **text)
{
	int len = strspn(*text, NUMERALS);

	for (int i = 0; i < len; i++) {
		int numeral = (*text)[i] - '0';

		if (number->count < MAX_NUMERALS)
			number->numerals[number->count] = numeral;
		if (numeral || number->count)
			number->count++;
	}
	*text += len;

	return len;
}

static bool take_exponent(struct decimal *number, const char **text)
{
	bool negative = take_sign(text);
	size_t len = strspn(*text, NUMERALS);
	long exponent = strtol(*text, NULL, 10);

	if (!len || exponent > MAX_EXPONENT)
		return false;
	number->exponent += negative ? -exponent : exponent;
	*text += len;

	return true;
}

/* Take a number that has no sign. An e that starts a word, as in 5EUR, is no exponent. */
static bool take_magnitude(struct decimal *number, const char **text)
{
	int whole, decimals = 0;

	number->count = 0;
	whole = take_numerals(number, text);
	if (skip(text, "."))
		decimals = take_numerals(number, text);
	if (!(whole + decimals) || number->count > MAX_NUMERALS)
		return false;

	number->exponent = -decimals;
	if (tolower((unsigned char)**text) != 'e' || isalpha((unsigned char)(*text)[1]))
		return true;
	++*text;

	return take_exponent(number, text);
}

bool parse_decimal(struct decimal *number, const char *text)
{
	text += strspn(text, WHITE_SPACE);
	number->negative = take_sign(&text);

	return take_magnitude(number, &text) && !text[strspn(text, WHITE_SPACE)];
}

/* Whether @rest continues the number before it, as in 21,5 or 12:30 or 0x50 */
static bool continues_number(const char *rest)
{
	if (*rest && strchr(",.:", *rest))
		return isdigit((unsigned char)rest[1]);

	return rest[-1] == '0' && *rest == 'x' && isxdigit((unsigned char)rest[1]);
}

bool parse_leading_decimal(struct decimal *number, const char *text, bool is_cut)
{
	text += strspn(text, BLANKS);
	if (skip(&text, "\"") || skip(&text, "'"))
		text += strspn(text, BLANKS);
	number->negative = take_sign(&text);
	text += strspn(text, BLANKS);

	/* It takes two more characters to tell that a number has ended. */
	return take_magnitude(number, &text) && !continues_number(text) &&
	       !(is_cut && strlen(text) < 2);
}

struct decimal multiply_decimals(const struct decimal *a, const struct decimal *b)
{
	struct decimal product = {
		.negative = a->negative != b->negative,
		.exponent = a->exponent + b->exponent,
	};

	if (!a->count || !b->count)
		return product;

	/* Long multiplication, as on paper */
	for (int i = a->count - 1; i >= 0; i--) {
		int carry = 0;

		for (int j = b->count - 1; j >= 0; j--) {
			unsigned char *place = &product.numerals[i + j + 1];
			int sum = *place + a->numerals[i] * b->numerals[j] + carry;

			*place = sum % 10;
			carry = sum / 10;
		}
		product.numerals[i] = carry;
	}

	product.count = a->count + b->count;
	if (!product.numerals[0])
		memmove(product.numerals, product.numerals + 1, --product.count);

	return product;
}

int count_decimals(const struct decimal *number)
{
	return MAX(-number->exponent, 0);
}

/* The numeral that counts ten to the @power */
static int numeral_at(const struct decimal *number, int power)
{
	int from_end = power - number->exponent;

	if (from_end < 0 || from_end >= number->count)
		return 0;

	return number->numerals[number->count - 1 - from_end];
}

/* The power of ten just above the first numeral */
static int top_power(const struct decimal *number)
{
	return number->exponent + number->count;
}

int compare_magnitudes(const struct decimal *a, const struct decimal *b)
{
	int order = 0;

	if (!a->count || !b->count)
		return a->count - b->count;
	if (top_power(a) != top_power(b))
		return top_power(a) > top_power(b) ? 1 : -1;

	for (int power = top_power(a) - 1; !order && power >= MIN(a->exponent, b->exponent);
	     power--)
		order = numeral_at(a, power) - numeral_at(b, power);

	return order;
}

static int sign_of(const struct decimal *number)
{
	if (!number->count)
		return 0;

	return number->negative ? -1 : 1;
}

int compare_decimals(const struct decimal *a, const struct decimal *b)
{
	if (sign_of(a) != sign_of(b))
		return sign_of(a) - sign_of(b);

	return sign_of(a) * compare_magnitudes(a, b);
}

struct decimal add_decimals(const struct decimal *a, const struct decimal *b)
{
	const bool a_is_larger = compare_magnitudes(a, b) >= 0;
	const int sign = a->negative == b->negative ? 1 : -1;
	struct decimal large = a_is_larger ? *a : *b, small = a_is_larger ? *b : *a;
	struct decimal sum = { .negative = large.negative };
	int carry = 0, zeros = 0;

	/* A zero only adds decimals: 0.00 + 5 is 5.00. */
	if (!large.count)
		large.exponent = MIN(large.exponent, small.exponent);
	if (!small.count)
		small.exponent = MIN(large.exponent, small.exponent);
	/* A term far below the other can only tip the rounding, so it may move closer. */
	small.exponent = MAX(small.exponent, large.exponent - MAX_NUMERALS - small.count);

	sum.exponent = MIN(large.exponent, small.exponent);
	sum.count = top_power(&large) + 1 - sum.exponent;
	for (int i = sum.count - 1, power = sum.exponent; i >= 0; i--, power++) {
		int place = numeral_at(&large, power) + sign * numeral_at(&small, power) + carry;

		carry = place < 0 ? -1 : place / 10;
		sum.numerals[i] = place - 10 * carry;
	}

	while (zeros < sum.count && !sum.numerals[zeros])
		zeros++;
	sum.count -= zeros;
	memmove(sum.numerals, sum.numerals + zeros, sum.count);

	return sum;
}

struct decimal shift_decimal(const struct decimal *number, int power)
{
	struct decimal shifted = *number;

	shifted.exponent += power;

	return shifted;
}

struct decimal decimal_from_int(int value)
{
	char text[sizeof("-2147483648")];
	struct decimal number;

	snprintf(text, sizeof(text), "%d", value);
	parse_decimal(&number, text);

	return number;
}

static struct decimal times(const struct decimal *number, int factor)
{
	const struct decimal multiplier = decimal_from_int(factor);

	return multiply_decimals(number, &multiplier);
}

int nearest_step(const struct decimal *value, const struct decimal *low,
		 const struct decimal *high, int steps)
{
	/* Everything is multiplied by the number of half steps, to avoid a division. */
	const struct decimal scaled = times(value, 2 * steps);
	const int direction = compare_decimals(high, low) > 0 ? 1 : -1;
	int count;

	for (count = 0; count < steps; count++) {
		const int halves = 2 * count + 1;
		const struct decimal from_low = times(low, 2 * steps - halves);
		const struct decimal from_high = times(high, halves);
		const struct decimal threshold = add_decimals(&from_low, &from_high);

		if (direction * compare_decimals(&scaled, &threshold) < 0)
			break;
	}

	return count;
}

bool print_decimal(char *text, size_t size, const struct decimal *number, int decimals)
{
	int whole = number->count ? MAX(number->count + number->exponent, 0) : 0;
	int carry = numeral_at(number, -decimals - 1) >= 5;
	char *start = text + size;
	bool is_zero = true;

	/* Room for a minus, a carry, the point and the NUL too */
	if ((size_t)whole + decimals + 4 > size)
		return false;

	/* From the last numeral backwards, as that is how a carry runs */
	*--start = '\0';
	for (int power = -decimals; power < MAX(whole, 1) || carry; power++) {
		int sum = numeral_at(number, power) + carry;

		if (!power && decimals)
			*--start = '.';
		*--start = '0' + sum % 10;
		carry = sum / 10;
		is_zero &= !sum;
	}
	if (number->negative && !is_zero)
		*--start = '-';
	memmove(text, start, strlen(start) + 1);

	return true;
}
