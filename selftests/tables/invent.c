// SPDX-License-Identifier: GPL-2.0
/* Invent a panel, and name its elements. */

#include <ctype.h>
#include <string.h>

#include "property.h"

#define ROOM_FOR_A_DIGIT	24

struct inventor {
	struct sample *sample;
	int spare;
	bool stroke_first;
	const char *prefix;		/* before a digit's number */
	const char *gap;		/* after it */
	const char *wide_letters;	/* in the kernel's order, or NULL */
	bool mark_signs;		/* 2. and 2: */
};

/* What each word is in the kernel's letters */
static const char * const kinds[] = {
	"A B C D E F G", "A B C D E F G1 G2 H I J K L M",
	"A1 A2 B C D1 D2 E F G1 G2 H I J K L M",
};

static char *free_cell(struct inventor *inventor, int *element)
{
	struct sample *sample = inventor->sample;
	int backplane, segment;

	do {
		backplane = random() % sample->backplanes;
		segment = random() % sample->segments;
	} while (*sample->names[segment][backplane]);
	inventor->spare--;
	*element = element_at(backplane, segment);

	return sample->names[segment][backplane];
}

/* Give @digit the stroke or mark @word, which the table calls @written. */
static void add_word(struct inventor *inventor, struct digit *digit,
		     const char *line, const char *word, const char *written)
{
	static const char * const all[] = {
		"A1", "A2", "B", "C", "D1", "D2", "E", "F", "G1", "G2", "H",
		"I", "J", "K", "L", "M", "DP", "COL", "COMMA",
	};
	int element;
	char *name = free_cell(inventor, &element);

	if (!isalpha(*written))
		sprintf(name, "%s%d%s", line, digit->number, written);
	else if (inventor->stroke_first)
		sprintf(name, "%s%s%d", line, written, digit->number);
	else
		sprintf(name, "%s%s%d%s%s", line, inventor->prefix,
			digit->number, inventor->gap, written);

	for (int slot = 0; slot <= COMMA; slot++)
		if (!strcmp(all[slot], word) ||
		    (!word[1] && *all[slot] == *word && isdigit(all[slot][1])))
			digit->element[slot] = element;
}

static void invent_digit(struct inventor *inventor, int line, int number,
			 const char *strokes)
{
	struct digit *digit = add_digit(&inventor->sample->glass, line, number);
	char words[64], *rest = words, prefix[16] = "";
	const char *letters = NULL;

	if (strokes == kinds[1]) {
		digit->strokes = 14;
		letters = inventor->wide_letters;
	} else if (strokes == kinds[2]) {
		digit->strokes = 16;
	}
	if (line || (!*inventor->prefix && one_in(8)))
		snprintf(prefix, sizeof(prefix), "L%d.", line + 1);

	strcpy(words, strokes);
	while (rest) {
		const char *word = strsep(&rest, " ");
		char letter[2] = { letters ? *letters++ : '\0' };

		add_word(inventor, digit, prefix, word, *letter ? letter : word);
	}

	if (one_in(2))
		add_word(inventor, digit, prefix, "DP",
			 inventor->mark_signs ? "." : "DP");
	if (one_in(4))
		add_word(inventor, digit, prefix, "COL",
			 inventor->mark_signs ? ":" : "COL");
	if (one_in(4))
		add_word(inventor, digit, prefix, "COMMA", "COMMA");
}

static void add_icon(struct inventor *inventor, const char *name, int step)
{
	struct glass *glass = &inventor->sample->glass;
	struct icon *icon = &glass->icons[glass->num_icons++];
	char *cell = free_cell(inventor, &icon->element);

	icon->step = step;
	strcpy(icon->name, name);
	if (step)
		sprintf(cell, "bar:%s%d", name, step);
	else
		strcpy(cell, name);
}

