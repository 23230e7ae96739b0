// SPDX-License-Identifier: GPL-2.0
/* Write the clean table of a glass, in which no name is ambiguous. */

#include <ctype.h>
#include <string.h>

#include "panel.h"

static struct entry *entry_for(struct table *table, int element)
{
	list_segment(table, segment_of(element));

	return &table->entries[element];
}

static void write_digit(struct table *table, const struct digit *digit)
{
	for (int slot = 0; slot < NUM_SLOTS; slot++)
		if (is_first_slot(digit, slot))
			name_slots(entry_for(table, digit->element[slot])->name,
				   digit, slots_at(digit, digit->element[slot]));

	if (!is_complete(digit))
		table->lacks_strokes = true;
}

bool is_plain_word(const char *name)
{
	const char *rest = name;
	const struct label label = read_label(name);

	if (has_prefix(rest, "\u00b0"))
		rest += utf8_length(rest);
	while (isalpha((unsigned char)*rest))
		rest++;
	if (rest - name < 2 || rest[strspn(rest, NUMERALS)])
		return false;

	return label.role == ROLE_TEXT && label.topic == TOPIC_OTHER &&
	       label.spelling.number[AS_WHOLE] == NO_DIGIT && !is_ambiguous_name(name);
}

static void write_icon(struct table *table, const struct icon *icon)
{
	char *name = entry_for(table, icon->element)->name;
	char last = icon->name[strlen(icon->name) - 1];

	/* A dash separates the step from a name that ends in a number. */
	if (icon->step)
		sprintf(name, BAR_PREFIX "%.*s%s%d", MAX_ICON_NAME, icon->name,
			isalpha((unsigned char)last) ? "" : "-", icon->step);
	else
		sprintf(name, "%s%.*s", is_plain_word(icon->name) ? "" : ICON_PREFIX,
			MAX_ICON_NAME, icon->name);
}

void write_names(struct table *table, const struct glass *glass)
{
	int numbers[MAX_LINES] = { 0 };

	table->lacks_strokes = false;
	for_each_entry(entry, table)
		if (is_named(entry))
			strcpy(entry->name, UNUSED);

	for (int i = 0; i < glass->num_digits; i++) {
		struct digit digit = glass->digits[i];

		digit.number = ++numbers[digit.line];
		write_digit(table, &digit);
	}
	for_each_icon(icon, glass)
		write_icon(table, icon);
}
