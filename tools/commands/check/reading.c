// SPDX-License-Identifier: GPL-2.0

#include <ctype.h>
#include <linux/map_to_7segment.h>
#include <stdlib.h>
#include <string.h>

#include "digits.h"
#include "reading.h"

/* In the order of their slots, from DOT */
static const char mark_signs[] = ".:,";

/* The digits of one line that show the count */
struct counter {
	int line;
	int length;
	char numerals[MAX_ELEMENTS + 1];
	int numbers[MAX_ELEMENTS];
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

static void add_place(struct reading *reading, int line, int number,
		      unsigned int slots)
{
	if (reading->count < MAX_ELEMENTS)
		reading->places[reading->count++] =
			(struct place) { line, number, slots };
}

static int count_numerals(const char *text)
{
	int count = 0;

	for (; *text; text++)
		if (isdigit((unsigned char)*text))
			count++;

	return count;
}

static bool parse_line(struct reading *reading, const struct counter *counter,
		       const char *text)
{
	int number = HALF_NUMBER, done = 0;

	if (*text == '-') {
		add_place(reading, counter->line, MINUS_NUMBER, SLOTS_G);
		text++;
	}
	if (*text == '1' && count_numerals(text) > counter->length) {
		add_place(reading, counter->line, HALF_NUMBER, SLOTS_HALF);
		text++;
	}

	for (; *text; text++) {
		const char *sign = strchr(mark_signs, *text);

		if (sign)
			add_place(reading, counter->line, number,
				  BIT(DOT + (sign - mark_signs)));
		else if (*text == counter->numerals[done])
			number = counter->numbers[done++];
		else
			return false;
	}

	return done == counter->length;
}

/* Blanks part the lines. With one line they mean nothing. */
static bool parse_reading(struct reading *reading,
			  const struct counter *counters, int lines,
			  const char *answer)
{
	char *text = allocate(strlen(answer) + 1), *end = text, *rest, *word;
	int done = 0;

	for (; *answer; answer++)
		if (lines > 1 || *answer != ' ')
			*end++ = *answer;

	reading->count = 0;
	word = strtok_r(text, " ", &rest);
	while (word && done < lines &&
	       parse_line(reading, &counters[done], word)) {
		word = strtok_r(NULL, " ", &rest);
		done++;
	}
	free(text);

	return !word && done == lines;
}

static void print_question(FILE *out, const struct counter *counters, int lines)
{
	fputs("\nThe digits show", out);
	for (int i = 0; i < lines; i++)
		fprintf(out, " %s", counters[i].numerals);
	fputs(" (if not, type n).\n"
	      "Type that with each dot, colon and comma that you see, and\n"
	      "with any minus or 1 in front. Leave icons out.\n"
	      "What does it read? > ", out);
}

enum verdict ask_reading(struct interview *interview, const struct glass *glass,
			 struct reading *reading)
{
	const struct error hint = { "type every digit, as in -12:34.5" };
	struct counter *counters = allocate(MAX_LINES * sizeof(*counters));
	const char *answer;
	int lines = 0;

	for (int line = 0; line < MAX_LINES; line++) {
		counters[lines].line = line;
		light_count(interview->lit, glass, &counters[lines]);
		if (counters[lines].length)
			lines++;
	}
	print_question(interview->out, counters, lines);

	answer = ask(interview);
	while (answer && !is_no(answer) &&
	       !parse_reading(reading, counters, lines, answer))
		answer = ask_again(interview, &hint);
	free(counters);

	if (!answer)
		return STOPPED;

	return is_no(answer) ? WRONG_FIGURES : GOOD;
}
