// SPDX-License-Identifier: GPL-2.0
/*
 * The proof: five pictures, in which each digit shows each of five figures.
 *
 * No two strokes are in the same figures, and each is in some but not in all.
 * So a stroke that is dead, stuck or taken for another spoils a picture.
 *
 * The digits go through the figures in different orders, and each mark is in
 * its own choice of pictures. So these cannot trade places unseen either, and
 * that spoils at least two pictures: one careless yes does not let it pass.
 * The orders and the choices repeat after 20 digits and 20 marks.
 */

#include <string.h>

#include "digits.h"
#include "proof.h"

#define NUM_PICTURES	5

#define SIDES		(BIT(B) | BIT(C) | BIT(E) | BIT(F))
#define FIGURE_0	(SLOTS_A | SIDES | SLOTS_D)
#define FIGURE_M	(SIDES | BIT(H) | BIT(J))
#define FIGURE_R	(SLOTS_A | BIT(B) | BIT(E) | BIT(F) | SLOTS_G | BIT(M))

/* 0, 2, 4, 5, 7 */
static const unsigned int figures_7[NUM_PICTURES] = {
	FIGURE_0,
	SLOTS_A | BIT(B) | SLOTS_D | BIT(E) | SLOTS_G,
	BIT(B) | BIT(C) | BIT(F) | SLOTS_G,
	SLOTS_A | BIT(C) | SLOTS_D | BIT(F) | SLOTS_G,
	SLOTS_A | BIT(B) | BIT(C),
};

/* B, M, R, a slashed 0, m */
static const unsigned int figures_14[NUM_PICTURES] = {
	SLOTS_A | BIT(B) | BIT(C) | SLOTS_D | BIT(G2) | BIT(I) | BIT(L),
	FIGURE_M,
	FIGURE_R,
	FIGURE_0 | BIT(J) | BIT(K),
	BIT(C) | BIT(E) | SLOTS_G | BIT(L),
};

/* M, R, Z, %, d */
static const unsigned int figures_16[NUM_PICTURES] = {
	FIGURE_M,
	FIGURE_R,
	SLOTS_A | SLOTS_D | BIT(J) | BIT(K),
	BIT(A1) | BIT(C) | BIT(D2) | BIT(F) | SLOTS_G | BIT(I) | BIT(J) |
		BIT(K) | BIT(L),
	BIT(B) | BIT(C) | BIT(D2) | BIT(G2) | BIT(L),
};

/* The pictures that a mark is in. Five marks share a row, each rotating it. */
static const char * const mark_rows[] = { "xx...", "x.x..", "xxx..", "xx.x." };

static const char doubts_text[] =
	"Icons may light too, and do not count. But look for an extra dot or\n"
	"colon after a digit, and for a minus or a 1 in front.\n";

/* The first five digits take the figures in turn, the next five in twos... */
static unsigned int figure_of(const struct digit *digit, int index, int picture)
{
	int stride = 1 + index / NUM_PICTURES % (NUM_PICTURES - 1);
	int figure = (index + stride * picture) % NUM_PICTURES;

	if (digit->strokes == 7)
		return figures_7[figure];

	return digit->strokes == 14 ? figures_14[figure] : figures_16[figure];
}

static bool shows_mark(int index, int picture)
{
	int row = index / NUM_PICTURES % ARRAY_SIZE(mark_rows);

	return mark_rows[row][(index + picture) % NUM_PICTURES] == 'x';
}

static void light_picture(bool *lit, const struct glass *glass, int picture)
{
	int marks = 0;

	for (int i = 0; i < glass->num_digits; i++) {
		const struct digit *digit = &glass->digits[i];

		for (int slot = DOT; slot < NUM_SLOTS; slot++)
			if (digit->element[slot] != NO_ELEMENT)
				lit[digit->element[slot]] =
					shows_mark(marks++, picture);
		light_figure(lit, digit, figure_of(digit, i, picture));
	}
}

static bool light_doubts(bool *lit, const struct glass *glass,
			 const struct doubt *doubts, int num_doubts)
{
	bool any = false;

	for (int i = 0; i < num_doubts; i++) {
		if (!digit_at(glass, doubts[i].element)) {
			lit[doubts[i].element] = true;
			any = true;
		}
	}

	return any;
}

static enum verdict ask_picture(struct interview *interview)
{
	const struct error hint = { "answer y, n or d" };
	const char *answer;

	fputs("Does the glass show just that, to the last stroke and dot?\n"
	      "y: yes   n: no   d: only dots, colons or a sign differ > ",
	      interview->out);

	for (answer = ask(interview); answer;
	     answer = ask_again(interview, &hint)) {
		if (is_yes(answer))
			return GOOD;
		if (is_no(answer))
			return WRONG_FIGURES;
		if (!strcasecmp(answer, "d"))
			return WRONG_MARKS;
	}

	return STOPPED;
}

enum verdict prove(struct interview *interview, const struct glass *glass,
		   const struct doubt *doubts, int num_doubts)
{
	enum verdict verdict = GOOD;
	FILE *out = interview->out;
	bool *lit = interview->lit;

	for (int i = 0; i < NUM_PICTURES && verdict == GOOD; i++) {
		memset(lit, false, sizeof(interview->lit));
		light_picture(lit, glass, i);
		fprintf(out, "\nPicture %d of %d:\n\n", i + 1, NUM_PICTURES);
		draw_glass(out, glass, lit);
		fputc('\n', out);

		if (light_doubts(lit, glass, doubts, num_doubts))
			fputs(doubts_text, out);
		verdict = ask_picture(interview);
	}

	return verdict;
}
