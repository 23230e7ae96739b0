/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The line of digits that a command writes to, and its icons. The driver draws them
 * from one write to "reading" or "notice"; with --glass, the tool draws them itself.
 * Errors are fatal.
 */
#ifndef READOUT_H
#define READOUT_H

#include "commands/canvas.h"
#include "icons.h"
#include "line.h"

/**
 * struct readout - a line, and the picture that the next write puts on it
 * @args: the command line. It is a copy, because a line is cleared after main() returns.
 * @canvas: the display, or the preview
 * @attribute: the line's open "reading", "notice" or "message"; -1 with --glass
 * @takes_settings: @attribute is not "message", which is all that an older module has
 * @line: the digits and their style
 * @text: the picture's text
 * @icons: the picture's icons
 */
struct readout {
	struct args args;
	struct canvas canvas;
	int attribute;
	bool takes_settings;
	struct line line;
	char text[MESSAGE_SIZE];
	struct icons icons;
};

void open_readout(struct readout *readout, const struct args *args);
/* Open only the attribute and the icons, for text that the driver lays out. Not for --glass. */
void open_plain_readout(struct readout *readout, const struct args *args);
/* Replace each of @fonts that the display has with the display's own. */
void read_fonts(const struct display *display, struct pca85xx_fonts *fonts);
/* Read the display's fonts, alignment and mode again. */
void read_style(struct readout *readout);
/* Only the driver scrolls, so with --glass a text may be too long to write. */
bool is_too_long(const struct readout *readout, const char *text);

/* Warn if the picture would go to the bank that is not shown. */
void check_bank(const struct readout *readout);

/* Make the picture dashes, with every icon off. */
void choose_dashes(struct readout *readout);
/* Write the picture, as a notice if --notice is given. */
void write_readout(struct readout *readout);
/*
 * Write the picture for @ms, or 0 for ever. An older module and --glass have no timer,
 * and ignore @ms. On failure, return false with errno set.
 */
bool try_readout(struct readout *readout, long long ms);

#endif
