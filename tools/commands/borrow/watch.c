// SPDX-License-Identifier: GPL-2.0
/*
 * Learn which attributes others write. Reading them is not enough, as a write
 * may leave the very value that the borrower put there.
 */

#include <err.h>
#include <errno.h>
#include <poll.h>
#include <stdlib.h>
#include <string.h>
#include <sys/inotify.h>
#include <unistd.h>

#include "loan.h"

static int inotify = -1;
/* Indexed by inotify's number for the watch, which counts up from 1 */
static const char **folders;
/* The paths that were written */
static char **written;
static int num_written;

void watch_folder(const char *folder)
{
	int number;

	if (inotify < 0)
		inotify = inotify_init1(IN_NONBLOCK | IN_CLOEXEC);
	number = inotify < 0 ? -1 : inotify_add_watch(inotify, folder, IN_MODIFY);
	if (number < 0)
		err(EXIT_FAILURE, "cannot watch %s with inotify", folder);

	folders = resize(folders, number + 1, sizeof(*folders));
	folders[number] = folder;
}

int watch_fd(void)
{
	return inotify;
}

bool was_written(const char *folder, const char *name)
{
	char *path = format("%s/%s", folder, name);
	bool found = false;

	for (int i = 0; i < num_written && !found; i++) {
		found = !strcmp(written[i], path);
		if (found) {
			free(written[i]);
			written[i] = written[--num_written];
		}
	}
	free(path);

	return found;
}

static void add_write(const char *folder, const char *name)
{
	/* Drop an earlier entry, so that the list does not grow for ever. */
	was_written(folder, name);
	written = resize(written, num_written + 1, sizeof(*written));
	written[num_written++] = format("%s/%s", folder, name);
}

/* "bank" stands for both of the others. */
static void add_event(const char *folder, const char *name)
{
	if (strcmp(name, "bank")) {
		add_write(folder, name);
	} else {
		add_write(folder, "input_bank");
		add_write(folder, "output_bank");
	}
}

bool collect_writes(int ms)
{
	struct pollfd events = { .fd = inotify, .events = POLLIN };
	char buffer[4096];
	ssize_t len;

	if (poll(&events, 1, ms) <= 0)
		return false;

	while ((len = read(inotify, buffer, sizeof(buffer))) > 0) {
		for (const char *next = buffer; next < buffer + len; ) {
			struct inotify_event event;

			/* The file's name follows it. */
			memcpy(&event, next, sizeof(event));
			next += sizeof(event);
			if (event.len)
				add_event(folders[event.wd], next);
			next += event.len;
		}
	}

	return true;
}

bool write_unseen(const char *folder, const char *name, const char *value)
{
	bool done = write_line(folder, name, value);
	int error = errno;

	collect_writes(0);
	was_written(folder, name);
	errno = error;

	return done;
}
