// SPDX-License-Identifier: GPL-2.0
/*
 * stress_test [SEED [OPERATIONS [CYCLES]]]
 *
 * Mixed operations with faults against the model, and concurrent writers
 * while the driver unbinds and binds CYCLES times. The writers first write bitmaps.
 * Then they write messages, readings and notices that scroll, blink and time out,
 * and they borrow the display.
 */

#include <sys/ioctl.h>
#include <sys/mman.h>

#include "lib/display.h"

#define WRITERS 8

static long seed = 1, operations = 4000, cycles = 30;

static int random_operation(struct display *d)
{
	static const char * const bank_attrs[] = { "bank", "input_bank", "output_bank" };
	bool banked = d->backplanes <= 2;

	switch (random() % 16) {
	case 0:
		return set_mode(d, 1 + random() % 4);
	case 1:
		d->half_bias = random() % 2;
		return put(d, "bias", d->half_bias ? "1/2" : "1/3");
	case 2:
		d->enable = !!(random() % 4);
		return put(d, "enable", d->enable ? "1" : "0");
	case 3:
		d->blink = random() % 4;
		return put(d, "blink", format("%d", d->blink));
	case 4:
		d->alternate = banked && random() % 2;
		return put(d, "blink_mode", d->alternate ? "alternate" : "normal");
	case 5 ... 6:
		return set_banks(d, bank_attrs[random() % 3], banked && random() % 2);
	case 7:
		return write_inverse(d);
	case 8:
		return put(d, "refresh", "1");
	default:
		return write_random(d);
	}
}

/* Damage the chips in a way that no transfer reveals. Only a refresh repairs that. */
static int damage_and_refresh(struct display *d, int part)
{
	int chip = random() % (d->segments / parts[part].segments);

	/* Let any retry finish: the driver cannot know of a loss in the middle of one. */
	await(!put(d, "enable", d->enable ? "1" : "0"));
	if (random() % 2)
		sim(d->bus, "flip %d %ld 0xf", chip, random() % parts[part].segments);
	else if (random() % 2)
		sim(d->bus, "brownout %d", chip);
	else
		sim(d->bus, "brownout all");
	d->only_reachable = true;

	return put(d, "refresh", "1");
}

static void step(struct display *d, int part)
{
	int ret, dice = random() % 100;

	if (dice >= 12) {
		check_eq(dice < 14 ? damage_and_refresh(d, part) : random_operation(d), 0);
		check_chips(d);
		return;
	}

	if (dice < 2)
		sim(d->bus, "dead 1");
	else
		sim(d->bus, "%s %ld", dice % 2 ? "nack" : "lose-ack", 1 + random() % 30);
	ret = random_operation(d);
	if (ret && dice < 2)
		sim(d->bus, "brownout all");
	sim(d->bus, "nack 0");
	sim(d->bus, "dead 0");

	/* Let the next operation repair most errors, and the driver's retry the rest. */
	if (ret && random() % 4)
		check_eq(random_operation(d), 0);
	await_chips(d);
}

static void mixed_operations(long bus)
{
	static const struct {
		int part;
		enum layout layout;
		const char *adapter;
	} rigs[] = {
		{ PCA85176, FULL, "bcm2835" }, { PCA85262, GAP, "designware" },
		{ PCA85276, FULL, "cp2112" }, { PCA85162, PAIR, "smbus" },
	};
	struct display *d = wire(bus, rigs[bus].part, rigs[bus].layout, 4);

	sim(bus, "adapter %s", rigs[bus].adapter);
	bind_new(d);
	srandom(seed * SIM_BUSES + bus);
	for (long i = 0; i < operations / SIM_BUSES; i++) {
		context("seed %ld, operation %ld", seed, i);
		step(d, rigs[bus].part);
	}
}

/* Each writer's frame is one byte, repeated. The chips take a frame in one transfer. */
static void check_whole(int fd)
{
	struct sim_state state = sim_read(0);
	unsigned char data[MAX_BITMAP];
	long len = result(pread(fd, data, sizeof(data), 0));

	check(len == -ENODEV || len == 160);
	for (int i = 1; i < len; i++)
		check_eq(data[i], data[0]);
	for (int i = 0; i < state.num_chips; i++)
		for (int col = 0; col < state.chips[i].columns; col++)
			check_eq(state.chips[i].ram[col], state.chips[0].ram[0]);
}

static void writer(const struct display *d, int id, const bool *stop, long *writes)
{
	unsigned char frame[160];
	int fd = -1;

	memset(frame, 0x11 * (id + 1), sizeof(frame));
	while (!__atomic_load_n(stop, __ATOMIC_RELAXED)) {
		long ret = fd < 0 ? -ENODEV : result(pwrite(fd, frame, sizeof(frame), 0));

		if (ret == -ENODEV) {
			close(fd);
			sleep_ms(1);
			fd = open(d->dev, O_RDWR);
			continue;
		}
		check_eq(ret, sizeof(frame));
		__atomic_add_fetch(writes, 1, __ATOMIC_RELAXED);
		check_whole(fd);
		put(d, "blink", id % 2 ? "fast" : "off");
	}
	exit(0);
}

