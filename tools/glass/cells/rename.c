// SPDX-License-Identifier: GPL-2.0

#include <stdlib.h>
#include <string.h>

#include "rename.h"

/* A backslash before one of these makes it plain text. */
#define SPECIAL		"\\,=#*@"

/* The text that a pattern's # and its final * matched */
struct match {
	const char *number;
	int number_length;
	const char *rest;
};

/* How well a rule matches a cell. The higher value wins. */
enum fit {
	NO_FIT,
	PATTERN_IN_ANY_CASE,
	TEXT_IN_ANY_CASE,
	PATTERN,
	TEXT,
	PLACE,
};

static bool is_escape(const char *text)
{
	return text[0] == '\\' && text[1] && strchr(SPECIAL, text[1]);
}

/* Like strsep(), but for a @separator that has no backslash before it */
static char *take_until(char **rest, char separator)
{
	char *start = *rest, *end = start;

	while (*end && *end != separator)
		end += is_escape(end) ? 2 : 1;
	*rest = *end ? end + 1 : NULL;
	*end = '\0';

	return start;
}

bool read_renames(struct renames *renames, const char *list, struct error *error)
{
	*renames = (struct renames) { 0 };
	if (!list)
		return true;

	renames->storage = format("%s", list);
	renames->rules = allocate((strlen(list) + 1) * sizeof(struct rule));
	for (char *rest = renames->storage; rest; ) {
		struct rule *rule = &renames->rules[renames->count++];

		rule->new = take_until(&rest, ',');
		rule->old = trim(take_until(&rule->new, '='));
		if (!rule->new || !*rule->old)
			return set_error(error, "--rename takes OLD=NEW, such "
					 "as COL1=2COL, not '%s'", rule->old);
	}

	return true;
}

void free_renames(struct renames *renames)
{
	free(renames->rules);
	free(renames->storage);
}

static bool match_pattern(struct match *match, const char *old, const char *text, bool any_case)
{
	*match = (struct match) { 0 };

	while (*old) {
		if (*old == '#' && strspn(text, NUMERALS)) {
			match->number = text;
			match->number_length = strspn(text, NUMERALS);
			text += match->number_length;
			old++;
			continue;
		}
		if (match->number && !strcmp(old, "*") && *text) {
			match->rest = text;
			return true;
		}

		if (is_escape(old))
			old++;
		if (any_case ? strncasecmp(old, text, 1) : *old != *text)
			return false;
		old++;
		text++;
	}

	return !*text;
}

static char *expand_replacement(const char *new, const struct match *match)
{
	size_t len;
	char *text;
	FILE *out = open_text(&text, &len);

	for (; *new; new++) {
		if (*new == '#' && match->number)
			fwrite(match->number, 1, match->number_length, out);
		else if (*new == '*' && match->rest)
			fputs(match->rest, out);
		else if (is_escape(new))
			fputc(*++new, out);
		else
			fputc(*new, out);
	}
	fclose(out);

	return text;
}

static enum fit rate_rule(const struct rule *rule, const struct cell *cell, struct match *match)
{
	char name[CELL_NAME_SIZE];

	if (match_pattern(match, rule->old, cell->text, false))
		return match->number ? PATTERN : TEXT;
	if (match_pattern(match, rule->old, cell->text, true))
		return match->number ? PATTERN_IN_ANY_CASE : TEXT_IN_ANY_CASE;

	*match = (struct match) { 0 };
	if (*rule->old == '@' && !strcasecmp(rule->old + 1, cell_name(cell, name)))
		return PLACE;

	return NO_FIT;
}

/*
 * Return the new text of @cell, to be freed, or NULL if no rule matches. @reached has the best fit
 * of each rule in the whole sheet, so that m=milli leaves M alone if there is an m.
 */
static char *apply_rules(const struct renames *renames, const enum fit *reached,
			 const struct cell *cell)
{
	enum fit best = PATTERN_IN_ANY_CASE;
	char *new = NULL;

	for (int i = 0; i < renames->count; i++) {
		struct match match;
		enum fit fit = rate_rule(&renames->rules[i], cell, &match);

		if (fit < best || (reached && fit < reached[i]))
			continue;
		best = fit;
		free(new);
		new = expand_replacement(renames->rules[i].new, &match);
	}

	return new;
}

void rename_cells(struct sheet *sheet)
{
	const struct renames *renames = sheet->renames;
	enum fit *reached = allocate(renames->count * sizeof(*reached));
	struct match match;

	for (int i = 0; i < renames->count; i++) {
		for_each_cell(c, sheet) {
			enum fit fit = rate_rule(&renames->rules[i], c, &match);

			if (fit > reached[i])
				reached[i] = fit;
		}
		if (reached[i] == NO_FIT && !sheet->unmatched)
			sheet->unmatched = renames->rules[i].old;
	}

	for_each_cell(c, sheet) {
		char *new = apply_rules(renames, reached, c);

		c->renamed = new;
		if (new)
			replace_text(c, new);
	}
	free(reached);
}

struct label renamed_label(const char *text, const struct renames *renames)
{
	const struct cell nowhere = { .row = -1, .text = text };
	char *new = apply_rules(renames, NULL, &nowhere);
	struct label label = read_label(new ? trim(new) : text);

	free(new);

	return label;
}

bool propose_rule(struct proposal *proposal, const char *rule)
{
	char *list = format(",%s,", proposal->list), *item = format(",%s,", rule);
	size_t len = strlen(proposal->list);
	bool fits = len + strlen(item) < sizeof(proposal->list);
	bool added = fits && !strstr(list, item);

	proposal->overflowed |= !fits;
	if (added)
		sprintf(proposal->list + len, "%s%s", len ? "," : "", rule);
	free(list);
	free(item);

	return added;
}

static void put_escaped(FILE *out, const char *text)
{
	for (; *text; text++) {
		if (strchr(SPECIAL, *text))
			fputc('\\', out);
		fputc(*text, out);
	}
}

void propose(struct proposal *proposal, const struct cell *cell, const char *new)
{
	char name[CELL_NAME_SIZE], *rule;
	size_t len;
	FILE *out = open_text(&rule, &len);

	if (cell->unique && !cell->renamed)
		put_escaped(out, cell->text);
	else
		fprintf(out, "@%s", cell_name(cell, name));
	fputs(new ? "=" : "=" ICON_PREFIX, out);
	put_escaped(out, new ?: cell->text);
	fclose(out);

	propose_rule(proposal, rule);
	free(rule);
}

bool append_proposal(struct error *message, const char *before, const struct proposal *proposal)
{
	char *word = shell_word(proposal->list);

	/* By itself, a value that starts with a dash looks like an option. */
	append_text(message, "%s--rename%c%s", before, *proposal->list == '-' ? '=' : ' ', word);
	free(word);

	return false;
}

bool append_rename(struct error *message, const char *before, const struct cell *cell,
		   const char *new)
{
	struct proposal proposal = { 0 };

	propose(&proposal, cell, new);

	return append_proposal(message, before, &proposal);
}
