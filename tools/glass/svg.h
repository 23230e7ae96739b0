/* SPDX-License-Identifier: GPL-2.0 */
#ifndef SVG_H
#define SVG_H

#include "glass.h"

/*
 * @lit has an entry for each element. If @glass is NULL or has nothing on it,
 * the picture is a grid of @backplanes by @segments.
 */
void draw_svg(FILE *out, const struct glass *glass, int backplanes, int segments,
	      const bool *lit);

#endif
