// SPDX-License-Identifier: GPL-2.0

#include "setup.h"

struct setup_case {
	void (*run)(const struct setup *setup);
	struct setup setup;
};

static void run_setup_case(long arg)
{
	const struct setup_case *it = (const struct setup_case *)arg;

	it->run(&it->setup);
}

void add_setup(void (*run)(const struct setup *setup), const char *name, struct setup setup)
{
	struct setup_case *it = malloc(sizeof(*it));

	*it = (struct setup_case) { run, setup };
	add_case(run_setup_case, (long)it, "%s %s %s %s%s%s%s", name, parts[setup.part].name,
		 layout_names[setup.layout], mode_names[setup.backplanes],
		 setup.overrun & ACKS_OVERRUN ? " acks-overrun" : "",
		 setup.overrun & RUNS_ON ? " runs-on" : "", setup.on_gpio ? " i2c-gpio" : "");
}

struct display *wire_setup(int bus, const struct setup *setup)
{
	struct display *d = wire(bus, setup->part, setup->layout, setup->backplanes);

	sim(bus, "acks-overrun %d", !!(setup->overrun & ACKS_OVERRUN));
	sim(bus, "runs-on %d", !!(setup->overrun & RUNS_ON));

	return setup->on_gpio ? on_gpio(d) : d;
}

struct display *on_gpio(struct display *d)
{
	if (!exists("/sys/bus/platform/drivers/i2c-gpio"))
		skip("needs the i2c-gpio module");
	sim(d->bus, "adapter i2c-gpio");

	return d;
}
