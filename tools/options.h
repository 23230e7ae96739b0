/* SPDX-License-Identifier: GPL-2.0 */
/* The command line. An option has an ID and a field here, and a row in options.c. */
#ifndef OPTIONS_H
#define OPTIONS_H

#include <stdbool.h>

enum option_id {
	OPT_JSON,
	OPT_WATCH,
	OPT_GRID,
	OPT_SVG,
	OPT_LINE,
	OPT_GLASS,
	OPT_PREVIEW,
	OPT_AFTER,
	OPT_SCALE,
	OPT_OFFSET,
	OPT_DECIMALS,
	OPT_INTERVAL,
	OPT_TIMEOUT,
	OPT_FORMAT,
	OPT_BLINK,
	OPT_ICON,
	OPT_BLINK_ICON,
	OPT_UNIT_ICONS,
	OPT_BAR,
	OPT_NOTICE,
	OPT_EVERY,
	OPT_STEP,
	OPT_YES,
	OPT_OUTPUT,
	OPT_PART,
	OPT_ADDR,
	OPT_CHIPS,
	OPT_MASK,
	OPT_MASK2,
	OPT_BACKPLANES,
	OPT_BIAS,
	OPT_POWER_SAVING,
	OPT_BUS,
	OPT_I2C_PATH,
	OPT_LABEL,
	OPT_RIGHT_TO_LEFT,
	OPT_LEFT_TO_RIGHT,
	OPT_LINES,
	OPT_ALLOW_MISSING,
	OPT_WIRING,
	OPT_LETTERING,
	OPT_RENAME,
	OPT_TABLE,
	OPT_CELLS,
	OPT_QUIET,
	OPT_DEVICE,
	OPT_HELP,
	OPT_VERSION,
	NUM_OPTIONS
};

/* A set of options has a bit for each. */
#define OPTION_BIT(id)	(1ULL << (id))
#define OPTION(name)	OPTION_BIT(OPT_##name)

#define COMMON_OPTIONS	(OPTION(DEVICE) | OPTION(HELP) | OPTION(VERSION))
#define GLASS_OPTIONS	(OPTION(GLASS) | OPTION(PREVIEW))
/* For every command that writes to a line of digits */
#define TEXT_OPTIONS	(OPTION(LINE) | GLASS_OPTIONS | OPTION(ICON) | \
			 OPTION(BLINK_ICON) | OPTION(NOTICE))
#define NUMBER_OPTIONS	(OPTION(SCALE) | OPTION(OFFSET) | OPTION(DECIMALS) | \
			 OPTION(UNIT_ICONS) | OPTION(BAR))
/* The overlay's parameters, which read_parameters() applies */
#define OVERLAY_OPTIONS	(OPTION(PART) | OPTION(ADDR) | OPTION(CHIPS) | \
			 OPTION(MASK) | OPTION(MASK2) | OPTION(BACKPLANES) | \
			 OPTION(BIAS) | OPTION(BUS) | OPTION(I2C_PATH) | \
			 OPTION(LABEL) | OPTION(POWER_SAVING))
/* How a table numbers its digits */
#define NAMING_OPTIONS	(OPTION(RIGHT_TO_LEFT) | OPTION(LEFT_TO_RIGHT) | \
			 OPTION(LINES) | OPTION(ALLOW_MISSING))
/* How to read a manufacturer's table, and what to print */
#define TABLE_OPTIONS	(OPTION(WIRING) | OPTION(LETTERING) | OPTION(RENAME) | \
			 OPTION(TABLE) | OPTION(QUIET))

/* The shortest time that the driver takes for a reading or a notice */
#define SHORTEST_MS	100

/* The values of an option that may be repeated, in their order */
struct strings {
	const char **items;
	int count;
};

struct given {
	enum option_id id;
	const char *value;	/* NULL if it takes none */
};

/* Text that was not given is NULL, and a number has its default. */
struct args {
	char **words;		/* the arguments after the command, without options */
	int count;
	struct given *given;	/* the options as typed, in their order */
	int num_given;

	const char *device;
	bool json;
	bool watch;
	bool grid;
	bool svg;
	long line;
	const char *glass;
	bool preview;
	const char *after;	/* may be empty: the start of the line */
	const char *scale;	/* as text, since a double cannot hold 0.001 */
	const char *offset;
	long decimals;		/* -1 if not given */
	long interval_ms;
	long timeout_ms;	/* 0 for never */
	const char *format;
	bool blink;
	const char *unit_icons;
	struct strings bars;
	long notice_ms;		/* 0 if not given */
	long every_ms;		/* 0 if not given */
	long step_ms;
	bool yes;
	const char *output;
	const char *part;
	bool right_to_left;
	bool left_to_right;
	const char *lines;
	bool allow_missing;
	struct strings wiring;
	const char *lettering;
	struct strings rename;
	bool table;
	bool cells;
	bool quiet;
};

/* Both exit on a usage error. split_args() fills in @words and @given, and the other the rest. */
struct args split_args(int argc, char **argv);
void convert_options(struct args *args);

bool is_given(const struct args *args, enum option_id id);
const char *option_name(enum option_id id);
/* Print a line of help for each option in @set. */
void print_options(unsigned long long set);

#endif
