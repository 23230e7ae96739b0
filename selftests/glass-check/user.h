/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A scripted user, who sees only the panel and the printed question. It shares
 * no code with the tool.
 */
#ifndef USER_H
#define USER_H

#include <stdbool.h>

/* Those of the largest chip */
#define REAL_SEGMENTS	60
#define REAL_ELEMENTS	(4 * REAL_SEGMENTS)
#define REAL_LINES	2
#define REAL_DIGITS	12
#define ANSWER_SIZE	128

/* What is printed on the panel. Element 4 * S + BP is at BP of line S. */
struct real_glass {
	int backplanes;
	bool bare_marks;	/* the user answers DP and COL with no digit */
	struct shape {
		char name[32];	/* as in a clean table; empty if there is none */
		int line;
		int digit;	/* from 1, at the left; 0 for an icon */
		char part[8];	/* of the digit: A, G1, BC, DP... */
	} shapes[REAL_ELEMENTS];
};

void set_shape(struct real_glass *glass, int element, const char *name);
/* A dot or a colon */
bool is_mark(const struct shape *shape);
/* From a clean table, such as those of the example panels */
void read_real_glass(struct real_glass *glass, const char *table);
/* 7, 14 or 16 */
int count_strokes_of(const struct real_glass *glass, int line, int digit);

/* Return false if @question is not one of glass check or glass learn. */
bool answer_question(const struct real_glass *glass, const bool *lit,
		     const char *question, char answer[ANSWER_SIZE]);

#endif
