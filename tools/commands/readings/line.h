/* SPDX-License-Identifier: GPL-2.0 */
/* What text looks like on a line of digits, by the driver's own layout. No I/O. */
#ifndef LINE_H
#define LINE_H

#include "driver/layout.h"
#include "glass/glass.h"

/* A message for more could not have a character and a mark for each. */
#define MAX_DIGITS	(PCA85XX_MAX_MESSAGE / 2)
#define MESSAGE_SIZE	(PCA85XX_MAX_MESSAGE + 1)

struct line {
	struct pca85xx_digit digits[MAX_DIGITS];
	int num_digits;
	struct pca85xx_fonts fonts;
	bool align_right;
	int backplanes;		/* that the chips drive */
};

/* Line @number of @glass, in the default style. False if it is too long. */
bool make_line(struct line *line, const struct glass *glass, int number);
/* Set or clear the line's elements in @lit. False if @text does not fit. */
bool light_text(const struct line *line, const char *text, bool *lit);
/* Set the entry of each of the line's elements in @covered. */
void cover_line(const struct line *line, bool *covered);

/* The first character of @text that would be a blank but is none, or NULL */
const char *find_missing_glyph(const struct line *line, const char *text);
bool starts_like_numeral(const struct line *line, const char *text);

/*
 * Make a message that puts what is @written as far right as it shows truly,
 * whatever the alignment is. Return false if there is no such place.
 */
bool place_text(const struct line *line, const char *written,
		char message[MESSAGE_SIZE]);
/*
 * Make a message that stands as the one that place_text() has @placed, without
 * the marks between its characters. Return false if it has none.
 */
bool hide_separators(const struct line *line, const char *placed, char message[MESSAGE_SIZE]);
/* A minus on each complete digit */
void place_dashes(const struct line *line, char message[MESSAGE_SIZE]);
/* Whether the driver would scroll @text, or show every stroke of it as it is */
bool shows_plainly(const struct line *line, const char *text);

#endif
