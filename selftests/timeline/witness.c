// SPDX-License-Identifier: GPL-2.0

#include <stdio.h>
#include <string.h>

#include "witness.h"

#define NUMERALS	"0123456789"

/* Whether @seen is the number in @text, perhaps without its last decimals */
static bool reads_as(const char *seen, const char *text)
{
	char number[TEXT_SIZE];
	size_t whole;

	strcpy(number, text + strspn(text, " +"));
	number[strcspn(number, " ")] = '\0';
	whole = strcspn(number, ".");
	for (size_t len = strlen(number); len >= whole; len--) {
		number[len] = '\0';
		if (says_the_same(seen, number))
			return true;
	}

	return false;
}

/* In how many places @seen is a window on @text, which goes round with a blank */
static int count_windows(const struct face *face, const char *seen, const char *text)
{
	char ring[3 * TEXT_SIZE], window[TEXT_SIZE];
	size_t partial = face->count - count_complete(face);
	int count = 0;

	if (strspn(seen, "_") < partial)
		return 0;
	strcpy(window, seen + partial);
	sprintf(ring, "%s %s ", text, text);
	for (char *c = window; *c; c++)
		*c = *c == ',' ? '.' : *c;
	for (char *c = ring; *c; c++)
		*c = *c == ' ' || *c == '+' ? '_' : *c;

	for (size_t i = 0; i <= strlen(text); i++)
		count += !strncmp(ring + i, window, strlen(window));

	return count;
}

/* A minus on each complete digit, and nothing else */
static bool is_all_dashes(const struct face *face, const char *seen)
{
	const char *dashes = seen + strspn(seen, "_");

	return strlen(dashes) == count_complete(face) && !dashes[strspn(dashes, "-")];
}

static void note_the_time(struct witness *w, struct moment now)
{
	if (!w->timeout_ms)
		return;
	if (now.to >= w->refreshed.from + w->timeout_ms)
		w->may_be_stale = true;
	if (now.from >= w->refreshed.to + w->timeout_ms + w->slack)
		w->is_stale = true;
}

void witness_action(struct witness *w, const struct writer *writer,
		    const struct action *action, struct moment when)
{
	note_the_time(w, when);

	if (action->deed == WRITES_STEP) {
		w->step_ms = writer->step_ms;
		if (!w->step_ms)
			w->has_scrolled = false;
		else if (!w->shortest_step || w->step_ms < w->shortest_step)
			w->shortest_step = w->step_ms;
		if (w->step_ms > w->longest_step)
			w->longest_step = w->step_ms;
		return;
	}

	w->refreshed = when;
	if (action->deed == WRITES_TIMEOUT) {
		w->timeout_ms = writer->timeout_ms;
		return;
	}

	if (w->is_stale || strcmp(w->text, action->text)) {
		strcpy(w->text, action->text);
		w->text_since = when.from;
		w->shortest_step = w->step_ms;
		w->has_scrolled = false;
	}
	if (w->may_be_stale)
		w->has_scrolled = false;
	w->may_be_stale = false;
	w->is_stale = false;
}

/* @seen has numerals, but is not the number. So it has to be passing by. */
static const char *judge_frame(struct witness *w, const char *seen, struct moment when)
{
	int windows = count_windows(w->face, seen, w->text);
	long allowed;

	if (!windows)
		return "is no part of the text";
	if (!w->step_ms)
		return "is held still";
	if (when.to < w->text_since + w->shortest_step)
		return "is the first picture of the text";
	/* 11111 has the same window several times in a row. */
	allowed = w->first_step + (windows - 1) * w->longest_step;
	if (when.from - w->picture_since >= allowed + w->slack)
		return "has stood for more than its step";

	w->has_scrolled = true;

	return NULL;
}

const char *witness_picture(struct witness *w, const char *seen, struct moment when)
{
	note_the_time(w, when);
	if (strcmp(seen, w->picture)) {
		strcpy(w->picture, seen);
		w->picture_since = when.to;
		w->first_step = w->step_ms;
		w->longest_step = w->step_ms;
	}

	if (!*w->text)
		return seen[strspn(seen, "_")] ? "was never written" : NULL;

	if (is_all_dashes(w->face, seen)) {
		if (w->may_be_stale)
			return NULL;
		if (surely_fits(w->face, w->text))
			return "hides a fresh number that fits";

		return w->has_scrolled ? "has restarted the scroll" : NULL;
	}

	if (w->is_stale)
		return "is older than the timeout";
	if (reads_as(seen, w->text))
		return NULL;
	if (surely_fits(w->face, w->text))
		return "is not the number, which fits";

	return strpbrk(seen, NUMERALS) ? judge_frame(w, seen, when) : NULL;
}
