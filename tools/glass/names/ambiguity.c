// SPDX-License-Identifier: GPL-2.0
/* Warn about ambiguous names. rules[], at the end of this file, lists the checks. */

#include <ctype.h>
#include <fnmatch.h>
#include <stdlib.h>
#include <string.h>

#include "ambiguity.h"
#include "draft.h"

/* Patterns for fnmatch() */
#define NUMBER		"?([ _-])+([0-9])"
#define DOT_NAMES	"@(@(dp|d.p.|dot|point|p|.)?(" NUMBER ")|" \
			"+([0-9])?([ _-])@(dp|p|.|point)|decimal?([ _-]point)|" \
			"*([0-9])dp*([0-9]) *)"
#define COLON_NAMES	"@(@(col|colon|cl|:)?(" NUMBER ")|+([0-9])@(:|col)|" \
			"*([0-9])col*([0-9]) *)"
#define MINUS_NAMES	"@(@(minus|neg|negative|sign|pol)?([ _-]sign)?(" NUMBER \
			")|-|\u2013|\u2212|'-'|\"-\"|[(]-[)]|[[]-[]]|+([0-9])-)"
#define HALF_NAMES	"@(k|1|one|b?([/+,])c|ab|obc|half?([ _-])digit*)"
#define UNUSED_NAMES	"@(x|xx|\u00d7|na|nu|null|none|unused|0|[*]|[\\\\]|nc|n/[ac]|--)"
/* #DIV/0! and #N/A in any language, a column too narrow, and LibreOffice's */
#define ERROR_VALUES	"@(#*[!?]|#n+([a-z/.])|#getting_data|##+(#)|err:+([0-9]))"

#define MAX_AMBIGUOUS_NAME	16
/* In a series with fewer letters than this, those after G are icons such as H, K and M. */
#define WIDE_FAMILY		13
/* Makers often number lines of this many digits from the right. */
#define LONG_LINE		6

struct checker {
	const struct names *names;
	const struct naming *naming;
	struct glass draft;
	bool flagged[MAX_ELEMENTS];
	/* The marks that may follow another digit than the one they name */
	bool misnumbered[MAX_ELEMENTS];
	bool order_uncertain;	/* the digits may be numbered from the right */
	int dots;		/* how many names look like a dot */
	int next_number;	/* to propose for a digit that has no number */

	/* The name being checked, and the advice for it */
	const struct name *name;
	struct error warning;
	struct proposal proposal;
};

/* Ignore any remark after the name. Skip long names, on which word lists are slow. */
static bool is_like(const char *name, const char *pattern)
{
	size_t len = length_before_remark(name);
	char stem[NAME_SIZE] = "";

	return (len <= MAX_AMBIGUOUS_NAME || *pattern == '*') &&
	       !fnmatch(pattern, memcpy(stem, name, len), FNM_EXTMATCH | FNM_CASEFOLD);
}

static bool is_dot_name(const char *name)
{
	int line;

	return is_like(skip_line_prefix(name, &line), DOT_NAMES);
}

static const struct name *find_icon(const struct checker *checker, const char *text)
{
	for_each_name(name, checker->names)
		if (is_word(name->entry->name, text) && is_undeclared_icon(name))
			return name;

	return NULL;
}

/* The number in a name such as DP1, P1 or 1P, or NO_DIGIT */
static int number_in(const struct name *name)
{
	const char *numerals = strpbrk(name->entry->name, NUMERALS);

	if (is_of_a_digit(name, AS_WHOLE))
		return name->spelling.number[AS_WHOLE];

	return numerals ? (int)(strtoul(numerals, NULL, 10) % (LAST_DIGIT + 1)) : NO_DIGIT;
}

static struct digit *digit_in(struct checker *checker, const struct name *name)
{
	return digit_numbered(&checker->draft, checker->naming, name->spelling.line,
			      number_in(name));
}

/* Start the warning with how the current name was read, and append @fmt. Return true. */
static __printf(2, 3) bool warn(struct checker *checker, const char *fmt, ...)
{
	const struct name *name = checker->name;
	char taken[NAME_SIZE], why[256];
	va_list args;

	if (name->slots[AS_WHOLE])
		sprintf(taken, name->spelling.marks ? "a mark after digit %d" : "part of digit %d",
			name->spelling.number[AS_WHOLE]);
	else
		strcpy(taken, is_named(name->entry) ? "an icon" : "unused");
	va_start(args, fmt);
	vsnprintf(why, sizeof(why), fmt, args);
	va_end(args);
	note_error(&checker->warning, &name->cell, "taken as %s%s", taken, why);

	return true;
}

