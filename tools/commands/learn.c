// SPDX-License-Identifier: GPL-2.0
/* glass learn: make a pin table by lighting elements and asking what they are. */

#include <stdlib.h>
#include <string.h>

#include "commands.h"
#include "display.h"
#include "import.h"
#include "learn/lesson.h"

/* Return false if the user stops before the end. */
static bool converse(struct lesson *lesson)
{
	char *line = NULL;
	size_t size = 0;
	int element;

	instruct();
	while ((element = next_open(lesson)) != NO_ELEMENT) {
		const struct step *step = &lesson->steps[lesson->now];
		struct error error;
		const char *answer;

		read_names(&lesson->glass, &lesson->table, &error);
		if (step->question == ASK_COPY)
			find_copy(lesson, step);
		ask(lesson, step->question, element);
		if (getline(&line, &size, stdin) < 0 || interrupted)
			break;

		answer = trim(line);
		if (!strcasecmp(answer, "quit"))
			break;
		if (!*answer || !strcmp(answer, "?") || !strcasecmp(answer, "help")) {
			instruct();
		} else if (strcasecmp(answer, "undo")) {
			take_answer(lesson, element, answer);
		} else if (lesson->now > 1) {
			lesson->now--;
			erase_step(lesson);
		} else {
			fputs("There is nothing to undo; edit earlier answers in the file.\n",
			      stderr);
		}
		save_table(lesson);
	}
	free(line);

	return element == NO_ELEMENT;
}

static int run_learn(const struct args *args)
{
	static struct lesson lesson;
	struct overlay overlay;
	struct naming naming;

	lesson.path = args->words[0];
	if (!strcmp(lesson.path, "-"))
		usage_error("glass learn needs a file to keep the table in, not -");

	lesson.display = find_display(args->device);
	overlay = current_overlay(&lesson.display);
	naming = read_glass_options(args, &overlay);
	borrow_display(&lesson.display);
	start(&lesson);

	if (!converse(&lesson)) {
		fprintf(stderr, "\nSaved in %s. Run the same command to go on.\n", lesson.path);
		return EXIT_FAILURE;
	}

	fprintf(stderr, "\nDone. The table is in %s.\n", lesson.path);
	print_table_overlay(&lesson.table, lesson.path, &overlay, &naming);

	return EXIT_SUCCESS;
}

const struct command learn_command = {
	.name = "glass learn",
	.usage = "FILE [PARAMETERS]",
	.summary = "make the table by asking what lights, then do the same",
	.help = "The table is saved in FILE after every answer, and the same command\n"
		"goes on with it. PARAMETERS are as for glass import, and default to\n"
		"those of the display.\n",
	.options = OVERLAY_OPTIONS | NAMING_OPTIONS,
	.needs = "a file to keep the table in",
	.max_words = ANY_NUMBER,
	.run = run_learn,
};
