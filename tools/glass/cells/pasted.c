// SPDX-License-Identifier: GPL-2.0
/* Text pasted from a README or a program: comments, Markdown and boxes. */

#include <stdlib.h>
#include <string.h>

#include "sheet.h"

#define BOX_DRAWING_FIRST	0x2500
#define BOX_DRAWING_LAST	0x257f
#define MIN_RULER		3

static char *skip_blanks(const char *text)
{
	while (*text != '\r' && *text != '\n' && space_length(text))
		text += space_length(text);

	return (char *)text;
}

static bool is_blank_line(const char *line)
{
	return strchr("\r\n", *skip_blanks(line));
}

/* If @line starts with the comment mark @mark, return its position; else NULL. */
static char *find_mark(const char *line, const char *mark)
{
	char *start = skip_blanks(line);

	/* Two stars are Markdown's bold. */
	if (*start != *mark || !has_prefix(start, mark) || has_prefix(start, "**"))
		return NULL;

	return start;
}

/* A comment mark on only a few lines is a cell, or comments out a row, so it must stay. */
static bool starts_most_lines(const char *text, const char *mark)
{
	int marked = 0, lines = 0;

	for (const char *line = text; *line; line = next_line(line)) {
		const char *start = find_mark(line, mark);

		/* A semicolon starts a comment in assembler, but not if it separates cells. */
		if (start && *mark == ';' && memchr(start + 1, ';', line_length(start + 1)))
			return false;
		lines += !is_blank_line(line);
		marked += !!start;
	}

	return marked > lines / 2;
}

static void blank_mark(char *text, const char *mark)
{
	for (const char *line = text; *line; line = next_line(line)) {
		char *start = find_mark(line, mark);

		/* Also blank the rest of longer marks, such as /// and //! */
		if (start)
			memset(start, ' ', strlen(mark) + strspn(start + strlen(mark), "*/!"));
	}
}

/* Is all of @text one comment in C? */
bool is_one_comment(const char *text)
{
	const char *end = strstr(text, "*/");

	return end && find_mark(text + strspn(text, "\r\n"), "/*") &&
	       !end[2 + strspn(end + 2, " \t\r\n")];
}

/* Replace comment marks with spaces, so that the columns stay where they are. */
void blank_comment_marks(char *text)
{
	static const char * const marks[] = { "*", "//", "#", ">", "-- " };

	for (size_t i = 0; i < ARRAY_SIZE(marks); i++) {
		if (starts_most_lines(text, marks[i])) {
			blank_mark(text, marks[i]);
			break;
		}
	}

	if (starts_most_lines(text, ";"))
		blank_mark(text, ";");

	for (const char *line = text; *line; line = next_line(line)) {
		char *fence = find_mark(line, "```");

		if (fence)
			memset(fence, ' ', line_length(fence));
	}

	blank_mark(text, "/*");
	for (char *end = text; (end = strstr(end, "*/")); end += 2)
		if (is_blank_line(end + 2))
			memset(end, ' ', 2);
}

/* Is @line only a drawn line, such as +----+----+ or |:--:|:--:|? */
bool is_ruler(const char *line)
{
	const char *end = line + line_length(line);
	int drawn = 0;

	while (line < end) {
		unsigned int c;
		int len = decode_utf8(line, &c);

		if (!len)
			return false;
		if (strchr("-=_~", *line) || (c >= BOX_DRAWING_FIRST && c <= BOX_DRAWING_LAST))
			drawn++;
		else if (!strchr("+|:*/`", *line) && !space_length(line))
			return false;
		line += len;
	}

	return drawn >= MIN_RULER;
}

/* The length of the vertical bar that @text starts with, or 0 */
size_t bar_length(const char *text)
{
	return length_if_among(text, L"|\u00a6\u2502\u2503\u2551\uff5c");
}

static char *without_pair(char *text, const char *open, const char *close)
{
	int len = strlen(text) - strlen(open) - strlen(close);
	char *inside = text + strlen(open);

	if (len < 1 || !has_prefix(text, open) || strcmp(inside + len, close))
		return text;
	if (*open == '(' && strchr(inside, '('))
		return text;
	/* A dash in quotes is the minus rather than an unused cell. */
	if (len == 1 && *inside == '-' && strchr("'\"(", *open))
		return text;
	inside[len] = '\0';

	return inside;
}

static void blank_html(char *text)
{
	static const char * const marks[] = {
		"<b>", "</b>", "<i>", "</i>", "<strong>", "</strong>", "<code>",
		"</code>", "<br>", "<br/>", "<br />", "&nbsp;",
	};

	for (; (text = strpbrk(text, "<&")); text++)
		for (size_t i = 0; i < ARRAY_SIZE(marks); i++)
			if (has_prefix(text, marks[i]))
				memset(text, ' ', strlen(marks[i]));
}

char *without_markup(const char *text, size_t len)
{
	static const char * const pairs[][2] = {
		{ "**", "**" }, { "__", "__" }, { "*", "*" }, { "_", "_" },
		{ "`", "`" }, { "'", "'" }, { "\"", "\"" },
		{ "\u2018", "\u2019" }, { "\u201c", "\u201d" }, { "(", ")" },
	};
	char *copy = format("%.*s", (int)len, text);
	char *name, *out = copy;

	blank_html(copy);
	name = trim(copy);
	for (size_t i = 0; i < ARRAY_SIZE(pairs); i++)
		name = without_pair(name, pairs[i][0], pairs[i][1]);

	/* Markdown puts a backslash before what would be markup. */
	for (; *name; name++) {
		if (name[0] == '\\' && name[1] && strchr("|*_-+#", name[1]))
			name++;
		*out++ = *name;
	}
	*out = '\0';

	return copy;
}

/* An icon's name may look like markup, but **1DP** is a dot. */
char *drop_markup_from_csv(char *text)
{
	bool curly;
	char *bare;

	/* Double quotes that are left by now are part of the name. */
	text = without_pair(text, "'", "'");
	/* A word processor makes quotes curly, and copy_cell() leaves those. */
	curly = length_if_among(text, L"\u2018\u201c");
	if (!curly && !strpbrk(text, "*`<&"))
		return text;

	bare = without_markup(text, strlen(text));
	if ((curly || read_label(bare).role != ROLE_TEXT) && !means_unused(bare))
		strcpy(text, bare);
	free(bare);

	return text;
}

static void split_row(struct sheet *sheet, const char *line, int row)
{
	const char *end = line + line_length(line);
	bool framed = bar_length(skip_blanks(line));
	int first = sheet->count, column = 0;

	for (;; column++) {
		const char *start = line;

		while (line < end && !bar_length(line))
			line += has_prefix(line, "\\|") ? 2 : 1;
		if (line > start) {
			char *name = without_markup(start, line - start);

			add_cell(sheet, row, column, name);
			free(name);
		}

		/* If the row does not start with a bar, a last bar is followed by an empty cell. */
		if (line == end || (framed && is_blank_line(line + bar_length(line))))
			break;
		line += bar_length(line);
	}
	set_row_width(sheet, first, column + 1);
}

void split_boxes(struct sheet *sheet, const char *text)
{
	for (int row = 0; *text && !*sheet->error.text; row++, text = next_line(text)) {
		if (is_blank_line(text))
			sheet->paragraph++;
		else if (!is_ruler(text))
			split_row(sheet, text, row);
	}
}
