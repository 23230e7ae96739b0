// SPDX-License-Identifier: GPL-2.0
/* glass I2C-ID: draw what the simulated chips of a display show. The driver is not asked. */

#include <err.h>
#include <stdlib.h>

#include "glass/glass.h"
#include "sim/state.h"

static struct sim_state find_bus(int nr)
{
	struct {
		struct sim_state state;
		char end;
	} file;

	for (int bus = 0; bus < SIM_BUSES; bus++)
		if (read_small(format("/sys/kernel/debug/pca85xx-sim/%d", bus), "state", &file,
			       sizeof(file.state) + 1) > 0 && file.state.nr == nr)
			return file.state;

	errx(EXIT_FAILURE, "bus %d is not simulated", nr);
}

/* Return whether the chips swap their banks as they blink. */
static bool draw(const char *node, struct sim_state state, unsigned int address, bool swapped)
{
	const struct glass *glass = read_glass(node);
	unsigned int addresses[2] = { address };
	bool lit[MAX_ELEMENTS] = { false };
	int segments = 0, backplanes = 0;
	bool alternates = false;

	read_cells(node, "reg", addresses, 2);
	for (int i = 0; i < 2 * state.num_chips; i++) {
		struct sim_chip_state *chip = &state.chips[i % state.num_chips];

		if (chip->address != addresses[i / state.num_chips])
			continue;

		backplanes = chip->backplanes;
		alternates = chip->blink > 0 && chip->alternate > 0;
		chip->output_bank ^= swapped;
		for (int col = 0; col < chip->columns; col++, segments++)
			for (int backplane = 0; backplane < backplanes; backplane++)
				lit[element_at(backplane, segments)] =
					sim_shown(chip, chip->ram, col) >> backplane & 1;
	}

	if (glass->num_digits)
		draw_glass(stdout, glass, lit);
	else
		draw_grid(stdout, backplanes, segments, lit);

	return alternates;
}

int main(int argc, char **argv)
{
	unsigned int address;
	const char *node;
	int nr;

	if (argc != 2 || sscanf(argv[1], "%d-%x", &nr, &address) != 2)
		errx(EXIT_USAGE, "usage: glass 1-0038");

	node = format("/sys/bus/i2c/devices/%s/of_node", argv[1]);
	if (draw(node, find_bus(nr), address, false)) {
		puts("and in turn:");
		draw(node, find_bus(nr), address, true);
	}

	return EXIT_SUCCESS;
}
