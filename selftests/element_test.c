// SPDX-License-Identifier: GPL-2.0
/* The attribute "element", which changes single elements of the bitmap and no others. */

#include <signal.h>
#include <sys/stat.h>

#include "lib/instrument.h"
#include "lib/setup.h"

static void changes_only_the_named_elements(const struct setup *setup)
{
	struct display *d = bind_new(wire_setup(0, setup));

	fill_both_banks(d);
	for (int i = 0; i < 40; i++) {
		char words[256], *end = words;

		if (d->backplanes <= 2)
			check_eq(set_banks(d, "input_bank", random() % 2), 0);
		for (int count = 1 + random() % 5; count; count--) {
			/* The first write is to the very last element. */
			int backplane = i ? random() % d->backplanes : d->backplanes - 1;
			int segment = i ? random() % d->segments : d->segments - 1;
			bool on = random() % 2;

			end += sprintf(end, "BP%d/S%d=%d ", backplane, segment, on);
			model_element(d, d->input_bank, backplane, segment, on);
		}
		end[-1] = i % 2 ? '\n' : '\0';
		context("%s", words);
		check_eq(put(d, "element", words), 0);
		check_chips(d);
	}
}

static void is_one_update(long unused)
{
	struct display *d = bind_new(wire(0, PCA85176, ONE, 4));
	struct stat st;

	check(!stat(attr_path(d, "element"), &st) && (st.st_mode & 0777) == 0200);
	sim(0, "clear");
	check_eq(put(d, "element", "BP3/S3=1 BP0/S0=1 BP1/S1=1"), 0);
	check_str(sim_traffic(0), "38: e0 00 84 01\n");
}

static void a_bad_word_changes_nothing(long unused)
{
	static const char * const words[] = {
		"BP0/S1", "BP0/S1=", "BP0/S1=2", "BP0/S1=10", "BP0/S1=1x", "BP0/S1=-1", "BP0=1",
		"S1=1", "BP/S1=1", "BP0/S=1", "0/1=1", "BP0/S1 =1", "BP0/S1=1,BP0/S2=1", "bell",
		"BP-1/S1=1", "BP0/S-1=1", "BP2/S1=1", "BP4/S1=1", "BP0/S40=1", "BP0/S65537=1",
		"BP256/S1=1", "BP0/S4294967297=1", "BP4294967296/S1=1",
	};
	struct display *d = bind_new(wire(0, PCA85176, ONE, 2));

	for (int i = 0; i < ARRAY_SIZE(words); i++) {
		context("%s", words[i]);
		check_eq(put(d, "element", format("BP0/S0=1 %s BP1/S0=1", words[i])), -EINVAL);
	}
	context("no words");
	check_eq(put(d, "element", "\n"), -EINVAL);
	/* The kernel passes on only the first 4096 bytes, which would split the update. */
	context("a long write");
	check_eq(put(d, "element", format("%4096s BP1/S0=1", "BP0/S0=1")), -EINVAL);
	check_eq(put(d, "refresh", "1"), 0);
	check_chips(d);
}

/* Writing a byte of the bitmap back could restore a stroke of the other program's old digit. */
static void leaves_other_writers_alone(long unused)
{
	pid_t other;

	bind_instrument();
	other = fork();
	/* The dot of the first digit, which is in one byte with its strokes */
	for (int on = 0; !other; on ^= 1)
		store("element", format("BP1/S3=%d", on));

	for (int i = 0; i < 100; i++) {
		const char *seen;

		store("message", i % 2 ? "1" : "8");
		seen = instrument_shows();
		check_eq(seen[0], i % 2 ? '1' : '8');
	}
	await(instrument_shows()[1] == '.');
	kill(other, SIGKILL);
}

static void brightness_follows_it(long unused)
{
	bind_instrument();
	store("element", "BP1/S30=1 BP0/S32=1 BP1/S32=1 BP0/S33=1");
	check_shows("____ v level:3");
	check_str(get(instrument, led_attr("v", "brightness")), "1");
	check_str(get(instrument, led_attr("level", "brightness")), "3");
}

static void outlasts_a_bus_error(long unused)
{
	struct display *d = bind_new(wire(0, PCA85176, ONE, 4));

	sim(0, "dead 1");
	check_eq(put(d, "element", "BP2/S17=1"), -EREMOTEIO);
	model_element(d, 0, 2, 17, true);
	sim(0, "dead 0");
	await_chips(d);
}

int main(void)
{
	for (int n = 1; n <= 4; n++)
		ADD_SETUP(changes_only_the_named_elements, PCA85176, GAP, n);
	ADD_SETUP(changes_only_the_named_elements, PCF85134, FULL, 3);
	ADD_CASE(is_one_update);
	ADD_CASE(a_bad_word_changes_nothing);
	ADD_CASE(leaves_other_writers_alone);
	ADD_CASE(brightness_follows_it);
	ADD_CASE(outlasts_a_bus_error);

	return run_cases();
}
