// SPDX-License-Identifier: GPL-2.0
/* The simulated I2C adapter: its kinds, plugging and unplugging, and suspend. */

#include <linux/delay.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/of_platform.h>
#include <linux/pm.h>
#include <linux/sched/signal.h>

#include "sim.h"

#define FULL		(I2C_FUNC_I2C | I2C_FUNC_SMBUS_EMUL)
#define SMBUS_BYTES	(I2C_FUNC_SMBUS_BYTE | I2C_FUNC_SMBUS_BYTE_DATA)
#define SMBUS		(SMBUS_BYTES | I2C_FUNC_SMBUS_WRITE_I2C_BLOCK)

static const struct sim_adapter_kind sim_kinds[] = {
	{ "bcm2835", FULL, -EREMOTEIO },
	{ "designware", FULL, -EREMOTEIO, .quirks = I2C_AQ_NO_ZERO_LEN },
	{ "refuses-empty", FULL, -ENXIO, .refuses_empty = true },
	{ "cp2112", FULL & ~I2C_FUNC_SMBUS_QUICK, -EIO, .undeclared_limit = 61,
	  .too_long = -EINVAL, .interruptible = true },
	{ "cp2112-timeout", FULL & ~I2C_FUNC_SMBUS_QUICK, -ETIMEDOUT, .undeclared_limit = 61,
	  .too_long = -EINVAL, .interruptible = true },
	{ "mcp2221", FULL, -ENXIO, .undeclared_limit = 60, .too_long = -EIO,
	  .quick_has_byte = true },
	{ "ft260", FULL, -EIO, .undeclared_limit = 120, .too_long = -EIO },
	{ "s3c2410", FULL, -ECONNREFUSED },
	{ "dln2", FULL, -EPROTO },
	/* This kind offers I2C_M_IGNORE_NAK, but does not honour it. */
	{ "claims-mangling", FULL | I2C_FUNC_PROTOCOL_MANGLING, -EREMOTEIO },
	{ "i2c-gpio" },
	{ "smbus", SMBUS | I2C_FUNC_SMBUS_QUICK, -ENXIO },
	{ "smbus-no-quick", SMBUS, -ENXIO },
	{ "smbus-no-block", SMBUS_BYTES, -ENXIO },
};

int sim_set_kind(struct sim_bus *bus, const char *name)
{
	int i;

	for (i = 0; i < ARRAY_SIZE(sim_kinds); i++) {
		if (!strcmp(sim_kinds[i].name, name)) {
			bus->kind = &sim_kinds[i];
			return 0;
		}
	}

	return -EINVAL;
}

/* Return whether every byte was acknowledged. */
static bool sim_transfer(struct sim_bus *bus, int address, const u8 *data, int len)
{
	bool ack;
	int i;

	/* Other devices would acknowledge address 0, and then get the data. */
	if (!address && (len > 1 || (len && data[0] != 0x01)))
		sim_violation(bus, "general call 0x%02x", data[0]);

	sim_start(bus);
	ack = sim_send(bus, address << 1);
	for (i = 0; ack && i < len; i++)
		ack = sim_send(bus, data[i]);
	sim_stop(bus);

	return ack;
}

static int sim_write(struct sim_bus *bus, int address, const u8 *data, int len)
{
	const struct sim_adapter_kind *kind = bus->kind;
	int ret = 0;

	might_sleep();
	if (bus->delay_us)
		fsleep(bus->delay_us);

	mutex_lock(&sim_lock);
	if (!len && !(kind->functionality & I2C_FUNC_SMBUS_QUICK))
		sim_violation(bus, "empty write on an adapter without Quick");

	if (!len && kind->refuses_empty) {
		ret = -EOPNOTSUPP;
	} else if (kind->undeclared_limit && len > kind->undeclared_limit) {
		bus->state.count.refused++;
		ret = kind->too_long;
	} else if (kind->interruptible && signal_pending(current)) {
		ret = -ERESTARTSYS;
	} else if (!sim_transfer(bus, address, data, len)) {
		ret = kind->nack;
	}
	mutex_unlock(&sim_lock);

	return ret;
}

static int sim_refuse(struct sim_bus *bus, const char *what)
{
	mutex_lock(&sim_lock);
	sim_violation(bus, "%s", what);
	mutex_unlock(&sim_lock);

	return -EOPNOTSUPP;
}

static int sim_i2c_xfer(struct i2c_adapter *adapter, struct i2c_msg *msgs, int num)
{
	struct sim_bus *bus = i2c_get_adapdata(adapter);
	u16 allowed = I2C_M_DMA_SAFE;

	if (bus->kind->functionality & I2C_FUNC_PROTOCOL_MANGLING)
		allowed |= I2C_M_IGNORE_NAK;

	if (num != 1)
		return sim_refuse(bus, "several messages in one transfer");
	if (msgs->flags & ~allowed)
		return sim_refuse(bus, "a read, or a flag that the adapter does not offer");

	return sim_write(bus, msgs->addr, msgs->buf, msgs->len) ?: 1;
}

