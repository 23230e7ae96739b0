// SPDX-License-Identifier: GPL-2.0

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "cases.h"

const char * const fault_names[NUM_FAULTS] = {
	"lettering", "marks", "from the right", "backplanes", "lines from 1"
};

/* For 7, 14 and 16 strokes. The first of each is the kernel's. */
#define NUM_LETTERINGS 6
static const char * const letters[][NUM_LETTERINGS] = {
	{
		"A B C D E F G", "A F E D C B G", "B C D E F G A",
		"A C B G E D F", "G F E D C B A", "A B C D E G F",
	}, {
		"A B C D E F G1 G2 H I J K L M",
		"A B C D E F G M H J K Q P N",		/* ST */
		"A B C D E F J N I H G K L M",		/* Varitronix */
		"A B C D E F G1 G2 H I J M L K",	/* the same letters */
		"A B C D E F G K H I J N M L",
		"A F E D C B G1 G2 H J K L M N",
	}, {
		"A1 A2 B C D1 D2 E F G1 G2 H I J K L M",
		"A1 A2 B C D2 D1 E F G1 G2 H I J K L M",
		"A1 A2 B C D1 D2 E F G1 G2 H I J M L K",
		"A1 A2 B C D1 D2 E F G1 G2 H J K L M N",
		"A2 A1 F E D2 D1 C B G2 G1 J I H M L K",
		"A B C D F E G H U P K M N T S R",
	},
};

enum mark_form {
	COUNTED = 1,		/* COL1 and P1 are the first of their kind */
	COUNTED_BACK,		/* or the last */
	BARE,			/* COL and DP */
	BEFORE,			/* 3DP is in front of digit 3 */
};

static const char *letters_of(int strokes, int form)
{
	if (strokes == 7)
		return letters[0][form];

	return strokes == 14 ? letters[1][form] : letters[2][form];
}

static void add_shape(struct real_glass *glass, int *count, int line, int digit,
		      const char *part)
{
	char name[24];

	sprintf(name, "%s%d%s", line ? "L2." : "", digit, part);
	set_shape(glass, *count / glass->backplanes * 4 + *count % glass->backplanes,
		  digit ? name : part);
	++*count;
}

static void add_strokes(struct real_glass *glass, int *count, int line, int digit,
			int strokes)
{
	char *list = strdup(letters_of(strokes, 0)), *rest = list;

	while (rest)
		add_shape(glass, count, line, digit, strsep(&rest, " "));
	free(list);
}

/* First the whole digits with their dots, which repeat; then the rest. */
static void add_face(struct real_glass *glass, int *count, const char *face,
		     bool whole)
{
	int line = 0, digit = 0;

	for (const char *c = face; *c; c++) {
		int strokes = 7 * (*c == '8') + 14 * (*c == 'W') + 16 * (*c == 'X');

		if (strokes || *c == '-' || (*c == '1' && (c == face || c[-1] != '-')))
			digit++;
		if (*c == ' ') {
			line++;
			digit = 0;
		}

		if (whole && strokes)
			add_strokes(glass, count, line, digit, strokes);
		else if (whole && *c == '.')
			add_shape(glass, count, line, digit, "DP");
		else if (!whole && *c == ':')
			add_shape(glass, count, line, digit, "COL");
		else if (!whole && *c == '-')
			add_shape(glass, count, line, digit, "G");
		else if (!whole && *c == '1')
			add_shape(glass, count, line, digit, "BC");
	}
}

void exchange_shapes(struct real_glass *glass, int a, int b, int count)
{
	for (int i = 0; i < count; i++) {
		struct shape kept = glass->shapes[a + i];

		glass->shapes[a + i] = glass->shapes[b + i];
		glass->shapes[b + i] = kept;
	}
}

void shuffle(struct real_glass *glass, int count, int size, unsigned int seed)
{
	int backplanes = glass->backplanes;

	while (count > 1) {
		int a = rand_r(&seed) % count-- * size, b = count * size;

		exchange_shapes(glass, a / backplanes * 4 + a % backplanes,
				b / backplanes * 4 + b % backplanes, size);
	}
}

