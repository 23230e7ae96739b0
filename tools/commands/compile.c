// SPDX-License-Identifier: GPL-2.0
/* glass compile: run dtc, and say how to load what it made */

#include <err.h>
#include <errno.h>
#include <spawn.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include "commands.h"

#define BOOT		"/boot/firmware"
#define OLD_BOOT	"/boot"
/* flash-kernel rewrites the firmware's folder for each kernel, and adds the overlays from here. */
#define KEPT		"/etc/flash-kernel/dtbs/overlays"

static char *without_suffix(const char *path, const char *suffix)
{
	int len = strlen(path) - strlen(suffix);

	return format("%.*s", len > 0 && !strcmp(path + len, suffix) ? len : -1, path);
}

static bool is_folder(const char *path)
{
	struct stat file;

	return !stat(path, &file) && S_ISDIR(file.st_mode);
}

static void print_copy(const char *file, const char *folder)
{
	printf("    sudo cp %s %s/\n", file, folder);
}

static void print_kept_copy(const char *file)
{
	printf("    sudo install -D -m 644 -t " KEPT " %s\n", file);
}

/*
 * Print the commands that install @file, and return the folder of config.txt.
 * scripts/packaging/firmware-overlay puts the stock overlay in the same places.
 */
static const char *print_copies(const char *file)
{
	/* Ubuntu from 25.10. After a kernel upgrade, the next boot is from new/. */
	if (is_folder(BOOT "/current/overlays")) {
		print_copy(file, BOOT "/current/overlays");
		if (is_folder(BOOT "/new/overlays"))
			print_copy(file, BOOT "/new/overlays");
		print_kept_copy(file);
		return BOOT;
	}

	if (!is_folder(BOOT "/overlays") && is_folder(OLD_BOOT "/overlays")) {
		print_copy(file, OLD_BOOT "/overlays");
		return OLD_BOOT;
	}

	print_copy(file, BOOT "/overlays");
	if (is_folder(BOOT "/overlays") && is_folder("/etc/flash-kernel"))
		print_kept_copy(file);

	return BOOT;
}

static void print_how_to_load(const char *output)
{
	/* Prefix ./ to a name that starts with a dash, which would look like an option. */
	const char *file = shell_word(*output == '-' ? format("./%s", output) : output);
	const char *boot;

	printf("Wrote %s. To load it on a Raspberry Pi, run\n\n", output);
	boot = print_copies(file);
	printf("\nthen put this in %s/config.txt, in place of any dtoverlay=pca85xx, "
	       "and reboot:\n\n", boot);
	printf("    dtoverlay=%s\n\n", without_suffix(basename(output), ".dtbo"));
	puts("Or, if no overlay describes these chips yet, try it with no reboot, as root:\n");
	printf("    dtoverlay %s\n", file);
}

/* Check this first, because dtc's exit status is the same as for an error in the source. */
static void check_writable(const char *output)
{
	/* "a/b.dtbo" gives "a/.", and "b.dtbo" gives ".". */
	char *folder = format("%.*s.", (int)(basename(output) - output), output);

	if (is_folder(output))
		errx(EXIT_FAILURE, "%s is a folder; give --output a file", output);
	if (access(access(output, F_OK) ? folder : output, W_OK))
		errx(EXIT_FAILURE, "cannot write %s: %s; choose another file with --output",
		     output, strerror(errno));
	free(folder);
}

static int run_compile(const struct args *args)
{
	const char *source = args->words[0];
	const char *output = args->output ?:
			     format("%s.dtbo", without_suffix(source, ".dts"));
	const char *dtc[9] = { "dtc", "-q", "-Idts", "-Odtb", "-o", output, "--", source, NULL };
	int status;
	pid_t pid;

	if (!strcmp(source, "-") && !args->output)
		usage_error("compiling standard input needs --output NAME.dtbo");
	if (!strcmp(output, without_suffix(output, ".dtbo")))
		usage_error("the firmware loads only overlays named *.dtbo, not '%s'", output);
	if (strcmp(source, "-") && access(source, R_OK))
		err(EXIT_FAILURE, "%s", source);
	check_writable(output);

	errno = posix_spawnp(&pid, dtc[0], NULL, NULL, (char * const *)dtc, environ);
	if (errno)
		errx(EXIT_FAILURE, "dtc: %s; install the package device-tree-compiler",
		     strerror(errno));
	if (waitpid(pid, &status, 0) < 0 || status)
		errx(EXIT_FAILURE,
		     "%s did not compile; it must be overlay source, such as 'glass import' prints",
		     shown_name(source));

	print_how_to_load(output);

	return EXIT_SUCCESS;
}

const struct command compile_command = {
	.name = "glass compile",
	.usage = "FILE.dts",
	.summary = "compile overlay source, and say how to load it",
	.help = "The result is FILE.dtbo, unless --output names another file.\n",
	.options = OPTION(OUTPUT),
	.needs = "a file of overlay source",
	.max_words = 1,
	.run = run_compile,
};
