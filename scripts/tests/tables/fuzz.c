// SPDX-License-Identifier: GPL-2.0
/* libFuzzer's entry: any bytes either fail with a message or give a table that saves whole. */

#include <assert.h>
#include <stdlib.h>
#include <string.h>

#include "glass/overlay.h"
#include "glass/table.h"

static char *overlay_of(const struct table *table, struct error *error)
{
	const struct naming naming = { .segments = MAX_SEGMENTS, .allow_missing = true };
	const struct naming strict = { .segments = 40, .line_lengths = { 1, 1 } };
	struct overlay overlay = default_overlay();
	static struct glass glass;
	size_t len;
	char *text;
	FILE *out;

	make_glass(&glass, table, &strict, error);
	if (!make_glass(&glass, table, &naming, error))
		return NULL;

	out = open_memstream(&text, &len);
	print_overlay(out, &overlay, &glass);
	fclose(out);

	return text;
}

int LLVMFuzzerTestOneInput(const char *data, size_t size)
{
	struct error error = { "" };
	static struct table table;
	char *first, *second, *saved;
	FILE *out;

	first = parse_table(&table, data, size, &error) ? overlay_of(&table, &error) : NULL;
	assert(first || *error.text);
	if (!first)
		return 0;

	out = open_memstream(&saved, &size);
	print_table(out, &table);
	fclose(out);
	assert(parse_table(&table, saved, size, &error));
	second = overlay_of(&table, &error);
	assert(second && !strcmp(first, second));

	free(first);
	free(second);
	free(saved);

	return 0;
}
