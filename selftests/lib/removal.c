// SPDX-License-Identifier: GPL-2.0

#include "removal.h"

static void write_until_gone(struct display *d, bool to_sysfs)
{
	int ret;

	do {
		ret = to_sysfs ? put(d, "message1", format("%ld", random())) : write_random(d);
	} while (!ret || ret == -EREMOTEIO);
	check(ret == -ENODEV || (to_sysfs && ret == -ENOENT));
	exit(0);
}

void remove_while_busy(struct display *d, void (*remove)(struct display *d), bool bus_is_dead)
{
	char *led = strdup(format("/sys/class/leds/%s::busy", d->id));
	char byte = 0;

	sim(d->bus, "delay 200");
	check_eq(put(d, "refresh_interval_ms", "100"), 0);
	check_eq(put(d, "scroll_step_ms", "1"), 0);
	check_eq(put(d, "message", "0123456789"), 0);
	check_eq(put(d, "reading3", "blink=busy ms=100 text=1"), 0);
	check_eq(put(d, "notice3", "icon=busy ms=600000 text=HELLO"), 0);
	check_eq(write_text(format("%s/delay_on", led), "1"), 0);
	check_eq(write_text(format("%s/delay_off", led), "1"), 0);
	sim(d->bus, "dead %d", bus_is_dead);
	for (int i = 0; i < 4; i++)
		if (!fork())
			write_until_gone(d, i % 2);

	sim(d->bus, "clear");
	await(sim_read(d->bus).count.transfers > 40);
	remove(d);
	sim(d->bus, "clear");
	join_children();

	check(bus_is_dead || !lit_chips(d->bus));
	check(!exists(d->dev));
	check(!exists(led));
	check_eq(result(write(d->fd, &byte, 1)), -ENODEV);
	check_eq(result(read(d->fd, &byte, 1)), -ENODEV);
	check_eq(result(lseek(d->fd, 0, SEEK_SET)), -ENODEV);
	close(d->fd);
	d->fd = -1;

	sleep_ms(250);
	check_eq(sim_read(d->bus).count.clocks, 0);
	sim(d->bus, "dead 0");
}
