// SPDX-License-Identifier: GPL-2.0

#include <stdlib.h>
#include <string.h>

#include "meter.h"
#include "reading.h"

struct prefix {
	const char *name;
	int power;
};

/* There are two micro signs, U+00B5 and U+03BC. The empty prefix matches last. */
static const struct prefix prefixes[] = {
	{ "p", -12 }, { "n", -9 }, { "u", -6 }, { "\u00b5", -6 }, { "\u03bc", -6 }, { "m", -3 },
	{ "c", -2 }, { "d", -1 }, { "h", 2 }, { "k", 3 }, { "M", 6 }, { "G", 9 }, { "T", 12 },
	{ "", 0 },
};

/* The prefix that makes @name from the unit @base, or NULL */
static const struct prefix *find_prefix(const char *name, const char *base)
{
	for (size_t i = 0; i < ARRAY_SIZE(prefixes); i++) {
		size_t len = strlen(prefixes[i].name);

		if (!strncmp(name, prefixes[i].name, len) && !strcmp(name + len, base))
			return &prefixes[i];
	}

	return NULL;
}

/* Fill in the ranges, if they and the command's unit are all @base with some prefix. */
static bool try_base_unit(struct meter *meter, const char *base)
{
	const struct prefix *own = find_prefix(meter->unit, base);

	if (!own || !*base)
		return false;

	for (int i = 0; i < meter->num_ranges; i++) {
		struct range *range = &meter->ranges[i];
		const struct prefix *prefix = find_prefix(range->name, base);

		if (!prefix)
			return false;
		range->prefix_len = strlen(prefix->name);
		range->power = prefix->power - own->power;
	}

	return true;
}

static int compare_ranges(const void *left, const void *right)
{
	const struct range *a = left, *b = right;

	return a->power - b->power;
}

static void parse_ranges(struct meter *meter, const char *list)
{
	const char *unit = meter->unit;
	char *rest = format("%s", list);

	if (!*unit)
		usage_error("--unit-icons needs a UNIT, such as V, as the last argument");

	meter->ranges = allocate((strlen(list) + 1) * sizeof(*meter->ranges));
	while (rest)
		meter->ranges[meter->num_ranges++].name = strsep(&rest, ",");

	/* The first character of UNIT may be a prefix, as in mV, or not, as in m or mol. */
	if (!try_base_unit(meter, unit + utf8_length(unit)) && !try_base_unit(meter, unit))
		usage_error("--unit-icons %s: each range must differ from '%s' only in an SI "
			    "prefix, as mV does from V", list, unit);
	qsort(meter->ranges, meter->num_ranges, sizeof(*meter->ranges), compare_ranges);
}

static void parse_bar(struct scale_bar *bar, const char *text)
{
	char *name = format("%s", text), *high = strrchr(name, '='), *low = NULL;

	if (high) {
		*high++ = '\0';
		low = strsep(&high, ":");
	}
	if (!high || !parse_decimal(&bar->low, low) || !parse_decimal(&bar->high, high))
		usage_error("--bar is NAME=LOW:HIGH, such as level=0:2.5, not '%s'", text);
	if (!compare_decimals(&bar->low, &bar->high))
		usage_error("--bar %s: LOW and HIGH must differ", text);
	bar->name = name;
}

void parse_meter(struct meter *meter, const struct args *args)
{
	*meter = (struct meter) {
		.args = args,
		.unit = args->count > 1 ? args->words[1] : "",
		.bars = allocate(args->bars.count * sizeof(*meter->bars)),
	};

	if (!parse_decimal(&meter->scale, args->scale ?: "1"))
		usage_error("--scale is a number, such as 0.001, not '%s'", args->scale);
	if (args->offset && !parse_decimal(&meter->offset, args->offset))
		usage_error("--offset is a number, such as -0.5, not '%s'", args->offset);
	if (args->unit_icons)
		parse_ranges(meter, args->unit_icons);
	for (int i = 0; i < args->bars.count; i++)
		parse_bar(&meter->bars[i], args->bars.items[i]);
}

