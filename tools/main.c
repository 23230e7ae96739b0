// SPDX-License-Identifier: GPL-2.0
/* pca85xxctl: find the command, and run it or print its help. */

#include <alloca.h>
#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "commands/commands.h"
#include "display.h"

/* The first word of the commands whose names have two words */
#define GROUP		"glass"
#define SUMMARY_COLUMN	28
/* Reading a pin table takes about half as much. */
#define STACK_SIZE	(512 * 1024)

static const struct command * const commands[] = {
	&list_command,
	&info_command,
	&show_command,
	&set_command,
	&unset_command,
	&clear_command,
	&fill_command,
	&text_command,
	&number_command,
	&follow_command,
	&clock_command,
	&test_command,
	&scan_command,
	&import_command,
	&learn_command,
	&check_command,
	&compile_command,
};

static void print_summary(const struct command *command)
{
	int width = printf("  %s", command->name);

	if (command->usage)
		width += printf(" %s", command->usage);
	if (width >= SUMMARY_COLUMN) {
		putchar('\n');
		width = 0;
	}
	printf("%*s%s\n", SUMMARY_COLUMN - width, "", command->summary);
}

static void print_help(void)
{
	puts("Usage: pca85xxctl [-d DEVICE] COMMAND [ARGUMENT...]");
	puts("Use and set up segment LCDs on NXP's PCA85176 and its relatives.\n");
	puts("Commands:");
	for (size_t i = 0; i < ARRAY_SIZE(commands); i++)
		print_summary(commands[i]);
	puts("\nOptions:");
	print_options(COMMON_OPTIONS);
	puts("\nExit status: 0 on success, 1 on failure, 2 for a wrong command line.");
}

static void print_command_help(const struct command *command)
{
	printf("Usage: pca85xxctl %s", command->name);
	if (command->usage)
		printf(" %s", command->usage);
	printf("\n  %s\n", command->summary);
	if (command->help)
		printf("\n%s", command->help);
	puts("\nOptions:");
	print_options(command->options | COMMON_OPTIONS);
	if (command->options & OPTION(PART)) {
		puts("\nParts:");
		print_parts();
	}
}

/* Remove the command's name from the arguments, and return it. NULL if there is none. */
static const char *take_name(struct args *args)
{
	const char *name = args->words[0];
	int length = 1;

	if (!args->count)
		return NULL;
	if (!strcmp(name, GROUP) && args->count > 1) {
		name = format(GROUP " %s", args->words[1]);
		length = 2;
	}
	args->words += length;
	args->count -= length;

	return name;
}

static const struct command *find_command(const char *name)
{
	for (size_t i = 0; name && i < ARRAY_SIZE(commands); i++)
		if (!strcmp(commands[i]->name, name))
			return commands[i];

	return NULL;
}

static void __noreturn refuse_name(const char *name)
{
	if (!name)
		usage_error("no command given");
	if (!strcmp(name, GROUP))
		usage_error(GROUP " needs a second word, such as import");
	usage_error("unknown command '%s'", name);
}

/*
 * A stack that cannot grow, as under "ulimit -v", kills the program with no message.
 * So check that there is room, and grow the stack now.
 */
static void reserve_stack(void)
{
	free(allocate(STACK_SIZE));
	explicit_bzero(alloca(STACK_SIZE), 1);
}

static int run_command(const struct command *command, struct args *args)
{
	const char *name = command->name;

	if (command->needs && !args->count)
		usage_error("%s needs %s", name, command->needs);
	if (args->count > command->max_words)
		usage_error("%s does not take '%s'", name, args->words[command->max_words]);
	for (int i = 0; i < args->num_given; i++) {
		enum option_id id = args->given[i].id;

		if (!(OPTION_BIT(id) & (command->options | COMMON_OPTIONS)))
			usage_error("%s does not take --%s", name, option_name(id));
	}
	convert_options(args);
	reserve_stack();

	return command->run(args);
}

int main(int argc, char **argv)
{
	struct args args = split_args(argc, argv);
	const char *name = take_name(&args);
	const struct command *command = find_command(name);
	int status = EXIT_SUCCESS;

	if (is_given(&args, OPT_HELP) && command)
		print_command_help(command);
	else if (is_given(&args, OPT_HELP))
		print_help();
	else if (is_given(&args, OPT_VERSION))
		puts("pca85xxctl " VERSION);
	else if (command)
		status = run_command(command, &args);
	else
		refuse_name(name);

	if (interrupted)
		return 128 + interrupted;
	if (fflush(stdout) || ferror(stdout))
		err(EXIT_FAILURE, "standard output");

	return status;
}
