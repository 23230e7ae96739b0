// SPDX-License-Identifier: GPL-2.0

#include <err.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "glass/bar.h"
#include "leds.h"

/* From worst to best */
enum match {
	NO_MATCH,
	IN_ANOTHER_CASE,
	BY_PROPERTY,
	BY_NAME,
};

static char *short_name(const struct led *led)
{
	char *name = format("%s", led->sysfs_name);

	/* The name of a folder has '!' for '/', as in km/h. */
	if (strchr(led->function, '/') || strchr(led->label, '/'))
		for (char *at = name; (at = strchr(at, '!')); )
			*at = '/';

	return name;
}

/* An LED has no link to its device-tree node, but its uevent file names the node. */
static const char *find_node(const struct display *display, const struct led *led)
{
	char event[4096], *line;

	read_small(display->sysfs, format("%s/uevent", led->folder), event, sizeof(event));
	line = strstr(event, "OF_FULLNAME=");
	if (!line)
		return NULL;

	return format("%s/leds/%s", display->node, basename(strsep(&line, "\n")));
}

static void read_properties(const struct display *display, struct led *led)
{
	const char *node = find_node(display, led);

	if (!node)
		return;
	read_small(node, "function", led->function, sizeof(led->function));
	read_small(node, "label", led->label, sizeof(led->label));
}

/* The folder is ID:label or ID:color:function, where the color may be empty. */
static void read_led(const struct display *display, struct led *led, const char *folder)
{
	const char *rest;

	led->folder = format("leds/%s", folder);
	rest = basename(led->folder) + strlen(display->id);
	led->sysfs_name = rest + strspn(rest, ":");

	/* Reading sysfs is slow, and ID::function with no suffix already says it all. */
	if (!strncmp(rest, "::", 2) && !strpbrk(rest, "-_!") && strlen(rest) < MAX_ICON_NAME)
		strcpy(led->function, led->sysfs_name);
	else
		read_properties(display, led);
	led->name = short_name(led);
}

struct leds read_leds(const struct display *display)
{
	glob_t found = find_leds(display);
	const struct leds leds = {
		.display = display,
		.items = allocate(found.gl_pathc * sizeof(*leds.items)),
		.count = found.gl_pathc,
	};

	for (int i = 0; i < leds.count; i++)
		read_led(display, &leds.items[i], basename(found.gl_pathv[i]));
	globfree(&found);

	return leds;
}

struct leds read_leds_with_elements(const struct display *display)
{
	const struct leds leds = read_leds(display);

	for (struct led *led = leds.items; led < leds.items + leds.count; led++) {
		const char *node = find_node(display, led);
		unsigned int cells[2 * MAX_ELEMENTS];

		led->steps = node ? read_cells(node, "reg", cells, ARRAY_SIZE(cells)) / 2 : 0;
		if (!led->steps)
			errx(EXIT_FAILURE, "%s: cannot read the icon %s from the device tree",
			     display->path, led->name);
		led->elements = allocate(led->steps * sizeof(*led->elements));
		for (int i = 0; i < led->steps; i++)
			led->elements[i] = element_at(cells[2 * i], cells[2 * i + 1]);
	}

	return leds;
}

/* A bar counts as one LED, and its first step stands for it. */
static bool starts_led(const struct icon *icon)
{
	return icon->step <= 1;
}

static void make_led(struct led *led, const struct glass *glass, const struct icon *icon)
{
	int namesakes = 0, number = 0;

	led->steps = count_steps(glass, icon, NULL) ?: 1;
	led->elements = allocate(led->steps * sizeof(*led->elements));
	led->elements[0] = icon->element;

	for (const struct icon *i = glass->icons; i < glass->icons + glass->num_icons; i++) {
		if (is_step_of(i, icon) && i->step <= led->steps)
			led->elements[i->step - 1] = i->element;
		if (starts_led(i) && !strcmp(i->name, icon->name))
			namesakes++;
		if (i == icon)
			number = namesakes;
	}

	/* As in an overlay, icons with the same name are numbered. */
	strcpy(led->function, icon->name);
	led->name = namesakes > 1 ? format("%s-%d", icon->name, number) : icon->name;
}

