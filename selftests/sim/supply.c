// SPDX-License-Identifier: GPL-2.0
/* VDD, VLCD and an external clock, for the chips of every "switched" bus. */

#include <linux/clk-provider.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/regulator/driver.h>

#include "sim.h"

enum { VDD, VLCD, CLOCK };

static const char * const sim_supply_names[] = { "vdd", "vlcd", "clock", "none" };
static bool sim_on[3];
static int sim_broken = ARRAY_SIZE(sim_on);
int sim_clock_hz;

int sim_supplies_on(void)
{
	return sim_on[VDD] + sim_on[VLCD] + sim_on[CLOCK];
}

bool sim_has_power(struct sim_bus *bus)
{
	if (bus->switched && sim_on[VDD] != sim_on[VLCD])
		sim_violation(bus, "VDD and VLCD were not switched together");

	return !bus->switched || sim_on[VDD];
}

/* Make the named supply or clock fail to start. */
int sim_break_supply(const char *name)
{
	int which = match_string(sim_supply_names, ARRAY_SIZE(sim_supply_names), name);

	if (which < 0)
		return which;
	sim_broken = which;

	return 0;
}

static int sim_switch(int which, bool on)
{
	struct sim_bus *bus;

	if (on && which == sim_broken)
		return -EIO;

	mutex_lock(&sim_lock);
	sim_on[which] = on;
	for (bus = sim_buses; bus < sim_buses + SIM_BUSES; bus++) {
		if (!bus->switched)
			continue;
		if (!on && sim_lit_chips(bus))
			sim_violation(bus, "%s stopped with the display on",
				      sim_supply_names[which]);
		if (which == VDD) {
			sim_power_cycle_all(bus);
			bus->ready = ktime_add_ms(ktime_get(), 1);
		}
	}
	mutex_unlock(&sim_lock);

	return 0;
}

static int sim_enable(struct regulator_dev *rdev)
{
	return sim_switch(rdev_get_id(rdev), true);
}

static int sim_disable(struct regulator_dev *rdev)
{
	return sim_switch(rdev_get_id(rdev), false);
}

static int sim_is_enabled(struct regulator_dev *rdev)
{
	return sim_on[rdev_get_id(rdev)];
}

static const struct regulator_ops sim_regulator_ops = {
	.enable = sim_enable,
	.disable = sim_disable,
	.is_enabled = sim_is_enabled,
};

/* A node that lacks a supply would get any regulator that has the name of that supply. */
static const struct regulator_desc sim_regulators[] = {
	{ .name = "sim-vdd", .of_match = "vdd", .id = VDD, .ops = &sim_regulator_ops,
	  .owner = THIS_MODULE },
	{ .name = "sim-vlcd", .of_match = "vlcd", .id = VLCD, .ops = &sim_regulator_ops,
	  .owner = THIS_MODULE },
};

static int sim_prepare(struct clk_hw *hw)
{
	return sim_switch(CLOCK, true);
}

static void sim_unprepare(struct clk_hw *hw)
{
	sim_switch(CLOCK, false);
}

static unsigned long sim_recalc_rate(struct clk_hw *hw, unsigned long parent_rate)
{
	return sim_clock_hz;
}

static const struct clk_ops sim_clk_ops = {
	.prepare = sim_prepare,
	.unprepare = sim_unprepare,
	.recalc_rate = sim_recalc_rate,
};

static int sim_supply_probe(struct platform_device *pdev)
{
	struct regulator_config config = { .dev = &pdev->dev };
	struct clk_hw *hw;
	int i, ret;

	for (i = 0; i < ARRAY_SIZE(sim_regulators); i++) {
		ret = PTR_ERR_OR_ZERO(devm_regulator_register(&pdev->dev, &sim_regulators[i],
							      &config));
		if (ret)
			return ret;
	}

	hw = devm_kzalloc(&pdev->dev, sizeof(*hw), GFP_KERNEL);
	if (!hw)
		return -ENOMEM;

	hw->init = CLK_HW_INIT_NO_PARENT("pca85xx-sim", &sim_clk_ops, CLK_GET_RATE_NOCACHE);
	ret = devm_clk_hw_register(&pdev->dev, hw);
	if (ret)
		return ret;

	return devm_of_clk_add_hw_provider(&pdev->dev, of_clk_hw_simple_get, hw);
}

static const struct of_device_id sim_supply_match[] = {
	{ .compatible = "linux,pca85xx-sim-supply" },
	{ }
};

struct platform_driver sim_supply_driver = {
	.probe = sim_supply_probe,
	.driver = {
		.name = "pca85xx-sim-supply",
		.of_match_table = sim_supply_match,
	},
};
