// SPDX-License-Identifier: GPL-2.0

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "label.h"

/* Longer text is a sentence, not a heading. */
#define MAX_LABEL	40
#define MAX_NUMERALS	6
#define MAX_NEAR_COM	6

/* The words that headings are recognized by */
static const struct heading_word {
	const char *word;
	enum topic topic;
	unsigned int hints;
	enum role role;		/* of the cell, if a number follows the word */
} heading_words[] = {
	{ "COM", TOPIC_OTHER, HINT_TERSE | HINT_COM, ROLE_BACKPLANE },
	{ "BP", TOPIC_OTHER, HINT_TERSE | HINT_COM, ROLE_BACKPLANE },
	{ "COMMON", TOPIC_OTHER, 0, ROLE_BACKPLANE },
	{ "BACKPLANE", TOPIC_OTHER, 0, ROLE_BACKPLANE },

	{ "SEG", TOPIC_LINES, HINT_CERTAIN | HINT_TERSE, ROLE_LINE },
	{ "SEGMENT", TOPIC_LINES, HINT_CERTAIN, ROLE_LINE },
	{ "FP", TOPIC_LINES, HINT_CERTAIN, ROLE_LINE },
	{ "S", TOPIC_OTHER, HINT_CERTAIN, ROLE_LINE },
	{ "SEGMENTS", TOPIC_LINES, .hints = HINT_CERTAIN },
	{ "SEG/COM", TOPIC_LINES, .hints = HINT_CERTAIN },
	{ "COM/SEG", TOPIC_LINES, .hints = HINT_CERTAIN },
	{ "SEG\\COM", TOPIC_LINES, .hints = HINT_CERTAIN },
	{ "COM\\SEG", TOPIC_LINES, .hints = HINT_CERTAIN },
	{ "FRONTPLANE", .topic = TOPIC_LINES },

	{ "PIN", TOPIC_PINS, HINT_CERTAIN | HINT_TERSE, ROLE_PIN },
	{ "PINS", TOPIC_PINS, .hints = HINT_CERTAIN },
	{ "PIN NO.", TOPIC_PINS, .hints = HINT_CERTAIN },
	{ "PAD", .topic = TOPIC_PINS },

	{ "LCD", TOPIC_OTHER, .hints = HINT_PANEL },
	{ "GLASS", TOPIC_OTHER, .hints = HINT_PANEL },
	{ "PANEL", TOPIC_OTHER, .hints = HINT_PANEL },
	{ "NO", .topic = TOPIC_OTHER }, { "NR", .topic = TOPIC_OTHER },
	{ "NUMBER", .topic = TOPIC_OTHER },

	{ "NOTE", .topic = TOPIC_REMARKS }, { "NOTES", .topic = TOPIC_REMARKS },
	{ "COMMENT", .topic = TOPIC_REMARKS }, { "COMMENTS", .topic = TOPIC_REMARKS },
	{ "REMARK", .topic = TOPIC_REMARKS }, { "REMARKS", .topic = TOPIC_REMARKS },
	{ "GPIO", .topic = TOPIC_REMARKS }, { "PORT", .topic = TOPIC_REMARKS },

	{ "NAME", .topic = TOPIC_NAMES }, { "SYMBOL", .topic = TOPIC_NAMES },
	{ "FUNCTION", .topic = TOPIC_NAMES }, { "ELEMENT", .topic = TOPIC_NAMES },
	{ "STROKE", .topic = TOPIC_NAMES }, { "ICON", .topic = TOPIC_NAMES },
	{ "SIGNAL", .topic = TOPIC_NAMES }, { "DESCRIPTION", .topic = TOPIC_NAMES },
	{ "ELEMENTS", .topic = TOPIC_NAMES }, { "ICONS", .topic = TOPIC_NAMES },
	{ "SYMBOLS", .topic = TOPIC_NAMES },

	{ "DIGIT", .topic = TOPIC_DIGITS },
};

static const struct heading_word *find_heading_word(const char *text, size_t len)
{
	static const struct heading_word other = { "", TOPIC_OTHER, .hints = HINT_PROSE };

	for (size_t i = 0; i < ARRAY_SIZE(heading_words); i++) {
		const char *word = heading_words[i].word;

		if (*word == toupper((unsigned char)*text) &&
		    !strncasecmp(word, text, len) && !word[len])
			return &heading_words[i];
	}

	return &other;
}

static size_t count_letters(const char *text)
{
	size_t len = 0;

	while (isalpha((unsigned char)text[len]))
		len++;

	return len;
}

static void read_topic(struct label *label, const char *text)
{
	const struct heading_word *whole = find_heading_word(text, strlen(text));

	for (const char *p = text; *p; p += count_letters(p) ?: 1) {
		const struct heading_word *word;

		if (!count_letters(p))
			continue;
		word = find_heading_word(p, count_letters(p));
		label->hints |= word->hints & ~HINT_CERTAIN &
				~(p == text ? 0 : HINT_TERSE);
		if (word->topic > label->topic)
			label->topic = word->topic;
	}

	if (whole->hints & HINT_CERTAIN) {
		label->hints |= HINT_CERTAIN;
		if (label->topic != TOPIC_PINS)
			label->topic = TOPIC_SEG;
	}
}

/* If @text is only hyphens, dashes, minus signs or drawn lines, return how many; else 0. */
static int count_dashes(const char *text)
{
	const wchar_t *dashes = L"-\u2010\u2013\u2014\u2015\u2212\u2500\uff0d";
	int count = 0;

	for (; length_if_among(text, dashes); text += utf8_length(text))
		count++;

	return *text ? 0 : count;
}

