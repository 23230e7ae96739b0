/* SPDX-License-Identifier: GPL-2.0 */
/* The number in a file that another program may be writing */
#ifndef SOURCE_H
#define SOURCE_H

#include "decimal.h"
#include "util.h"

/* Advice for the end of a message */
#define USE_AFTER	"to pick one out of other text, give --after"

/* Read a file that holds a number and nothing else. */
bool read_number(struct decimal *number, const char *path, struct error *error);
/* Read the number that follows the first occurrence of the text @after. */
bool read_number_after(struct decimal *number, const char *path, const char *after,
		       struct error *error);
/* Set @error to say that the source @name has no number there, and return false. */
bool refuse_number_after(struct error *error, const char *name, const char *after);

/* Whether the kernel generates the file at each read, so that it is never old */
bool is_made_on_demand(const char *path);

#endif
