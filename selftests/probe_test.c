// SPDX-License-Identifier: GPL-2.0
/* Binding: start-up, bad nodes, missing chips and kinds of adapter. */

#include <glob.h>
#include <sys/stat.h>

#include "lib/display.h"

#define TEN_ZEROS " 00 00 00 00 00 00 00 00 00 00"

static int new_device(const struct display *d, const char *line)
{
	return write_text(format("/sys/bus/i2c/devices/i2c-%d/new_device", sim_read(d->bus).nr),
			  line);
}

/* The probe failed, left nothing behind, and logged one line that ends in @message. */
static void check_failed(const struct display *d, const char *message)
{
	const char *log = driver_log();
	glob_t found;

	check_eq(glob(format(DRIVER_DIR "/%d-*", sim_read(d->bus).nr), 0, NULL, &found),
		 GLOB_NOMATCH);
	check_eq(lit_chips(d->bus), 0);
	check_eq(count_lines(log), 1);
	check_str(strstr(log, message) ?: log, format("%s\n", message));
}

static void starts_with_a_reset(long unused)
{
	bind_new(wire(0, PCA85176, ONE, 1));
	check_str(sim_traffic(0), "38: c1 f0 78\n38: c0 e0 00" TEN_ZEROS TEN_ZEROS "\n38: 49\n");
}

static void starts_without_a_reset(long unused)
{
	bind_new(wire(0, PCA85276, ONE, 4));
	check_str(sim_traffic(0),
		  "00: nack\n38: c1 f0 78\n38: c0 e0 00" TEN_ZEROS TEN_ZEROS "\n38: 48\n");
}

static void binds_by_new_device(long part)
{
	struct display *d = wire_node(0, NULL, part, 0, 1, 4);

	plug(d);
	check_eq(new_device(d, format("%s %d", parts[part].name, d->address)), 0);
	attach(d);
	check_eq(write_inverse(d), 0);
	check_chips(d);
	check_eq(sim_read(0).count.noise, 0);
	check_str(driver_log(), "");
}

#define CHIPS "/sys/module/pca85xx/parameters/chips"

static void reset_chips(void)
{
	write_text(CHIPS, "1");
}

/* The parameter goes back to its default when the case ends. */
static void set_chips(int count)
{
	atexit(reset_chips);
	check_eq(write_text(CHIPS, format("%d\n", count)), 0);
}

/* Bind @present chips with new_device, on the bus of @node or on one outside the device tree. */
static struct display *new_cascade(const char *node, int part, int present)
{
	struct display *d = wire_node(0, node, part, (1 << present) - 1, 0, 4);

	plug(d);
	check_eq(new_device(d, format("%s %d", parts[part].name, d->address)), 0);

	return d;
}

static const struct {
	const char *name, *node;
	int part, chips;
} cascades[] = {
	{ "two chips outside the device tree", NULL, PCA85176, 2 },
	{ "two chips on a bus of the device tree", "at-100000", PCA85176, 2 },
	{ "four chips without a reset", NULL, PCA85262, 4 },
	{ "eight chips with control bytes", NULL, PCF85134, 8 },
};

static void chips_binds_a_cascade(long i)
{
	struct display *d;

	check_str(read_text(CHIPS), "1\n");
	set_chips(cascades[i].chips);
	d = new_cascade(cascades[i].node, cascades[i].part, cascades[i].chips);
	attach(d);
	check_eq(atoi(get(d, "num_chips")), cascades[i].chips);
	check_chips(d);
	check_eq(write_inverse(d), 0);
	check_chips(d);
	check_eq(sim_read(0).count.noise, 0);
	check_str(driver_log(), "");
}

static void chips_is_read_at_each_probe(long unused)
{
	struct display *d;

	set_chips(2);
	d = new_cascade(NULL, PCA85176, 3);
	set_chips(3);
	check_str(get(d, "num_chips"), "2");
	check_eq(unbind(d), 0);
	check_eq(rebind(d), 0);
	check_str(get(d, "num_chips"), "3");
}

/* A PCA85276 has four subaddresses. */
static void chips_out_of_range_fails_the_probe(long count)
{
	struct display *d;

	set_chips(count);
	d = new_cascade(NULL, PCA85276, 4);
	check(!is_bound(d));
	check_eq(sim_read(0).count.transfers, 0);
	check_eq(count_lines(driver_log()), 1);
	context("%s", driver_log());
	check(strstr(driver_log(), "chips") && strstr(driver_log(), format("%ld", count)));
	check(strstr(driver_log(), "1 to 4"));
}

