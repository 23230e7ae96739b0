// SPDX-License-Identifier: GPL-2.0
/*
 * Decide which character goes on which digit. Pure: pca85xxctl compiles this file too.
 *
 * It is not always one character per digit, for two reasons:
 *
 * - A mark, that is '.', ':' or ',', lights beside the character before it.
 * - Meters and clocks begin with partial digits, which cannot show an 8. A 2 on
 *   a half digit would read as a 1. So a partial digit takes only a character
 *   that it can show exactly, and leaves any other for the next digit.
 */

#include <linux/bits.h>
#include <linux/string.h>
#include <linux/types.h>

#include "font.h"
#include "layout.h"

#define PCA85XX_END_OF_TEXT	0xffffffff

/* A longer word after a number is not taken for a unit with an SI prefix. */
#define PCA85XX_MAX_UNIT	3

#define PCA85XX_FIGURE_8	GENMASK(6, 0)
#define PCA85XX_POINTS		(BIT(PCA85XX_DOT) | BIT(PCA85XX_COMMA))
#define PCA85XX_COLON_DOTS	(BIT(PCA85XX_COLON) | BIT(PCA85XX_COLON2))

/* A message, decoded into the characters of its fonts */
struct pca85xx_string {
	const struct pca85xx_fonts *fonts;
	unsigned int len;
	u8 chars[PCA85XX_MAX_MESSAGE];
};

/**
 * struct pca85xx_cursor - how far a message has been laid out
 * @string: the message
 * @pos: the index of the next character
 * @mark_misplaced: a mark has had to be drawn with strokes, on a digit of its own
 */
struct pca85xx_cursor {
	const struct pca85xx_string *string;
	unsigned int pos;
	bool mark_misplaced;
};

/**
 * struct pca85xx_placement - one way to put a message on a line
 * @partial: how many partial digits the line starts with
 * @first: the digit that the message starts on
 * @sign_apart: a leading minus may stay behind, on a digit before @first
 * @zeros_to_drop: this many partial digits, counted from the right, may each
 *	drop a leading zero that it cannot show
 */
struct pca85xx_placement {
	unsigned int partial;
	unsigned int first;
	bool sign_apart;
	unsigned int zeros_to_drop;
};

/* From worst to best */
enum pca85xx_fit {
	PCA85XX_TOO_LONG,
	PCA85XX_FITS,
	PCA85XX_FITS_ON_MARKS,
};

static void pca85xx_make_string(struct pca85xx_string *string,
				const struct pca85xx_message *message)
{
	string->fonts = &message->fonts;
	string->len = pca85xx_decode(message->text, message->len, string->chars);
}

static u32 pca85xx_char_at(const struct pca85xx_string *string,
			   unsigned int pos)
{
	return pos < string->len ? string->chars[pos] : PCA85XX_END_OF_TEXT;
}

static bool pca85xx_numeral_at(const struct pca85xx_string *string,
			       unsigned int pos)
{
	u32 c = pca85xx_char_at(string, pos);

	return c >= '0' && c <= '9';
}

static u32 pca85xx_peek(const struct pca85xx_cursor *at)
{
	return pca85xx_char_at(at->string, at->pos);
}

static u32 pca85xx_next_char(struct pca85xx_cursor *at)
{
	u32 c = pca85xx_peek(at);

	if (c != PCA85XX_END_OF_TEXT)
		at->pos++;

	return c;
}

/* The slot that @c stands for, as a set; empty if @c is not a mark. */
static u32 pca85xx_mark(u32 c)
{
	switch (c) {
	case '.':
		return BIT(PCA85XX_DOT);
	case ':':
		return BIT(PCA85XX_COLON);
	case ',':
		return BIT(PCA85XX_COMMA);
	default:
		return 0;
	}
}

/* The slot among @unlit that shows @c. A dot can stand in for a comma, and vice versa. */
static u32 pca85xx_find_mark(u32 c, u32 unlit)
{
	u32 mark = pca85xx_mark(c);

	if (mark & unlit)
		return mark;
	if (mark & PCA85XX_POINTS)
		return unlit & PCA85XX_POINTS;

	return 0;
}

/*
 * Take one character and the marks after it, for a digit with this number of
 * @strokes and the marks in @wired. Return the slots to light.
 */
