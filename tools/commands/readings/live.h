/* SPDX-License-Identifier: GPL-2.0 */
/*
 * For the commands that keep a line up to date until a signal ends them. With --notice
 * and --every, their picture takes turns with the line's own text.
 */
#ifndef LIVE_H
#define LIVE_H

#include "readout.h"

/* Exit with a usage error if --notice and --every do not fit together. */
void check_live_options(const struct args *args);
/* From now on the picture is taken down at exit, so @readout must last until then. */
void start_live(struct readout *readout);
/*
 * Show the readout's picture. It is valid for @lifetime_ms, or for ever if that is
 * negative. If no update follows in time, the driver shows dashes.
 */
void update_live(long long lifetime_ms);
/* Show dashes. @reason, which may be NULL, is reported once for as long as it lasts. */
void update_live_dashes(const char *reason);
/*
 * Wait for a timerfd, or until @input can be read; that may be -1. Return false,
 * with @interrupted set, if a signal ends the command. Ctrl-Z ends only the wait,
 * and leaves dashes. The wait also ends before each notice, so that the caller can
 * check that the picture is still fresh.
 */
bool wait_live(int timer, int input);

#endif
