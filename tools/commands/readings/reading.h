/* SPDX-License-Identifier: GPL-2.0 */
/* How to write a number or the time so that it fits a line. No I/O. */
#ifndef READING_H
#define READING_H

#include <time.h>

#include "decimal.h"
#include "line.h"

#define AS_WRITTEN	(-1)
#define FORMAT_SIZE	sizeof("%H:%M:%S")

/*
 * Make the message for @number and @unit, with as many of @decimals as fit. If
 * the line cannot show them correctly, make a message of dashes and say why.
 */
bool place_number(const struct line *line, const struct decimal *number,
		  int decimals, const char *unit, char message[MESSAGE_SIZE],
		  struct error *error);

/* Choose the most detailed strftime() format that fits all day. Return false if none does. */
bool choose_clock_format(const struct line *line, char format[FORMAT_SIZE]);
/* Return false if the text is empty, or too long for a message. */
bool write_time(char text[MESSAGE_SIZE], const char *format, const struct tm *time);
/* The first second after @now at which the text of @format changes; a day later at most */
time_t next_change(const char *format, time_t now);

#endif
