// SPDX-License-Identifier: GPL-2.0

#include <limits.h>
#include <string.h>
#include <sys/param.h>

#include "legible.h"
#include "witness.h"

#define NEVER		(LONG_MAX / 4)
#define BLINK_MS	500

static struct range after(struct range when, long ms)
{
	return ms ? (struct range) { when.from + ms, when.to + ms } :
		    (struct range) { NEVER, NEVER };
}

static struct range earlier(struct range a, struct range b)
{
	return (struct range) { MIN(a.from, b.from), MIN(a.to, b.to) };
}

static bool may_be_past(struct range event, struct range when)
{
	return when.to >= event.from;
}

static bool is_past(const struct witness *w, struct range event, struct range when)
{
	return when.from >= event.to + w->slack;
}

/* When the text moves on from its first picture */
static struct range first_move(const struct witness *w, const struct scroll *s)
{
	return (struct range) {
		s->shortest_step ? s->start.from + MAX(s->hold.from, s->shortest_step) : NEVER,
		w->step_ms ? s->start.to + MAX(s->hold.to, s->longest_step) : NEVER,
	};
}

/* When the text has passed once: its last character has left, or its first frame is back. */
static struct range first_pass(const struct witness *w, const struct entry *entry)
{
	const struct scroll *s = &entry->scroll;
	const char *text = entry->write.text;
	struct range pass = first_move(w, s);

	if (surely_fits(w->face, text))
		return s->start;

	pass.from += (count_positions(text) - 1L) * s->shortest_step;
	pass.to += (strlen(text) + 1) * s->longest_step;
	if (!surely_scrolls(w->face, text))
		pass.from = s->start.from;

	return pass;
}

/*
 * How long @text must keep its first picture if it replaces @old. A number that is replaced
 * before it has passed would otherwise show the same part each time: 2500 for 25001, 25002...
 */
static struct range hold_after(const struct witness *w, const struct entry *old,
			       const char *text, struct range when)
{
	const struct range pass = first_pass(w, old), end = earlier(old->ended, when);
	struct range hold = {};

	if (!old->exists || !has_numerals(old->write.text) || !has_numerals(text) ||
	    surely_fits(w->face, old->write.text) || is_past(w, pass, end))
		return hold;

	hold.to = 2 * (end.to + w->slack - old->scroll.start.from);
	if (!may_be_past(pass, when) && !may_be_past(old->ended, when))
		hold.from = 2 * (when.from - old->scroll.start.to);

	return hold;
}

static void replace_text(struct witness *w, struct entry *entry, const struct action *write,
			 struct range when)
{
	const bool same = entry->exists && !strcmp(entry->write.text, write->text);
	const struct range hold = hold_after(w, entry, write->text, when);
	struct scroll *s = &entry->scroll;

	if (!same || is_past(w, entry->ended, when)) {
		*s = (struct scroll) { when, hold, w->step_ms, w->step_ms };
	} else if (may_be_past(entry->ended, when) || write->type == WRITE_NOTICE) {
		/* The same text may go on scrolling, or start again. */
		s->start.to = when.to;
		s->hold = (struct range) { 0, MAX(s->hold.to, hold.to) };
	}

	entry->exists = true;
	entry->write = *write;
	entry->written = when;
}

static void set_step(struct witness *w, struct entry *entry, int ms, struct range when)
{
	struct scroll *s = &entry->scroll;

	/* Text may have been held still for hours. That time need not count as a wait. */
	if (!w->step_ms) {
		s->start.to = when.to;
		s->hold.from = 0;
	}
	if (ms && (!s->shortest_step || ms < s->shortest_step))
		s->shortest_step = ms;
	s->longest_step = MAX(s->longest_step, ms);
}

/* The wait for the timeout starts again, but the lifetime of the write runs on. */
static struct range end_of_reading(const struct witness *w, const struct entry *reading,
				   struct range when)
{
	return earlier(after(reading->written, reading->write.ms), after(when, w->timeout_ms));
}

