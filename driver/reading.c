// SPDX-License-Identifier: GPL-2.0
/*
 * Parse a write to "reading" or "notice", such as:
 *
 *	icon=v blink="low bat" icon=level:19 ms=3000 text=1.000
 */

#include <linux/ctype.h>
#include <linux/errno.h>
#include <linux/kstrtox.h>
#include <linux/lockdep.h>
#include <linux/string.h>
#include <uapi/linux/uleds.h>

#include "pca85xx.h"
#include "text.h"

/* Room for the longest value: the name of an LED, and a number of steps */
#define PCA85XX_VALUE_SIZE	(LED_MAX_NAME_SIZE + 16)

/* If @key is at *@pos, move past it. */
static bool pca85xx_skip_key(const char **pos, const char *key)
{
	size_t len = str_has_prefix(*pos, key);

	*pos += len;

	return len;
}

/*
 * Copy the value at *@pos, and move past it. It ends at a blank or, if it starts
 * with a double quote, at a quote and a blank. So a name may itself hold quotes.
 */
static int pca85xx_take_value(const char **pos, char value[PCA85XX_VALUE_SIZE])
{
	bool quoted = pca85xx_skip_key(pos, "\"");
	const char *end = *pos;

	while (*end && !(quoted ? *end == '"' && isspace(end[1]) : isspace(*end)))
		end++;

	/* "text=" comes last, so a value cannot end the write. */
	if (!*end || end - *pos >= PCA85XX_VALUE_SIZE)
		return -EINVAL;

	memcpy(value, *pos, end - *pos);
	value[end - *pos] = '\0';
	*pos = end + 1;

	return 0;
}

/* Parse NAME or NAME:STEPS. A name such as red:alarm has a colon of its own. */
static int pca85xx_parse_icon(struct pca85xx *lcd, const char **pos, bool blinks)
{
	char value[PCA85XX_VALUE_SIZE];
	unsigned int steps;
	char *colon;
	int icon;

	if (pca85xx_take_value(pos, value))
		return -EINVAL;

	icon = pca85xx_find_icon(lcd, value);
	if (icon >= 0) {
		steps = pca85xx_icon_steps(lcd, icon);
	} else {
		colon = strrchr(value, ':');
		if (!colon || kstrtouint(colon + 1, 10, &steps))
			return -EINVAL;

		*colon = '\0';
		icon = pca85xx_find_icon(lcd, value);
		if (icon < 0 || steps > pca85xx_icon_steps(lcd, icon))
			return -EINVAL;
	}

	lcd->text->draft_icons[icon] = (struct pca85xx_icon_setting) {
		.steps = steps,
		.named = true,
		.blinks = blinks && steps,
	};

	return 0;
}

static int pca85xx_parse_lifetime(const char **pos, unsigned int *ms)
{
	char value[PCA85XX_VALUE_SIZE];

	if (pca85xx_take_value(pos, value) || kstrtouint(value, 10, ms))
		return -EINVAL;

	return *ms < PCA85XX_MIN_TIMEOUT_MS ? -EINVAL : 0;
}

/**
 * pca85xx_parse_reading() - parse the settings of a reading or a notice
 * @lcd: a display that has digits
 * @buf: what was written, with a NUL after it
 * @count: its length
 * @reading: gets the result. Its icons are valid until the lock is dropped.
 *
 * Return: 0, or -EINVAL. The display does not change in either case.
 */
int pca85xx_parse_reading(struct pca85xx *lcd, const char *buf, size_t count,
			  struct pca85xx_reading *reading)
{
	struct pca85xx_icon_setting *icons = lcd->text->draft_icons;
	const char *pos = skip_spaces(buf);
	int ret;

	lockdep_assert_held(&lcd->lock);

	if (count >= PCA85XX_MAX_STORE)
		return -EINVAL;

	memset(icons, 0, lcd->num_icons * sizeof(*icons));
	*reading = (struct pca85xx_reading) { .icons = icons };

	while (!pca85xx_skip_key(&pos, "text=")) {
		if (pca85xx_skip_key(&pos, "icon="))
			ret = pca85xx_parse_icon(lcd, &pos, false);
		else if (pca85xx_skip_key(&pos, "blink="))
			ret = pca85xx_parse_icon(lcd, &pos, true);
		else if (pca85xx_skip_key(&pos, "ms="))
			ret = pca85xx_parse_lifetime(&pos, &reading->ms);
		else
			ret = -EINVAL;
		if (ret)
			return ret;

		pos = skip_spaces(pos);
	}

	reading->text = pos;
	reading->len = buf + count - pos;

	return 0;
}
