// SPDX-License-Identifier: GPL-2.0
/* The simulator's files in debugfs. Documentation/testing.rst describes them. */

#include <linux/debugfs.h>
#include <linux/module.h>
#include <linux/seq_file.h>
#include <linux/string.h>
#include <linux/uaccess.h>

#include "sim.h"

DEFINE_MUTEX(sim_lock);	/* see sim.h */
struct sim_bus sim_buses[SIM_BUSES];

/* One command at a time. Taken before sim_lock, and held while the driver probes. */
static DEFINE_MUTEX(sim_control_lock);
static struct platform_device *sim_device;
static struct dentry *sim_dir;

static char setup[256];
module_param_string(setup, setup, sizeof(setup), 0);
MODULE_PARM_DESC(setup, "Commands for bus 0 to start with, separated by semicolons");

static void sim_reset(struct sim_bus *bus)
{
	memset(bus, 0, sizeof(*bus));
	bus->state.nr = -1;
	sim_set_kind(bus, "bcm2835");
}

/* The commands that change the chips or the bus. Unused arguments are -1. */
static int sim_command(struct sim_bus *bus, const char *verb, const char *word, const int *n)
{
	bool is_chip = n[0] >= 0 && n[0] < bus->state.num_chips;

	if (!strcmp(verb, "chips"))
		return sim_add_chips(bus, word, n[1], n[2]);
	if (!strcmp(verb, "adapter") && bus->state.nr < 0)
		return sim_set_kind(bus, word);
	if (!strcmp(verb, "break"))
		return sim_break_supply(word);

	if (!strcmp(verb, "reset")) {
		sim_reset(bus);
	} else if (!strcmp(verb, "clear")) {
		memset(&bus->state.count, 0, sizeof(bus->state.count));
		bus->traffic.len = 0;
		bus->levels.len = 0;
	} else if (!strcmp(verb, "brownout") && !strcmp(word, "all")) {
		sim_power_cycle_all(bus);
	} else if (!strcmp(verb, "brownout") && is_chip) {
		sim_power_cycle(bus, n[0]);
	} else if (!strcmp(verb, "flip") && is_chip && n[1] >= 0 && n[1] < SIM_COLUMNS) {
		bus->state.chips[n[0]].ram[n[1]] ^= n[2] & 0xf;
	} else if (n[0] < 0) {
		return -EINVAL;
	} else if (!strcmp(verb, "nack") || !strcmp(verb, "lose-ack")) {
		bus->fault_in = n[0];
		bus->fault_delivers = !strcmp(verb, "lose-ack");
	} else if (!strcmp(verb, "dead")) {
		bus->dead = n[0];
	} else if (!strcmp(verb, "limit")) {
		bus->quirks.max_write_len = n[0];
	} else if (!strcmp(verb, "delay")) {
		bus->delay_us = n[0];
	} else if (!strcmp(verb, "banks-in-any-mode")) {
		bus->banks_in_any_mode = n[0];
	} else if (!strcmp(verb, "acks-overrun")) {
		bus->acks_overrun = n[0];
	} else if (!strcmp(verb, "runs-on")) {
		bus->runs_on = n[0];
	} else if (!strcmp(verb, "power-saving")) {
		bus->power_saving = n[0];
	} else if (!strcmp(verb, "switched")) {
		bus->switched = n[0];
	} else if (!strcmp(verb, "loses-power")) {
		bus->loses_power = n[0];
	} else if (!strcmp(verb, "clock")) {
		sim_clock_hz = n[0];
	} else {
		return -EINVAL;
	}

	return 0;
}

static int sim_control(struct sim_bus *bus, char *line)
{
	const char *verb = strsep(&line, " "), *word = "";
	int i, n[3], ret;

	for (i = 0; i < ARRAY_SIZE(n); i++) {
		const char *arg = strsep(&line, " ") ?: "";

		if (!i)
			word = arg;
		if (kstrtoint(arg, 0, &n[i]))
			n[i] = -1;
	}

	if (!strcmp(verb, "plug"))
		return sim_plug(bus, &sim_device->dev, word, n[1]);
	if (IS_ENABLED(CONFIG_OF_OVERLAY) && !strcmp(verb, "remove-overlay"))
		return sim_remove_overlay();
	if (!strcmp(verb, "unplug") || !strcmp(verb, "reset"))
		sim_unplug(bus);
	if (!strcmp(verb, "unplug"))
		return 0;

	mutex_lock(&sim_lock);
	ret = sim_command(bus, verb, word, n);
	mutex_unlock(&sim_lock);

	return ret;
}

static ssize_t sim_control_write(struct file *file, const char __user *buf, size_t count,
				 loff_t *pos)
{
	char line[128] = "";
	int ret;

	if (count >= sizeof(line))
		return -EINVAL;
	if (copy_from_user(line, buf, count))
		return -EFAULT;

	mutex_lock(&sim_control_lock);
	ret = sim_control(file->private_data, strim(line));
	mutex_unlock(&sim_control_lock);

	return ret ?: count;
}

static const struct file_operations sim_control_fops = {
	.owner = THIS_MODULE,
	.open = simple_open,
	.write = sim_control_write,
};

