// SPDX-License-Identifier: GPL-2.0
/*
 * Keep what lies under the patterns. An element that is not as the borrower left
 * it was written by somebody else. That misses those that they wrote with the
 * pattern's own value, so for a new message the whole line of digits is taken.
 */

#include <stdlib.h>
#include <string.h>

#include "loan.h"

#define NUM_BANKS	2
/* Bank 1 of static and 1:2 begins at this row of the RAM. */
#define BANK_1_ROW	2
#define NO_BANK		(-1)

/* The arrays are indexed as elements are, with the RAM's row for the backplane. */
static struct {
	bool wanted[MAX_ELEMENTS];	/* what it would hold with no patterns */
	bool seen[MAX_ELEMENTS];	/* what it held when last read or written */
	bool covered[MAX_BACKPLANES];	/* a pattern was drawn in this row */
	int bank;			/* the input bank */
} ram;

static struct line {
	const char *attribute;
	bool has[MAX_ELEMENTS];		/* the elements of its digits */
	bool written[NUM_BANKS];	/* a message may be waiting in this bank */
	int redraw_in;			/* a bank that lacks the last message */
} lines[MAX_LINES];

/* Where in the RAM an element of the input bank is */
static int place_of(int element)
{
	return element + ram.bank * BANK_1_ROW;
}

static bool is_driven(const struct display *display, int element)
{
	return backplane_of(element) < display->backplanes &&
	       segment_of(element) < display->segments;
}

static bool read_input_bank(struct display *display, bool *lit)
{
	char bank[VALUE_SIZE];

	get_attribute(display, "input_bank", bank);
	if (!try_read_elements(display, lit))
		return false;
	ram.bank = display->backplanes <= BANK_1_ROW && *bank == '1';

	return true;
}

void start_ram(const struct display *display)
{
	struct glass *glass = read_glass(display->node);

	for (int i = 0; i < glass->num_digits; i++) {
		const struct digit *digit = &glass->digits[i];

		for (int slot = 0; slot < NUM_SLOTS; slot++)
			if (digit->element[slot] != NO_ELEMENT)
				lines[digit->line].has[digit->element[slot]] = true;
	}
	free(glass);

	for (int i = 0; i < MAX_LINES; i++) {
		lines[i].attribute = line_attribute("message", i);
		lines[i].redraw_in = NO_BANK;
	}
}

bool ram_holds(const struct display *display, const bool *lit)
{
	for (int element = 0; element < MAX_ELEMENTS; element++)
		if (is_driven(display, element) && lit[element] != ram.seen[place_of(element)])
			return false;

	return true;
}

/* Take the whole line from @lit if any of it is new. Return whether it was. */
static bool take_line(const struct display *display, const struct line *line, const bool *lit)
{
	bool is_new = false;

	for (int element = 0; element < MAX_ELEMENTS; element++)
		if (line->has[element] && is_driven(display, element) &&
		    lit[element] != ram.seen[place_of(element)])
			is_new = true;

	for (int element = 0; is_new && element < MAX_ELEMENTS; element++)
		if (line->has[element] && is_driven(display, element))
			ram.wanted[place_of(element)] = lit[element];

	return is_new;
}

static void take_changes(const struct display *display, const bool *lit)
{
	for (struct line *line = lines; line < lines + MAX_LINES; line++) {
		if (line->written[ram.bank] && take_line(display, line, lit) &&
		    line->redraw_in == ram.bank)
			line->redraw_in = NO_BANK;
		line->written[ram.bank] = false;
	}

	for (int element = 0; element < MAX_ELEMENTS; element++) {
		int place = place_of(element);

		if (!is_driven(display, element))
			continue;
		if (!ram.covered[backplane_of(place)] || lit[element] != ram.seen[place])
			ram.wanted[place] = lit[element];
		ram.seen[place] = lit[element];
	}
}

/*
 * A message leaves no trace if it looks like the pattern, or if a pattern came
 * just after it. Until a trace is found, plan to write it again.
 */
static void note_messages(const struct display *display)
{
	bool bank_is_certain = !was_written(display->sysfs, "input_bank");

	for (int i = 0; i < MAX_LINES; i++) {
		if (!was_written(display->sysfs, lines[i].attribute))
			continue;

		lines[i].written[ram.bank] = true;
		lines[i].redraw_in = ram.bank;
		if (!bank_is_certain) {
			lines[i].written[!ram.bank] = true;
			lines[i].redraw_in = NO_BANK;
		}
	}
}

bool note_ram(struct display *display)
{
	bool lit[MAX_ELEMENTS];

	if (!read_input_bank(display, lit))
		return false;

	note_messages(display);
	take_changes(display, lit);

	return true;
}

bool draw_over_ram(const struct display *display, const bool *lit)
{
	for (int element = 0; element < MAX_ELEMENTS; element++) {
		if (is_driven(display, element)) {
			ram.seen[place_of(element)] = lit[element];
			ram.covered[backplane_of(place_of(element))] = true;
		}
	}

	return try_elements(display, lit);
}

static void redraw_messages(const struct display *display)
{
	char message[VALUE_SIZE];

	for (int i = 0; i < MAX_LINES; i++) {
		const char *name = lines[i].attribute;

		if (lines[i].redraw_in == ram.bank && get_attribute(display, name, message))
			write_unseen(display->sysfs, name, message);
	}
}

static void restore_input_bank(struct display *display)
{
	bool lit[MAX_ELEMENTS] = { false };

	if (!note_ram(display))
		return;

	for (int element = 0; element < MAX_ELEMENTS; element++)
		if (is_driven(display, element))
			lit[element] = ram.wanted[place_of(element)];
	if (!ram_holds(display, lit))
		draw_over_ram(display, lit);

	/* That may have covered a message of a moment before. */
	collect_writes(0);
	note_messages(display);
	redraw_messages(display);
}

void restore_ram(struct display *display)
{
	const int bank = ram.bank, other = !bank;

	restore_input_bank(display);

	if (display->backplanes <= BANK_1_ROW && ram.covered[other * BANK_1_ROW]) {
		write_unseen(display->sysfs, "input_bank", other ? "1" : "0");
		restore_input_bank(display);
		write_unseen(display->sysfs, "input_bank", bank ? "1" : "0");
	}
}
