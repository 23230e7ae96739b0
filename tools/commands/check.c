// SPDX-License-Identifier: GPL-2.0
/* glass check: hold a pin table against the glass, and save it corrected. */

#include <err.h>
#include <errno.h>
#include <fcntl.h>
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

/* Return true if its digits must yet prove to have all their strokes. */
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
		warnx("%s: %s\nGoing on, as it may be a half digit or a minus "
		      "in other letters.", path, error.text);

	return loaded == LOADED_INCOMPLETE;
}

static void check_display(const struct display *display,
			  const struct overlay *overlay,
			  const struct panel *panel, const char *path)
{
	int backplanes = overlay->backplanes ?: panel->table.backplanes;

	if (!panel->glass.num_digits)
		errx(EXIT_FAILURE, "%s names no digit to check it by", path);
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
		errx(EXIT_FAILURE, "%s has lines beyond the display's %d",
		     path, display->segments);
}

/* Before the questions, so that no answers are given in vain */
static void check_output(const char *path, const char *output)
{
	char *copy = format("%s", output ?: path);
	const char *folder = dirname(copy);
	struct stat status;

	if (output && !lstat(output, &status))
		errx(EXIT_FAILURE, "%s exists; give --output another", output);
	if (access(folder, W_OK))
		errx(EXIT_FAILURE, "%s: %s; give --output a place to save in",
		     folder, strerror(errno));
	free(copy);
}

/* panel.txt gives panel.checked.csv, then panel.checked-2.csv. */
static char *default_name(const char *path, int number)
{
	const char *dot = strrchr(path, '.');
	int len = dot && !strchr(dot, '/') ? dot - path : (int)strlen(path);

	if (number == 1)
		return format("%.*s.checked.csv", len, path);

	return format("%.*s.checked-%d.csv", len, path, number);
}

static int create_new_file(const char *name)
{
	return open(name, O_WRONLY | O_CREAT | O_EXCL, 0666);
}

/* Always in a new file. Return its name. */
static char *save_new_table(const struct table *table, const char *path,
			    const char *output)
{
	char *name = output ? format("%s", output) : default_name(path, 1);
	int fd = create_new_file(name);

	for (int i = 2; fd < 0 && errno == EEXIST && !output; i++) {
		free(name);
		name = default_name(path, i);
		fd = create_new_file(name);
	}
	if (fd >= 0 && write_table(fd, table))
		return name;

	warn("cannot save this table as %s", name);
	print_table(stderr, table);
	if (fd >= 0)
		unlink(name);
	exit(EXIT_FAILURE);
}

/* The questions cannot make a digit of icons, nor tell an icon from nothing. */
static void warn_of_other_ambiguities(const struct panel *panel, const char *path)
{
	for (int i = 0; i < panel->num_ambiguities; i++) {
		const struct ambiguity *ambiguity = &panel->ambiguities[i];

		if (ambiguity->kind == AMBIGUOUS_STROKE || ambiguity->kind == AMBIGUOUS_UNUSED)
			warnx("%s: %s", path, ambiguity->warning);
	}
}

/* Return true if @result has passed the proof. */
static bool question_user(const struct panel *panel, const char *path, int segments,
			  struct panel *result)
{
	struct interview interview = { .put_question = put_question };
	enum verdict verdict;

	fputs("Compare the glass with each picture. "
	      "undo takes back an answer, and quit stops.\n", stderr);
	verdict = correct_panel(&interview, panel, segments, result);
	fputc('\n', stderr);

	if (verdict == STOPPED)
		warnx("stopped before the end of the proof; nothing was saved");
	else if (verdict != GOOD)
		warnx("%s does not fit the glass, and check cannot tell why.\n"
		      "Look for a slip in the table, try the wiring with "
		      "'pca85xxctl test',\n"
		      "or make a new table with 'pca85xxctl glass learn'.",
		      path);

	return verdict == GOOD;
}

/* From the file, so that importing it is sure to give this overlay */
static void print_saved(const char *path, struct overlay *overlay,
			const struct args *args)
{
	const struct table_options options = {
		.naming.segments = count_segments(overlay),
	};
	struct panel *panel = allocate(sizeof(*panel));
	struct error error;

	if (!load_panel(panel, path, &options, &error))
		errx(EXIT_FAILURE, "%s: %s", path, error.text);
	print_panel(panel, path, overlay, args);
	free(panel);
}

static int run_check(const struct args *args)
{
	const char *path = args->words[0];
	struct panel *panel = allocate(sizeof(*panel));
	struct panel *result = allocate(sizeof(*result));
	struct display display;
	struct overlay overlay;
	int segments;
	bool incomplete;
	char *saved;

	if (!strcmp(path, "-"))
		usage_error("standard input is for the answers; "
			    "put the table in a file");

	display = find_display(args->device);
	overlay = current_overlay(&display);
	incomplete = load_to_check(panel, path, read_table_options(args, &overlay));
	check_output(path, args->output);

	borrow_display(&display);
	check_display(&display, &overlay, panel, path);
	warn_of_other_ambiguities(panel, path);
	segments = MIN(display.segments, count_segments(&overlay));
	if (!question_user(panel, path, segments, result))
		return EXIT_FAILURE;
	if (incomplete && lacks_strokes(&result->glass))
		errx(EXIT_FAILURE, "%s: a digit does lack strokes; add them, "
		     "or give --allow-missing", path);

	saved = save_new_table(&result->table, path, args->output);
	if (lacks_strokes(&result->glass) && !lacks_strokes(&panel->glass))
		errx(EXIT_FAILURE, "a half digit has its strokes on the left, as it has "
		     "upside down, so text cannot use it.\n"
		     "Write " ICON_PREFIX " before its cells in %s, and import that", saved);

	fprintf(stderr, "The digits and their marks are right%s.\n",
		result->glass.num_icons ? "; the icons were not shown" : "");
	fprintf(stderr, "The clean table is in %s.\n", saved);
	print_saved(saved, &overlay, args);
	free(saved);
	free(result);
	free(panel);

	return EXIT_SUCCESS;
}

const struct command check_command = {
	.name = "glass check",
	.usage = "FILE [PARAMETERS]",
	.summary = "correct a pin table by the glass, then print the overlay",
	.help = "It lights patterns and asks what shows. FILE stays as it is:\n"
		"the clean table goes into a new file, NAME.checked.csv or\n"
		"that of --output. PARAMETERS are as for glass import, and\n"
		"default to those of the display.\n",
	.options = OVERLAY_OPTIONS | NAMING_OPTIONS | TABLE_OPTIONS |
		   OPTION(OUTPUT),
	.needs = "a pin table",
	.max_words = ANY_NUMBER,
	.run = run_check,
};
