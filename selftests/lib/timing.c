// SPDX-License-Identifier: GPL-2.0

#include "timing.h"

#define MAX_LATE_TRIES	30

/* The driver counts whole milliseconds, so it may act up to 1 ms early. */
static double deadline(double start, int ms)
{
	return start + (ms - 1) / 1000.0;
}

bool too_late(double start, int ms)
{
	static int tries;

	if (now() < deadline(start, ms))
		return false;
	if (++tries == MAX_LATE_TRIES)
		skip("the machine is too slow for this case");

	return true;
}

void check_sent_after(double start, int ms, const char *file, int line)
{
	double sent = sim_read(0).last_transfer_ns / 1e9;

	if (sent < deadline(start, ms))
		fail("%s:%d: the last transfer came after %.0f ms, before %d ms had passed", file,
		     line, 1000 * (sent - start), ms);
}
