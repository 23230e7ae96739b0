// SPDX-License-Identifier: GPL-2.0

#include <errno.h>
#include <fcntl.h>
#include <linux/magic.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/statfs.h>
#include <unistd.h>

#include "glass/panel.h"
#include "source.h"

#define MAX_SIZE	(256 * 1024)
/* A file with no newline at its end is watched for 50 ms. */
#define WATCH_LOOKS	10
#define WATCH_US	5000
/* A file that is slow to read, such as a sensor's on FUSE, gets fewer looks. */
#define WATCH_MAX_MS	500
#define MAX_PIECES	50

struct contents {
	char data[MAX_SIZE];
	size_t len;
};

static long file_system_of(const char *path)
{
	struct statfs system;

	return statfs(path, &system) ? 0 : system.f_type;
}

bool is_made_on_demand(const char *path)
{
	const long type = file_system_of(path);

	return type == SYSFS_MAGIC || type == PROC_SUPER_MAGIC || type == DEBUGFS_MAGIC;
}

static bool ends_line(const struct contents *contents)
{
	return contents->len && contents->data[contents->len - 1] == '\n';
}

/*
 * Return what is wrong, or NULL. /proc hands out a few lines at a time. Any other
 * file gets one read(), as a second could return the end of a newer number.
 */
static const char *read_open_file(struct contents *contents, int fd, bool is_proc)
{
	struct stat status;
	ssize_t got;

	/* A pipe or a serial port could hand over part of a number. */
	if (fstat(fd, &status) || !S_ISREG(status.st_mode))
		return "not a regular file; to read lines from it, use 'follow - <FILE'";

	contents->len = 0;
	do {
		got = read(fd, contents->data + contents->len, MAX_SIZE - contents->len);
		if (got < 0)
			return strerror(errno);
		contents->len += got;
		if (contents->len == MAX_SIZE)
			return "the file is too long; it must be under 256 KiB";
	} while (got && is_proc && ends_line(contents));

	return NULL;
}

/* Open the file each time, as its writer may have put another in its place. */
static bool read_contents(struct contents *contents, const char *path, struct error *error)
{
	int fd = open(path, O_RDONLY | O_NONBLOCK | O_NOCTTY);
	const char *trouble;

	if (fd < 0)
		return set_error(error, "%s: %s", path, strerror(errno));
	trouble = read_open_file(contents, fd, file_system_of(path) == PROC_SUPER_MAGIC);
	close(fd);

	return trouble ? set_error(error, "%s: %s", path, trouble) : true;
}

static bool is_more_complete(const struct contents *later, const struct contents *earlier)
{
	return ends_line(later) || later->len > earlier->len;
}

/* Read into @later again and again, until it is more complete than @best or time is up. */
static bool watch(const struct contents *best, struct contents *later, const char *path,
		  struct error *error)
{
	const long long end = now_ms() + WATCH_MAX_MS;
	int looks = 0;

	do {
		usleep(WATCH_US);
		if (!read_contents(later, path, error))
			return false;
	} while (!is_more_complete(later, best) && ++looks < WATCH_LOOKS && now_ms() < end);

	return true;
}

/*
 * Until its line ends, 48 may be the start of 4831. Two looks cannot tell, as the file
 * may be rewritten between them, and each may catch the start. So watch the file, and
 * take the first contents that end a line, or else the longest.
 */
static bool read_whole(struct contents *best, const char *path, struct error *error)
{
	static struct contents later;

	if (!read_contents(best, path, error))
		return false;

	for (int piece = 0; piece < MAX_PIECES; piece++) {
		if (ends_line(best) || is_made_on_demand(path))
			return true;
		if (!watch(best, &later, path, error))
			return false;
		if (!is_more_complete(&later, best))
			return true;
		best->len = later.len;
		memcpy(best->data, later.data, later.len);
	}

	return set_error(error, "%s: still being written", path);
}

/* Return the file in UTF-8, to be freed, or NULL. */
static char *read_text(const char *path, struct error *error)
{
	static struct contents contents;
	bool guessed;
	char *text;

	if (!read_whole(&contents, path, error))
		return NULL;
	if (!contents.len) {
		set_error(error, "%s: the file is empty", path);
		return NULL;
	}

	text = decode_text(contents.data, contents.len, &guessed, error);
	if (!text)
		set_error(error, "%s: not a text file", path);

	return text;
}

bool read_number(struct decimal *number, const char *path, struct error *error)
{
	char *text = read_text(path, error);
	bool found = text && parse_decimal(number, trim(text));

	if (text && !found)
		set_error(error, "%s: does not hold just a number; " USE_AFTER, path);
	free(text);

	return found;
}

bool refuse_number_after(struct error *error, const char *name, const char *after)
{
	if (!*after)
		return set_error(error, "%s: a line does not start with a number such as -12.5",
				 name);

	return set_error(error, "%s: '%s' is not followed by a number such as -12.5", name, after);
}

bool read_number_after(struct decimal *number, const char *path, const char *after,
		       struct error *error)
{
	char *text = read_text(path, error);
	const char *match;
	bool found;

	if (!text)
		return false;

	match = strstr(*after ? text : trim(text), after);
	if (match)
		found = parse_leading_decimal(number, match + strlen(after), false) ||
			refuse_number_after(error, path, after);
	else
		found = set_error(error, "%s: does not contain '%s'", path, after);
	free(text);

	return found;
}
