// SPDX-License-Identifier: GPL-2.0
/* Draw glass in the terminal. */

#include <string.h>

#include "bar.h"
#include "glass.h"

#define GRID_WIDTH 40

/* Each letter of @slots, from 'a' for slot 0, shows the same place in @ink if that slot is lit. */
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

static void draw_row(FILE *out, const struct picture *picture, int row,
		     const struct digit *digits, int count, const bool *lit)
{
	int blanks = 0;

	for (const struct digit *digit = digits; digit < digits + count; digit++) {
		for (int i = 0; picture->slots[row][i]; i++) {
			char letter = picture->slots[row][i];
			int element = letter == ' ' ? NO_ELEMENT : digit->element[letter - 'a'];

			if (element == NO_ELEMENT || !lit[element]) {
				blanks++;
			} else {
				fprintf(out, "%*s%c", blanks, "", picture->ink[row][i]);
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
		while (end < glass->num_digits &&
		       glass->digits[end].line == glass->digits[first].line)
			end++;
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
