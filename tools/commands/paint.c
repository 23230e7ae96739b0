// SPDX-License-Identifier: GPL-2.0
/* set, unset, clear, fill, text and test */

#include <err.h>
#include <fcntl.h>
#include <glob.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include "commands.h"
#include "display.h"

#define MAX_MESSAGE	255
#define TEST_STEP_MS	2000

static int parse_element(const struct display *display, const char *text)
{
	char backplane[4], segment[6];
	int end = 0;

	if (sscanf(text, "%*1[Bb]%*1[Pp]%3[0-9]/%*1[Ss]%5[0-9]%n", backplane, segment, &end) != 2 ||
	    text[end])
		usage_error("'%s' is not an element; write one like BP2/S17", text);
	if (atoi(backplane) >= display->backplanes || atoi(segment) >= display->segments)
		errx(EXIT_FAILURE,
		     "%s: this display has BP0/S0 to BP%d/S%d; check its mode and chips",
		     text, display->backplanes - 1, display->segments - 1);

	return element_at(atoi(backplane), atoi(segment));
}

static int change_elements(const struct args *args, bool on)
{
	struct display display = find_display(option(args, "device"));

	open_display(&display, O_RDWR);
	/* A mistake in any of them changes none. */
	for (int i = 0; i < args->count; i++)
		parse_element(&display, args->words[i]);
	for (int i = 0; i < args->count; i++)
		write_element(&display, parse_element(&display, args->words[i]), on);

	return EXIT_SUCCESS;
}

int run_set(const struct args *args)
{
	return change_elements(args, true);
}

int run_unset(const struct args *args)
{
	return change_elements(args, false);
}

static void clear_icons(const struct display *display)
{
	glob_t found = { 0 };

	glob(format("%s/leds/*", display->sysfs), 0, NULL, &found);
	/* This also stops the trigger. */
	for (size_t i = 0; i < found.gl_pathc; i++)
		set_attribute(display,
			      format("leds/%s/brightness", basename(found.gl_pathv[i])), "0");
	globfree(&found);
}

int run_clear(const struct args *args)
{
	struct display display = find_display(option(args, "device"));
	const bool dark[MAX_ELEMENTS] = { false };
	char value[VALUE_SIZE];

	open_display(&display, O_RDWR);
	for (int line = 0; line < MAX_LINES; line++)
		if (get_attribute(&display, line_attribute("message", line), value))
			set_attribute(&display, line_attribute("message", line), "");
	clear_icons(&display);
	write_elements(&display, dark);

	if (display.backplanes <= 2 && get_attribute(&display, "input_bank", value)) {
		set_attribute(&display, "input_bank", *value == '0' ? "1" : "0");
		write_elements(&display, dark);
		set_attribute(&display, "input_bank", value);
	}

	return EXIT_SUCCESS;
}

int run_fill(const struct args *args)
{
	struct display display = find_display(option(args, "device"));
	bool lit[MAX_ELEMENTS];

	open_display(&display, O_RDWR);
	memset(lit, true, sizeof(lit));
	write_elements(&display, lit);

	return EXIT_SUCCESS;
}

int run_text(const struct args *args)
{
	long line = parse_number(option(args, "line") ?: "0");
	const char *text = args->words[0];
	struct display display;
	char value[VALUE_SIZE];

	if (line < 0 || line >= MAX_LINES)
		usage_error("--line is 0 to %d, not '%s'", MAX_LINES - 1, option(args, "line"));
	for (int i = 1; i < args->count && strlen(text) <= MAX_MESSAGE; i++)
		text = format("%s %s", text, args->words[i]);
	if (strlen(text) > MAX_MESSAGE)
		errx(EXIT_FAILURE, "the text is too long; shorten it to %d bytes", MAX_MESSAGE);

	display = find_display(option(args, "device"));
	if (!get_attribute(&display, line_attribute("message", line), value))
		errx(EXIT_FAILURE, "%s has no digits on line %ld; describe its glass with "
		     "'pca85xxctl glass import' or 'pca85xxctl glass learn'", display.path, line);
	set_attribute(&display, line_attribute("message", line), text);

	return EXIT_SUCCESS;
}

/* Light backplane @backplane (all if negative) on every @stride-th line from @first, and wait. */
static void pattern(const struct display *display, int backplane, int first, int stride, long ms,
		    const char *caption)
{
	const struct timespec pause = { ms / 1000, ms % 1000 * 1000000 };
	bool lit[MAX_ELEMENTS] = { false };

	if (interrupted)
		return;

	for (int segment = first; segment < display->segments; segment += stride)
		for (int i = 0; i < display->backplanes; i++)
			lit[element_at(i, segment)] = backplane < 0 || i == backplane;
	write_elements(display, lit);
	puts(caption);
	fflush(stdout);
	nanosleep(&pause, NULL);
}

int run_test(const struct args *args)
{
	long ms = option(args, "step") ? parse_number(option(args, "step")) : TEST_STEP_MS;
	struct display display;

	if (ms < 0)
		usage_error("--step is a time in milliseconds, not '%s'", option(args, "step"));

	display = find_display(option(args, "device"));
	borrow_display(&display);

	pattern(&display, -1, 0, 1, ms,
		"All on: gaps mean a dead line, or fewer backplanes set than the glass has.");
	pattern(&display, -1, MAX_SEGMENTS, 1, ms,
		"All off: shadows mean the wrong bias or mode, or VLCD too high.");
	for (int i = 0; i < display.backplanes; i++)
		pattern(&display, i, 0, 1, ms,
			format("BP%d alone: if all is dark, it is dead or not on the glass.", i));
	pattern(&display, -1, 0, 2, ms, "Even lines.");
	pattern(&display, -1, 1, 2, ms, "Odd lines: whatever lit in both is shorted.");
	for (int i = 0; i < display.segments; i++)
		pattern(&display, -1, i, MAX_SEGMENTS, ms / 4, format("S%d alone.", i));

	return EXIT_SUCCESS;
}
