// SPDX-License-Identifier: GPL-2.0
/* Draw glass in the terminal. */

#include <string.h>

#include "bar.h"
#include "glass.h"

#define GRID_WIDTH 40

/* In @slots, 'a' is slot 0. If that slot is on, the character at that place in @ink is drawn. */
struct picture {
	int rows;
	const char *slots[5];
	const char *ink[5];
};

static const struct picture narrow = {
	3,
	{ " a   ", "hicr ", "gedqs" },
	{ " _   ", "|_|: ", "|_|.," },
};

static const struct picture wide = {
	5,
	{ " aa bb   ", "h klm c  ", " ii jj r ", "g nop d  ", " ee ff qs" },
	{ " -- --   ", "| \\|/ |  ", " -- -- : ", "| /|\\ |  ", " -- -- .," },
};

static bool is_lit(const struct digit *digit, int slot, const bool *lit)
{
	return digit->element[slot] != NO_ELEMENT && lit[digit->element[slot]];
}

/*
 * What shows in the place of @slot, whose own sign is @ink. A colon of two
 * elements is a colon only if both are lit, and a dot that is one of them is
 * then not drawn again. One alone that is not the dot is an apostrophe.
 */
static char shown_ink(const struct digit *digit, int slot, char ink, const bool *lit)
{
	int points = is_lit(digit, COLON, lit) + is_lit(digit, COLON2, lit);
	bool has_lit_dot = is_dot_in_colon(digit) && is_lit(digit, DOT, lit);

	if (slot == DOT && has_lit_dot && points == 2)
		return ' ';
	if (slot == COLON && digit->element[COLON2] != NO_ELEMENT && points == 1)
		return has_lit_dot ? ' ' : '\'';

	return is_lit(digit, slot, lit) ? ink : ' ';
}

static void draw_row(FILE *out, const struct picture *picture, int row,
		     const struct digit *digits, int count, const bool *lit)
{
	int blanks = 0;

	for (const struct digit *digit = digits; digit < digits + count; digit++) {
		for (int i = 0; picture->slots[row][i]; i++) {
			char letter = picture->slots[row][i];
			char ink = picture->ink[row][i];

			if (letter != ' ')
				ink = shown_ink(digit, letter - 'a', ink, lit);
			if (ink == ' ') {
				blanks++;
			} else {
				fprintf(out, "%*s%c", blanks, "", ink);
				blanks = 0;
			}
		}
	}
	fputc('\n', out);
}

void draw_digits(FILE *out, const struct digit *digits, int count, const bool *lit)
{
	const struct picture *picture = &narrow;

	for (int i = 0; i < count; i++)
		if (digits[i].strokes > 7)
			picture = &wide;

	for (int row = 0; row < picture->rows; row++)
		draw_row(out, picture, row, digits, count, lit);
}

void draw_glass(FILE *out, const struct glass *glass, const bool *lit)
{
	bool any = false;

	for (int first = 0, end = 0; first < glass->num_digits; first = end) {
		end = end_of_line(glass, first);
		draw_digits(out, glass->digits + first, end - first, lit);
	}

	for (int i = 0; i < glass->num_icons; i++) {
		const struct icon *icon = &glass->icons[i];
		int steps = count_steps(glass, icon, lit);
		const char *space = any ? " " : "";

		if (icon->step == 1 && steps)
			fprintf(out, "%s[%s %d/%d]", space, icon->name, steps,
				count_steps(glass, icon, NULL));
		else if (!icon->step && lit[icon->element])
			fprintf(out, "%s[%s]", space, icon->name);
		else
			continue;
		any = true;
	}
	if (any)
		fputc('\n', out);
}

void draw_grid(FILE *out, int backplanes, int segments, const bool *lit)
{
	for (int first = 0; first < segments; first += GRID_WIDTH) {
		int end = first + GRID_WIDTH < segments ? first + GRID_WIDTH : segments;

		fputs("   ", out);
		for (int segment = first; segment < end; segment += 8)
			fprintf(out, " S%-*d", segment + 8 < end ? 7 : 0, segment);
		fputc('\n', out);

		for (int backplane = 0; backplane < backplanes; backplane++) {
			fprintf(out, "BP%d", backplane);
			for (int segment = first; segment < end; segment++)
				fprintf(out, "%s%c", segment % 8 ? "" : " ",
					lit[element_at(backplane, segment)] ? '#' : '.');
			fputc('\n', out);
		}
	}
}
