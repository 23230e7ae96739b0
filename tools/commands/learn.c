// SPDX-License-Identifier: GPL-2.0
/* glass learn: make a pin table by asking what each element is. */

#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "borrow.h"
#include "commands/check/digits.h"
#include "commands/learn/learner.h"
#include "dialogue.h"
#include "import.h"

/* The importer's own warnings of these names advise options that glass learn lacks. */
static void warn_of_odd_icons(struct panel *panel, const char *path)
{
	for (int i = 0; i < panel->num_ambiguities; i++) {
		const struct ambiguity *ambiguity = &panel->ambiguities[i];

		if (icon_at(&panel->glass, ambiguity->element))
			warnx("%s: BP%d/S%d (%s) is an icon. If it is part of a digit, rename it "
			      "in the file, as in 1G for a minus; if not, write " ICON_PREFIX
			      " before it", path, backplane_of(ambiguity->element),
			      segment_of(ambiguity->element), ambiguity->name);
	}
	panel->num_ambiguities = 0;
}

/* Return true once learner->panel has passed the proof. */
static bool question_user(struct learner *learner)
{
	struct interview interview = {
		.put_question = put_question,
		.save = save_table,
		.help = learn_help,
	};
	enum verdict verdict;

	fputs(learn_help, stderr);
	verdict = learn_panel(&interview, learner);
	save_table(learner);
	fputc('\n', stderr);

	if (verdict == INVALID_TABLE)
		warnx("%s: %s\n" CORRECT_THE_FILE, learner->path, learner->error.text);
	else if (verdict != GOOD)
		fprintf(stderr, "Saved in %s. Run the same command to go on.\n", learner->path);

	return verdict == GOOD;
}

static int run_learn(const struct args *args)
{
	struct learner *learner = allocate(sizeof(*learner));
	const char *path = args->words[0];
	struct display display;
	struct overlay overlay;

	if (!strcmp(path, "-"))
		usage_error("glass learn needs a file to keep the table in, not -");

	display = find_display(args->device);
	overlay = initial_overlay(&display);
	learner->path = path;
	learner->options = read_table_options(args, &overlay);
	borrow_display(&display);
	learner->segments = display.segments;
	load_initial_table(learner, display.backplanes);
	if (!question_user(learner))
		return EXIT_FAILURE;

	fprintf(stderr, "Done. The table is in %s.\n", path);
	warn_of_odd_icons(&learner->panel, path);

	/* --glass takes no options for the table, so it needs one that has these applied. */
	if (needs_bind_commands(&display, &overlay) &&
	    (args->right_to_left || args->lines || args->allow_missing))
		path = save_new_table(&learner->panel.table, path, NULL);
	print_result(&learner->panel, path, &display, &overlay, args);

	return EXIT_SUCCESS;
}

const struct command learn_command = {
	.name = "glass learn",
	.usage = "FILE [PARAMETERS]",
	.summary = "build a pin table by asking what lights up, and print its overlay",
	.help = "It turns on one element at a time and asks for its name. Once it knows one\n"
		"digit, or the first steps of a bar, it guesses the rest and asks you to\n"
		"confirm. The table is saved in FILE after every answer; run the same command\n"
		"to resume. PARAMETERS are as for glass import, and default to those of the\n"
		"display.\n",
	.options = OVERLAY_OPTIONS | NAMING_OPTIONS | OPTION(QUIET),
	.needs = "a file to keep the table in",
	.max_words = ANY_NUMBER,
	.run = run_learn,
};