/* How to silence the warning. No --rename is proposed, as nothing shows it to be right. */
static const char *how_to_confirm(const struct checker *checker)
{
	return is_named(checker->name->entry) ? "write '" ICON_PREFIX "' before it" : "write NC";
}

/* Icons that differ only in one letter, A to G or on to Q, may be the strokes of a digit. */
static bool check_letter_series(struct checker *checker)
{
	const struct name *family['q' - 'a' + 1];
	char text[NAME_SIZE], *letter;
	int number = number_in(checker->name), count = 0;

	strcpy(text, checker->name->entry->name);
	letter = text + length_before_remark(text) - 1;
	while (tolower((unsigned char)*letter) != 'a')
		letter--;
	for (size_t i = 0; i < ARRAY_SIZE(family); i++) {
		*letter = 'a' + i;
		family[i] = find_icon(checker, text);
		if (i < 7 && (!family[i] || checker->flagged[family[i]->element]))
			return false;
		count += !!family[i];
	}

	while (digit_numbered(&checker->draft, checker->naming, 0, checker->next_number))
		checker->next_number++;
	if (number == NO_DIGIT)
		number = checker->next_number++;
	for (size_t i = 0; i < ARRAY_SIZE(family); i++) {
		if (!family[i] || (i >= 7 && count < WIDE_FAMILY))
			continue;
		sprintf(text, "%d%c", number, (int)('A' + i));
		propose(&checker->proposal, &family[i]->cell, text);
		checker->flagged[family[i]->element] = true;
	}

	return warn(checker, ", with others like it. If they are the strokes of a digit");
}

static bool check_backplane_pin(struct checker *checker)
{
	const struct label *label = &checker->name->cell.label;

	if (checker->name->entry->maybe_pin)
		return warn(checker, ". If it is the backplane's pin, and the numbers are pins "
			    "wired in rising order, give --wiring in-order");

	/* As an icon, COM1* would also take up a segment line with --wiring in-order. */
	return label->lead == ROLE_BACKPLANE && label->role == ROLE_TEXT &&
	       label->lead_number != UNNUMBERED &&
	       warn(checker, ". If it is the backplane's pin, write only the backplane's name");
}

static bool check_error_value(struct checker *checker)
{
	return warn(checker, ", but it looks like a spreadsheet's error. Type the name again as "
		    "text");
}

/* A single X may be an icon, but several are unused cells, and so is "NC (spare)". */
static bool check_unused(struct checker *checker)
{
	struct cell cell = checker->name->cell;
	/* In a plain table, NONE is an icon as ODD and EVEN are. */
	bool says_none = is_word(cell.text, "none") && !checker->names->table->plain;

	if (cell.unique && !cell.text[length_before_remark(cell.text)] && !says_none)
		return false;
	/* One rule renames them all, unless it could match a segment line's number. */
	cell.unique |= !isdigit((unsigned char)*cell.text);
	propose(&checker->proposal, &cell, "NC");

	return warn(checker, ". If it marks an unused cell");
}

static bool is_partial(const struct digit *digit)
{
	return is_half_digit(digit) || is_lone_minus(digit);
}

/*
 * If the current name is a stroke of the last digit of a line, return that digit. Return NULL if
 * the line starts with a half digit or a minus, which settles its direction.
 */
static struct digit *find_last_digit(struct checker *checker)
{
	struct glass *draft = &checker->draft;

	for_each_digit(digit, draft)
		if (!digit_beside(draft, digit, 1) &&
		    slots_at(digit, checker->name->element) & SLOTS_16)
			return is_partial(digit_at_end(draft, digit, -1)) ? NULL : digit;

	return NULL;
}

/* A half digit or a minus at the right end suggests that the digits count from the right. */
static bool check_order(struct checker *checker)
{
	const struct digit *last = find_last_digit(checker);

	return last && is_partial(last) && !checker->naming->right_to_left &&
	       last->element[is_lone_minus(last) ? G1 : B] == checker->name->element &&
	       warn(checker, ", a minus or half digit at the right end of its line. If that is "
		    "wrong, write '" ICON_PREFIX "' before it, or give --right-to-left");
}

