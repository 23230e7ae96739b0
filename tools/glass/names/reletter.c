// SPDX-License-Identifier: GPL-2.0
/* Put strokes into the kernel's letters, or stop if the table's are not known. */

#include <string.h>

#include "lettering.h"

/* A digit with this many letters is "wide": it has 14 or 16 segments. */
#define WIDE_LETTERS	10
/* Icons such as P1, S1 and T1 are unlikely to give a 7-segment digit this many letters. */
#define SURELY_WIDE	13

struct survey {
	struct names *names;
	struct digit_sets sets;
	unsigned int wide_letters;	/* the letters of all the wide digits */
	unsigned int fitting;		/* BIT(i) if those include all of letterings[i] */
};

static bool is_wide(unsigned int letters)
{
	int count = __builtin_popcount(letters);

	if (__builtin_popcount(letters & LETTERS('H', 'Z')) <= 2)
		return false;
	/* Makers letter the inner strokes from H on, whichever they skip. */
	if (__builtin_popcount(letters & LETTERS('H', 'M')) < 2)
		return count >= SURELY_WIDE;

	return count >= WIDE_LETTERS;
}

static unsigned int letters_of(const struct lettering *lettering)
{
	unsigned int letters = 0;

	for (int i = 0; i < lettering->strokes; i++)
		letters |= letter_named(lettering->letters[i]);

	return letters;
}

static bool has_all(unsigned int letters, unsigned int wanted)
{
	return (letters & wanted) == wanted;
}

/* Do @letters lack some of the kernel's, and have letters beyond M instead? */
static bool are_foreign(unsigned int letters, bool allow_missing)
{
	unsigned int halves = letter_named("G1") | letter_named("G2");
	unsigned int beyond = letters & LETTERS('N', 'Z');

	if (has_all(letters, LETTERS('H', 'M') | halves))
		return false;

	/* With G for both G1 and G2, the digit is complete, so P1 or S1 is not a stroke. */
	if (has_all(letters, LETTERS('G', 'M')))
		beyond &= LETTERS('N', 'O');
	if (allow_missing)
		beyond &= ~LETTER('P');

	return beyond;
}

/* The first cell with a letter beyond M, of a digit whose letters are foreign */
static const struct cell *find_foreign(struct survey *survey)
{
	const struct names *names = survey->names;
	struct digit_sets others;

	/* The kernel's letters may be in either style. */
	collect_letters(&others, names,
			names->style == NUMBER_FIRST ? LETTER_FIRST : NUMBER_FIRST, NULL);

	for_each_name(name, names) {
		unsigned int letters;

		if (name->spelling.style != names->style ||
		    !(lone_letter(name, AS_WHOLE) & LETTERS('N', 'Z')))
			continue;

		letters = *set_of(&survey->sets, name, AS_WHOLE);
		if (!is_wide(letters))
			continue;
		letters |= *set_of(&others, name, AS_WHOLE) & ~LETTERS('N', 'Z');
		if (are_foreign(letters, names->table->lacks_strokes))
			return &name->cell;
	}

	return NULL;
}

/* A lettering that gives the table's letters to the strokes in alphabetical order */
static struct lettering in_alphabetical_order(unsigned int letters)
{
	struct lettering lettering = { .name = "given" };
	int count = 0;

	/* With an odd number of letters, P is the dot. */
	if (__builtin_popcount(letters) % 2)
		letters &= ~LETTER('P');

	for (char letter = 'A'; letter <= 'Z'; letter++) {
		const char * const endings[] = { "", "1", "2" };

		for (size_t i = 0; i < ARRAY_SIZE(endings); i++) {
			char word[LETTER_SIZE] = { letter, *endings[i] };

			if (letters & letter_named(word) && count < 16)
				strcpy(lettering.letters[count++], word);
		}
	}
	lettering.strokes = count == 16 ? 16 : 14;

	return lettering;
}

