// SPDX-License-Identifier: GPL-2.0

#include "digits.h"
#include "instrument.h"

#define BACKPLANES	2
/* The icons take the elements from here on, in the order of this table. */
#define FIRST_ICON_SEGMENT	30

static const struct {
	const char *name;
	int steps;
} icons[] = {
	{ "m", 1 }, { "v", 1 }, { "M", 1 }, { "bell", 1 }, { "level", 8 }, { "red:alarm", 1 },
	{ "ch:2", 1 }, { "ch", 2 }, { "low battery", 2 },
};

struct display *instrument;

void bind_instrument(void)
{
	instrument = bind_new(wire_node(0, "instrument", PCA85176, 1, 0, BACKPLANES));
}

/* An update may take several transfers. Reading "status" waits for the last of them. */
static struct sim_state between_updates(void)
{
	struct sim_state state;

	do {
		state = sim_read(0);
		get(instrument, "status");
	} while (sim_read(0).last_transfer_ns != state.last_transfer_ns);

	return state;
}

/* Bit n of the result is step n of the icon. */
static unsigned int lit_steps(const struct sim_state *state, const char *name)
{
	int element = FIRST_ICON_SEGMENT * BACKPLANES, i;
	unsigned int lit = 0;

	for (i = 0; strcmp(icons[i].name, name); i++)
		element += icons[i].steps;
	for (int step = 0; step < icons[i].steps; step++, element++)
		lit |= is_shown(state, element % BACKPLANES, element / BACKPLANES) << step;

	return lit;
}

const char *instrument_shows(void)
{
	const struct sim_state state = between_updates();
	const char *line1 = digits_as_text(&state, BACKPLANES, 4, 2, '.');
	char *text = format("%s", digits_as_text(&state, BACKPLANES, 0, 4, '.'));
	char *end = strchr(text, '\0');

	if (strcmp(line1, "__"))
		end += sprintf(end, "/%s", line1);

	for (int i = 0; i < ARRAY_SIZE(icons); i++) {
		unsigned int lit = lit_steps(&state, icons[i].name);

		if (!lit)
			continue;
		end += sprintf(end, " %s", icons[i].name);
		if (lit & (lit + 1))
			end += sprintf(end, " with a gap");
		else if (icons[i].steps > 1)
			end += sprintf(end, ":%d", __builtin_popcount(lit));
	}

	return text;
}

void await_picture(const char *picture, const char *file, int line)
{
	const char *seen;

	for (int round = 0; strcmp(seen = instrument_shows(), picture); round++)
		nap(round, file, line, format("\"%s\", as it shows \"%s\"", picture, seen));
}

const char *led_attr(const char *icon, const char *attr)
{
	return format("leds/%s::%s/%s", instrument->id, icon, attr);
}

/* The LED core calls the driver from a work item, some time after the write. */
void set_led(const char *icon, int brightness)
{
	store(led_attr(icon, "brightness"), format("%d", brightness));
	await(lit_steps((struct sim_state []){ sim_read(0) }, icon) == (1 << brightness) - 1);
}
