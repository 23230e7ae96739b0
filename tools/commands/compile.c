// SPDX-License-Identifier: GPL-2.0
/* glass compile: run dtc, and say how to load what it made */

#include <err.h>
#include <errno.h>
#include <spawn.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "commands.h"

static char *without_suffix(const char *path, const char *suffix)
{
	int len = strlen(path) - strlen(suffix);

	return format("%.*s", len > 0 && !strcmp(path + len, suffix) ? len : -1, path);
}

static int run_compile(const struct args *args)
{
	const char *source = args->words[0];
	const char *output = args->output ?:
			     format("%s.dtbo", without_suffix(source, ".dts"));
	const char *dtc[9] = { "dtc", "-q", "-Idts", "-Odtb", "-o", output, "--", source, NULL };
	bool old_layout = access("/boot/firmware/overlays", F_OK) &&
			  !access("/boot/overlays", F_OK);
	const char *boot = old_layout ? "/boot" : "/boot/firmware";
	int status;
	pid_t pid;

	if (!strcmp(source, "-") && !args->output)
		usage_error("compiling standard input needs --output NAME.dtbo");
	if (!strcmp(output, without_suffix(output, ".dtbo")))
		usage_error("the firmware loads only overlays named *.dtbo, not '%s'", output);
	if (strcmp(source, "-") && access(source, R_OK))
		err(EXIT_FAILURE, "%s", source);

	errno = posix_spawnp(&pid, dtc[0], NULL, NULL, (char * const *)dtc, environ);
	if (errno)
		errx(EXIT_FAILURE, "dtc: %s; install the package device-tree-compiler",
		     strerror(errno));
	if (waitpid(pid, &status, 0) < 0 || status)
		errx(EXIT_FAILURE,
		     "%s did not compile; give what 'glass import' or 'glass learn' printed",
		     shown_name(source));

	printf("Wrote %s. To load it on a Raspberry Pi, run\n\n", output);
	printf("    sudo cp %s %s/overlays/\n\n", shell_word(output), boot);
	printf("then put this in %s/config.txt, in place of any dtoverlay=pca85xx, and reboot:\n\n",
	       boot);
	printf("    dtoverlay=%s\n", without_suffix(basename(output), ".dtbo"));

	return EXIT_SUCCESS;
}

const struct command compile_command = {
	.name = "glass compile",
	.usage = "FILE.dts",
	.summary = "compile overlay source, and say how to load it",
	.options = OPTION(OUTPUT),
	.needs = "a file of overlay source",
	.max_words = 1,
	.run = run_compile,
};
