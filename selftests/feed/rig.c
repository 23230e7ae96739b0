// SPDX-License-Identifier: GPL-2.0

#include <poll.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

#include "rig.h"

/* The time of day at which the simulated machine booted */
#define BOOT_SECOND	1700000000

struct feed feed;
void (*each_ms)(void);

static long long uptime_ms = 100000;
static struct decimal number;
static char shown[64];

struct timespec time_of_day(void)
{
	return (struct timespec) { BOOT_SECOND + uptime_ms / 1000, uptime_ms % 1000 * 1000000 };
}

int __wrap_clock_gettime(clockid_t clock, struct timespec *time)
{
	*time = time_of_day();
	if (clock != CLOCK_REALTIME)
		time->tv_sec -= BOOT_SECOND;

	return 0;
}

void stop_for(long ms)
{
	while (ms--) {
		uptime_ms++;
		if (each_ms)
			each_ms();
	}
}

int __wrap_usleep(useconds_t us)
{
	stop_for(us / 1000);

	return 0;
}

void follow(const char *path, const char *after, long timeout_ms)
{
	const struct args args = {
		.words = (char **)&path,
		.count = 1,
		.after = after,
		.interval_ms = 1000,
		.timeout_ms = timeout_ms,
	};

	if (feed.path && feed.stream.fd >= 0)
		close(feed.stream.fd);
	start_feed(&feed, &args);
	strcpy(shown, DASHES);
}

const char *look(void)
{
	struct error error;
	enum feed_news news = read_feed(&feed, &number, &error);

	if (news != FEED_NUMBER && news != FEED_NOTHING)
		strcpy(shown, DASHES);
	if (news == FEED_NUMBER &&
	    !print_decimal(shown, sizeof(shown), &number, count_decimals(&number)))
		strcpy(shown, "too long to print");

	return shown;
}

const struct decimal *last_number(void)
{
	return &number;
}

const char *run_for(long ms)
{
	const long long end = uptime_ms + ms;

	for (;; stop_for(1)) {
		struct pollfd input = { .fd = feed.next_fd, .events = POLLIN };

		if (uptime_ms >= feed.next_ms || poll(&input, 1, 0) > 0)
			look();
		if (uptime_ms >= end)
			return shown;
	}
}