/* Do the segment lines rise from E to C of @one, and on to E and C of @other? E is left of C. */
static bool is_wired_left_of(const struct digit *one, const struct digit *other)
{
	return other && one->element[E] != NO_ELEMENT &&
	       segment_of(one->element[E]) < segment_of(one->element[C]) &&
	       segment_of(one->element[C]) < segment_of(other->element[E]) &&
	       segment_of(other->element[E]) < segment_of(other->element[C]);
}

/* No table says which side it counts from. Skip plain tables, since --table prints those. */
static bool check_direction(struct checker *checker)
{
	struct digit *last = find_last_digit(checker);

	if (!last || checker->naming->left_to_right || checker->naming->right_to_left ||
	    checker->names->table->plain || checker->order_uncertain)
		return false;
	/* Two neighbours may be wired in any order, so compare digits that are two apart. */
	if (!digit_beside(&checker->draft, last, 1 - LONG_LINE) &&
	    !is_wired_left_of(last, digit_beside(&checker->draft, last, -2)))
		return false;

	note_error(&checker->warning, &checker->name->cell, "taken as part of the rightmost digit, "
		   "but many makers count from the right. Give --right-to-left if digit %d is at "
		   "the left, or else give --left-to-right",
		   last->number);

	return true;
}

static bool is_one_part(unsigned int slots)
{
	return __builtin_popcount(slots) == 1 || slots == SLOTS_A || slots == SLOTS_D ||
	       slots == SLOTS_G;
}

static bool check_near_miss(struct checker *checker)
{
	struct digit meant = { 0 };
	unsigned int slots = read_near_miss(&meant, checker->names, checker->name);
	const struct digit *digit;
	char new[NAME_SIZE];

	if (!slots)
		return false;
	digit = digit_numbered(&checker->draft, checker->naming, meant.line, meant.number);

	/* The 1 of a half digit may be drawn at either side of its place. */
	if ((!digit || is_lone_minus(digit)) && slots == (BIT(E) | BIT(F)))
		slots = SLOTS_BC;
	if (meant.number != TWO_DIGITS &&
	    (digit ? !(wired_slots(digit) & slots) : !(slots & ~(SLOTS_BC | SLOTS_G)))) {
		name_slots(new, &meant, slots);
		propose(&checker->proposal, &checker->name->cell, new);

		return warn(checker, ". If it is %s", new);
	}

	/* If 1A exists, "1A (max)" is a current. A dot with no digit is left to check_dot(). */
	if (meant.number != TWO_DIGITS && (digit ? is_one_part(slots) : !(slots & SLOTS_16)))
		return false;

	return warn(checker, ", but it is made of strokes' names. Write strokes as in 1B+1C or, if "
		    "it is an icon, %s", how_to_confirm(checker));
}

/* A name such as 1N, where the 14-segment digit 1 is complete without it */
static bool check_spare_letter(struct checker *checker)
{
	const struct digit *digit = digit_in(checker, checker->name);

	return digit && digit->strokes != 7 && checker->name->spelling.style == NUMBER_FIRST &&
	       lone_letter(checker->name, AS_WHOLE) & LETTERS('N', 'Z') &&
	       warn(checker, ", since its digit has all its strokes. Correct --lettering or, if it "
		    "is an icon, %s", how_to_confirm(checker));
}

/* Is @element more than two segment lines from every stroke of @digit, or @digit NULL? */
static bool is_wired_apart(const struct digit *digit, int element)
{
	for (int slot = 0; digit && slot < DOT; slot++)
		if (digit->element[slot] != NO_ELEMENT &&
		    abs(segment_of(digit->element[slot]) - segment_of(element)) <= 2)
			return false;

	return true;
}

