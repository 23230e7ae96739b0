// SPDX-License-Identifier: GPL-2.0
/* The attributes that every display has. */

#include <linux/clk.h>
#include <linux/container_of.h>
#include <linux/device.h>
#include <linux/errno.h>
#include <linux/kstrtox.h>
#include <linux/math.h>
#include <linux/mutex.h>
#include <linux/string.h>
#include <linux/sysfs.h>
#include <linux/time64.h>

#include "pca85xx.h"
#include "text.h"

#define PCA85XX_MIN_REFRESH_MS	100

static const char * const pca85xx_modes[] = {
	"static", "1:2", "1:3", "1:4", NULL
};

static const char * const pca85xx_blinks[] = {
	"off", "fast", "medium", "slow", NULL
};

/* The attributes "mode" and "blink" also take numbers. */
static const char * const pca85xx_mode_aliases[] = { "1", "2", "3", "4", NULL };
static const char * const pca85xx_blink_aliases[] = { "0", "1", "2", "3", NULL };

static const char * const pca85xx_blink_modes[] = {
	"normal", "alternate", NULL
};

static const char * const pca85xx_biases[] = { "1/3", "1/2", NULL };
static const char * const pca85xx_bits[] = { "0", "1", NULL };

/**
 * struct pca85xx_setting_attr - an attribute that picks a setting from words
 * @attr: the attribute
 * @offset: of the setting in struct pca85xx_settings
 * @words: the word for each value
 * @aliases: a second word for each value, or NULL
 * @needs_banks: a value other than 0 is allowed only in static and 1:2
 * @sets_input_bank: the input bank takes the value too
 */
struct pca85xx_setting_attr {
	struct device_attribute attr;
	size_t offset;
	const char * const *words;
	const char * const *aliases;
	bool needs_banks;
	bool sets_input_bank;
};

static u8 *pca85xx_field(struct pca85xx_settings *set,
			 const struct pca85xx_setting_attr *setting)
{
	return (u8 *)set + setting->offset;
}

static struct pca85xx_settings pca85xx_get_settings(struct device *dev)
{
	struct pca85xx *lcd = dev_get_drvdata(dev);

	guard(mutex)(&lcd->lock);

	return lcd->want;
}

static ssize_t pca85xx_setting_show(struct device *dev,
				    struct device_attribute *attr, char *buf)
{
	const struct pca85xx_setting_attr *setting =
		container_of(attr, struct pca85xx_setting_attr, attr);
	struct pca85xx_settings want = pca85xx_get_settings(dev);

	return sysfs_emit(buf, "%s\n",
			  setting->words[*pca85xx_field(&want, setting)]);
}

static ssize_t pca85xx_setting_store(struct device *dev,
				     struct device_attribute *attr,
				     const char *buf, size_t count)
{
	const struct pca85xx_setting_attr *setting =
		container_of(attr, struct pca85xx_setting_attr, attr);
	struct pca85xx *lcd = dev_get_drvdata(dev);
	int value = pca85xx_parse_word(buf, setting->words);

	if (value < 0 && setting->aliases)
		value = pca85xx_parse_word(buf, setting->aliases);
	if (value < 0)
		return value;

	guard(mutex)(&lcd->lock);

	if (value && setting->needs_banks && !pca85xx_has_banks(&lcd->want))
		return -EOPNOTSUPP;

	*pca85xx_field(&lcd->want, setting) = value;
	if (setting->sets_input_bank)
		lcd->want.input_bank = value;
	pca85xx_icons_recount(lcd);

	return pca85xx_update(lcd) ?: count;
}

#define PCA85XX_SETTING_ATTR(NAME, FIELD, ...)					\
	static struct pca85xx_setting_attr pca85xx_attr_##NAME = {		\
		.attr = __ATTR(NAME, 0644, pca85xx_setting_show,		\
			       pca85xx_setting_store),				\
		.offset = offsetof(struct pca85xx_settings, FIELD),		\
		__VA_ARGS__							\
	}

PCA85XX_SETTING_ATTR(bias, half_bias, .words = pca85xx_biases);
PCA85XX_SETTING_ATTR(blink, blink, .words = pca85xx_blinks,
		     .aliases = pca85xx_blink_aliases);
PCA85XX_SETTING_ATTR(blink_mode, alternate, .words = pca85xx_blink_modes,
		     .needs_banks = true);
