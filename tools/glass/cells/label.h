/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A label says what a cell's text could mean, before the cell's place in the table is known. The
 * text is parsed once, here, and later steps use the label.
 */
#ifndef LABEL_H
#define LABEL_H

#include "spelling.h"

#define UNNUMBERED	(-1)

#define ICON_PREFIX	"icon:"
#define BAR_PREFIX	"bar:"

enum role {
	ROLE_EMPTY,
	ROLE_TEXT,
	ROLE_UNUSED,		/* -, NC */
	ROLE_NUMBER,		/* 5 */
	ROLE_PIN,		/* PIN5 */
	ROLE_LINE,		/* S5, SEG5, FP5 */
	ROLE_BACKPLANE,		/* COM1, BP0, COM */
	ROLE_STROKE,		/* 1A, DP1 */
};

/* What a heading says about the cells under it. With several words, the highest value wins. */
enum topic {
	TOPIC_NONE,		/* there is no heading */
	TOPIC_OTHER,
	TOPIC_DIGITS,
	TOPIC_NAMES,
	TOPIC_LINES,		/* SEG among other words */
	TOPIC_PINS,
	TOPIC_REMARKS,
	TOPIC_SEG,		/* just SEG: the chip's lines, for certain */
};

enum hint {
	HINT_CERTAIN = BIT(0),	/* just SEG or PIN, which no title would be */
	HINT_TERSE = BIT(1),	/* it starts with SEG, PIN, COM or BP */
	HINT_COM = BIT(2),	/* it has the word COM or BP */
	HINT_PANEL = BIT(3),	/* it has a word such as LCD */
	HINT_PROSE = BIT(4),	/* it has a word that is not in heading_words[] */
	HINT_DASH = BIT(5),	/* it is a single dash, which may also mean the minus */
	HINT_ICON = BIT(6),	/* it starts with ICON_PREFIX */
	HINT_BAR = BIT(7),	/* it starts with BAR_PREFIX */
	HINT_COMMENT = BIT(8),	/* it starts with two slashes */
	HINT_NUMERAL = BIT(9),	/* it contains a numeral, as GPIO5 and SEG0* do */
	HINT_UNSPLIT = BIT(10),	/* a separator follows its first word: "S0 BAT" */
	HINT_NEAR_COM = BIT(11), /* it may be a misspelt backplane: C0M4, CON1, BPl */
	HINT_HEX = BIT(12),	/* it starts with 0x */
};

struct label {
	enum role role;
	int number;		/* or UNNUMBERED */
	enum topic topic;
	unsigned int hints;
	/* The role and number of the first word alone: SEG0 in "SEG0*" and in "SEG0 BAT" */
	enum role lead;
	int lead_number;
	struct spelling spelling;

	/* How many names the cell joins: 4 for 1D/1E/1G/1F, and 1 for most cells */
	int names;
	bool joins_a_stroke;
	/* For COM1/COM2 or COM1/2, @order has the numbers of the backplanes. */
	bool joins_backplanes;
	int order[MAX_BACKPLANES];
};

struct label read_label(const char *text);
bool means_unused(const char *text);
/* The length of @text without a remark after it: "1A (top)", "1A*", "1A<sup>1</sup>" */
size_t length_before_remark(const char *text);

/* Could a cell with @role be the number of a pin or a segment line? */
static inline bool is_numbering(enum role role)
{
	return role == ROLE_NUMBER || role == ROLE_PIN || role == ROLE_LINE;
}

static inline bool is_blank(enum role role)
{
	return role == ROLE_EMPTY || role == ROLE_UNUSED;
}

/* COM1, but not a bare COM */
static inline bool is_numbered_backplane(const struct label *label)
{
	return label->role == ROLE_BACKPLANE && label->number != UNNUMBERED;
}

/* Under a heading with @topic, no cell is an element, whatever it looks like. */
static inline bool holds_no_names(enum topic topic)
{
	return topic == TOPIC_REMARKS || topic == TOPIC_PINS;
}

#endif