static int sim_smbus_xfer(struct i2c_adapter *adapter, u16 address, unsigned short flags,
			  char read_write, u8 command, int size, union i2c_smbus_data *data)
{
	struct sim_bus *bus = i2c_get_adapdata(adapter);
	u8 bytes[1 + I2C_SMBUS_BLOCK_MAX] = { command };

	if (read_write != I2C_SMBUS_WRITE)
		return sim_refuse(bus, "a read");
	if (size == I2C_SMBUS_QUICK)
		return sim_write(bus, address, bytes, bus->kind->quick_has_byte ? 1 : 0);
	if (size == I2C_SMBUS_BYTE)
		return sim_write(bus, address, bytes, 1);
	if (size == I2C_SMBUS_BYTE_DATA)
		return sim_write(bus, address, (u8 []){ command, data->byte }, 2);
	if (size != I2C_SMBUS_I2C_BLOCK_DATA || !data->block[0] ||
	    !(bus->kind->functionality & I2C_FUNC_SMBUS_WRITE_I2C_BLOCK))
		return sim_refuse(bus, "an SMBus transfer that the adapter lacks");

	memcpy(bytes + 1, data->block + 1, data->block[0]);

	return sim_write(bus, address, bytes, 1 + data->block[0]);
}

static u32 sim_functionality(struct i2c_adapter *adapter)
{
	struct sim_bus *bus = i2c_get_adapdata(adapter);

	return bus->kind->functionality;
}

/* The simulator may take a real controller's node, but only if no driver has it. */
static bool sim_node_is_driven(struct device_node *node)
{
	struct platform_device *pdev = of_find_device_by_node(node);
	bool driven = pdev && pdev->dev.driver;

	platform_device_put(pdev);

	return driven;
}

/* Return the adapter's number, or an error. */
static int sim_add_adapter(struct sim_bus *bus, struct device *parent, struct device_node *node,
			   int nr)
{
	bus->algorithm = (struct i2c_algorithm) { .functionality = sim_functionality };
	if (bus->kind->functionality & I2C_FUNC_I2C)
		bus->algorithm.master_xfer = sim_i2c_xfer;
	if (!bus->algorithm.master_xfer || bus->kind->quick_has_byte)
		bus->algorithm.smbus_xfer = sim_smbus_xfer;
	bus->quirks.flags = bus->kind->quirks;

	memset(&bus->adapter, 0, sizeof(bus->adapter));
	strscpy(bus->adapter.name, "pca85xx-sim", sizeof(bus->adapter.name));
	bus->adapter.owner = THIS_MODULE;
	bus->adapter.algo = &bus->algorithm;
	bus->adapter.quirks = &bus->quirks;
	bus->adapter.dev.parent = parent;
	bus->adapter.dev.of_node = node;
	bus->adapter.nr = nr;
	i2c_set_adapdata(&bus->adapter, bus);

	return i2c_add_numbered_adapter(&bus->adapter) ?: bus->adapter.nr;
}

/* Register the adapter. The I2C core then creates the children of node @path. */
int sim_plug(struct sim_bus *bus, struct device *parent, const char *path, int nr)
{
	struct device_node *node = NULL;
	int ret;

	if (bus->state.nr >= 0)
		return -EBUSY;

	if (strcmp(path, "-")) {
		node = of_find_node_by_path(path);
		if (!node)
			return -ENOENT;
		if (sim_node_is_driven(node)) {
			of_node_put(node);
			return -EBUSY;
		}
	}

	if (bus->kind->functionality)
		ret = sim_add_adapter(bus, parent, node, nr);
	else
		ret = sim_wires_plug(bus, parent, node, nr);
	if (ret < 0) {
		of_node_put(node);
		return ret;
	}

	bus->node = node;
	bus->state.nr = ret;

	return 0;
}

void sim_unplug(struct sim_bus *bus)
{
	if (bus->state.nr < 0)
		return;

	if (bus->kind->functionality)
		i2c_del_adapter(&bus->adapter);
	else
		sim_wires_unplug(bus);
	of_node_put(bus->node);
	bus->state.nr = -1;
}

/* The adapters' parent suspends after every device on them, and resumes before. */
static int sim_set_suspended(bool suspended)
{
	struct sim_bus *bus;

	mutex_lock(&sim_lock);
	for (bus = sim_buses; bus < sim_buses + SIM_BUSES; bus++) {
		bus->suspended = suspended;
		if (!suspended)
			continue;
		bus->state.count.sleeps++;
		bus->state.count.lit_asleep += sim_lit_chips(bus);
		bus->state.count.powered_asleep += sim_supplies_on();
		if (bus->loses_power)
			sim_power_cycle_all(bus);
	}
	mutex_unlock(&sim_lock);

	/* Give stray timers the time to fire. */
	if (suspended)
		msleep(150);

	return 0;
}

static int sim_suspend(struct device *dev)
{
	return sim_set_suspended(true);
}

static int sim_resume(struct device *dev)
{
	return sim_set_suspended(false);
}

static DEFINE_SIMPLE_DEV_PM_OPS(sim_pm_ops, sim_suspend, sim_resume);

/* User space has ended by now, so the final state goes to the console. */
static void sim_shutdown(struct platform_device *pdev)
{
	int i, lit = 0, violations = 0;

	for (i = 0; i < SIM_BUSES; i++) {
		lit += sim_lit_chips(&sim_buses[i]);
		violations += sim_buses[i].state.violations;
	}
	pr_warn("pca85xx-sim: at shutdown: %d lit, %d powered, %d violations\n",
		lit, sim_supplies_on(), violations);
}

static int sim_probe(struct platform_device *pdev)
{
	return sim_wires_register(&pdev->dev);
}

struct platform_driver sim_adapter_driver = {
	.probe = sim_probe,
	.shutdown = sim_shutdown,
	.driver = {
		.name = "pca85xx-sim",
		.pm = pm_sleep_ptr(&sim_pm_ops),
	},
};
