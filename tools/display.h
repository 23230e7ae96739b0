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

/* A change to some elements, which leaves the others alone */
struct patch {
	bool covers[MAX_ELEMENTS];
	bool lit[MAX_ELEMENTS];
};

/* List the displays in the order of their names, and return how many there are. */
int list_displays(struct display displays[MAX_DISPLAYS]);
/* Find a display by device file, name, I2C ID or label. NULL means the first. */
struct display find_display(const char *name);
const char *why_no_display(void);
void open_display(struct display *display, int flags);

/* Read an attribute without its newline. Return false if it cannot be read. */
bool get_attribute(const struct display *display, const char *name, char value[VALUE_SIZE]);
void set_attribute(const struct display *display, const char *name, const char *value);
/* Warn if writes go to the bank that is not shown. */
void warn_of_hidden_bank(const struct display *display);
/* The name that an attribute such as "message" has for @line: "message1" */
const char *line_attribute(const char *name, int line);
/* The folders of its LEDs, to be freed with globfree() */
glob_t find_leds(const struct display *display);

/* @lit has an entry for each element. */
void read_elements(struct display *display, bool *lit);
void write_elements(const struct display *display, const bool *lit);

/*
 * Open an attribute for writing, or return -1. After an unbind, writes to it get
 * ENODEV, even if the display has been bound again.
 */
int open_attribute(const struct display *display, const char *name);

/* These return false with errno set, which the last two explain. */
bool write_attribute(int fd, const char *value);
bool try_attribute(const struct display *display, const char *name, const char *value);
bool try_read_elements(struct display *display, bool *lit);
bool try_elements(const struct display *display, const bool *lit);
/* Read the bytes that hold @patch, and write them back changed. */
bool try_patch_bitmap(struct display *display, const struct patch *patch);
void __noreturn attribute_failed(const struct display *display, const char *name);
void __noreturn display_failed(const char *path);

#endif
