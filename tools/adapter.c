// SPDX-License-Identifier: GPL-2.0

#include <limits.h>
#include <stdlib.h>
#include <string.h>

#include "adapter.h"
#include "util.h"

#define DEVICE_TREE "/sys/firmware/devicetree/base"

const char *adapter_path(int bus)
{
	char *link = format("/sys/bus/i2c/devices/i2c-%d/of_node", bus);
	char *node = realpath(link, NULL);

	free(link);
	if (!node || strncmp(node, DEVICE_TREE "/", strlen(DEVICE_TREE "/")))
		return NULL;

	return node + strlen(DEVICE_TREE);
}

static bool is_listed(const char *list, const char *path, int n)
{
	char *name = format("i2c%d", n);
	char listed[PATH_MAX];

	read_small(list, name, listed, sizeof(listed));
	free(name);

	return !strcmp(listed, path);
}

bool has_label(const char *path, int n)
{
	return is_listed(DEVICE_TREE "/__symbols__", path, n);
}

bool has_alias(const char *path, int n)
{
	return is_listed(DEVICE_TREE "/aliases", path, n);
}
