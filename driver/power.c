// SPDX-License-Identifier: GPL-2.0
/*
 * Supplies, clock, suspend and shutdown. Stopping the clock or a supply with
 * the display on puts DC on the panel and damages it, so blanking comes first.
 */

#include <linux/clk.h>
#include <linux/delay.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/i2c.h>
#include <linux/minmax.h>
#include <linux/pm.h>
#include <linux/regulator/consumer.h>
#include <linux/string.h>

#include "pca85xx.h"
#include "text.h"

#define PCA85XX_RESET_US	1000

static int pca85xx_power_on(struct pca85xx *lcd)
{
	int ret;

	if (lcd->powered)
		return 0;

	ret = regulator_bulk_enable(lcd->num_supplies, lcd->supplies);
	if (ret)
		return ret;

	ret = clk_prepare_enable(lcd->clk);
	if (ret) {
		regulator_bulk_disable(lcd->num_supplies, lcd->supplies);
		return ret;
	}

	fsleep(PCA85XX_RESET_US);
	lcd->powered = true;
	dev_dbg(lcd->dev, "supplies and clock on\n");

	return 0;
}

static void pca85xx_power_off(struct pca85xx *lcd)
{
	if (!lcd->powered)
		return;

	clk_disable_unprepare(lcd->clk);
	regulator_bulk_disable(lcd->num_supplies, lcd->supplies);
	lcd->powered = false;
	dev_dbg(lcd->dev, "supplies and clock off\n");
}

static int pca85xx_suspend(struct device *dev)
{
	struct pca85xx *lcd = dev_get_drvdata(dev);

	/* A display that could not be blanked is safer left running. */
	if (!pca85xx_stop(lcd, PCA85XX_SUSPENDED))
		pca85xx_power_off(lcd);

	return 0;
}

static int pca85xx_resume(struct device *dev)
{
	struct pca85xx *lcd = dev_get_drvdata(dev);
	int ret;

	pca85xx_text_resume(lcd);

	ret = pca85xx_power_on(lcd);
	if (ret)
		return ret;

	pca85xx_restart(lcd);

	return 0;
}

const struct dev_pm_ops pca85xx_pm_ops = {
	SYSTEM_SLEEP_PM_OPS(pca85xx_suspend, pca85xx_resume)
};

void pca85xx_shutdown(struct i2c_client *client)
{
	pca85xx_suspend(&client->dev);
}

static void pca85xx_power_release(void *data)
{
	struct pca85xx *lcd = data;
	int ret;

	/* The supplies and the clock must be released even if blanking fails. */
	ret = pca85xx_stop(lcd, PCA85XX_GONE);
	if (ret)
		dev_warn(lcd->dev,
			 "cannot blank the display (%pe); it may be lit as its power goes\n",
			 ERR_PTR(ret));
	pca85xx_power_off(lcd);
}

static int pca85xx_get_supply(struct pca85xx *lcd, const char *name)
{
	struct regulator *supply = devm_regulator_get_optional(lcd->dev, name);

	if (PTR_ERR(supply) == -ENODEV)
		return 0;
	if (IS_ERR(supply))
		return dev_err_probe(lcd->dev, PTR_ERR(supply),
				     "%s-supply: not available\n", name);

	lcd->supplies[lcd->num_supplies].supply = name;
	lcd->supplies[lcd->num_supplies++].consumer = supply;

	return 0;
}

static void pca85xx_warn_of_one_supply(const struct pca85xx *lcd)
{
	const char *name = lcd->supplies[0].supply;

	dev_warn(lcd->dev,
		 "%s-supply without %s-supply: suspend switches only one, which can damage the panel\n",
		 name, strcmp(name, "vdd") ? "vdd" : "vlcd");
}

static int pca85xx_get_clock(struct pca85xx *lcd)
{
	const struct pca85xx_clock *clock = pca85xx_clock(lcd);
	unsigned long hz;

	lcd->clk = devm_clk_get_optional(lcd->dev, NULL);
	if (IS_ERR(lcd->clk))
		return dev_err_probe(lcd->dev, PTR_ERR(lcd->clk),
				     "clocks: not available\n");
	if (!lcd->clk)
		return 0;

	hz = clk_get_rate(lcd->clk);
	if (hz < clock->min_hz || hz > max(clock->max_hz, clock->tolerated_hz))
		return dev_err_probe(lcd->dev, -EINVAL,
				     "clocks: %lu Hz is not within %u to %u Hz\n",
				     hz, clock->min_hz, clock->max_hz);
	if (hz > clock->max_hz)
		dev_warn(lcd->dev,
			 "clocks: %lu Hz is above the %u Hz that this part is made for\n",
			 hz, clock->max_hz);

	return 0;
}

int pca85xx_power_init(struct pca85xx *lcd)
{
	int ret;

	ret = pca85xx_get_supply(lcd, "vdd");
	if (ret)
		return ret;

	ret = pca85xx_get_supply(lcd, "vlcd");
	if (ret)
		return ret;

	if (lcd->num_supplies == 1)
		pca85xx_warn_of_one_supply(lcd);

	ret = pca85xx_get_clock(lcd);
	if (ret)
		return ret;

	ret = pca85xx_power_on(lcd);
	if (ret)
		return dev_err_probe(lcd->dev, ret,
				     "cannot power the chips on\n");

	return devm_add_action_or_reset(lcd->dev, pca85xx_power_release, lcd);
}