/* A notice that scrolls stays until it has passed once, unless it is held still. */
static struct range end_of_notice(const struct witness *w, struct range when)
{
	struct range end = after(w->notice.written, w->notice.write.ms);
	const struct range pass = first_pass(w, &w->notice);

	if (!w->notice.was_held)
		end.from = MAX(end.from, pass.from);
	end.to = MAX(end.to, w->step_ms ? pass.to : when.to);

	return end;
}

/* An action moves the end of @entry to @end, unless it has ended already. */
static void move_end(const struct witness *w, struct entry *entry, struct range end,
		     struct range when)
{
	if (is_past(w, entry->ended, when))
		return;
	if (may_be_past(entry->ended, when))
		end.from = MIN(end.from, entry->ended.from);
	entry->ended = end;
}

void witness_action(struct witness *w, const struct action *action, struct range when)
{
	struct entry *reading = &w->readings[action->bank], *notice = &w->notice;

	switch (action->type) {
	case WRITE_READING:
		replace_text(w, reading, action, when);
		reading->ended = end_of_reading(w, reading, when);
		break;
	case WRITE_NOTICE:
		replace_text(w, notice, action, when);
		notice->was_held = !w->step_ms;
		notice->ended = end_of_notice(w, when);
		break;
	case SUSPEND:
		for (reading = w->readings; reading < w->readings + BANKS; reading++)
			if (reading->ended.to != NEVER)
				reading->ended = earlier(reading->ended, when);
		notice->ended = earlier(notice->ended, when);
		break;
	case END_NOTICE:
		notice->ended = earlier(notice->ended, when);
		break;
	case SET_STEP:
		for (int bank = 0; bank < BANKS; bank++) {
			set_step(w, &w->readings[bank], action->ms, when);
			w->history[bank].longest_step = MAX(w->history[bank].longest_step,
							    action->ms);
		}
		set_step(w, notice, action->ms, when);
		w->step_ms = action->ms;
		notice->was_held |= !w->step_ms;
		move_end(w, notice, end_of_notice(w, when), when);
		break;
	case SET_TIMEOUT:
		w->timeout_ms = action->ms;
		for (reading = w->readings; reading < w->readings + BANKS; reading++)
			move_end(w, reading, end_of_reading(w, reading, when), when);
	}
}

/* @seen has numerals, but is not the number. That is acceptable only while it scrolls by. */
static const char *judge_cut_number(const struct witness *w, const struct entry *entry,
				    const struct history *history, struct range when)
{
	int frames = count_frames_like(w->face, history->digits, entry->write.text);
	const struct scroll *s = &entry->scroll;
	long allowed;

	if (!frames)
		return "is no part of the text";
	if (!w->step_ms)
		return "is a cut number that is held still";
	if (when.to < s->start.from + s->shortest_step)
		return "is a cut number, as the first picture of its text";
	if (!may_be_past(first_move(w, s), when))
		return "is a cut number, though the last text was replaced before it had passed";

	/* 11111 has the same frame several times in a row. */
	allowed = history->first_step + (frames - 1) * history->longest_step;
	if (when.from - history->since >= allowed + w->slack)
		return "is a cut number that has stood for more than its step";

	return NULL;
}

static const char *judge_digits(const struct witness *w, const struct entry *entry,
				const struct history *history, struct range when)
{
	const char *text = entry->write.text, *seen = history->digits;
	const struct range move = first_move(w, &entry->scroll);

	if (is_all_dashes(w->face, seen)) {
		if (surely_fits(w->face, text) || !has_numerals(text))
			return "hides fresh text that needs no dashes";

		return is_past(w, move, when) ? "hides text that should scroll by now" : NULL;
	}

	if (!has_numerals(text)) {
		if (has_numerals(seen))
			return "is a number, and the text has none";

		return is_blank(seen) != is_blank(text) && surely_fits(w->face, text) ?
		       "is not the text, which fits" : NULL;
	}

	if (reads_as(seen, text)) {
		/* A true frame may look the same for a few steps, but not for a whole pass. */
		struct range due = { 0, MAX(move.to, history->since) };

		due.to += strlen(text) * entry->scroll.longest_step;

		return surely_scrolls(w->face, text) && is_past(w, due, when) ?
		       "should have scrolled by now" : NULL;
	}
	if (surely_fits(w->face, text))
		return "is not the number, which fits";

	return has_numerals(seen) ? judge_cut_number(w, entry, history, when) : NULL;
}

