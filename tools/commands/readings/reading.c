// SPDX-License-Identifier: GPL-2.0

#include <string.h>
#include <sys/param.h>

#include "reading.h"

#define SECONDS_A_DAY	(24 * 60 * 60)

static bool round_to_fit(const struct line *line, const struct decimal *number,
			 int decimals, const char *unit, char message[MESSAGE_SIZE])
{
	/* On seven strokes, 5 g would read as 59. */
	const char *space = starts_like_numeral(line, unit) ? " " : "";
	char numerals[MESSAGE_SIZE], text[MESSAGE_SIZE];

	/* Each try starts from the number itself, so nothing is rounded twice. */
	for (decimals = MIN(decimals, line->num_digits); decimals >= 0; decimals--) {
		if (!print_decimal(numerals, sizeof(numerals), number, decimals))
			continue;
		if (snprintf(text, sizeof(text), "%s%s%s", numerals, space, unit) >=
		    MESSAGE_SIZE)
			continue;
		if (place_text(line, text, message))
			return true;
	}

	return false;
}

bool place_number(const struct line *line, const struct decimal *number,
		  int decimals, const char *unit, char message[MESSAGE_SIZE],
		  struct error *error)
{
	const char *missing = find_missing_glyph(line, unit);

	if (decimals == AS_WRITTEN)
		decimals = count_decimals(number);
	if (round_to_fit(line, number, decimals, unit, message))
		return true;

	/* The unit is never dropped or cut: 5 k is not 5, nor is 5 kΩ 5 k. */
	if (missing)
		set_error(error, "the font has no '%.*s'; write the unit another way",
			  utf8_length(missing) ?: 1, missing);
	else if (round_to_fit(line, number, decimals, "", message))
		set_error(error, "the number fits only without its unit; leave the unit out");
	else
		set_error(error, "the number does not fit on the line's digits");
	place_dashes(line, message);

	return false;
}

bool write_time(char text[MESSAGE_SIZE], const char *format, const struct tm *time)
{
	return strftime(text, MESSAGE_SIZE, format, time) > 0;
}

static bool shows_all_day(const struct line *line, const char *format)
{
	/* These minutes and seconds put every possible numeral in both places. */
	static const int samples[] = { 0, 11, 22, 33, 44, 55, 6, 7, 8, 9 };
	char text[MESSAGE_SIZE], message[MESSAGE_SIZE];

	for (size_t i = 0; i < ARRAY_SIZE(samples); i++) {
		struct tm time = { .tm_min = samples[i], .tm_sec = samples[i] };

		for (time.tm_hour = 0; time.tm_hour < 24; time.tm_hour++)
			if (!write_time(text, format, &time) ||
			    !place_text(line, text, message))
				return false;
	}

	return true;
}

/* Each ';' of @pattern becomes the best separator that the panel allows. */
static bool choose_separators(const struct line *line, const char *pattern,
			      char format[FORMAT_SIZE])
{
	static const char * const separators[] = { ":", ".", " ", "" };
	const char *place = strchr(pattern, ';');

	if (!place) {
		strcpy(format, pattern);
		return shows_all_day(line, format);
	}

	for (size_t i = 0; i < ARRAY_SIZE(separators); i++) {
		char trial[FORMAT_SIZE];

		snprintf(trial, sizeof(trial), "%.*s%s%s", (int)(place - pattern),
			 pattern, separators[i], place + 1);
		if (choose_separators(line, trial, format))
			return true;
	}

	return false;
}

bool choose_clock_format(const struct line *line, char format[FORMAT_SIZE])
{
	/* A line that starts with a half digit cannot show 20 o'clock, so it gets 12 hours. */
	static const char * const patterns[] = {
		"%H;%M;%S", "%I;%M;%S", "%H;%M", "%I;%M", "%H", "%I"
	};

	for (size_t i = 0; i < ARRAY_SIZE(patterns); i++)
		if (choose_separators(line, patterns[i], format))
			return true;

	return false;
}

time_t next_change(const char *format, time_t now)
{
	char shown[MESSAGE_SIZE], text[MESSAGE_SIZE];
	time_t then = now + 1;
	struct tm time;

	if (!localtime_r(&now, &time) || !write_time(shown, format, &time))
		return then;

	/* If the text is the same a second later, it can change only on a full minute. */
	while (then - now < SECONDS_A_DAY && localtime_r(&then, &time) &&
	       write_time(text, format, &time) && !strcmp(text, shown))
		then += MAX(60 - time.tm_sec, 1);

	return then;
}
