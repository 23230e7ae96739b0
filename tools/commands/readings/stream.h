/* SPDX-License-Identifier: GPL-2.0 */
/* The newest whole line of a pipe, in constant memory */
#ifndef STREAM_H
#define STREAM_H

#include <stdbool.h>
#include <stddef.h>

#define MAX_STREAM_LINE	4096

/**
 * struct stream_line - a line, or with --after what follows that text in the line
 * @len: the length of @text
 * @matched: the text of --after has been found
 * @ignored: the line will be skipped when it ends
 * @paused: the writer was silent for long, after what may be part of a number
 * @too_long: @text is only the start
 * @text: the bytes, which may include NULs
 */
struct stream_line {
	size_t len;
	bool matched;
	bool ignored;
	bool paused;
	bool too_long;
	char text[MAX_STREAM_LINE + sizeof("\r")];
};

/**
 * struct stream - a pipe that is being read
 * @path: a FIFO, or "-" for standard input
 * @after: lines that lack this text are skipped; empty, or up to MAX_STREAM_LINE bytes
 * @fd: -1 while the stream is closed
 * @is_fifo: another writer may follow the last one
 * @newest_is_last: no byte has come since @newest
 * @newest: the last line that was not skipped, with a NUL in place of its LF or CR LF
 * @unfinished: the line whose newline has not come yet
 */
struct stream {
	const char *path;
	const char *after;
	int fd;
	bool is_fifo;
	bool newest_is_last;
	struct stream_line newest;
	struct stream_line unfinished;
};

enum stream_event {
	STREAM_QUIET,	/* nothing has come */
	STREAM_BYTES,	/* something has come, but @newest is unchanged */
	STREAM_LINE,	/* @newest has come */
	STREAM_END,	/* the pipe has no writer */
};

/*
 * Open the stream's path in place of what was open. Return false, with the stream
 * closed, if the path is not a pipe or cannot be read.
 */
bool open_stream(struct stream *stream);
/* The number of bytes that wait to be read */
int count_waiting(const struct stream *stream);
/* Read all that is waiting. An error is fatal. */
enum stream_event read_stream(struct stream *stream);

/* Forget the unfinished line, so that the next byte starts a new one. */
void drop_unfinished(struct stream *stream);
/* Skip the unfinished line, if there is one, and the rest of it when that comes. */
void ignore_unfinished(struct stream *stream);
/*
 * Keep the unfinished line from being joined with what comes next, unless that is
 * the line's end. A NUL goes between them, so a number there reads as cut short.
 */
void pause_unfinished(struct stream *stream);

#endif
