/* SPDX-License-Identifier: GPL-2.0 */
/* Compare what a person sees on the digits, as read_face() gives it, with the text written. */
#ifndef LEGIBLE_H
#define LEGIBLE_H

#include "../readings/reader.h"

bool has_numerals(const char *text);
bool is_blank(const char *text);
/* Whether @seen is a minus on each complete digit, and nothing else */
bool is_all_dashes(const struct face *face, const char *seen);
/* Whether @seen gives the value in @text. It may lack the last decimals, but not an SI prefix. */
bool reads_as(const char *seen, const char *text);
/* How many frames of @text, as it scrolls round, look like @seen */
int count_frames_like(const struct face *face, const char *seen, const char *text);
/* The characters of @text that need a digit on any panel: all but the decimal point */
int count_positions(const char *text);
/* Whether @text is too long for @face, even without its leading zeros and its sign */
bool surely_scrolls(const struct face *face, const char *text);

#endif
