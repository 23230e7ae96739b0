// SPDX-License-Identifier: GPL-2.0
/*
 * The proof: five pictures, in which each digit shows each of five figures.
 *
 * No two strokes are in the same figures, and each is in some but not in all.
 * So a stroke that is dead, stuck or taken for another spoils a picture.
 *
 * The digits go through the figures in different orders, and each mark is in
 * its own set of pictures. So an exchange of digits or of marks shows too, up
 * to 20 digits and 25 marks. An exchange of single strokes between two digits
 * sometimes does not, as five pictures make only 32 sets.
 */

#include <string.h>
#include <sys/param.h>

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
	"Icons may light too; ignore them. But look for an extra dot or\n"
	"colon after a digit, and for a minus or a 1 in front.\n";

static const char points_text[] = "An apostrophe stands for half of a colon.\n";

struct plan {
	int pictures;
	/* The set of pictures that each element is on in */
	unsigned int sets[MAX_ELEMENTS];
	/* How many marks have each set */
	int marks[NUM_SETS];
};

/* The first five digits step through the figures by 1, the next five by 2, and so on. */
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

/* Choose the set of pictures that fewest marks have, and no other element of @digit. */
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

/*
 * Number the strokes that are not @seen and share a set of pictures, from 0. Extra
 * picture n has all strokes on, except those whose number has bit n set.
 */
static void plan_extra_pictures(struct plan *plan, const struct glass *glass, const bool *seen)
{
	unsigned int counts[NUM_SETS] = { 0 };

	for (int element = 0; element < MAX_ELEMENTS; element++) {
		const struct digit *digit = digit_at(glass, element);
		unsigned int number;

		if (!digit || !(slots_at(digit, element) & SLOTS_16))
			continue;
		number = seen[element] ? 0 : counts[plan->sets[element]]++;
		plan->sets[element] |= ~number << NUM_PICTURES;
		plan->pictures = MAX(plan->pictures, NUM_PICTURES + count_bits(number));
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
	static const enum verdict verdicts[] = {
		[NO_CHOICE] = STOPPED, [YES] = GOOD, [NO] = WRONG_FIGURES,
		[ONLY_MARKS] = WRONG_MARKS,
	};

	fputs("Does the panel show exactly that, with every stroke and dot?\n"
	      "y: yes   n: no   d: only dots, colons or a sign differ > ",
	      interview->out);

	return verdicts[ask_choice(interview, BIT(ONLY_MARKS))];
}

enum verdict prove_glass(struct interview *interview, const struct glass *glass,
			 const struct ambiguity *ambiguities, int num_ambiguities,
			 const bool *seen)
{
	enum verdict verdict = GOOD;
	FILE *out = interview->out;
	bool *lit = interview->lit;
	struct plan plan = { .pictures = NUM_PICTURES };

	plan_strokes(&plan, glass);
	for (int i = 0; i < glass->num_digits; i++)
		plan_marks(&plan, &glass->digits[i]);
	if (seen)
		plan_extra_pictures(&plan, glass, seen);

	for (int i = 0; i < plan.pictures && verdict == GOOD; i++) {
		for (int element = 0; element < MAX_ELEMENTS; element++)
			lit[element] = plan.sets[element] & BIT(i);
		fprintf(out, "\nPicture %d of %d:\n\n", i + 1, plan.pictures);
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
