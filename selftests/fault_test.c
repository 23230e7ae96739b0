// SPDX-License-Identifier: GPL-2.0
/* fault_test [quick]: bus errors, power loss and refresh. "quick" leaves out the older parts. */

#include <limits.h>
#include <sys/param.h>

#include "lib/setup.h"

/*
 * Fault 2n makes the chips refuse byte n, counted from 0. With fault 2n + 1 they take that
 * byte, but its ACK is lost.
 */
static void arm(const struct display *d, int fault)
{
	const char *command = format("%s %d", fault % 2 ? "lose-ack" : "nack", fault / 2 + 1);

	context("%s in %s", command, mode_names[d->backplanes]);
	sim(d->bus, "clear");
	sim(d->bus, "%s", command);
}

/* Return whether the fault has struck. */
static bool disarm(const struct display *d)
{
	sim(d->bus, "nack 0");

	return sim_read(d->bus).count.faults;
}

static void check_recovers(const struct display *d)
{
	await_chips(d);
	check_eq(sim_read(d->bus).count.noise, 0);
}

/* A node serves only one bus, so bus 0 starts in static, bus 1 in 1:2, and so on. */
static struct display *bind_on(int bus, struct setup setup)
{
	setup.backplanes = bus + 1;

	return bind_new(wire_setup(bus, &setup));
}

/* Most of the time goes on waiting for the driver's retry, so all buses are faulted at once. */
static void fault_every_byte(const struct setup *setup, int (*act)(struct display *d, int fault))
{
	const int nack = setup->on_gpio ? -EIO : -EREMOTEIO;
	const int no_address = setup->on_gpio ? -ENXIO : -EREMOTEIO;
	struct display *d[SIM_BUSES];
	int fault = 0, struck;

	for (int bus = 0; bus < SIM_BUSES; bus++) {
		d[bus] = bind_on(bus, *setup);
		check_eq(set_mode(d[bus], setup->backplanes), 0);
		fill_both_banks(d[bus]);
	}

	do {
		struck = 0;
		for (int bus = 0; bus < SIM_BUSES; bus++) {
			int ret = act(d[bus], fault + bus);

			check(!ret || ret == nack || ret == no_address);
			struck += disarm(d[bus]);
		}
		for (int bus = 0; bus < SIM_BUSES; bus++) {
			context("after fault %d", fault++);
			check_recovers(d[bus]);
		}
	} while (struck);

	check(fault > 20);
}

static int send_a_frame(struct display *d, int fault)
{
	arm(d, fault);

	return write_inverse(d);
}

static void every_byte_of_a_frame(const struct setup *setup)
{
	fault_every_byte(setup, send_a_frame);
}

/* The longest mode change: after a power loss, from a mode that hides some rows of RAM. */
static int change_the_mode(struct display *d, int fault)
{
	const int backplanes = d->backplanes;

	check_eq(set_mode(d, backplanes == 1 ? 3 : 1), 0);
	sim(d->bus, "brownout all");
	check_eq(put(d, "refresh", "1"), 0);
	arm(d, fault);

	return set_mode(d, backplanes);
}

static void every_byte_of_a_mode_change(const struct setup *setup)
{
	fault_every_byte(setup, change_the_mode);
}

/* The probe must survive a single fault. Return whether the fault was reached. */
static bool start_up_is_struck(struct display *d, int fault)
{
	bool struck;

	check_eq(unbind(d), 0);
	sim(d->bus, "brownout all");
	arm(d, fault);
	check_eq(rebind(d), 0);
	struck = disarm(d);
	check_recovers(d);

	return struck;
}

/* How many bytes the traffic of two buses has in common, from its start */
static int common_bytes(int bus, int other)
{
	const char *a = sim_traffic(bus), *b = sim_traffic(other);
	int bytes = 0;

	/* "38: e0 00 nack" has a colon for the address, and a blank for each further byte. */
	for (; *a && *a == *b; a++, b++)
		bytes += *a == ':' || (*a == ' ' && a[1] != 'n' && !strncmp(a, b, 3));

	return bytes;
}

/* Cover all four modes. Most bytes are the same in each, so the modes take turns at those. */
static void every_byte_of_start_up(const struct setup *setup)
{
	struct display *d[SIM_BUSES];
	int common = INT_MAX;

	for (int bus = 0; bus < SIM_BUSES; bus++) {
		d[bus] = bind_on(bus, *setup);
		common = MIN(common, common_bytes(bus, 0));
	}
	check(common > 10);

	for (int fault = 0; fault < 2 * common; fault++)
		check(start_up_is_struck(d[fault % SIM_BUSES], fault));

	for (int bus = 0; bus < SIM_BUSES; bus++) {
		int fault = 2 * common;

		while (start_up_is_struck(d[bus], fault))
			fault++;
		attach(d[bus]);
		check_eq(write_inverse(d[bus]), 0);
		check_chips(d[bus]);
	}
}

