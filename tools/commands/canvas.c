// SPDX-License-Identifier: GPL-2.0

#include <err.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>

#include "canvas.h"
#include "import.h"

/* sysfs takes less than a page in one write. */
#define MAX_WRITE	4095

/* A table's errors and warnings name options that only "glass import" takes. */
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

void open_canvas(struct canvas *canvas, const struct args *args)
{
	struct display *display = &canvas->display;
	struct display displays[MAX_DISPLAYS];

	*canvas = (struct canvas) { .element = -1, .is_preview = args->preview };

	if (args->preview) {
		display->path = format("standard output");
		display->segments = MAX_SEGMENTS;
		display->backplanes = MAX_BACKPLANES;
	} else if (args->glass && !list_displays(displays)) {
		errx(EXIT_FAILURE, "no display found. Add --preview to draw in the terminal, "
		     "or run 'pca85xxctl list' to see why there is none");
	} else {
		*display = find_display(args->device);
		open_display(display, O_RDWR);
		canvas->element = open_attribute(display, "element");
	}

	if (args->glass)
		canvas->glass = find_glass(args, display);
}

/* Print the picture if it is new, with an empty line between two pictures. */
static bool try_preview(struct canvas *canvas, const struct patch *patch)
{
	bool is_new = !canvas->has_drawn;

	for (int i = 0; i < MAX_ELEMENTS; i++) {
		if (patch->covers[i] && canvas->drawn[i] != patch->lit[i]) {
			canvas->drawn[i] = patch->lit[i];
			is_new = true;
		}
	}
	if (!is_new)
		return true;

	if (canvas->has_drawn)
		putchar('\n');
	draw_glass(stdout, canvas->glass, canvas->drawn);
	canvas->has_drawn = true;

	return !fflush(stdout);
}

/* Spell @patch as "element" takes it. Return false if it is empty, or too long for one write. */
static bool spell_patch(const struct display *display, const struct patch *patch,
			char words[MAX_WRITE])
{
	int len = 0;

	for (int i = 0; i < MAX_ELEMENTS && len < MAX_WRITE; i++)
		if (patch->covers[i] && backplane_of(i) < display->backplanes)
			len += snprintf(words + len, MAX_WRITE - len, "BP%d/S%d=%d ",
					backplane_of(i), segment_of(i), patch->lit[i]);

	return len && len < MAX_WRITE;
}

bool try_patch(struct canvas *canvas, const struct patch *patch)
{
	struct display *display = &canvas->display;
	char words[MAX_WRITE];
	bool done;

	if (canvas->is_preview)
		return try_preview(canvas, patch);
	if (canvas->element >= 0 && spell_patch(display, patch, words))
		return write_attribute(canvas->element, words);

	/* This can undo what others write meanwhile. The lock keeps out another pca85xxctl. */
	flock(display->fd, LOCK_EX);
	done = try_patch_bitmap(display, patch);
	flock(display->fd, LOCK_UN);

	return done;
}
