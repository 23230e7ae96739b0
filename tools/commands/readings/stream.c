// SPDX-License-Identifier: GPL-2.0

#include <ctype.h>
#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <linux/magic.h>
#include <poll.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/param.h>
#include <sys/stat.h>
#include <sys/statfs.h>
#include <unistd.h>

#include "stream.h"
#include "util.h"

/* As much as a pipe holds */
#define CHUNK_SIZE	65536
/* How long to watch whether a writer that stopped in mid-line closes the FIFO */
#define HANGUP_MS	20

static int open_pipe(const char *path)
{
	struct stat status;

	if (!strcmp(path, "-"))
		return STDIN_FILENO;
	if (stat(path, &status) || !S_ISFIFO(status.st_mode))
		return -1;

	return open(path, O_RDONLY | O_NONBLOCK);
}

/* The pipe behind a shell's <(command) has a path too, but no second writer. */
static bool is_nameless(int fd)
{
	struct statfs system;

	return !fstatfs(fd, &system) && system.f_type == PIPEFS_MAGIC;
}

bool open_stream(struct stream *stream)
{
	int fd = open_pipe(stream->path);

	/* Close after opening: a FIFO with no reader loses its data, and kills its writer. */
	if (stream->fd >= 0)
		close(stream->fd);
	stream->fd = fd;
	stream->is_fifo = fd >= 0 && strcmp(stream->path, "-") && !is_nameless(fd);
	drop_unfinished(stream);

	return fd >= 0;
}

void drop_unfinished(struct stream *stream)
{
	struct stream_line *line = &stream->unfinished;

	line->len = 0;
	line->matched = false;
	line->ignored = false;
	line->paused = false;
	line->too_long = false;
}

static bool has_unfinished(const struct stream *stream)
{
	return stream->unfinished.len || stream->unfinished.matched;
}

void ignore_unfinished(struct stream *stream)
{
	stream->unfinished.ignored = has_unfinished(stream);
}

void pause_unfinished(struct stream *stream)
{
	struct stream_line *line = &stream->unfinished;

	if (line->len && (line->matched || !*stream->after))
		line->paused |= !isblank((unsigned char)line->text[line->len - 1]);
}

/* Return how many bytes there was room for. */
static size_t append(struct stream_line *line, const char *data, size_t len)
{
	size_t taken = MIN(len, sizeof(line->text) - 1 - line->len);

	memcpy(line->text + line->len, data, taken);
	line->len += taken;

	return taken;
}

static void keep_last(struct stream_line *line, size_t len)
{
	memmove(line->text, line->text + line->len - len, len);
	line->len = len;
}

static void extend_line(struct stream *stream, const char *data, size_t len)
{
	struct stream_line *line = &stream->unfinished;
	const size_t after_len = strlen(stream->after);
	size_t done = 0;

	if (line->paused && len && *data != '\r')
		append(line, "", 1);

	/* A line of any length is searched, one buffer at a time. */
	while (after_len && !line->matched && done < len) {
		const char *match;

		done += append(line, data + done, len - done);
		match = memmem(line->text, line->len, stream->after, after_len);
		line->matched = match;
		if (match)
			keep_last(line, line->text + line->len - (match + after_len));
		else if (done < len)
			keep_last(line, after_len - 1);
	}
	if (done + append(line, data + done, len - done) < len)
		line->too_long = true;
}

/* Return false if the line is skipped. */
static bool finish_line(struct stream *stream)
{
	struct stream_line *from = &stream->unfinished, *to = &stream->newest;
	const bool is_wanted = !from->ignored && (from->matched || !*stream->after);

	if (is_wanted) {
		to->len = from->len;
		if (to->len && from->text[to->len - 1] == '\r')
			to->len--;
		to->paused = from->paused;
		to->too_long = from->too_long || to->len > MAX_STREAM_LINE;
		memcpy(to->text, from->text, to->len);
		to->text[to->len] = '\0';
	}
	drop_unfinished(stream);

	return is_wanted;
}

/* Return whether @stream has a new line. */
static bool split_lines(struct stream *stream, const char *data, size_t len)
{
	const char *end = data + len, *newline;
	bool found = false;

	while ((newline = memchr(data, '\n', end - data))) {
		extend_line(stream, data, newline - data);
		stream->newest_is_last = finish_line(stream);
		found |= stream->newest_is_last;
		data = newline + 1;
	}
	extend_line(stream, data, end - data);
	if (data < end)
		stream->newest_is_last = false;

	return found;
}

/* Standard input is shared with other programs, so it cannot be made O_NONBLOCK. */
static bool would_block(const struct stream *stream)
{
	struct pollfd input = { .fd = stream->fd, .events = POLLIN };

	return !stream->is_fifo && poll(&input, 1, 0) < 1;
}

/* The next writer of a FIFO may open it at once, and its line must not continue this one. */
static bool has_left_in_mid_line(const struct stream *stream)
{
	struct pollfd input = { .fd = stream->fd, .events = POLLIN };

	return stream->is_fifo && has_unfinished(stream) && poll(&input, 1, HANGUP_MS) == 1 &&
	       input.revents == POLLHUP;
}

int count_waiting(const struct stream *stream)
{
	int waiting = 0;

	ioctl(stream->fd, FIONREAD, &waiting);

	return waiting;
}

enum stream_event read_stream(struct stream *stream)
{
	/* Stop after what is there now, as a fast writer never lets the pipe run dry. */
	int waiting = count_waiting(stream);
	bool has_bytes = false, has_line = false;
	char chunk[CHUNK_SIZE];

	while (!would_block(stream)) {
		ssize_t len = read(stream->fd, chunk, sizeof(chunk));

		if (len < 0 && errno == EAGAIN)
			break;
		if (len < 0)
			err(EXIT_FAILURE, "%s", shown_name(stream->path));
		if (!len)
			return STREAM_END;

		has_bytes = true;
		has_line |= split_lines(stream, chunk, len);
		waiting -= len;
		if (waiting <= 0)
			break;
	}
	if (!has_bytes)
		return STREAM_QUIET;
	if (has_left_in_mid_line(stream))
		drop_unfinished(stream);

	return has_line ? STREAM_LINE : STREAM_BYTES;
}
