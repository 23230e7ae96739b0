// SPDX-License-Identifier: GPL-2.0

#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <unistd.h>

#include "display.h"

#define MAX_BITMAP	(MAX_ELEMENTS / 8)

/* Adapters do not agree on how to report a missing acknowledge. */
static bool is_nack(int error)
{
	return error == EREMOTEIO || error == ENXIO || error == EIO || error == ETIMEDOUT ||
	       error == ECONNREFUSED || error == EPROTO;
}

void display_failed(const char *path)
{
	const char *fix = "";

	if (errno == EACCES || errno == EPERM)
		fix = "; use sudo, or run 'sudo adduser $USER pca85xx' and log in again";
	else if (is_nack(errno))
		fix = "; the chips do not answer, so check their power and wiring "
		      "(the driver retries)";
	else if (errno == ENODEV)
		fix = "; the display was unbound. 'dmesg' may say why";

	errx(EXIT_FAILURE, "%s: %s%s", path, strerror(errno), fix);
}

static int compare_names(const void *left, const void *right)
{
	return strverscmp(*(char * const *)left, *(char * const *)right);
}

int list_displays(struct display displays[MAX_DISPLAYS])
{
	glob_t found;
	int count = 0;

	if (glob("/sys/class/misc/pca85xx*", 0, NULL, &found))
		return 0;
	qsort(found.gl_pathv, found.gl_pathc, sizeof(*found.gl_pathv), compare_names);

	for (size_t i = 0; i < found.gl_pathc && count < MAX_DISPLAYS; i++) {
		char *link = format("%s/device", found.gl_pathv[i]);
		char *sysfs = realpath(link, NULL);

		if (sysfs)
			displays[count++] = (struct display) {
				.path = format("/dev/%s", basename(found.gl_pathv[i])),
				.sysfs = sysfs,
				.node = format("%s/of_node", sysfs),
				.id = basename(sysfs),
			};
		free(link);
	}
	globfree(&found);

	return count;
}

const char *why_no_display(void)
{
	if (access("/sys/bus/i2c/drivers/pca85xx", F_OK))
		return "no display: the driver is not loaded. Add dtoverlay=pca85xx to "
		       "config.txt and reboot; if it is there, run 'sudo modprobe pca85xx' "
		       "and 'dkms status'";

	return "no display: the driver is loaded, but has bound no chips. Run "
	       "'dmesg | grep pca85xx' to see why, and 'pca85xxctl scan 1' to find the chips";
}

static bool is_named(const struct display *display, const char *name)
{
	char label[VALUE_SIZE];
	struct stat given, ours;

	if (strchr(name, '/') && !stat(name, &given) && !stat(display->path, &ours))
		return S_ISCHR(given.st_mode) && given.st_rdev == ours.st_rdev;

	return !strcmp(name, basename(display->path)) || !strcmp(name, display->id) ||
	       (get_attribute(display, "label", label) && !strcmp(name, label));
}

struct display find_display(const char *name)
{
	struct display displays[MAX_DISPLAYS];
	int count = list_displays(displays);

	if (!count)
		errx(EXIT_FAILURE, "%s", why_no_display());

	for (int i = 0; i < count; i++)
		if (!name || is_named(&displays[i], name))
			return displays[i];

	errx(EXIT_FAILURE, "%s: no such display; 'pca85xxctl list' shows the displays", name);
}

void open_display(struct display *display, int flags)
{
	char value[VALUE_SIZE];
	bool lit[MAX_ELEMENTS];

	display->fd = open(display->path, flags);
	if (display->fd < 0 || !get_attribute(display, "num_segments", value))
		display_failed(display->path);
	display->segments = atoi(value);
	read_elements(display, lit);
}

bool get_attribute(const struct display *display, const char *name, char value[VALUE_SIZE])
{
	long len = read_small(display->sysfs, name, value, VALUE_SIZE);

	if (len > 0 && value[len - 1] == '\n')
		value[len - 1] = '\0';

	return len >= 0;
}

