// SPDX-License-Identifier: GPL-2.0
/* The attributes of a display that has digits. */

#include <linux/bitmap.h>
#include <linux/container_of.h>
#include <linux/device.h>
#include <linux/errno.h>
#include <linux/mutex.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include "pca85xx.h"
#include "text.h"

#define PCA85XX_NOTICE_MS	3000

/* An attribute that each line has */
struct pca85xx_line_attribute {
	struct device_attribute attr;
	unsigned int line;
};

static const char * const pca85xx_aligns[] = { "left", "right", NULL };

static struct pca85xx_text_line *pca85xx_line_of(const struct pca85xx *lcd,
						 const struct attribute *attr)
{
	const struct pca85xx_line_attribute *line_attr =
		container_of(attr, struct pca85xx_line_attribute, attr.attr);

	return &lcd->text->lines[line_attr->line];
}

/* Write @page of the line that @attr belongs to, and send the result to the chips. */
static int pca85xx_show_text(struct pca85xx *lcd,
			     const struct device_attribute *attr,
			     unsigned int page,
			     const struct pca85xx_reading *reading)
{
	int ret;

	ret = pca85xx_text_write(lcd->text, pca85xx_line_of(lcd, &attr->attr),
				 page, reading);
	if (ret)
		return ret;

	return pca85xx_update(lcd);
}

static ssize_t message_show(struct device *dev, struct device_attribute *attr,
			    char *buf)
{
	struct pca85xx *lcd = dev_get_drvdata(dev);
	const struct pca85xx_text_line *line =
		pca85xx_line_of(lcd, &attr->attr);
	const struct pca85xx_message *message;

	guard(mutex)(&lcd->lock);

	/* sysfs_emit() would stop at a NUL in the message. */
	message = &line->timeline.pages[line->last_bank].message;
	memcpy(buf, message->text, message->len);
	buf[message->len] = '\n';

	return message->len + 1;
}

static ssize_t message_store(struct device *dev, struct device_attribute *attr,
			     const char *buf, size_t count)
{
	const struct pca85xx_reading reading = { .text = buf, .len = count };
	struct pca85xx *lcd = dev_get_drvdata(dev);

	guard(mutex)(&lcd->lock);

	return pca85xx_show_text(lcd, attr, lcd->want.input_bank, &reading) ?: count;
}

static ssize_t reading_store(struct device *dev, struct device_attribute *attr,
			     const char *buf, size_t count)
{
	struct pca85xx *lcd = dev_get_drvdata(dev);
	struct pca85xx_reading reading;

	guard(mutex)(&lcd->lock);

	if (pca85xx_parse_reading(lcd, buf, count, &reading))
		return -EINVAL;

	return pca85xx_show_text(lcd, attr, lcd->want.input_bank, &reading) ?: count;
}

static ssize_t notice_store(struct device *dev, struct device_attribute *attr,
			    const char *buf, size_t count)
{
	struct pca85xx *lcd = dev_get_drvdata(dev);
	struct pca85xx_reading notice;

	guard(mutex)(&lcd->lock);

	if (!pca85xx_without_newline(buf, count)) {
		pca85xx_text_end_notice(lcd->text, pca85xx_line_of(lcd, &attr->attr));
		return pca85xx_update(lcd) ?: count;
	}

	if (pca85xx_parse_reading(lcd, buf, count, &notice))
		return -EINVAL;
	if (!notice.ms)
		notice.ms = PCA85XX_NOTICE_MS;

	return pca85xx_show_text(lcd, attr, PCA85XX_NOTICE, &notice) ?: count;
}

static ssize_t num_chars_show(struct device *dev, struct device_attribute *attr,
			      char *buf)
{
	const struct pca85xx *lcd = dev_get_drvdata(dev);

	return sysfs_emit(buf, "%u\n",
			  pca85xx_line_of(lcd, &attr->attr)->timeline.digits.count);
}

static ssize_t timeout_ms_show(struct device *dev,
			       struct device_attribute *attr, char *buf)
{
	struct pca85xx *lcd = dev_get_drvdata(dev);

	guard(mutex)(&lcd->lock);

	return sysfs_emit(buf, "%u\n",
			  pca85xx_line_of(lcd, &attr->attr)->timeline.timeout_ms);
}

static ssize_t timeout_ms_store(struct device *dev,
				struct device_attribute *attr, const char *buf,
				size_t count)
{
	struct pca85xx *lcd = dev_get_drvdata(dev);
	struct pca85xx_text_line *line = pca85xx_line_of(lcd, &attr->attr);
	unsigned int ms;

	guard(mutex)(&lcd->lock);

	if (pca85xx_parse_ms(buf, PCA85XX_MIN_TIMEOUT_MS, &ms))
		return -EINVAL;

	pca85xx_text_set_timeout(lcd->text, line, ms);

	return count;
}