void make_instrument(struct real_glass *glass, const char *face, int icons, int steps)
{
	char name[20];
	int count = 0;

	*glass = (struct real_glass) { .backplanes = 4 };
	add_face(glass, &count, face, true);
	add_face(glass, &count, face, false);
	for (int i = 1; i <= icons + steps; i++) {
		sprintf(name, i <= icons ? "unit%d" : "bar:level%d", i <= icons ? i : i - icons);
		add_shape(glass, &count, 0, 0, name);
	}
}

void make_real_glass(struct real_glass *glass, const char *face, int backplanes,
		     unsigned int seed)
{
	static const char * const rest[] = { "-", "battery", "bell", "-", "alarm" };
	int count = 0;

	*glass = (struct real_glass) { .backplanes = backplanes };
	add_face(glass, &count, face, true);
	add_face(glass, &count, face, false);
	for (size_t i = 0; i < sizeof(rest) / sizeof(*rest); i++)
		add_shape(glass, &count, 0, 0, rest[i]);
	if (seed)
		shuffle(glass, count, 1, seed);
}

void move_to_line(struct real_glass *glass, int last)
{
	const struct real_glass before = *glass;
	int end = REAL_ELEMENTS - 1, shift;

	while (!*before.shapes[end].name)
		end--;
	shift = 4 * (last - end / 4);

	memset(glass->shapes, 0, sizeof(glass->shapes));
	for (int i = 0; i <= end; i++)
		glass->shapes[i + shift] = before.shapes[i];
}

static int count_digits_on(const struct real_glass *glass, int line)
{
	int count = 0;

	for (int i = 0; i < REAL_ELEMENTS; i++)
		if (glass->shapes[i].line == line && glass->shapes[i].digit > count)
			count = glass->shapes[i].digit;

	return count;
}

int count_forms(const struct real_glass *glass, enum fault fault)
{
	static const int orders[] = { 1, 1, 2, 6, 24 };

	switch (fault) {
	case LETTERS:
		return NUM_LETTERINGS - 1;
	case MARKS:
		return BEFORE;
	case FROM_RIGHT:
		/* A bit for each line */
		return count_digits_on(glass, 1) ? 3 : 1;
	case BACKPLANES:
		return orders[glass->backplanes] - 1;
	default:
		return 1;
	}
}

/* Order no. @form of the backplanes; no. 0 is the right one. */
static void order_backplanes(int *order, int backplanes, int form)
{
	for (int i = 0; i < backplanes; i++) {
		int other = i - form % (i + 1);

		order[i] = i;
		order[i] = order[other];
		order[other] = i;
		form /= i + 1;
	}
}

/* Print what @to calls the stroke that the kernel calls @part. */
static bool print_letter(FILE *out, const char *part, const char *from, const char *to)
{
	while (*from) {
		size_t len = strcspn(from, " "), other = strcspn(to, " ");

		if (len == strlen(part) && !strncmp(from, part, len))
			return fprintf(out, "%.*s", (int)other, to);
		from += len + strspn(from + len, " ");
		to += other + strspn(to + other, " ");
	}

	return false;
}

/* For each of letters[][0], the stroke that half a turn puts in its place */
static const char *turned_letters(int strokes)
{
	if (strokes == 7)
		return "D E F A B C G";

	return strokes == 14 ? "D E F A B C G2 G1 M L K J I H" :
			       "D2 D1 E F A2 A1 B C G2 G1 M L K J I H";
}

void turn_over(struct real_glass *glass)
{
	const struct real_glass upright = *glass;
	int last_line = count_digits_on(glass, 1) ? 1 : 0;

	for (int i = 0; i < REAL_ELEMENTS; i++) {
		const struct shape *shape = &upright.shapes[i];
		int strokes = count_strokes_of(&upright, shape->line, shape->digit);
		int digit = count_digits_on(&upright, shape->line) + 1 - shape->digit;
		bool is_mark = !strcmp(shape->part, "DP") || !strcmp(shape->part, "COL");
		char name[24];
		FILE *out;

		if (!shape->digit)
			continue;

		/* A mark that followed its digit is now before it. */
		out = fmemopen(name, sizeof(name), "w");
		fprintf(out, "%s%d", shape->line == last_line ? "" : "L2.", digit - is_mark);
		if (is_mark)
			fputs(shape->part, out);
		else if (!strcmp(shape->part, "BC"))
			fputs("EF", out);
		else
			print_letter(out, shape->part, letters_of(strokes, 0),
				     turned_letters(strokes));
		fclose(out);
		set_shape(glass, i, name);
	}
}

