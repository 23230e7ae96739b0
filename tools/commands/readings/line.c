// SPDX-License-Identifier: GPL-2.0

#include <linux/bits.h>
#include <string.h>

#include "characters.h"
#include "line.h"

#define MARKS		".,:"
#define MARK_SLOTS	GENMASK(PCA85XX_SLOTS - 1, PCA85XX_DOT)

/* For each digit, the slots that the layout asks it to light */
struct frame {
	u32 lit[MAX_DIGITS];
};

static void wire_slot(struct pca85xx_digit *digit, int slot, int element)
{
	if (element == NO_ELEMENT)
		return;
	digit->wired |= BIT(slot);
	digit->slot[slot].backplane = backplane_of(element);
	digit->slot[slot].segment = segment_of(element);
}

/* The driver has a slot for each stroke, where the tool has one for each half. */
static void convert_digit(struct pca85xx_digit *to, const struct digit *from)
{
	to->strokes = from->strokes;
	for (int i = 0; i < from->strokes; i++) {
		int first_half = ffs(stroke_slots(from->strokes, i)) - 1;

		wire_slot(to, i, from->element[first_half]);
	}
	wire_slot(to, PCA85XX_DOT, from->element[DOT]);
	wire_slot(to, PCA85XX_COLON, from->element[COLON]);
	wire_slot(to, PCA85XX_COMMA, from->element[COMMA]);
	wire_slot(to, PCA85XX_COLON2, from->element[COLON2]);
}

bool make_line(struct line *line, const struct glass *glass, int number)
{
	*line = (struct line) { .backplanes = MAX_BACKPLANES };
	pca85xx_init_fonts(&line->fonts);

	for (int i = 0; i < glass->num_digits; i++) {
		if (glass->digits[i].line != number)
			continue;
		if (line->num_digits == MAX_DIGITS)
			return false;
		convert_digit(&line->digits[line->num_digits++], &glass->digits[i]);
	}

	return true;
}

static bool lay_out(const struct line *line, const char *text, bool align_right,
		    struct frame *frame)
{
	const struct pca85xx_line digits = { line->digits, line->num_digits };
	struct pca85xx_message message = {
		.len = strlen(text),
		.align_right = align_right,
		.fonts = line->fonts,
	};

	if (message.len > sizeof(message.text))
		return false;
	memcpy(message.text, text, message.len);
	memset(frame, 0, sizeof(*frame));

	return pca85xx_layout(&digits, &message, frame->lit);
}

bool light_text(const struct line *line, const char *text, bool *lit)
{
	struct frame frame;

	if (!lay_out(line, text, line->align_right, &frame))
		return false;

	for (int i = 0; i < line->num_digits; i++) {
		const struct pca85xx_digit *digit = &line->digits[i];
		u32 shown = pca85xx_digit_shows(digit, frame.lit[i]);

		for (int slot = 0; slot < PCA85XX_SLOTS; slot++) {
			struct pca85xx_element at = digit->slot[slot];

			if (digit->wired & BIT(slot))
				lit[element_at(at.backplane, at.segment)] =
					shown & BIT(slot);
		}
	}

	return true;
}

void cover_line(const struct line *line, bool *covered)
{
	for (int i = 0; i < line->num_digits; i++) {
		const struct pca85xx_digit *digit = &line->digits[i];

		for (int slot = 0; slot < PCA85XX_SLOTS; slot++) {
			struct pca85xx_element at = digit->slot[slot];

			if (digit->wired & BIT(slot))
				covered[element_at(at.backplane, at.segment)] = true;
		}
	}
}

/* The glyph of the first character of @text, as the line's last digit shows it */
static u32 glyph_of(const struct line *line, const char *text)
{
	unsigned int strokes = line->digits[line->num_digits - 1].strokes;

	return pca85xx_glyph(&line->fonts, strokes, font_character(text));
}

const char *find_missing_glyph(const struct line *line, const char *text)
{
	for (; *text; text += utf8_length(text) ?: 1)
		if (!strchr(" " MARKS, *text) && !glyph_of(line, text))
			return text;

	return NULL;
}

bool starts_like_numeral(const struct line *line, const char *text)
{
	for (const char *numeral = "0123456789"; *numeral; numeral++)
		if (glyph_of(line, numeral) == glyph_of(line, text))
			return true;

	return false;
}

/* A digit may lack a stroke, join it to another, or have it on an idle backplane. */
static bool lights_as_asked(const struct line *line, const struct frame *frame)
{
	for (int i = 0; i < line->num_digits; i++) {
		const struct pca85xx_digit *digit = &line->digits[i];
		u32 shown = pca85xx_digit_shows(digit, frame->lit[i]);

		if (!pca85xx_shows_truly(digit, frame->lit[i]))
			return false;
		for (int slot = 0; slot < PCA85XX_SLOTS; slot++)
			if (shown & BIT(slot) && digit->slot[slot].backplane >= line->backplanes)
				return false;
	}

	return true;
}

/* Whether each mark of @text lights a mark of the panel, beside a character */
static bool has_its_marks(const struct line *line, const struct frame *frame,
			  const char *text)
{
	int written = 0, shown = 0;

	for (; *text; text++)
		if (strchr(MARKS, *text))
			written++;
	for (int i = 0; i < line->num_digits; i++)
		if (frame->lit[i] & ~MARK_SLOTS)
			shown += __builtin_popcount(frame->lit[i] & MARK_SLOTS);

	return shown == written;
}

/* How many digits there are up to the last one that is on */
static int lit_length(const struct line *line, const struct frame *frame)
{
	int length = line->num_digits;

	while (length && !frame->lit[length - 1])
		length--;

	return length;
}

