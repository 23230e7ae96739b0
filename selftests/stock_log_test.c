// SPDX-License-Identifier: GPL-2.0
/* The driver's debug messages. Needs CONFIG_DYNAMIC_DEBUG, which the stock kernels have. */

#include "lib/display.h"

#define CONTROL "/sys/kernel/debug/dynamic_debug/control"

#define check_logged(line) check_str(strstr(driver_log(), line) ? line : driver_log(), line)

static void debug_off(void)
{
	write_text(CONTROL, "module pca85xx -p");
}

static void debug_on(void)
{
	if (!exists(CONTROL))
		skip("needs CONFIG_DYNAMIC_DEBUG");
	atexit(debug_off);
	check_eq(write_text(CONTROL, "module pca85xx +p"), 0);
}

static int times_logged(const char *words)
{
	int count = 0;

	for (const char *at = driver_log(); (at = strstr(at, words)); at++)
		count++;

	return count;
}

static void a_failed_transfer_is_logged(long part)
{
	struct display *d = bind_new(wire(0, part, ONE, 4));

	check_str(driver_log(), "");
	debug_on();
	sim(0, "nack 1");
	check_eq(write_bitmap(d, (unsigned char *)"\xa5\xc3", 2, 2), -EREMOTEIO);
	check_logged("0x38: device-select 0, load-data-pointer 4, 2 data bytes: -EREMOTEIO\n");
	check_logged("state running -> lost\n");

	await(times_logged("state lost -> running\n"));
	check_logged("0x38: mode-set on 1:4 bias 1/3");
	check_chips(d);
}

static void each_transfer_is_logged(long part)
{
	struct display *d = wire(0, part, PAIR, 4);

	debug_on();
	bind_new(d);
	check_eq(set_mode(d, 2), 0);
	check_eq(put(d, "bias", "1/2"), 0);
	check_eq(put(d, "blink", "slow"), 0);
	check_eq(set_banks(d, "bank", 1), 0);
	check_eq(write_inverse(d), 0);
	check_eq(unbind(d), 0);

	check_eq(times_logged(": ok\n"), sim_read(0).count.transfers);
	check_logged("0x39: mode-set on 1:2 bias 1/2");
	check_logged("0x39: mode-set off");
	check_logged("blink-select");
	check_logged("bank-select");
}

int main(void)
{
	/* One part for each way of telling commands from data */
	static const int some_parts[] = { PCA85176, PCF85134 };

	for (int i = 0; i < ARRAY_SIZE(some_parts); i++) {
		const int part = some_parts[i];

		add_case(a_failed_transfer_is_logged, part, "a_failed_transfer_is_logged %s",
			 parts[part].name);
		add_case(each_transfer_is_logged, part, "each_transfer_is_logged %s",
			 parts[part].name);
	}

	return run_cases();
}
