// SPDX-License-Identifier: GPL-2.0
/* Tables that put letters before each digit's number: D1-a, A1A, DIG1_A */

#include <stdlib.h>
#include <string.h>

#include "restyle.h"

#define MAX_PREFIXES	8

struct prefix {
	char text[NAME_SIZE];
	int element;		/* one that has it */
};

/* The name's prefix, if it has one */
static bool read_prefix(char prefix[NAME_SIZE], const char *name)
{
	struct spelling spelling;

	if (!read_spelling(&spelling, name, false) || spelling.style != PREFIXED)
		return false;
	snprintf(prefix, NAME_SIZE, "%.*s", spelling.prefix_length,
		 name + spelling.prefix_start);

	return true;
}

/* @name without @prefix wherever a part starts with it, as in D1-b/D1-c */
static void strip(char *out, const char *name, const char *prefix)
{
	bool starts_part = true;

	while (*name) {
		if (starts_part && has_prefix(name, prefix) &&
		    strspn(name + strlen(prefix), "0123456789"))
			name += strlen(prefix);
		starts_part = strchr("+/,. ", *name);
		*out++ = *name++;
	}
	*out = '\0';
}

/* Does @name become that of a stroke or mark without @prefix? Then @out is it. */
static bool strips_to_stroke(char out[NAME_SIZE], const char *name,
			     const char *prefix)
{
	struct spelling spelling;
	size_t numerals;

	strip(out, name, prefix);
	if (!strcmp(out, name) || read_name(name, false).slots)
		return false;

	numerals = strspn(out, "0123456789");

	return read_name(out, false).slots ||
	       (numerals && is_mark_sign(out + numerals)) ||
	       (read_spelling(&spelling, out, false) &&
		spelling.style == NUMBER_FIRST);
}

/* The letters of the digits that have @prefix */
static void collect_prefixed(struct digit_sets *sets, const struct table *table,
			     const char *prefix)
{
	memset(sets, 0, sizeof(*sets));

	for (int element = 0; element < MAX_ELEMENTS; element++) {
		const char *name = table->entries[element].name;
		struct spelling spelling;

		if (strcasestr(name, prefix) &&
		    read_spelling(&spelling, name, false) &&
		    spelling.style == PREFIXED &&
		    spelling.prefix_length == (int)strlen(prefix) &&
		    has_prefix(name + spelling.prefix_start, prefix))
			*set_of(sets, spelling.line, spelling.number) |=
				letter_named(spelling.word);
	}
}

/* Add the digits of @more to @all. Return how many, or -1 if one is in both. */
static int add_digits(struct digit_sets *all, const struct digit_sets *more)
{
	int count = 0;

	for (int line = 0; line < MAX_LINES; line++) {
		for (int i = 0; i < NUM_NUMBERS; i++) {
			if (!could_be_digit(more->of[line][i]))
				continue;
			if (could_be_digit(all->of[line][i]))
				return -1;
			all->of[line][i] = more->of[line][i];
			count++;
		}
	}

	return count;
}

static int compare_prefixes(const void *left, const void *right)
{
	const struct prefix *a = left, *b = right;

	return strcasecmp(a->text, b->text);
}

/* Every prefix that some stroke E has: no half digit or icon has many of those. */
static int find_prefixes(struct prefix *prefixes, const struct table *table)
{
	int count = 0;

	for (int element = 0; element < MAX_ELEMENTS; element++) {
		const char *name = table->entries[element].name;
		struct prefix *next = &prefixes[count];
		struct spelling spelling;
		bool is_new = true;

		if (count == MAX_PREFIXES || !read_prefix(next->text, name))
			continue;
		read_spelling(&spelling, name, false);
		for (int i = 0; i < count; i++)
			if (!compare_prefixes(&prefixes[i], next))
				is_new = false;

		if (is_new && !strcmp(spelling.word, "E")) {
			next->element = element;
			count++;
		}
	}
	qsort(prefixes, count, sizeof(*prefixes), compare_prefixes);

	return count;
}

/* A1A and B1A are most likely two lines, but the table does not say which. */
static bool refuse_prefixes(const struct table *table,
			    const struct prefix *prefixes, int count,
			    int first_line, struct error *error)
{
	const struct cell cell = entry_cell(table, prefixes[count - 1].element);
	struct proposal proposal = { "" };
	struct option_text option;

	for (int i = 0; i < count; i++) {
		char *rule = format("%s#*=L%d.#*", prefixes[i].text,
				    first_line + i);

		propose_rule(&proposal, rule);
		free(rule);
	}

	return cell_error(error, &cell, "two digits have one number, and differ "
			  "only in the letters before it; if those tell the "
			  "lines, from the top, give %s",
			  rename_option(&option, &proposal));
}

static void drop_prefix(struct table *table, const char *prefix)
{
	char stripped[NAME_SIZE];

	for (int element = 0; element < MAX_ELEMENTS; element++)
		if (strips_to_stroke(stripped, table->entries[element].name,
				     prefix))
			strcpy(table->entries[element].name, stripped);
}

bool drop_prefixes(struct table *table, struct error *error)
{
	struct prefix prefixes[MAX_PREFIXES];
	int found = find_prefixes(prefixes, table), count = 0;
	enum style style = usual_style(table);
	struct digit_sets all, prefixed;
	bool clash = false;

	collect_letters(&all, table, style);
	for (int i = 0; i < found; i++) {
		int digits;

		collect_prefixed(&prefixed, table, prefixes[i].text);
		digits = add_digits(&all, &prefixed);
		if (digits < 0)
			clash = true;
		if (digits)
			prefixes[count++] = prefixes[i];
	}
	if (clash)
		return refuse_prefixes(table, prefixes, count,
				       style == NUM_STYLES ? 1 : 2, error);

	for (int i = 0; i < count; i++)
		drop_prefix(table, prefixes[i].text);

	return true;
}