/*
 * A partial digit that cannot show a numeral stays off, which may leave a hole in
 * a number. A hole is harmless only after a minus.
 */
static bool has_holes(const struct line *line, const struct frame *frame,
		      const char *text)
{
	int holes = 0, length = lit_length(line, frame);

	for (int i = 1; i < length; i++) {
		unsigned int strokes = line->digits[i - 1].strokes;
		u32 before = frame->lit[i - 1];

		if (!frame->lit[i] && before &&
		    before != pca85xx_glyph(&line->fonts, strokes, '-'))
			holes++;
	}
	for (; *text; text++)
		if (text[1] == ' ' && !strchr(" -", *text))
			holes--;

	return holes > 0;
}

static bool stands_as(const struct line *line, const char *message,
		      bool align_right, const struct frame *wanted)
{
	struct frame frame;

	return lay_out(line, message, align_right, &frame) &&
	       !memcmp(&frame, wanted, sizeof(frame));
}

/* Add blanks until right alignment has no room to move @message from @frame. */
static bool pin_down(const struct line *line, char message[MESSAGE_SIZE],
		     const struct frame *frame)
{
	while (!stands_as(line, message, true, frame)) {
		if (strlen(message) == PCA85XX_MAX_MESSAGE)
			return false;
		strcat(message, " ");
	}

	return stands_as(line, message, false, frame);
}

/*
 * Make a message of @text after so many @blanks. Return how far right it reaches,
 * or -1 if the digits cannot show it correctly there.
 */
static int try_place(const struct line *line, const char *text, int blanks,
		     char message[MESSAGE_SIZE])
{
	int len = snprintf(message, MESSAGE_SIZE, "%*s%s", blanks, "", text);
	struct frame frame;

	if (len >= MESSAGE_SIZE || !lay_out(line, message, false, &frame) ||
	    !lights_as_asked(line, &frame) || !has_its_marks(line, &frame, text) ||
	    has_holes(line, &frame, text))
		return -1;

	return pin_down(line, message, &frame) ? lit_length(line, &frame) : -1;
}

/* Replace @message if @text can reach further right than *@best. */
static void try_places(const struct line *line, const char *text, int *best,
		       char message[MESSAGE_SIZE])
{
	for (int blanks = line->num_digits - 1; blanks >= 0; blanks--) {
		char trial[MESSAGE_SIZE];
		int reach = try_place(line, text, blanks, trial);

		if (reach > *best) {
			*best = reach;
			strcpy(message, trial);
		}
		if (reach >= 0)
			return;
	}
}

bool place_text(const struct line *line, const char *written,
		char message[MESSAGE_SIZE])
{
	char text[2 * MESSAGE_SIZE], other[sizeof(text) + 1];
	int best = -1;

	if (strlen(written) >= MESSAGE_SIZE || find_missing_glyph(line, written))
		return false;
	spell_plainly(text, written);
	try_places(line, text, &best, message);
	if (strncmp(text, "-1", 2))
		return best >= 0;

	/*
	 * A half digit takes the 1 of -12.3, which leaves the last digit off. If
	 * the minus is a digit of its own, a blank moves the 1 past the half digit.
	 * If the half digit has the minus, write an I, which looks like a 1.
	 */
	if ((line->digits[0].wired & ~MARK_SLOTS) == BIT(BIT_SEG7_G)) {
		snprintf(other, sizeof(other), "- 1%s", text + 2);
		try_places(line, other, &best, message);
	} else if (glyph_of(line, "I") == glyph_of(line, "1")) {
		snprintf(other, sizeof(other), "-I%s", text + 2);
		try_places(line, other, &best, message);
	}

	return best >= 0;
}

static bool has_same_strokes(const struct line *line, const struct frame *a,
			     const struct frame *b)
{
	for (int i = 0; i < line->num_digits; i++)
		if ((a->lit[i] ^ b->lit[i]) & ~MARK_SLOTS)
			return false;

	return true;
}

/* Copy @text without its leading blanks, and without the marks between characters. */
static void strip_separators(char *bare, const char *text)
{
	for (text += strspn(text, " "); *text; text++)
		if (!strchr(MARKS, *text) || !text[strspn(text, " " MARKS)])
			*bare++ = *text;
	*bare = '\0';
}

bool hide_separators(const struct line *line, const char *placed, char message[MESSAGE_SIZE])
{
	struct frame before, after;
	char bare[MESSAGE_SIZE];

	if (!lay_out(line, placed, false, &before))
		return false;
	strip_separators(bare, placed);

	/* More blanks may be needed: without its mark, a 1 can move onto a half digit. */
	for (int blanks = 0; blanks < line->num_digits; blanks++)
		if (snprintf(message, MESSAGE_SIZE, "%*s%s", blanks, "", bare) < MESSAGE_SIZE &&
		    lay_out(line, message, false, &after) &&
		    has_same_strokes(line, &before, &after))
			return memcmp(&before, &after, sizeof(after)) &&
			       pin_down(line, message, &after);

	return false;
}

void place_dashes(const struct line *line, char message[MESSAGE_SIZE])
{
	const struct pca85xx_line digits = { line->digits, line->num_digits };
	struct frame frame;

	pca85xx_layout_dashes(&digits, &line->fonts, frame.lit);
	for (int i = 0; i < line->num_digits; i++)
		message[i] = frame.lit[i] ? '-' : ' ';
	message[line->num_digits] = '\0';
}

bool shows_plainly(const struct line *line, const char *text)
{
	struct frame frame;

	return !lay_out(line, text, line->align_right, &frame) ||
	       lights_as_asked(line, &frame);
}
