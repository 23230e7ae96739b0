// SPDX-License-Identifier: GPL-2.0
/*
 * nxp,power-saving, for older parts on a board with a slow clock. The simulator counts a
 * violation for each mode-set whose LP bit does not suit the board.
 */

#include "lib/setup.h"

static struct display *wire_saving(int part)
{
	sim(0, "power-saving 1");

	return wire_node(0, format("%s-saving", parts[part].name), part, 1, 1, 4);
}

/* Without the LP bit, the panel would flicker at 11 frames a second. */
static void check_steady(const struct display *d)
{
	struct sim_state state = sim_read(d->bus);

	check_chips(d);
	for (int i = 0; i < state.num_chips; i++)
		check_eq(state.chips[i].frame_hz, 65);
}

static void never_flickers(long part)
{
	struct display *d = bind_new(wire_saving(part));

	check_steady(d);
	for (int n = 1; n <= 4; n++) {
		context("%s", mode_names[n]);
		check_eq(set_mode(d, n), 0);
		check_eq(write_inverse(d), 0);
		check_steady(d);
	}
	check_eq(sim_read(0).count.noise, 0);
	check_str(driver_log(), "");
}

/* A reset of the chip clears its LP bit. */
static void outlasts_a_loss_of_power(long unused)
{
	struct display *d;

	need_no_real_display();
	d = bind_new(wire_saving(PCF8576));
	sim(0, "brownout all");
	check_eq(put(d, "refresh", "1"), 0);
	check_steady(d);

	sim(0, "dead 1");
	check_eq(write_inverse(d), -EREMOTEIO);
	sim(0, "brownout all");
	sim(0, "dead 0");
	await_chips(d);
	check_steady(d);

	sim(0, "loses-power 1");
	check_eq(suspend_and_resume(), 0);
	check_steady(d);
}

static void check_blink_periods(const struct display *d, int fastest_ms)
{
	for (int rate = 3; rate >= 1; rate--) {
		check_eq(put(d, "blink", format("%d", rate)), 0);
		check_eq(atoi(get(d, "blink_period_ms")), sim_read(0).chips[0].blink_period_ms);
	}
	check_eq(atoi(get(d, "blink_period_ms")), fastest_ms);
}

static void blink_period_is_the_chips(long part)
{
	check_blink_periods(bind_new(wire_saving(part)), 495);
}

static struct display *wire_clocked(int hz)
{
	sim(0, "power-saving 1");
	sim(0, "switched 1");
	sim(0, "clock %d", hz);

	return wire_node(0, "saving-switched", PCF8576, 1, 1, 2);
}

static void takes_a_clock_of(long hz)
{
	struct display *d = bind_new(wire_clocked(hz));

	check_eq(write_inverse(d), 0);
	check_chips(d);
	check_blink_periods(d, 1000.0 * SAVING_BLINK_CYCLES / hz + 0.5);
	check_str(driver_log(), "");
}

static void refuses_a_clock_of(long hz)
{
	struct display *d = wire_clocked(hz);

	plug(d);
	check(!is_bound(d));
	check_eq(sim_read(0).count.transfers, 0);
	check(strstr(driver_log(), format("clocks: %ld Hz is not within 21000 to 48000 Hz", hz)));
}

static void fails_the_probe_of(long part)
{
	struct display *d = wire_saving(part);

	plug(d);
	check(!is_bound(d));
	check_eq(sim_read(0).count.transfers, 0);
	check_str(driver_log(), format("error -EINVAL: nxp,power-saving: a %s has no such mode\n",
				       parts[part].name));
}

static void i2c_gpio_waits_while_scl_is_held(long backplanes)
{
	struct display *d = bind_new(on_gpio(wire_saving(PCF8576)));
	struct sim_counters count;

	check_eq(set_mode(d, backplanes), 0);
	sim(0, "clear");
	check_eq(write_inverse(d), 0);
	check_steady(d);

	count = sim_read(0).count;
	check(count.stretches >= bitmap_size(d));
	check_eq(count.waits, count.stretches);
	check_str(kernel_warnings(), "");
}

int main(void)
{
	for (int part = 0; part < NUM_PARTS; part++) {
		const char *name = parts[part].name;

		if (!parts[part].saves_power) {
			add_case(fails_the_probe_of, part, "fails_the_probe_of %s", name);
			continue;
		}
		add_case(never_flickers, part, "never_flickers %s", name);
		add_case(blink_period_is_the_chips, part, "blink_period_is_the_chips %s", name);
	}
	ADD_CASE(outlasts_a_loss_of_power);
	add_case(takes_a_clock_of, SAVING_MIN_HZ, "takes the slowest clock");
	add_case(takes_a_clock_of, SAVING_MAX_HZ, "takes the fastest clock");
	add_case(refuses_a_clock_of, SAVING_MIN_HZ - 1, "refuses a slower clock");
	add_case(refuses_a_clock_of, SAVING_MAX_HZ + 1, "refuses a faster clock");
	add_case(refuses_a_clock_of, parts[PCF8576].clock_hz, "refuses the normal clock");
	for (int n = 3; n <= 4; n++)
		add_case(i2c_gpio_waits_while_scl_is_held, n, "i2c_gpio_waits_while_scl_is_held %s",
			 mode_names[n]);

	return run_cases();
}
