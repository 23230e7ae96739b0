// SPDX-License-Identifier: GPL-2.0
/*
 * libFuzzer's entry. Any bytes either fail with a message, or give a panel whose
 * clean table gives the same overlay with no options. A first line that starts
 * with ! has the options: !WIRING LETTERING RENAME FLAGS.
 */

#include <assert.h>
#include <stdlib.h>
#include <string.h>

#include "glass/overlay.h"
#include "glass/panel.h"

static char *overlay_of(const struct panel *panel)
{
	struct overlay overlay = default_overlay();
	size_t len;
	char *text;
	FILE *out = open_memstream(&text, &len);

	overlay.backplanes = panel->table.backplanes;
	print_overlay(out, &overlay, &panel->glass);
	fclose(out);

	return text;
}

static const char *next_option(char **line)
{
	const char *value = strsep(line, " ");

	return value && *value ? value : NULL;
}

static void take_options(struct table_options *options, char *line)
{
	options->wiring = next_option(&line);
	options->lettering = next_option(&line);
	options->rename = next_option(&line);
	if (!line)
		return;

	options->any_lettering = strchr(line, 'a');
	options->naming.allow_missing = strchr(line, 'm');
	options->naming.right_to_left = strchr(line, 'r');
	if (strchr(line, 'l')) {
		options->naming.line_lengths[0] = 1;
		options->naming.line_lengths[1] = 1;
	}
	if (strchr(line, 's')) {
		options->naming.segments = 24;
		options->naming.chip_segments = 24;
		options->naming.subaddresses = 4;
	}
}

static void check_clean_table(struct panel *panel)
{
	const struct table_options none = { .naming.segments = MAX_SEGMENTS };
	char *first = overlay_of(panel), *second, *saved;
	struct error error;
	size_t len;
	FILE *out;

	out = open_memstream(&saved, &len);
	print_panel_summary(out, panel);
	fclose(out);
	free(saved);

	out = open_memstream(&saved, &len);
	print_table(out, &panel->table);
	fclose(out);
	free_ambiguities(panel);
	assert(read_panel(panel, saved, len, &none, &error));
	second = overlay_of(panel);
	assert(!strcmp(first, second));

	free(first);
	free(second);
	free(saved);
}

int LLVMFuzzerTestOneInput(const char *data, size_t size)
{
	struct table_options options = { .naming.segments = MAX_SEGMENTS };
	const char *end = memchr(data, '\n', size);
	struct error error = { "" };
	static struct panel panel;
	char *line = NULL;

	if (end && *data == '!') {
		line = strndup(data + 1, end - data - 1);
		take_options(&options, line);
		size -= end + 1 - data;
		data = end + 1;
	}

	if (read_panel(&panel, data, size, &options, &error))
		check_clean_table(&panel);
	else
		assert(*error.text);
	free_ambiguities(&panel);
	free(line);

	return 0;
}
