/* SPDX-License-Identifier: GPL-2.0 */
#ifndef PROOF_H
#define PROOF_H

#include "glass/panel.h"
#include "interview.h"

/*
 * Show the pictures of the proof, up to the first that the panel gets wrong.
 * Ambiguous cells that count as icons are turned on too, in case they are marks.
 *
 * @seen, if not NULL, flags the strokes that are known to be on the right digit.
 * Pictures are added if the usual five do not tell all the other strokes apart.
 */
enum verdict prove_glass(struct interview *interview, const struct glass *glass,
			 const struct ambiguity *ambiguities, int num_ambiguities,
			 const bool *seen);

#endif
