/* SPDX-License-Identifier: GPL-2.0 */
/* Where a command draws single elements: on a display, or with --preview on standard output */
#ifndef CANVAS_H
#define CANVAS_H

#include "display.h"
#include "options.h"

/**
 * struct canvas - a place to draw
 * @display: open. In a preview, only its name and size are filled in.
 * @glass: the pin table of --glass, or NULL
 * @element: the attribute "element", or -1 if the module is too old to have it
 * @is_preview: there is no display
 * @has_drawn: the preview has printed a picture
 * @drawn: the elements that are on in that picture
 */
struct canvas {
	struct display display;
	const struct glass *glass;
	int element;
	bool is_preview;
	bool has_drawn;
	bool drawn[MAX_ELEMENTS];
};

/* The glass of an open display: from --glass, or else from the device tree. Errors are fatal. */
const struct glass *find_glass(const struct args *args, const struct display *display);

/* Errors are fatal. */
void open_canvas(struct canvas *canvas, const struct args *args);
/* Change the elements of @patch in one update. On failure, return false with errno set. */
bool try_patch(struct canvas *canvas, const struct patch *patch);

#endif
