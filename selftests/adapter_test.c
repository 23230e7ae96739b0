// SPDX-License-Identifier: GPL-2.0
/* The quirks of real I2C adapters, as the simulator models them. */

#include <signal.h>
#include <sys/time.h>

#include "lib/display.h"

static struct display *bind_on(const char *adapter, int part, enum layout layout, int backplanes)
{
	sim(0, "adapter %s", adapter);

	return bind_new(wire(0, part, layout, backplanes));
}

static int transfers_in_a_frame(struct display *d)
{
	sim(0, "clear");
	check_eq(write_inverse(d), 0);
	check_chips(d);

	return sim_read(0).count.transfers;
}

static void the_wake_is_no_general_call(long unused)
{
	struct display *d = bind_on("mcp2221", PCA85262, ONE, 4);

	check_chips(d);
	check_eq(sim_read(0).violations, 0);
}

static const char * const odd_nacks[] = { "s3c2410", "dln2", "claims-mangling" };

static void the_last_1_3_element_is_no_error(long i)
{
	struct display *d = bind_on(odd_nacks[i], PCA85176, ONE, 3);

	check_eq(write_bitmap(d, (unsigned char *)"\x01", 1, 14), 0);
	check_chips(d);
	check_str(driver_log(), "");
}

static const char * const short_writers[] = { "mcp2221", "ft260" };

static void a_cascade_probes_where_long_writes_give_eio(long i)
{
	struct display *d = bind_on(short_writers[i], PCA85176, FULL, 4);

	check_chips(d);
	check(sim_read(0).count.refused > 0);
	transfers_in_a_frame(d);
	check_eq(sim_read(0).count.refused, 0);
	check_str(driver_log(), "");
}

/* On an FT260, a NACK is -EIO too. */
static void a_dead_bus_does_not_shorten_writes(long unused)
{
	struct display *d = bind_on("ft260", PCA85176, FULL, 4);
	int before = transfers_in_a_frame(d);

	sim(0, "dead 1");
	check_eq(write_inverse(d), -EIO);
	check_eq(put(d, "refresh", "1"), -EIO);
	sim(0, "clear");
	await(sim_read(0).count.transfers > 2);
	sim(0, "dead 0");
	await_chips(d);
	await(!strcmp(get(d, "status"), "ok"));

	check_eq(transfers_in_a_frame(d), before);
}

/* Three chips take 63 bytes, which an FT260 can send at once. */
static void a_glitch_does_not_shorten_writes(long unused)
{
	struct display *d = wire_node(0, "row-of-three", PCA85176, 0x07, 0, 4);

	sim(0, "adapter ft260");
	sim(0, "nack 30");
	bind_new(d);
	check_eq(sim_read(0).count.faults, 1);
	check_eq(transfers_in_a_frame(d), 1);
}

static void do_nothing(int number)
{
}

static void a_signal_is_not_a_lost_display(long flags)
{
	const struct sigaction action = { .sa_handler = do_nothing, .sa_flags = flags };
	const struct itimerval soon = { .it_value.tv_usec = 100000 };
	struct display *d = bind_on("cp2112", PCA85176, ONE, 4);
	bool struck = false;

	check(!sigaction(SIGALRM, &action, NULL));
	sim(0, "delay 300000");
	sim(0, "clear");

	/*
	 * On a busy machine the signal may miss the write. If it hit, the driver refreshes the
	 * chips.
	 */
	for (int tries = 0; !struck; tries++) {
		int ret;

		check(tries < 20);
		check(!setitimer(ITIMER_REAL, &soon, NULL));
		ret = write_inverse(d);
		check(!ret || (ret == -EINTR && !flags));
		await_chips(d);
		struck = strstr(sim_traffic(0), "38: c8 ");
	}

	check_str(get(d, "status"), "ok");
	check_str(driver_log(), "");
	check_eq(sim_read(0).count.blanks, 0);
}

int main(void)
{
	ADD_CASE(the_wake_is_no_general_call);
	for (int i = 0; i < ARRAY_SIZE(odd_nacks); i++)
		add_case(the_last_1_3_element_is_no_error, i, "the_last_1_3_element_is_no_error %s",
			 odd_nacks[i]);
	for (int i = 0; i < ARRAY_SIZE(short_writers); i++)
		add_case(a_cascade_probes_where_long_writes_give_eio, i,
			 "a_cascade_probes_where_long_writes_give_eio %s", short_writers[i]);
	ADD_CASE(a_dead_bus_does_not_shorten_writes);
	ADD_CASE(a_glitch_does_not_shorten_writes);
	ADD_CASE(a_signal_is_not_a_lost_display);
	add_case(a_signal_is_not_a_lost_display, SA_RESTART, "nor_is_one_that_restarts_the_write");

	return run_cases();
}
