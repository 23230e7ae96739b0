// SPDX-License-Identifier: GPL-2.0

#include <sys/ioctl.h>

#include "interruption.h"

static void lose_the_bus(const struct display *d, void (*meanwhile)(void))
{
	sim(d->bus, "dead 1");
	check_eq(put(d, "refresh", "1"), -EREMOTEIO);
	meanwhile();
	sim(d->bus, "brownout all");
	sim(d->bus, "dead 0");
}

static void borrow_the_display(const struct display *d, void (*meanwhile)(void))
{
	const unsigned char all_off[MAX_BITMAP] = {};
	int fd = open(d->dev, O_RDWR);

	check_eq(result(ioctl(fd, BORROW, 0UL)), 0);
	check_eq(write(fd, all_off, sizeof(all_off)), bitmap_size(d));
	sim(d->bus, "clear");
	meanwhile();
	check_eq(sim_read(d->bus).count.transfers, 0);
	close(fd);
}

static void visit_bank_1(const struct display *d, void (*meanwhile)(void))
{
	check_eq(put(d, "bank", "1"), 0);
	meanwhile();
	check_eq(put(d, "bank", "0"), 0);
}

static void visit_other_modes(const struct display *d, void (*meanwhile)(void))
{
	check_eq(put(d, "mode", "1:4"), 0);
	check_eq(put(d, "mode", "static"), 0);
	meanwhile();
	check_eq(put(d, "mode", "1:2"), 0);
}

const struct interruption interruptions[NUM_INTERRUPTIONS] = {
	{ "a lost bus", lose_the_bus },
	{ "a borrow", borrow_the_display },
	{ "a change of bank", visit_bank_1 },
	{ "a change of mode", visit_other_modes },
};
