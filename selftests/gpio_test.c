// SPDX-License-Identifier: GPL-2.0
/* Over a real adapter driver: the kernel's i2c-gpio, on the simulator's two wires. */

#include "lib/display.h"

static struct display *on_gpio(struct display *d)
{
	if (!exists("/sys/bus/platform/drivers/i2c-gpio"))
		skip("needs the i2c-gpio module");
	sim(0, "adapter i2c-gpio");

	return d;
}

static void frames(long arg)
{
	struct display *d = bind_new(on_gpio(wire(0, arg >> 4, GAP, arg & 0xf)));

	check_chips(d);
	check_eq(sim_read(0).count.noise, 0);
	for (int i = 0; i < 10; i++) {
		check_eq(i % 5 ? write_random(d) : write_inverse(d), 0);
		check_chips(d);
	}
	check_eq(unbind(d), 0);
	check_eq(lit_chips(0), 0);
	check_str(kernel_warnings(), "");
}

static void the_last_1_3_element(long unused)
{
	struct display *d = bind_new(on_gpio(wire(0, PCA85176, ONE, 3)));

	sim(0, "clear");
	check_eq(write_bitmap(d, (unsigned char *)"\x01", 1, 14), 0);
	check_chips(d);
	await(!strcmp(sim_traffic(0), "38: e0 26 04 nack\n38: e0 00 00\n38: 26 04 nack\n"));
	check_str(kernel_warnings(), "");
}

/* The adapter is told to ignore NACKs in that write, so it cannot report these. */
static void a_glitch_in_the_last_1_3_element(long unused)
{
	struct display *d = bind_new(on_gpio(wire(0, PCA85162, GAP, 3)));

	for (int byte = 1; byte <= 4; byte++) {
		context("byte %d", byte);
		sim(0, "clear");
		sim(0, "nack %d", byte);
		check_eq(write_bitmap(d, (unsigned char []){ byte % 2 }, 1, bitmap_size(d) - 1), 0);
		check_eq(sim_read(0).count.faults, 1);
		await(count_lines(sim_traffic(0)) == 3);
		check_chips(d);
	}
	check_str(kernel_warnings(), "");
}

static void the_last_1_3_element_of_a_dead_chip(long unused)
{
	struct display *d = bind_new(on_gpio(wire(0, PCA85176, ONE, 3)));

	sim(0, "dead 1");
	check_eq(write_bitmap(d, (unsigned char *)"\x01", 1, 14), -ENXIO);
	sim(0, "dead 0");
	await_chips(d);
}

static void no_chip_at_the_address(long unused)
{
	struct display *d = on_gpio(wire_node(0, "pca85176-one-4", PCA85176, 0, 1, 4));

	plug(d);
	check(!is_bound(d));
	check(strstr(driver_log(), "subaddress 0; subaddresses that answered: none\n"));
	check_eq(count_lines(kernel_warnings()), 1);
}

/* Only a NACK of data reveals this, and the adapter logs each. They must be few. */
static void no_chip_at_the_subaddress(long unused)
{
	struct display *d = on_gpio(wire_node(0, "pca85176-one-4", PCA85176, 0x04, 0, 4));

	plug(d);
	check(!is_bound(d));
	check_str(driver_log(),
		  "error -ENXIO: no chip at address 0x38, subaddress 0; subaddresses that answered: 2\n");
	check_eq(lit_chips(0), 0);
	check(count_lines(kernel_warnings()) <= 1 + 8);
}

static void the_wake(long unused)
{
	static const char dummy_byte[] = "S 00000000 nack P\n";
	struct display *d = bind_new(on_gpio(wire(0, PCA85262, ONE, 4)));

	check(!strncmp(read_text(SIM_DIR "/0/wires"), dummy_byte, strlen(dummy_byte)));
	check_chips(d);
	check_str(kernel_warnings(), "");
}

int main(void)
{
	static const int some_parts[] = { PCA85176, PCA85262, PCF8566 };

	for (int i = 0; i < ARRAY_SIZE(some_parts); i++)
		for (int n = 1; n <= 4; n++)
			add_case(frames, some_parts[i] << 4 | n, "frames %s %s",
				 parts[some_parts[i]].name, mode_names[n]);
	ADD_CASE(the_last_1_3_element);
	ADD_CASE(a_glitch_in_the_last_1_3_element);
	ADD_CASE(the_last_1_3_element_of_a_dead_chip);
	ADD_CASE(no_chip_at_the_address);
	ADD_CASE(no_chip_at_the_subaddress);
	ADD_CASE(the_wake);

	return run_cases();
}
