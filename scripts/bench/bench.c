// SPDX-License-Identifier: GPL-2.0
/*
 * Bus clocks: the driver, the least that the protocol allows, and a baseline
 * that sends each whole frame to a second set of chips through i2c-dev.
 */

#include <limits.h>
#include <sys/ioctl.h>

#include <linux/i2c-dev.h>

#include "bench.h"
#include "lib/display.h"

#define BYTE		9
#define AT_THE_FLOOR	(-1)

static struct display *ours, *baseline;
static const struct part *chip;
static long floor_clocks;
static int updates, over;
static unsigned char last_rows[MAX_SEGMENTS];
static bool was_selected;

static bool has_control_bytes(void)
{
	return chip->framing == CONTROL_BYTES;
}

/* A command before data: 80 and the command, or the command alone */
static int command_clocks(void)
{
	return has_control_bytes() ? 2 * BYTE : BYTE;
}

/* START, STOP, the address, the data pointer, and perhaps the 40 that starts the data */
static int transfer_clocks(void)
{
	return 2 + BYTE + command_clocks() + (has_control_bytes() ? BYTE : 0);
}

static int byte_width(int backplanes)
{
	return 7 / backplanes + 1;
}

/*
 * Find the cheapest of all ways to write the @changed columns of one chip. At each column a
 * byte either starts or not, and it needs a new transfer unless the byte before ends there. A
 * state has bit n set if a byte starts n columns back.
 */
static int floor_of_one_chip(const unsigned char *changed, int backplanes)
{
	int width = byte_width(backplanes), states = 1 << width;
	int cost[256], next[256], least = INT_MAX / 2;
	bool runs_off = backplanes == 3 && changed[chip->segments - 1] & 4;

	for (int state = 0; state < states; state++)
		cost[state] = state ? least : 0;

	for (int col = 0; col < chip->segments; col++) {
		for (int state = 0; state < states; state++)
			next[state] = least;
		for (int i = 0; i < 2 * states; i++) {
			int from = i >> 1, starts = i & 1, to = i % states;
			int covering = backplanes == 3 && changed[col] & 4 ? to & 3 : to;
			int byte = BYTE + (i >= states ? 0 : transfer_clocks());
			int total = cost[from] + (starts ? byte : 0);

			if ((changed[col] && !covering) ||
			    (starts && col + width > chip->segments && !runs_off))
				continue;
			next[to] = total < next[to] ? total : next[to];
		}
		memcpy(cost, next, sizeof(cost));
	}

	for (int state = 0; state < states; state++)
		least = cost[state] < least ? cost[state] : least;

	return least ? least + (was_selected ? 0 : command_clocks()) : 0;
}

/* The columns in one baseline transfer: one chip's, or eight chips' if data runs on */
static int baseline_run(void)
{
	if (chip->wraps_over && baseline->segments > chip->segments)
		return 8 * chip->segments;

	return chip->segments;
}

static void send_baseline(int first, int step, int bytes, bool select)
{
	int columns = chip->segments, n = baseline->backplanes, len = 0;
	unsigned char out[5 + MAX_BITMAP] = { 0 };

	if (select && has_control_bytes())
		out[len++] = 0x80;
	if (select)
		out[len++] = 0xe0 | first / columns % 8;
	if (has_control_bytes())
		out[len++] = 0x80;
	out[len++] = first % columns;
	if (has_control_bytes())
		out[len++] = 0x40;
	for (int i = 0; i < bytes; i++, len++)
		for (int bit = 0; bit < 8; bit++)
			out[len] |= (baseline->rows[first + i * step + bit / n] >> bit % n & 1) <<
				    (7 - bit);

	check(!ioctl(baseline->fd, I2C_SLAVE, chip->address + first / columns / 8));
	/* In 1:3 the last byte runs off the chip, unacknowledged. */
	check(write(baseline->fd, out, len) == len || (n == 3 && first == columns - 2));
}

