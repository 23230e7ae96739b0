// SPDX-License-Identifier: GPL-2.0

#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "commands/check/correct.h"
#include "commands/check/load.h"
#include "dialogue.h"
#include "glass/overlay.h"

/* No dialogue may go on for ever. */
#define ENDLESS		600

const struct table_options options = { .naming.segments = CHIP_SEGMENTS };
struct real_glass real, right;
meddle_fn *meddle;
const struct script_line *script;
int num_answers, num_icon_answers;
bool icons_unproved;
char *transcript_text;
struct learner learner;

static FILE *transcript;

static char *put_question(const char *text, const bool *lit)
{
	char answer[ANSWER_SIZE];

	if (!answer_question(&real, lit, text, answer))
		errx(1, "the user does not know this question: %s", text);
	if (meddle)
		meddle(text, answer);
	if (script && script->question && strstr(text, script->question))
		strcpy(answer, script++->answer);
	fprintf(transcript, "%s%s\n", text, answer);

	if (strstr(text, "Icon picture") || strstr(text, "Which icon") ||
	    strstr(text, "among them"))
		num_icon_answers++;

	return ++num_answers < ENDLESS && strcmp(answer, END_OF_INPUT) ? strdup(answer) : NULL;
}

static struct interview interview = { .put_question = put_question, .help = "" };

static char *overlay_of(const char *table)
{
	struct overlay overlay = default_overlay();
	static struct panel panel;
	struct error error;
	size_t len;
	char *text;
	FILE *out = open_text(&text, &len);

	if (!read_panel(&panel, table, strlen(table), &options, &error))
		errx(1, "%s\n%s", error.text, table);
	overlay.backplanes = panel.table.backplanes;
	print_overlay(out, &overlay, &panel.glass);
	fclose(out);

	return text;
}

static bool is_right(const struct table *result)
{
	char *table = write_faulty_table(right.backplanes ? &right : &real, (struct faults) { 0 });
	char *saved = table_text(result), *got = overlay_of(saved);
	static char *last_table, *want;
	bool same;

	fprintf(transcript, "\nSaved:\n%s\nRight:\n%s", saved, table);
	/* Reading tables takes most of the time, and this one seldom changes. */
	if (!last_table || strcmp(table, last_table)) {
		free(want);
		want = overlay_of(table);
	}
	free(last_table);
	last_table = table;

	same = !strcmp(got, want);
	free(saved);
	free(got);

	return same;
}

static void begin(const char *table)
{
	static size_t len;

	free(transcript_text);
	transcript = open_text(&transcript_text, &len);
	fputs(table, transcript);
	num_answers = 0;
	num_icon_answers = 0;
}

static enum outcome finish(enum verdict verdict, const struct table *result)
{
	enum outcome outcome = REFUSED;

	icons_unproved = verdict == ICONS_UNPROVED;
	if (verdict == GOOD || icons_unproved)
		outcome = is_right(result) ? RIGHT : WRONG;
	fclose(transcript);
	expect(num_answers < ENDLESS, "no end to the questions");
	expect(!script || !script->question, "a question of the script was not asked");
	script = NULL;

	return outcome;
}

enum outcome check(const struct real_glass *described, struct faults faults)
{
	char *table = write_faulty_table(described, faults);
	static struct panel panel, result;
	struct error error;

	begin(table);
	if (read_to_check(&panel, table, strlen(table), options, &error) == NOT_LOADED)
		errx(1, "%s\n%s", error.text, table);
	free(table);

	return finish(correct_panel(&interview, &panel, CHIP_SEGMENTS, &result), &result.table);
}

enum outcome learn(const char *saved)
{
	struct error error;

	learner = (struct learner) {
		.segments = CHIP_SEGMENTS,
		.options = options,
		.initial.backplanes = real.backplanes,
	};
	begin(saved ?: "");
	if (saved && !read_table(&learner.initial, saved, strlen(saved), NULL, NULL, &error))
		errx(1, "%s\n%s", error.text, saved);

	return finish(learn_panel(&interview, &learner), &learner.table);
}

void expect(bool good, const char *what)
{
	if (!good)
		errx(1, "%s, after %d answers:\n%s", what, num_answers, transcript_text);
}

bool is_sampled(void)
{
	static int calls;
	const int percent = atoi(getenv("PERCENT") ?: "100");

	/* 37 shares no factor with 100, so that the sample does not follow a loop's period. */
	return calls++ * 37 % 100 < percent;
}
