// SPDX-License-Identifier: GPL-2.0
/* The driver on a real adapter driver: the kernel's i2c-gpio, wired to the simulator. */

#include "lib/setup.h"

static void frames(const struct setup *setup)
{
	struct display *d = bind_new(wire_setup(0, setup));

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

/* The driver tells the adapter to ignore NACKs in this write, so it cannot see a glitch. */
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

/* Only a NACK of data reveals a missing subaddress. The adapter logs each, so they must be few. */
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
	for (int n = 1; n <= 4; n++) {
		ADD_SETUP(frames, PCA85176, GAP, n, .on_gpio = true);
		ADD_SETUP(frames, PCA85262, GAP, n, .on_gpio = true);
		ADD_SETUP(frames, PCF8566, GAP, n, .on_gpio = true);
		ADD_SETUP(frames, PCF85134, GAP, n, HARSH, .on_gpio = true);
		ADD_SETUP(frames, PCA85134, GAP, n, MILD, .on_gpio = true);
	}
	ADD_SETUP(frames, PCF85134, GAP, 3, MILD, .on_gpio = true);
	ADD_SETUP(frames, PCA85134, GAP, 3, HARSH, .on_gpio = true);
	ADD_CASE(the_last_1_3_element);
	ADD_CASE(a_glitch_in_the_last_1_3_element);
	ADD_CASE(the_last_1_3_element_of_a_dead_chip);
	ADD_CASE(no_chip_at_the_address);
	ADD_CASE(no_chip_at_the_subaddress);
	ADD_CASE(the_wake);

	return run_cases();
}