static void send_whole_frame(void)
{
	int width = byte_width(baseline->backplanes), run = baseline_run();

	/* The data sheet fills all of 1:3 with one transfer for every two columns. */
	for (int first = 0; first < baseline->segments; first += width == 3 ? 2 : run) {
		send_baseline(first, width, width == 3 ? 1 : run / width, width != 3 || !first);
		/* 60 lines are 7.5 bytes in static. */
		if (width != 3 && run % width)
			send_baseline(first + run - width, width, 1, false);
	}
}

static void set_baseline_mode(int backplanes)
{
	unsigned char mode = 0x48 | backplanes % 4;
	unsigned char framed[] = { 0x00, 0x80 | mode };
	int len = has_control_bytes() ? 2 : 1;

	baseline->backplanes = backplanes;
	for (int i = 0; i < (baseline->segments > chip->segments ? 2 : 1); i++)
		check(!ioctl(baseline->fd, I2C_SLAVE, chip->address + i) &&
		      write(baseline->fd, has_control_bytes() ? framed : &mode, len) == len);
}

static void restart_counts(void)
{
	sim(0, "clear");
	sim(1, "clear");
	memcpy(last_rows, ours->rows, sizeof(last_rows));
	was_selected = sim_read(0).chips[0].counter == 0;
	floor_clocks = 0;
	updates = 0;
}

static void begin(const char *node, int part, int mask, int backplanes)
{
	for (int bus = 0; bus < 2; bus++)
		sim(bus, "reset");
	chip = &parts[part];
	ours = bind_new(wire_node(0, node, part, mask, mask > 1 ? mask : 0, backplanes));

	baseline = wire_node(1, NULL, part, mask, mask > 1 ? mask : 0, 4);
	plug(baseline);
	baseline->fd = open(format("/dev/i2c-%d", sim_read(1).nr), O_WRONLY);
	baseline->enable = 1;
	set_baseline_mode(4);
	send_whole_frame();
	set_baseline_mode(backplanes);
	restart_counts();
}

/* After each update: check the chips, send the baseline its frame, and add up the floor. */
static void updated(void)
{
	unsigned char changed[MAX_SEGMENTS];

	check_chips(ours);
	memcpy(baseline->rows, ours->rows, sizeof(ours->rows));
	send_whole_frame();
	check_chips(baseline);

	for (int i = 0; i < ours->segments; i++)
		changed[i] = ours->rows[i] ^ last_rows[i];
	if (ours->segments == chip->segments)
		floor_clocks += floor_of_one_chip(changed, ours->backplanes);
	else	/* Full frames only: all the data, and a selecting transfer for each run */
		floor_clocks += BYTE * bitmap_size(ours) +
				(transfer_clocks() + command_clocks()) * ours->segments /
				baseline_run();

	memcpy(last_rows, ours->rows, sizeof(last_rows));
	was_selected = sim_read(0).chips[0].counter == 0;
	updates++;
}

static void write_rows(void)
{
	unsigned char data[MAX_BITMAP];

	model_bitmap(ours, data);
	check_eq(write_bitmap(ours, data, bitmap_size(ours), 0), 0);
}

static void report(const char *work, long clocks, double limit)
{
	double mean = (double)clocks / updates, floor = (double)floor_clocks / updates;
	bool met = mean <= (limit == AT_THE_FLOOR ? floor : limit);

	check_eq(sim_read(0).violations + sim_read(1).violations, 0);
	printf("%-44s %7.1f %7.1f %11.1f %7s%s\n", work, mean, floor,
	       (double)sim_read(1).count.clocks / updates,
	       limit == AT_THE_FLOOR ? "floor" : format("%g", limit), met ? "" : "  OVER");
	over += !met;
}

static void end(const char *work, double limit)
{
	report(work, sim_read(0).count.clocks, limit);
	close(baseline->fd);
}

