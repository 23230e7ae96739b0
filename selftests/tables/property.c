// SPDX-License-Identifier: GPL-2.0
/*
 * property saved|published|damaged SEED COUNT: invent panels, write the table
 * of each in a random one of the ways that people do, and check that the reader
 * finds that very panel. Of a damaged table, it may also stop or warn.
 *
 * property files SEED COUNT: only save such tables, as 1.csv and so on.
 * property published-files SEED COUNT: as 1.txt, with its options in 1.args.
 */

#include <err.h>
#include <string.h>

#include "property.h"

static struct sample sample;
static struct panel panel;

static bool is_same_digit(const struct digit *got, const struct digit *want)
{
	return got->line == want->line && got->strokes == want->strokes &&
	       !memcmp(got->element, want->element, sizeof(got->element));
}

static bool is_same_icon(const struct icon *got, const struct icon *want)
{
	return got->element == want->element && got->step == want->step &&
	       !strcmp(got->name, want->name);
}

static bool is_the_panel(void)
{
	const struct glass *got = &panel.glass, *want = &sample.glass;

	if (panel.table.backplanes != sample.backplanes ||
	    got->num_digits != want->num_digits ||
	    got->num_icons != want->num_icons)
		return false;

	for (int i = 0; i < want->num_digits; i++)
		if (!is_same_digit(&got->digits[i], &want->digits[i]))
			return false;
	for (int i = 0; i < want->num_icons; i++)
		if (!is_same_icon(&got->icons[i], &want->icons[i]))
			return false;

	return true;
}

static void expect_panel(const char *text, const char *data, size_t len,
			 const struct table_options *options)
{
	struct error error = { "misread" };

	free_ambiguities(&panel);
	if (!read_panel(&panel, data, len, options, &error) || !is_the_panel())
		errx(EXIT_FAILURE, "%s (wiring '%s', lettering '%s')\n%s",
		     error.text, sample.wiring, sample.lettering, text);
}

static void expect_clean_table(void)
{
	const struct table_options none = { .naming.segments = MOST_SEGMENTS };
	size_t len;
	char *text;
	FILE *out = open_memstream(&text, &len);

	print_table(out, &panel.table);
	fclose(out);
	expect_panel(text, text, len, &none);
	if (panel.num_ambiguities)
		errx(EXIT_FAILURE, "%s\n%s", panel.ambiguities->warning, text);
	free(text);
}

static void try_saved(void)
{
	const struct table_options none = { .naming.segments = MOST_SEGMENTS };
	static char data[1 << 16];
	char *text;

	invent_plain(&sample);
	text = save_table(&sample);
	expect_panel(text, data, encode(text, data, sizeof(data) - 4), &none);
	if (panel.table.report.num_warnings &&
	    !strstr(panel.table.report.warnings[0].text, "Windows-1252"))
		errx(EXIT_FAILURE, "%s\n%s", panel.table.report.warnings[0].text, text);
	free(text);
}

static void expect_refusal(const char *text, const struct table_options *options,
			   const char *advice)
{
	struct error error = { "taken" };

	free_ambiguities(&panel);
	if (read_panel(&panel, text, strlen(text), options, &error) ||
	    !strstr(error.text, advice))
		errx(EXIT_FAILURE, "without %s: %s\n%s", advice, error.text, text);
}

static void try_published(void)
{
	struct table_options options = { .naming.segments = MOST_SEGMENTS };
	const struct digit *last;
	char *text;

	invent_published(&sample);
	text = publish_table(&sample);
	last = &sample.glass.digits[sample.glass.num_digits - 1];

	if (*sample.wiring) {
		expect_refusal(text, &options, "--wiring");
		options.wiring = sample.wiring;
	}
	if (*sample.lettering) {
		if (last->strokes == 14)
			expect_refusal(text, &options, "--lettering");
		options.lettering = sample.lettering;
	}

	expect_panel(text, text, strlen(text), &options);
	expect_clean_table();
	free(text);
}

static void try_damaged(void)
{
	struct table_options options = { .naming.segments = MOST_SEGMENTS };
	struct error error;
	char *text;

	invent_published(&sample);
	if (one_in(2)) {
		text = damage_table(&sample);
	} else {
		text = publish_table(&sample);
		squeeze(text);
	}
	if (*sample.wiring)
		options.wiring = sample.wiring;
	if (*sample.lettering)
		options.lettering = sample.lettering;

	free_ambiguities(&panel);
	if (read_panel(&panel, text, strlen(text), &options, &error) &&
	    !panel.table.report.num_warnings && !is_the_panel())
		errx(EXIT_FAILURE, "silently misread\n%s", text);
	free(text);
}

static void write_file(int number, const char *ending, char *text)
{
	char *name = format("%d.%s", number, ending);
	FILE *out = fopen(name, "w");

	if (!out || fputs(text, out) < 0 || fclose(out))
		err(EXIT_FAILURE, "%s", name);
	free(text);
	free(name);
}

static void write_saved(int number)
{
	invent_plain(&sample);
	write_file(number, "csv", save_table(&sample));
}

static void write_published(int number)
{
	invent_published(&sample);
	write_file(number, "txt", publish_table(&sample));
	write_file(number, "args",
		   format("%s%s %s%s\n", *sample.wiring ? "--wiring " : "", sample.wiring,
			  *sample.lettering ? "--lettering " : "", sample.lettering));
}

int main(int argc, char **argv)
{
	if (argc != 4)
		errx(EXIT_USAGE, "usage: property KIND SEED COUNT");
	srandom(atoi(argv[2]));

	for (int i = 1; i <= atoi(argv[3]); i++) {
		if (!strcmp(argv[1], "saved"))
			try_saved();
		else if (!strcmp(argv[1], "published"))
			try_published();
		else if (!strcmp(argv[1], "damaged"))
			try_damaged();
		else if (!strcmp(argv[1], "files"))
			write_saved(i);
		else if (!strcmp(argv[1], "published-files"))
			write_published(i);
		else
			errx(EXIT_USAGE, "no such kind: %s", argv[1]);
	}

	return EXIT_SUCCESS;
}
