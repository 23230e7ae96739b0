// SPDX-License-Identifier: GPL-2.0
/*
 * The icons of a borrowed display. The LED class cannot pause a trigger, so it
 * is removed, and set again with its settings at the end.
 */

#include <dirent.h>
#include <err.h>
#include <errno.h>
#include <glob.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "loan.h"

/* A new trigger is left this long, for whoever set it to write its settings. */
#define SETUP_MS	1000
/* udev opens a new trigger's settings to the group pca85xx a little later. */
#define UDEV_MS		3000
#define RETRY_US	20000
/* The list of triggers, or one of their settings */
#define MAX_TEXT	65536
#define READ_WRITE	0600

struct trigger_setting {
	char *name;
	char *value;
};

struct led {
	const char *folder;
	char *brightness;	/* to write at the end, or NULL */
	char *trigger;		/* the one that was removed, or NULL */
	struct trigger_setting *settings;
	int num_settings;
	long long pause_at;	/* when to remove a new trigger; 0 if there is none */
};

static struct led *leds;
static size_t num_leds;

/* Without the newline; empty if it cannot be read. The caller frees it. */
static char *read_value(const struct led *led, const char *name)
{
	char text[MAX_TEXT];

	read_small(led->folder, name, text, sizeof(text));

	return format("%.*s", (int)strcspn(text, "\n"), text);
}

/* The name in brackets, or NULL for "none". The caller frees it. */
static char *read_trigger(const struct led *led)
{
	char *list = read_value(led, "trigger");
	const char *start = strchr(list, '[');
	char *name = NULL;

	if (start && !strstr(list, "[none]"))
		name = format("%.*s", (int)strcspn(start + 1, "]"), start + 1);
	free(list);

	return name;
}

static void want_brightness(struct led *led, char *brightness)
{
	free(led->brightness);
	led->brightness = brightness;
}

static void forget_trigger(struct led *led)
{
	for (int i = 0; i < led->num_settings; i++) {
		free(led->settings[i].name);
		free(led->settings[i].value);
	}
	led->num_settings = 0;
	free(led->trigger);
	led->trigger = NULL;
}

/* A trigger's settings are the files that not every LED has. */
static bool is_setting(const struct led *led, const char *name)
{
	char *path = format("%s/%s", led->folder, name);
	struct stat file;
	bool is_attribute = !lstat(path, &file) && S_ISREG(file.st_mode) &&
			    (file.st_mode & READ_WRITE) == READ_WRITE;

	free(path);

	return is_attribute && strcmp(name, "brightness") && strcmp(name, "trigger") &&
	       strcmp(name, "uevent");
}

static void save_settings(struct led *led)
{
	struct dirent **files;
	int count = scandir(led->folder, &files, NULL, alphasort);

	if (count < 0)
		return;

	led->settings = resize(led->settings, count, sizeof(*led->settings));
	/* Backwards, so that the transient trigger's "activate" is written last */
	while (count--) {
		const char *name = files[count]->d_name;

		if (is_setting(led, name))
			led->settings[led->num_settings++] = (struct trigger_setting) {
				format("%s", name), read_value(led, name)
			};
		free(files[count]);
	}
	free(files);
}

static void pause_trigger(struct led *led)
{
	char *trigger = read_trigger(led);

	led->pause_at = 0;
	if (!trigger)
		return;

	forget_trigger(led);
	led->trigger = trigger;
	save_settings(led);
	if (!write_unseen(led->folder, "trigger", "none")) {
		warn("cannot pause %s/trigger", led->folder);
		forget_trigger(led);
	}
}

void start_leds(const struct display *display)
{
	glob_t found = find_leds(display);

	num_leds = found.gl_pathc;
	leds = allocate(num_leds * sizeof(*leds));
	for (size_t i = 0; i < num_leds; i++) {
		leds[i].folder = format("%s", found.gl_pathv[i]);
		watch_folder(leds[i].folder);
	}
	globfree(&found);

	for (struct led *led = leds; led < leds + num_leds; led++) {
		char *brightness = read_value(led, "brightness");

		pause_trigger(led);
		/* Removing a trigger turns the LED off. */
		if (led->trigger)
			want_brightness(led, brightness);
		else
			free(brightness);
	}
}

/* Do to a removed trigger what the LED class would have done to it. */
static void note_led(struct led *led)
{
	if (was_written(led->folder, "trigger")) {
		if (led->trigger || led->pause_at)
			want_brightness(led, format("0"));
		forget_trigger(led);
		led->pause_at = now_ms() + SETUP_MS;
	}
	if (was_written(led->folder, "brightness")) {
		want_brightness(led, read_value(led, "brightness"));
		if (!strcmp(led->brightness, "0"))
			forget_trigger(led);
	}
	if (led->pause_at && now_ms() >= led->pause_at)
		pause_trigger(led);
}

void note_leds(void)
{
	for (struct led *led = leds; led < leds + num_leds; led++)
		note_led(led);
}

void pause_new_triggers(void)
{
	for (struct led *led = leds; led < leds + num_leds; led++)
		if (led->pause_at)
			pause_trigger(led);
}

static void restore_setting(const struct led *led, const struct trigger_setting *setting,
			    long long deadline)
{
	char *value = read_value(led, setting->name);
	bool done = !strcmp(value, setting->value);

	free(value);
	while (!done && !write_line(led->folder, setting->name, setting->value)) {
		if (errno != EACCES || now_ms() > deadline) {
			warn("cannot put %s/%s back to %s", led->folder, setting->name,
			     setting->value);
			return;
		}
		usleep(RETRY_US);
	}
}

static void restore_led(const struct led *led)
{
	const long long deadline = now_ms() + UDEV_MS;

	if (led->brightness)
		write_unseen(led->folder, "brightness", led->brightness);
	if (!led->trigger)
		return;

	if (!write_unseen(led->folder, "trigger", led->trigger)) {
		warn("cannot put %s/trigger back to %s", led->folder, led->trigger);
		return;
	}
	for (int i = 0; i < led->num_settings; i++)
		restore_setting(led, &led->settings[i], deadline);
}

void restore_leds(void)
{
	for (struct led *led = leds; led < leds + num_leds; led++) {
		/* One that was written just now is as it should be. */
		collect_writes(0);
		if (!was_written(led->folder, "trigger") && !was_written(led->folder, "brightness"))
			restore_led(led);
	}
}
