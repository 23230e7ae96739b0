/* SPDX-License-Identifier: GPL-2.0 */
/* What text looks like on a line of digits, by the driver's own layout. No I/O. */
#ifndef LINE_H
#define LINE_H

#include "driver/layout.h"
#include "glass/glass.h"

/* A message has room for a character and a mark for this many digits. */
#define MAX_DIGITS	(PCA85XX_MAX_MESSAGE / 2)
#define MESSAGE_SIZE	(PCA85XX_MAX_MESSAGE + 1)

struct line {
	struct pca85xx_digit digits[MAX_DIGITS];
	int num_digits;
	struct pca85xx_fonts fonts;
	bool align_right;
	int backplanes;		/* how many the chips drive */
};

/* Take line @number of @glass, in the default style. Return false if it has too many digits. */
bool make_line(struct line *line, const struct glass *glass, int number);
/* Set or clear the line's elements in @lit. Return false if @text does not fit. */
bool light_text(const struct line *line, const char *text, bool *lit);
/* Set the entry of each of the line's elements in @covered. */
void cover_line(const struct line *line, bool *covered);

/* The first character of @text that the font lacks, or NULL */
const char *find_missing_glyph(const struct line *line, const char *text);
bool starts_like_numeral(const struct line *line, const char *text);

/*
 * Make a message that puts the text @written as far right as the digits can show
 * it correctly, with either alignment. Return false if there is no such place.
 */
bool place_text(const struct line *line, const char *written,
		char message[MESSAGE_SIZE]);
/*
 * From a message that place_text() has @placed, make one with the same digits but
 * without the marks between them. Return false if there are no such marks.
 */
bool hide_separators(const struct line *line, const char *placed, char message[MESSAGE_SIZE]);
/* Make a message with a minus on each complete digit. */
void place_dashes(const struct line *line, char message[MESSAGE_SIZE]);
/* Whether the driver would scroll @text, or show every stroke of it correctly */
bool shows_plainly(const struct line *line, const char *text);

#endif
