/* SPDX-License-Identifier: GPL-2.0 */
#ifndef PROPERTY_H
#define PROPERTY_H

#include <stdlib.h>

#include "glass/panel.h"

#define MOST_SEGMENTS	120
#define pick(array)	((array)[random() % ARRAY_SIZE(array)])

/* An invented panel, and the cells of its table */
struct sample {
	struct glass glass;
	int segments;
	int backplanes;
	char names[MOST_SEGMENTS][MAX_BACKPLANES][NAME_SIZE];
	/* What the user must give; empty if nothing */
	char lettering[64];
	char wiring[64];
};

static inline bool one_in(int chances)
{
	return random() % chances == 0;
}

/* invent.c */
void invent_plain(struct sample *sample);
void invent_published(struct sample *sample);

/* These return the table, to be freed. */
/* save.c: as a spreadsheet would save it, in UTF-8 */
char *save_table(const struct sample *sample);
size_t encode(char *text, char *data, size_t size);
/* publish.c: as a data sheet, a README or a comment would have it */
char *publish_table(struct sample *sample);
/* damage.c: as copying from a page may leave it, short of empty cells */
char *damage_table(const struct sample *sample);
/* Make one of each run of spaces, and of tabs. */
void squeeze(char *text);

/* render.c */
#define MOST_CELLS	(MOST_SEGMENTS * MAX_BACKPLANES + 8)

struct matrix {
	int rows;
	int columns;
	const char *cells[MOST_CELLS][MOST_CELLS];
};

int count_characters(const char *text);
char *render(const struct matrix *halves, int count);

#endif