static void state_is_kept_and_retried(long unused)
{
	struct display *d = bind_new(wire(0, PCA85262, FULL, 2));
	unsigned char data[4];

	fill_both_banks(d);
	sim(0, "dead 1");
	check_eq(write_bitmap(d, (unsigned char *)"abcd", 4, 3), -EREMOTEIO);
	check_eq(set_banks(d, "output_bank", 1), -EREMOTEIO);
	check_eq(put(d, "blink", "slow"), -EREMOTEIO);
	d->blink = 3;
	/* The same value gets the error again, because it has not reached the chips. */
	check_eq(put(d, "blink", "slow"), -EREMOTEIO);

	check_str(get(d, "blink"), "slow");
	check_eq(pread(d->fd, data, 4, 3), 4);
	check(!memcmp(data, "abcd", 4));

	sim(0, "brownout all");
	sim(0, "dead 0");
	await_chips(d);
	await(count_lines(driver_log()) == 2);
	check_str(driver_log(), "display lost (-EREMOTEIO), retrying\ndisplay is back\n");
	check_eq(sim_read(0).count.noise, 0);
}

static const struct {
	const char *name;
	int nack;
} adapters[] = {
	{ "designware", -EREMOTEIO }, { "cp2112", -EIO }, { "cp2112-timeout", -ETIMEDOUT },
	{ "mcp2221", -ENXIO }, { "ft260", -EIO }, { "smbus", -ENXIO },
	{ "s3c2410", -ECONNREFUSED }, { "dln2", -EPROTO },
};

static void returns_the_error_of(long i)
{
	struct display *d = wire(0, PCA85276, FULL, 3);

	sim(0, "adapter %s", adapters[i].name);
	bind_new(d);
	sim(0, "dead 1");
	check_eq(write_inverse(d), adapters[i].nack);
	sim(0, "brownout all");
	sim(0, "dead 0");
	await_chips(d);
}

/* The last element's byte is never acknowledged, so only a later transfer can find a deaf chip. */
static void last_1_3_element_of_a_deaf_chip(long unused)
{
	struct display *d = bind_new(wire(0, PCA85262, GAP, 3));
	unsigned char data[MAX_BITMAP] = { 0x80 };

	/*
	 * The driver must not take a change to another chip, or an unsent hidden row, as that
	 * check.
	 */
	check_eq(put(d, "refresh", "1"), 0);
	sim(0, "brownout 2");
	data[bitmap_size(d) - 1] = 0x01;
	check_eq(write_bitmap(d, data, bitmap_size(d), 0), -EREMOTEIO);
	await_chips(d);
}

/* The byte that checks a chip may start in the chip before it, which still answers. */
static void last_1_3_element_of_a_deaf_neighbour(long unused)
{
	struct display *d = bind_new(wire_node(0, "neighbours", PCA85276, 0x03, 0, 3));

	sim(0, "brownout 1");
	check_eq(write_bitmap(d, (unsigned char *)"\x01", 1, bitmap_size(d) - 1), -EREMOTEIO);
	await_chips(d);
}

static void any_change_confirms_the_last_1_3_element(long unused)
{
	struct display *d = bind_new(wire(0, PCA85176, ONE, 3));
	unsigned char data[15] = { [7] = 0x08, [14] = 0x01 };

	sim(0, "clear");
	check_eq(write_bitmap(d, data, sizeof(data), 0), 0);
	check_chips(d);
	await(sim_read(0).count.transfers >= 3);
	check_str(sim_traffic(0), "38: e0 26 04 nack\n38: e0 12 02\n38: 26 04 nack\n");
}

static void mode_change_after_an_unseen_glitch(long unused)
{
	struct display *d = bind_new(wire(0, PCA85176, ONE, 3));

	sim(0, "nack 1");
	check_eq(write_bitmap(d, (unsigned char *)"\x01", 1, 14), 0);
	check_eq(set_mode(d, 4), 0);
	check_chips(d);
}

static void a_dead_bus_costs_one_attempt_a_second(long unused)
{
	struct display *d = bind_new(wire_node(0, "text", PCA85176, 0x03, 0, 4));
	double start, seconds;
	int attempts;

	/* Refreshing, scrolling and a blinking icon must not add to the retries. */
	check_eq(put(d, "refresh_interval_ms", "100"), 0);
	check_eq(put(d, "scroll_step_ms", "20"), 0);
	check_eq(put(d, "message", "0123456789"), 0);
	check_eq(write_text(format("/sys/class/leds/%s::busy/delay_on", d->id), "20"), 0);

	sim(0, "dead 1");
	sleep_ms(2000);
	start = now();
	sim(0, "clear");
	await(sim_read(0).count.transfers >= 4);
	attempts = sim_read(0).count.transfers;
	seconds = now() - start;

	check(attempts <= seconds + 1);
	check_str(driver_log(), "display lost (-EREMOTEIO), retrying\n");
}

