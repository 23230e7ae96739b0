// SPDX-License-Identifier: GPL-2.0
/* The table of options, which drives both the parser and the help. */

#include <ctype.h>
#include <getopt.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "glass/glass.h"
#include "options.h"

/* For a long option, getopt_long() returns its ID plus this, which is above any letter. */
#define FIRST_LONG	256

enum option_type {
	TYPE_NO_FIELD,		/* read from args->given */
	TYPE_FLAG,		/* bool */
	TYPE_TEXT,		/* const char *; the last one counts */
	TYPE_NUMBER,		/* long; the last one counts */
	TYPE_LIST,		/* struct strings */
};

struct option_row {
	const char *name;
	const char *value;	/* what the help calls it; NULL if it takes none */
	const char *help;
	char letter;
	enum option_type type;
	size_t offset;		/* of its field in struct args */
	long least, most, preset;
};

#define FIELD(kind, field)	.type = (kind), .offset = offsetof(struct args, field)
#define FLAG(field)		FIELD(TYPE_FLAG, field)
#define TEXT(field)		FIELD(TYPE_TEXT, field)
#define NUMBER(field)		FIELD(TYPE_NUMBER, field)
#define LIST(field)		FIELD(TYPE_LIST, field)
#define NO_FIELD		.type = TYPE_NO_FIELD

static const struct option_row options[NUM_OPTIONS] = {
	[OPT_JSON] = { "json", NULL, "print JSON", FLAG(json) },
	[OPT_WATCH] = { "watch", NULL, "redraw whenever the display changes", FLAG(watch) },
	[OPT_GRID] = { "grid", NULL, "draw a grid of backplanes and segment lines", FLAG(grid) },
	[OPT_SVG] = { "svg", NULL, "print an SVG picture", FLAG(svg) },
	[OPT_LINE] = { "line", "N", "the line of digits, 0 (default) to 3",
		NUMBER(line), .most = MAX_LINES - 1 },
	[OPT_GLASS] = { "glass", "TABLE", "describe the panel with a clean pin table",
		TEXT(glass) },
	[OPT_PREVIEW] = { "preview", NULL, "with --glass: draw in the terminal, with no display",
		FLAG(preview) },
	[OPT_AFTER] = { "after", "TEXT", "take the number that follows TEXT", TEXT(after) },
	[OPT_SCALE] = { "scale", "X", "multiply the number by X", TEXT(scale) },
	[OPT_OFFSET] = { "offset", "X", "add X to the number, after --scale", TEXT(offset) },
	[OPT_DECIMALS] = { "decimals", "D", "round to D decimals",
		NUMBER(decimals), .most = 20, .preset = -1 },
	[OPT_INTERVAL] = { "interval", "MS", "how often to read a file (default: 1000)",
		NUMBER(interval_ms), .least = 1, .most = MAX_NUMBER, .preset = 1000 },
	[OPT_TIMEOUT] = { "timeout", "MS", "show dashes once a reading is this old",
		NUMBER(timeout_ms), .most = MAX_NUMBER },
	[OPT_FORMAT] = { "format", "STRFTIME", "the format of the time, such as %H:%M",
		TEXT(format) },
	[OPT_BLINK] = { "blink", NULL, "blink the colons or dots", FLAG(blink) },
	[OPT_ICON] = { "icon", "NAME[=N]", "light an icon, or N steps of a bar, with the text",
		NO_FIELD },
	[OPT_BLINK_ICON] = { "blink-icon", "NAME[=N]", "like --icon, but blinking", NO_FIELD },
	[OPT_UNIT_ICONS] = { "unit-icons", "LIST", "show UNIT with icons; choose a range from mV,V",
		TEXT(unit_icons) },
	[OPT_BAR] = { "bar", "NAME=LOW:HIGH", "fill a bar as the value goes from LOW to HIGH",
		LIST(bars) },
	[OPT_NOTICE] = { "notice", "MS", "show this for MS, then the line's own text again",
		NUMBER(notice_ms), .least = SHORTEST_MS, .most = MAX_NUMBER },
	[OPT_EVERY] = { "every", "MS", "with --notice: repeat the notice this often",
		NUMBER(every_ms), .least = SHORTEST_MS, .most = MAX_NUMBER },
	[OPT_STEP] = { "step", "MS", "time for each pattern (default: 2000)",
		NUMBER(step_ms), .most = MAX_NUMBER, .preset = 2000 },
	[OPT_YES] = { "yes", NULL, "do not ask for confirmation", 'y', FLAG(yes) },
	[OPT_OUTPUT] = { "output", "FILE", "the file to write",
		'o', TEXT(output) },

	[OPT_PART] = { "part", "P", "the chips' part number", TEXT(part) },
	[OPT_ADDR] = { "addr", "A", "the chips' 7-bit I2C address", NO_FIELD },
	[OPT_CHIPS] = { "chips", "N", "chips at subaddresses 0 to N-1", NO_FIELD },
	[OPT_MASK] = { "mask", "M", "instead of --chips: a bit for each subaddress", NO_FIELD },
	[OPT_MASK2] = { "mask2", "M", "like --mask, for chips at the higher address", NO_FIELD },
	[OPT_BACKPLANES] = { "backplanes", "N", "1 to 4 (default: the table's)", NO_FIELD },
	[OPT_BIAS] = { "bias", "B", "1/3 or 1/2", NO_FIELD },
	[OPT_POWER_SAVING] = { "power-saving", NULL, "use the chips' power-saving mode",
		NO_FIELD },
	[OPT_BUS] = { "bus", "N", "Linux's number for the I2C bus", NO_FIELD },
	[OPT_I2C_PATH] = { "i2c-path", "PATH", "instead of --bus: its device-tree path",
		NO_FIELD },
	[OPT_LABEL] = { "label", "TEXT", "a name for the display", NO_FIELD },

	[OPT_RIGHT_TO_LEFT] = { "right-to-left", NULL, "digit 1 is the rightmost",
		FLAG(right_to_left) },
	[OPT_LEFT_TO_RIGHT] = { "left-to-right", NULL, "confirm that digit 1 is the leftmost",
		FLAG(left_to_right) },
	[OPT_LINES] = { "lines", "N,N...", "split consecutively numbered digits into lines",
		TEXT(lines) },
	[OPT_ALLOW_MISSING] = { "allow-missing", NULL,
		"accept missing strokes and skipped digit numbers", FLAG(allow_missing) },
	[OPT_WIRING] = { "wiring", "FROM=TO,...", "pins to segment lines (5-12=S0), or in-order",
		LIST(wiring) },
	[OPT_LETTERING] = { "lettering", "L", "stroke letters: kernel, st, varitronix or a list",
		TEXT(lettering) },
	[OPT_RENAME] = { "rename", "OLD=NEW,...", "replace whole cells; # is a number (P#=#DP)",
		LIST(rename) },
	[OPT_TABLE] = { "table", NULL, "print the clean table, not the overlay", FLAG(table) },
	[OPT_CELLS] = { "cells", NULL, "print the cells as CSV, even if the table has errors",
		FLAG(cells) },
	[OPT_QUIET] = { "quiet", NULL, "print no summary", 'q', FLAG(quiet) },

	[OPT_DEVICE] = { "device", "DEVICE", "a device file, I2C ID or label (default: the first)",
		'd', TEXT(device) },
	[OPT_HELP] = { "help", NULL, "print help; after a command, for that command",
		'h', NO_FIELD },
	[OPT_VERSION] = { "version", NULL, "print the version", 'V', NO_FIELD },
};

