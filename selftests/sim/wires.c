// SPDX-License-Identifier: GPL-2.0
/*
 * SDA and SCL of each bus as two GPIO lines, with the chips behind them at the
 * level of bits. The kernel's own i2c-gpio is then the adapter.
 */

#include <linux/gpio/driver.h>
#include <linux/gpio/machine.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/slab.h>

#include "sim.h"

#define LABEL		"pca85xx-sim"
/* i2c-gpio must be told its number. */
#define FIRST_NUMBER	40

enum { SDA, SCL, LINES };

static bool sim_sda(const struct sim_wires *wires)
{
	return !wires->sda_pulled && !wires->acking;
}

/* While SCL is high, a falling SDA is a START and a rising one a STOP. */
static void sim_sda_changed(struct sim_bus *bus)
{
	struct sim_wires *wires = &bus->wires;

	if (wires->scl_pulled)
		return;

	if (wires->started && wires->bits)
		sim_violation(bus, "START or STOP within a byte");

	if (!sim_sda(wires)) {
		if (wires->started)
			sim_violation(bus, "several messages in one transfer");
		sim_log(&bus->levels, "S");
		sim_start(bus);
	} else if (wires->started) {
		sim_log(&bus->levels, " P\n");
		sim_stop(bus);
	}
	wires->started = !sim_sda(wires);
	wires->clocked = false;
	wires->bits = 0;
}

/* PCF8576 7.5: on a slow clock, a chip holds SCL low until it has stored a data byte. */
static void sim_stretch(struct sim_bus *bus)
{
	if (!bus->power_saving || !bus->transfer.storing ||
	    !sim_part_at(bus, bus->transfer.address)->saves_power)
		return;

	sim_log(&bus->levels, " held");
	bus->wires.stretch = SIM_SCL_HELD;
	bus->state.count.stretches++;
}

/*
 * A stretch lasts until the adapter has seen it and reads SCL again. A timed stretch could end
 * before a busy machine looked, or last past the adapter's timeout.
 */
static bool sim_read_scl(struct sim_bus *bus)
{
	struct sim_wires *wires = &bus->wires;

	if (wires->scl_pulled)
		return false;

	if (wires->stretch == SIM_SCL_HELD) {
		wires->stretch = SIM_SCL_SEEN_HELD;
		return false;
	}
	if (wires->stretch == SIM_SCL_SEEN_HELD) {
		wires->stretch = SIM_SCL_FREE;
		bus->state.count.waits++;
	}

	return true;
}

/* A bit counts once SCL has fallen again, as until then it may become a STOP. */
static void sim_clock_pulse(struct sim_bus *bus)
{
	struct sim_wires *wires = &bus->wires;

	if (wires->bits == 8) {
		sim_log(&bus->levels, sim_sda(wires) ? " nack" : " ack");
		wires->acking = false;
		wires->bits = 0;
		sim_stretch(bus);
		return;
	}

	sim_log(&bus->levels, wires->bits ? "%d" : " %d", sim_sda(wires));
	wires->byte = wires->byte << 1 | sim_sda(wires);
	wires->bits++;
	if (wires->bits == 8)
		wires->acking = sim_send(bus, wires->byte);
}

static int sim_pull(unsigned int offset, bool low)
{
	struct sim_bus *bus = &sim_buses[offset / LINES];
	struct sim_wires *wires = &bus->wires;

	mutex_lock(&sim_lock);
	if (!wires->scl_pulled && wires->stretch != SIM_SCL_FREE) {
		sim_violation(bus, "the adapter went on while a chip held SCL low");
		wires->stretch = SIM_SCL_FREE;
	}

	if (offset % LINES == SDA) {
		bool before = sim_sda(wires);

		wires->sda_pulled = low;
		if (sim_sda(wires) != before)
			sim_sda_changed(bus);
	} else if (low != wires->scl_pulled) {
		wires->scl_pulled = low;
		if (!low)
			wires->clocked = true;
		else if (wires->started && wires->clocked)
			sim_clock_pulse(bus);
	}
	mutex_unlock(&sim_lock);

	return 0;
}

/* The GPIO core emulates an open-drain line by switching its direction. */
static int sim_direction_input(struct gpio_chip *chip, unsigned int offset)
{
	return sim_pull(offset, false);
}

static int sim_direction_output(struct gpio_chip *chip, unsigned int offset, int value)
{
	return sim_pull(offset, !value);
}

static int sim_get_direction(struct gpio_chip *chip, unsigned int offset)
{
	const struct sim_wires *wires = &sim_buses[offset / LINES].wires;
	bool pulled = offset % LINES == SDA ? wires->sda_pulled : wires->scl_pulled;

	return pulled ? GPIO_LINE_DIRECTION_OUT : GPIO_LINE_DIRECTION_IN;
}

static int sim_get(struct gpio_chip *chip, unsigned int offset)
{
	struct sim_bus *bus = &sim_buses[offset / LINES];
	bool high;

	mutex_lock(&sim_lock);
	high = offset % LINES == SDA ? sim_sda(&bus->wires) : sim_read_scl(bus);
	mutex_unlock(&sim_lock);

	return high;
}

/* These lines sleep, which i2c-gpio allows. can_sleep is not set, because i2c-gpio warns of it. */
static struct gpio_chip sim_gpio_chip = {
	.label = LABEL,
	.owner = THIS_MODULE,
	.base = -1,
	.ngpio = LINES * SIM_BUSES,
	.direction_input = sim_direction_input,
	.direction_output = sim_direction_output,
	.get_direction = sim_get_direction,
	.get = sim_get,
};

int sim_wires_register(struct device *parent)
{
	sim_gpio_chip.parent = parent;

	return devm_gpiochip_add_data(parent, &sim_gpio_chip, NULL);
}

/* Put an i2c-gpio on the lines, for @node. Return its number, or an error. */
int sim_wires_plug(struct sim_bus *bus, struct device *parent, struct device_node *node, int nr)
{
	int index = bus - sim_buses;
	struct platform_device_info info = {
		.name = "i2c-gpio",
		.id = nr < 0 ? FIRST_NUMBER + index : nr,
		.parent = parent,
		.fwnode = of_fwnode_handle(node),
		.of_node_reused = true,
	};
	struct sim_wires *wires = &bus->wires;
	struct platform_device *master;
	size_t size = struct_size(wires->lookup, table, LINES + 1);

	wires->lookup = kzalloc(size, GFP_KERNEL);
	if (!wires->lookup)
		return -ENOMEM;

	snprintf(wires->name, sizeof(wires->name), "i2c-gpio.%d", info.id);
	wires->lookup->dev_id = wires->name;
	wires->lookup->table[SDA] = GPIO_LOOKUP(LABEL, LINES * index + SDA, "sda", GPIO_OPEN_DRAIN);
	wires->lookup->table[SCL] = GPIO_LOOKUP(LABEL, LINES * index + SCL, "scl", GPIO_OPEN_DRAIN);
	gpiod_add_lookup_table(wires->lookup);

	master = platform_device_register_full(&info);
	if (!IS_ERR(master))
		wires->master = master;
	if (!wires->master || !master->dev.driver) {
		sim_wires_unplug(bus);
		return -ENODEV;
	}

	return info.id;
}

void sim_wires_unplug(struct sim_bus *bus)
{
	struct sim_wires *wires = &bus->wires;

	platform_device_unregister(wires->master);
	gpiod_remove_lookup_table(wires->lookup);
	kfree(wires->lookup);
	memset(wires, 0, sizeof(*wires));
}
