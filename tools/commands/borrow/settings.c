// SPDX-License-Identifier: GPL-2.0
/* The settings that must be held for a pattern to stand still and be seen. */

#include <string.h>

#include "loan.h"

static struct setting {
	const char *name;
	char held[VALUE_SIZE];		/* what a pattern needs */
	char wanted[VALUE_SIZE];	/* what the display's users last chose */
} settings[] = {
	{ .name = "scroll_step_ms", .held = "0" },
	{ .name = "enable", .held = "1" },
	{ .name = "blink", .held = "off" },
	{ .name = "output_bank" },
};

/* Return false if it cannot be held. */
static bool hold(const struct display *display, struct setting *setting)
{
	bool written = was_written(display->sysfs, setting->name);
	char value[VALUE_SIZE];

	if (!get_attribute(display, setting->name, value))
		return true;
	if (written || !*setting->wanted || strcmp(value, setting->held))
		strcpy(setting->wanted, value);

	/* Patterns go to the input bank, so that is the one to show. */
	if (!strcmp(setting->name, "output_bank"))
		get_attribute(display, "input_bank", setting->held);

	return !strcmp(value, setting->held) ||
	       write_unseen(display->sysfs, setting->name, setting->held);
}

void start_settings(const struct display *display)
{
	for (size_t i = 0; i < ARRAY_SIZE(settings); i++)
		if (!hold(display, &settings[i]))
			display_failed(format("%s/%s", display->sysfs, settings[i].name));
}

void note_settings(const struct display *display)
{
	for (size_t i = 0; i < ARRAY_SIZE(settings); i++)
		hold(display, &settings[i]);
}

void restore_settings(const struct display *display)
{
	/* The RAM took a while to restore. */
	collect_writes(0);
	note_settings(display);

	for (size_t i = 0; i < ARRAY_SIZE(settings); i++)
		if (*settings[i].wanted && strcmp(settings[i].wanted, settings[i].held))
			try_attribute(display, settings[i].name, settings[i].wanted);
}
