// SPDX-License-Identifier: GPL-2.0

#include <assert.h>
#include <string.h>

#include "glasses.h"

const struct kind kinds[] = {
	{ "1.8.:8.8", "%I:%M" },
	{ "+.8.8.8", "%I.%M" },
	{ "-1.8.8.8", "%I.%M" },
	{ "-8.8.8.8", "%H.%M" },
	{ "28:88", "%H:%M" },
	{ "8.8.8.8", "%H.%M" },
	{ "8888", "%H%M" },
	{ "88.88", "%H.%M" },
	{ "188.8", "%I%M" },
	{ "+888", "%I%M" },
	{ "88:88:88", "%H:%M:%S" },
	{ "18:88:88", "%I:%M:%S" },
	{ "88888", "%H %M" },
	{ "8.8.8.8.8.8.8.8.", "%H.%M.%S" },
	{ "8.8", "%H" },
	{ "8.8.0.8.8", "%H %M", true },
	{ "8.6.8.8", "%H", true },
};

const int num_kinds = ARRAY_SIZE(kinds);

/* For each of the strokes a to g, which of the digit's elements shows it, if any */
static const char * const wirings[128] = {
	['8'] = "0123456", ['1'] = " 11    ", ['+'] = " 11   6", ['-'] = "      6",
	['2'] = "01200 0", ['0'] = "012345 ", ['6'] = "0120456",
};

static void draw_face(struct face *face, const char *picture)
{
	face->count = 0;
	while (*picture) {
		const char *wiring = wirings[(int)*picture++];
		int first = face->count * FACE_PARTS;
		int *digit = face->element[face->count++];

		for (int i = 0; i < 7; i++)
			digit[i] = wiring[i] == ' ' ? LACKING : first + wiring[i] - '0';
		digit[FACE_DOT] = LACKING;
		digit[FACE_COLON] = LACKING;
		for (; *picture == '.' || *picture == ':'; picture++) {
			int mark = *picture == '.' ? FACE_DOT : FACE_COLON;

			digit[mark] = first + mark;
		}
	}
}

void make_specimen(struct specimen *specimen, const char *picture)
{
	static struct glass glass;

	draw_face(&specimen->face, picture);
	glass.num_digits = 0;
	for (int i = 0; i < specimen->face.count; i++) {
		const int *parts = specimen->face.element[i];
		struct digit *digit = add_digit(&glass, 0, i);

		for (int stroke = 0; stroke < 7; stroke++)
			for (int slot = 0; slot < DOT; slot++)
				if (stroke_slots(7, stroke) & BIT(slot))
					digit->element[slot] = parts[stroke];
		digit->element[DOT] = parts[FACE_DOT];
		digit->element[COLON] = parts[FACE_COLON];
	}
	assert(make_line(&specimen->line, &glass, 0));
}

bool look_at(struct specimen *specimen, const char *message, bool align_right,
	     char seen[TEXT_SIZE])
{
	bool lit[FACE_DIGITS * FACE_PARTS];

	/* The text must replace whatever was on before. */
	memset(lit, true, sizeof(lit));
	specimen->line.align_right = align_right;
	strcpy(seen, "scrolling");
	if (!light_text(&specimen->line, message, lit))
		return false;
	read_face(&specimen->face, lit, seen);

	return true;
}