static u32 pca85xx_take(struct pca85xx_cursor *at, unsigned int strokes,
			u32 wired)
{
	u32 c = pca85xx_next_char(at);
	u32 mark = pca85xx_mark(c);
	u32 lit;

	if (mark & wired) {
		lit = mark;
	} else {
		lit = pca85xx_glyph(at->string->fonts, strokes, c);
		if (mark)
			at->mark_misplaced = true;
	}

	for (;;) {
		mark = pca85xx_find_mark(pca85xx_peek(at), wired & ~lit);
		if (!mark)
			return lit;

		lit |= mark;
		pca85xx_next_char(at);
	}
}

/* The wired slots that have the same element as @slot, itself included. */
static u32 pca85xx_joined(const struct pca85xx_digit *digit, unsigned int slot)
{
	struct pca85xx_element element = digit->slot[slot];
	u32 joined = 0;
	unsigned int i;

	for (i = 0; i < PCA85XX_SLOTS; i++)
		if (digit->slot[i].backplane == element.backplane &&
		    digit->slot[i].segment == element.segment)
			joined |= BIT(i);

	return joined & digit->wired;
}

/**
 * pca85xx_digit_shows() - what a digit really shows
 * @digit: the digit
 * @lit: the slots that it is asked to light
 *
 * Return: the slots that come on. That is @lit and a colon's second dot, less the
 * slots that the panel lacks, plus the slots that share an element with these.
 */
u32 pca85xx_digit_shows(const struct pca85xx_digit *digit, u32 lit)
{
	unsigned int slot;
	u32 shown = 0;

	if (lit & BIT(PCA85XX_COLON))
		lit |= PCA85XX_COLON_DOTS;

	for (slot = 0; slot < PCA85XX_SLOTS; slot++)
		if (lit & digit->wired & BIT(slot))
			shown |= pca85xx_joined(digit, slot);

	return shown;
}

/* Whether @digit can show exactly the slots in @lit, with none missing or added. */
bool pca85xx_shows_truly(const struct pca85xx_digit *digit, u32 lit)
{
	u32 wrong = pca85xx_digit_shows(digit, lit) ^ lit;

	/* An element that is both a dot and half of a colon is right as either. */
	if (digit->wired & BIT(PCA85XX_COLON2))
		wrong &= ~(PCA85XX_COLON_DOTS | (digit->wired & BIT(PCA85XX_DOT)));

	return !wrong;
}

static bool pca85xx_is_complete(const struct pca85xx_digit *digit)
{
	return digit->strokes != 7 ||
	       (digit->wired & PCA85XX_FIGURE_8) == PCA85XX_FIGURE_8;
}

/* Only the digits before the first complete one count as partial. */
static unsigned int pca85xx_count_partial(const struct pca85xx_line *line)
{
	unsigned int i;

	for (i = 0; i < line->count; i++)
		if (pca85xx_is_complete(&line->digit[i]))
			break;

	return i;
}

/* As pca85xx_take(), but take nothing that @digit would show wrongly. */
static u32 pca85xx_take_partial(struct pca85xx_cursor *at,
				const struct pca85xx_digit *digit)
{
	struct pca85xx_cursor trial = *at;
	u32 lit = pca85xx_take(&trial, digit->strokes, digit->wired);

	if (!pca85xx_shows_truly(digit, lit))
		return 0;

	/* A half digit that has a minus of its own shows "-1". */
	if (pca85xx_next_char(at) == '-' && pca85xx_peek(at) == '1') {
		u32 one = pca85xx_take(at, digit->strokes, digit->wired);

		if (pca85xx_shows_truly(digit, one))
			return lit | one;
	}
	*at = trial;

	return lit;
}

/* Whether the next character is a leading zero, which can be dropped. */
static bool pca85xx_at_leading_zero(const struct pca85xx_cursor *at)
{
	unsigned int i;

	for (i = 0; i < at->pos; i++) {
		u8 c = at->string->chars[i];

		if (c != ' ' && c != '-' && c != '0')
			return false;
	}

	return pca85xx_peek(at) == '0' &&
	       pca85xx_numeral_at(at->string, at->pos + 1);
}

/* Take the minus that starts the message, if @digit can show it exactly. */
static u32 pca85xx_take_sign(struct pca85xx_cursor *at,
			     const struct pca85xx_digit *digit)
{
	u32 minus = pca85xx_glyph(at->string->fonts, digit->strokes, '-');

	if (at->pos || pca85xx_peek(at) != '-' ||
	    !pca85xx_shows_truly(digit, minus))
		return 0;

	pca85xx_next_char(at);

	return minus;
}