static void chips_counts_a_missing_chip(long unused)
{
	set_chips(3);
	check_failed(new_cascade(NULL, PCA85176, 2),
		     "no chip at address 0x38, subaddress 2; subaddresses that answered: 0-1");
}

static void a_device_tree_display_ignores_chips(long count)
{
	set_chips(count);
	/* The first node has no nxp,subaddress-mask, and the second has one. */
	check_str(get(bind_new(wire(0, PCA85176, ONE, 4)), "num_chips"), "1");
	check_str(get(bind_new(wire(1, PCA85176, ROW, 4)), "num_chips"), "2");
	check_str(driver_log(), "");
}

/* The older parts are made for 100 kHz, and a Pi's bus is often set to 400. */
static void warns_of_a_fast_bus(long part)
{
	static const int rates[] = { 100000, 400000, 1000000 };
	int warnings = 0;

	for (int i = 0; i < ARRAY_SIZE(rates); i++) {
		struct display *d = wire_node(i, format("at-%d", rates[i]), part, 1, 0, 4);

		plug(d);
		check_eq(new_device(d, format("%s %d", parts[part].name, d->address)), 0);
		attach(d);
		check_eq(write_inverse(d), 0);
		check_chips(d);

		if (rates[i] > parts[part].bus_hz)
			warnings++;
		check_eq(count_lines(driver_log()), warnings);
	}
	check(strstr(driver_log(), "runs at 1000000 Hz"));
	check(strstr(driver_log(), format("clock-frequency to %d\n", parts[part].bus_hz)));
}

static void new_device_at_an_8_bit_address(long unused)
{
	struct display *d = wire_node(0, NULL, PCA85176, 1, 0, 4);

	plug(d);
	check_eq(new_device(d, "pca85176 0x70"), 0);
	check_failed(d, "reg: 0x70 is not 0x38 or 0x39 (addresses have 7 bits)");
}

static void new_device_with_a_vendor(long unused)
{
	struct display *d = wire_node(0, NULL, PCA85176, 1, 0, 4);

	plug(d);
	check_eq(new_device(d, "nxp,pca85176 0x38"), 0);
	/* Whether the I2C core resolves this name depends on the kernel. */
	if (!is_bound(d))
		check_failed(d, "nxp,pca85176: name the part without \"nxp,\"");
	else
		check_eq(lit_chips(0), 1);
}

static void second_address_in_use(long unused)
{
	struct display *d = bind_new(wire(0, PCA85176, PAIR, 4));

	check_eq(unbind(d), 0);
	check_eq(new_device(d, "other 0x39"), 0);
	check_eq(rebind(d), -EBUSY);
	check(strstr(driver_log(), "reg: 0x39 is in use\n"));
}

static void takes_bias_label_and_the_order_of_reg(long unused)
{
	struct display *d = wire_node(0, "reversed", PCA85162, 0, 0x02, 2);

	sim(0, "chips pca85162 0x38 0x81");
	d->segments = 96;
	d->half_bias = 1;
	bind_new(d);
	fill_both_banks(d);
	check_chips(d);
	check_str(get(d, "label"), "front panel");
}

static void several_displays(long unused)
{
	static const char * const names[] = { "/dev/pca85xx", "/dev/pca85xx1", "/dev/pca85xx2" };
	struct display *d[3];
	struct stat st;

	need_no_real_display();
	for (int i = 0; i < 3; i++) {
		d[i] = bind_new(wire(i, PCA85162 + i, GAP, 2 + i));
		check_str(d[i]->dev, names[i]);
		check(!fstat(d[i]->fd, &st) && (st.st_mode & 0777) == 0600);
	}
	for (int i = 0; i < 30; i++)
		check_eq(write_random(d[i % 3]), 0);
	for (int i = 0; i < 3; i++)
		check_chips(d[i]);

	check_eq(unbind(d[0]), 0);
	check_eq(rebind(d[0]), 0);
	attach(d[0]);
	check_str(d[0]->dev, names[0]);
}

