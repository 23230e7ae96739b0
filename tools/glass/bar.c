// SPDX-License-Identifier: GPL-2.0

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "bar.h"

#define MAX_STEP_DIGITS	4

bool is_step_of(const struct icon *icon, const struct icon *bar)
{
	return icon->step && bar->step && !strcmp(icon->name, bar->name);
}

int count_steps(const struct glass *glass, const struct icon *bar, const bool *lit)
{
	int steps = 0;

	for_each_icon(icon, glass)
		steps += is_step_of(icon, bar) && (!lit || lit[icon->element]);

	return steps;
}

int take_step(char *name)
{
	char *end = name + strlen(name), *number = end;
	int step;

	while (number > name && isdigit((unsigned char)number[-1]))
		number--;
	if (number == end || end - number > MAX_STEP_DIGITS)
		return -1;

	step = atoi(number);
	if (number > name && strchr(" _-.", number[-1]))
		number--;
	*number = '\0';

	return step;
}