static enum pca85xx_fit pca85xx_place(const struct pca85xx_line *line,
				      const struct pca85xx_string *string,
				      struct pca85xx_placement how, u32 *lit)
{
	const struct pca85xx_digit *last = &line->digit[line->count - 1];
	struct pca85xx_cursor at = { .string = string };
	unsigned int i;

	for (i = 0; i < line->count; i++) {
		const struct pca85xx_digit *digit = &line->digit[i];
		unsigned int pos = at.pos;

		if (i < how.first) {
			lit[i] = 0;
			if (how.sign_apart)
				lit[i] = pca85xx_take_sign(&at, digit);
		} else if (i >= how.partial) {
			lit[i] = pca85xx_take(&at, digit->strokes,
					      digit->wired);
		} else {
			lit[i] = pca85xx_take_partial(&at, digit);
			if (at.pos == pos &&
			    i >= how.partial - how.zeros_to_drop &&
			    pca85xx_at_leading_zero(&at))
				pca85xx_next_char(&at);
		}
	}

	/* "1234." is the same number without its dot. */
	if (at.pos + 1 == string->len && pca85xx_peek(&at) == '.' &&
	    !(last->wired & BIT(PCA85XX_DOT)))
		return PCA85XX_FITS;

	if (at.pos < string->len)
		return PCA85XX_TOO_LONG;

	return at.mark_misplaced ? PCA85XX_FITS : PCA85XX_FITS_ON_MARKS;
}

/* Of the placements that fit best, find the one furthest right. */
static struct pca85xx_placement
pca85xx_push_right(const struct pca85xx_line *line,
		   const struct pca85xx_string *string,
		   struct pca85xx_placement how, u32 *lit)
{
	enum pca85xx_fit fit, best_fit = PCA85XX_TOO_LONG;
	struct pca85xx_placement best = how;

	for (how.first = 0; how.first < line->count; how.first++) {
		how.sign_apart = false;
		fit = pca85xx_place(line, string, how, lit);

		/* "-12.3" can end where "-22.3" does, if a gap follows its minus. */
		if (fit == PCA85XX_TOO_LONG && how.first == how.partial) {
			how.sign_apart = true;
			fit = pca85xx_place(line, string, how, lit);
		}

		if (fit >= best_fit) {
			best_fit = fit;
			best = how;
		}
	}

	return best;
}

/**
 * pca85xx_layout() - lay out a message without scrolling
 * @line: one digit or more
 * @message: what to show
 * @lit: gets the slots to light, for each digit of @line
 *
 * Return: whether the message fits. If not, @lit is of no use.
 */
bool pca85xx_layout(const struct pca85xx_line *line,
		    const struct pca85xx_message *message, u32 *lit)
{
	unsigned int partial = pca85xx_count_partial(line);
	struct pca85xx_string string;
	unsigned int zeros;

	pca85xx_make_string(&string, message);

	/* Drop as few leading zeros as possible. */
	for (zeros = 0; zeros <= partial; zeros++) {
		struct pca85xx_placement how = {
			.partial = partial,
			.zeros_to_drop = zeros,
		};

		if (message->align_right)
			how = pca85xx_push_right(line, &string, how, lit);
		if (pca85xx_place(line, &string, how, lit) != PCA85XX_TOO_LONG)
			return true;
	}

	return false;
}

/*
 * The marks that every digit from @first on has, so that they can scroll beside
 * their character. The last digit may lack them, as the text enters there.
 */
static u32 pca85xx_common_marks(const struct pca85xx_line *line,
				unsigned int first)
{
	u32 marks = line->digit[first].wired & PCA85XX_MARKS;
	unsigned int i;

	for (i = first + 1; i < line->count - 1; i++)
		marks &= line->digit[i].wired;

	return marks;
}

/*
 * Whether a cut before @pos splits the whole part of a number: a run of numerals
 * that does not follow a numeral's mark, as decimals and minutes do.
 */
static bool pca85xx_splits_whole_part(const struct pca85xx_string *string,
				      unsigned int pos)
{
	unsigned int run = pos;

	while (run && pca85xx_numeral_at(string, run - 1))
		run--;
	if (run == pos || !pca85xx_numeral_at(string, pos))
		return false;

	return run < 2 || !pca85xx_mark(string->chars[run - 1]) ||
	       !pca85xx_numeral_at(string, run - 2);
}

/* Whether the numerals of an exponent start at @pos, as in 1.5e6 or 1.5E-06. */
static bool pca85xx_exponent_at(const struct pca85xx_string *string,
				unsigned int pos)
{
	const u8 *chars = string->chars;

	if (pos < 2 || !pca85xx_numeral_at(string, pos))
		return false;
	if (chars[pos - 1] == '+' || chars[pos - 1] == '-')
		pos--;

	return (chars[pos - 1] == 'e' || chars[pos - 1] == 'E') &&
	       pca85xx_numeral_at(string, pos - 2);
}