static bool has_icons(const int steps[NUM_ICONS])
{
	for (int icon = 0; icon < NUM_ICONS; icon++)
		if (steps[icon])
			return true;

	return false;
}

/* Whether @picture has just the icons of @write, with those that blink all on or all off */
static bool icons_match(const struct action *write, const struct picture *picture, bool on)
{
	for (int icon = 0; icon < NUM_ICONS; icon++)
		if (picture->steps[icon] != (on || !write->blinks[icon] ? write->steps[icon] : 0))
			return false;

	return true;
}

static const char *judge_icons(const struct witness *w, const struct action *write,
			       const struct picture *picture, struct history *history,
			       struct range when)
{
	const bool on = icons_match(write, picture, true), off = icons_match(write, picture, false);
	const int phase = on == off ? NO_BLINKING : on ? BLINK_ON : BLINK_OFF;
	const long lasted = when.from - history->phase_since;

	if (!on && !off)
		return "has icons that were not written with its text";

	if (phase == history->phase)
		return phase && lasted >= BLINK_MS + w->slack ? "has stopped blinking" : NULL;
	if (phase && history->saw_phase_start && lasted < BLINK_MS - w->slack)
		return "has restarted the blinking";

	history->saw_phase_start = phase && history->phase;
	history->phase = phase;
	history->phase_since = when.to;

	return NULL;
}

static const char *judge_entry(const struct witness *w, const struct entry *entry,
			       const struct picture *picture, struct history *history,
			       struct range when)
{
	return judge_digits(w, entry, history, when) ?:
	       judge_icons(w, &entry->write, picture, history, when);
}

static const char *judge_reading(const struct witness *w, const struct entry *reading,
				 const struct picture *picture, struct history *history,
				 struct range when)
{
	const char *seen = picture->digits;
	const bool looks_stale = !has_icons(picture->steps) &&
		(is_blank(reading->write.text) ? is_blank(seen) : is_all_dashes(w->face, seen));

	if (looks_stale && (!reading->exists || may_be_past(reading->ended, when))) {
		history->phase = NO_BLINKING;
		history->saw_phase_start = false;
		return NULL;
	}
	if (!reading->exists)
		return "was never written";
	if (is_past(w, reading->ended, when))
		return "has outlasted its timeout or its lifetime";

	return judge_entry(w, reading, picture, history, when);
}

bool notice_may_show(const struct witness *w, struct range when)
{
	return w->notice.exists && !is_past(w, w->notice.ended, when);
}

const char *witness_picture(struct witness *w, int bank, const struct picture *picture,
			    struct range when)
{
	struct history *history = &w->history[bank];
	const char *wrong;

	if (strcmp(picture->digits, history->digits) ||
	    history->under_notice != notice_may_show(w, when)) {
		history->under_notice = notice_may_show(w, when);
		strcpy(history->digits, picture->digits);
		history->since = when.to;
		history->first_step = w->step_ms;
		history->longest_step = w->step_ms;
	}

	if (!notice_may_show(w, when))
		return judge_reading(w, &w->readings[bank], picture, history, when);
	if (!may_be_past(w->notice.ended, when))
		return judge_entry(w, &w->notice, picture, history, when);

	/* The notice may be over, so the earlier pictures may have come from either text. */
	history->since = when.to;
	history->phase = NO_BLINKING;
	history->saw_phase_start = false;
	wrong = judge_entry(w, &w->notice, picture, history, when) ?
		judge_reading(w, &w->readings[bank], picture, history, when) : NULL;
	*history = (struct history) {};

	return wrong;
}
