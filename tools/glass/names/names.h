/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What a name means depends on the rest of its table: L1 is a stroke among A1
 * and B1, but an icon among 1A and 1B. Each step here notes what it finds in a
 * struct name, and leaves the text as it is.
 */
#ifndef NAMES_H
#define NAMES_H

#include "glass/wiring/table.h"

#define NUM_NUMBERS	(LAST_DIGIT - FIRST_DIGIT + 1)
#define SLOTS_BC	(BIT(B) | BIT(C))
#define SLOTS_INNER	(SLOTS_16 & ~SLOTS_7)

struct naming {
	int segments;		/* that the chips have */
	/* Of one chip, for advice; 0 if the chips cannot be chosen */
	int chip_segments;
	int subaddresses;

	bool right_to_left;
	bool left_to_right;	/* as without it, but not in doubt */
	bool allow_missing;
	/* For digits that are numbered straight through; 0 ends it */
	int line_lengths[MAX_LINES];
};

struct name {
	int element;
	const struct entry *entry;
	struct cell cell;	/* as the user wrote it */
	const char *text;	/* the entry's name, after a prefix that was accepted */
	struct spelling spelling;
	/* What it is of its digit, in each way to read it. An icon has none. */
	unsigned int slots[NUM_WAYS];
};

/* One for each cell that names an element or leaves one unused */
struct names {
	const struct table *table;
	const struct naming *naming;
	struct glass *glass;	/* that they make */
	struct error *error;	/* for the step that returns false */

	enum style style;	/* of most strokes, or NUM_STYLES if there is no digit */
	int count;
	struct name all[];
};

#define for_each_name(each, names) \
	for (__auto_type each = (names)->all; \
	     (each) < (names)->all + (names)->count; (each)++)

#define for_each_digit(each, glass) \
	for (__auto_type each = (glass)->digits; \
	     (each) < (glass)->digits + (glass)->num_digits; (each)++)

#define for_each_icon(each, glass) \
	for (__auto_type each = (glass)->icons; \
	     (each) < (glass)->icons + (glass)->num_icons; (each)++)

/* A set of letters, or of slots, for each digit that a table may have */
struct digit_sets {
	unsigned int of[MAX_LINES * NUM_NUMBERS];
};

/*
 * names.c: each name as it reads by itself. The result is to be freed, and @error
 * is cleared. With no @naming, only assemble_glass() may follow.
 */
struct names *collect_names(const struct table *table, const struct naming *naming,
			    struct glass *glass, struct error *error);
/* The cell that names @element */
const struct cell *find_cell(const struct names *names, int element);
/* Has it the number of a digit that a table may have? Then set_of() has a set for it. */
bool is_of_a_digit(const struct name *name, enum way way);
unsigned int *set_of(struct digit_sets *sets, const struct name *name, enum way way);
/* The letter of a name that has just one and no more; or none */
unsigned int lone_letter(const struct name *name, enum way way);
/* Fill in @sets from the names in @style that have @prefix. */
void collect_letters(struct digit_sets *sets, const struct names *names,
		     enum style style, const char *prefix);
/* Are these enough for a digit, and not just icons that look like strokes? */
bool could_be_digit(unsigned int letters);
/* Are these the letters of 0BC or 1ADEG? */
bool joins_half_digit(unsigned int letters);
enum style find_usual_style(const struct names *names);
/* Is it an icon only because it is nothing else, with no ICON_PREFIX to say so? */
bool is_undeclared_icon(const struct name *name);
/* The slots that such an icon is a slip away from, as 0B-0C is; and of which digit */
unsigned int read_near_miss(struct digit *digit, const struct names *names,
			    const struct name *name);

/* The steps, in their order */
/* prefix.c: D1-a is 1A, if its like make a digit. */
bool accept_prefixes(struct names *names);
/* reletter.c: 1Q is 1K. For @given and @any, see struct table_options. */
bool reletter(struct names *names, const char *given, bool any);
/* finish.c: has it only lines that the chips have? */
bool check_segments(const struct names *names);
/* style.c: "2." is 2DP, and L1 is an icon. */
void apply_style(struct names *names);
/* assemble.c: the digits and icons, complete or not */
bool assemble_glass(const struct names *names);
/* finish.c: check the glass, and put its digits in their order. */
bool finish_glass(const struct names *names);

/* Do both these strokes of @digit share the segment line of @element? */
bool shares_line(const struct digit *digit, enum slot upper, enum slot lower, int element);
bool is_half_digit(const struct digit *digit);
bool is_lone_minus(const struct digit *digit);
/* Has it all the strokes of its kind? A half digit and a minus are kinds. */
bool is_complete(const struct digit *digit);

#endif
