// SPDX-License-Identifier: GPL-2.0

#include <err.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>
#include <time.h>
#include <unistd.h>

#include "feed.h"
#include "source.h"

/* The pause after a line of a pipe. Nobody can read more than 50 numbers a second. */
#define REST_MS		20
/* A file's number stays valid for this many intervals, unless a timeout applies. */
#define VALID_INTERVALS	3
/* A pipe is checked this often per timeout, to know how long a line can have waited. */
#define PIPE_LOOKS	4
/* A writer that is silent for this long in the middle of a number may have reset. */
#define MAX_PAUSE_MS	2000

void start_feed(struct feed *feed, const struct args *args)
{
	const char *path = args->words[0];

	/* If standard input is closed, the next file to be opened would take its place. */
	if (!strcmp(path, "-") && fcntl(STDIN_FILENO, F_GETFD) < 0)
		err(EXIT_FAILURE, "%s", shown_name(path));
	if (args->after && strlen(args->after) > MAX_STREAM_LINE)
		usage_error("the text of --after may have at most %d bytes", MAX_STREAM_LINE);

	*feed = (struct feed) {
		.path = path,
		.after = args->after,
		.interval_ms = args->interval_ms,
		.timeout_ms = args->timeout_ms,
		.stream = { .path = path, .after = args->after ?: "", .fd = -1 },
	};
}

static bool is_same_version(const struct stat *a, const struct stat *b)
{
	return a->st_ino == b->st_ino && a->st_mtim.tv_sec == b->st_mtim.tv_sec &&
	       a->st_mtim.tv_nsec == b->st_mtim.tv_nsec;
}

/*
 * Turn a file's time stamp into a time of now_ms(). The time of day may be set at
 * any moment, as on a board with no battery, so the stamp only places a write
 * between the last look and @now.
 */
static long long date_stamp(const struct feed *feed, struct timespec stamp, long long now)
{
	struct timespec today;
	long long age;

	clock_gettime(CLOCK_REALTIME, &today);
	age = (today.tv_sec - stamp.tv_sec) * 1000LL + (today.tv_nsec - stamp.tv_nsec) / 1000000;
	if (feed->looked_ms)
		age = MIN(age, now - feed->looked_ms);

	return now - MAX(age, 0);
}

static void date_file(struct feed *feed, long long now)
{
	struct stat file;

	if (is_made_on_demand(feed->path)) {
		feed->written_ms = now;
		return;
	}
	if (stat(feed->path, &file))
		return;

	if (!is_same_version(&file, &feed->file))
		feed->written_ms = date_stamp(feed, file.st_mtim, now);
	feed->file = file;
	feed->looked_ms = now;
}

static enum feed_news read_file(struct feed *feed, struct decimal *number, struct error *error)
{
	bool found;

	if (feed->timeout_ms)
		date_file(feed, now_ms());
	found = feed->after ? read_number_after(number, feed->path, feed->after, error) :
			      read_number(number, feed->path, error);

	return found ? FEED_NUMBER : FEED_TROUBLE;
}

/*
 * Return when the data from the last read was written. Data can wait in the pipe before
 * this program starts, or while it is stopped or stuck. Such data gets the earliest time
 * that is possible. @pipe is the status from before the read.
 */
static long long date_data(const struct feed *feed, const struct stat *pipe, long long now)
{
	const bool is_on_time = feed->looked_ms && now <= feed->next_ms + REST_MS;

	if (is_on_time)
		return now;
	if (S_ISFIFO(pipe->st_mode) && feed->stream.newest_is_last)
		return date_stamp(feed, pipe->st_mtim, now);

	/* Before the first look, the pipe was empty when it was created or last read. */
	return feed->looked_ms ?: date_stamp(feed, pipe->st_atim, now);
}

static bool open_pipe(struct feed *feed)
{
	const long long now = now_ms();
	struct stat pipe;

	if (!open_stream(&feed->stream))
		return false;

	/* A terminal or a socket has no stamps to date what is already waiting. */
	fstat(feed->stream.fd, &pipe);
	feed->looked_ms = S_ISFIFO(pipe.st_mode) && count_waiting(&feed->stream) ? 0 : now;

	if (*feed->stream.after && !feed->timeout_ms && !feed->has_warned)
		warnx("%s: lines without '%s' are skipped, so an old number may stay; "
		      "give --timeout", shown_name(feed->path), feed->after);
	feed->has_warned = true;

	return true;
}

