/* SPDX-License-Identifier: GPL-2.0 */
#ifndef SOURCE_H
#define SOURCE_H

#include "decimal.h"
#include "util.h"

/* Read the one number in a file that another program may be writing. */
bool read_number(struct decimal *number, const char *path, struct error *error);

#endif