static int sim_state_show(struct seq_file *file, void *unused)
{
	struct sim_bus *bus = file->private;

	mutex_lock(&sim_lock);
	bus->state.powered = sim_supplies_on();
	sim_work_out_rates(bus);
	seq_write(file, &bus->state, sizeof(bus->state));
	mutex_unlock(&sim_lock);

	return 0;
}
DEFINE_SHOW_ATTRIBUTE(sim_state);

static void sim_show_chip(struct seq_file *file, const struct sim_chip_state *chip)
{
	int row, col;

	seq_printf(file, "chip %#x/%d backplanes=%d enable=%d half_bias=%d blink=%d alternate=%d",
		   chip->address, chip->subaddress, chip->backplanes, chip->enable,
		   chip->half_bias, chip->blink, chip->alternate);
	seq_printf(file, " input_bank=%d output_bank=%d\n", chip->input_bank, chip->output_bank);
	seq_printf(file, "rates %#x/%d power_saving=%d frame_hz=%d blink_period_ms=%d\n",
		   chip->address, chip->subaddress, chip->power_saving, chip->frame_hz,
		   chip->blink_period_ms);

	for (row = 0; row < 4; row++) {
		seq_printf(file, "row %#x/%d/%d ", chip->address, chip->subaddress, row);
		for (col = 0; col < chip->columns; col++)
			seq_putc(file, chip->defined[col] & BIT(row) ?
				       '0' + (chip->ram[col] >> row & 1) : '?');
		seq_putc(file, '\n');
	}

	for (row = 0; row < chip->backplanes; row++) {
		seq_printf(file, "shows %#x/%d/%d ", chip->address, chip->subaddress, row);
		for (col = 0; col < chip->columns; col++)
			seq_putc(file, sim_shown(chip, chip->ram, col) & BIT(row) ? '#' : '.');
		seq_putc(file, '\n');
	}
}

static int sim_chips_show(struct seq_file *file, void *unused)
{
	struct sim_bus *bus = file->private;
	const struct sim_state *state = &bus->state;
	int i;

	mutex_lock(&sim_lock);
	sim_work_out_rates(bus);
	seq_printf(file, "adapter %d\nviolations %u\nclocks %u\n",
		   state->nr, state->violations, state->count.clocks);
	for (i = 0; i < state->num_chips; i++)
		sim_show_chip(file, &state->chips[i]);
	mutex_unlock(&sim_lock);

	return 0;
}
DEFINE_SHOW_ATTRIBUTE(sim_chips);

static int sim_log_show(struct seq_file *file, void *unused)
{
	const struct sim_log *log = file->private;

	mutex_lock(&sim_lock);
	seq_write(file, log->text, log->len);
	mutex_unlock(&sim_lock);

	return 0;
}
DEFINE_SHOW_ATTRIBUTE(sim_log);

static void __init sim_run_setup(void)
{
	char *rest = setup, *command;

	while ((command = strsep(&rest, ";")) && *command)
		if (sim_control(&sim_buses[0], strim(command)))
			pr_err("pca85xx-sim: setup: \"%s\" failed\n", command);
}

static struct platform_driver * const sim_drivers[] = { &sim_adapter_driver, &sim_supply_driver };

static int __init sim_init(void)
{
	int i, ret;

	for (i = 0; i < SIM_BUSES; i++)
		sim_reset(&sim_buses[i]);

	ret = platform_register_drivers(sim_drivers, ARRAY_SIZE(sim_drivers));
	if (ret)
		return ret;

	sim_device = platform_device_register_simple("pca85xx-sim", PLATFORM_DEVID_NONE, NULL, 0);
	if (IS_ERR(sim_device)) {
		platform_unregister_drivers(sim_drivers, ARRAY_SIZE(sim_drivers));
		return PTR_ERR(sim_device);
	}

	sim_dir = debugfs_create_dir("pca85xx-sim", NULL);
	if (IS_ENABLED(CONFIG_OF_OVERLAY))
		debugfs_create_file("overlay", 0200, sim_dir, NULL, &sim_overlay_fops);

	for (i = 0; i < SIM_BUSES; i++) {
		char name[] = { '0' + i, '\0' };
		struct dentry *dir = debugfs_create_dir(name, sim_dir);

		debugfs_create_file("control", 0200, dir, &sim_buses[i], &sim_control_fops);
		debugfs_create_file("state", 0400, dir, &sim_buses[i], &sim_state_fops);
		debugfs_create_file("chips", 0400, dir, &sim_buses[i], &sim_chips_fops);
		debugfs_create_file("traffic", 0400, dir, &sim_buses[i].traffic, &sim_log_fops);
		debugfs_create_file("wires", 0400, dir, &sim_buses[i].levels, &sim_log_fops);
	}

	sim_run_setup();

	return 0;
}
module_init(sim_init);

static void __exit sim_exit(void)
{
	int i;

	debugfs_remove(sim_dir);
	for (i = 0; i < SIM_BUSES; i++)
		sim_unplug(&sim_buses[i]);
	if (IS_ENABLED(CONFIG_OF_OVERLAY))
		sim_remove_overlay();
	platform_device_unregister(sim_device);
	platform_unregister_drivers(sim_drivers, ARRAY_SIZE(sim_drivers));
}
module_exit(sim_exit);

MODULE_DESCRIPTION("Simulated I2C buses with NXP segment LCD controllers, for tests");
MODULE_LICENSE("GPL");
