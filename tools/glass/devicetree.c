// SPDX-License-Identifier: GPL-2.0
/* Read a display's glass from the kernel's device tree. An int @node is a folder's descriptor. */

#include <dirent.h>
#include <endian.h>
#include <fcntl.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "glass.h"

#define EVERY_LINE	(-1)

static int read_cells_at(int node, const char *name, unsigned int *cells, int max)
{
	/* One more, for the NUL that read_small_at() adds */
	size_t size = (max + 1) * sizeof(uint32_t);
	uint32_t *raw = allocate(size);
	long len = read_small_at(node, name, raw, size);
	int count = 0;

	for (; count < len / 4 && count < max; count++)
		cells[count] = be32toh(raw[count]);
	free(raw);

	return count;
}

int read_cells(const char *node, const char *name, unsigned int *cells, int max)
{
	char *path = format("%s/%s", node, name);
	int count = read_cells_at(AT_FDCWD, path, cells, max);

	free(path);

	return count;
}

static int pair_element(const unsigned int *pair)
{
	if (pair[0] >= MAX_BACKPLANES || pair[1] >= MAX_SEGMENTS)
		return NO_ELEMENT;

	return element_at(pair[0], pair[1]);
}

/* Fill in the elements of a mark's property. Only a colon has a @second. */
static void read_mark(int node, const char *name, int *first, int *second)
{
	unsigned int cells[2 * 2];
	int pairs = read_cells_at(node, name, cells, ARRAY_SIZE(cells)) / 2;

	if (pairs > 0)
		*first = pair_element(&cells[0]);
	if (pairs > 1 && second)
		*second = pair_element(&cells[2]);
}

static void read_digit(struct glass *glass, int node, int line)
{
	unsigned int cells[2 * 16], order = 0;
	int strokes = read_cells_at(node, "segments", cells, ARRAY_SIZE(cells)) / 2;
	struct digit *digit;

	if (strokes != 7 && strokes != 14 && strokes != 16)
		return;
	if (glass->num_digits == MAX_ELEMENTS)
		return;

	read_cells_at(node, "reg", &order, 1);
	digit = add_digit(glass, line, order);
	digit->strokes = strokes;

	for (int i = 0; i < strokes; i++)
		for (int slot = 0; slot < DOT; slot++)
			if (stroke_slots(strokes, i) & BIT(slot))
				digit->element[slot] = pair_element(&cells[2 * i]);
	read_mark(node, "nxp,dot", &digit->element[DOT], NULL);
	read_mark(node, "nxp,colon", &digit->element[COLON], &digit->element[COLON2]);
	read_mark(node, "nxp,comma", &digit->element[COMMA], NULL);
}

static void read_led_name(char name[NAME_SIZE], int node, int element)
{
	unsigned int number;

	if (read_small_at(node, "label", name, NAME_SIZE) > 0)
		return;
	if (read_small_at(node, "function", name, NAME_SIZE) <= 0)
		snprintf(name, NAME_SIZE, "BP%d/S%d", backplane_of(element), segment_of(element));
	else if (read_cells_at(node, "function-enumerator", &number, 1))
		snprintf(name + strlen(name), NAME_SIZE - strlen(name), "-%u", number);
}

/* An LED with several elements is a bar, and gives an icon for each step. */
static void read_led(struct glass *glass, int node)
{
	unsigned int cells[2 * MAX_ELEMENTS];
	int steps = read_cells_at(node, "reg", cells, ARRAY_SIZE(cells)) / 2;

	for (int i = 0; i < steps && glass->num_icons < MAX_ELEMENTS; i++) {
		struct icon *icon = &glass->icons[glass->num_icons];

		icon->element = pair_element(&cells[2 * i]);
		if (icon->element == NO_ELEMENT)
			return;
		icon->step = steps > 1 ? i + 1 : 0;
		read_led_name(icon->name, node, pair_element(cells));
		glass->num_icons++;
	}
}

static bool is_enabled(int node)
{
	char status[8];

	return read_small_at(node, "status", status, sizeof(status)) < 0 ||
	       !strncmp(status, "ok", 2);
}

/* NULL if @node has no such child */
static DIR *open_group(const char *node, const char *name)
{
	char *path = format("%s/%s", node, name);
	DIR *group = opendir(path);

	free(path);

	return group;
}

/* Open the next child of @group. After the last, close @group and return -1. */
static int next_child(DIR *group)
{
	const struct dirent *entry;

	if (!group)
		return -1;
	while ((entry = readdir(group)))
		if (entry->d_type == DT_DIR && entry->d_name[0] != '.')
			return openat(dirfd(group), entry->d_name, O_PATH);
	closedir(group);

	return -1;
}

struct glass *read_glass_line(const char *node, int line)
{
	struct glass *glass = allocate(sizeof(*glass));
	DIR *digits = open_group(node, "digits");

	for (int child; (child = next_child(digits)) >= 0; close(child)) {
		unsigned int its_line = 0;

		read_cells_at(child, "nxp,line", &its_line, 1);
		if ((line == EVERY_LINE || line == (int)its_line) && is_enabled(child))
			read_digit(glass, child, its_line);
	}
	sort_glass(glass);

	return glass;
}

struct glass *read_glass(const char *node)
{
	struct glass *glass = read_glass_line(node, EVERY_LINE);
	DIR *leds = open_group(node, "leds");

	for (int child; (child = next_child(leds)) >= 0; close(child))
		if (is_enabled(child))
			read_led(glass, child);
	sort_glass(glass);

	return glass;
}
