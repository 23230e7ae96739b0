// SPDX-License-Identifier: GPL-2.0

#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>

#include "readout.h"

/*
 * The attribute stays open, so that no write can reach a later binding of the display,
 * where the line may be another program's.
 */
static void open_line_attribute(struct readout *readout)
{
	const struct display *display = &readout->canvas.display;
	const struct args *args = &readout->args;
	const char *name = line_attribute(args->notice_ms ? "notice" : "reading", args->line);
	bool needs_settings = args->notice_ms || uses_icons(args);

	readout->attribute = open_attribute(display, name);
	readout->takes_settings = readout->attribute >= 0;
	if (readout->takes_settings)
		return;
	if (needs_settings && errno != ENOENT)
		attribute_failed(display, name);

	name = line_attribute("message", args->line);
	readout->attribute = open_attribute(display, name);
	if (readout->attribute < 0 && errno == ENOENT)
		errx(EXIT_FAILURE, "%s has no digits on line %ld; describe its panel with "
		     "'pca85xxctl glass import' or 'pca85xxctl glass learn', "
		     "or give --glass TABLE", display->path, args->line);
	if (needs_settings)
		errx(EXIT_FAILURE, "the loaded pca85xx module is too old for icons with text and "
		     "for notices. Install version 1.3.0 or later, and reboot");
	if (readout->attribute < 0)
		attribute_failed(display, name);
}

void open_plain_readout(struct readout *readout, const struct args *args)
{
	const struct display *display = &readout->canvas.display;

	*readout = (struct readout) { .args = *args, .canvas.display = find_display(args->device) };
	open_line_attribute(readout);
	if (uses_icons(args))
		readout->icons = make_icons(read_leds(display));
}

static void open_glass_readout(struct readout *readout, const struct args *args)
{
	static const enum option_id timed[] = { OPT_BLINK_ICON, OPT_NOTICE };

	for (size_t i = 0; i < ARRAY_SIZE(timed); i++)
		if (is_given(args, timed[i]))
			usage_error("--%s needs the driver's timer, so it cannot go with --glass",
				    option_name(timed[i]));

	*readout = (struct readout) { .args = *args, .attribute = -1 };
	open_canvas(&readout->canvas, args);
	if (uses_icons(args))
		readout->icons = make_icons(leds_of_glass(readout->canvas.glass));
}

void open_readout(struct readout *readout, const struct args *args)
{
	struct display *display = &readout->canvas.display;
	const struct glass *glass;

	if (args->glass) {
		open_glass_readout(readout, args);
		glass = readout->canvas.glass;
	} else {
		open_plain_readout(readout, args);
		open_display(display, O_RDWR);
		glass = read_glass_line(display->node, args->line);
	}

	if (!make_line(&readout->line, glass, args->line))
		errx(EXIT_FAILURE, "line %ld has more than %d digits; split it",
		     args->line, MAX_DIGITS);
	if (!readout->line.num_digits)
		errx(EXIT_FAILURE, "%s has no digits on line %ld",
		     args->glass ? shown_name(args->glass) : display->node, args->line);
	read_style(readout);
}

/* A display has only the fonts that its digits use. For the other, @font stays the default. */
static void read_font(const struct display *display, const char *name, void *font,
		      long size)
{
	char data[sizeof(struct pca85xx_fonts)];

	if (read_small(display->sysfs, name, data, sizeof(data)) == size)
		memcpy(font, data, size);
}

void read_fonts(const struct display *display, struct pca85xx_fonts *fonts)
{
	read_font(display, "map_seg7", &fonts->seg7, sizeof(fonts->seg7));
	read_font(display, "map_seg14", &fonts->seg14, sizeof(fonts->seg14));
}

void read_style(struct readout *readout)
{
	struct display *display = &readout->canvas.display;
	struct line *line = &readout->line;
	char align[VALUE_SIZE];
	bool lit[MAX_ELEMENTS];

	if (readout->canvas.is_preview)
		return;

	read_fonts(display, &line->fonts);
	line->align_right = get_attribute(display, "align", align) &&
			    !strcmp(align, "right");
	read_elements(display, lit);
	line->backplanes = display->backplanes;
}

bool is_too_long(const struct readout *readout, const char *text)
{
	bool lit[MAX_ELEMENTS];

	return readout->canvas.glass && !light_text(&readout->line, text, lit);
}

void choose_dashes(struct readout *readout)
{
	place_dashes(&readout->line, readout->text);
	turn_icons_off(&readout->icons);
}

static bool try_drawing(struct readout *readout)
{
	struct patch patch = { 0 };

	cover_line(&readout->line, patch.covers);
	light_text(&readout->line, readout->text, patch.lit);
	patch_icons(&patch, &readout->icons);

	return try_patch(&readout->canvas, &patch);
}

static bool try_settings(const struct readout *readout, long long ms)
{
	char *settings;
	size_t len;
	FILE *out = open_text(&settings, &len);
	bool done;

	print_icon_settings(out, &readout->icons);
	if (ms)
		fprintf(out, "ms=%lld ", ms);
	fprintf(out, "text=%s", readout->text);
	done = !fclose(out) && write_attribute(readout->attribute, settings);
	free(settings);

	return done;
}

bool try_readout(struct readout *readout, long long ms)
{
	if (readout->canvas.glass)
		return try_drawing(readout);
	if (readout->takes_settings)
		return try_settings(readout, ms);

	return write_attribute(readout->attribute, readout->text);
}

void check_bank(const struct readout *readout)
{
	/* A notice covers both banks. */
	if (!readout->canvas.is_preview && !readout->args.notice_ms)
		warn_of_hidden_bank(&readout->canvas.display);
}

void write_readout(struct readout *readout)
{
	if (!try_readout(readout, readout->args.notice_ms))
		display_failed(readout->canvas.display.path);
	check_bank(readout);
}
