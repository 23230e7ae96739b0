// SPDX-License-Identifier: GPL-2.0
/*
 * The proof: five pictures, in which each digit shows each of five figures.
 *
 * No two strokes are in the same figures, and each is in some but not in all.
 * So a stroke that is dead, stuck or taken for another spoils a picture.
 *
 * The digits go through the figures in different orders, and each mark is in
 * its own set of pictures. So these cannot trade places unseen either, up to 20
 * digits and 25 marks. Single strokes of two digits sometimes can, as five
 * pictures make only 32 sets.
 */

#include <string.h>

#include "digits.h"
#include "proof.h"

#define NUM_PICTURES	5
/* A set of pictures has a bit for each. */
#define NUM_SETS	BIT(NUM_PICTURES)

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

static const char ambiguous_text[] =
	"Icons may light too, and do not count. But look for an extra dot or\n"
	"colon after a digit, and for a minus or a 1 in front.\n";

static const char points_text[] = "An apostrophe stands for half of a colon.\n";

struct plan {
	/* The set of pictures that each element is lit in */
	unsigned int sets[MAX_ELEMENTS];
	/* How many marks have each set */
	int marks[NUM_SETS];
};

/* The first five digits take the figures in turn, the next five in twos... */
static unsigned int figure_of(const struct digit *digit, int index, int picture)
{
	int stride = 1 + index / NUM_PICTURES % (NUM_PICTURES - 1);
	int figure = (index + stride * picture) % NUM_PICTURES;

	if (digit->strokes == 7)
		return figures_7[figure];

	return digit->strokes == 14 ? figures_14[figure] : figures_16[figure];
}

static void plan_strokes(struct plan *plan, const struct glass *glass)
{
	for (int picture = 0; picture < NUM_PICTURES; picture++) {
		bool lit[MAX_ELEMENTS] = { false };

		for (int i = 0; i < glass->num_digits; i++)
			light_figure(lit, &glass->digits[i],
				     figure_of(&glass->digits[i], i, picture));
		for (int element = 0; element < MAX_ELEMENTS; element++)
			if (lit[element])
				plan->sets[element] |= BIT(picture);
	}
}

static bool digit_has_set(const struct plan *plan, const struct digit *digit,
			  unsigned int set)
{
	for (int slot = 0; slot < NUM_SLOTS; slot++)
		if (digit->element[slot] != NO_ELEMENT &&
		    plan->sets[digit->element[slot]] == set)
			return true;

	return false;
}

/* The set that fewest marks have, of those that nothing else of @digit has */
static unsigned int choose_set(const struct plan *plan,
			       const struct digit *digit)
{
	unsigned int best = 0;

	for (unsigned int set = 1; set < NUM_SETS - 1; set++) {
		/* A dot is easily overlooked, so it shows at least twice. */
		if (__builtin_popcount(set) < 2 ||
		    digit_has_set(plan, digit, set))
			continue;
		if (!best || plan->marks[set] < plan->marks[best])
			best = set;
	}

	return best;
}

static void plan_marks(struct plan *plan, const struct digit *digit)
{
	for (int slot = DOT; slot < NUM_SLOTS; slot++) {
		int element = digit->element[slot];

		if (!is_first_slot(digit, slot))
			continue;
		plan->sets[element] = choose_set(plan, digit);
		plan->marks[plan->sets[element]]++;
	}
}

static bool light_ambiguous(bool *lit, const struct glass *glass,
			 const struct ambiguity *ambiguities, int num_ambiguities)
{
	bool any = false;

	for (int i = 0; i < num_ambiguities; i++) {
		if (!digit_at(glass, ambiguities[i].element)) {
			lit[ambiguities[i].element] = true;
			any = true;
		}
	}

	return any;
}

static bool has_split_colon(const struct glass *glass)
{
	for (int i = 0; i < glass->num_digits; i++)
		if (glass->digits[i].element[COLON2] != NO_ELEMENT)
			return true;

	return false;
}

static enum verdict ask_picture(struct interview *interview)
{
	const struct error hint = { "answer y, n or d" };
	const char *answer;

	fputs("Does the glass show just that, to the last stroke and dot?\n"
	      "y: yes   n: no   d: only dots, colons or a sign differ > ",
	      interview->out);

	for (answer = ask_question(interview); answer;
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

enum verdict prove_glass(struct interview *interview, const struct glass *glass,
			 const struct ambiguity *ambiguities, int num_ambiguities)
{
	enum verdict verdict = GOOD;
	FILE *out = interview->out;
	bool *lit = interview->lit;
	struct plan plan = { 0 };

	plan_strokes(&plan, glass);
	for (int i = 0; i < glass->num_digits; i++)
		plan_marks(&plan, &glass->digits[i]);

	for (int i = 0; i < NUM_PICTURES && verdict == GOOD; i++) {
		for (int element = 0; element < MAX_ELEMENTS; element++)
			lit[element] = plan.sets[element] & BIT(i);
		fprintf(out, "\nPicture %d of %d:\n\n", i + 1, NUM_PICTURES);
		draw_glass(out, glass, lit);
		fputc('\n', out);

		if (has_split_colon(glass))
			fputs(points_text, out);
		if (light_ambiguous(lit, glass, ambiguities, num_ambiguities))
			fputs(ambiguous_text, out);
		verdict = ask_picture(interview);
	}

	return verdict;
}
