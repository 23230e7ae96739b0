// SPDX-License-Identifier: GPL-2.0

#include <string.h>
#include <wchar.h>

#include "text.h"
#include "util.h"

#define MAX_SHOWN	48

bool has_prefix(const char *name, const char *prefix)
{
	return !strncasecmp(name, prefix, strlen(prefix));
}

bool is_word(const char *text, const char *word)
{
	return !strcasecmp(text, word);
}

size_t length_if_among(const char *text, const wchar_t *characters)
{
	unsigned int c;
	int len = decode_utf8(text, &c);

	return c && wcschr(characters, c) ? len : 0;
}

size_t space_length(const char *text)
{
	/* Ctrl-Z ends files from DOS, and U+FEFF is the byte-order mark. */
	return length_if_among(text, L" \t\n\v\f\r\x1a\u00a0\u200b\u202f\u3000\ufeff");
}

char *skip_spaces(const char *text)
{
	while (space_length(text))
		text += space_length(text);

	return (char *)text;
}

char *trim(char *text)
{
	char *start = skip_spaces(text), *end = start;

	for (char *p = start; *p; p = skip_spaces(end))
		end = p + 1;
	*end = '\0';

	return start;
}

size_t line_length(const char *line)
{
	return strcspn(line, "\r\n");
}

const char *next_line(const char *line)
{
	line += line_length(line);
	if (*line == '\r')
		line++;
	if (*line == '\n')
		line++;

	return line;
}

int shown_length(const char *text)
{
	int len = 0;

	while (len < MAX_SHOWN && (unsigned char)text[len] >= ' ' && utf8_length(text + len))
		len += utf8_length(text + len);

	return len;
}
