// SPDX-License-Identifier: GPL-2.0
/* /dev/pca85xx: what reaches the chips, and how it behaves as a file. */

#include <limits.h>
#include <sys/mman.h>
#include <sys/uio.h>

#include "lib/setup.h"

static void check_read(const struct display *d)
{
	unsigned char want[MAX_BITMAP], got[MAX_BITMAP + 1];

	model_bitmap(d, want);
	check_eq(pread(d->fd, got, sizeof(got), 0), bitmap_size(d));
	check(!memcmp(got, want, bitmap_size(d)));
}

static void random_writes(const struct setup *setup)
{
	const int part = setup->part, backplanes = setup->backplanes;
	struct display *d = bind_new(wire_setup(0, setup));

	check_chips(d);
	check_eq(sim_read(0).count.noise, 0);
	check_eq(atoi(get(d, "size")), bitmap_size(d));
	check_eq(atoi(get(d, "num_segments")), d->segments);
	check_eq(atoi(get(d, "num_chips")), sim_read(0).num_chips);

	for (int i = 0; i < 60; i++) {
		context("write %d", i);
		if (backplanes <= 2 && i % 10 == 0)
			check_eq(set_banks(d, "input_bank", random() % 2), 0);
		check_eq(write_random(d), 0);
		check_chips(d);
	}

	/*
	 * In 1:3 the byte with a chip's last element spills into the next chip. Try it with that
	 * chip's first elements off, and then on.
	 */
	for (int i = 0; i < 2; i++) {
		for (int end = parts[part].segments; end <= d->segments;
		     end += parts[part].segments) {
			context("last element of S%d", end - 1);
			toggle_element(d, backplanes - 1, end - 1);
			toggle_element(d, backplanes - 1, end - 1);
		}
		check_eq(write_inverse(d), 0);
		check_chips(d);
	}

	check_read(d);
	check_str(driver_log(), "");
}

static void each_element_alone(const struct setup *setup)
{
	struct display *d = bind_new(wire_setup(0, setup));

	for (int segment = 0; segment < d->segments; segment++) {
		for (int backplane = 0; backplane < d->backplanes; backplane++) {
			context("BP%d/S%d", backplane, segment);
			toggle_element(d, backplane, segment);
		}
	}
}

static void bytes_are_the_data_sheets(long backplanes)
{
	struct display *d = bind_new(wire(0, PCA85162, ONE, backplanes));

	sim(0, "clear");
	check_eq(write(d->fd, "\xa5\xc3", 2), 2);
	check_str(sim_traffic(0), "38: e0 00 a5 c3\n");
}

static void seeks_like_a_file(long unused)
{
	struct display *d = bind_new(wire(0, PCA85176, ONE, 4));
	unsigned char data[8];

	check_eq(write(d->fd, "ab", 2), 2);
	check_eq(write(d->fd, "cd", 2), 2);
	check_eq(lseek(d->fd, 0, SEEK_CUR), 4);
	check_eq(lseek(d->fd, -1, SEEK_END), 19);
	check_eq(write(d->fd, "z", 1), 1);
	model_write(d, (unsigned char *)"abcd", 4, 0);
	model_write(d, (unsigned char *)"z", 1, 19);
	check_chips(d);

	check_eq(read(d->fd, data, sizeof(data)), 0);
	check_eq(lseek(d->fd, 1, SEEK_SET), 1);
	check_eq(read(d->fd, data, 2), 2);
	check(!memcmp(data, "bc", 2));
	check_eq(result(lseek(d->fd, -4, SEEK_CUR)), -EINVAL);
	check_eq(lseek(d->fd, 0, SEEK_CUR), 3);

	check_eq(set_mode(d, 3), 0);
	check_eq(lseek(d->fd, 0, SEEK_END), 15);
}

static void truncating_changes_nothing(long unused)
{
	struct display *d = bind_new(wire(0, PCA85176, ONE, 4));

	fill_both_banks(d);
	check(open(d->dev, O_WRONLY | O_TRUNC | O_CREAT, 0600) >= 0);
	check_chips(d);
	check_read(d);
}

static void writev_is_one_write(long unused)
{
	struct display *d = bind_new(wire(0, PCA85176, ONE, 4));
	char a[3] = "\x11\x22", b[3] = "\x33\x44";
	struct iovec iov[] = { { a, 2 }, { b, 2 } };

	sim(0, "clear");
	check_eq(writev(d->fd, iov, 2), 4);
	check_str(sim_traffic(0), "38: e0 00 11 22 33 44\n");

	check_eq(preadv(d->fd, iov, 2, 1), 4);
	check_str(a, "\x22\x33");
	check_str(b, "\x44");
}

static void the_end_cuts_a_write_short(long unused)
{
	struct display *d = bind_new(wire(0, PCA85176, ONE, 4));

	check_eq(pwrite(d->fd, "wxyz", 4, 18), 2);
	model_write(d, (unsigned char *)"wx", 2, 18);
	check_eq(result(pwrite(d->fd, "a", 1, 20)), -ENOSPC);
	check_eq(result(pwrite(d->fd, "a", 0, 20)), 0);
	check_chips(d);
}

