/* SPDX-License-Identifier: GPL-2.0 */
/* How a pin table spells the strokes and marks of a digit. */
#ifndef SPELLING_H
#define SPELLING_H

#include "glass/glass.h"
#include "text.h"

#define NUMERALS	"0123456789"
/* The characters that join several names in one cell */
#define JOINTS		"/,"

/* Digit -1 is for a minus or a half digit that stands before digit 0. */
#define FIRST_DIGIT	(-1)
#define LAST_DIGIT	999
#define NO_DIGIT	(-2)
#define TWO_DIGITS	(-3)

#define MAX_PREFIX	15

/* A set of letters has a bit for each of A to Z, and of A1, A2 ... G2. */
#define LETTER(c)		BIT((c) - 'A')
#define LETTERS(first, last)	(2 * LETTER(last) - LETTER(first))

enum style {
	NUMBER_FIRST,		/* 1A */
	LETTER_FIRST,		/* A1 */
	PREFIXED,		/* D1-a */
	NUM_STYLES
};

/* The two ways to parse a name such as G12. For most names they give the same result. */
enum way {
	AS_WHOLE,		/* G of digit 12 */
	AS_HALF,		/* G1 of digit 2 */
	NUM_WAYS
};

/* A digit's number with letters or marks, whatever the letters mean */
struct spelling {
	enum style style;
	int line;
	int number[NUM_WAYS];	/* NO_DIGIT if the name is not of this form */
	unsigned int letters[NUM_WAYS];
	unsigned int marks;	/* as slots */
	bool by_sign;		/* "2." or "2:" */
	char prefix[MAX_PREFIX + 1];
};

/* Return @text after a prefix such as "L2.". *@line counts from 0, and is 0 with no prefix. */
const char *skip_line_prefix(const char *text, int *line);
struct spelling read_spelling(const char *text);
/* The slots that @spelling names in the kernel's lettering, or 0 */
unsigned int kernel_slots(const struct spelling *spelling, enum way way);
/* The bit of @word in a set of letters, or 0 if @word is not a letter such as A or G1 */
unsigned int letter_named(const char *word);
/* Is it a word such as A, G1, BC or DP, with no digit's number? */
bool is_stroke_word(const char *text);
/* Write the clean name for these @slots of @digit, such as 1BC or L2.3DP. */
void name_slots(char name[NAME_SIZE], const struct digit *digit, unsigned int slots);

#endif