static void refresh_repairs(const struct setup *setup)
{
	struct display *d = bind_new(wire_setup(0, setup));

	fill_both_banks(d);
	sim(0, "clear");
	sim(0, "flip 0 0 0x5");
	sim(0, "flip 7 %d 0x5", parts[setup->part].segments - 1);
	check(mismatch(d));
	check_eq(put(d, "refresh", "1\n"), 0);
	check_chips(d);
	check_eq(sim_read(0).count.blanks, 0);

	sim(0, "brownout 5");
	check_eq(put(d, "refresh", "1"), 0);
	d->only_reachable = true;
	check_chips(d);
	check_eq(sim_read(0).count.blanks, 0);

	/* The rows that the refresh could not reach are written before a new mode shows them. */
	sim(0, "clear");
	check_eq(set_mode(d, d->backplanes == 4 ? 2 : 4), 0);
	check_chips(d);
	check_eq(sim_read(0).count.noise, 0);
	check_str(driver_log(), "");
}

static void periodic_refresh(long unused)
{
	struct display *d = bind_new(wire(0, PCA85276, GAP, 4));

	fill_both_banks(d);
	check_str(get(d, "refresh_interval_ms"), "0");
	check_eq(put(d, "refresh_interval_ms", " 100\r\n"), 0);
	check_str(get(d, "refresh_interval_ms"), "100");
	for (int i = 0; i < 3; i++) {
		sim(0, "brownout all");
		await_chips(d);
	}

	/* The refresh goes on after the display has been lost and found. */
	sim(0, "nack 3");
	await(count_lines(driver_log()) == 2);
	sim(0, "brownout all");
	await_chips(d);

	check_eq(put(d, "refresh_interval_ms", "0"), 0);
	sim(0, "clear");
	sleep_ms(400);
	check_eq(sim_read(0).count.clocks, 0);
}

static void add_faults(int part, enum layout layout, int backplanes, enum overrun overrun)
{
	ADD_SETUP(every_byte_of_a_frame, part, layout, backplanes, overrun);
	ADD_SETUP(every_byte_of_a_mode_change, part, layout, backplanes, overrun);
	ADD_SETUP(refresh_repairs, part, FULL, backplanes, overrun);
}

static void add_part(int part)
{
	ADD_SETUP(every_byte_of_start_up, part, PAIR, 4);
	for (int n = 1; n <= 4; n++)
		add_faults(part, PAIR, n, HARSH);
}

/* The kinds of overrun differ only in 1:3, where a byte can run past the end of a chip. */
static void add_60_line_part(int part, enum overrun overrun, enum overrun other_overrun)
{
	ADD_SETUP(every_byte_of_start_up, part, PAIR, 4, overrun);
	for (int n = 1; n <= 4; n++)
		add_faults(part, n == 3 ? ROW : PAIR, n, overrun);
	add_faults(part, ROW, 3, other_overrun);

	ADD_SETUP(every_byte_of_start_up, part, ONE, 4, overrun, .on_gpio = true);
	ADD_SETUP(every_byte_of_a_frame, part, ONE, 3, overrun, .on_gpio = true);
	ADD_SETUP(every_byte_of_a_frame, part, ONE, 1, other_overrun, .on_gpio = true);
}

/* The bit-banged bus is slow, so these are not among the quick ones. */
static void add_more_on_gpio(int part, enum overrun overrun)
{
	ADD_SETUP(every_byte_of_a_frame, part, ONE, 2, overrun, .on_gpio = true);
	ADD_SETUP(every_byte_of_a_frame, part, ROW, 3, overrun, .on_gpio = true);
	ADD_SETUP(every_byte_of_a_frame, part, ONE, 4, overrun, .on_gpio = true);
	ADD_SETUP(every_byte_of_a_mode_change, part, ONE, 1, overrun, .on_gpio = true);
}

int main(int argc, char **argv)
{
	add_part(PCA85176);
	add_part(PCA85262);
	add_60_line_part(PCF85134, HARSH, MILD);
	add_60_line_part(PCA85134, ACKS_OVERRUN, RUNS_ON);

	if (argc < 2 || strcmp(argv[1], "quick")) {
		add_more_on_gpio(PCF85134, HARSH);
		add_more_on_gpio(PCA85134, RUNS_ON);
		add_part(PCF8562);
		add_part(PCF8566);
		/* The PCF8576 and PCF8576C get a PCA85176's bytes, but may acknowledge more. */
		for (int part = PCF8562; part <= PCF8576C; part++)
			add_faults(part, PAIR, 3, ACKS_OVERRUN);
	}

	for (int i = 0; i < ARRAY_SIZE(adapters); i++)
		add_case(returns_the_error_of, i, "returns_the_error_of %s", adapters[i].name);
	ADD_CASE(state_is_kept_and_retried);
	ADD_CASE(last_1_3_element_of_a_deaf_chip);
	ADD_CASE(last_1_3_element_of_a_deaf_neighbour);
	ADD_CASE(any_change_confirms_the_last_1_3_element);
	ADD_CASE(mode_change_after_an_unseen_glitch);
	ADD_CASE(a_dead_bus_costs_one_attempt_a_second);
	ADD_CASE(periodic_refresh);

	return run_cases();
}
