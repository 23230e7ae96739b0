// SPDX-License-Identifier: GPL-2.0

#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "adapter.h"
#include "bind.h"
#include "borrow.h"
#include "dialogue.h"
#include "import.h"

char *put_question(const char *text, const bool *lit)
{
	/* The pattern comes first, so that it is on when the user reads the question. */
	show_pattern(lit);
	fputs(text, stderr);

	return read_answer();
}

bool write_table(int fd, const struct table *table)
{
	FILE *out = fdopen(fd, "w");
	bool good;

	if (!out) {
		close(fd);
		return false;
	}

	print_table(out, table);
	good = !fflush(out) && !ferror(out) && !fsync(fd);

	return !fclose(out) && good;
}

/* panel.txt gives panel.checked.csv, then panel.checked-2.csv. */
static char *default_name(const char *path, int number)
{
	const char *dot = strrchr(path, '.');
	int len = dot && !strchr(dot, '/') ? dot - path : (int)strlen(path);

	if (number == 1)
		return format("%.*s.checked.csv", len, path);

	return format("%.*s.checked-%d.csv", len, path, number);
}

static int create_new_file(const char *name)
{
	return open(name, O_WRONLY | O_CREAT | O_EXCL, 0666);
}

char *save_new_table(const struct table *table, const char *path, const char *output)
{
	char *name = output ? format("%s", output) : default_name(path, 1);
	int fd = create_new_file(name);

	for (int i = 2; fd < 0 && errno == EEXIST && !output; i++) {
		free(name);
		name = default_name(path, i);
		fd = create_new_file(name);
	}
	if (fd >= 0 && write_table(fd, table))
		return name;

	warn("cannot save this table as %s", name);
	print_table(stderr, table);
	if (fd >= 0)
		unlink(name);
	exit(EXIT_FAILURE);
}

/* An I2C ID, such as 1-0038, starts with Linux's number for the bus. */
static int bus_of(const struct display *display)
{
	return atoi(display->id);
}

struct overlay initial_overlay(const struct display *display)
{
	struct overlay overlay = current_overlay(display);

	/* No overlay will be printed, so do not warn that it cannot name the bus. */
	if (needs_bind_commands(display, &overlay) && isatty(STDOUT_FILENO))
		overlay.is_linux_bus = false;

	return overlay;
}

bool needs_bind_commands(const struct display *display, const struct overlay *overlay)
{
	return !adapter_path(bus_of(display)) && overlay->bus == bus_of(display);
}

void print_result(const struct panel *panel, const char *path, const struct display *display,
		  struct overlay *overlay, const struct args *args)
{
	const bool bind = needs_bind_commands(display, overlay);

	/* A file or a pipe gets the overlay on any bus, as scripts expect it there. */
	if (!bind || !isatty(STDOUT_FILENO) || args->table || overlay->i2c_path)
		print_panel(panel, path, overlay, args);
	else if (!args->quiet)
		print_panel_summary(stderr, panel);

	if (bind) {
		overlay->backplanes = display->backplanes;
		fputc('\n', stderr);
		print_bind_commands(stderr, bus_of(display), overlay, path);
	}
}
