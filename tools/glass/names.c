// SPDX-License-Identifier: GPL-2.0
/* What the names in a pin table mean: strokes and marks of digits, or icons. */

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "table.h"

#define ICON_PREFIX	"icon:"
#define ICON_HINT	"if it is an icon, write " ICON_PREFIX " before it"
#define NO_DIGIT	(-1)
#define TWO_DIGITS	(-2)

/* Wholes before their halves, and the usual spelling first */
static const struct {
	const char *name;
	unsigned int slots;
} slot_names[] = {
	{ "A", SLOTS_A }, { "B", BIT(B) }, { "C", BIT(C) }, { "D", SLOTS_D }, { "E", BIT(E) },
	{ "F", BIT(F) }, { "G", SLOTS_G },
	{ "A1", BIT(A1) }, { "A2", BIT(A2) }, { "D1", BIT(D1) }, { "D2", BIT(D2) },
	{ "G1", BIT(G1) }, { "G2", BIT(G2) },
	{ "H", BIT(H) }, { "I", BIT(I) }, { "J", BIT(J) }, { "K", BIT(K) }, { "L", BIT(L) },
	{ "M", BIT(M) },
	{ "DP", BIT(DOT) }, { "COL", BIT(COLON) }, { "COMMA", BIT(COMMA) },
	{ "DOT", BIT(DOT) }, { "COLON", BIT(COLON) },
};

/* One reading of a name. With no slots, it is an icon. */
struct meaning {
	int line;
	int number;
	unsigned int slots;
};

static unsigned int slots_named(const char *text, size_t len)
{
	unsigned int joined = 0;

	for (size_t i = 0; i < ARRAY_SIZE(slot_names); i++)
		if (strlen(slot_names[i].name) == len &&
		    !strncasecmp(slot_names[i].name, text, len))
			return slot_names[i].slots;

	/* BC: several strokes on one element */
	for (size_t i = 0; i < len; i++) {
		int letter = toupper((unsigned char)text[i]) - 'A';

		if (letter < 0 || letter > 6 || joined & slot_names[letter].slots)
			return 0;
		joined |= slot_names[letter].slots;
	}

	return joined;
}

static bool is_gap(char c)
{
	return c == ' ' || c == '_' || c == '-' || c == '.';
}

/* Read 1A, A1 or a bare A. With @halves, A12 is stroke A1 of digit 2. */
static struct meaning read_part(const char *text, size_t len, bool halves)
{
	size_t digits = strspn(text, "0123456789"), start = len;
	struct meaning meaning = { .number = NO_DIGIT };

	while (start && isdigit((unsigned char)text[start - 1]))
		start--;

	if (digits && digits < len && digits <= 3) {
		meaning.number = atoi(text);
		digits += is_gap(text[digits]);
		meaning.slots = slots_named(text + digits, len - digits);
	} else if (start && start < len && len - start <= 3) {
		start += halves && len - start > 1;
		meaning.number = atoi(text + start);
		meaning.slots = slots_named(text, start - is_gap(text[start - 1]));
	} else {
		meaning.slots = slots_named(text, len);
	}

	return meaning;
}

/* Read a whole name: an optional line such as "L2.", then parts joined by +, / or a comma. */
static struct meaning read_name(const char *text, bool halves)
{
	struct meaning all = { .number = NO_DIGIT };

	if (toupper((unsigned char)text[0]) == 'L' && isdigit((unsigned char)text[1]) &&
	    text[2] == '.') {
		all.line = text[1] - '1';
		text += 3;
	}

	do {
		size_t len, end;
		struct meaning part;

		text += strspn(text, " ");
		end = strcspn(text, "+/,");
		for (len = end; len && text[len - 1] == ' '; len--)
			;
		part = read_part(text, len, halves);
		if (!part.slots)
			return part;

		all.slots |= part.slots;
		if (all.number == NO_DIGIT)
			all.number = part.number;
		else if (part.number != NO_DIGIT && part.number != all.number)
			all.number = TWO_DIGITS;
		text += end;
	} while (*text++);

	if (all.number == NO_DIGIT)
		all.slots = 0;

	return all;
}

