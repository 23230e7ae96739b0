// SPDX-License-Identifier: GPL-2.0

#include <ctype.h>
#include <linux/map_to_7segment.h>
#include <stdlib.h>
#include <string.h>

#include "digits.h"
#include "places.h"

/* What the user types for each mark, in the order of the slots from DOT */
static const char mark_signs[] = ".:,'";

/* The digits of one line that show the count */
struct counter {
	int line;
	int length;
	char numerals[MAX_ELEMENTS + 1];
	int numbers[MAX_ELEMENTS];
};

struct question {
	const struct pattern *pattern;
	struct counter counters[MAX_LINES];
	int lines;
	struct place_list *list;
};

static unsigned int numeral_slots(char numeral)
{
	static SEG7_DEFAULT_MAP(font);
	unsigned int slots = 0;

	for (int stroke = 0; stroke < 7; stroke++)
		if (map_to_seg7(&font, numeral) & BIT(stroke))
			slots |= stroke_slots(7, stroke);

	return slots;
}

bool can_count(const struct digit *digit)
{
	return (wired_slots(digit) & SLOTS_HALF) == SLOTS_HALF;
}

static void light_count(bool *lit, const struct glass *glass,
			struct counter *counter)
{
	for (int i = 0; i < glass->num_digits; i++) {
		const struct digit *digit = &glass->digits[i];
		char numeral = '0' + (counter->length + 1) % 10;

		if (digit->line != counter->line || !can_count(digit))
			continue;
		if (!is_whole(digit))
			numeral = '1';
		light_figure(lit, digit, numeral_slots(numeral));
		counter->numerals[counter->length] = numeral;
		counter->numbers[counter->length++] = digit->number;
	}
}

int find_place(const struct place_list *list, struct place place)
{
	int i = 0;

	while (i < list->count &&
	       memcmp(&list->places[i], &place, sizeof(place)))
		i++;

	return i;
}

static void add_place(struct place_list *list, int line, int number,
		      unsigned int slots)
{
	struct place place = { line, number, slots };

	if (list->count < MAX_ELEMENTS &&
	    find_place(list, place) == list->count)
		list->places[list->count++] = place;
}

static int count_numerals(const char *text)
{
	int count = 0;

	for (; *text; text++)
		if (isdigit((unsigned char)*text))
			count++;

	return count;
}

static bool parse_line(struct place_list *list, const struct counter *counter,
		       const char *text)
{
	int number = HALF_NUMBER, done = 0;

	if (*text == '-') {
		add_place(list, counter->line, MINUS_NUMBER, SLOTS_G);
		text++;
	}
	if (*text == '1' && count_numerals(text) > counter->length) {
		add_place(list, counter->line, HALF_NUMBER, SLOTS_HALF);
		text++;
	}

	for (; *text; text++) {
		const char *sign = strchr(mark_signs, *text);

		if (sign)
			add_place(list, counter->line, number,
				  BIT(DOT + (sign - mark_signs)));
		else if (*text == counter->numerals[done])
			number = counter->numbers[done++];
		else
			return false;
	}

	return done == counter->length;
}

/* Blanks separate the lines of digits. With only one line, they are ignored. */
static bool parse_places(struct place_list *list, const struct counter *counters, int lines,
			 const char *answer)
{
	char *text = allocate(strlen(answer) + 1), *end = text, *rest, *word;
	int done = 0;

	for (; *answer; answer++)
		if (lines > 1 || *answer != ' ')
			*end++ = *answer;

	list->count = 0;
	word = strtok_r(text, " ", &rest);
	while (word && done < lines &&
	       parse_line(list, &counters[done], word)) {
		word = strtok_r(NULL, " ", &rest);
		done++;
	}
	free(text);

	return !word && done == lines;
}

/* One element may light two colons, but not a colon and a dot. */
static int count_kinds(const struct place_list *list)
{
	unsigned int seen = 0;
	int kinds = 0;

	for (int i = 0; i < list->count; i++) {
		if (!(seen & list->places[i].slots))
			kinds++;
		seen |= list->places[i].slots;
	}

	return kinds;
}

static bool has_taken_place(const struct place_list *list,
			    const struct place_list *taken)
{
	/* A colon in the same place may be the other half of that colon. */
	if (list->count == 1 && list->places[0].slots & SLOTS_COLON)
		return false;

	for (int i = 0; i < list->count; i++)
		if (find_place(taken, list->places[i]) < taken->count)
			return true;

	return false;
}

static enum answer_kind parse_answer(const char *answer, void *data,
				     struct error *why)
{
	const struct question *question = data;
	const struct pattern *pattern = question->pattern;
	struct place_list *list = question->list;

	if (is_no(answer))
		return TAKEN;

	if (!parse_places(list, question->counters, question->lines, answer)) {
		set_error(why, "type every digit, as in -12:34.5");
		return NOT_TAKEN;
	}
	if (has_taken_place(list, pattern->taken)) {
		set_error(why, "an earlier pattern had that mark, and it should be off now.\n"
			  "Type only what is on now, or undo back to that answer");
		return NOT_TAKEN;
	}
	if (list->count > pattern->num_lit) {
		set_error(why, "that has %d marks, and only %d should be on",
			  list->count, pattern->num_lit);
		return count_kinds(list) > pattern->num_lit ? NOT_TAKEN : IMPLAUSIBLE;
	}

	return TAKEN;
}

static void print_question(FILE *out, const struct question *question)
{
	fprintf(out, "\nMarks, pattern %d of %d. The digits show",
		question->pattern->number, question->pattern->total);
	for (int i = 0; i < question->lines; i++)
		fprintf(out, " %s", question->counters[i].numerals);
	fputs(" (if not, type n).\n"
	      "Type that with each dot, colon and comma that you see, and with\n"
	      "any minus or 1 in front. Leave icons out. Type ' for half of a colon,\n"
	      "or a dot if that half is where a decimal point would be.\n"
	      "What does it read? > ", out);
}

enum verdict ask_places(struct interview *interview, const struct glass *glass,
			const struct pattern *pattern, struct place_list *list)
{
	struct question *question = allocate(sizeof(*question));
	const char *answer;

	question->pattern = pattern;
	question->list = list;
	for (int line = 0; line < MAX_LINES; line++) {
		struct counter *counter = &question->counters[question->lines];

		counter->line = line;
		light_count(interview->lit, glass, counter);
		if (counter->length)
			question->lines++;
	}

	print_question(interview->out, question);
	answer = ask_until_taken(interview, parse_answer, question);
	free(question);

	if (!answer)
		return STOPPED;

	return is_no(answer) ? WRONG_FIGURES : GOOD;
}
