/* SPDX-License-Identifier: GPL-2.0 */
#ifndef PROOF_H
#define PROOF_H

#include "glass/panel.h"
#include "interview.h"

/*
 * Show the pictures of the proof, up to the first that the panel gets wrong.
 * Ambiguous cells that count as icons are turned on too, in case they are marks.
 *
 * @unseen, if not NULL, flags strokes that are only guessed. Pictures are added if
 * the usual five do not tell all of those apart.
 */
enum verdict prove_glass(struct interview *interview, const struct glass *glass,
			 const struct ambiguity *ambiguities, int num_ambiguities,
			 const bool *unseen);

#endif
