// SPDX-License-Identifier: GPL-2.0
/*
 * glass [--follow] I2C-ID: draw what the simulated chips of a display show, not what the
 * driver believes. With --follow, go into the background and draw each new picture.
 */

#include <err.h>
#include <fcntl.h>
#include <sched.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "glass/glass.h"
#include "sim/state.h"

struct display {
	const char *folder;
	const struct glass *glass;
	int bus;
	unsigned int addresses[2];
};

static struct sim_state find_bus(int nr)
{
	struct {
		struct sim_state state;
		char end;
	} file;
	char folder[64];

	for (int bus = 0; bus < SIM_BUSES; bus++) {
		snprintf(folder, sizeof(folder), "/sys/kernel/debug/pca85xx-sim/%d", bus);
		if (read_small(folder, "state", &file, sizeof(file.state) + 1) > 0 &&
		    file.state.nr == nr)
			return file.state;
	}

	errx(EXIT_FAILURE, "bus %d is not simulated", nr);
}

/*
 * One update by the driver may take several transfers. Return the state between two updates.
 * The driver holds its lock during an update, so reading "status" waits for the end of it.
 */
static struct sim_state settled_state(const struct display *display)
{
	struct sim_state before, after = find_bus(display->bus);
	char status[16];

	do {
		before = after;
		read_small(display->folder, "status", status, sizeof(status));
		after = find_bus(display->bus);
	} while (after.count.transfers != before.count.transfers);

	return after;
}

/* Draw the bank that the chips show, or the other one. Return the last chip that was drawn. */
static struct sim_chip_state draw_bank(FILE *out, const struct display *display,
				       const struct sim_state *state, bool other)
{
	struct sim_chip_state chip = { 0 };
	bool lit[MAX_ELEMENTS] = { false };
	int segments = 0;

	for (int i = 0; i < 2 * state->num_chips; i++) {
		const struct sim_chip_state *next = &state->chips[i % state->num_chips];

		if (next->address != display->addresses[i / state->num_chips])
			continue;

		chip = *next;
		chip.output_bank ^= other;
		for (int col = 0; col < chip.columns; col++, segments++)
			for (int backplane = 0; backplane < chip.backplanes; backplane++)
				lit[element_at(backplane, segments)] =
					sim_shown(&chip, chip.ram, col) >> backplane & 1;
	}

	if (display->glass->num_digits)
		draw_glass(out, display->glass, lit);
	else
		draw_grid(out, chip.backplanes, segments, lit);

	return chip;
}

/* The caller frees the picture. */
static char *take_picture(const struct display *display)
{
	const struct sim_state state = settled_state(display);
	char *picture;
	size_t len;
	FILE *out = open_text(&picture, &len);
	const struct sim_chip_state chip = draw_bank(out, display, &state, false);

	if (chip.blink > 0 && chip.alternate > 0) {
		fputs("and in turn:\n", out);
		draw_bank(out, display, &state, true);
	} else if (chip.blink > 0) {
		fputs("(blinking)\n", out);
	}
	fclose(out);

	return picture;
}

/*
 * The caller has enabled the trace event i2c_result, so each transfer wakes this process. On a
 * machine with one CPU, real-time priority then lets it take the picture before the writer can
 * start its next update. No picture is missed, and pictures keep their place among the writer's
 * own output.
 */
static void __noreturn follow(const struct display *display)
{
	const struct sched_param priority = { .sched_priority = 99 };
	int events = open("/sys/kernel/tracing/trace_pipe", O_RDONLY);
	char *last = take_picture(display);
	char ignored[4096];

	if (events < 0 || sched_setscheduler(0, SCHED_FIFO, &priority) || daemon(1, 1))
		err(EXIT_FAILURE, "cannot follow the bus");

	while (read(events, ignored, sizeof(ignored)) > 0) {
		char *picture = take_picture(display);

		if (strcmp(picture, last))
			dprintf(STDOUT_FILENO, "--- %s\n%s", basename(display->folder), picture);
		free(last);
		last = picture;
	}

	err(EXIT_FAILURE, "cannot read the trace of the bus");
}

int main(int argc, char **argv)
{
	const bool following = argc == 3 && !strcmp(argv[1], "--follow");
	const char *id = argv[argc - 1], *node;
	struct display display = { 0 };

	if (argc != 2 + following || sscanf(id, "%d-%x", &display.bus, display.addresses) != 2)
		errx(EXIT_USAGE, "usage: glass [--follow] 1-0038");

	display.folder = format("/sys/bus/i2c/devices/%s", id);
	node = format("%s/of_node", display.folder);
	display.glass = read_glass(node);
	read_cells(node, "reg", display.addresses, 2);

	if (following)
		follow(&display);
	fputs(take_picture(&display), stdout);

	return EXIT_SUCCESS;
}
