// SPDX-License-Identifier: GPL-2.0
/* A borrower's pattern hides what other programs draw, and their writes show afterwards. */

#include <sys/ioctl.h>

#include "lib/display.h"

#define ROUNDS	3
#define STEPS	25

/* Return a second model, of what the chips hold while @d is borrowed. */
static struct display borrow(const struct display *d)
{
	struct display pattern = *d;

	pattern.fd = open(d->dev, O_RDWR);
	check_eq(result(ioctl(pattern.fd, BORROW, 0UL)), 0);
	pattern.enable = 1;
	pattern.blink = 0;
	pattern.alternate = 0;
	pattern.input_bank = 0;
	pattern.output_bank = 0;

	return pattern;
}

static void check_reads(int fd, const struct display *model)
{
	unsigned char got[MAX_BITMAP], wanted[MAX_BITMAP];

	model_bitmap(model, wanted);
	check_eq(pread(fd, got, sizeof(got), 0), bitmap_size(model));
	check(!memcmp(got, wanted, bitmap_size(model)));
}

/* Change every setting that could spoil a pattern, as another program might. */
static void use(struct display *d)
{
	d->enable = random() % 2;
	check_eq(put(d, "enable", format("%d", d->enable)), 0);
	d->blink = random() % 4;
	check_eq(put(d, "blink", format("%d", d->blink)), 0);
	if (d->backplanes <= 2) {
		d->alternate = random() % 2;
		check_eq(put(d, "blink_mode", d->alternate ? "alternate" : "normal"), 0);
		check_eq(set_banks(d, "input_bank", random() % 2), 0);
		check_eq(set_banks(d, "output_bank", random() % 2), 0);
	}
	check_eq(write_random(d), 0);
}

static void each_keeps_its_own(long backplanes)
{
	struct display *d = bind_new(wire(0, PCA85276, PAIR, backplanes));
	int onlooker = open(d->dev, O_RDONLY);

	fill_both_banks(d);
	for (int round = 0; round < ROUNDS; round++) {
		struct display pattern = borrow(d);

		check_chips(&pattern);
		for (int step = 0; step < STEPS; step++) {
			check_eq(step % 2 ? write_random(&pattern) : write_inverse(&pattern), 0);
			use(d);
			check_chips(&pattern);
			check_reads(pattern.fd, &pattern);
			check_reads(onlooker, &pattern);
			check_reads(d->fd, d);
		}
		close(pattern.fd);
		check_chips(d);
		check_reads(onlooker, d);
	}
}

static void a_pattern_follows_the_mode_and_the_bias(long unused)
{
	struct display *d = bind_new(wire(0, PCA85176, ONE, 4));
	struct display pattern = borrow(d);

	for (int backplanes = 1; backplanes <= 4; backplanes++) {
		check_eq(set_mode(d, backplanes), 0);
		d->half_bias = backplanes % 2;
		check_eq(put(d, "bias", d->half_bias ? "1/2" : "1/3"), 0);
		pattern.backplanes = d->backplanes;
		pattern.half_bias = d->half_bias;

		check_eq(write_inverse(&pattern), 0);
		use(d);
		check_chips(&pattern);
	}
	close(pattern.fd);
	check_chips(d);
}

static void a_pattern_leaves_the_icons_alone(long unused)
{
	struct display *d = bind_new(wire_node(0, "meter", PCA85176, 1, 0, 4));
	struct display pattern = borrow(d);

	check_eq(write_inverse(&pattern), 0);
	check_str(get(d, format("leds/%s::repair/brightness", d->id)), "0");
}

static void both_outlast_a_dead_bus(long unused)
{
	struct display *d = bind_new(wire(0, PCA85276, ONE, 4));
	struct display pattern = borrow(d);

	use(d);
	sim(0, "dead 1");
	check_eq(write_inverse(&pattern), -EREMOTEIO);
	sim(0, "brownout all");
	sim(0, "dead 0");
	await_chips(&pattern);

	sim(0, "dead 1");
	close(pattern.fd);
	check_str(get(d, "status"), "lost");
	sim(0, "dead 0");
	await_chips(d);
}

static void a_refusal_changes_nothing(long unused)
{
	struct display *d = bind_new(wire(0, PCA85176, ONE, 4));
	int onlooker = open(d->dev, O_RDONLY);
	struct display pattern;

	check_eq(result(ioctl(d->fd, BORROW + 1, 0UL)), -ENOTTY);
	check_eq(result(ioctl(d->fd, BORROW, 1UL)), -EINVAL);
	check_eq(result(ioctl(onlooker, BORROW, 0UL)), -EBADF);

	pattern = borrow(d);
	check_eq(write_inverse(&pattern), 0);
	check_eq(result(ioctl(d->fd, BORROW, 0UL)), -EBUSY);
	close(onlooker);
	use(d);
	check_chips(&pattern);
}

static void a_borrower_outlives_the_unbind(long unused)
{
	struct display *d = bind_new(wire(0, PCA85176, ONE, 4));
	struct display pattern = borrow(d);

	check_eq(write_inverse(&pattern), 0);
	check_eq(unbind(d), 0);
	check_eq(lit_chips(0), 0);
	check_eq(result(ioctl(d->fd, BORROW, 0UL)), -ENODEV);

	check_eq(rebind(d), 0);
	attach(d);
	check_eq(write_random(d), 0);
	sim(0, "clear");
	close(pattern.fd);
	check_eq(sim_read(0).count.clocks, 0);
	check_chips(d);
}

int main(void)
{
	for (int backplanes = 1; backplanes <= 4; backplanes++)
		add_case(each_keeps_its_own, backplanes, "each_keeps_its_own in %s",
			 mode_names[backplanes]);
	ADD_CASE(a_pattern_follows_the_mode_and_the_bias);
	ADD_CASE(a_pattern_leaves_the_icons_alone);
	ADD_CASE(both_outlast_a_dead_bus);
	ADD_CASE(a_refusal_changes_nothing);
	ADD_CASE(a_borrower_outlives_the_unbind);

	return run_cases();
}