/* Abbreviations that an earlier release accepted, and that later options made ambiguous */
static const struct option abbreviations[] = {
	{ "ba", required_argument, NULL, FIRST_LONG + OPT_BACKPLANES },
	{ "bl", no_argument, NULL, FIRST_LONG + OPT_BLINK },
	{ "bli", no_argument, NULL, FIRST_LONG + OPT_BLINK },
	{ "blin", no_argument, NULL, FIRST_LONG + OPT_BLINK },
	{ "c", required_argument, NULL, FIRST_LONG + OPT_CHIPS },
	{ "le", required_argument, NULL, FIRST_LONG + OPT_LETTERING },
	{ "o", required_argument, NULL, FIRST_LONG + OPT_OUTPUT },
	{ "p", required_argument, NULL, FIRST_LONG + OPT_PART },
	{ "t", no_argument, NULL, FIRST_LONG + OPT_TABLE },
};

/* The table, as getopt_long() takes it */
struct getopt_tables {
	char letters[sizeof("+:") + 2 * NUM_OPTIONS];
	struct option names[NUM_OPTIONS + ARRAY_SIZE(abbreviations) + 1];
};

static void make_getopt_tables(struct getopt_tables *tables)
{
	/* "+" leaves the words in their order; ":" leaves the messages to us. */
	char *letter = stpcpy(tables->letters, "+:");

	for (int id = 0; id < NUM_OPTIONS; id++) {
		const struct option_row *row = &options[id];

		tables->names[id] = (struct option) {
			.name = row->name,
			.has_arg = row->value ? required_argument : no_argument,
			.val = FIRST_LONG + id,
		};
		if (row->letter)
			*letter++ = row->letter;
		if (row->letter && row->value)
			*letter++ = ':';
	}
	memcpy(&tables->names[NUM_OPTIONS], abbreviations, sizeof(abbreviations));
}