struct leds leds_of_glass(const struct glass *glass)
{
	struct leds leds = { .items = allocate(glass->num_icons * sizeof(*leds.items)) };

	for (int i = 0; i < glass->num_icons; i++)
		if (starts_led(&glass->icons[i]))
			make_led(&leds.items[leds.count++], glass, &glass->icons[i]);

	return leds;
}

static enum match match_led(const struct led *led, const char *name)
{
	if (!*name)
		return NO_MATCH;
	if (!strcmp(name, led->name))
		return BY_NAME;
	if (!strcmp(name, led->function) || !strcmp(name, led->label))
		return BY_PROPERTY;
	if (!strcasecmp(name, led->name) || !strcasecmp(name, led->function) ||
	    !strcasecmp(name, led->label))
		return IN_ANOTHER_CASE;

	return NO_MATCH;
}

/* The names of the LEDs that match @name in this way, for a message */
static const char *list_matches(const struct leds *leds, const char *name, enum match match)
{
	const char *list = "";

	for (int i = 0; i < leds->count; i++)
		if (match_led(&leds->items[i], name) == match)
			list = format("%s%s%s", list, *list ? ", " : "", leds->items[i].name);

	return list;
}

const char *list_leds(const struct leds *leds)
{
	/* No LED matches the empty name, so this lists them all. */
	return list_matches(leds, "", NO_MATCH);
}

static void read_steps(const struct display *display, struct led *led)
{
	char *name = format("%s/max_brightness", led->folder);
	char steps[VALUE_SIZE];

	if (!get_attribute(display, name, steps))
		attribute_failed(display, name);
	led->steps = atol(steps);
	free(name);
}

const struct led *find_led(const struct leds *leds, const char *name)
{
	enum match best = NO_MATCH;
	struct led *found = NULL;
	bool is_tie = false;

	for (int i = 0; i < leds->count; i++) {
		enum match match = match_led(&leds->items[i], name);

		if (match == NO_MATCH || match < best)
			continue;
		is_tie = match == best;
		best = match;
		found = &leds->items[i];
	}
	if (is_tie)
		usage_error("'%s' could be any of the icons %s", name,
			    list_matches(leds, name, best));
	if (found && !found->steps)
		read_steps(leds->display, found);

	return found;
}

const struct led *parse_led(const struct leds *leds, const char *word, long *steps)
{
	const struct led *led = find_led(leds, word);
	const char *equals = strrchr(word, '=');
	char *name;

	if (led)
		*steps = led->steps;
	if (led || !equals)
		return led;

	name = format("%.*s", (int)(equals - word), word);
	led = find_led(leds, name);
	*steps = parse_number(equals + 1);
	if (led && (*steps < 0 || *steps > led->steps))
		usage_error("%s is 0 to %ld, not '%s'", name, led->steps, equals + 1);
	free(name);

	return led;
}

void patch_led(struct patch *patch, const struct led *led, long steps)
{
	for (int i = 0; i < led->steps; i++) {
		patch->covers[led->elements[i]] = true;
		patch->lit[led->elements[i]] = i < steps;
	}
}

void set_led(const struct display *display, const struct led *led, long steps)
{
	char status[VALUE_SIZE];

	/* A kernel without triggers has no such attribute. */
	try_attribute(display, format("%s/trigger", led->folder), "none");
	set_attribute(display, format("%s/brightness", led->folder), format("%ld", steps));

	/* The LED core does not report bus errors. */
	if (get_attribute(display, "status", status) && !strcmp(status, "lost")) {
		errno = EREMOTEIO;
		display_failed(display->path);
	}
}
