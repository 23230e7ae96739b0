// SPDX-License-Identifier: GPL-2.0
/*
 * released_tables SEED: write random pin tables as plain-1.txt and so on, each
 * with its right overlay as plain-1.right, and list them with their options.
 *
 * This is built against release 1.1.0 and the generators of its tests, so the
 * tables stay what they were, however today's generators change.
 */

#include <err.h>

#include "glass/overlay.h"
#include "property.h"

static struct sample sample;

static FILE *create_file(const char *name, const char *suffix)
{
	FILE *out = fopen(format("%s.%s", name, suffix), "w");

	if (!out)
		err(EXIT_FAILURE, "%s.%s", name, suffix);

	return out;
}

static void write_sample(const char *name, const char *text)
{
	FILE *table = create_file(name, "txt"), *right = create_file(name, "right");
	struct overlay overlay = default_overlay();

	overlay.masks[0] = 0x07;
	overlay.backplanes = sample.backplanes;
	print_overlay(right, &overlay, &sample.glass);
	fputs(text, table);
	if (fclose(table) || fclose(right))
		err(EXIT_FAILURE, "%s", name);

	printf("%s chips=3", name);
	if (*sample.wiring)
		printf(" --wiring=%s", sample.wiring);
	if (*sample.lettering)
		printf(" --lettering=%s", sample.lettering);
	putchar('\n');
}

int main(int argc, char **argv)
{
	if (argc != 2)
		errx(EXIT_USAGE, "usage: released_tables SEED");
	srandom(atoi(argv[1]));

	for (int i = 1; i <= 500; i++) {
		invent_plain(&sample);
		write_sample(format("plain-%d", i), save_table(&sample));
	}
	for (int i = 1; i <= 400; i++) {
		invent_published(&sample);
		write_sample(format("published-%d", i), publish_table(&sample));
	}
	for (int i = 1; i <= 100; i++) {
		invent_published(&sample);
		write_sample(format("damaged-%d", i), damage_table(&sample));
	}

	return EXIT_SUCCESS;
}