/* Propose a half digit or a minus at the left, if it is wired near the first digit. */
static bool advise_before_digits(struct checker *checker, unsigned int slots, const char *what)
{
	struct glass *draft = &checker->draft, *glass = checker->names->glass;
	int element = checker->name->element;
	struct digit *digit = digit_at_end(draft, digit_listed_before(draft, element), -1);
	const char *lines = checker->naming->line_lengths[0] ? " (count it in --lines)" : "";
	char new[NAME_SIZE];

	/* With --lines, only the first line has a free number before its first digit. */
	if (*lines && digit->line)
		return warn(checker, ". If it is the %s, name it by its line and digit, and use "
			    "L2. in place of --lines", what);
	digit = place_before(draft, checker->naming, digit, element, slots);
	if (!digit)
		return false;

	name_in_table(new, checker->naming, digit, slots);
	/* Use the real glass here: a digit that is only in the draft is no evidence. */
	if (is_wired_apart(digit_at_end(glass, digit_listed_before(glass, element), -1), element))
		return warn(checker, ". If it is the %s%s, name it by its digit, as in %s; "
			    "otherwise %s", what, lines, new, how_to_confirm(checker));
	propose(&checker->proposal, &checker->name->cell, new);

	return warn(checker, ". If it is the %s%s", what, lines);
}

static bool check_half_digit(struct checker *checker)
{
	const char *text = checker->name->entry->name;

	/* Beside M, a K is kilo; and beside 2, a 1 counts something. */
	if ((is_like(text, "k") && find_icon(checker, "m")) ||
	    (is_like(text, "1") && find_icon(checker, "2")))
		return false;

	return advise_before_digits(checker, SLOTS_BC, "half digit, a 1 at the left");
}

static bool check_minus(struct checker *checker)
{
	return advise_before_digits(checker, SLOTS_G, "minus") ||
	       warn(checker, ", since there is no room for another minus. If that is right, %s",
		    how_to_confirm(checker));
}

/* A table's only dash may be the minus, unless it is simply the only unused cell. */
static bool check_lone_dash(struct checker *checker)
{
	const struct table *table = checker->names->table;
	const struct cell *dash = &checker->name->cell;

	if (!(dash->label.hints & HINT_DASH) || !dash->unique || dash->renamed)
		return false;

	return (count_entries(table, UNUSED) > 1 || table->backplanes == 1 ||
		find_icon(checker, "+") || is_half_digit(checker->draft.digits)) &&
	       check_minus(checker);
}

static bool has_dot_beside(const struct checker *checker, const struct digit *digit,
			   enum slot upper, enum slot lower)
{
	for_each_name(name, checker->names)
		if (shares_line(digit, upper, lower, name->element) && is_dot_name(name->text))
			return true;

	return false;
}

/* If the last digit is wired with a dot and the first is not, each may be before its digit. */
static bool is_first_dot_missing(struct checker *checker, struct digit *digit)
{
	return has_dot_beside(checker, digit_at_end(&checker->draft, digit, 1), B, C) &&
	       !has_dot_beside(checker, first_after_minus(&checker->draft, digit), B, C);
}

/*
 * The digit that a mark follows, judged by its wiring, or NULL. Makers usually put a mark on the
 * segment line of the B and C to its left, or of the E and F to its right.
 */
static struct digit *digit_by_wiring(struct checker *checker, const struct name *name,
				     enum slot mark)
{
	struct glass *draft = &checker->draft;
	struct digit *before = digit_sharing_line(draft, name->element, B, C);
	struct digit *after = digit_sharing_line(draft, name->element, E, F);
	struct digit *next = before ? digit_beside(draft, before, 1) : NULL;

	/* A dot wired left of the first digit shows that dots just fill spare elements. */
	if (after && has_dot_beside(checker, digit_at_end(draft, after, -1), E, F))
		return NULL;
	if (after)
		return before && next != after ? NULL : digit_beside(draft, after, -1);

	/* The last digit of a group has a spare element, which any mark may be using. */
	if (mark == COLON && is_wired_apart(next, name->element))
		return NULL;
	if (before && !next && number_in(name) != NO_DIGIT && number_in(name) != before->number)
		return NULL;

	return before;
}

/* DP1 and COL1 may count the marks, where 1DP names its digit. */
static bool is_numbered_mark(const struct name *name, enum slot mark)
{
	return name->spelling.marks == BIT(mark) && !name->spelling.letters[AS_WHOLE] &&
	       name->spelling.style == LETTER_FIRST && !name->cell.renamed;
}