static void count(bool by_message)
{
	/* The meter's bottom line: a b c dot on the first line, f g e d on the next */
	static const int lines[] = { 23, 21, 19, 15, 13, 11 };
	static const unsigned char font[] = {
		0xd7, 0x06, 0xe3, 0xa7, 0x36, 0xb5, 0xf5, 0x07, 0xf7, 0xb7
	};

	begin("meter", PCA85176, 1, 4);
	for (int value = 0; value <= 1000; value++) {
		const char *text = format("%06d", value);

		for (int i = 0; i < 6; i++) {
			ours->rows[lines[i]] = font[text[i] - '0'] & 0xf;
			ours->rows[lines[i] + 1] = font[text[i] - '0'] >> 4;
		}
		if (by_message)
			check_eq(put(ours, "message1", text), 0);
		else
			write_rows();
		updated();
		if (!value)
			restart_counts();
	}
	end(by_message ? "Count to 1000, through message" : "Count to 1000, as whole bitmaps",
	    30.1);
}

/* A picture on the example multimeter, which also has its icon v on */
struct range {
	const char *text;
	bool milli;
	int level;
};

/* Put @range into the model, following dt-bindings/examples/multimeter.csv. */
static void model_range(const struct range *range)
{
	/* The low half is f g e d, on a digit's first line. The high half is a b c on the next. */
	static const unsigned char font[] = {
		0x7d, 0x60, 0x3e, 0x7a, 0x63, 0x5b, 0x5f, 0x70, 0x7f, 0x7b
	};
	int segment = 1;

	for (const char *c = range->text; *c; c++) {
		if (*c == '.') {
			model_element(ours, 0, 3, segment - 1, true);
			continue;
		}
		ours->rows[segment++] = font[*c - '0'] & 0xf;
		ours->rows[segment++] = font[*c - '0'] >> 4;
	}
	model_element(ours, 0, 1, 9, range->milli);
	model_element(ours, 0, 0, 10, true);
	for (int step = 0; step < 20; step++)
		model_element(ours, 0, step % 4, 11 + step / 4, step < range->level);
}

static void write_reading(const struct range *range)
{
	model_range(range);
	check_eq(put(ours, "reading", format("%sicon=v icon=level:%d text=%s",
					     range->milli ? "icon=m " : "", range->level,
					     range->text)), 0);
}

/* The LED core calls the driver later, so wait for the chips to match the model. */
static void write_led(const char *name, int brightness, struct range after)
{
	model_range(&after);
	check_eq(put(ours, format("leds/%s::%s/brightness", ours->id, name),
		     format("%d", brightness)), 0);
	await_chips(ours);
}

/* What a program had to do before there was "reading" */
static void write_message_and_leds(const struct range *to, int old_level)
{
	check_eq(put(ours, "message", to->text), 0);
	write_led("m", to->milli, (struct range) { to->text, to->milli, old_level });
	write_led("level", to->level, *to);
}

static void readings(void)
{
	begin("multimeter", PCA85176, 1, 4);
	for (int value = 1000; value < 10000; value += 9) {
		const char *text = format("%d.%d", value / 10, value % 10);

		write_reading(&(struct range) { text, true, value / 500 });
		updated();
		if (value == 1000)
			restart_counts();
	}
	end("A reading with three icons", AT_THE_FLOOR);
}

/* Return the clocks of one change. */
static double range_changes(const char *work, bool by_reading, double limit)
{
	static const struct range ranges[] = { { "999.9", true, 19 }, { "1.000", false, 2 } };

	begin("multimeter", PCA85176, 1, 4);
	if (!by_reading)
		check_eq(put(ours, format("leds/%s::v/brightness", ours->id), "1"), 0);
	for (int i = 0; i <= 20; i++) {
		if (by_reading)
			write_reading(&ranges[i % 2]);
		else
			write_message_and_leds(&ranges[i % 2], i ? ranges[!(i % 2)].level : 0);
		updated();
		if (!i)
			restart_counts();
	}
	end(work, limit);

	return (double)sim_read(0).count.clocks / updates;
}

static void compare_range_changes(void)
{
	double together = range_changes("A range change, through reading", true, AT_THE_FLOOR);

	check(range_changes("  through message and the LEDs", false, 132) > together);
}

static void the_same_again(void)
{
	begin("pca85176-one-4", PCA85176, 1, 4);
	check_eq(write_inverse(ours), 0);
	restart_counts();
	for (int i = 0; i < 100; i++) {
		write_rows();
		check_eq(set_mode(ours, 4), 0);
		check_eq(put(ours, "enable", "1"), 0);
		updated();
	}
	end("The same frame and attributes again", 0);
}

