// SPDX-License-Identifier: GPL-2.0
/* Supplies, clock and suspend. Stopping any of them under a lit display is a violation. */

#include <signal.h>
#include <sys/wait.h>

#include "lib/setup.h"

#define SUPPLY_DRIVER "/sys/bus/platform/drivers/pca85xx-sim-supply"

static struct display *wire_switched(int part, int hz)
{
	sim(0, "switched 1");
	sim(0, "clock %d", hz);

	return wire_node(0, format("%s-switched", parts[part].name), part, 1, 1, 2);
}

static void unbind_blanks_then_powers_off(long part)
{
	struct display *d = bind_new(wire_switched(part, 1536));

	check_chips(d);
	check_eq(sim_read(0).powered, 3);
	check_eq(put(d, "blink", "fast"), 0);
	check_str(get(d, "blink_period_ms"), "500");

	check_eq(unbind(d), 0);
	check_eq(sim_read(0).powered, 0);
	check_eq(sim_read(0).count.blanks, 2);
	check_str(driver_log(), "");
}

static void blanking_outlasts_a_glitch(long unused)
{
	struct display *d = bind_new(wire_switched(PCA85176, 1536));

	sim(0, "nack 1");
	check_eq(unbind(d), 0);
	check_eq(sim_read(0).count.blanks, 2);
}

static void clock_range(long part)
{
	/* Device trees that clock a PCF8576D at up to 4800 Hz are in use. */
	const int least = parts[part].min_hz, most = part == PCF8576D ? 4800 : parts[part].max_hz;
	const int rates[] = { least - 1, least, parts[part].max_hz, most + 1 };

	for (int i = 0; i < ARRAY_SIZE(rates); i++) {
		struct display *d = wire_switched(part, rates[i]);
		bool good = i == 1 || i == 2;

		context("%d Hz", rates[i]);
		plug(d);
		check_eq(is_bound(d), good);
		check_eq(sim_read(0).powered, good ? 3 : 0);
		check(good || strstr(driver_log(),
				     format("clocks: %d Hz is not within %d to %d Hz", rates[i],
					    least, parts[part].max_hz)));
		sim(0, "unplug");
		check_eq(sim_read(0).violations, 0);
		sim(0, "reset");
	}
	check_eq(count_lines(driver_log()), 2);
}

static void a_fast_clock_binds_a_pcf8576d_with_a_warning(long hz)
{
	struct display *d = bind_new(wire_switched(PCF8576D, hz));

	check_eq(write_inverse(d), 0);
	check_chips(d);
	check_str(driver_log(),
		  format("clocks: %ld Hz is above the 2640 Hz that this part is made for\n", hz));
}

static void blink_period_follows_an_older_part_s_clock(long unused)
{
	struct display *d = bind_new(wire_switched(PCF8566, 184320));

	check_eq(put(d, "blink", "slow"), 0);
	check_str(get(d, "blink_period_ms"), "2000");
}

static const char * const supplies[] = { "vdd", "vlcd", "clock" };

static void a_supply_that_fails(long i)
{
	struct display *d = wire_switched(PCA85176, 1536);

	sim(0, "break %s", supplies[i]);
	plug(d);
	check(!is_bound(d));
	check_eq(sim_read(0).powered, 0);
	check_str(driver_log(), "error -EIO: cannot power the chips on\n");
}

/*
 * The driver warns because suspend would switch that supply alone. Released versions bind such
 * a node, so it must still bind.
 */
static void one_supply_binds_with_a_warning(long i)
{
	const char *node = format("only-%s", supplies[i]);
	struct display *d = bind_new(wire_node(0, node, PCA85176, 1, 0, 4));

	check_eq(write_inverse(d), 0);
	check_chips(d);
	check_eq(sim_read(0).powered, 1);
	check_eq(count_lines(driver_log()), 1);
	check(strstr(kernel_warnings(),
		     format("%s-supply without %s-supply", supplies[i], supplies[!i])));
}

static void deferred_probe(long unused)
{
	struct display *d = wire_switched(PCA85276, 1536);
	bool early;

	check_eq(write_text(SUPPLY_DRIVER "/unbind", "pca85xx-supply"), 0);
	plug(d);
	early = is_bound(d);
	check_eq(write_text(SUPPLY_DRIVER "/bind", "pca85xx-supply"), 0);
	check(!early);

	await(is_bound(d));
	attach(d);
	check_chips(d);
	check_str(driver_log(), "");
}

