// SPDX-License-Identifier: GPL-2.0
/*
 * Find out how the digits are wired, by turning on all elements but a few and
 * asking which strokes are missing. A gap in a row of 8s is easy to place,
 * where a lone stroke on a blank panel could belong to either of two digits.
 *
 * Each guess says which digit must have the gap, and is dropped if it is
 * wrong. Which stroke is missing tells what the table's letter means.
 */

#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

#include "guess.h"

/* The most gaps in one question. Gaps are harder to see in digits of many strokes. */
#define MAX_GAPS	4
#define MAX_GAPS_WIDE	2

/* The rows that the legends for 14 and 16 segments share */
#define WIDE_LEGEND \
	"    |\\  |  /|\n" \
	"    F H I J B\n" \
	"    |  \\|/  |\n" \
	"     -G1 G2-\n" \
	"    |  /|\\  |\n" \
	"    E K L M C\n" \
	"    |/  |  \\|\n"

static const char * const legends[NUM_KINDS] = {
	[KIND_7] =
	"     -A-\n"
	"    F   B\n"
	"     -G-\n"
	"    E   C\n"
	"     -D-\n",
	[KIND_14] = "     ---A---\n" WIDE_LEGEND "     ---D---\n",
	[KIND_16] = "     -A1 A2-\n" WIDE_LEGEND "     -D1 D2-\n",
};

/* The strokes of a whole digit that one element shows. For other elements, @slots is 0. */
struct gap {
	int line;
	int place;		/* among the whole digits of the line, from 1 */
	int strokes;		/* that the digit has */
	enum kind kind;
	unsigned int slots;
};

struct search {
	const struct glass *glass;
	struct guesses *guesses;
	int whole[MAX_LINES];
	bool has_kind[NUM_KINDS];
	/* What the table has at each of its elements */
	struct gap cells[MAX_ELEMENTS];
	/* The chip's elements that do not exist or have been asked about */
	bool spent[MAX_ELEMENTS];

	/* For the question being asked */
	int off[MAX_GAPS];
	int num_off;
	struct gap seen[MAX_GAPS + 1];
	int num_seen;
};

static void index_digit(struct search *search, const struct digit *digit)
{
	int place = ++search->whole[digit->line];

	search->has_kind[kind_of(digit)] = true;
	for (int slot = 0; slot < DOT; slot++) {
		int element = digit->element[slot];

		if (element == NO_ELEMENT)
			continue;
		search->cells[element] = (struct gap) {
			.line = digit->line,
			.place = place,
			.strokes = digit->strokes,
			.kind = kind_of(digit),
			.slots = slots_at(digit, element) & SLOTS_16,
		};
	}
}

/* The gap that @element leaves if @guess is right, in the table's letters */
static struct gap predict_gap(const struct search *search,
			      const struct guess *guess, int element)
{
	int cell = table_element(guess, element);
	struct gap gap = { 0 };

	if (cell != NO_ELEMENT)
		gap = search->cells[cell];
	if (gap.slots && guess->from_right[gap.line])
		gap.place = search->whole[gap.line] + 1 - gap.place;
	if (gap.slots && guess->from_bottom)
		gap.line = last_line(search->glass) - gap.line;

	return gap;
}

static bool in_one_digit(struct gap a, struct gap b)
{
	return a.line == b.line && a.place == b.place;
}

static bool is_one_stroke(unsigned int slots, int strokes)
{
	for (int i = 0; i < strokes; i++)
		if (slots == stroke_slots(strokes, i))
			return true;

	return false;
}

/* An element of several strokes cannot tell which letter means which. */
static bool teaches_letter(const struct guess *guess, struct gap gap)
{
	return is_one_stroke(gap.slots, gap.strokes) &&
	       !guess->lettering[gap.kind][__builtin_ctz(gap.slots)];
}

static bool differs_from_first(const struct search *search,
			       const struct guess *guess, int element)
{
	const struct guess *first = search->guesses->items;
	struct gap a = predict_gap(search, first, element);
	struct gap b = predict_gap(search, guess, element);

	return !in_one_digit(a, b) ||
	       real_slots(first, a.kind, a.slots) !=
	       real_slots(guess, b.kind, b.slots);
}

