/* SPDX-License-Identifier: GPL-2.0 */
/* --rename: replace whole cells before they are read. */
#ifndef RENAME_H
#define RENAME_H

#include "sheet.h"

struct rule {
	char *old;
	char *new;
};

struct renames {
	struct rule *rules;
	int count;
	char *storage;
};

/* @list may be NULL. Free the result even after an error. */
bool read_renames(struct renames *renames, const char *list, struct error *error);
void free_renames(struct renames *renames);
void rename_cells(struct sheet *sheet);
/* The label that @text will have after renaming */
struct label renamed_label(const char *text, const struct renames *renames);

/* The value of a --rename option that a message proposes */
struct proposal {
	char list[2048];
	bool overflowed;
};

/* Add a rule that renames @cell to @new, or declares it an icon if @new is NULL. */
void propose(struct proposal *proposal, const struct cell *cell, const char *new);
/* Add @rule as it is. Return false if it is there already, or does not fit. */
bool propose_rule(struct proposal *proposal, const char *rule);
/* Append @before and the option, quoted for the shell, to @message. Return false. */
bool append_proposal(struct error *message, const char *before, const struct proposal *proposal);
/* Like append_proposal(), for the single rule that propose() makes of @cell and @new */
bool append_rename(struct error *message, const char *before, const struct cell *cell,
		   const char *new);

#endif
