// SPDX-License-Identifier: GPL-2.0

#include <err.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>

#include "commands/import.h"
#include "glass/panel.h"
#include "readout.h"

/* A table's errors and warnings name options that only import takes. */
#define NOT_CLEAN \
	"--glass takes a clean table, which 'pca85xxctl glass import --table' makes."

const struct glass *find_glass(const struct args *args, const struct display *display)
{
	const struct table_options options = { .naming.segments = display->segments };
	struct panel *panel;
	struct error error;

	if (!args->glass)
		return read_glass(display->node);

	panel = allocate(sizeof(*panel));
	if (!load_panel(panel, args->glass, &options, &error))
		errx(EXIT_FAILURE, "%s: %s\n" NOT_CLEAN, shown_name(args->glass),
		     error.text);
	warn_of_layout(&panel->table, args->glass);
	for (int i = 0; i < panel->num_ambiguities; i++)
		warnx("%s: %s", shown_name(args->glass), panel->ambiguities[i].warning);
	if (panel->num_ambiguities)
		fputs(NOT_CLEAN "\n", stderr);
	if (panel->table.backplanes > display->backplanes)
		errx(EXIT_FAILURE, "%s has %d backplanes, and the display drives %d; "
		     "write %d to /sys/bus/i2c/devices/%s/mode",
		     shown_name(args->glass), panel->table.backplanes,
		     display->backplanes, panel->table.backplanes, display->id);

	return &panel->glass;
}

const char *find_message(const struct args *args, const struct display *display)
{
	const char *name = line_attribute("message", args->line);
	char value[VALUE_SIZE];

	if (!get_attribute(display, name, value))
		errx(EXIT_FAILURE, "%s has no digits on line %ld; describe its glass with "
		     "'pca85xxctl glass import' or 'pca85xxctl glass learn', "
		     "or give --glass TABLE", display->path, args->line);

	return name;
}

struct decimal find_scale(const struct args *args)
{
	struct decimal scale;

	if (!parse_decimal(&scale, args->scale ?: "1"))
		usage_error("--scale is a number, such as 0.001, not '%s'", args->scale);

	return scale;
}

void open_readout(struct readout *readout, const struct args *args)
{
	struct display *display = &readout->display;
	const struct glass *glass;

	*readout = (struct readout) { .display = find_display(args->device) };
	if (!args->glass)
		readout->attribute = find_message(args, display);
	open_display(display, O_RDWR);

	glass = args->glass ? find_glass(args, display) :
			      read_glass_line(display->node, args->line);
	if (!make_line(&readout->line, glass, args->line))
		errx(EXIT_FAILURE, "line %ld has more than %d digits; split it",
		     args->line, MAX_DIGITS);
	if (!readout->line.num_digits)
		errx(EXIT_FAILURE, "%s has no digits on line %ld",
		     args->glass ? shown_name(args->glass) : display->node, args->line);
	read_style(readout);
}

/* A display without such digits has no such font, and @font stays the default. */
static void read_font(const struct display *display, const char *name, void *font,
		      long size)
{
	char data[sizeof(struct pca85xx_fonts)];

	if (read_small(display->sysfs, name, data, sizeof(data)) == size)
		memcpy(font, data, size);
}

void read_style(struct readout *readout)
{
	struct display *display = &readout->display;
	struct line *line = &readout->line;
	char align[VALUE_SIZE];
	bool lit[MAX_ELEMENTS];

	read_font(display, "map_seg7", &line->fonts.seg7, sizeof(line->fonts.seg7));
	read_font(display, "map_seg14", &line->fonts.seg14, sizeof(line->fonts.seg14));
	line->align_right = get_attribute(display, "align", align) &&
			    !strcmp(align, "right");
	read_elements(display, lit);
	line->backplanes = display->backplanes;
}

bool is_too_long(const struct readout *readout, const char *message)
{
	bool lit[MAX_ELEMENTS];

	return !readout->attribute && !light_text(&readout->line, message, lit);
}

bool try_readout(struct readout *readout, const char *message)
{
	struct display *display = &readout->display;
	bool lit[MAX_ELEMENTS];
	bool done;

	if (readout->attribute)
		return try_attribute(display, readout->attribute, message);

	/* Another pca85xxctl may be drawing on another line. */
	flock(display->fd, LOCK_EX);
	done = try_read_elements(display, lit);
	if (done) {
		light_text(&readout->line, message, lit);
		done = try_elements(display, lit);
	}
	flock(display->fd, LOCK_UN);

	return done;
}

void write_readout(struct readout *readout, const char *message)
{
	if (!try_readout(readout, message))
		display_failed(readout->display.path);
}
