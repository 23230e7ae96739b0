/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What a borrowed display consists of: its RAM, its settings and its LEDs. For
 * each, start_*() takes it over, note_*() takes note of what others wrote since
 * the last call, and restore_*() leaves it as they want it.
 */
#ifndef LOAN_H
#define LOAN_H

#include "display.h"

/* watch.c */
void watch_folder(const char *folder);
int watch_fd(void);
/* Wait at most @ms for a write. Return true if there was one. */
bool collect_writes(int ms);
/* Whether a write to this file was collected since the last such question */
bool was_written(const char *folder, const char *name);
/* A write of our own, which was_written() does not report */
bool write_unseen(const char *folder, const char *name, const char *value);

/* ram.c. The functions that can fail return false, with errno set. */
void start_ram(const struct display *display);
bool note_ram(struct display *display);
/* These two are about the bank and the mode that note_ram() last found. */
bool ram_holds(const struct display *display, const bool *lit);
bool draw_over_ram(const struct display *display, const bool *lit);
void restore_ram(struct display *display);

/* settings.c */
void start_settings(const struct display *display);
void note_settings(const struct display *display);
void restore_settings(const struct display *display);

/* leds.c */
void start_leds(const struct display *display);
void note_leds(void);
void pause_new_triggers(void);
void restore_leds(void);

#endif
