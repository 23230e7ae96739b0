// SPDX-License-Identifier: GPL-2.0
/* Save the table in its file, and resume from that file. */

#include <err.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "commands/dialogue.h"
#include "commands/import.h"
#include "learner.h"

/* Write a new file and rename it, so that a crash leaves the previous table whole. */
void save_table(void *data)
{
	const struct learner *learner = data;
	char *temporary = format("%s.XXXXXX", learner->path);
	mode_t mask = umask(0);
	int fd = mkstemp(temporary);

	umask(mask);
	if (fd < 0 || fchmod(fd, 0666 & ~mask) || !write_table(fd, &learner->table) ||
	    rename(temporary, learner->path)) {
		warn("cannot save %s", learner->path);
		unlink(temporary);
		exit(EXIT_FAILURE);
	}
	free(temporary);
}

/* Saving drops a title, notes and the layout, so keep a copy of a table that has any. */
static void resume_table(struct learner *learner, int backplanes)
{
	const char *path = learner->path, *backup = format("%s.orig", path);
	char *old = load_table(&learner->initial, path);
	char *ours = table_text(&learner->initial);
	struct error error;

	if (learner->initial.backplanes != backplanes)
		errx(EXIT_FAILURE, "%s has %d backplanes and the display %d; set its mode first",
		     path, learner->initial.backplanes, backplanes);
	if (!read_names(&learner->glass, &learner->initial, &error)) {
		cut_rename_advice(&error);
		errx(EXIT_FAILURE, "%s: %s\n" CORRECT_THE_FILE, path, error.text);
	}

	if (strcmp(old, ours)) {
		for (int i = 2; !access(backup, F_OK); i++)
			backup = format("%s.orig%d", path, i);
		if (rename(path, backup))
			err(EXIT_FAILURE, "cannot keep %s as %s", path, backup);
		fprintf(stderr, "Your own layout of the table is kept in %s.\n", backup);
	}
	free(old);
	free(ours);
}

void load_initial_table(struct learner *learner, int backplanes)
{
	if (!access(learner->path, F_OK))
		resume_table(learner, backplanes);
	learner->initial.backplanes = backplanes;
}
