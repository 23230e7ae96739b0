// SPDX-License-Identifier: GPL-2.0
/* list, info and show */

#include <err.h>
#include <fcntl.h>
#include <glob.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "commands.h"
#include "display.h"

#define WATCH_US 100000

static const struct {
	const char *name;
	bool is_number;
} attributes[] = {
	{ "label", false }, { "num_chips", true }, { "num_segments", true }, { "size", true },
	{ "mode", false }, { "bias", false }, { "enable", true }, { "blink", false },
	{ "blink_mode", false }, { "blink_period_ms", true }, { "input_bank", true },
	{ "output_bank", true }, { "refresh_interval_ms", true }, { "scroll_step_ms", true },
	{ "num_chars", true }, { "message", false }, { "num_chars1", true }, { "message1", false },
	{ "num_chars2", true }, { "message2", false }, { "num_chars3", true },
	{ "message3", false },
};

/* A byte that is not UTF-8 is Latin-1, as it is to the driver. */
static void print_json_string(const char *text)
{
	putchar('"');
	while (*text) {
		int len = utf8_length(text);

		if (!len || (unsigned char)*text < ' ')
			printf("\\u%04x", (unsigned char)*text);
		else
			printf("%s%.*s", *text == '"' || *text == '\\' ? "\\" : "", len, text);
		text += len ? len : 1;
	}
	putchar('"');
}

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
	glob_t found = { 0 };

	glob(format("%s/leds/*", display->sysfs), 0, NULL, &found);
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

static void print_info(const struct display *display, bool json)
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

int run_info(const struct args *args)
{
	const struct display display = find_display(option(args, "device"));

	print_info(&display, option(args, "json"));
	if (option(args, "json"))
		putchar('\n');

	return EXIT_SUCCESS;
}

static void print_row(const struct display *display)
{
	char part[VALUE_SIZE], chips[VALUE_SIZE], mode[VALUE_SIZE], label[VALUE_SIZE];

	get_attribute(display, "name", part);
	get_attribute(display, "num_chips", chips);
	get_attribute(display, "mode", mode);
	printf("%-14s %-8s %-9s %-6s %-7s %s\n", display->path, display->id, part, chips, mode,
	       get_attribute(display, "label", label) ? label : "-");
}

int run_list(const struct args *args)
{
	static struct display displays[MAX_DISPLAYS];
	int count = list_displays(displays);

	if (!count)
		warnx("%s", why_no_display());

	if (option(args, "json")) {
		putchar('[');
		for (int i = 0; i < count; i++) {
			fputs(i ? ",\n " : "", stdout);
			print_info(&displays[i], true);
		}
		puts("]");
	} else if (count) {
		puts("DEVICE         I2C      PART      CHIPS  MODE    LABEL");
		for (int i = 0; i < count; i++)
			print_row(&displays[i]);
	}

	return EXIT_SUCCESS;
}

int run_show(const struct args *args)
{
	struct display display = find_display(option(args, "device"));
	const struct glass *glass = read_glass(display.node);
	bool lit[MAX_ELEMENTS], drawn[MAX_ELEMENTS];
	int drawn_backplanes = 0;

	open_display(&display, O_RDONLY);
	do {
		read_elements(&display, lit);
		if (display.backplanes == drawn_backplanes && !memcmp(lit, drawn, sizeof(lit)))
			continue;

		if (option(args, "watch"))
			fputs(isatty(STDOUT_FILENO) ? "\033[H\033[J" : "\n", stdout);
		if (glass->num_digits && !option(args, "grid"))
			draw_glass(stdout, glass, lit);
		else
			draw_grid(stdout, display.backplanes, display.segments, lit);
		memcpy(drawn, lit, sizeof(lit));
		drawn_backplanes = display.backplanes;
	} while (option(args, "watch") && !fflush(stdout) && !usleep(WATCH_US));

	return EXIT_SUCCESS;
}