static const struct {
	const char *node, *message;
} bad_nodes[] = {
	{ "address", "reg: 0x3a is not 0x38 or 0x39 (addresses have 7 bits)" },
	{ "second-address", "reg: 0x70 is not 0x38 or 0x39 (addresses have 7 bits)" },
	{ "address-twice", "reg: 0x38 is listed twice" },
	{ "three-addresses", "lcd@38: reg: 3 cells, expected 2" },
	{ "subaddress", "nxp,subaddress-mask: 0x11 is not within 0x01 to 0x0f" },
	{ "wide-mask", "nxp,subaddress-mask: 0x101 is not within 0x01 to 0xff" },
	{ "empty-mask", "nxp,subaddress-mask: 0x00 is not within 0x01 to 0xff" },
	{ "mask-count", "lcd@38: nxp,subaddress-mask: 1 cells, expected 2" },
	{ "no-backplanes", "nxp,backplanes: 0 is not 1 to 4" },
	{ "five-backplanes", "nxp,backplanes: 5 is not 1 to 4" },
	{ "empty-backplanes", "lcd@38: nxp,backplanes: 0 cells, expected 1" },
	{ "bias", "nxp,bias: \"1/4\" is not \"1/3\" or \"1/2\"" },
	{ "empty-bias", "nxp,bias: \"\" is not \"1/3\" or \"1/2\"" },
	{ "stroke-line",
	  "digit@0: segments: <0 40> is beyond the 4 backplanes and 40 segment lines" },
	{ "stroke-backplane",
	  "digit@0: segments: <2 0> is beyond the 2 backplanes and 40 segment lines" },
	{ "stroke-count", "digit@0: segments: 16 cells are not 7, 14 or 16 pairs" },
	{ "stroke-twice", ": segments: <2 1> belongs to another digit or icon" },
	{ "mark", "digit@0: nxp,dot: <255 255> is beyond the 4 backplanes and 40 segment lines" },
	{ "mark-cells", "digit@0: nxp,colon: 1 cells, expected 2" },
	{ "line", "digit@0: nxp,line: 4 is not 0 to 3" },
	{ "no-order", "digit: reg: missing" },
	{ "order-twice", "digits: reg: 0 is used twice on line 0" },
	{ "icon", "led@4,0: reg: <4 0> is beyond the 4 backplanes and 40 segment lines" },
	{ "icon-on-digit", "led@0,0: reg: <0 0> belongs to another digit or icon" },
	{ "icon-twice", "@1,9: reg: <1 9> belongs to another digit or icon" },
	{ "icon-nowhere", "led: reg: missing" },
	{ "bar-cells", "led@0,0: reg: 3 cells are not pairs" },
	{ "bar-twice", "led@0,0: reg: <0 0> belongs to another digit or icon" },
	{ "bar-beyond", "led@0,0: reg: <0 40> is beyond the 4 backplanes and 40 segment lines" },
	{ "older-address", "reg: 0x38 is not 0x3e or 0x3f (addresses have 7 bits)" },
};

static void bad_node(long i)
{
	struct display *d = wire_node(0, format("bad-%s", bad_nodes[i].node), PCA85176, 1, 1, 4);

	plug(d);
	check_failed(d, bad_nodes[i].message);
}

static const struct {
	const char *node;
	int part, mask_low, mask_high;
	const char *message;
} missing[] = {
	{ "pca85176-one-4", PCA85176, 0, 1,
	"0x38, subaddress 0; subaddresses that answered: none" },
	{ "pca85176-one-1", PCA85176, 0x80, 0,
	"0x38, subaddress 0; subaddresses that answered: 7" },
	{ "pca85262-gap-3", PCA85262, 0, 0x0b,
	  "0x39, subaddress 2; subaddresses that answered: 0-1,3" },
	{ "pca85276-pair-2", PCA85276, 1, 0,
	  "0x39, subaddress 0; subaddresses that answered: none" },
	{ "pca85176-full-4", PCA85176, 0xff, 0x7f,
	  "0x39, subaddress 7; subaddresses that answered: 0-6" },
	{ "pcf8566-gap-4", PCF8566, 0, 0x05,
	  "0x3f, subaddress 3; subaddresses that answered: 0,2" },
	{ "pcf85134-gap-1", PCF85134, 0, 0x89,
	  "0x39, subaddress 2; subaddresses that answered: 0,3,7" },
};

static void missing_chip(long i)
{
	struct display *d = wire_node(0, missing[i].node, missing[i].part, missing[i].mask_low,
				      missing[i].mask_high, 4);

	plug(d);
	check_failed(d, format("no chip at address %s", missing[i].message));
	check_eq(sim_read(0).count.noise, 0);
}

