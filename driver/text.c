// SPDX-License-Identifier: GPL-2.0
/* Lines of digits: their messages, their scrolling and their attributes. */

#include <linux/device.h>
#include <linux/devm-helpers.h>
#include <linux/overflow.h>
#include <linux/property.h>
#include <linux/sort.h>
#include <linux/string.h>

#include "pca85xx.h"

#define PCA85XX_SCROLL_MS	500

/**
 * struct pca85xx_text_line - one line of text
 * @glass: its digits; none if the glass lacks this line
 * @message: as written, without its newline
 * @bank: the input bank when it was written
 * @scrolls: it is wider than the line
 * @start: where the next frame starts, if it scrolls
 */
struct pca85xx_text_line {
	struct pca85xx_line glass;
	struct pca85xx_message message;
	unsigned int bank;
	bool scrolls;
	unsigned int start;
};

struct pca85xx_text {
	struct pca85xx *lcd;
	struct delayed_work scroll_work;
	unsigned int scroll_ms;
	struct pca85xx_text_line lines[PCA85XX_LINES];
	u32 *lit;
	struct pca85xx_digit digits[];
};

static void pca85xx_draw_line(struct pca85xx *lcd, struct pca85xx_text_line *line)
{
	u32 *lit = lcd->text->lit;
	unsigned int i, slot;

	if (line->scrolls)
		line->start = pca85xx_layout_frame(&line->glass, &line->message, line->start, lit);

	for (i = 0; i < line->glass.num_digits; i++) {
		const struct pca85xx_digit *digit = &line->glass.digits[i];
		u32 shown = pca85xx_digit_shows(digit, lit[i]);

		for (slot = 0; slot < PCA85XX_SLOTS; slot++)
			if (digit->wired & BIT(slot))
				pca85xx_set_element(lcd, line->bank, digit->slot[slot],
						    shown & BIT(slot));
	}
}

static unsigned int pca85xx_scrolling_lines(const struct pca85xx_text *text)
{
	unsigned int i, count = 0;

	for (i = 0; i < PCA85XX_LINES; i++)
		count += text->lines[i].scrolls;

	return count;
}

static void pca85xx_schedule_scroll(struct pca85xx_text *text)
{
	if (text->scroll_ms && pca85xx_scrolling_lines(text))
		mod_delayed_work(system_freezable_wq, &text->scroll_work,
				 msecs_to_jiffies(text->scroll_ms));
	else
		cancel_delayed_work(&text->scroll_work);
}

static void pca85xx_scroll_work(struct work_struct *work)
{
	struct pca85xx_text *text = container_of(work, struct pca85xx_text, scroll_work.work);
	struct pca85xx *lcd = text->lcd;
	unsigned int i;

	guard(mutex)(&lcd->lock);

	/* A write that held the lock meanwhile has stopped or restarted the timer. */
	if (!text->scroll_ms || delayed_work_pending(&text->scroll_work))
		return;

	for (i = 0; i < PCA85XX_LINES; i++) {
		struct pca85xx_text_line *line = &text->lines[i];

		if (line->scrolls)
			pca85xx_draw_line(lcd, line);
	}

	pca85xx_update_unless_lost(lcd);
	pca85xx_schedule_scroll(text);
}

struct pca85xx_line_attribute {
	struct device_attribute attr;
	unsigned int line;
};

static struct pca85xx_text_line *pca85xx_line_of(const struct pca85xx *lcd,
					    const struct attribute *attr)
{
	unsigned int i = container_of(attr, struct pca85xx_line_attribute, attr.attr)->line;

	return &lcd->text->lines[i];
}

static ssize_t message_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct pca85xx *lcd = dev_get_drvdata(dev);
	const struct pca85xx_text_line *line = pca85xx_line_of(lcd, &attr->attr);

	guard(mutex)(&lcd->lock);

	/* Not sysfs_emit(): the message may hold a NUL. */
	memcpy(buf, line->message.text, line->message.len);
	buf[line->message.len] = '\n';

	return line->message.len + 1;
}

static ssize_t message_store(struct device *dev, struct device_attribute *attr,
			     const char *buf, size_t count)
{
	struct pca85xx *lcd = dev_get_drvdata(dev);
	struct pca85xx_text_line *line = pca85xx_line_of(lcd, &attr->attr);
	size_t len = count;

	guard(mutex)(&lcd->lock);

	if (len && buf[len - 1] == '\n')
		len -= len > 1 && buf[len - 2] == '\r' ? 2 : 1;
	if (len > PCA85XX_MAX_MESSAGE)
		return -EINVAL;

	memcpy(line->message.text, buf, len);
	line->message.len = len;
	line->bank = lcd->want.input_bank;
	line->start = 0;
	line->message.fonts = pca85xx_default_fonts;
	line->scrolls = !pca85xx_layout(&line->glass, &line->message, lcd->text->lit);
	pca85xx_draw_line(lcd, line);

	/* The lines share a timer, and writing one must not hold the others up. */
	if (pca85xx_scrolling_lines(lcd->text) == line->scrolls)
		pca85xx_schedule_scroll(lcd->text);

	return pca85xx_update(lcd) ?: count;
}