static void print_part(FILE *out, const char *part, int strokes, int form)
{
	const char *from = letters_of(strokes, 0), *to = letters_of(strokes, form);

	if (!strncmp(part, "DP", 2) || !strncmp(part, "CO", 2))
		fputs(part, out);
	else if (!print_letter(out, part, from, to))
		for (; *part; part++)
			print_letter(out, (char []) { *part, '\0' }, from, to);
}

/* How many marks like @mark there are up to it, or from it on */
static int count_marks(const struct real_glass *glass, const struct shape *mark,
		       bool back)
{
	int count = 0;

	for (int i = 0; i < REAL_ELEMENTS; i++) {
		const struct shape *other = &glass->shapes[i];
		int ahead = (other->line - mark->line) * REAL_DIGITS +
			    other->digit - mark->digit;

		if (!strcmp(other->part, mark->part) && (back ? ahead >= 0 : ahead <= 0))
			count++;
	}

	return count;
}

static bool has_part(const struct real_glass *glass, const struct shape *shape,
		     const char *part)
{
	for (int i = 0; i < REAL_ELEMENTS; i++)
		if (glass->shapes[i].line == shape->line &&
		    glass->shapes[i].digit == shape->digit &&
		    !strcmp(glass->shapes[i].part, part))
			return true;

	return false;
}

static bool print_vague_name(FILE *out, const struct real_glass *glass,
			     const struct shape *shape, enum mark_form form)
{
	bool dot = !strcmp(shape->part, "DP"), colon = !strcmp(shape->part, "COL");

	if (!form || form == BEFORE)
		return false;
	if (!strcmp(shape->part, "G") && !has_part(glass, shape, "F"))
		return fprintf(out, "MINUS");
	if (form == BARE && (dot || colon))
		return fprintf(out, "%s", shape->part);
	if (form == BARE && !strcmp(shape->part, "BC"))
		return fprintf(out, "K");
	if (dot || colon)
		return fprintf(out, "%s%d", dot ? "P" : "COL",
			       count_marks(glass, shape, form == COUNTED_BACK));

	return false;
}

static void print_name(FILE *out, const struct real_glass *glass,
		       const struct shape *shape, const int *form)
{
	int digits = count_digits_on(glass, shape->line), number = shape->digit;
	int strokes = count_strokes_of(glass, shape->line, shape->digit);
	int widest = count_strokes_of(glass, shape->line, digits);

	if (!shape->digit) {
		fputs(*shape->name ? shape->name : "-", out);
		return;
	}
	if (print_vague_name(out, glass, shape, form[MARKS]))
		return;

	if (form[MARKS] == BEFORE && !strcmp(shape->part, "DP"))
		number = number % digits + 1;
	if (form[FROM_RIGHT] & 1 << shape->line)
		number = digits + 1 - number;
	fprintf(out, "%s%d", shape->line ? "L2." : "", number);

	/* The minus before wide digits keeps its letter. */
	print_part(out, shape->part, strokes, strokes == widest ? form[LETTERS] : 0);
}

char *write_faulty_table(const struct real_glass *glass, struct faults faults)
{
	int order[4];
	size_t len;
	char *text;
	FILE *out = open_memstream(&text, &len);

	order_backplanes(order, glass->backplanes, faults.form[BACKPLANES]);
	fputs("SEG", out);
	for (int i = 0; i < glass->backplanes; i++)
		fprintf(out, ",COM%d", i + 1);

	for (int segment = 0; segment < REAL_SEGMENTS; segment++) {
		const struct shape *shapes = &glass->shapes[4 * segment];

		if (!*shapes[0].name && !*shapes[1].name && !*shapes[2].name &&
		    !*shapes[3].name)
			continue;
		fprintf(out, "\n%d", segment + faults.form[FROM_ONE]);
		for (int i = 0; i < glass->backplanes; i++) {
			fputc(',', out);
			print_name(out, glass, &shapes[order[i]], faults.form);
		}
	}
	fputc('\n', out);
	fclose(out);

	return text;
}