/* In 1:3 this leaves out the last element, which full_frames_in_1_3() measures. */
static void random_elements(int part, int backplanes, int most)
{
	begin(format("%s-one-%d", parts[part].name, backplanes), part, 1, backplanes);
	for (int i = 0; i < 1200; i++) {
		for (int changes = 0; changes <= i % most; ) {
			int segment = random() % chip->segments, bit = 1 << random() % backplanes;

			if ((ours->rows[segment] ^ last_rows[segment]) & bit ||
			    (backplanes == 3 && segment == chip->segments - 1 && bit == 4))
				continue;
			ours->rows[segment] ^= bit;
			changes++;
		}
		write_rows();
		updated();
	}
	end(format("1 to %d random elements, %s%s", most, mode_names[backplanes],
		   part == PCF85134 ? ", PCF85134" : ""), AT_THE_FLOOR);
}

static void one_element_of_60_lines(void)
{
	begin("pcf85134-one-4", PCF85134, 1, 4);
	for (int i = 0; i <= 20; i++) {
		ours->rows[30] ^= 1;
		write_rows();
		updated();
		/* The first selects the chip. */
		if (!i)
			restart_counts();
	}
	end("One element, PCF85134", 47);
}

static void full_frames(const char *work, int part, int mask, int backplanes, double limit)
{
	begin(format("%s-%s-%d", parts[part].name, mask == 1 ? "one" : "full", backplanes),
	      part, mask, backplanes);
	for (int i = 0; i < 20; i++) {
		check_eq(write_inverse(ours), 0);
		updated();
	}
	end(work, limit);
}

/* The driver sends the unacknowledged last byte once more, a little later. */
static void full_frames_in_1_3(void)
{
	long at_return = 0;

	begin("pca85176-one-3", PCA85176, 1, 3);
	for (int i = 0; i < 10; i++) {
		long before = sim_read(0).count.clocks;

		check_eq(write_inverse(ours), 0);
		at_return += sim_read(0).count.clocks - before;
		sleep_ms(400);
		updated();
	}
	report("Full frame, 1:3, when write() returns", at_return, 312);
	/* 341 is the least that survives a glitch: see benchmark.rst. */
	end("  with a lone frame's repeat", 341);
}

int main(void)
{
	need_simulator();
	srandom(1);
	printf("%-44s %7s %7s %11s %7s\n", "Bus clocks for each update", "ours", "floor",
	       "whole frame", "limit");
	count(false);
	count(true);
	readings();
	compare_range_changes();
	the_same_again();
	random_elements(PCA85176, 1, 6);
	random_elements(PCA85176, 2, 6);
	random_elements(PCA85176, 4, 6);
	random_elements(PCA85176, 3, 6);
	random_elements(PCA85176, 3, 100);
	full_frames("Full frame, 1:4", PCA85176, 1, 4, 209);
	full_frames_in_1_3();
	full_frames("Full frame, 16 PCA85176", PCA85176, 0xff, 4, 2938);
	full_frames("Full frame, 16 PCA85162", PCA85162, 0xff, 4, 2768);
	full_frames("Full frame, 16 PCF8566", PCF8566, 0xff, 4, AT_THE_FLOOR);
	one_element_of_60_lines();
	random_elements(PCF85134, 1, 6);
	random_elements(PCF85134, 4, 6);
	random_elements(PCF85134, 3, 6);
	full_frames("Full frame, static, PCF85134", PCF85134, 1, 1, AT_THE_FLOOR);
	full_frames("Full frame, 1:4, PCF85134", PCF85134, 1, 4, AT_THE_FLOOR);
	full_frames("Full frame, 16 PCF85134", PCF85134, 0xff, 4, AT_THE_FLOOR);
	putchar('\n');

	sim(0, "reset");
	sim(1, "reset");
	measure_cpu();
	over += measure_tool();
	over += measure_kernel();

	return over ? EXIT_FAILURE : EXIT_SUCCESS;
}