static bool share_digit(struct gap a, struct gap b)
{
	return a.slots && in_one_digit(a, b);
}

/*
 * Whether the answer could leave open which of two elements made a gap: under
 * @guess, or between that and the first guess.
 */
static bool can_confuse(const struct search *search, const struct guess *guess,
			int a, int b)
{
	const struct guess *first = search->guesses->items;
	struct gap gap_a = predict_gap(search, guess, a);
	struct gap gap_b = predict_gap(search, guess, b);

	return share_digit(gap_a, gap_b) ||
	       share_digit(gap_a, predict_gap(search, first, b)) ||
	       share_digit(gap_b, predict_gap(search, first, a));
}

/* Rate how much is learned by turning @element off too. Return 0 if it must stay on. */
static int rate_element(const struct search *search, int element)
{
	const struct guesses *guesses = search->guesses;
	int total = 0;

	for (int i = 0; i < guesses->count; i++) {
		const struct guess *guess = &guesses->items[i];
		struct gap gap = predict_gap(search, guess, element);
		bool teaches = teaches_letter(guess, gap);

		for (int j = 0; j < search->num_off; j++) {
			int off = search->off[j];
			struct gap other = predict_gap(search, guess, off);

			if (can_confuse(search, guess, element, off))
				return 0;
			if (gap.kind == other.kind && gap.slots == other.slots)
				teaches = false;
		}

		if (teaches)
			total += 2;
		else if (differs_from_first(search, guess, element))
			total++;
	}

	return total;
}

static int best_element(const struct search *search)
{
	int best = NO_ELEMENT, most = 0;

	for (int element = 0; element < MAX_ELEMENTS; element++) {
		int value = search->spent[element] ? 0 : rate_element(search, element);

		if (value > most) {
			most = value;
			best = element;
		}
	}

	return best;
}

/* Return false if there is nothing left to find out. */
static bool choose_gaps(struct search *search)
{
	bool wide = search->has_kind[KIND_14] || search->has_kind[KIND_16];

	search->num_off = 0;
	while (search->num_off < (wide ? MAX_GAPS_WIDE : MAX_GAPS)) {
		int element = best_element(search);

		if (element == NO_ELEMENT)
			break;
		search->off[search->num_off++] = element;
		search->spent[element] = true;
	}

	return search->num_off;
}

/* The slots of @digit that @word names, as 3B or 3G1 do, or 0 */
static unsigned int stroke_named(const struct digit *digit, const char *word)
{
	char name[NAME_SIZE];

	for (int i = 0; i < digit->strokes; i++) {
		name_slots(name, digit, stroke_slots(digit->strokes, i));
		if (!strcasecmp(name, word))
			return stroke_slots(digit->strokes, i);
	}

	return 0;
}

static bool parse_gap(const struct search *search, const char *word,
		      struct gap *gap)
{
	static const int strokes[NUM_KINDS] = { 7, 14, 16 };
	int last = last_line(search->glass);
	struct digit digit = { 0 };

	word = skip_line_prefix(word, &gap->line);
	if (gap->line < 0 || gap->line > last)
		return false;

	for (enum kind kind = 0; kind < NUM_KINDS; kind++) {
		if (!search->has_kind[kind])
			continue;
		digit.strokes = strokes[kind];
		/* The table may count the lines from the bottom. */
		gap->place = MAX(search->whole[gap->line], search->whole[last - gap->line]);
		for (; gap->place; gap->place--) {
			digit.number = gap->place;
			gap->slots = stroke_named(&digit, word);
			if (gap->slots)
				return true;
		}
	}

	return false;
}

static struct gap *find_seen(struct search *search, struct gap gap)
{
	for (int i = 0; i < search->num_seen; i++)
		if (in_one_digit(search->seen[i], gap))
			return &search->seen[i];

	return NULL;
}

static bool parse_gaps(struct search *search, const char *answer,
		       struct error *error)
{
	char *words = format("%s", answer), *rest = words, *word;
	bool good = true;