static struct inventor start(struct sample *sample, int backplanes, int segments)
{
	memset(sample->names, 0, sizeof(sample->names));
	sample->glass.num_digits = 0;
	sample->glass.num_icons = 0;
	sample->backplanes = backplanes;
	sample->segments = segments;
	*sample->lettering = '\0';
	*sample->wiring = '\0';

	return (struct inventor) {
		.sample = sample, .spare = segments * backplanes,
		.stroke_first = one_in(2), .prefix = "", .gap = "",
	};
}

/* In the kernel's letters, with icons whose names try to confuse the reader */
void invent_plain(struct sample *sample)
{
	static const char * const icons[] = {
		"bat", "°C", "km/h", "a,b;c", "5\"", "\"q\"", "s1", "7",
		"low bat", "µ", "com", "g", "seg", "pin", "com1", "a",
		"t1", "p1", "s2", "note", "common", "*/", "|",
	};
	/* The fewer strokes a table has, the easier it is to mistake. */
	bool small = one_in(2);
	struct inventor inventor = start(sample, 1 + random() % 4,
					 small ? 8 + random() % 8 : MOST_SEGMENTS);
	int base = random() % 2, lines = 1 + random() % 4;

	for (int line = 0; line < lines; line++)
		for (int n = 0, count = 1 + random() % 8;
		     n < count && inventor.spare > 30; n++)
			invent_digit(&inventor, line, base + n, pick(kinds));

	for (int i = small + random() % 8; i; i--)
		add_icon(&inventor, pick(icons), 0);
	sort_glass(&sample->glass);
}

static void choose_habits(struct inventor *inventor)
{
	static const char * const prefixes[] = { "A", "D", "DIG", "Digit_" };
	static const char * const gaps[] = { "", "-", "_" };
	/* From the data sheets, not from the tool's own list */
	static const char * const letterings[][2] = {
		{ "", NULL },
		{ "st", "ABCDEFGMHJKQPN" },
		{ "varitronix", "ABCDEFJNIHGKLM" },
		{ "A,B,C,D,E,F,P,K,G,H,J,N,M,L", "ABCDEFPKGHJNML" },
	};
	int lettering = random() % ARRAY_SIZE(letterings);

	strcpy(inventor->sample->lettering, letterings[lettering][0]);
	inventor->wide_letters = letterings[lettering][1];
	if (!inventor->stroke_first) {
		inventor->gap = pick(gaps);
		if (one_in(3))
			inventor->prefix = pick(prefixes);
		else
			inventor->mark_signs = one_in(3);
	}
}

/* With makers' habits: other letters, partial digits, icons like strokes */
void invent_published(struct sample *sample)
{
	static const char * const icons[] = {
		"bat", "°C", "khz", "alarm", "s1", "s2", "t1", "pm", "low bat",
	};
	static const char * const like_a1[] = { "l1", "m3", "g0", "ca1", "b2" };
	static const char * const like_1a[] = { "3d", "4g", "10a", "1h" };
	static const char * const partial[] = { "G", "B C", "B C G" };
	int backplanes = 1 + random() % 4;
	struct inventor inventor = start(sample, backplanes,
					 (48 + random() % 64) / backplanes);
	const char *kind = kinds[random() % 2];
	int number = 1;

	choose_habits(&inventor);
	if (one_in(3))
		invent_digit(&inventor, 0, number++, pick(partial));
	while (inventor.spare > ROOM_FOR_A_DIGIT && number < 10)
		invent_digit(&inventor, 0, number++, kind);

	for (int step = 1, steps = random() % 4; step <= steps; step++)
		add_icon(&inventor, "signal", step);
	for (int i = random() % 3; i; i--)
		add_icon(&inventor, pick(icons), 0);
	/* Such names cannot be told from what a partial digit lacks. */
	if (sample->glass.digits->element[A1] != NO_ELEMENT)
		add_icon(&inventor, inventor.stroke_first ? pick(like_1a) :
							    pick(like_a1), 0);
	sort_glass(&sample->glass);
}
