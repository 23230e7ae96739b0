// SPDX-License-Identifier: GPL-2.0
/*
 * The sequence of glass check. It starts with the proof of the digits. If a
 * picture is wrong, it finds out why, corrects the table, and starts the proof
 * again. The icons come last, as correcting the digits may move them too.
 */

#include <stdlib.h>

#include "guess.h"
#include "icons.h"
#include "marks.h"
#include "proof.h"
#include "correct.h"

/* A second try allows for one mistyped answer. */
#define MAX_TRIES	2

struct correction {
	const struct panel *panel;
	int segments;
	struct panel *result;

	struct guess guess;
	int figure_tries;
	int mark_tries;
};

bool can_fit_chips(const struct panel *panel, int segments)
{
	struct guesses guesses = list_guesses(panel, segments);

	free(guesses.items);

	return guesses.count;
}

/* Makers differ on the inner strokes, but nearly all agree on A to F. */
static bool has_usual_letters(struct guess *guess, void *unused)
{
	(void)unused;

	return keeps_letters(guess, SLOTS_7 & ~SLOTS_G);
}

/* A single whole digit shows no direction, but a half digit must be at the left. */
static bool ends_with_whole_digits(struct guess *guess, void *data)
{
	const struct correction *state = data;
	const struct glass *glass = &state->panel->glass;

	for (int line = 0; line < MAX_LINES; line++) {
		const struct digit *last = first_digit(glass, line);

		if (last && !guess->from_right[line])
			last += count_digits(glass, line) - 1;
		if (last && !is_whole(last))
			return false;
	}

	return true;
}

static enum verdict correct_figures(struct interview *interview,
				    struct correction *state)
{
	const struct panel *panel = state->panel;
	struct guesses guesses = list_guesses(panel, state->segments);
	enum verdict verdict;

	if (state->figure_tries++)
		fputs("\nThe answers contradict each other, so the questions start again.\n",
		      interview->out);

	verdict = ask_gaps(interview, panel, state->segments, &guesses);
	if (verdict == GOOD) {
		keep_guesses(&guesses, has_usual_letters, NULL);
		keep_guesses(&guesses, ends_with_whole_digits, state);
		verdict = break_tie(interview, panel, &guesses);
	}
	if (verdict == GOOD) {
		state->guess = guesses.items[0];
		apply_guess(state->result, panel, &state->guess);
		describe_guess(interview->out, &state->guess, &panel->glass);
	}
	free(guesses.items);

	return verdict;
}

static enum verdict correct_marks(struct interview *interview,
				  struct correction *state)
{
	bool singly = state->mark_tries++;

	if (singly)
		fputs("\nThe questions start again, with one mark at a time.\n",
		      interview->out);
	apply_guess(state->result, state->panel, &state->guess);

	return place_marks(interview, state->result, singly);
}

static enum verdict prove_result(struct interview *interview,
				 const struct panel *result)
{
	return prove_glass(interview, &result->glass, result->ambiguities,
			   result->num_ambiguities, NULL);
}

static enum verdict check_and_correct(struct interview *interview, void *data)
{
	struct correction state = *(struct correction *)data;
	enum verdict verdict;

	apply_guess(state.result, state.panel, &state.guess);
	verdict = prove_result(interview, state.result);

	while (verdict != GOOD && verdict != STOPPED) {
		/* If the marks cannot be placed, the strokes may be wrong after all. */
		if (verdict == WRONG_MARKS && state.mark_tries < MAX_TRIES) {
			verdict = correct_marks(interview, &state);
		} else if (state.figure_tries < MAX_TRIES) {
			verdict = correct_figures(interview, &state);
			state.mark_tries = 0;
			if (verdict == GOOD && state.result->num_ambiguities)
				verdict = correct_marks(interview, &state);
		} else {
			break;
		}

		if (verdict == GOOD)
			verdict = prove_result(interview, state.result);
	}
	if (verdict != GOOD)
		return verdict;

	return correct_icons(interview, state.result, state.segments);
}

enum verdict correct_panel(struct interview *interview, const struct panel *panel,
			   int segments, struct panel *result)
{
	struct guesses guesses = list_guesses(panel, segments);
	struct correction state = {
		.panel = panel,
		.segments = segments,
		.result = result,
		.guess = guesses.items[0],
	};
	enum verdict verdict;

	free(guesses.items);
	verdict = hold_interview(interview, check_and_correct, &state);
	if (verdict == GOOD || verdict == ICONS_UNPROVED) {
		write_names(&result->table, &result->glass);
		result->num_ambiguities = 0;
	}

	return verdict;
}
