// SPDX-License-Identifier: GPL-2.0
/* Prove the finished table, and forget the digits that turn out to be wrong. */

#include <stdlib.h>
#include <string.h>

#include "commands/check/digits.h"
#include "commands/check/proof.h"
#include "learner.h"

struct review {
	const struct glass *glass;
	bool wrong[MAX_ELEMENTS];	/* for each digit */
};

/* The digit that 3 or L2.3 means, or NULL */
static const struct digit *digit_named(const struct glass *glass, const char *word)
{
	int line;
	long place = parse_number(skip_line_prefix(word, &line));

	if (place < 1 || place > count_digits(glass, line))
		return NULL;

	return first_digit(glass, line) + place - 1;
}

static enum answer_kind parse_digits(const char *answer, void *data, struct error *why)
{
	struct review *review = data;
	char *words = format("%s", answer), *rest;
	const char *word = strtok_r(words, " ,", &rest);
	bool good = word;

	memset(review->wrong, false, sizeof(review->wrong));
	for (; word && good; word = strtok_r(NULL, " ,", &rest)) {
		const struct digit *digit = digit_named(review->glass, word);

		good = digit;
		if (good)
			review->wrong[digit - review->glass->digits] = true;
	}
	free(words);
	set_error(why, "type the numbers of the digits, such as 2 3");

	return good ? TAKEN : NOT_TAKEN;
}

enum verdict review_digits(struct learner *learner)
{
	struct interview *interview = learner->interview;
	const struct glass *glass = &learner->panel.glass;
	struct review review = { .glass = glass };
	bool seen[MAX_ELEMENTS] = { false };
	enum verdict verdict = GOOD;

	/* Any digit may be a guess, as a resumed table does not say which were typed. */
	for_each_digit(digit, &learner->glass)
		light_four(seen, digit);
	if (glass->num_digits)
		verdict = prove_glass(interview, glass, NULL, 0, seen);
	if (verdict == GOOD || verdict == STOPPED)
		return verdict;

	fputs("\nCount the digits from the left; L2.1 is the first of line 2.\n"
	      "Which differ from the picture? Their elements are asked for again. > ",
	      interview->out);
	if (!ask_until_taken(interview, parse_digits, &review))
		return STOPPED;

	for (int element = 0; element < MAX_ELEMENTS; element++) {
		const struct digit *digit = digit_at(glass, element);

		/* A missing stroke may be among the skipped elements. */
		learner->notes[element].skipped = false;
		if (digit && review.wrong[digit - glass->digits])
			set_name(learner, element, NOT_KNOWN);
	}
	update_glass(learner);
	learner->no_copies = true;

	return verdict;
}