bool means_unused(const char *text)
{
	static const char * const words[] = {
		"/", "NC", "N.C.", "N.C", "N/C", "N/A"
	};

	for (size_t i = 0; i < ARRAY_SIZE(words); i++)
		if (is_word(text, words[i]))
			return true;

	return !text[strspn(text, "_")] || count_dashes(text);
}

size_t length_before_remark(const char *text)
{
	size_t len = strcspn(text, "([*<");

	while (len && text[len - 1] == ' ')
		len--;

	return len ?: strlen(text);
}

/* Parse 5, SEG5, SEG_5 or COM at the start of @text. Return what follows, or NULL. */
static const char *read_numbered(enum role *role, int *number, const char *text)
{
	size_t letters, numerals;

	/* Microcontrollers call their pins LCD_SEG5 and LCD_COM0. */
	if (has_prefix(text, "LCD_") && isalpha((unsigned char)text[4]))
		text += 4;

	letters = count_letters(text);
	*role = letters ? find_heading_word(text, letters)->role : ROLE_NUMBER;
	text += letters;
	if (letters && *text && strchr(" _-", *text) && isdigit((unsigned char)text[1]))
		text++;

	numerals = strspn(text, NUMERALS);
	if (*role == ROLE_EMPTY || numerals > MAX_NUMERALS ||
	    (!numerals && *role != ROLE_BACKPLANE))
		return NULL;
	*number = numerals ? atoi(text) : UNNUMBERED;
	text += numerals;

	/* A spreadsheet may have made 5 into 5.0. */
	if (numerals && *text && strchr(".,", *text) && !text[1 + strspn(text + 1, "0")])
		return text + strlen(text);

	return text;
}

/* Parse a whole cell as a number. "SEG0:", "SEG0 (PA1)" and "0x00 (SEG0)" all mean SEG0. */
static bool read_numbering(struct label *label, const char *text)
{
	const char *rest = read_numbered(&label->role, &label->number, text);
	const char *bracket = strchr(text, '(');

	if (rest && !*rest)
		return true;
	if (rest && !strcmp(rest, ":"))
		return label->role != ROLE_NUMBER && label->number != UNNUMBERED;

	if (!bracket || text[strlen(text) - 1] != ')')
		return false;
	if (rest && rest + strspn(rest, " ") == bracket)
		return true;
	rest = read_numbered(&label->role, &label->number, bracket + 1);

	return rest && !strcmp(rest, ")") && label->role != ROLE_NUMBER;
}

/* Fill in only the role, number and spelling, which is enough for one of several joined names. */
static struct label read_role(const char *text)
{
	struct label label = { .spelling = read_spelling(text) };

	if (strnlen(text, MAX_LABEL) < MAX_LABEL && read_numbering(&label, text))
		return label;

	label.number = UNNUMBERED;
	if (means_unused(text))
		label.role = *text ? ROLE_UNUSED : ROLE_EMPTY;
	else if (kernel_slots(&label.spelling, AS_WHOLE) && !label.spelling.by_sign)
		label.role = ROLE_STROKE;
	else
		label.role = ROLE_TEXT;

	return label;
}

static void read_lead(struct label *label, const char *text)
{
	const char *rest = read_numbered(&label->lead, &label->lead_number, text);

	if (rest && *rest && strchr(" \t,;|", *rest))
		label->hints |= HINT_UNSPLIT;
	/* The 1 of "1/4" and the 3 of "3.3V" are not pin numbers. */
	else if (!rest || isalnum((unsigned char)*rest) || label->lead == ROLE_NUMBER)
		label->lead = ROLE_TEXT;
}

static void read_joined_names(struct label *label, const char *text)
{
	char copy[NAME_SIZE], *rest = copy;

	label->names = 1;
	for (const char *p = text; (p = strpbrk(p, JOINTS)); p++)
		label->names++;
	if (label->names == 1 || strlen(text) >= sizeof(copy))
		return;

	strcpy(copy, text);
	label->joins_backplanes = label->names <= MAX_BACKPLANES;
	for (int i = 0; rest; i++) {
		const struct label name = read_role(trim(strsep(&rest, JOINTS)));

		label->joins_a_stroke |= name.role == ROLE_STROKE;
		if (!is_numbered_backplane(&name) && (!i || name.role != ROLE_NUMBER))
			label->joins_backplanes = false;
		if (label->joins_backplanes)
			label->order[i] = name.number;
	}
}

struct label read_label(const char *text)
{
	struct label label = read_role(text);

	label.topic = *text ? TOPIC_OTHER : TOPIC_NONE;
	if (strnlen(text, MAX_LABEL) < MAX_LABEL)
		read_topic(&label, text);
	read_lead(&label, text);
	read_joined_names(&label, text);

	if (strpbrk(text, NUMERALS))
		label.hints |= HINT_NUMERAL;
	if (count_dashes(text) == 1)
		label.hints |= HINT_DASH;
	if (has_prefix(text, ICON_PREFIX))
		label.hints |= HINT_ICON;
	if (has_prefix(text, BAR_PREFIX))
		label.hints |= HINT_BAR;
	if (has_prefix(text, "0x"))
		label.hints |= HINT_HEX;
	if (has_prefix(text, "//"))
		label.hints |= HINT_COMMENT;
	if (strlen(text) <= MAX_NEAR_COM &&
	    (has_prefix(text, "CO") || has_prefix(text, "C0") || has_prefix(text, "BP")))
		label.hints |= HINT_NEAR_COM;

	return label;
}
