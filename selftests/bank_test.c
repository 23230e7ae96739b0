// SPDX-License-Identifier: GPL-2.0
/*
 * The data sheets say that bank-select "has no effect" in 1:3 and 1:4. Each case runs on chips
 * that ignore the command there, and on chips that remember it for later. A PCA85262 has no
 * reset, so its banks start undefined.
 */

#include "lib/display.h"

static struct display *bind_variant(long arg, int backplanes)
{
	sim(0, "banks-in-any-mode %ld", arg & 1);

	return bind_new(wire(0, arg >> 1, PAIR, backplanes));
}

static void check_never_wrong(const struct display *d)
{
	check_chips(d);
	check_eq(sim_read(0).count.noise, 0);
}

static void boots_with_defined_banks(long arg)
{
	for (int backplanes = 1; backplanes <= 2; backplanes++) {
		struct display *d = bind_variant(arg, backplanes);

		check_never_wrong(d);
		check_eq(write_inverse(d), 0);
		check_never_wrong(d);
		check_eq(sim_read(0).violations, 0);
		sim(0, "reset");
	}
}

static void enters_static_without_blanking(long arg)
{
	struct display *d = bind_variant(arg, 4);

	check_eq(set_mode(d, 1), 0);
	check_never_wrong(d);
	check_eq(sim_read(0).count.blanks, 0);
}

static void comes_back_from_1_4_in_bank_0(long arg)
{
	struct display *d = bind_variant(arg, 2);

	check_eq(set_banks(d, "bank", 1), 0);
	check_eq(set_mode(d, 4), 0);
	check_eq(set_mode(d, 2), 0);
	check_eq(write_inverse(d), 0);
	check_never_wrong(d);
	check_eq(sim_read(0).count.blanks, 0);
}

static void enters_static_after_a_refresh_in_1_4(long arg)
{
	struct display *d = bind_variant(arg, 4);

	sim(0, "brownout all");
	check_eq(put(d, "refresh", "1"), 0);
	sim(0, "clear");
	check_eq(set_mode(d, 1), 0);
	check_never_wrong(d);
}

static void recovers_into_bank_1(long arg)
{
	struct display *d = bind_variant(arg, 1);

	check_eq(set_banks(d, "bank", 1), 0);
	sim(0, "dead 1");
	check_eq(write_inverse(d), -EREMOTEIO);
	sim(0, "brownout all");
	sim(0, "dead 0");
	await_chips(d);
	check_never_wrong(d);
}

#define ADD_VARIANT(run, part, keeps) \
	add_case(run, (part) << 1 | (keeps), #run " %s if %s", parts[part].name, \
		 (keeps) ? "kept" : "ignored")

static void add_part(int part)
{
	for (int keeps = 0; keeps < 2; keeps++) {
		ADD_VARIANT(boots_with_defined_banks, part, keeps);
		ADD_VARIANT(enters_static_without_blanking, part, keeps);
		ADD_VARIANT(comes_back_from_1_4_in_bank_0, part, keeps);
		ADD_VARIANT(enters_static_after_a_refresh_in_1_4, part, keeps);
		ADD_VARIANT(recovers_into_bank_1, part, keeps);
	}
}

int main(void)
{
	add_part(PCA85262);
	add_part(PCF85134);
	add_part(PCA85134);

	return run_cases();
}