static const char * const adapters[] = {
	"adapter bcm2835", "adapter designware", "adapter refuses-empty", "adapter cp2112",
	"adapter cp2112-timeout", "adapter mcp2221", "adapter ft260", "adapter smbus",
	"adapter smbus-no-quick", "adapter s3c2410", "adapter dln2", "adapter claims-mangling",
	"limit 32", "limit 5", "limit 4", "limit 3", "limit 2",
};

static void works_on(long i)
{
	static const int some_parts[] = { PCA85176, PCA85276, PCA85262, PCF85134 };
	/* The last two adapters are too small for the last part. */
	const int count = ARRAY_SIZE(some_parts) - (i >= ARRAY_SIZE(adapters) - 2);

	for (int bus = 0; bus < count; bus++) {
		struct display *d = wire(bus, some_parts[bus], FULL, 4);

		sim(bus, "%s", adapters[i]);
		bind_new(d);
		check_chips(d);
		check_eq(sim_read(bus).count.noise, 0);

		/* An undeclared limit is found once, and remembered. */
		sim(bus, "clear");
		for (int n = 1; n <= 4; n++) {
			context("%s %s", parts[some_parts[bus]].name, mode_names[n]);
			check_eq(set_mode(d, n), 0);
			check_eq(write_inverse(d), 0);
			check_eq(write_random(d), 0);
			check_chips(d);
		}
		check_eq(sim_read(bus).count.refused, 0);
	}
	check_str(driver_log(), "");
}

static void adapter_without_block_writes(long unused)
{
	struct display *d = wire(0, PCA85176, ONE, 4);

	sim(0, "adapter smbus-no-block");
	plug(d);
	check_failed(d, "adapter has neither I2C nor SMBus byte and I2C block writes");
}

static void adapter_with_one_byte_writes(long unused)
{
	struct display *d = wire(0, PCA85176, ONE, 4);

	sim(0, "limit 1");
	plug(d);
	check_failed(d, "adapter cannot write 2 bytes at once, as a pca85176 needs");
}

/* The data pointer and a data byte each need a control byte, which makes four bytes. */
static void adapter_with_three_byte_writes(long part)
{
	struct display *d = wire(0, part, ONE, 4);

	sim(0, "limit 3");
	plug(d);
	check_failed(d, format("adapter cannot write 4 bytes at once, as a %s needs",
			       parts[part].name));
	check_eq(sim_read(0).count.transfers, 0);
}

int main(void)
{
	ADD_CASE(starts_with_a_reset);
	ADD_CASE(starts_without_a_reset);
	for (int part = 0; part < NUM_PARTS; part++) {
		add_case(binds_by_new_device, part, "binds_by_new_device %s", parts[part].name);
		add_case(warns_of_a_fast_bus, part, "warns_of_a_fast_bus %s", parts[part].name);
	}
	for (int i = 0; i < ARRAY_SIZE(cascades); i++)
		add_case(chips_binds_a_cascade, i, "chips binds %s", cascades[i].name);
	ADD_CASE(chips_is_read_at_each_probe);
	add_case(chips_out_of_range_fails_the_probe, 0, "chips=0 fails the probe");
	add_case(chips_out_of_range_fails_the_probe, 5, "chips=5 fails the probe");
	add_case(chips_out_of_range_fails_the_probe, 33, "chips=33 fails the probe");
	ADD_CASE(chips_counts_a_missing_chip);
	add_case(a_device_tree_display_ignores_chips, 3, "chips=3 is ignored with a node");
	add_case(a_device_tree_display_ignores_chips, 0, "chips=0 is ignored with a node");
	ADD_CASE(new_device_at_an_8_bit_address);
	ADD_CASE(new_device_with_a_vendor);
	ADD_CASE(second_address_in_use);
	ADD_CASE(takes_bias_label_and_the_order_of_reg);
	ADD_CASE(several_displays);
	for (int i = 0; i < ARRAY_SIZE(bad_nodes); i++)
		add_case(bad_node, i, "bad_node %s", bad_nodes[i].node);
	for (int i = 0; i < ARRAY_SIZE(missing); i++)
		add_case(missing_chip, i, "missing_chip %s", missing[i].node);
	for (int i = 0; i < ARRAY_SIZE(adapters); i++)
		add_case(works_on, i, "works_on %s", adapters[i]);
	ADD_CASE(adapter_without_block_writes);
	ADD_CASE(adapter_with_one_byte_writes);
	for (int part = PCF85134; part <= PCA85134; part++)
		add_case(adapter_with_three_byte_writes, part, "adapter_with_three_byte_writes %s",
			 parts[part].name);

	return run_cases();
}
