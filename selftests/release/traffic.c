// SPDX-License-Identifier: GPL-2.0
/*
 * Give every part of release 1.1.0 a seeded run of bitmaps, modes and banks, and
 * print a digest of the bytes on the bus. Two modules that print the same have
 * sent the same. With any argument, print the bytes too.
 */

#include "lib/display.h"

#define STEPS		40

/* The adapter decides where writes are split. */
static const struct {
	enum layout layout;
	const char *adapter;
} setups[] = {
	{ ONE, "limit 2" },
	{ GAP, "limit 7" },
	{ PAIR, "adapter smbus" },
	{ FULL, "adapter bcm2835" },
};

static bool verbose;
static unsigned long long digest;
static int transfers;

/* Add the traffic since the last call to the digest, which is FNV-1a. */
static void take_traffic(void)
{
	const char *traffic = sim_traffic(0);

	/* Make sure that the simulator's log did not overflow. */
	check(strlen(traffic) < 8000);
	for (const char *c = traffic; *c; c++)
		digest = (digest ^ *c) * 0x100000001b3;
	transfers += count_lines(traffic);
	if (verbose)
		fputs(traffic, stdout);
	sim(0, "clear");
}

/* In 1:3 a timer repeats each chip's last element, so leave those alone. */
static void write_rows(struct display *d, int lines)
{
	int changes = 1 << random() % 9;
	unsigned char data[MAX_BITMAP];

	while (changes--) {
		int segment = random() % d->segments, backplane = random() % d->backplanes;

		if (d->backplanes != 3 || backplane != 2 || segment % lines != lines - 1)
			model_element(d, d->input_bank, backplane, segment, random() % 2);
	}
	model_bitmap(d, data);
	check_eq(write_bitmap(d, data, bitmap_size(d), 0), 0);
}

static void step(struct display *d, int lines)
{
	static const char * const banks[] = { "bank", "input_bank", "output_bank" };
	int choice = random() % 8, value = random() % 12;

	if (choice == 0)
		check_eq(set_mode(d, 1 + value % 4), 0);
	else if (choice == 1 && d->backplanes <= 2)
		check_eq(set_banks(d, banks[value % 3], value % 2), 0);
	else if (choice == 2 && d->backplanes != 3)
		check_eq(write_inverse(d), 0);
	else if (choice == 3 && value < 4 && d->backplanes != 3)
		check_eq(put(d, "refresh", "1"), 0);
	else
		write_rows(d, lines);
}

static bool ends_with_nack(const char *traffic)
{
	const char *nack = " nack\n";
	size_t len = strlen(traffic);

	return len > strlen(nack) && !strcmp(traffic + len - strlen(nack), nack);
}

/* The write ends with a byte that is acknowledged, and the repeat with one that is not. */
static void write_last_elements(struct display *d)
{
	check_eq(set_mode(d, 3), 0);
	take_traffic();
	check_eq(write_inverse(d), 0);
	if (strstr(sim_traffic(0), "nack"))
		await(ends_with_nack(sim_traffic(0)));
	/* Reading "status" waits for the driver's lock, and so for the rest of the repeat. */
	check_str(get(d, "status"), "ok");
	take_traffic();
}

static void run(int part, int setup)
{
	enum layout layout = setups[setup].layout;
	struct display *d;

	context("%s %s", parts[part].name, layout_names[layout]);
	digest = 0xcbf29ce484222325;
	transfers = 0;

	d = wire(0, part, layout, 1 + (part + setup) % 4);
	sim(0, "%s", setups[setup].adapter);
	bind_new(d);
	take_traffic();
	for (int i = 0; i < STEPS; i++) {
		step(d, parts[part].segments);
		take_traffic();
	}
	if (layout == GAP)
		write_last_elements(d);
	check_chips(d);

	close(d->fd);
	check_eq(unbind(d), 0);
	take_traffic();
	printf("%s %s: %d transfers, digest %016llx\n", parts[part].name, layout_names[layout],
	       transfers, digest);
	sim(0, "reset");
}

int main(int argc, char **argv)
{
	verbose = argc > 1;
	need_simulator();
	srandom(1);

	for (int part = 0; part < PCF85134; part++)
		for (int setup = 0; setup < ARRAY_SIZE(setups); setup++)
			run(part, setup);

	return EXIT_SUCCESS;
}