static ssize_t blink_digits_show(struct device *dev,
				 struct device_attribute *attr, char *buf)
{
	struct pca85xx *lcd = dev_get_drvdata(dev);
	const struct pca85xx_text_line *line =
		pca85xx_line_of(lcd, &attr->attr);

	guard(mutex)(&lcd->lock);

	return sysfs_emit(buf, "%*pbl\n", line->timeline.digits.count,
			  line->blinking);
}

static ssize_t blink_digits_store(struct device *dev,
				  struct device_attribute *attr,
				  const char *buf, size_t count)
{
	struct pca85xx *lcd = dev_get_drvdata(dev);
	struct pca85xx_text_line *line = pca85xx_line_of(lcd, &attr->attr);
	unsigned int num_digits = line->timeline.digits.count;
	unsigned long *digits;

	guard(mutex)(&lcd->lock);

	digits = bitmap_alloc(num_digits, GFP_KERNEL);
	if (!digits)
		return -ENOMEM;

	if (bitmap_parselist(buf, digits, num_digits)) {
		bitmap_free(digits);
		return -EINVAL;
	}

	pca85xx_text_set_blinking(lcd->text, line, digits);
	bitmap_free(digits);

	return pca85xx_update(lcd) ?: count;
}

static ssize_t scroll_step_ms_show(struct device *dev,
				   struct device_attribute *attr, char *buf)
{
	struct pca85xx *lcd = dev_get_drvdata(dev);

	guard(mutex)(&lcd->lock);

	/* All lines have the same step. */
	return sysfs_emit(buf, "%u\n", lcd->text->lines[0].timeline.step_ms);
}

static ssize_t scroll_step_ms_store(struct device *dev,
				    struct device_attribute *attr,
				    const char *buf, size_t count)
{
	struct pca85xx *lcd = dev_get_drvdata(dev);
	unsigned int ms;

	guard(mutex)(&lcd->lock);

	if (pca85xx_parse_ms(buf, 1, &ms))
		return -EINVAL;

	pca85xx_text_set_step(lcd->text, ms);
	pca85xx_update_unless_lost(lcd);

	return count;
}
static DEVICE_ATTR_RW(scroll_step_ms);

static ssize_t align_show(struct device *dev, struct device_attribute *attr,
			  char *buf)
{
	struct pca85xx *lcd = dev_get_drvdata(dev);

	guard(mutex)(&lcd->lock);

	return sysfs_emit(buf, "%s\n",
			  pca85xx_aligns[lcd->text->draft.align_right]);
}

static ssize_t align_store(struct device *dev, struct device_attribute *attr,
			   const char *buf, size_t count)
{
	int align = pca85xx_parse_word(buf, pca85xx_aligns);
	struct pca85xx *lcd = dev_get_drvdata(dev);

	guard(mutex)(&lcd->lock);

	if (align < 0)
		return align;
	lcd->text->draft.align_right = align;

	return count;
}
static DEVICE_ATTR_RW(align);

/* A font is binary, and is read and written only as a whole. */
static ssize_t pca85xx_copy_font(struct pca85xx *lcd, void *to,
				 const void *from, size_t size)
{
	guard(mutex)(&lcd->lock);

	memcpy(to, from, size);

	return size;
}

static ssize_t map_seg7_show(struct device *dev, struct device_attribute *attr,
			     char *buf)
{
	struct pca85xx *lcd = dev_get_drvdata(dev);
	const struct seg7_conversion_map *font = &lcd->text->draft.fonts.seg7;

	return pca85xx_copy_font(lcd, buf, font, sizeof(*font));
}

static ssize_t map_seg7_store(struct device *dev, struct device_attribute *attr,
			      const char *buf, size_t count)
{
	struct pca85xx *lcd = dev_get_drvdata(dev);
	struct seg7_conversion_map *font = &lcd->text->draft.fonts.seg7;

	if (count != sizeof(*font))
		return -EINVAL;

	return pca85xx_copy_font(lcd, font, buf, count);
}
static DEVICE_ATTR_RW(map_seg7);

static ssize_t map_seg14_show(struct device *dev, struct device_attribute *attr,
			      char *buf)
{
	struct pca85xx *lcd = dev_get_drvdata(dev);
	const struct seg14_conversion_map *font = &lcd->text->draft.fonts.seg14;

	return pca85xx_copy_font(lcd, buf, font, sizeof(*font));
}

static ssize_t map_seg14_store(struct device *dev,
			       struct device_attribute *attr, const char *buf,
			       size_t count)
{
	struct pca85xx *lcd = dev_get_drvdata(dev);
	struct seg14_conversion_map *font = &lcd->text->draft.fonts.seg14;

	if (count != sizeof(*font))
		return -EINVAL;

	return pca85xx_copy_font(lcd, font, buf, count);
}
static DEVICE_ATTR_RW(map_seg14);

static struct pca85xx_line_attribute pca85xx_messages[] = {
	{ __ATTR_RW(message), 0 },
	{ __ATTR(message1, 0644, message_show, message_store), 1 },
	{ __ATTR(message2, 0644, message_show, message_store), 2 },
	{ __ATTR(message3, 0644, message_show, message_store), 3 },
};

