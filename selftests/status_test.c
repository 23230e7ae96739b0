// SPDX-License-Identifier: GPL-2.0
/* How a user learns that a display is lost. */

#include <poll.h>

#include "lib/display.h"

/* Wait for a change, as a program would, and return the new value. */
static const char *next_status(int fd)
{
	struct pollfd change = { .fd = fd, .events = POLLPRI };
	char *value = memset(format("%8s", ""), 0, 8);

	check_eq(poll(&change, 1, 10000), 1);
	check(pread(fd, value, 7, 0) > 0);

	return value;
}

static void an_icon_s_user_can_poll(long unused)
{
	struct display *d = bind_new(wire_node(0, "meter", PCA85176, 1, 0, 4));
	struct pollfd change = { .fd = open(attr_path(d, "status"), O_RDONLY), .events = POLLPRI };
	char value[8];

	check_eq(read(change.fd, value, sizeof(value)), 3);
	check_eq(put(d, "message", "1"), 0);
	check_eq(poll(&change, 1, 0), 0);

	sim(0, "dead 1");
	check_eq(write_text(format("/sys/class/leds/%s::repair/brightness", d->id), "1"), 0);
	check_str(next_status(change.fd), "lost\n");

	/* A failed retry does not wake poll(). */
	sim(0, "clear");
	await(sim_read(0).count.transfers >= 2);
	check_eq(poll(&change, 1, 0), 0);

	sim(0, "dead 0");
	check_str(next_status(change.fd), "ok\n");
	check(is_shown((struct sim_state []){ sim_read(0) }, 2, 8));
}

static void scrolling_alone_finds_the_loss(long unused)
{
	struct display *d = bind_new(wire_node(0, "meter", PCA85176, 1, 0, 4));

	check_eq(put(d, "scroll_step_ms", "20"), 0);
	check_eq(put(d, "message", "123456789"), 0);
	check_str(get(d, "status"), "ok");
	sim(0, "dead 1");
	await(!strcmp(get(d, "status"), "lost"));
	sim(0, "dead 0");
	await(!strcmp(get(d, "status"), "ok"));
}

static void unbind_on_a_dead_bus_is_logged(long unused)
{
	struct display *d = bind_new(wire(0, PCA85176, ONE, 4));

	sim(0, "dead 1");
	check_eq(unbind(d), 0);
	check_eq(lit_chips(0), 1);
	check_str(driver_log(),
		  "cannot blank the display (-EREMOTEIO); it may be lit as its power goes\n");
}

int main(void)
{
	ADD_CASE(an_icon_s_user_can_poll);
	ADD_CASE(scrolling_alone_finds_the_loss);
	ADD_CASE(unbind_on_a_dead_bus_is_logged);

	return run_cases();
}
