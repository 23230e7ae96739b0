// SPDX-License-Identifier: GPL-2.0
/* fault_test [quick]: bus errors, power loss and refresh. "quick" leaves out the older parts. */

#include "lib/display.h"

enum occasion { START_UP, FULL_FRAME, MODE_CHANGE };
static const char * const action_names[] = { "start-up", "full frame", "mode change" };
static const char * const fault_names[] = { "nack", "lose-ack" };

/* Bring the display to the same point before each fault. */
static void prepare(struct display *d, enum occasion action, int backplanes)
{
	if (action == START_UP) {
		if (is_bound(d))
			check_eq(unbind(d), 0);
		sim(0, "brownout all");
	} else if (action == MODE_CHANGE) {
		/* The longest kind: after a power loss, from a mode that hides rows. */
		check_eq(set_mode(d, backplanes == 1 ? 3 : 1), 0);
		sim(0, "brownout all");
		check_eq(put(d, "refresh", "1"), 0);
	}
}

static void act(struct display *d, enum occasion action, int backplanes)
{
	int ret;

	if (action != START_UP) {
		ret = action == FULL_FRAME ? write_inverse(d) : set_mode(d, backplanes);
		check(!ret || ret == -EREMOTEIO);
	} else {
		/* One fault is a glitch, which the probe rides out. */
		check_eq(rebind(d), 0);
		attach(d);
	}
}

static void fault_at_every_byte(long arg)
{
	int part = arg >> 8, action = arg >> 4 & 0xf, backplanes = arg & 0xf;
	struct display *d = bind_new(wire(0, part, PAIR, backplanes));
	int byte = 0, struck;

	fill_both_banks(d);
	do {
		byte++;
		struck = 0;
		for (int fault = 0; fault < ARRAY_SIZE(fault_names); fault++) {
			context("%s at byte %d", fault_names[fault], byte);
			prepare(d, action, backplanes);
			sim(0, "clear");
			sim(0, "%s %d", fault_names[fault], byte);
			act(d, action, backplanes);
			struck += sim_read(0).count.faults;
			sim(0, "nack 0");

			await_chips(d);
			check_eq(sim_read(0).count.noise, 0);
		}
	} while (struck);

	check(byte > 10);
}

static void fault_with_overrun_acked(long arg)
{
	sim(0, "acks-overrun 1");
	fault_at_every_byte(arg);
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
	/* It is still not on the glass. */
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

/* Its own NACK is expected, so only what follows can tell that a chip is deaf. */
static void last_1_3_element_of_a_deaf_chip(long unused)
{
	struct display *d = bind_new(wire(0, PCA85262, GAP, 3));
	unsigned char data[MAX_BITMAP] = { 0x80 };

	/* Neither a change to another chip stands in for that, nor a hidden row left dirty. */
	check_eq(put(d, "refresh", "1"), 0);
	sim(0, "brownout 2");
	data[bitmap_size(d) - 1] = 0x01;
	check_eq(write_bitmap(d, data, bitmap_size(d), 0), -EREMOTEIO);
	await_chips(d);
}

/* The byte that is to confirm the chip may start in its neighbour, which still answers. */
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

	/* None of these may add to the retries. */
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

static void refresh_repairs(long arg)
{
	int part = arg >> 4, backplanes = arg & 0xf;
	struct display *d = bind_new(wire(0, part, FULL, backplanes));

	fill_both_banks(d);
	sim(0, "clear");
	sim(0, "flip 0 0 0x5");
	sim(0, "flip 7 %d 0x5", parts[part].segments - 1);
	check(mismatch(d));
	check_eq(put(d, "refresh", "1\n"), 0);
	check_chips(d);
	check_eq(sim_read(0).count.blanks, 0);

	sim(0, "brownout 5");
	check_eq(put(d, "refresh", "1"), 0);
	d->only_reachable = true;
	check_chips(d);
	check_eq(sim_read(0).count.blanks, 0);

	/* The rows that it could not reach are written before they are shown. */
	sim(0, "clear");
	check_eq(set_mode(d, backplanes == 4 ? 2 : 4), 0);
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

	/* It outlasts a loss. */
	sim(0, "nack 3");
	await(count_lines(driver_log()) == 2);
	sim(0, "brownout all");
	await_chips(d);

	check_eq(put(d, "refresh_interval_ms", "0"), 0);
	sim(0, "clear");
	sleep_ms(400);
	check_eq(sim_read(0).count.clocks, 0);
}

static void add_cases(int part, int backplanes)
{
	const char *name = parts[part].name, *mode = mode_names[backplanes];

	for (int action = START_UP; action <= MODE_CHANGE; action++) {
		long arg = part << 8 | action << 4 | backplanes;

		add_case(fault_at_every_byte, arg, "fault_at_every_byte %s %s %s", name, mode,
			 action_names[action]);
		/* Only in 1:3 does a byte run off, and only the older parts leave its ACK open. */
		if (backplanes == 3 && part >= PCF8562)
			add_case(fault_with_overrun_acked, arg, "fault_with_overrun_acked %s %s",
				 name, action_names[action]);
	}
	add_case(refresh_repairs, part << 4 | backplanes, "refresh_repairs %s %s", name, mode);
}

int main(int argc, char **argv)
{
	static const int some_parts[] = { PCA85176, PCA85262, PCF8562, PCF8566, PCF8576, PCF8576C };
	int count = argc > 1 && !strcmp(argv[1], "quick") ? 2 : ARRAY_SIZE(some_parts);

	for (int i = 0; i < count; i++)
		for (int n = 1; n <= 4; n++)
			add_cases(some_parts[i], n);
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