/* An option has a letter after its hyphens, so that -12.5 and ---- are text. */
static bool is_option(const char *word)
{
	size_t hyphens = strspn(word, "-");

	return (hyphens == 1 || hyphens == 2) && isalpha((unsigned char)word[hyphens]);
}

/* Say why getopt_long() did not take @word. */
static void __noreturn refuse_option(const char *word)
{
	size_t len = strcspn(word, "=");
	const char *names = "";

	if (optopt >= FIRST_LONG)
		usage_error("--%s takes no value", options[optopt - FIRST_LONG].name);

	for (int id = 0; id < NUM_OPTIONS; id++)
		if (word[1] == '-' && !strncmp(options[id].name, word + 2, len - 2))
			names = format("%s --%s", names, options[id].name);
	if (*names)
		usage_error("'%.*s' could be any of%s", (int)len, word, names);

	usage_error("unknown option '%s'; put -- before text that starts with a hyphen", word);
}

static struct given next_option(int argc, char **argv, const struct getopt_tables *tables)
{
	const char *word = argv[optind];
	int found = getopt_long(argc, argv, tables->letters, tables->names, NULL);

	if (found == ':')
		usage_error("%s needs a value", word);
	for (int id = 0; id < NUM_OPTIONS; id++)
		if (found == FIRST_LONG + id || found == options[id].letter)
			return (struct given) { id, optarg };

	refuse_option(word);
}

struct args split_args(int argc, char **argv)
{
	struct getopt_tables tables = { 0 };
	struct args args = { .words = allocate(argc * sizeof(*args.words)) };

	make_getopt_tables(&tables);
	while (optind < argc && strcmp(argv[optind], "--")) {
		if (!is_option(argv[optind])) {
			args.words[args.count++] = argv[optind++];
			continue;
		}
		args.given = resize(args.given, args.num_given + 1, sizeof(*args.given));
		args.given[args.num_given++] = next_option(argc, argv, &tables);
	}
	/* Everything after -- is a word. */
	while (++optind < argc)
		args.words[args.count++] = argv[optind];

	return args;
}

static long to_number(const struct option_row *row, const char *text)
{
	long number = parse_number(text);

	if (number < row->least || number > row->most)
		usage_error("--%s is %ld to %ld, not '%s'", row->name, row->least, row->most, text);

	return number;
}

static void convert_option(struct args *args, enum option_id id)
{
	const struct option_row *row = &options[id];
	void *field = (char *)args + row->offset;
	const char **values = allocate(args->num_given * sizeof(*values));
	const char *last = NULL;
	int count = 0;

	for (int i = 0; i < args->num_given; i++) {
		if (args->given[i].id == id) {
			last = args->given[i].value;
			values[count++] = last;
		}
	}

	switch (row->type) {
	case TYPE_NO_FIELD:
		break;
	case TYPE_FLAG:
		*(bool *)field = count > 0;
		break;
	case TYPE_TEXT:
		*(const char **)field = last;
		break;
	case TYPE_NUMBER:
		*(long *)field = last ? to_number(row, last) : row->preset;
		break;
	case TYPE_LIST:
		*(struct strings *)field = (struct strings) { values, count };
		return;
	}
	free(values);
}

void convert_options(struct args *args)
{
	for (int id = 0; id < NUM_OPTIONS; id++)
		convert_option(args, id);

	if (args->preview && !args->glass)
		usage_error("--preview needs a pin table; add --glass TABLE");
}

bool is_given(const struct args *args, enum option_id id)
{
	for (int i = 0; i < args->num_given; i++)
		if (args->given[i].id == id)
			return true;

	return false;
}

const char *option_name(enum option_id id)
{
	return options[id].name;
}

void print_options(unsigned long long set)
{
	for (int id = 0; id < NUM_OPTIONS; id++) {
		const struct option_row *row = &options[id];
		char *spelling;

		if (!(set & OPTION_BIT(id)))
			continue;

		if (row->letter)
			printf("  -%c, ", row->letter);
		else
			fputs("      ", stdout);
		spelling = format("--%s %s", row->name, row->value ?: "");
		printf("%-21s %s\n", spelling, row->help);
		free(spelling);
	}
}