void name_slots(char name[NAME_SIZE], const struct digit *digit, unsigned int slots)
{
	FILE *out = fmemopen(name, NAME_SIZE, "w");
	const char *plus = "";

	if (digit->line)
		fprintf(out, "L%d.", digit->line + 1);
	for (size_t i = 0; i < ARRAY_SIZE(slot_names); i++) {
		if (slot_names[i].slots & ~slots)
			continue;
		fprintf(out, "%s%u%s", plus, digit->number, slot_names[i].name);
		slots &= ~slot_names[i].slots;
		plus = "+";
	}
	fclose(out);
}

static struct digit *find_digit(struct glass *glass, struct meaning meaning)
{
	for (struct digit *d = glass->digits; d < glass->digits + glass->num_digits; d++)
		if (d->line == meaning.line && (int)d->number == meaning.number)
			return d;

	return NULL;
}

static int count_strokes(const struct digit *digit)
{
	const int *element = digit->element;

	if (element[A1] != element[A2] || element[D1] != element[D2])
		return 16;

	return element[G1] != element[G2] || wired_slots(digit) & SLOTS_16 & ~SLOTS_7 ? 14 : 7;
}

static bool add_slots(struct glass *glass, const struct table *table, int element,
		      struct meaning meaning, struct error *error)
{
	const struct cell cell = entry_cell(table, element);
	struct digit *digit = find_digit(glass, meaning);
	char where[24];

	if (meaning.number == TWO_DIGITS)
		return cell_error(error, &cell,
				  "an element cannot belong to two digits; " ICON_HINT);
	if (meaning.line < 0 || meaning.line >= MAX_LINES)
		return cell_error(error, &cell, "lines are L1 to L%d", MAX_LINES);
	if (!digit)
		digit = add_digit(glass, meaning.line, meaning.number);

	for (int slot = 0; slot < NUM_SLOTS; slot++) {
		struct cell other;

		if (!(meaning.slots & BIT(slot)))
			continue;
		if (digit->element[slot] == NO_ELEMENT) {
			digit->element[slot] = element;
			continue;
		}

		other = entry_cell(table, digit->element[slot]);
		return cell_error(error, &cell,
				  "cell %s (%s) names this stroke too; correct one, or "
				  ICON_HINT, cell_name(&other, where), other.text);
	}
	digit->strokes = count_strokes(digit);

	return true;
}

/* Lower case, as LEDs are named, so that the table's case is of no account; but °C. */
static bool add_icon(struct glass *glass, const struct table *table, int element,
		     struct error *error)
{
	const struct cell cell = entry_cell(table, element);
	struct icon *icon = &glass->icons[glass->num_icons++];
	const char *name = cell.text;

	if (!strncasecmp(name, ICON_PREFIX, strlen(ICON_PREFIX)))
		name += strlen(ICON_PREFIX) + strspn(name + strlen(ICON_PREFIX), " ");
	if (!*name)
		return cell_error(error, &cell, "add the icon's name");

	*icon = (struct icon) { .element = element };
	for (int i = 0; name[i]; i++) {
		bool is_unit = i >= 2 && !strncmp(name + i - 2, "\u00b0", 2);

		icon->name[i] = (is_unit ? toupper : tolower)((unsigned char)name[i]);
	}

	return true;
}

/* G12 is stroke G of digit 12, or G1 of digit 2. The other cells tell which exists. */
static bool choose(struct glass *glass, const struct cell *cell, struct meaning *whole,
		   struct meaning half, struct error *error)
{
	const struct digit *wide = find_digit(glass, half);

	if (!wide || wide->strokes == 7 || wired_slots(wide) & half.slots)
		return true;
	if (find_digit(glass, *whole))
		return cell_error(error, cell, "this may be of digit %d or of digit %d; "
				  "put the digit's number first", whole->number, half.number);
	*whole = half;

	return true;
}

