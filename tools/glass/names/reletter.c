// SPDX-License-Identifier: GPL-2.0
/* Put strokes into the kernel's letters, or stop if the table's are not known. */

#include <stdlib.h>
#include <string.h>

#include "restyle.h"

/* A digit with this many letters has more than 7 segments. */
#define WIDE_LETTERS	10
/* Icons such as P1, S1 and T1 are unlikely to make up this many. */
#define SURELY_WIDE	13

struct survey {
	const struct table *table;
	enum style style;
	struct digit_sets sets;
	unsigned int wide_letters;	/* that any wide digit has */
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

/* Do these letters fail to be the kernel's, with others in their place? */
static bool are_foreign(unsigned int letters, bool allow_missing)
{
	unsigned int halves = letter_named("G1") | letter_named("G2");
	unsigned int beyond = letters & LETTERS('N', 'Z');

	if (has_all(letters, LETTERS('H', 'M') | halves))
		return false;

	/* With G as both halves, the digit is complete: P or S1 is no stroke. */
	if (has_all(letters, LETTERS('G', 'M')))
		beyond &= LETTERS('N', 'O');
	if (allow_missing)
		beyond &= ~LETTER('P');

	return beyond;
}

/* The first cell with a letter beyond M, of a digit whose letters are foreign */
static int find_foreign(struct survey *survey)
{
	struct digit_sets others;

	/* The kernel's letters may be in either style. */
	collect_letters(&others, survey->table,
			survey->style == NUMBER_FIRST ? LETTER_FIRST : NUMBER_FIRST);

	for (int element = 0; element < MAX_ELEMENTS; element++) {
		const char *name = survey->table->entries[element].name;
		struct spelling spelling;
		unsigned int letters;

		if (!read_spelling(&spelling, name, false) ||
		    spelling.style != survey->style ||
		    !(letter_named(spelling.word) & LETTERS('N', 'Z')))
			continue;

		letters = *set_of(&survey->sets, spelling.line, spelling.number);
		if (!is_wide(letters))
			continue;
		letters |= *set_of(&others, spelling.line, spelling.number) &
			   ~LETTERS('N', 'Z');
		if (are_foreign(letters, survey->table->lacks_strokes))
			return element;
	}

	return NO_ELEMENT;
}

/* The table's letters as a lettering, each for the next stroke in turn */
static struct lettering in_alphabetical_order(unsigned int letters)
{
	struct lettering lettering = { .name = "given" };
	int count = 0;

	/* With one too many, P is the dot. */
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

static void print_letters(FILE *out, const struct lettering *lettering)
{
	for (int i = 0; i < lettering->strokes && *lettering->letters[i]; i++)
		fprintf(out, "%s%s", i ? "," : "", lettering->letters[i]);
}

/* The letterings that fit, drawn to be held against the data sheet. To be freed. */
static char *advise_lettering(const struct survey *survey, unsigned int fitting)
{
	struct lettering own = in_alphabetical_order(survey->wide_letters);
	size_t len;
	char *text;
	FILE *out = open_text(&text, &len);

	for (int i = 0; i < NUM_LETTERINGS; i++) {
		if (!(fitting & BIT(i)))
			continue;
		fprintf(out, "\nIf the data sheet's picture is this, give "
			"--lettering %s", letterings[i].name);
		draw_lettering(out, &letterings[i]);
	}

	fputs(fitting ? "\nIf not, list" : "\nList", out);
	fputs(" the table's letters (", out);
	print_letters(out, &own);
	fputs(") after --lettering,\nin the order in which they replace ", out);
	if (own.strokes == 16) {
		fputs("A1,A2,B,C,D1,D2,E,F,G1,G2,H,I,J,K,L,M.\nA1 and D1 are the "
		      "left halves of A and D", out);
	} else {
		print_letters(out, &letterings[0]);
	}
	fputs(" here:", out);
	draw_lettering(out, &letterings[0]);
	fputs("\nOr let 'pca85xxctl glass check' find them on the glass.", out);
	fclose(out);

	return text;
}

static bool refuse_letters(const struct survey *survey, int element,
			   unsigned int fitting, const char *why,
			   struct error *error)
{
	const struct cell cell = entry_cell(survey->table, element);
	char *advice = advise_lettering(survey, fitting);

	cell_error(error, &cell, "%s%s", why, advice);
	free(advice);

	return false;
}

static int stroke_lettered(const struct lettering *lettering, const char *word)
{
	for (int i = 0; i < lettering->strokes; i++)
		if (!strcmp(lettering->letters[i], word))
			return i;

	return -1;
}

/* A panel's 7-segment digits keep their G when its wide ones are relettered. */
static bool reletter_entry(struct entry *entry, struct survey *survey,
			   const struct lettering *lettering, bool halves)
{
	bool for_wide = lettering->strokes > 7, wide;
	struct spelling spelling;
	struct digit digit;
	int stroke;

	if (!read_spelling(&spelling, entry->name, halves) ||
	    spelling.style != survey->style)
		return false;

	stroke = stroke_lettered(lettering, spelling.word);
	wide = is_wide(*set_of(&survey->sets, spelling.line, spelling.number));
	if (stroke < 0 || wide != for_wide)
		return false;

	digit = (struct digit) {
		.line = spelling.line, .number = spelling.number
	};
	name_slots(entry->name, &digit, stroke_slots(lettering->strokes, stroke));
	entry->settled = true;

	return true;
}

static void apply(struct table *table, struct survey *survey,
		  const struct lettering *lettering)
{
	for (struct entry *entry = table->entries;
	     entry < table->entries + MAX_ELEMENTS; entry++)
		if (!reletter_entry(entry, survey, lettering, false))
			reletter_entry(entry, survey, lettering, true);
}

static unsigned int find_fitting(struct survey *survey)
{
	unsigned int fitting = 0;

	for (int line = 0; line < MAX_LINES; line++)
		for (int i = 0; i < NUM_NUMBERS; i++)
			if (is_wide(survey->sets.of[line][i]))
				survey->wide_letters |= survey->sets.of[line][i];

	for (int i = 0; i < NUM_LETTERINGS; i++)
		if (has_all(survey->wide_letters, letters_of(&letterings[i])))
			fitting |= BIT(i);

	return fitting;
}

bool reletter(struct panel *panel, enum style style,
	      const struct table_options *options, struct error *error)
{
	struct survey survey = { .table = &panel->table, .style = style };
	struct lettering lettering;
	unsigned int fitting;
	int foreign;

	collect_letters(&survey.sets, &panel->table, style);
	fitting = find_fitting(&survey);
	foreign = find_foreign(&survey);
	panel->fitting_letterings = fitting;

	if (options->lettering) {
		if (!read_lettering(&lettering, options->lettering, error))
			return false;
		/* Those letters need no change, and may be of 16 segments. */
		if (lettering.name == letterings[0].name)
			return true;
		if (foreign != NO_ELEMENT && !panel->table.lacks_strokes &&
		    !has_all(survey.wide_letters, letters_of(&lettering)))
			return refuse_letters(&survey, foreign, fitting,
					      "the table lacks some letters of "
					      "that --lettering.", error);
	} else if (foreign == NO_ELEMENT) {
		return true;
	} else if (!options->any_lettering) {
		return refuse_letters(&survey, foreign, fitting, "the strokes "
				      "are not in the kernel's letters.", error);
	} else if (fitting) {
		lettering = letterings[__builtin_ctz(fitting)];
	} else {
		lettering = in_alphabetical_order(survey.wide_letters);
	}
	apply(&panel->table, &survey, &lettering);

	return true;
}
