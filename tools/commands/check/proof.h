/* SPDX-License-Identifier: GPL-2.0 */
#ifndef PROOF_H
#define PROOF_H

#include "glass/panel.h"
#include "interview.h"

/*
 * Show the pictures of the proof, up to the first that the glass gets wrong.
 * Of @ambiguities, those that are no part of a digit are lit too, in case they are.
 */
enum verdict prove_glass(struct interview *interview, const struct glass *glass,
			 const struct ambiguity *ambiguities, int num_ambiguities);

#endif
