// SPDX-License-Identifier: GPL-2.0
/* What all questions share: help, undo, quit, and asking again. */

#include <stdlib.h>
#include <string.h>

#include "glass/panel.h"
#include "interview.h"

bool is_no(const char *answer)
{
	return is_word(answer, "n") || is_word(answer, "no");
}

bool is_skip(const char *answer)
{
	return is_word(answer, "skip");
}

static bool wants_help(const char *answer)
{
	return !*answer || !strcmp(answer, "?") || is_word(answer, "help");
}

void light_only(struct interview *interview, int element)
{
	memset(interview->lit, false, sizeof(interview->lit));
	if (element != NO_ELEMENT)
		interview->lit[element] = true;
}

static void forget_answer(struct interview *interview)
{
	free(interview->answers[--interview->num_answers]);
	interview->next = interview->num_answers;
}

/* Put the last question with @remark before it. The caller frees the answer. */
static char *put_last_question(struct interview *interview, const char *remark)
{
	char *text = format("%s%s", remark, interview->text + interview->start);
	char *line = interview->put_question(text, interview->lit);
	char *answer = line ? format("%s", trim(line)) : NULL;

	free(text);
	free(line);

	return answer;
}

static const char *take_answer(struct interview *interview, const char *remark)
{
	char *answer;

	if (interview->save)
		interview->save(interview->data);
	while ((answer = put_last_question(interview, remark))) {
		if (wants_help(answer))
			remark = interview->help;
		else if (!strcasecmp(answer, "undo") && !interview->num_answers)
			remark = "There is nothing to undo.\n";
		else
			break;
		free(answer);
	}

	interview->input_ended = !answer;
	interview->undone = answer && !strcasecmp(answer, "undo");
	if (!answer || interview->undone || !strcasecmp(answer, "quit")) {
		free(answer);
		return NULL;
	}

	interview->num_answers++;
	interview->answers = resize(interview->answers, interview->num_answers,
				    sizeof(*interview->answers));
	interview->answers[interview->next++] = answer;

	return answer;
}

static const char *ask_question(struct interview *interview)
{
	/* The stream tells its new length only when it is flushed. */
	interview->start = interview->len;
	fflush(interview->out);

	if (interview->next < interview->num_answers)
		return interview->answers[interview->next++];

	return take_answer(interview, "");
}

static const char *ask_again(struct interview *interview, const struct error *why)
{
	char *remark = format("Not taken: %s.\n", why->text);
	const char *answer;

	forget_answer(interview);
	answer = take_answer(interview, remark);
	free(remark);

	return answer;
}

/* The queried answer is kept, so that a replay asks the same questions. */
static const char *ask_to_confirm(struct interview *interview,
				  const struct error *why)
{
	const char *answer;
	char *remark;

	if (interview->next < interview->num_answers)
		return interview->answers[interview->next++];

	remark = format("Not taken: %s.\n"
			"Look again. If the panel does show that, type the same.\n",
			why->text);
	answer = take_answer(interview, remark);
	free(remark);

	return answer;
}

const char *ask_until_taken(struct interview *interview,
			    parse_answer_fn *parse_answer, void *data)
{
	const char *answer = ask_question(interview), *queried = "";
	struct error why;

	while (answer) {
		enum answer_kind kind = parse_answer(answer, data, &why);

		if (kind == NOT_TAKEN) {
			answer = ask_again(interview, &why);
		} else if (kind == IMPLAUSIBLE && strcmp(answer, queried)) {
			queried = answer;
			answer = ask_to_confirm(interview, &why);
		} else {
			break;
		}
	}

	return answer;
}

static enum choice choice_named(const char *answer)
{
	if (is_word(answer, "y") || is_word(answer, "yes"))
		return YES;
	/* A dash is the answer for "nothing" at other questions. */
	if (is_no(answer) || !strcmp(answer, UNUSED))
		return NO;
	if (is_word(answer, "d"))
		return ONLY_MARKS;

	return is_skip(answer) ? SKIP : NO_CHOICE;
}

static enum answer_kind parse_choice(const char *answer, void *data, struct error *why)
{
	const unsigned int *allowed = data;

	set_error(why, *allowed & BIT(ONLY_MARKS) ? "answer y, n or d" : "answer y or n");

	return *allowed & BIT(choice_named(answer)) ? TAKEN : NOT_TAKEN;
}

enum choice ask_choice(struct interview *interview, unsigned int others)
{
	unsigned int allowed = BIT(YES) | BIT(NO) | others;
	const char *answer = ask_until_taken(interview, parse_choice, &allowed);

	return answer ? choice_named(answer) : NO_CHOICE;
}

enum verdict hold_interview(struct interview *interview, questions_fn *questions, void *data)
{
	enum verdict verdict;

	interview->data = data;
	do {
		if (interview->undone)
			forget_answer(interview);
		interview->undone = false;
		interview->next = 0;
		interview->len = 0;
		interview->out = open_text(&interview->text, &interview->len);

		verdict = questions(interview, data);

		fclose(interview->out);
		free(interview->text);
	} while (interview->undone);

	while (interview->num_answers)
		forget_answer(interview);
	free(interview->answers);
	interview->answers = NULL;

	return verdict;
}
