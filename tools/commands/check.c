// SPDX-License-Identifier: GPL-2.0
/* glass check: compare a pin table with the panel, and save a corrected copy. */

#include <err.h>
#include <errno.h>
#include <libgen.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>
#include <sys/stat.h>
#include <unistd.h>

#include "commands/borrow.h"
#include "commands/check/load.h"
#include "commands/check/correct.h"
#include "dialogue.h"
#include "import.h"

#define HELP \
	"Answer from what the panel shows. undo takes back an answer, and quit stops.\n"

/* Return true if a digit lacks strokes, which is an error unless the questions correct it. */
static bool load_to_check(struct panel *panel, const char *path,
			  struct table_options options)
{
	enum loaded loaded = NOT_LOADED;
	struct error error;
	size_t len;
	char *data = read_table_file(path, &len, &error);

	if (data)
		loaded = read_to_check(panel, data, len, options, &error);
	free(data);

	if (loaded == NOT_LOADED)
		errx(EXIT_FAILURE, "%s: %s", path, error.text);
	warn_of_layout(&panel->table, path);
	if (loaded == LOADED_INCOMPLETE)
		warnx("%s: %s\nContinuing, as it may be a half digit or a minus "
		      "with other letters.", path, error.text);

	return loaded == LOADED_INCOMPLETE;
}

static void check_display(const struct display *display,
			  const struct overlay *overlay,
			  const struct panel *panel, const char *path)
{
	int backplanes = overlay->backplanes ?: panel->table.backplanes;

	if (!panel->glass.num_digits)
		errx(EXIT_FAILURE, "%s names no digit, and glass check needs one", path);
	if (backplanes < panel->table.backplanes)
		errx(EXIT_FAILURE,
		     "%s has %d backplanes; leave --backplanes out",
		     path, panel->table.backplanes);
	if (backplanes != display->backplanes)
		errx(EXIT_FAILURE,
		     "%s is for %d backplanes and the display has %d; "
		     "set its mode first",
		     path, backplanes, display->backplanes);
	if (!can_fit_chips(panel, display->segments))
		errx(EXIT_FAILURE, "%s has segment lines beyond the display's %d; bind more chips",
		     path, display->segments);
}

/* Check the output before the questions, so that no answers are wasted. */
static void check_output(const char *path, const char *output)
{
	char *copy = format("%s", output ?: path);
	const char *folder = dirname(copy);
	struct stat status;

	if (output && !lstat(output, &status))
		errx(EXIT_FAILURE, "%s exists; give --output a new name", output);
	if (access(folder, W_OK))
		errx(EXIT_FAILURE, "%s: %s; give --output a place to save in",
		     folder, strerror(errno));
	free(copy);
}

/* The questions cannot turn icons into a digit, so leave those warnings to the user. */
static void warn_of_other_ambiguities(const struct panel *panel, const char *path)
{
	for (int i = 0; i < panel->num_ambiguities; i++) {
		const struct ambiguity *ambiguity = &panel->ambiguities[i];

		if (ambiguity->kind == AMBIGUOUS_STROKE || ambiguity->kind == AMBIGUOUS_UNUSED)
			warnx("%s: %s", path, ambiguity->warning);
	}
}

/* Return GOOD or ICONS_UNPROVED; or say why there is no result, and return STOPPED. */
static enum verdict question_user(const struct panel *panel, const char *path, int segments,
				  struct panel *result)
{
	struct interview interview = { .put_question = put_question, .help = HELP };
	enum verdict verdict;

	fputs(HELP, stderr);
	verdict = correct_panel(&interview, panel, segments, result);
	fputc('\n', stderr);

	/* A signal ends the input too, but is no reason to go on without the icons. */
	if (verdict == STOPPED || interrupted)
		warnx("stopped before the end of the proof; nothing was saved");
	else if (verdict == WRONG_ICONS)
		warnx("%s: no element turns that icon or step on, so nothing was saved.\n"
		      "Check the wiring, and that the panel has all that the table lists.", path);
	else if (verdict != GOOD && verdict != ICONS_UNPROVED)
		warnx("%s does not fit the panel, and check cannot tell why.\n"
		      "Look for a typing error in the table, try the wiring with "
		      "'pca85xxctl test',\n"
		      "or make a new table with 'pca85xxctl glass learn'.", path);
	else
		return verdict;

	return STOPPED;
}

/* Read the saved file again, so that importing it is sure to give the same overlay. */
static void print_saved(const char *path, const struct display *display, struct overlay *overlay,
			const struct args *args)
{
	const struct table_options options = {
		.naming.segments = count_segments(overlay),
	};
	struct panel *panel = allocate(sizeof(*panel));
	struct error error;

	if (!load_panel(panel, path, &options, &error))
		errx(EXIT_FAILURE, "%s: %s", path, error.text);
	print_result(panel, path, display, overlay, args);
	free(panel);
}

static int run_check(const struct args *args)
{
	const char *path = args->words[0];
	struct panel *panel = allocate(sizeof(*panel));
	struct panel *result = allocate(sizeof(*result));
	struct display display;
	struct overlay overlay;
	enum verdict verdict;
	int segments;
	bool incomplete;
	char *saved;

	if (!strcmp(path, "-"))
		usage_error("standard input is for the answers; "
			    "put the table in a file");

	display = find_display(args->device);
	overlay = initial_overlay(&display);
	incomplete = load_to_check(panel, path, read_table_options(args, &overlay));
	check_output(path, args->output);

	borrow_display(&display);
	check_display(&display, &overlay, panel, path);
	warn_of_other_ambiguities(panel, path);
	segments = MIN(display.segments, count_segments(&overlay));
	verdict = question_user(panel, path, segments, result);
	if (verdict == STOPPED)
		return EXIT_FAILURE;
	if (incomplete && lacks_strokes(&result->glass))
		errx(EXIT_FAILURE, "%s: a digit does lack strokes; add them, "
		     "or give --allow-missing", path);

	saved = save_new_table(&result->table, path, args->output);
	if (lacks_strokes(&result->glass) && !lacks_strokes(&panel->glass))
		errx(EXIT_FAILURE, "text cannot use a half digit whose strokes are on the left, "
		     "as on a panel that is upside down.\n"
		     "Write " ICON_PREFIX " before its cells in %s, and import that", saved);

	fprintf(stderr, "The digits and their marks are right%s.\n",
		result->glass.num_icons && verdict == GOOD ? ", and so are the icons" : "");
	if (verdict == ICONS_UNPROVED)
		warnx("the icons are unproved; to prove them, run glass check on %s", saved);
	fprintf(stderr, "The clean table is in %s.\n", saved);
	print_saved(saved, &display, &overlay, args);
	free(saved);
	free(result);
	free(panel);

	return EXIT_SUCCESS;
}

const struct command check_command = {
	.name = "glass check",
	.usage = "FILE [PARAMETERS]",
	.summary = "check a pin table on the panel, correct it, and print its overlay",
	.help = "It shows pictures on the panel and asks what you see: first the digits,\n"
		"then the icons and bars. FILE is not changed. The corrected table goes\n"
		"into a new file, NAME.checked.csv or the one that --output names.\n"
		"PARAMETERS are as for glass import, and default to those of the display.\n",
	.options = OVERLAY_OPTIONS | NAMING_OPTIONS | TABLE_OPTIONS |
		   OPTION(OUTPUT),
	.needs = "a pin table",
	.max_words = ANY_NUMBER,
	.run = run_check,
};
