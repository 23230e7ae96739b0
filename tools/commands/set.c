// SPDX-License-Identifier: GPL-2.0
/* set and unset: change single elements, and icons by name */

#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "canvas.h"
#include "commands.h"
#include "leds.h"

/* What one word asks for: an element, or else so many steps of an LED */
struct change {
	int element;
	const struct led *led;
	long steps;
};

/* Return NO_ELEMENT if @text is not of the form BP2/S17. */
static int parse_element(const struct display *display, const char *text)
{
	char backplane[4], segment[6];
	int end = 0;

	if (sscanf(text, "%*1[Bb]%*1[Pp]%3[0-9]/%*1[Ss]%5[0-9]%n", backplane, segment, &end) != 2 ||
	    text[end])
		return NO_ELEMENT;
	if (atoi(backplane) >= display->backplanes || atoi(segment) >= display->segments)
		errx(EXIT_FAILURE,
		     "%s: this display has BP0/S0 to BP%d/S%d; check its mode and chips",
		     text, display->backplanes - 1, display->segments - 1);

	return element_at(atoi(backplane), atoi(segment));
}

static void __noreturn refuse_name(const struct leds *leds, const char *name)
{
	if (!leds->count)
		usage_error("'%s' is not an element, and this display has no icons; "
			    "write one like BP2/S17, or give --glass TABLE", name);
	usage_error("'%s' is not an element like BP2/S17, nor one of the icons: %s", name,
		    list_leds(leds));
}

/* NAME or NAME=N */
static struct change parse_icon(const struct leds *leds, const char *word, bool on)
{
	long steps;
	const struct led *led = parse_led(leds, word, &steps);

	if (!led)
		refuse_name(leds, format("%.*s", (int)strcspn(word, "="), word));
	if (!on && !find_led(leds, word))
		usage_error("unset takes a name alone; to light some steps, use 'set %s'", word);

	return (struct change) { .led = led, .steps = on ? steps : 0 };
}

/* A mistake in any word exits before anything is changed. */
static struct change *parse_changes(const struct args *args, const struct canvas *canvas, bool on)
{
	struct change *changes = allocate(args->count * sizeof(*changes));
	struct leds leds = { 0 };

	for (int i = 0; i < args->count; i++) {
		changes[i].element = parse_element(&canvas->display, args->words[i]);
		if (changes[i].element != NO_ELEMENT)
			continue;
		if (!leds.count)
			leds = canvas->glass ? leds_of_glass(canvas->glass) :
					       read_leds(&canvas->display);
		changes[i] = parse_icon(&leds, args->words[i], on);
	}

	return changes;
}

/* Write @patch, and empty it. */
static void flush_patch(struct canvas *canvas, struct patch *patch)
{
	if (!memchr(patch->covers, true, sizeof(patch->covers)))
		return;
	if (!try_patch(canvas, patch))
		display_failed(canvas->display.path);
	if (!canvas->is_preview)
		warn_of_hidden_bank(&canvas->display);
	*patch = (struct patch) { 0 };
}

static int change_all(const struct args *args, bool on)
{
	const struct change *changes;
	struct patch patch = { 0 };
	struct canvas canvas;

	open_canvas(&canvas, args);
	changes = parse_changes(args, &canvas, on);

	for (const struct change *change = changes; change < changes + args->count; change++) {
		if (!change->led) {
			patch.covers[change->element] = true;
			patch.lit[change->element] = on;
		} else if (canvas.glass) {
			patch_led(&patch, change->led, change->steps);
		} else {
			/* The last word to name an element wins, so keep their order. */
			flush_patch(&canvas, &patch);
			set_led(&canvas.display, change->led, change->steps);
		}
	}
	flush_patch(&canvas, &patch);

	return EXIT_SUCCESS;
}

static int run_set(const struct args *args)
{
	return change_all(args, true);
}

static int run_unset(const struct args *args)
{
	return change_all(args, false);
}

const struct command set_command = {
	.name = "set",
	.usage = "NAME[=N]...",
	.summary = "turn icons or elements on, such as battery or BP2/S17",
	.help = "NAME is an icon's function or label, or a backplane and a segment line such\n"
		"as BP2/S17. NAME=N lights N steps of a bar. If the device tree does not\n"
		"describe the panel, --glass gives the icons' names.\n",
	.options = GLASS_OPTIONS,
	.needs = "an element, such as BP2/S17, or an icon's name",
	.max_words = ANY_NUMBER,
	.run = run_set,
};

const struct command unset_command = {
	.name = "unset",
	.usage = "NAME...",
	.summary = "turn icons or elements off",
	.help = "NAME is an icon's function or label, or a backplane and a segment line such\n"
		"as BP2/S17.\n",
	.options = GLASS_OPTIONS,
	.needs = "an element, such as BP2/S17, or an icon's name",
	.max_words = ANY_NUMBER,
	.run = run_unset,
};