static void writers_while_rebinding(long unused)
{
	struct {
		bool stop;
		long writes;
	} *shared = mmap(NULL, 4096, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
	struct display *d = bind_new(wire_node(0, "row-of-eight", PCA85176, 0xff, 0, 4));

	sim(0, "delay 100");
	for (int i = 0; i < WRITERS; i++)
		if (!fork())
			writer(d, i, &shared->stop, &shared->writes);

	for (long i = 0; i < cycles; i++) {
		long before = __atomic_load_n(&shared->writes, __ATOMIC_RELAXED);

		await(__atomic_load_n(&shared->writes, __ATOMIC_RELAXED) >= before + 2 * WRITERS);
		check_eq(unbind(d), 0);
		check_eq(lit_chips(0), 0);
		check_eq(rebind(d), 0);
	}

	__atomic_store_n(&shared->stop, true, __ATOMIC_RELAXED);
	join_children();
	printf("# %ld frames, %ld cycles\n", shared->writes, cycles);
	check_str(driver_log(), "");
}

/* These writes are not checked, because the display may be unbound at any moment. */
static void use_text(const struct display *d)
{
	static const char * const writes[][2] = {
		{ "message", "12.3" }, { "message", "1234567" }, { "message1", "ABC" },
		{ "reading", "icon=busy ms=100 text=1.5" }, { "reading", "blink=busy text=12345" },
		{ "reading1", "icon=busy:0 text=A" }, { "element", "BP0/S20=1 BP1/S2=0" },
		{ "notice", "blink=busy ms=100 text=HELLO 1" }, { "notice", "text=2" },
		{ "notice1", "icon=busy ms=100 text=B" }, { "notice", "\n" },
		{ "scroll_step_ms", "1" }, { "scroll_step_ms", "0" },
		{ "timeout_ms", "100" }, { "timeout_ms1", "100" }, { "timeout_ms", "0" },
		{ "blink_digits", "0-3" }, { "blink_digits1", "0" }, { "blink_digits", "\n" },
		{ "mode", "1:2" }, { "mode", "1:4" }, { "bank", "1" }, { "bank", "0" },
	};
	int i = random() % (ARRAY_SIZE(writes) + 3);
	int fd;

	if (i < ARRAY_SIZE(writes)) {
		put(d, writes[i][0], writes[i][1]);
		return;
	}

	fd = open(d->dev, O_RDWR);
	if (!ioctl(fd, BORROW, 0UL) && write(fd, "\377\377\377\377", 4) > 0)
		sleep_ms(random() % 20);
	close(fd);
}

static void text_in_time_while_rebinding(long unused)
{
	bool *stop = mmap(NULL, 4096, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
	struct display *d = bind_new(wire_node(0, "text", PCA85176, 3, 0, 4));
	const char * const rest[][2] = {
		{ "mode", "1:4" }, { "timeout_ms", "0" }, { "blink_digits", "\n" },
		{ "message", " 7" }, { "notice", "\n" },
	};
	struct sim_state state;

	for (int i = 0; i < WRITERS / 2; i++) {
		if (fork())
			continue;
		srandom(seed * WRITERS + i);
		while (!__atomic_load_n(stop, __ATOMIC_RELAXED)) {
			use_text(d);
			sleep_ms(1);
		}
		exit(0);
	}

	for (long i = 0; i < cycles; i++) {
		check_eq(unbind(d), 0);
		check_eq(lit_chips(0), 0);
		check_eq(rebind(d), 0);
		/* Every tenth wait is long enough for a blink. */
		sleep_ms(i % 10 ? random() % 150 : 600);
	}
	__atomic_store_n(stop, true, __ATOMIC_RELAXED);
	join_children();

	/* Line 0 is S0 to S7, and a 7 on its second digit is BP0 to BP2 of S2. */
	for (int i = 0; i < ARRAY_SIZE(rest); i++)
		check_eq(put(d, rest[i][0], rest[i][1]), 0);
	state = sim_read(0);
	for (int segment = 2; segment < 7; segment++)
		check_eq(state.chips[0].ram[segment], segment == 2 ? 0x7 : 0);
	check_str(driver_log(), "");
}

int main(int argc, char **argv)
{
	seed = argc > 1 ? atol(argv[1]) : seed;
	operations = argc > 2 ? atol(argv[2]) : operations;
	cycles = argc > 3 ? atol(argv[3]) : cycles;

	for (int bus = 0; bus < SIM_BUSES; bus++)
		add_case(mixed_operations, bus, "mixed_operations seed %ld rig %d count %ld", seed,
			 bus, operations / SIM_BUSES);
	ADD_CASE(writers_while_rebinding);
	ADD_CASE(text_in_time_while_rebinding);

	return run_cases();
}