static struct pca85xx_line_attribute pca85xx_readings[] = {
	{ __ATTR_WO(reading), 0 },
	{ __ATTR(reading1, 0200, NULL, reading_store), 1 },
	{ __ATTR(reading2, 0200, NULL, reading_store), 2 },
	{ __ATTR(reading3, 0200, NULL, reading_store), 3 },
};

static struct pca85xx_line_attribute pca85xx_notices[] = {
	{ __ATTR_WO(notice), 0 },
	{ __ATTR(notice1, 0200, NULL, notice_store), 1 },
	{ __ATTR(notice2, 0200, NULL, notice_store), 2 },
	{ __ATTR(notice3, 0200, NULL, notice_store), 3 },
};

static struct pca85xx_line_attribute pca85xx_num_chars[] = {
	{ __ATTR_RO(num_chars), 0 },
	{ __ATTR(num_chars1, 0444, num_chars_show, NULL), 1 },
	{ __ATTR(num_chars2, 0444, num_chars_show, NULL), 2 },
	{ __ATTR(num_chars3, 0444, num_chars_show, NULL), 3 },
};

static struct pca85xx_line_attribute pca85xx_timeouts[] = {
	{ __ATTR_RW(timeout_ms), 0 },
	{ __ATTR(timeout_ms1, 0644, timeout_ms_show, timeout_ms_store), 1 },
	{ __ATTR(timeout_ms2, 0644, timeout_ms_show, timeout_ms_store), 2 },
	{ __ATTR(timeout_ms3, 0644, timeout_ms_show, timeout_ms_store), 3 },
};

static struct pca85xx_line_attribute pca85xx_blink_digits[] = {
	{ __ATTR_RW(blink_digits), 0 },
	{ __ATTR(blink_digits1, 0644, blink_digits_show, blink_digits_store), 1 },
	{ __ATTR(blink_digits2, 0644, blink_digits_show, blink_digits_store), 2 },
	{ __ATTR(blink_digits3, 0644, blink_digits_show, blink_digits_store), 3 },
};

static struct attribute *pca85xx_text_attrs[] = {
	&pca85xx_messages[0].attr.attr, &pca85xx_num_chars[0].attr.attr,
	&pca85xx_messages[1].attr.attr, &pca85xx_num_chars[1].attr.attr,
	&pca85xx_messages[2].attr.attr, &pca85xx_num_chars[2].attr.attr,
	&pca85xx_messages[3].attr.attr, &pca85xx_num_chars[3].attr.attr,
	&pca85xx_readings[0].attr.attr, &pca85xx_notices[0].attr.attr,
	&pca85xx_readings[1].attr.attr, &pca85xx_notices[1].attr.attr,
	&pca85xx_readings[2].attr.attr, &pca85xx_notices[2].attr.attr,
	&pca85xx_readings[3].attr.attr, &pca85xx_notices[3].attr.attr,
	&pca85xx_timeouts[0].attr.attr, &pca85xx_blink_digits[0].attr.attr,
	&pca85xx_timeouts[1].attr.attr, &pca85xx_blink_digits[1].attr.attr,
	&pca85xx_timeouts[2].attr.attr, &pca85xx_blink_digits[2].attr.attr,
	&pca85xx_timeouts[3].attr.attr, &pca85xx_blink_digits[3].attr.attr,
	&dev_attr_scroll_step_ms.attr,
	&dev_attr_align.attr,
	&dev_attr_map_seg7.attr,
	&dev_attr_map_seg14.attr,
	NULL
};

static bool pca85xx_has_digit(const struct pca85xx_text *text,
			      unsigned int strokes)
{
	unsigned int i;

	for (i = 0; i < text->num_digits; i++)
		if (text->digits[i].strokes == strokes)
			return true;

	return false;
}

static bool pca85xx_text_has(const struct pca85xx *lcd,
			     const struct attribute *attr)
{
	const struct pca85xx_text *text = lcd->text;

	if (!text)
		return false;
	if (attr == &dev_attr_scroll_step_ms.attr ||
	    attr == &dev_attr_align.attr)
		return true;
	if (attr == &dev_attr_map_seg7.attr)
		return pca85xx_has_digit(text, 7);
	if (attr == &dev_attr_map_seg14.attr)
		return pca85xx_has_digit(text, 14) ||
		       pca85xx_has_digit(text, 16);

	return pca85xx_line_of(lcd, attr)->timeline.digits.count > 0;
}

static umode_t pca85xx_text_is_visible(struct kobject *kobj,
				       struct attribute *attr, int n)
{
	const struct pca85xx *lcd = dev_get_drvdata(kobj_to_dev(kobj));

	return pca85xx_text_has(lcd, attr) ? attr->mode : 0;
}

const struct attribute_group pca85xx_text_attr_group = {
	.attrs = pca85xx_text_attrs,
	.is_visible = pca85xx_text_is_visible,
};