/* COL1 and COL2 usually count the colons, rather than name the digits before them. */
static bool is_counted_colon(const struct checker *checker, const struct name *name)
{
	const struct glass *glass = &checker->draft;
	bool has_number[LAST_DIGIT + 1] = { false };
	int first, end;

	for_each_name(each, checker->names)
		if (is_numbered_mark(each, COLON) && !each->spelling.line)
			has_number[number_in(each)] = true;
	first = has_number[0] ? 0 : 1;
	for (end = first; end <= LAST_DIGIT && has_number[end]; end++)
		;

	/* With a colon between every two digits, both meanings give the same result. */
	return !name->spelling.line && number_in(name) < end &&
	       (end - first < glass->num_digits - 1 || glass->digits->number != first);
}

/* If the last digit has DP3 and the first has none, each may be before its digit. */
static bool are_dots_leading(struct checker *checker, struct digit *digit)
{
	const struct digit *first = first_after_minus(&checker->draft, digit);
	const struct digit *last = digit_at_end(&checker->draft, digit, 1);

	return first->element[DOT] == NO_ELEMENT && last->element[DOT] != NO_ELEMENT &&
	       find_cell(checker->names, last->element[DOT])->label.spelling.style == LETTER_FIRST;
}

/* If there is a DP20 but no digit 20, the 2 of DP2 may not be a digit either. */
static bool has_mark_of_no_digit(const struct checker *checker, enum slot mark)
{
	for_each_name(name, checker->names)
		if (is_numbered_mark(name, mark) && !name->slots[AS_WHOLE])
			return true;

	return false;
}

static bool may_follow_another(struct checker *checker, const struct name *name, enum slot mark)
{
	struct digit *own, *shown;

	if (!name->slots[AS_WHOLE] || !is_numbered_mark(name, mark))
		return false;
	own = digit_in(checker, name);
	shown = digit_by_wiring(checker, name, mark);

	if (mark == COLON && is_counted_colon(checker, name))
		return true;
	if (shown)
		return shown != own;

	return digit_sharing_line(&checker->draft, name->element, E, F) == own ||
	       has_mark_of_no_digit(checker, mark) ||
	       (mark == DOT && !name->spelling.line && are_dots_leading(checker, own));
}

/* Find the marks that may follow another digit. Take the dots off last, as two may swap. */
static void find_misnumbered_marks(struct checker *checker)
{
	bool *misnumbered = checker->misnumbered;

	for_each_name(name, checker->names)
		misnumbered[name->element] = may_follow_another(checker, name, DOT) ||
					     may_follow_another(checker, name, COLON);

	for_each_digit(d, &checker->draft)
		if (d->element[DOT] != NO_ELEMENT && misnumbered[d->element[DOT]])
			d->element[DOT] = NO_ELEMENT;
}

/* A list of likely digits might lack the right one, so this names none. */
static bool warn_of_unknown_place(struct checker *checker, enum slot mark)
{
	const struct glass *glass = checker->names->glass;
	bool has_lines = glass->digits[glass->num_digits - 1].line &&
			 !checker->naming->line_lengths[0];

	return warn(checker, ". If it is the %s after digit n, rename it to n%s%s or run "
		    "'pca85xxctl glass check'; if it is an icon, %s",
		    mark == DOT ? "dot" : "colon", mark == DOT ? "DP" : "COL",
		    has_lines ? " (with L2. in front on line 2)" : "", how_to_confirm(checker));
}

static bool check_dot(struct checker *checker)
{
	const struct name *name = checker->name;
	struct digit *digit = digit_by_wiring(checker, name, DOT);
	char new[NAME_SIZE];

	/* With more dot names than digits, as in P1 to P9, any of them may be an icon. */
	if (!digit || is_lone_minus(digit) || digit->element[DOT] != NO_ELEMENT ||
	    checker->dots > checker->names->glass->num_digits ||
	    (shares_line(digit, B, C, name->element) && is_first_dot_missing(checker, digit)))
		return warn_of_unknown_place(checker, DOT);

	digit->element[DOT] = name->element;
	name_in_table(new, checker->naming, digit, BIT(DOT));
	propose(&checker->proposal, &name->cell, new);

	return warn(checker, ". If it is the dot after digit %d, as its segment line suggests",
		    digit->number);
}

static bool check_dot_icon(struct checker *checker)
{
	return is_dot_name(checker->name->text) && check_dot(checker);
}