static void check_restored(struct display *d)
{
	fill_both_banks(d);
	check_eq(set_banks(d, "output_bank", 1), 0);
	check_eq(put(d, "blink", "medium"), 0);
	check_eq(put(d, "blink_mode", "alternate"), 0);
	check_eq(put(d, "bias", "1/2"), 0);
	d->blink = 2;
	d->alternate = 1;
	d->half_bias = 1;

	check_eq(suspend_and_resume(), 0);
	check_eq(sim_read(0).count.sleeps, 1);
	check_eq(sim_read(0).count.lit_asleep, 0);
	check_eq(sim_read(0).count.powered_asleep, 0);
	check_eq(sim_read(0).count.noise, 0);
	check_chips(d);
	check_str(driver_log(), "");
}

static void suspend_with_supplies(long part)
{
	need_no_real_display();
	check_restored(bind_new(wire_switched(part, 1536)));
	check_eq(sim_read(0).powered, 3);
}

static void suspend_that_loses_power(const struct setup *setup)
{
	need_no_real_display();
	sim(0, "loses-power 1");
	check_restored(bind_new(wire_setup(0, setup)));
}

static void suspend_on_a_dead_bus_leaves_the_power_on(long unused)
{
	struct display *d;

	need_no_real_display();
	d = bind_new(wire_switched(PCA85176, 1536));
	sim(0, "dead 1");
	check_eq(write_inverse(d), -EREMOTEIO);
	check_eq(suspend_and_resume(), 0);
	check_eq(sim_read(0).count.powered_asleep, 3);

	sim(0, "dead 0");
	await_chips(d);
	check_eq(unbind(d), 0);
	check_eq(sim_read(0).powered, 0);
}

static void resume_without_power_keeps_off_the_bus(long unused)
{
	struct display *d;

	need_no_real_display();
	d = bind_new(wire_switched(PCA85176, 1536));
	sim(0, "break clock");
	suspend_and_resume();
	sim(0, "clear");
	check_eq(write_inverse(d), -ESHUTDOWN);
	check_eq(sim_read(0).count.clocks, 0);

	sim(0, "break none");
	check_eq(suspend_and_resume(), 0);
	check_chips(d);
}

static void suspend_while_busy(long unused)
{
	struct display *d;
	pid_t writer;

	need_no_real_display();
	d = bind_new(wire_node(0, "text", PCA85176, 0x03, 0, 4));
	check_eq(put(d, "refresh_interval_ms", "100"), 0);
	check_eq(put(d, "scroll_step_ms", "10"), 0);
	check_eq(put(d, "message", "0123456789"), 0);
	check_eq(write_text(format("/sys/class/leds/%s::busy/delay_on", d->id), "10"), 0);
	check_eq(write_text(format("/sys/class/leds/%s::busy/delay_off", d->id), "10"), 0);

	writer = fork();
	while (!writer)
		check_eq(write_random(d), 0);

	for (int i = 0; i < 3; i++)
		check_eq(suspend_and_resume(), 0);
	check_eq(sim_read(0).count.lit_asleep, 0);
	check_eq(waitpid(writer, NULL, WNOHANG), 0);
	kill(writer, SIGKILL);
	waitpid(writer, NULL, 0);

	/* The timers run again. */
	sim(0, "clear");
	await(sim_read(0).count.transfers > 20);
	check_eq(lit_chips(0), 2);
	check_str(driver_log(), "");
}

int main(void)
{
	static const int some_parts[] = { PCA85176, PCA85262, PCF85134, PCA85134 };

	for (int i = 0; i < ARRAY_SIZE(some_parts); i++) {
		int part = some_parts[i];

		add_case(unbind_blanks_then_powers_off, part, "unbind_blanks_then_powers_off %s",
			 parts[part].name);
		add_case(suspend_with_supplies, part, "suspend_with_supplies %s", parts[part].name);
		ADD_SETUP(suspend_that_loses_power, part, FULL, 1, part == PCA85134 ? MILD : HARSH);
	}
	for (int part = 0; part < NUM_PARTS; part++)
		add_case(clock_range, part, "clock_range %s", parts[part].name);
	for (int i = 0; i < ARRAY_SIZE(supplies); i++)
		add_case(a_supply_that_fails, i, "a_supply_that_fails %s", supplies[i]);
	add_case(one_supply_binds_with_a_warning, 0, "vdd-supply alone binds with a warning");
	add_case(one_supply_binds_with_a_warning, 1, "vlcd-supply alone binds with a warning");
	add_case(a_fast_clock_binds_a_pcf8576d_with_a_warning, 2641, "pcf8576d at 2641 Hz warns");
	add_case(a_fast_clock_binds_a_pcf8576d_with_a_warning, 4800, "pcf8576d at 4800 Hz warns");
	ADD_CASE(blink_period_follows_an_older_part_s_clock);
	ADD_CASE(blanking_outlasts_a_glitch);
	ADD_CASE(deferred_probe);
	ADD_CASE(suspend_on_a_dead_bus_leaves_the_power_on);
	ADD_CASE(resume_without_power_keeps_off_the_bus);
	ADD_CASE(suspend_while_busy);

	return run_cases();
}
