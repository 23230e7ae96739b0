/* SPDX-License-Identifier: GPL-2.0 */
/* A display, through its device file and its attributes. Errors are fatal. */
#ifndef DISPLAY_H
#define DISPLAY_H

#include <glob.h>

#include "glass/glass.h"

#define MAX_DISPLAYS	128
#define VALUE_SIZE	260

struct display {
	char *path;		/* /dev/pca85xx */
	char *sysfs;		/* the I2C device's folder */
	char *node;		/* its device-tree node, which need not exist */
	const char *id;		/* 1-0038 */
	int fd;
	int segments;
	int backplanes;		/* as of the last open or read */
};

/* Return how many there are. They come in the order of their names. */
int list_displays(struct display displays[MAX_DISPLAYS]);
/* By device file, name, I2C ID or label; the first if @name is NULL. */
struct display find_display(const char *name);
const char *why_no_display(void);
void open_display(struct display *display, int flags);

/* Read an attribute without its newline. Return false if there is no such one. */
bool get_attribute(const struct display *display, const char *name, char value[VALUE_SIZE]);
void set_attribute(const struct display *display, const char *name, const char *value);
/* "message" or "num_chars", for one line of text */
const char *line_attribute(const char *name, int line);
/* The folders of its LEDs, to be freed with globfree() */
glob_t find_leds(const struct display *display);

/* @lit has an entry for each element. */
void read_elements(struct display *display, bool *lit);
void write_elements(const struct display *display, const bool *lit);
void write_element(const struct display *display, int element, bool on);

/* These return false, with errno set, for display_failed() to explain. */
bool try_attribute(const struct display *display, const char *name, const char *value);
bool try_read_elements(struct display *display, bool *lit);
bool try_elements(const struct display *display, const bool *lit);
void __noreturn display_failed(const char *path);

#endif