/* A colon takes any spare element, so its wiring says too little about its place. */
static bool check_colon(struct checker *checker)
{
	return warn_of_unknown_place(checker, COLON);
}

static bool check_mark_number(struct checker *checker)
{
	const struct name *name = checker->name;

	return checker->misnumbered[name->element] &&
	       (name->spelling.marks == BIT(DOT) ? check_dot(checker) : check_colon(checker));
}

/*
 * A name gets the warning of the first rule that matches it. The rules for half digits come before
 * those for marks, because their advice adds digits to the draft.
 */
static const struct ambiguity_rule {
	enum ambiguity_kind kind;
	const char *icons;	/* a pattern for undeclared icons; NULL for any name */
	bool (*check)(struct checker *checker);
} rules[] = {
	{ AMBIGUOUS_STROKE, "*a*", check_letter_series },
	{ AMBIGUOUS_UNUSED, "*", check_backplane_pin },
	{ AMBIGUOUS_UNUSED, ERROR_VALUES, check_error_value },
	{ AMBIGUOUS_UNUSED, UNUSED_NAMES, check_unused },
	{ AMBIGUOUS_ORDER, NULL, check_order },
	{ AMBIGUOUS_ORDER, NULL, check_direction },
	{ AMBIGUOUS_STROKE, "*", check_near_miss },
	{ AMBIGUOUS_ICON, HALF_NAMES, check_half_digit },
	{ AMBIGUOUS_ICON, MINUS_NAMES, check_minus },
	{ AMBIGUOUS_ICON, NULL, check_lone_dash },
	{ AMBIGUOUS_PLACE, NULL, check_mark_number },
	{ AMBIGUOUS_ICON, "*", check_dot_icon },
	{ AMBIGUOUS_ICON, COLON_NAMES, check_colon },
	{ AMBIGUOUS_STROKE, "*", check_spare_letter },
};

bool is_ambiguous_name(const char *name)
{
	for (size_t i = 0; i < ARRAY_SIZE(rules); i++)
		if (rules[i].icons && *rules[i].icons != '*' && is_like(name, rules[i].icons))
			return true;

	return is_dot_name(name);
}

static bool apply_rule(struct ambiguity *ambiguity, struct checker *checker,
		       const struct ambiguity_rule *rule, const struct name *name)
{
	bool needs_place = rule->kind <= AMBIGUOUS_PLACE;

	if (checker->flagged[name->element] ||
	    (needs_place && !checker->draft.num_digits) ||
	    (rule->icons && !(is_undeclared_icon(name) && is_like(name->text, rule->icons))))
		return false;

	checker->name = name;
	*checker->warning.text = '\0';
	*checker->proposal.list = '\0';
	if (!rule->check(checker))
		return false;

	if (rule->kind == AMBIGUOUS_ORDER && !checker->naming->left_to_right)
		checker->order_uncertain = true;
	if (needs_place && checker->order_uncertain) {
		*checker->warning.text = '\0';
		*checker->proposal.list = '\0';
		warn(checker, ". For advice on it, first give --left-to-right or --right-to-left");
	}
	if (*checker->proposal.list)
		append_proposal(&checker->warning, ", give ", &checker->proposal);
	checker->flagged[name->element] = true;
	*ambiguity = (struct ambiguity) { .kind = rule->kind, .element = name->element };
	strcpy(ambiguity->name, name->entry->written);
	ambiguity->warning = format("%s", checker->warning.text);
	ambiguity->rule = format("%s", checker->proposal.list);

	return true;
}

int find_ambiguities(struct ambiguity *ambiguities, const struct names *names)
{
	struct checker *checker = allocate(sizeof(*checker));
	int count = 0;

	checker->names = names;
	checker->draft = *names->glass;
	checker->naming = names->naming;
	checker->next_number = 1;
	for_each_name(name, names)
		checker->dots += is_dot_name(name->text);

	for (size_t i = 0; i < ARRAY_SIZE(rules); i++) {
		/* This needs the half digits that the earlier rules add to the draft. */
		if (rules[i].kind == AMBIGUOUS_PLACE)
			find_misnumbered_marks(checker);
		for_each_name(name, names)
			count += apply_rule(&ambiguities[count], checker, &rules[i], name);
	}
	free(checker);

	return count;
}
