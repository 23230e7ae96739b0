// SPDX-License-Identifier: GPL-2.0
/*
 * What only the 60-line parts have: control bytes, a bitmap that may end within
 * a byte, and the same addresses as parts that take other bytes.
 */

#include "lib/setup.h"

static void a_frame_is_like_that_of_lxd(long unused)
{
	struct display *d = bind_new(wire(0, PCF85134, ONE, 4));

	sim(0, "clear");
	check_eq(write(d->fd, "\xa5\xc3", 2), 2);
	check_str(sim_traffic(0), "38: 80 e0 80 00 40 a5 c3\n");
}

/* The five bytes are the address, a control byte, the pointer, a control byte and the data. */
static void one_element_is_47_clocks(const struct setup *setup)
{
	struct display *d = bind_new(wire_setup(0, setup));

	/* A device-select is due after each byte that reaches the last column. */
	toggle_element(d, 0, 0);
	for (int segment = 0; segment < d->segments - 8; segment++) {
		for (int backplane = 0; backplane < d->backplanes; backplane++) {
			context("BP%d/S%d", backplane, segment);
			sim(0, "clear");
			toggle_element(d, backplane, segment);
			check_eq(sim_read(0).count.clocks, 47);
		}
	}
}

static void spare_bits_are_ignored_and_read_0(const struct setup *setup)
{
	struct display *d = bind_new(wire_setup(0, setup));
	const int last = d->segments * d->backplanes / 8;
	unsigned char bytes[2];

	check_eq(atoi(get(d, "size")), last + 1);
	check_eq(lseek(d->fd, 0, SEEK_END), last + 1);

	sim(0, "clear");
	check_eq(write_bitmap(d, (unsigned char *)"\x0f", 1, last), 0);
	check_eq(sim_read(0).count.clocks, 0);
	check_eq(pread(d->fd, bytes, 2, last), 1);
	check_eq(bytes[0], 0);

	check_eq(pwrite(d->fd, "\xff\xff", 2, last), 1);
	model_write(d, (unsigned char *)"\xff", 1, last);
	check_chips(d);
	check_eq(pread(d->fd, bytes, 2, last), 1);
	check_eq(bytes[0], 0xf0);
	check_eq(result(pwrite(d->fd, bytes, 1, last + 1)), -ENOSPC);

	/* The spare bits were not stored anywhere that another mode shows. */
	check_eq(set_mode(d, 4), 0);
	check_eq(put(d, "refresh", "1"), 0);
	check_chips(d);
}

/* What is lit: strokes of the first digit, those of the second in capitals, and icons 1 and 2 */
static const char *glass(void)
{
	static const struct {
		char name;
		int backplane, segment;
	} wiring[] = {
		{ 'a', 0, 56 }, { 'b', 1, 56 }, { 'c', 2, 56 }, { 'd', 0, 57 },
		{ 'e', 1, 57 }, { 'f', 2, 57 }, { 'g', 0, 58 }, { '.', 1, 58 },
		{ 'A', 0, 59 }, { 'B', 1, 59 }, { 'C', 0, 60 }, { 'D', 1, 60 },
		{ 'E', 2, 60 }, { 'F', 0, 61 }, { 'G', 1, 61 },
		{ '1', 2, 59 }, { '2', 2, 119 },
	};
	const struct sim_state state = sim_read(0);
	static char lit[ARRAY_SIZE(wiring) + 1];
	int len = 0;

	for (int i = 0; i < ARRAY_SIZE(wiring); i++)
		if (is_shown(&state, wiring[i].backplane, wiring[i].segment))
			lit[len++] = wiring[i].name;
	lit[len] = '\0';

	return lit;
}

static void set_icon(const struct display *d, const char *name, const char *brightness)
{
	check_eq(write_text(format("/sys/class/leds/%s::%s/brightness", d->id, name), brightness),
		 0);
}

static void text_and_icons_across_two_chips(const struct setup *setup)
{
	struct display *d = wire_setup(0, setup);

	strcpy(d->node, BOARD "/sixty");
	bind_new(d);
	check_str(glass(), "2");

	check_eq(put(d, "message", "4.2"), 0);
	check_str(glass(), "bcfg.ABDEG2");
	set_icon(d, "first", "1");
	set_icon(d, "second", "0");
	await(!strcmp(glass(), "bcfg.ABDEG1"));
	check_eq(put(d, "message", "35"), 0);
	check_str(glass(), "abcdgACDFG1");

	sim(0, "brownout all");
	check_eq(put(d, "refresh", "1"), 0);
	check_str(glass(), "abcdgACDFG1");
	check_str(driver_log(), "");
}

/* Documentation/troubleshooting.rst describes the symptoms in the next two cases. */
static void named_as_a_smaller_part_it_binds_and_stays_blank(long unused)
{
	struct display *d = bind_new(wire_node(0, "pca85176-one-4", PCF85134, 1, 0, 4));

	check_eq(lit_chips(0), 0);
	check_str(get(d, "status"), "ok");
	check_str(driver_log(), "");

	/* The chip takes the driver's data for commands. This one turns the display on. */
	check_eq(write(d->fd, "\x01\x02\xc9", 3), 3);
	check_eq(lit_chips(0), 1);
	check(sim_read(0).count.noise);
}

static void a_smaller_part_named_as_one_fails_the_probe(long part)
{
	struct display *d = wire_node(0, "pcf85134-one-4", part, 1, 0, 4);

	plug(d);
	check(!is_bound(d));
	check_eq(lit_chips(0), 0);
	check_str(driver_log(), "error -EREMOTEIO: cannot set the chips up\n");

	/* Discard the violations that the wrong protocol caused. */
	sim(0, "reset");
}

int main(void)
{
	ADD_CASE(a_frame_is_like_that_of_lxd);
	for (int n = 1; n <= 4; n++)
		ADD_SETUP(one_element_is_47_clocks, PCF85134, ONE, n);
	for (int n = 1; n <= 3; n += 2) {
		ADD_SETUP(spare_bits_are_ignored_and_read_0, PCF85134, ONE, n, HARSH);
		ADD_SETUP(spare_bits_are_ignored_and_read_0, PCA85134, GAP, n, MILD);
	}
	for (enum overrun overrun = HARSH; overrun <= MILD; overrun++)
		ADD_SETUP(text_and_icons_across_two_chips, PCF85134, ROW, 3, overrun);
	ADD_CASE(named_as_a_smaller_part_it_binds_and_stays_blank);
	add_case(a_smaller_part_named_as_one_fails_the_probe, PCF85176,
		 "a pcf85176 named as one fails the probe");
	add_case(a_smaller_part_named_as_one_fails_the_probe, PCF85162,
		 "a pcf85162 named as one fails the probe");

	return run_cases();
}