static ssize_t num_chars_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	const struct pca85xx *lcd = dev_get_drvdata(dev);

	return sysfs_emit(buf, "%u\n", pca85xx_line_of(lcd, &attr->attr)->glass.num_digits);
}

static ssize_t scroll_step_ms_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct pca85xx *lcd = dev_get_drvdata(dev);

	guard(mutex)(&lcd->lock);

	return sysfs_emit(buf, "%u\n", lcd->text->scroll_ms);
}

static ssize_t scroll_step_ms_store(struct device *dev, struct device_attribute *attr,
				    const char *buf, size_t count)
{
	struct pca85xx *lcd = dev_get_drvdata(dev);
	unsigned int ms;

	guard(mutex)(&lcd->lock);

	if (pca85xx_parse_ms(buf, &ms))
		return -EINVAL;

	lcd->text->scroll_ms = ms;
	pca85xx_schedule_scroll(lcd->text);

	return count;
}
static DEVICE_ATTR_RW(scroll_step_ms);

static struct pca85xx_line_attribute pca85xx_messages[] = {
	{ __ATTR_RW(message), 0 },
	{ __ATTR(message1, 0644, message_show, message_store), 1 },
	{ __ATTR(message2, 0644, message_show, message_store), 2 },
	{ __ATTR(message3, 0644, message_show, message_store), 3 },
};

static struct pca85xx_line_attribute pca85xx_num_chars[] = {
	{ __ATTR_RO(num_chars), 0 },
	{ __ATTR(num_chars1, 0444, num_chars_show, NULL), 1 },
	{ __ATTR(num_chars2, 0444, num_chars_show, NULL), 2 },
	{ __ATTR(num_chars3, 0444, num_chars_show, NULL), 3 },
};

static struct attribute *pca85xx_text_attrs[] = {
	&pca85xx_messages[0].attr.attr, &pca85xx_num_chars[0].attr.attr,
	&pca85xx_messages[1].attr.attr, &pca85xx_num_chars[1].attr.attr,
	&pca85xx_messages[2].attr.attr, &pca85xx_num_chars[2].attr.attr,
	&pca85xx_messages[3].attr.attr, &pca85xx_num_chars[3].attr.attr,
	&dev_attr_scroll_step_ms.attr,
	NULL
};

static umode_t pca85xx_text_is_visible(struct kobject *kobj, struct attribute *attr, int n)
{
	const struct pca85xx *lcd = dev_get_drvdata(kobj_to_dev(kobj));

	if (!lcd->text)
		return 0;
	if (attr != &dev_attr_scroll_step_ms.attr && !pca85xx_line_of(lcd, attr)->glass.num_digits)
		return 0;

	return attr->mode;
}

const struct attribute_group pca85xx_text_attr_group = {
	.attrs = pca85xx_text_attrs,
	.is_visible = pca85xx_text_is_visible,
};

static int pca85xx_compare_digits(const void *left, const void *right)
{
	const struct pca85xx_digit *a = left, *b = right;

	if (a->line != b->line)
		return a->line < b->line ? -1 : 1;

	return (a->order > b->order) - (a->order < b->order);
}

static int pca85xx_read_lines(struct pca85xx *lcd,
			      const struct fwnode_handle *digits)
{
	struct pca85xx_text *text;
	struct fwnode_handle *node;
	unsigned int i = 0, count = 0;
	int ret;

	fwnode_for_each_available_child_node(digits, node)
		count++;
	if (!count)
		return 0;

	text = devm_kzalloc(lcd->dev, struct_size(text, digits, count), GFP_KERNEL);
	if (!text)
		return -ENOMEM;

	text->lit = devm_kcalloc(lcd->dev, count, sizeof(*text->lit), GFP_KERNEL);
	if (!text->lit)
		return -ENOMEM;

	fwnode_for_each_available_child_node(digits, node) {
		/* An overlay may have added one since they were counted. */
		ret = i < count ? pca85xx_read_digit(lcd, node, &text->digits[i++]) :
				  -EBUSY;
		if (ret) {
			fwnode_handle_put(node);
			return ret;
		}
	}

	sort(text->digits, count, sizeof(*text->digits), pca85xx_compare_digits, NULL);
	for (i = 0; i < count; i++) {
		const struct pca85xx_digit *digit = &text->digits[i];
		struct pca85xx_text_line *line = &text->lines[digit->line];

		if (!line->glass.num_digits++)
			line->glass.digits = digit;
		else if (digit[-1].order == digit->order)
			return dev_err_probe(lcd->dev, -EINVAL,
					     "digits: reg: %u is used twice on line %u\n",
					     digit->order, digit->line);
	}

	text->lcd = lcd;
	text->scroll_ms = PCA85XX_SCROLL_MS;
	lcd->text = text;

	return devm_delayed_work_autocancel(lcd->dev, &text->scroll_work, pca85xx_scroll_work);
}

int pca85xx_text_init(struct pca85xx *lcd)
{
	struct fwnode_handle *digits = device_get_named_child_node(lcd->dev, "digits");
	int ret = pca85xx_read_lines(lcd, digits);

	fwnode_handle_put(digits);

	return ret;
}
