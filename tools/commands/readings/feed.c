// SPDX-License-Identifier: GPL-2.0

#include <err.h>
#include <fcntl.h>
#include <linux/magic.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>
#include <sys/statfs.h>
#include <time.h>
#include <unistd.h>

#include "feed.h"
#include "source.h"

/* Between two lines of a pipe: no eye follows more than 50 a second. */
#define REST_MS		20
/* A file's number stays valid for this many intervals, unless a timeout applies. */
#define VALID_INTERVALS	3

void start_feed(struct feed *feed, const struct args *args)
{
	const char *path = args->words[0];

	/* If it is closed, the next file to be opened would pass for it. */
	if (!strcmp(path, "-") && fcntl(STDIN_FILENO, F_GETFD) < 0)
		err(EXIT_FAILURE, "%s", shown_name(path));

	*feed = (struct feed) {
		.path = path,
		.interval_ms = args->interval_ms,
		.timeout_ms = args->timeout_ms,
		.stream.fd = -1,
	};
}

/* The kernel makes these up at each read, so they are never written and never old. */
static bool is_made_on_demand(const char *path)
{
	struct statfs system;

	return !statfs(path, &system) &&
	       (system.f_type == SYSFS_MAGIC || system.f_type == PROC_SUPER_MAGIC ||
		system.f_type == DEBUGFS_MAGIC);
}

static bool is_same_version(const struct stat *a, const struct stat *b)
{
	return a->st_ino == b->st_ino && a->st_mtim.tv_sec == b->st_mtim.tv_sec &&
	       a->st_mtim.tv_nsec == b->st_mtim.tv_nsec;
}

static long long age_ms(const struct stat *file)
{
	struct timespec now;

	clock_gettime(CLOCK_REALTIME, &now);

	return (now.tv_sec - file->st_mtim.tv_sec) * 1000LL +
	       (now.tv_nsec - file->st_mtim.tv_nsec) / 1000000;
}

/*
 * Find when the file was written. The time of day may be set at any moment, as
 * on a board with no battery, so its age only places a change between two looks.
 */
static void date_file(struct feed *feed, long long now)
{
	struct stat file;

	if (is_made_on_demand(feed->path)) {
		feed->written_ms = now;
		return;
	}
	if (stat(feed->path, &file))
		return;

	if (!is_same_version(&file, &feed->file)) {
		feed->written_ms = now - MAX(age_ms(&file), 0);
		if (feed->looked_ms)
			feed->written_ms = MAX(feed->written_ms, feed->looked_ms);
	}
	feed->file = file;
	feed->looked_ms = now;
}

static enum feed_news read_file(struct feed *feed, long long now, struct decimal *number,
				struct error *error)
{
	if (feed->timeout_ms)
		date_file(feed, now);

	return read_number(number, feed->path, error) ? FEED_NUMBER : FEED_TROUBLE;
}

static bool parse_line(const struct feed *feed, struct decimal *number, struct error *error)
{
	const struct stream_line *line = &feed->stream.newest;

	if (line->too_long)
		return set_error(error, "%s: a line is too long to be a number",
				 shown_name(feed->path));
	if (strlen(line->text) != line->len || !parse_decimal(number, line->text))
		return set_error(error, "%s: a line is not just a number, such as -12.5",
				 shown_name(feed->path));

	return true;
}

static enum feed_news read_pipe(struct feed *feed, long long now, struct decimal *number,
				struct error *error)
{
	enum stream_event event = read_stream(&feed->stream, feed->path);

	if (event == STREAM_QUIET)
		return FEED_NOTHING;
	if (event == STREAM_LINE) {
		feed->written_ms = now;
		feed->rests = true;
		return parse_line(feed, number, error) ? FEED_NUMBER : FEED_TROUBLE;
	}
	if (!feed->stream.is_fifo)
		return FEED_END;

	/* Until it is opened anew, poll() goes on reporting its end. */
	open_stream(&feed->stream, feed->path);
	set_error(error, "%s: no program has it open for writing", feed->path);

	return FEED_TROUBLE;
}

static enum feed_news read_either(struct feed *feed, long long now, struct decimal *number,
				  struct error *error)
{
	if (feed->stream.fd >= 0)
		return read_pipe(feed, now, number, error);
	/* Each time, as a FIFO may be made after this program has started */
	if (!open_stream(&feed->stream, feed->path))
		return read_file(feed, now, number, error);
	feed->written_ms = now;

	return FEED_WAITING;
}

enum feed_news read_feed(struct feed *feed, struct decimal *number, struct error *error)
{
	const long long now = now_ms();
	enum feed_news news;
	long long expiry;

	feed->rests = false;
	news = read_either(feed, now, number, error);
	feed->next_ms = now + (feed->rests ? REST_MS : feed->interval_ms);
	feed->next_fd = feed->rests ? -1 : feed->stream.fd;
	if (!feed->timeout_ms || feed->rests || news == FEED_TROUBLE || news == FEED_END)
		return news;

	expiry = feed->written_ms + feed->timeout_ms;
	if (now < expiry) {
		feed->next_ms = MIN(feed->next_ms, expiry);
		return news;
	}
	set_error(error, "%s: no new reading for %ld ms", shown_name(feed->path),
		  feed->timeout_ms);

	return FEED_TROUBLE;
}

long long feed_lifetime_ms(const struct feed *feed)
{
	const bool is_pipe = feed->stream.fd >= 0;

	if (feed->timeout_ms && (is_pipe || !is_made_on_demand(feed->path)))
		return MAX(feed->written_ms + feed->timeout_ms - now_ms(), 0);

	return is_pipe ? FOR_EVER : (long long)VALID_INTERVALS * feed->interval_ms;
}
