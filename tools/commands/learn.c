// SPDX-License-Identifier: GPL-2.0
/* glass learn: make a pin table by asking what each element is. */

#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "commands/borrow.h"
#include "dialogue.h"
#include "import.h"
#include "commands/learn/lesson.h"

/* Return false for quit. */
static bool handle_answer(struct lesson *lesson, int element, const char *answer)
{
	if (!strcasecmp(answer, "quit"))
		return false;

	if (wants_help(answer)) {
		print_instructions();
	} else if (strcasecmp(answer, "undo")) {
		take_answer(lesson, element, answer);
	} else if (lesson->now > 1) {
		lesson->now--;
		erase_step(lesson);
	} else {
		fputs("There is nothing to undo; "
		      "edit earlier answers in the file.\n", stderr);
	}

	return true;
}

/* Return false if the user stops before the end. */
static bool ask_open_elements(struct lesson *lesson)
{
	bool going = true;
	int element;

	while (going && (element = next_open(lesson)) != NO_ELEMENT) {
		const struct step *step = &lesson->steps[lesson->now];
		struct error error;
		char *line;

		save_table(lesson);
		read_names(&lesson->glass, &lesson->table, &error);
		if (step->question == ASK_COPY)
			find_copy(lesson, step);
		ask_step(lesson, step->question, element);

		line = read_answer();
		going = line && handle_answer(lesson, element, trim(line));
		free(line);
	}
	save_table(lesson);

	return going;
}

/* Return true once @panel has passed the proof. */
static bool learn_panel(struct lesson *lesson, struct panel *panel,
			const struct table_options *options)
{
	struct interview interview = { .put_question = put_question };
	enum verdict verdict = STOPPED;
	struct error error;

	print_instructions();
	while (ask_open_elements(lesson)) {
		if (!load_panel(panel, lesson->path, options, &error))
			errx(EXIT_FAILURE, "%s: %s", lesson->path, error.text);

		verdict = review_lesson(lesson, &interview, &panel->glass);
		if (verdict == GOOD || verdict == STOPPED)
			break;
	}

	return verdict == GOOD;
}

static int run_learn(const struct args *args)
{
	struct lesson *lesson = allocate(sizeof(*lesson));
	struct panel *panel = allocate(sizeof(*panel));
	struct table_options options;
	struct overlay overlay;

	lesson->path = args->words[0];
	if (!strcmp(lesson->path, "-"))
		usage_error("glass learn needs a file to keep the table in, "
			    "not -");

	lesson->display = find_display(args->device);
	overlay = current_overlay(&lesson->display);
	options = read_table_options(args, &overlay);
	borrow_display(&lesson->display);
	start_lesson(lesson);

	if (!learn_panel(lesson, panel, &options)) {
		fprintf(stderr,
			"\nSaved in %s. Run the same command to go on.\n",
			lesson->path);
		return EXIT_FAILURE;
	}

	fprintf(stderr, "\nDone. The table is in %s.\n", lesson->path);
	print_panel(panel, lesson->path, &overlay, args);

	return EXIT_SUCCESS;
}

const struct command learn_command = {
	.name = "glass learn",
	.usage = "FILE [PARAMETERS]",
	.summary = "make the table by asking what lights, then do the same",
	.help = "The table is saved in FILE after every answer, and the same\n"
		"command goes on with it. It ends with the proof of glass\n"
		"check. PARAMETERS are as for glass import, and default to\n"
		"those of the display.\n",
	.options = OVERLAY_OPTIONS | NAMING_OPTIONS | OPTION(QUIET),
	.needs = "a file to keep the table in",
	.max_words = ANY_NUMBER,
	.run = run_learn,
};