/* Whether a cut before @pos splits a word, and @is_at is true somewhere in its rest. */
static bool pca85xx_cuts_off(const struct pca85xx_string *string,
			     unsigned int pos,
			     bool (*is_at)(const struct pca85xx_string *string,
					   unsigned int pos))
{
	if (!pos || string->chars[pos - 1] == ' ')
		return false;

	for (; pos < string->len && string->chars[pos] != ' '; pos++)
		if (is_at(string, pos))
			return true;

	return false;
}

/* Whether an SI prefix follows a number at @pos, as in 1.2k and 125 mV. */
static bool pca85xx_prefix_at(const struct pca85xx_string *string,
			      unsigned int pos)
{
	bool after_blank = pca85xx_char_at(string, pos - 1) == ' ';
	unsigned int end = pos;

	if (!pca85xx_numeral_at(string, pos - 1 - after_blank))
		return false;

	while (end < string->len && string->chars[end] != ' ')
		end++;
	if (end == pos || end - pos > PCA85XX_MAX_UNIT)
		return false;

	/* pca85xx_decode() has turned the micro sign into u. */
	return string->chars[pos] && strchr("numkMG", string->chars[pos]);
}

/* Whether a cut before @pos shows a number, or its start, without its SI prefix. */
static bool pca85xx_cuts_off_prefix(const struct pca85xx_string *string,
				    unsigned int pos)
{
	bool after_mark = pca85xx_mark(pca85xx_char_at(string, pos - 1));

	/* If the cut is in a number or just after it, skip to the next word. */
	if (pca85xx_numeral_at(string, pos - 1 - after_mark)) {
		while (pca85xx_numeral_at(string, pos) ||
		       pca85xx_mark(pca85xx_char_at(string, pos)))
			pos++;
		if (pca85xx_char_at(string, pos) == ' ')
			pos++;
	}

	return pca85xx_prefix_at(string, pos);
}

/**
 * pca85xx_layout_frame() - lay out one frame of a message that scrolls
 * @line: one digit or more
 * @message: what to show
 * @start: 0 for the first frame, and then the previous frame's "next"
 * @lit: gets the slots to light, for each digit of @line
 *
 * Every digit is given the same marks, so that the text is cut into the same
 * pieces in every frame and moves evenly. Any other mark takes a digit.
 *
 * Return: where the next frame starts, and whether a number is cut.
 */
struct pca85xx_frame pca85xx_layout_frame(const struct pca85xx_line *line,
					  const struct pca85xx_message *message,
					  unsigned int start, u32 *lit)
{
	struct pca85xx_string string;
	struct pca85xx_cursor at = { .string = &string, .pos = start };
	unsigned int first = pca85xx_count_partial(line);
	struct pca85xx_frame frame = {};
	unsigned int i;
	u32 marks;

	for (i = 0; i < line->count; i++)
		lit[i] = 0;
	if (first == line->count)
		return frame;

	pca85xx_make_string(&string, message);
	marks = pca85xx_common_marks(line, first);
	for (i = first; i < line->count; i++) {
		/* One blank lies between the text's end and its start. */
		if (at.pos == string.len)
			at.pos = 0;
		else
			lit[i] = pca85xx_take(&at, line->digit[i].strokes,
					      marks);

		if (i == first)
			frame.next = at.pos;
	}

	/* A number can lose its start, its whole part's end, its exponent or its prefix. */
	frame.cuts_number = pca85xx_cuts_off(&string, start, pca85xx_numeral_at) ||
			    pca85xx_splits_whole_part(&string, at.pos) ||
			    pca85xx_cuts_off(&string, at.pos, pca85xx_exponent_at) ||
			    pca85xx_cuts_off_prefix(&string, at.pos);

	return frame;
}

/* Fill @lit with dashes, which mean "no valid number": a minus on each complete digit. */
void pca85xx_layout_dashes(const struct pca85xx_line *line,
			   const struct pca85xx_fonts *fonts, u32 *lit)
{
	unsigned int i;

	for (i = 0; i < line->count; i++) {
		const struct pca85xx_digit *digit = &line->digit[i];

		lit[i] = 0;
		if (pca85xx_is_complete(digit))
			lit[i] = pca85xx_glyph(fonts, digit->strokes, '-');
	}
}
