/* SPDX-License-Identifier: GPL-2.0 */
#ifndef ICON_PROOF_H
#define ICON_PROOF_H

#include "interview.h"

/*
 * Prove the icons and bar steps of @glass in count_bits(glass->num_icons) pictures.
 * Return WRONG_ICONS at the first that differs, and ICONS_UNPROVED for "skip".
 */
enum verdict prove_icons(struct interview *interview, const struct glass *glass);

#endif