PCA85XX_SETTING_ATTR(input_bank, input_bank, .words = pca85xx_bits,
		     .needs_banks = true);
PCA85XX_SETTING_ATTR(output_bank, output_bank, .words = pca85xx_bits,
		     .needs_banks = true);
PCA85XX_SETTING_ATTR(bank, output_bank, .words = pca85xx_bits,
		     .needs_banks = true, .sets_input_bank = true);

static ssize_t mode_show(struct device *dev, struct device_attribute *attr,
			 char *buf)
{
	return sysfs_emit(buf, "%s\n",
			  pca85xx_modes[pca85xx_get_settings(dev).backplanes - 1]);
}

static ssize_t mode_store(struct device *dev, struct device_attribute *attr,
			  const char *buf, size_t count)
{
	struct pca85xx *lcd = dev_get_drvdata(dev);
	int mode = pca85xx_parse_word(buf, pca85xx_modes);

	if (mode < 0)
		mode = pca85xx_parse_word(buf, pca85xx_mode_aliases);
	if (mode < 0)
		return mode;

	guard(mutex)(&lcd->lock);

	lcd->want.backplanes = mode + 1;
	if (!pca85xx_has_banks(&lcd->want)) {
		lcd->want.input_bank = 0;
		lcd->want.output_bank = 0;
		lcd->want.alternate = false;
	}

	if (lcd->text)
		pca85xx_text_follow_mode(lcd->text);
	pca85xx_icons_follow_mode(lcd);
	pca85xx_icons_recount(lcd);

	return pca85xx_update(lcd) ?: count;
}
static DEVICE_ATTR_RW(mode);

static ssize_t enable_show(struct device *dev, struct device_attribute *attr,
			   char *buf)
{
	return sysfs_emit(buf, "%u\n", pca85xx_get_settings(dev).enable);
}

static ssize_t enable_store(struct device *dev, struct device_attribute *attr,
			    const char *buf, size_t count)
{
	struct pca85xx *lcd = dev_get_drvdata(dev);
	bool enable;

	if (kstrtobool(skip_spaces(buf), &enable))
		return -EINVAL;

	guard(mutex)(&lcd->lock);

	lcd->want.enable = enable;

	return pca85xx_update(lcd) ?: count;
}
static DEVICE_ATTR_RW(enable);

static ssize_t blink_period_ms_show(struct device *dev,
				    struct device_attribute *attr, char *buf)
{
	const struct pca85xx *lcd = dev_get_drvdata(dev);
	const struct pca85xx_clock *clock = pca85xx_clock(lcd);
	unsigned long hz = clk_get_rate(lcd->clk) ?: clock->typical_hz;
	unsigned int blink = pca85xx_get_settings(dev).blink;
	unsigned long cycles = 0;

	/* Each rate takes twice as long as the one before. */
	if (blink)
		cycles = clock->blink_cycles << (blink - 1);

	return sysfs_emit(buf, "%lu\n",
			  DIV_ROUND_CLOSEST(cycles * MSEC_PER_SEC, hz));
}
static DEVICE_ATTR_RO(blink_period_ms);

static ssize_t num_segments_show(struct device *dev,
				 struct device_attribute *attr, char *buf)
{
	const struct pca85xx *lcd = dev_get_drvdata(dev);

	return sysfs_emit(buf, "%u\n", lcd->num_segments);
}
static DEVICE_ATTR_RO(num_segments);

static ssize_t num_chips_show(struct device *dev, struct device_attribute *attr,
			      char *buf)
{
	const struct pca85xx *lcd = dev_get_drvdata(dev);

	return sysfs_emit(buf, "%u\n", lcd->num_chips);
}
static DEVICE_ATTR_RO(num_chips);

static ssize_t size_show(struct device *dev, struct device_attribute *attr,
			 char *buf)
{
	struct pca85xx *lcd = dev_get_drvdata(dev);

	guard(mutex)(&lcd->lock);

	return sysfs_emit(buf, "%u\n", pca85xx_bitmap_size(lcd));
}
static DEVICE_ATTR_RO(size);

static ssize_t label_show(struct device *dev, struct device_attribute *attr,
			  char *buf)
{
	const struct pca85xx *lcd = dev_get_drvdata(dev);

	return sysfs_emit(buf, "%s\n", lcd->label);
}
static DEVICE_ATTR_RO(label);