bool read_names(struct glass *glass, const struct table *table, struct error *error)
{
	glass->num_digits = 0;
	glass->num_icons = 0;

	/* Names that can be read in two ways wait for the second pass. */
	for (int i = 0; i < 2 * MAX_ELEMENTS; i++) {
		const int element = i % MAX_ELEMENTS;
		const struct cell cell = entry_cell(table, element);
		struct meaning whole, half;
		bool two_ways;

		if (!*cell.text || !strcmp(cell.text, UNUSED) || !strcmp(cell.text, NOT_KNOWN))
			continue;

		whole = read_name(cell.text, false);
		half = read_name(cell.text, true);
		two_ways = whole.slots && half.slots && whole.slots != half.slots;
		if (two_ways != i / MAX_ELEMENTS)
			continue;

		if (two_ways && !choose(glass, &cell, &whole, half, error))
			return false;
		if (whole.slots ? !add_slots(glass, table, element, whole, error) :
				  !add_icon(glass, table, element, error))
			return false;
	}
	sort_glass(glass);

	return true;
}

/* Blame the cell of the digit's last slot: a stray name like L1 or M3 is found there. */
static struct cell digit_cell(const struct table *table, const struct digit *digit)
{
	unsigned int slots = wired_slots(digit) & SLOTS_16 ?: wired_slots(digit);

	return entry_cell(table, digit->element[31 - __builtin_clz(slots)]);
}

/* A half digit is B and C, perhaps with a minus; or B, C and ADEG in one, for a 1 or a 2. */
static bool is_half_digit(const struct digit *digit)
{
	unsigned int wired = wired_slots(digit) & SLOTS_16;
	const int *element = digit->element;

	return (wired & ~SLOTS_G) == (BIT(B) | BIT(C)) ||
	       (wired == (SLOTS_7 & ~BIT(F)) && element[A1] == element[D1] &&
		element[A1] == element[E] && element[A1] == element[G1]);
}

static bool check_digits(const struct glass *glass, const struct table *table,
			 struct error *error)
{
	for (const struct digit *d = glass->digits; d < glass->digits + glass->num_digits; d++) {
		unsigned int missing = (d->strokes == 7 ? SLOTS_7 : SLOTS_16) & ~wired_slots(d);
		const struct cell cell = digit_cell(table, d);
		char name[NAME_SIZE];
		int i = 0;

		if (missing && !is_half_digit(d)) {
			while (!(stroke_slots(d->strokes, i) & missing))
				i++;
			name_slots(name, d, stroke_slots(d->strokes, i));
			return cell_error(error, &cell,
					  "this %d-segment digit lacks %s; add it, give "
					  "--allow-missing if the glass lacks it, or " ICON_HINT,
					  d->strokes, name);
		}

		if (d > glass->digits && d[-1].line == d->line && d[-1].number + 1 != d->number)
			return cell_error(error, &cell,
					  "there is no digit %u before this one; add it, "
					  "give --allow-missing, or " ICON_HINT, d->number - 1);
	}

	return true;
}

static bool split_lines(struct glass *glass, const int *lengths, struct error *error)
{
	int total = 0;

	for (int line = 0; line < MAX_LINES; line++)
		total += lengths[line];
	if (total != glass->num_digits)
		return set_error(error, "--lines adds up to %d digits, but the table has %d", total,
				 glass->num_digits);
	if (glass->digits[total - 1].line)
		return set_error(error, "the table names its lines itself; leave --lines out");

	for (int line = 0, i = 0; line < MAX_LINES; line++)
		for (int end = i + lengths[line]; i < end; i++)
			glass->digits[i].line = line;

	return true;
}

bool make_glass(struct glass *glass, const struct table *table, const struct naming *naming,
		struct error *error)
{
	for (int element = element_at(0, naming->segments); element < MAX_ELEMENTS; element++) {
		const struct cell cell = entry_cell(table, element);

		if (*cell.text && strcmp(cell.text, UNUSED))
			return cell_error(error, &cell,
					  "segment line %d is beyond the chips, whose "
					  "lines are 0 to %d; correct it, or give --part or --chips",
					  segment_of(element), naming->segments - 1);
	}

	if (!read_names(glass, table, error))
		return false;
	if (!glass->num_digits && !glass->num_icons)
		return set_error(error, "the table names no element; fill in its cells");
	if (!naming->allow_missing && !check_digits(glass, table, error))
		return false;
	if (naming->line_lengths[0] && !split_lines(glass, naming->line_lengths, error))
		return false;

	for (int i = 0; naming->right_to_left && i < glass->num_digits; i++)
		glass->digits[i].number = ~glass->digits[i].number;
	sort_glass(glass);

	return true;
}
