// SPDX-License-Identifier: GPL-2.0

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "page.h"
#include "rename.h"

/* Chinese, Japanese and Korean characters are as wide as two letters. */
#define FIRST_WIDE	0x2e80
#define BYTE_ORDER_MARK	0xfeff
#define MAX_QUOTED	48

struct cursor {
	const char *text;
	const char *end;	/* of the line */
	int x;
	const struct sheet *sheet;
};

static void step_over_character(struct cursor *cursor)
{
	int tab_width = cursor->sheet->splitter->tab_width ?: 1;
	unsigned int c;
	int len = decode_utf8(cursor->text, &c);

	if (c == '\t')
		cursor->x += tab_width - cursor->x % tab_width;
	else if (c != BYTE_ORDER_MARK)
		cursor->x += c >= FIRST_WIDE ? 2 : 1;
	cursor->text += len ? len : 1;
}

static bool ends_word(const char *text)
{
	return !*text || space_length(text) || bar_length(text);
}

/* Bars, and the braces and commas of an array in a program, are not cells. */
static bool is_filler(const char *text)
{
	return ends_word(text) || *text == '{' || *text == '}' ||
	       ((*text == ',' || *text == ';') && ends_word(text + 1));
}

/* SEG 5 is one word, but not in SEG 0 1 2 3. */
static bool takes_number(const char *word, const char *end)
{
	char before[sizeof("SEG")] = "";
	const char *next;

	if (*end != ' ' || !isdigit((unsigned char)end[1]) ||
	    end - word >= (int)sizeof(before) || !isalpha((unsigned char)end[-1]))
		return false;
	next = end + 1 + strspn(end + 1, NUMERALS);
	if (!ends_word(next))
		return false;
	next += strspn(next, " \t");
	if (isdigit((unsigned char)*next) && ends_word(next + strspn(next, NUMERALS)))
		return false;

	return read_label(memcpy(before, word, end - word)).hints & HINT_TERSE;
}

static const char *end_of_word(const struct cursor *cursor)
{
	const char *word = cursor->text, *end = word + 1;

	if (*word == '\'' || *word == '"')
		for (int i = 2; i < MAX_QUOTED && word + i < cursor->end; i++)
			if (word[i] == *word && is_filler(word + i + 1) && word[1] != ' ')
				return word + i + 1;

	while (!is_filler(end) || takes_number(word, end))
		end++;

	if (cursor->sheet->splitter->keeps_remarks && has_prefix(end, " ("))
		for (int i = 2; i < MAX_QUOTED && end + i < cursor->end; i++)
			if (end[i] == ')')
				return end + i + 1;

	return end;
}

static bool read_words(struct page *page, struct cursor cursor)
{
	const char *last_end = NULL;

	while (cursor.text < cursor.end) {
		struct word *word = &page->words[page->num_words];
		const char *start = cursor.text;

		if (is_filler(start)) {
			step_over_character(&cursor);
			continue;
		}
		if (page->num_words == MAX_CELLS)
			return false;
		page->num_words++;

		word->close = last_end == start - 1 && *last_end == ' ';
		last_end = end_of_word(&cursor);
		word->text = without_markup(start, last_end - start);
		word->label = renamed_label(word->text, cursor.sheet->renames);
		word->continues = word->close && word->label.role == ROLE_TEXT &&
				  word[-1].label.role == ROLE_TEXT;
		word->column = NOWHERE;
		word->span.start = cursor.x;
		while (cursor.text < last_end)
			step_over_character(&cursor);
		word->span.end = cursor.x;
	}

	return true;
}

/* Count the words before a // comment, or all of them if the comment holds the table. */
static int count_before_comment(const struct text_line *line)
{
	struct word *first = line->words, *mark = NULL;
	int more_strokes_before = 0;

	for (struct word *word = first; word < first + line->total; word++) {
		if (!mark && word->label.hints & HINT_COMMENT)
			mark = word;
		if (word->label.role == ROLE_STROKE || word->label.joins_a_stroke)
			more_strokes_before += mark ? -1 : 1;
		/* The comment may be the only place that gives the row's segment line. */
		if (mark && word->label.role == ROLE_LINE && first->label.role != ROLE_LINE)
			return line->total;
	}
	if (!mark || mark - first < 2 || !is_numbering(first->label.role) ||
	    more_strokes_before < 0)
		return line->total;

	mark->continues = false;

	return mark - first;
}

bool read_page(struct page *page, const char *text, const struct sheet *sheet)
{
	/* Each word but the last takes two bytes or more. An empty word ends the array. */
	size_t most = strnlen(text, 2 * MAX_CELLS) / 2 + 2;
	struct text_line line = { 0 };

	*page = (struct page) {
		.words = allocate(most * sizeof(*page->words)),
		.all.lines = resize(NULL, most, sizeof(line)),
	};

	for (; *text; text = next_line(text), line.row++) {
		const struct cursor cursor = {
			.text = text,
			.end = text + line_length(text),
			.sheet = sheet,
		};

		if (is_ruler(text)) {
			line.after_break = true;
			continue;
		}

		line.words = page->words + page->num_words;
		if (!read_words(page, cursor))
			return false;
		line.total = page->words + page->num_words - line.words;
		line.count = count_before_comment(&line);
		if (line.count)
			page->all.lines[page->all.count++] = line;
		else
			line.paragraph++;
		line.after_break = !line.count;
	}

	return true;
}

void free_page(struct page *page)
{
	for (int i = 0; i < page->num_words; i++)
		free(page->words[i].text);
	free(page->words);
	free(page->all.lines);
}
