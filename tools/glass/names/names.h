/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What a name means depends on the rest of its table: L1 is a stroke among A1 and B1, but an icon
 * among 1A and 1B. Each step records its result in a struct name, and never changes the text.
 */
#ifndef NAMES_H
#define NAMES_H

#include "glass/wiring/table.h"

#define NUM_NUMBERS	(LAST_DIGIT - FIRST_DIGIT + 1)
#define SLOTS_BC	(BIT(B) | BIT(C))
#define SLOTS_INNER	(SLOTS_16 & ~SLOTS_7)

struct naming {
	int segments;		/* how many segment lines the display has */
	/* The lines of one chip, for advice on --chips; 0 if that option does not apply */
	int chip_segments;
	int subaddresses;

	bool right_to_left;
	bool left_to_right;	/* the default order, but with no warning about it */
	bool allow_missing;
	/* --lines: the number of digits on each line; a 0 ends the list */
	int line_lengths[MAX_LINES];
};

struct name {
	int element;
	const struct entry *entry;
	struct cell cell;	/* as the user wrote it */
	const char *text;	/* the entry's name, after a prefix that was accepted */
	struct spelling spelling;
	/* The slots that the name fills in its digit, for each way to parse it; 0 for an icon */
	unsigned int slots[NUM_WAYS];
};

/* A struct name for each element that the table lists, used or not */
struct names {
	const struct table *table;
	const struct naming *naming;
	struct glass *glass;	/* the result */
	struct error *error;	/* set by the step that returns false */

	enum style style;	/* of most strokes, or NUM_STYLES if there is no digit */
	int count;
	struct name all[];
};

#define for_each_name(each, names) \
	for (__auto_type each = (names)->all; \
	     (each) < (names)->all + (names)->count; (each)++)

/* A set of letters, or of slots, for each digit that a table may have */
struct digit_sets {
	unsigned int of[MAX_LINES * NUM_NUMBERS];
};

/*
 * names.c: parse each name without regard to the others, and clear @error. Free the result. If
 * @naming is NULL, only assemble_glass() may be called on it.
 */
struct names *collect_names(const struct table *table, const struct naming *naming,
			    struct glass *glass, struct error *error);
/* The cell of @element, which the table must list */
const struct cell *find_cell(const struct names *names, int element);
/* Has @name a valid line and digit number? Only then may set_of() be called for it. */
bool is_of_a_digit(const struct name *name, enum way way);
unsigned int *set_of(struct digit_sets *sets, const struct name *name, enum way way);
/* If @name is a digit's number and a single letter, return the letter's bit; else 0. */
unsigned int lone_letter(const struct name *name, enum way way);
/* Fill in @sets from the names in @style that have @prefix. */
void collect_letters(struct digit_sets *sets, const struct names *names,
		     enum style style, const char *prefix);
/* Are there enough @letters for a digit, rather than a few icons that look like strokes? */
bool could_be_digit(unsigned int letters);
/* Are @letters the joined strokes of a half digit, as in 0BC or 1ADEG? */
bool joins_half_digit(unsigned int letters);
enum style find_usual_style(const struct names *names);
/* Is @name an icon by default, with no ICON_PREFIX or BAR_PREFIX? */
bool is_undeclared_icon(const struct name *name);
/* If @name is a misspelt stroke such as 0B-0C, set @digit and return its slots; else 0. */
unsigned int read_near_miss(struct digit *digit, const struct names *names,
			    const struct name *name);

/* The steps, in their order */
/* prefix.c: read D1-a as 1A, if the names with that prefix make a digit. */
bool accept_prefixes(struct names *names);
/* reletter.c: apply the lettering. For @given and @any, see struct table_options. */
bool reletter(struct names *names, const char *given, bool any);
/* finish.c: check that the table uses only segment lines that the chips have. */
bool check_segments(const struct names *names);
/* style.c: read "2." as 2DP, and L1 as an icon if strokes are written as 1A. */
void apply_style(struct names *names);
/* assemble.c: the digits and icons, complete or not */
bool assemble_glass(const struct names *names);
/* finish.c: check the glass, and put its digits in their order. */
bool finish_glass(const struct names *names);

bool is_half_digit(const struct digit *digit);
bool is_lone_minus(const struct digit *digit);
/* Has @digit all its strokes, or is it a half digit or a lone minus? */
bool is_complete(const struct digit *digit);

#endif