/*
 * Read the pipe. After "21" and a silence, a sensor that has reset starts again with
 * "21.6", but a slow one goes on with ".6". Only a whole timeout of silence counts as
 * a reset. A number that spans a timeout or a long pause may be either, so it is not shown.
 */
static enum stream_event read_lines(struct feed *feed)
{
	const long long before = now_ms(), expiry = feed->written_ms + feed->timeout_ms;
	const bool was_silent = feed->timeout_ms && before >= feed->heard_ms + feed->timeout_ms;
	enum stream_event event;
	struct stat pipe;

	if (before >= feed->heard_ms + MAX_PAUSE_MS)
		pause_unfinished(&feed->stream);
	if (was_silent || (feed->timeout_ms && feed->heard_ms < expiry && before >= expiry))
		ignore_unfinished(&feed->stream);
	fstat(feed->stream.fd, &pipe);
	event = read_stream(&feed->stream);

	if (event == STREAM_LINE || event == STREAM_BYTES) {
		const long long now = now_ms(), written = date_data(feed, &pipe, now);

		feed->heard_ms = now;
		if (event == STREAM_LINE)
			feed->written_ms = written;
		if (feed->timeout_ms && now >= written + feed->timeout_ms)
			ignore_unfinished(&feed->stream);
	} else if (was_silent) {
		drop_unfinished(&feed->stream);
	}
	feed->looked_ms = before;

	return event;
}

static bool parse_line(const struct feed *feed, struct decimal *number, struct error *error)
{
	const struct stream_line *line = &feed->stream.newest;
	const bool is_cut = line->too_long || strlen(line->text) != line->len;
	const char *name = shown_name(feed->path);

	if (feed->after ? parse_leading_decimal(number, line->text, is_cut) :
			  !is_cut && parse_decimal(number, line->text))
		return true;

	if (line->paused)
		return set_error(error, "%s: the writer paused in mid-line, and may have reset",
				 name);
	if (feed->after)
		return refuse_number_after(error, name, feed->after);

	return set_error(error, "%s: a line is not just a number; " USE_AFTER, name);
}

static enum feed_news read_pipe(struct feed *feed, struct decimal *number, struct error *error)
{
	const enum stream_event event = read_lines(feed);

	if (event == STREAM_END && !feed->stream.is_fifo)
		return FEED_END;
	if (event == STREAM_END) {
		/* Until a FIFO is opened again, poll() goes on reporting its end. */
		open_pipe(feed);
		set_error(error, "%s: no program has it open for writing", feed->path);
		return FEED_TROUBLE;
	}

	/* The end of such a line may never come, and the last number must not stay until then. */
	if (event != STREAM_QUIET && !feed->after && feed->stream.unfinished.too_long) {
		feed->rests = true;
		set_error(error, "%s: a line is too long to be a number", shown_name(feed->path));
		return FEED_TROUBLE;
	}
	if (event != STREAM_LINE)
		return FEED_NOTHING;

	feed->rests = true;

	return parse_line(feed, number, error) ? FEED_NUMBER : FEED_TROUBLE;
}

static enum feed_news read_either(struct feed *feed, struct decimal *number, struct error *error)
{
	if (feed->stream.fd >= 0)
		return read_pipe(feed, number, error);
	/* Try at each look, as a FIFO may be made after this program has started. */
	if (!open_pipe(feed))
		return read_file(feed, number, error);
	feed->written_ms = now_ms();

	return FEED_WAITING;
}

static long pause_ms(const struct feed *feed)
{
	if (feed->rests)
		return REST_MS;
	if (feed->stream.fd >= 0 && feed->timeout_ms)
		return MIN(feed->interval_ms, MAX(feed->timeout_ms / PIPE_LOOKS, REST_MS));

	return feed->interval_ms;
}

enum feed_news read_feed(struct feed *feed, struct decimal *number, struct error *error)
{
	const long long now = now_ms();
	enum feed_news news;
	long long expiry;

	feed->rests = false;
	news = read_either(feed, number, error);
	feed->next_ms = now + pause_ms(feed);
	feed->next_fd = feed->rests ? -1 : feed->stream.fd;
	if (!feed->timeout_ms || news == FEED_TROUBLE || news == FEED_END)
		return news;

	expiry = feed->written_ms + feed->timeout_ms;
	if (now < expiry) {
		if (!feed->rests)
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
