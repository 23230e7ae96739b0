// SPDX-License-Identifier: GPL-2.0
/*
 * The parts of pca85xxctl that need no display, for tests in shell:
 *
 *   look number PICTURE VALUE [UNIT [SCALE [DECIMALS]]]   what the panel shows
 *   look message PICTURE VALUE ...  the same, but what is written to the driver
 *   look blink PICTURE TEXT         what it shows while a clock's marks are off
 *   look file FILE                  the number that follow finds there
 *   look wake FORMAT SECOND         how long the clock sleeps then
 *   look svg TABLE [TEXT]           the picture, with every other icon lit
 */

#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "glass/panel.h"
#include "glass/svg.h"
#include "glasses.h"
#include "commands/readings/reading.h"
#include "commands/readings/source.h"

static void look_at_number(int count, char **words, bool as_message)
{
	char message[MESSAGE_SIZE], seen[TEXT_SIZE];
	static struct specimen specimen;
	struct decimal number, scale;
	struct error error;
	bool fits;

	make_specimen(&specimen, words[0]);
	if (!parse_decimal(&number, words[1]) ||
	    !parse_decimal(&scale, count > 3 ? words[3] : "1"))
		errx(EXIT_USAGE, "not a number");

	number = multiply_decimals(&number, &scale);
	fits = place_number(&specimen.line, &number,
			    count > 4 ? atoi(words[4]) : AS_WRITTEN,
			    count > 2 ? words[2] : "", message, &error);
	look_at(&specimen, message, false, seen);
	puts(as_message ? message : seen);
	if (!fits)
		errx(EXIT_FAILURE, "%s", error.text);
}

static void look_at_blink(const char *picture, const char *text)
{
	char placed[MESSAGE_SIZE], bare[MESSAGE_SIZE], left[TEXT_SIZE], right[TEXT_SIZE];
	static struct specimen specimen;

	make_specimen(&specimen, picture);
	if (!place_text(&specimen.line, text, placed))
		errx(EXIT_FAILURE, "it does not fit");
	if (!hide_separators(&specimen.line, placed, bare)) {
		puts("steady");
		return;
	}
	look_at(&specimen, bare, false, left);
	look_at(&specimen, bare, true, right);
	puts(strcmp(left, right) ? "it depends on the alignment" : left);
}

static void look_at_file(const char *path)
{
	struct decimal number;
	struct error error;
	char text[TEXT_SIZE] = "too long";

	if (!read_number(&number, path, &error))
		errx(EXIT_FAILURE, "%s", error.text);
	print_decimal(text, sizeof(text), &number, count_decimals(&number));
	puts(text);
}

static void look_at_picture(const char *path, const char *text)
{
	const struct table_options options = { .naming.segments = MAX_SEGMENTS };
	static bool lit[MAX_ELEMENTS];
	static struct panel panel;
	static struct line line;
	struct error error;

	if (!load_panel(&panel, path, &options, &error))
		errx(EXIT_FAILURE, "%s", error.text);
	if (text && make_line(&line, &panel.glass, 0))
		light_text(&line, text, lit);
	for (int i = 0; i < panel.glass.num_icons; i += 2)
		lit[panel.glass.icons[i].element] = true;
	draw_svg(stdout, &panel.glass, 0, 0, lit);
}

int main(int argc, char **argv)
{
	if (argc > 3 && !strcmp(argv[1], "number"))
		look_at_number(argc - 2, argv + 2, false);
	else if (argc > 3 && !strcmp(argv[1], "message"))
		look_at_number(argc - 2, argv + 2, true);
	else if (argc == 4 && !strcmp(argv[1], "blink"))
		look_at_blink(argv[2], argv[3]);
	else if (argc == 3 && !strcmp(argv[1], "file"))
		look_at_file(argv[2]);
	else if (argc == 4 && !strcmp(argv[1], "wake"))
		printf("%ld\n", (long)next_change(argv[2], atol(argv[3])) - atol(argv[3]));
	else if (argc > 2 && !strcmp(argv[1], "svg"))
		look_at_picture(argv[2], argv[3]);
	else
		errx(EXIT_USAGE, "see the top of look.c");

	return EXIT_SUCCESS;
}
