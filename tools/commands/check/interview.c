// SPDX-License-Identifier: GPL-2.0
/* What all questions share: quit, undo, and asking again. */

#include <stdlib.h>
#include <string.h>

#include "glass/panel.h"
#include "interview.h"

#define HELP \
	"Answer from the glass. undo takes back an answer, and quit stops.\n"

bool is_yes(const char *answer)
{
	return !strcasecmp(answer, "y") || !strcasecmp(answer, "yes");
}

bool is_no(const char *answer)
{
	return !strcasecmp(answer, "n") || !strcasecmp(answer, "no");
}

bool wants_help(const char *answer)
{
	return !*answer || !strcmp(answer, "?") || !strcasecmp(answer, "help");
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

	while ((answer = put_last_question(interview, remark))) {
		if (wants_help(answer))
			remark = HELP;
		else if (!strcasecmp(answer, "undo") && !interview->num_answers)
			remark = "There is nothing to undo.\n";
		else
			break;
		free(answer);
	}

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

const char *ask_question(struct interview *interview)
{
	/* The stream tells its new length only when it is flushed. */
	interview->start = interview->len;
	fflush(interview->out);

	if (interview->next < interview->num_answers)
		return interview->answers[interview->next++];

	return take_answer(interview, "");
}

const char *ask_again(struct interview *interview, const struct error *why)
{
	char *remark = format("Not taken: %s.\n", why->text);
	const char *answer;

	forget_answer(interview);
	answer = take_answer(interview, remark);
	free(remark);

	return answer;
}

/* The answer in doubt is kept, so that a replay takes the same course. */
static const char *ask_to_confirm(struct interview *interview,
				  const struct error *why)
{
	const char *answer;
	char *remark;

	if (interview->next < interview->num_answers)
		return interview->answers[interview->next++];

	remark = format("Not taken: %s.\n"
			"Look again. If the glass does show that, type the same.\n",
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

enum verdict hold_interview(struct interview *interview,
			    questions_fn *questions, void *data)
{
	enum verdict verdict;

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
