// SPDX-License-Identifier: GPL-2.0
/* info: a display's settings, as text or JSON */

#include <glob.h>
#include <stdlib.h>
#include <string.h>

#include "commands.h"
#include "display.h"

static const struct {
	const char *name;
	bool is_number;
} attributes[] = {
	{ "label", false }, { "num_chips", true }, { "num_segments", true }, { "size", true },
	{ "mode", false }, { "bias", false }, { "enable", true }, { "blink", false },
	{ "blink_mode", false }, { "blink_period_ms", true }, { "input_bank", true },
	{ "output_bank", true }, { "refresh_interval_ms", true }, { "scroll_step_ms", true },
	{ "num_chars", true }, { "message", false },
	{ "timeout_ms", true }, { "blink_digits", false },
	{ "num_chars1", true }, { "message1", false },
	{ "timeout_ms1", true }, { "blink_digits1", false },
	{ "num_chars2", true }, { "message2", false },
	{ "timeout_ms2", true }, { "blink_digits2", false },
	{ "num_chars3", true }, { "message3", false },
	{ "timeout_ms3", true }, { "blink_digits3", false },
	{ "align", false }, { "status", false },
};

static void print_field(bool json, const char *name, const char *value, bool is_number)
{
	if (!json) {
		printf("%-*s%s\n", *value ? 21 : 0, name, value);
		return;
	}

	printf("\"%s\": ", name);
	if (is_number)
		fputs(value, stdout);
	else
		print_json_string(value);
	fputs(", ", stdout);
}

static void print_icons(const struct display *display, bool json)
{
	glob_t found = find_leds(display);

	fputs(json ? "\"icons\": [" : "", stdout);
	for (size_t i = 0; i < found.gl_pathc; i++) {
		if (json) {
			fputs(i ? ", " : "", stdout);
			print_json_string(basename(found.gl_pathv[i]));
		} else {
			print_field(false, "icon", basename(found.gl_pathv[i]), false);
		}
	}
	fputs(json ? "]" : "", stdout);
	globfree(&found);
}

void print_info(const struct display *display, bool json)
{
	char value[VALUE_SIZE];

	fputs(json ? "{" : "", stdout);
	print_field(json, "device", display->path, false);
	print_field(json, "i2c", display->id, false);
	get_attribute(display, "name", value);
	print_field(json, "part", value, false);
	for (size_t i = 0; i < ARRAY_SIZE(attributes); i++)
		if (get_attribute(display, attributes[i].name, value))
			print_field(json, attributes[i].name, value, attributes[i].is_number);
	print_icons(display, json);
	fputs(json ? "}" : "", stdout);
}

static int run_info(const struct args *args)
{
	const struct display display = find_display(args->device);

	print_info(&display, args->json);
	if (args->json)
		putchar('\n');

	return EXIT_SUCCESS;
}

const struct command info_command = {
	.name = "info",
	.usage = "[--json]",
	.summary = "print a display's settings",
	.options = OPTION(JSON),
	.run = run_info,
};
