/* SPDX-License-Identifier: GPL-2.0 */
/* Where "follow" gets its readings: a file that it looks at again and again, or a pipe */
#ifndef FEED_H
#define FEED_H

#include <sys/stat.h>

#include "decimal.h"
#include "options.h"
#include "stream.h"
#include "util.h"

#define FOR_EVER	(-1)

/**
 * struct feed - a source of readings. Times are those of now_ms().
 * @path: a file, a FIFO, or "-" for standard input
 * @after: the text before the number, or NULL if the number stands alone
 * @interval_ms: the time between looks at a file
 * @timeout_ms: how long a reading lasts, or 0 for ever
 * @stream: open while @path is a pipe
 * @file: the status of @path at the last look, while it is a file
 * @looked_ms: when the last look was. Whatever is new was written since. 0 if unknown.
 * @written_ms: when the last reading was written
 * @heard_ms: when the last byte came from the pipe
 * @rests: a line has just come, so the next has to wait
 * @has_warned: the user has been told that --after needs --timeout
 * @next_ms: when to call read_feed() again at the latest
 * @next_fd: unless it is -1, call read_feed() as soon as this can be read
 */
struct feed {
	const char *path;
	const char *after;
	long interval_ms;
	long timeout_ms;
	struct stream stream;
	struct stat file;
	long long looked_ms;
	long long written_ms;
	long long heard_ms;
	bool rests;
	bool has_warned;
	long long next_ms;
	int next_fd;
};

enum feed_news {
	FEED_NOTHING,	/* the last result still holds */
	FEED_NUMBER,
	FEED_WAITING,	/* for the first line of a pipe */
	FEED_TROUBLE,	/* there is no number, and the error says why */
	FEED_END,
};

void start_feed(struct feed *feed, const struct args *args);
enum feed_news read_feed(struct feed *feed, struct decimal *number, struct error *error);
/* For how many ms from now the last number stays valid: 0 or more, or FOR_EVER */
long long feed_lifetime_ms(const struct feed *feed);

#endif