/* Draw the letterings that fit, for the user to compare with the data sheet. */
static bool refuse_letters(const struct survey *survey, const struct cell *cell, const char *why)
{
	struct error *error = survey->names->error;
	const struct lettering own = in_alphabetical_order(survey->wide_letters);

	note_error(error, cell, "%s", why);
	for (int i = 0; i < NUM_LETTERINGS; i++) {
		if (!(survey->fitting & BIT(i)))
			continue;
		append_text(error, "\nIf the data sheet's picture is this, give "
			    "--lettering %s", letterings[i].name);
		draw_lettering(error, &letterings[i]);
	}

	append_text(error, "\n%s the table's letters (", survey->fitting ? "If not, list" : "List");
	for (int i = 0; i < own.strokes && *own.letters[i]; i++)
		append_text(error, "%s%s", i ? "," : "", own.letters[i]);
	append_text(error, ") after --lettering,\nin the order of the strokes %s in this picture:",
		    own.strokes == 16 ? "A1,A2,B,C,D1,D2,E,F,G1,G2,H,I,J,K,L,M.\n"
					"A1 and D1 are the left halves of A and D" :
					"A,B,C,D,E,F,G1,G2,H,I,J,K,L,M");
	draw_lettering(error, &letterings[0]);

	return append_text(error, "\nOr let 'pca85xxctl glass check' find them on the glass.");
}

/*
 * A lettering for wide digits leaves 7-segment digits alone. Half digits such as 0BC and 1ADEG are
 * never relettered, because advice writes them in the kernel's letters.
 */
static bool reletter_name(struct survey *survey, struct name *name,
			  const struct lettering *lettering, enum way way)
{
	unsigned int letters = name->spelling.letters[way], slots = name->spelling.marks;
	bool for_wide = lettering->strokes > 7;

	if (!letters || !is_of_a_digit(name, way) || joins_half_digit(letters) ||
	    name->spelling.style != survey->names->style ||
	    !has_all(letters_of(lettering), letters) ||
	    is_wide(*set_of(&survey->sets, name, way)) != for_wide)
		return false;

	for (int i = 0; i < lettering->strokes; i++)
		if (letters & letter_named(lettering->letters[i]))
			slots |= stroke_slots(lettering->strokes, i);

	for (int each = 0; each < NUM_WAYS; each++) {
		name->spelling.number[each] = name->spelling.number[way];
		name->slots[each] = slots;
	}

	return true;
}

static void survey_letters(struct survey *survey)
{
	collect_letters(&survey->sets, survey->names, survey->names->style, NULL);
	for (size_t i = 0; i < ARRAY_SIZE(survey->sets.of); i++)
		if (is_wide(survey->sets.of[i]))
			survey->wide_letters |= survey->sets.of[i];

	for (int i = 0; i < NUM_LETTERINGS; i++)
		if (has_all(survey->wide_letters, letters_of(&letterings[i])))
			survey->fitting |= BIT(i);
}

bool reletter(struct names *names, const char *given, bool any)
{
	struct survey survey = { .names = names };
	struct lettering lettering;
	const struct cell *foreign;

	survey_letters(&survey);
	foreign = find_foreign(&survey);

	if (given) {
		if (!read_lettering(&lettering, given, names->error))
			return false;
		/* The kernel's letters need no change, for 16 segments too. */
		if (lettering.name == letterings[0].name)
			return true;
		if (foreign && !names->table->lacks_strokes &&
		    !has_all(survey.wide_letters, letters_of(&lettering)))
			return refuse_letters(&survey, foreign, "the table lacks some "
					      "letters of that --lettering.");
	} else if (!foreign) {
		return true;
	} else if (!any) {
		return refuse_letters(&survey, foreign, "the strokes are not in the "
				      "kernel's letters.");
	} else if (survey.fitting) {
		lettering = letterings[__builtin_ctz(survey.fitting)];
	} else {
		lettering = in_alphabetical_order(survey.wide_letters);
	}

	for_each_name(name, names)
		if (!reletter_name(&survey, name, &lettering, AS_WHOLE))
			reletter_name(&survey, name, &lettering, AS_HALF);

	return true;
}
