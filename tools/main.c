// SPDX-License-Identifier: GPL-2.0
/* pca85xxctl: the command line. */

#include <ctype.h>
#include <err.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>

#include "commands/commands.h"
#include "display.h"

#define GLASS_OPTIONS \
	" part addr chips mask mask2 backplanes bias bus label lines right-to-left allow-missing "

static const char * const help[] = {
	"Usage: pca85xxctl [-d DEVICE] COMMAND [ARGUMENT...]",
	"Use and set up segment LCDs on NXP's PCA85162 and PCA85176 families.",
	"",
	"  list [--json]              list the displays",
	"  info [--json]              print a display's settings",
	"  show [--watch] [--grid]    draw what the driver holds for the display",
	"  set ELEMENT...             turn elements on; an ELEMENT is like BP2/S17",
	"  unset ELEMENT...           turn elements off",
	"  clear                      turn off the bitmap, the text and the icons",
	"  fill                       turn every element on",
	"  text [--line N] TEXT...    show text on line 0 to 3",
	"  test [--step MS]           show patterns that reveal a wrong mode or a dead line",
	"  scan [-y] [--part P] BUS   find chips on an I2C bus, and print the overlay line",
	"  glass import FILE          print overlay source for a pin table (- is stdin)",
	"  glass learn FILE           make the table by asking what lights, then do the same",
	"  glass compile FILE.dts     compile overlay source, and say how to load it",
	"",
	"  -d, --device DEVICE        a device file, I2C ID or label (default: the first)",
	"  -y, --yes                  scan without asking",
	"  -o, --output FILE          where compile writes (default: FILE.dtbo)",
	"  -h, --help, -V, --version",
	"",
	"For import and learn, also written as in config.txt (pca85262,addr=0x39,chips=3):",
	"  --part P  --addr A  --chips N  --mask M  --mask2 M  --backplanes N  --bias B",
	"  --bus N  --label TEXT",
	"and for the table:",
	"  --right-to-left            digit 1 is the rightmost",
	"  --lines N,N...             digits on each line, if numbered straight through",
	"  --allow-missing            accept digits that lack strokes, and gaps in numbering",
	"",
	"Exit status: 0 on success, 1 on failure, 2 for a wrong command line.",
};

static const struct known_option {
	const char *name;
	char letter;
	bool takes_value;
} known_options[] = {
	{ "help", 'h', false }, { "version", 'V', false }, { "device", 'd', true },
	{ "yes", 'y', false }, { "output", 'o', true }, { "json", 0, false },
	{ "watch", 0, false }, { "grid", 0, false }, { "line", 0, true }, { "step", 0, true },
	{ "part", 0, true }, { "addr", 0, true }, { "chips", 0, true }, { "mask", 0, true },
	{ "mask2", 0, true }, { "backplanes", 0, true }, { "bias", 0, true }, { "bus", 0, true },
	{ "label", 0, true }, { "lines", 0, true }, { "right-to-left", 0, false },
	{ "allow-missing", 0, false },
};

static const struct command {
	const char *name;
	int (*run)(const struct args *args);
	const char *needs;	/* its first argument, or NULL for none */
	int most;
	const char *options;
} commands[] = {
	{ "list", run_list, NULL, 0, " json " },
	{ "info", run_info, NULL, 0, " json " },
	{ "show", run_show, NULL, 0, " watch grid " },
	{ "set", run_set, "an element, such as BP2/S17", INT_MAX, "" },
	{ "unset", run_unset, "an element, such as BP2/S17", INT_MAX, "" },
	{ "clear", run_clear, NULL, 0, "" },
	{ "fill", run_fill, NULL, 0, "" },
	{ "text", run_text, "the text", INT_MAX, " line " },
	{ "test", run_test, NULL, 0, " step " },
	{ "scan", run_scan, "a bus number, such as 1", 1, " yes part " },
	{ "glass import", run_import, "a pin table", INT_MAX, GLASS_OPTIONS },
	{ "glass learn", run_learn, "a file to keep the table in", INT_MAX, GLASS_OPTIONS },
	{ "glass compile", run_compile, "a file of overlay source", 1, " output " },
};

const char *option(const struct args *args, const char *name)
{
	for (int i = args->num_options; i--; )
		if (!strcmp(args->options[i].name, name))
			return args->options[i].value;

	return NULL;
}

/* Take the option at @argv[0]. Return how many more words it used. */
static int take_option(struct args *args, char * const *argv)
{
	bool is_long = argv[0][1] == '-';
	const char *name = argv[0] + 1 + is_long;
	size_t len = is_long ? strcspn(name, "=") : 1;
	const char *value = name[len] ? name + len + is_long : NULL;

	for (size_t i = 0; i < ARRAY_SIZE(known_options); i++) {
		const struct known_option *known = &known_options[i];
		bool takes_next = known->takes_value && !value;

		if (is_long ? strlen(known->name) != len || strncmp(known->name, name, len) :
			      known->letter != *name)
			continue;
		if (value && !known->takes_value)
			break;
		if (takes_next && !argv[1])
			usage_error("%s needs a value", argv[0]);

		args->options[args->num_options++] =
			(struct given) { known->name, takes_next ? argv[1] : value ? value : "" };
		return takes_next;
	}

	usage_error("unknown option '%s'; put -- before text that starts like one", argv[0]);
}

/* Not getopt: to a display, -12.5 and ---- are text. */
static struct args split_args(int argc, char **argv)
{
	struct args args = {
		.options = allocate(argc * sizeof(*args.options)),
		.words = argv + 1,
	};
	bool more_options = true;

	for (int i = 1; i < argc; i++) {
		const char *arg = argv[i];

		if (more_options && !strcmp(arg, "--"))
			more_options = false;
		else if (more_options && *arg == '-' &&
			 isalpha((unsigned char)arg[1 + (arg[1] == '-')]))
			i += take_option(&args, argv + i);
		else
			args.words[args.count++] = argv[i];
	}

	return args;
}

/* Find the command, take it off the words, and check that the rest suits it. */
static const struct command *take_command(struct args *args)
{
	bool is_glass = args->count && !strcmp(args->words[0], "glass");
	const struct command *command = commands;
	const char *name;

	if (args->count <= is_glass)
		usage_error(is_glass ? "glass needs import, learn or compile" : "no command given");
	name = is_glass ? format("glass %s", args->words[1]) : args->words[0];
	args->words += 1 + is_glass;
	args->count -= 1 + is_glass;

	while (strcmp(command->name, name))
		if (++command == commands + ARRAY_SIZE(commands))
			usage_error("unknown command '%s'", name);

	if (command->needs && !args->count)
		usage_error("%s needs %s", name, command->needs);
	if (args->count > command->most)
		usage_error("%s does not take '%s'", name, args->words[command->most]);
	for (int i = 0; i < args->num_options; i++)
		if (strcmp(args->options[i].name, "device") &&
		    !strstr(command->options, format(" %s ", args->options[i].name)))
			usage_error("%s does not take --%s", name, args->options[i].name);

	return command;
}

int main(int argc, char **argv)
{
	struct args args = split_args(argc, argv);
	int status = EXIT_SUCCESS;

	if (option(&args, "help"))
		for (size_t i = 0; i < ARRAY_SIZE(help); i++)
			puts(help[i]);
	else if (option(&args, "version"))
		puts("pca85xxctl " VERSION);
	else
		status = take_command(&args)->run(&args);

	if (interrupted)
		return 128 + interrupted;
	if (fflush(stdout) || ferror(stdout))
		err(EXIT_FAILURE, "standard output");

	return status;
}
