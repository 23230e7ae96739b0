/* SPDX-License-Identifier: GPL-2.0 */
/* Checks of time that neither fail nor pass just because the machine is slow. */
#ifndef TIMING_H
#define TIMING_H

#include "harness.h"

/*
 * Whether @ms have passed since @start, so that what the case saw proves nothing
 * and it must try again. If that keeps happening, the case is skipped.
 */
bool too_late(double start, int ms);

/* The last transfer on bus 0 began at least @ms after @start, by the simulator's clock. */
#define check_not_sent_before(start, ms) check_sent_after(start, ms, __FILE__, __LINE__)
void check_sent_after(double start, int ms, const char *file, int line);

#endif
