// SPDX-License-Identifier: GPL-2.0
/* The CPU time of a one-element write, against the same bytes through i2c-dev. */

#include <sys/ioctl.h>
#include <time.h>

#include <linux/i2c-dev.h>

#include "bench.h"
#include "lib/display.h"

#define ROUNDS	25
#define WRITES	400

/* One write() that lights the element, and one that clears it */
struct toggle {
	int fd;
	off_t offset;
	int len;
	unsigned char bytes[2][8];
};

static double cpu_seconds(void)
{
	struct timespec ts;

	clock_gettime(CLOCK_THREAD_CPUTIME_ID, &ts);

	return ts.tv_sec + ts.tv_nsec / 1e9;
}

static void write_toggle(const struct toggle *toggle, int i)
{
	check_eq(pwrite(toggle->fd, toggle->bytes[i % 2], toggle->len, toggle->offset),
		 toggle->len);
}

static double time_round(const struct toggle *toggle)
{
	double start = cpu_seconds();

	for (int i = 0; i < WRITES; i++)
		write_toggle(toggle, i);

	return cpu_seconds() - start;
}

/* Have @raw send to the same chips what the driver sends for @ours. */
static void copy_traffic(const struct toggle *ours, struct toggle *raw)
{
	raw->fd = open(format("/dev/i2c-%d", sim_read(0).nr), O_WRONLY);

	/* The first two writes select the chip, so only the last two are kept. */
	for (int i = 0; i < 4; i++) {
		char *rest;

		sim(0, "clear");
		write_toggle(ours, i);
		rest = (char *)sim_traffic(0);
		check_eq(count_lines(rest), 1);

		check(!ioctl(raw->fd, I2C_SLAVE_FORCE, strtol(rest, &rest, 16)));
		for (raw->len = 0, rest++; *rest == ' '; raw->len++)
			raw->bytes[i % 2][raw->len] = strtol(rest, &rest, 16);
	}
}

/* The two sides alternate and the best round of each counts, because the machine's load varies. */
static double ratio(int part, enum layout layout, int backplanes)
{
	struct display *d = bind_new(wire(0, part, layout, backplanes));
	/* In the middle of the last chip */
	struct toggle ours = {
		.fd = d->fd,
		.offset = (d->segments - 24) * backplanes / 8,
		.len = 1,
		.bytes = { { 0x80 }, { 0x00 } },
	};
	double least_ours = 1e9, least_raw = 1e9;
	struct toggle raw = {};

	copy_traffic(&ours, &raw);
	for (int round = 0; round < ROUNDS; round++) {
		double seconds = time_round(&ours);

		if (seconds < least_ours)
			least_ours = seconds;
		seconds = time_round(&raw);
		if (seconds < least_raw)
			least_raw = seconds;
	}

	check_chips(d);
	check_eq(sim_read(0).violations, 0);
	close(raw.fd);
	sim(0, "reset");

	return least_ours / least_raw;
}

void measure_cpu(void)
{
	static const int measured[] = { PCA85176, PCF85134 };

	printf("CPU for one element, as a multiple of i2c-dev's\n%-17s %7s %9s\n", "",
	       "1 chip", "16 chips");
	for (int i = 0; i < ARRAY_SIZE(measured); i++) {
		for (int n = 1; n <= 4; n++) {
			double one = ratio(measured[i], ONE, n);

			printf("%-8s %-8s %7.2f %9.2f\n", parts[measured[i]].name, mode_names[n],
			       one, ratio(measured[i], FULL, n));
		}
	}
	putchar('\n');
}