static void set_range(struct icons *icons, const struct range *range, bool on)
{
	for (size_t i = 0; i < ARRAY_SIZE(range->leds); i++)
		if (range->leds[i])
			set_steps(icons, range->leds[i], on ? range->leds[i]->steps : 0);
}

static void find_range_icons(struct range *range, const struct icons *icons)
{
	const struct leds *leds = &icons->leds;

	range->leds[0] = find_led(leds, range->name);
	if (range->leds[0])
		return;

	range->leds[0] = find_led(leds, format("%.*s", range->prefix_len, range->name));
	range->leds[1] = find_led(leds, range->name + range->prefix_len);
	/* One icon m cannot be both halves of mm. */
	if (!range->leds[0] || !range->leds[1] || range->leds[0] == range->leds[1])
		refuse_icon(icons, range->name);
}

void connect_meter(struct meter *meter, struct readout *readout)
{
	struct icons *icons = &readout->icons;

	meter->readout = readout;
	light_given_icons(icons, meter->args);

	for (struct range *range = meter->ranges; range < meter->ranges + meter->num_ranges;
	     range++) {
		find_range_icons(range, icons);
		for (const struct range *other = meter->ranges; other < range; other++)
			if (!memcmp(other->leds, range->leds, sizeof(range->leds)))
				usage_error("the ranges %s and %s have the same icons on this "
					    "panel; leave one out", other->name, range->name);
		set_range(icons, range, false);
	}

	for (int i = 0; i < meter->args->bars.count; i++) {
		struct scale_bar *bar = &meter->bars[i];

		bar->led = find_led(&icons->leds, bar->name);
		if (!bar->led)
			refuse_icon(icons, bar->name);
		set_steps(icons, bar->led, 0);
	}
}

/* The largest range in which the magnitude of @value is at least 1, or else the smallest */
static int natural_range(const struct meter *meter, const struct decimal *value)
{
	const struct decimal one = decimal_from_int(1);
	int i;

	for (i = meter->num_ranges - 1; i > 0; i--) {
		const struct decimal number = shift_decimal(value, -meter->ranges[i].power);

		if (compare_magnitudes(&number, &one) >= 0)
			break;
	}

	return i;
}

static bool place_in_range(const struct meter *meter, const struct decimal *value,
			   struct error *error)
{
	struct readout *readout = meter->readout;

	for (int i = 0; i < meter->num_ranges; i++)
		set_range(&readout->icons, &meter->ranges[i], false);

	for (int i = natural_range(meter, value); i < meter->num_ranges; i++) {
		const struct decimal number = shift_decimal(value, -meter->ranges[i].power);

		if (place_number(&readout->line, &number, meter->args->decimals, "",
				 readout->text, error)) {
			set_range(&readout->icons, &meter->ranges[i], true);
			return true;
		}
	}

	return false;
}

bool choose_number(const struct meter *meter, const struct decimal *reading,
		   struct error *error)
{
	struct decimal value = multiply_decimals(reading, &meter->scale);
	struct readout *readout = meter->readout;
	const struct args *args = meter->args;
	bool fits;

	if (args->offset)
		value = add_decimals(&value, &meter->offset);

	/* The range and the bars come last, so that --icon cannot light a wrong unit. */
	light_given_icons(&readout->icons, args);
	for (const struct scale_bar *bar = meter->bars; bar < meter->bars + args->bars.count; bar++)
		set_steps(&readout->icons, bar->led,
			  nearest_step(&value, &bar->low, &bar->high, bar->led->steps));

	if (meter->num_ranges)
		fits = place_in_range(meter, &value, error);
	else
		fits = place_number(&readout->line, &value, args->decimals, meter->unit,
				    readout->text, error);
	if (!fits)
		choose_dashes(readout);

	return fits;
}