static void wild_offsets(long unused)
{
	static const off_t offsets[] = { 21, 1 << 29, 1L << 32, (1L << 32) + 1, 1L << 61,
					 LONG_MAX - 1 };
	struct display *d = bind_new(wire(0, PCA85176, ONE, 4));
	char byte = 0xff;

	for (int i = 0; i < ARRAY_SIZE(offsets); i++) {
		check_eq(result(pwrite(d->fd, &byte, 1, offsets[i])), -ENOSPC);
		check_eq(result(pread(d->fd, &byte, 1, offsets[i])), 0);
	}
	check_eq(result(pwrite(d->fd, &byte, 1, -1)), -EINVAL);
	check_eq(result(pread(d->fd, &byte, 1, LONG_MIN)), -EINVAL);
	check_chips(d);
}

/* Only the bitmap's own 20 bytes are readable, so a driver that copies more fails. */
static void a_gibibyte(long unused)
{
	struct display *d = bind_new(wire(0, PCA85176, ONE, 4));
	long page = getpagesize();
	unsigned char *map = mmap(NULL, page + (1L << 30), PROT_NONE,
				  MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
	unsigned char *data = map + page - 20;

	check(!mprotect(map, page, PROT_READ | PROT_WRITE));
	random_bytes(data, 20);
	check_eq(pwrite(d->fd, data, 1L << 30, 0), 20);
	model_write(d, data, 20, 0);
	check_chips(d);
	check_eq(pread(d->fd, data, 1L << 30, 0), 20);
}

static void a_bad_buffer_changes_nothing(long unused)
{
	struct display *d = bind_new(wire(0, PCA85176, ONE, 4));
	long page = getpagesize();
	char *map = mmap(NULL, 2 * page, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS,
			 -1, 0);
	struct iovec iov[] = { { map, 4 }, { map + page, 4 } };

	memset(map, 0xff, page);
	check(!mprotect(map + page, page, PROT_NONE));
	check_eq(result(write(d->fd, map + page, 20)), -EFAULT);
	check_eq(result(write(d->fd, map + page - 10, 20)), -EFAULT);
	check_eq(result(writev(d->fd, iov, 2)), -EFAULT);
	check_eq(result(read(d->fd, map + page, 20)), -EFAULT);
	check_eq(lseek(d->fd, 0, SEEK_CUR), 0);
	check_chips(d);
	check_read(d);
}

/* Whether an earlier part differs only in its clock and the like, and so takes the same bytes */
static bool repeats_an_earlier_part(int part)
{
	const struct part *a = &parts[part];

	for (const struct part *b = parts; b < a; b++)
		if (a->address == b->address && a->segments == b->segments &&
		    a->subaddresses == b->subaddresses && a->resets == b->resets &&
		    a->wraps_over == b->wraps_over && a->framing == b->framing)
			return true;

	return false;
}

/* The full cascade shows any mistake in a part's row of the driver's table. */
static void add_random_writes(int part, int backplanes, enum overrun overrun)
{
	ADD_SETUP(random_writes, part, FULL, backplanes, overrun);
	if (repeats_an_earlier_part(part) && backplanes != 3)
		return;
	ADD_SETUP(random_writes, part, ONE, backplanes, overrun);
	ADD_SETUP(random_writes, part, GAP, backplanes, overrun);
}

int main(void)
{
	for (int n = 1; n <= 4; n++) {
		for (int part = 0; part < NUM_PARTS; part++)
			add_random_writes(part, n, HARSH);
		for (int part = PCF85134; part <= PCA85134; part++)
			add_random_writes(part, n, MILD);

		ADD_SETUP(each_element_alone, PCA85276, GAP, n);
		ADD_SETUP(each_element_alone, PCF85134, GAP, n, HARSH);
		ADD_SETUP(each_element_alone, PCA85134, GAP, n, MILD);
		if (n != 3)
			add_case(bytes_are_the_data_sheets, n, "bytes_are_the_data_sheets %s",
				 mode_names[n]);
	}
	/*
	 * In 1:3 a byte can run past the end of a chip. The data sheets of these parts do not say
	 * whether it is acknowledged.
	 */
	for (int part = PCF8562; part < NUM_PARTS; part++)
		add_random_writes(part, 3, ACKS_OVERRUN);
	for (int part = PCF85134; part <= PCA85134; part++)
		add_random_writes(part, 3, RUNS_ON);
	ADD_CASE(seeks_like_a_file);
	ADD_CASE(truncating_changes_nothing);
	ADD_CASE(writev_is_one_write);
	ADD_CASE(the_end_cuts_a_write_short);
	ADD_CASE(wild_offsets);
	ADD_CASE(a_gibibyte);
	ADD_CASE(a_bad_buffer_changes_nothing);

	return run_cases();
}