	search->num_seen = 0;
	while (good && (word = strsep(&rest, " ,+\t"))) {
		struct gap gap, *known;

		if (!*word || !strcmp(answer, "-"))
			continue;
		good = parse_gap(search, word, &gap);
		if (!good) {
			set_error(error, "the digits have no stroke %s", word);
			break;
		}

		/* One gap too many is enough to rule out every guess. */
		known = find_seen(search, gap);
		if (known)
			known->slots |= gap.slots;
		else if (search->num_seen <= MAX_GAPS)
			search->seen[search->num_seen++] = gap;
	}
	free(words);

	return good;
}

static enum answer_kind parse_answer(const char *answer, void *data,
				     struct error *why)
{
	struct search *search = data;

	if (!parse_gaps(search, answer, why))
		return NOT_TAKEN;
	if (search->num_seen <= search->num_off)
		return TAKEN;

	set_error(why, "at most %d of the digits should lack a stroke",
		  search->num_off);

	return IMPLAUSIBLE;
}

/* Record that the table's @gap shows the strokes @real. Return false on a contradiction. */
static bool learn_letter(struct guess *guess, struct gap gap, unsigned int real)
{
	unsigned int *lettering = guess->lettering[gap.kind];

	if (!is_one_stroke(gap.slots, gap.strokes))
		return true;
	if (!teaches_letter(guess, gap))
		return real_slots(guess, gap.kind, gap.slots) == real;
	if (!is_one_stroke(real, gap.strokes))
		return false;

	for (int slot = 0; slot < DOT; slot++)
		if (lettering[slot] == real)
			return false;
	for (int slot = 0; slot < DOT; slot++)
		if (gap.slots & BIT(slot))
			lettering[slot] = real;

	return true;
}

static bool fits_answer(struct guess *guess, void *data)
{
	struct search *search = data;
	int count = 0;

	for (int i = 0; i < search->num_off; i++) {
		struct gap gap = predict_gap(search, guess, search->off[i]);
		const struct gap *seen = find_seen(search, gap);

		if (!gap.slots)
			continue;
		if (!seen || !learn_letter(guess, gap, seen->slots))
			return false;
		count++;
	}

	return count == search->num_seen;
}

static void print_question(FILE *out, const struct search *search)
{
	int lines = last_line(search->glass) + 1;

	fputs("\nEverything is on except a few strokes. The strokes are called:\n", out);
	for (enum kind kind = 0; kind < NUM_KINDS; kind++)
		if (search->has_kind[kind])
			fprintf(out, "\n%s", legends[kind]);

	fputs("\nCount the digits from the left, leaving out a half digit or a\n"
	      "minus. 3B is stroke B of the third digit", out);
	if (lines > 1)
		fprintf(out, ", and L%d.1B is on line %d", lines, lines);
	fprintf(out, ".\nName each missing stroke (at most %d), or type - for none.\n"
		"Which strokes are missing? > ", search->num_off);
}

static bool ask_for_gaps(struct interview *interview, struct search *search)
{
	memset(interview->lit, true, sizeof(interview->lit));
	for (int i = 0; i < search->num_off; i++)
		interview->lit[search->off[i]] = false;
	print_question(interview->out, search);

	return ask_until_taken(interview, parse_answer, search);
}

enum verdict ask_gaps(struct interview *interview, const struct panel *panel,
		      int segments, struct guesses *guesses)
{
	struct search *search = allocate(sizeof(*search));
	const struct glass *glass = &panel->glass;
	enum verdict verdict = GOOD;

	search->glass = glass;
	search->guesses = guesses;
	for (int i = 0; i < glass->num_digits; i++)
		if (is_whole(&glass->digits[i]))
			index_digit(search, &glass->digits[i]);
	for (int element = 0; element < MAX_ELEMENTS; element++)
		search->spent[element] =
			segment_of(element) >= segments ||
			backplane_of(element) >= panel->table.backplanes;

	while (verdict == GOOD && choose_gaps(search)) {
		if (!ask_for_gaps(interview, search))
			verdict = STOPPED;
		else if (!keep_guesses(guesses, fits_answer, search))
			verdict = WRONG_FIGURES;
	}
	free(search);

	return verdict;
}