int open_attribute(const struct display *display, const char *name)
{
	char *path = format("%s/%s", display->sysfs, name);
	int fd = open(path, O_WRONLY);

	free(path);

	return fd;
}

bool write_attribute(int fd, const char *value)
{
	char *line = format("%s\n", value);
	bool done = pwrite(fd, line, strlen(line), 0) >= 0;

	free(line);

	return done;
}

bool try_attribute(const struct display *display, const char *name, const char *value)
{
	int fd = open_attribute(display, name);
	bool done = fd >= 0 && write_attribute(fd, value);

	if (fd >= 0)
		close(fd);

	return done;
}

void attribute_failed(const struct display *display, const char *name)
{
	display_failed(format("/sys/bus/i2c/devices/%s/%s", display->id, name));
}

void set_attribute(const struct display *display, const char *name, const char *value)
{
	if (!try_attribute(display, name, value))
		attribute_failed(display, name);
}

void warn_of_hidden_bank(const struct display *display)
{
	char input[VALUE_SIZE], output[VALUE_SIZE];

	/* 1:3 and 1:4 have one bank. */
	if (display->backplanes > 2 || !get_attribute(display, "input_bank", input) ||
	    !get_attribute(display, "output_bank", output) || !strcmp(input, output))
		return;

	warnx("the input bank is %s, but the display shows bank %s. To use the bank that is "
	      "shown, write %s to /sys/bus/i2c/devices/%s/input_bank",
	      input, output, output, display->id);
}

const char *line_attribute(const char *name, int line)
{
	return line ? format("%s%d", name, line) : name;
}

glob_t find_leds(const struct display *display)
{
	char *pattern = format("%s/leds/*", display->sysfs);
	glob_t found = { 0 };

	glob(pattern, 0, NULL, &found);
	free(pattern);

	return found;
}

/* The last byte of the bitmap may have spare bits, which are not counted. */
static int count_bits(const struct display *display)
{
	return display->segments * display->backplanes;
}

static int element_of(const struct display *display, int bit)
{
	return element_at(bit % display->backplanes, bit / display->backplanes);
}

bool try_read_elements(struct display *display, bool *lit)
{
	unsigned char data[MAX_BITMAP];
	ssize_t size = pread(display->fd, data, sizeof(data), 0);

	if (size < 0)
		return false;

	/* Take the mode from the bitmap's length, so that it cannot change in between. */
	display->backplanes = size * 8 / display->segments;
	memset(lit, 0, MAX_ELEMENTS * sizeof(*lit));
	for (int bit = 0; bit < count_bits(display); bit++)
		lit[element_of(display, bit)] = data[bit / 8] & 0x80 >> bit % 8;

	return true;
}

void read_elements(struct display *display, bool *lit)
{
	if (!try_read_elements(display, lit))
		display_failed(display->path);
}

static void pack_elements(const struct display *display, const bool *lit, unsigned char *data)
{
	memset(data, 0, MAX_BITMAP);
	for (int bit = 0; bit < count_bits(display); bit++)
		if (lit[element_of(display, bit)])
			data[bit / 8] |= 0x80 >> bit % 8;
}

bool try_elements(const struct display *display, const bool *lit)
{
	unsigned char data[MAX_BITMAP];

	pack_elements(display, lit, data);

	return pwrite(display->fd, data, (count_bits(display) + 7) / 8, 0) >= 0;
}

void write_elements(const struct display *display, const bool *lit)
{
	if (!try_elements(display, lit))
		display_failed(display->path);
}

bool try_patch_bitmap(struct display *display, const struct patch *patch)
{
	unsigned char data[MAX_BITMAP];
	bool lit[MAX_ELEMENTS];
	int first = MAX_BITMAP, end = 0;

	if (!try_read_elements(display, lit))
		return false;

	for (int bit = 0; bit < count_bits(display); bit++) {
		int element = element_of(display, bit);

		if (!patch->covers[element])
			continue;
		lit[element] = patch->lit[element];
		first = MIN(first, bit / 8);
		end = bit / 8 + 1;
	}
	pack_elements(display, lit, data);

	return !end || pwrite(display->fd, data + first, end - first, first) >= 0;
}
