// SPDX-License-Identifier: GPL-2.0
/* Ask what one element is, and enter the answer in the table. */

#include <stdlib.h>
#include <string.h>

#include "commands/check/digits.h"
#include "learner.h"

struct question {
	struct learner *learner;
	int element;
	/* For an answer that is a mark with no digit: DP, COL or COMMA, and what was typed */
	const char *mark;
	const char *typed;
	/* The guessed digit that the answer contradicts, or NULL */
	const struct digit *contradicted;
};

/* DP, COL or COMMA if @answer is a name for that mark but names no digit; else NULL */
static const char *mark_named(const char *answer)
{
	static const char * const names[][2] = {
		{ "DP", "DP" }, { "D.P.", "DP" }, { "P", "DP" }, { "DOT", "DP" }, { "POINT", "DP" },
		{ "DECIMAL", "DP" }, { "DECIMAL POINT", "DP" }, { ".", "DP" },
		{ "COL", "COL" }, { "COLON", "COL" }, { "CL", "COL" }, { ":", "COL" },
		{ "COMMA", "COMMA" }, { ",", "COMMA" },
	};

	if (read_label(answer).role == ROLE_STROKE)
		return NULL;

	/* The number in P1 or COLON 2 need not be that of a digit. */
	for (size_t i = 0; i < ARRAY_SIZE(names); i++) {
		const char *rest = answer + strlen(names[i][0]);

		if (has_prefix(answer, names[i][0]) && !rest[strspn(rest, NUMERALS " _-")])
			return names[i][1];
	}

	return NULL;
}

/* The digit that has the stroke or dot @name by a guess, or NULL */
static const struct digit *find_contradiction(struct learner *learner, const char *name)
{
	const struct spelling spelling = read_spelling(name);
	const struct digit *digit = find_digit(&learner->glass, spelling.line,
					       spelling.number[AS_WHOLE]);

	for (int slot = 0; digit && slot <= DOT; slot++)
		if (kernel_slots(&spelling, AS_WHOLE) & wired_slots(digit) & BIT(slot) &&
		    learner->notes[digit->element[slot]].guessed)
			return digit;

	return NULL;
}

static enum answer_kind enter_name(struct question *question, const char *name, struct error *why)
{
	struct learner *learner = question->learner;
	struct cell cell = learner->table.entries[question->element].cell;

	question->contradicted = find_contradiction(learner, name);
	if (question->contradicted) {
		set_error(why, "the table already has %s on another element", name);
		return IMPLAUSIBLE;
	}

	cell.text = name;
	if (set_entry(&learner->table, question->element, &cell, why) &&
	    read_names(&learner->glass, &learner->table, why))
		return TAKEN;

	if (cut_rename_advice(why))
		append_text(why, ".\nType another name, or " ICON_PREFIX "%s for an icon", name);
	set_name(learner, question->element, NOT_KNOWN);
	update_glass(learner);

	return NOT_TAKEN;
}

static enum answer_kind parse_name(const char *answer, void *data, struct error *why)
{
	struct question *question = data;

	question->contradicted = NULL;
	question->mark = mark_named(answer);
	if (question->mark || is_skip(answer))
		return TAKEN;

	return enter_name(question, answer, why);
}

static enum answer_kind parse_digit(const char *answer, void *data, struct error *why)
{
	struct question *question = data;
	enum answer_kind kind = NOT_TAKEN;
	const bool is_icon = !strcmp(answer, UNUSED);
	char *name = is_icon ? format(ICON_PREFIX "%s", question->typed) :
			       format("%s%s", answer, question->mark);
	const struct label label = read_label(name);

	question->contradicted = NULL;
	if (is_skip(answer))
		kind = TAKEN;
	else if (is_icon || (label.role == ROLE_STROKE && !label.spelling.letters[AS_WHOLE]))
		kind = enter_name(question, name, why);
	else
		set_error(why, "type the number of a digit, such as 2 or L2.1");
	free(name);

	return kind;
}

static void print_progress(const struct learner *learner)
{
	const int total = learner->segments * learner->table.backplanes;
	FILE *out = learner->interview->out;
	bool all[MAX_ELEMENTS];
	int left = 0;

	for (int element = 0; element < MAX_ELEMENTS; element++)
		left += is_open(learner, element);
	memset(all, true, sizeof(all));

	fputc('\n', out);
	draw_glass(out, &learner->glass, all);
	fprintf(out, "%d of %d elements done.\n", total - left, total);
}

static void forget_guess(struct learner *learner, const struct digit *digit)
{
	fprintf(learner->interview->out,
		"The table had digit %d wrong, so its elements are asked for one by one.\n",
		digit->number);

	for (int slot = 0; slot < NUM_SLOTS; slot++)
		if (is_first_slot(digit, slot) && learner->notes[digit->element[slot]].guessed)
			set_name(learner, digit->element[slot], NOT_KNOWN);
	learner->no_copies = true;
	update_glass(learner);
}

bool ask_name(struct learner *learner, int element)
{
	struct question question = { .learner = learner, .element = element };
	struct interview *interview = learner->interview;
	const char *answer;

	light_only(interview, element);
	print_progress(learner);
	fprintf(interview->out, "BP%d/S%d is on. What lights? > ", backplane_of(element),
		segment_of(element));
	answer = ask_until_taken(interview, parse_name, &question);

	if (answer && question.mark) {
		question.typed = answer;
		for_each_digit(digit, &learner->glass)
			light_figure(interview->lit, digit, SLOTS_16);
		fputs("\nThe known strokes are on too. Count the digits from the left; L2.1 is\n"
		      "the first of line 2. If it belongs to no digit, type - for an icon.\n"
		      "Which digit does it follow? > ", interview->out);
		answer = ask_until_taken(interview, parse_digit, &question);
	}
	if (!answer)
		return false;

	learner->notes[element].skipped = is_skip(answer);
	if (question.contradicted)
		forget_guess(learner, question.contradicted);

	return true;
}