static ssize_t status_show(struct device *dev, struct device_attribute *attr,
			   char *buf)
{
	struct pca85xx *lcd = dev_get_drvdata(dev);

	guard(mutex)(&lcd->lock);

	return sysfs_emit(buf, "%s\n",
			  lcd->state == PCA85XX_RUNNING ? "ok" : "lost");
}
static DEVICE_ATTR_RO(status);

/* Check the list of elements in @buf and, if @apply is set, write them. */
static int pca85xx_write_elements(struct pca85xx *lcd, const char *buf,
				  bool apply)
{
	const char *pos = skip_spaces(buf);
	struct pca85xx_element element;
	bool on;

	do {
		if (pca85xx_parse_element(&pos, &element, &on) ||
		    element.backplane >= lcd->want.backplanes ||
		    element.segment >= lcd->num_segments)
			return -EINVAL;

		if (apply)
			pca85xx_write_element(lcd, lcd->want.input_bank, element, on);
	} while (*pos);

	return 0;
}

static ssize_t element_store(struct device *dev, struct device_attribute *attr,
			     const char *buf, size_t count)
{
	struct pca85xx *lcd = dev_get_drvdata(dev);

	guard(mutex)(&lcd->lock);

	/* Check the whole write first, so that a bad word changes nothing. */
	if (count >= PCA85XX_MAX_STORE || strlen(buf) != count ||
	    pca85xx_write_elements(lcd, buf, false))
		return -EINVAL;

	pca85xx_write_elements(lcd, buf, true);

	return pca85xx_update(lcd) ?: count;
}
static DEVICE_ATTR_WO(element);

static ssize_t refresh_store(struct device *dev, struct device_attribute *attr,
			     const char *buf, size_t count)
{
	struct pca85xx *lcd = dev_get_drvdata(dev);

	guard(mutex)(&lcd->lock);

	if (pca85xx_parse_word(buf, pca85xx_bits) != 1)
		return -EINVAL;

	return pca85xx_refresh(lcd) ?: count;
}
static DEVICE_ATTR_WO(refresh);

static ssize_t refresh_interval_ms_show(struct device *dev,
					struct device_attribute *attr,
					char *buf)
{
	struct pca85xx *lcd = dev_get_drvdata(dev);

	guard(mutex)(&lcd->lock);

	return sysfs_emit(buf, "%u\n", lcd->refresh_ms);
}

static ssize_t refresh_interval_ms_store(struct device *dev,
					 struct device_attribute *attr,
					 const char *buf, size_t count)
{
	struct pca85xx *lcd = dev_get_drvdata(dev);
	unsigned int ms;

	guard(mutex)(&lcd->lock);

	if (pca85xx_parse_ms(buf, PCA85XX_MIN_REFRESH_MS, &ms))
		return -EINVAL;

	lcd->refresh_ms = ms;
	pca85xx_schedule_refresh(lcd);

	return count;
}
static DEVICE_ATTR_RW(refresh_interval_ms);

static struct attribute *pca85xx_attrs[] = {
	&dev_attr_mode.attr,
	&pca85xx_attr_bias.attr.attr,
	&dev_attr_enable.attr,
	&pca85xx_attr_blink.attr.attr,
	&pca85xx_attr_blink_mode.attr.attr,
	&dev_attr_blink_period_ms.attr,
	&pca85xx_attr_bank.attr.attr,
	&pca85xx_attr_input_bank.attr.attr,
	&pca85xx_attr_output_bank.attr.attr,
	&dev_attr_num_segments.attr,
	&dev_attr_num_chips.attr,
	&dev_attr_size.attr,
	&dev_attr_label.attr,
	&dev_attr_status.attr,
	&dev_attr_element.attr,
	&dev_attr_refresh.attr,
	&dev_attr_refresh_interval_ms.attr,
	NULL
};

static umode_t pca85xx_is_visible(struct kobject *kobj, struct attribute *attr,
				  int n)
{
	const struct pca85xx *lcd = dev_get_drvdata(kobj_to_dev(kobj));

	if (attr == &dev_attr_label.attr && !lcd->label)
		return 0;

	return attr->mode;
}

const struct attribute_group pca85xx_attr_group = {
	.attrs = pca85xx_attrs,
	.is_visible = pca85xx_is_visible,
};
