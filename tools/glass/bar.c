// SPDX-License-Identifier: GPL-2.0

#include <string.h>

#include "bar.h"

bool is_step_of(const struct icon *icon, const struct icon *bar)
{
	return icon->step && bar->step && !strcmp(icon->name, bar->name);
}

int count_steps(const struct glass *glass, const struct icon *bar, const bool *lit)
{
	int steps = 0;

	for (int i = 0; i < glass->num_icons; i++) {
		const struct icon *icon = &glass->icons[i];

		if (is_step_of(icon, bar) && (!lit || lit[icon->element]))
			steps++;
	}

	return steps;
}
