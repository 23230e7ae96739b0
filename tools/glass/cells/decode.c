// SPDX-License-Identifier: GPL-2.0
/* Turn a file into UTF-8, whichever encoding it was saved in. */

#include <iconv.h>
#include <stdlib.h>
#include <string.h>

#include "sheet.h"

static bool starts_with(const char *data, size_t len, const char *prefix, size_t prefix_len)
{
	return len >= prefix_len && !memcmp(data, prefix, prefix_len);
}

/* UTF-16 or UTF-32, judged by a byte-order mark or by many zero bytes; otherwise NULL */
static const char *wide_encoding(const char *data, size_t len)
{
	size_t zeros[2] = { 0, 0 };

	if (starts_with(data, len, "\xff\xfe\0\0", 4) || starts_with(data, len, "\0\0\xfe\xff", 4))
		return "UTF-32";
	if (starts_with(data, len, "\xff\xfe", 2) || starts_with(data, len, "\xfe\xff", 2))
		return "UTF-16";

	for (size_t i = 0; i < len; i++)
		zeros[i % 2] += !data[i];
	if (zeros[0] + zeros[1] <= len / 4)
		return NULL;

	return zeros[1] > zeros[0] ? "UTF-16LE" : "UTF-16BE";
}

/* Convert *@len bytes into @text, which has room for three times as many. Update *@len. */
static bool convert_to_utf8(const char *encoding, const char *data, size_t *len, char *text)
{
	iconv_t converter = iconv_open("UTF-8", encoding);
	size_t room = 3 * *len;
	char *end = text;
	bool done;

	if (converter == (iconv_t)-1)
		return false;

	done = iconv(converter, (char **)&data, len, &end, &room) != (size_t)-1;
	iconv_close(converter);
	*end = '\0';
	*len = end - text;

	return done;
}

static bool is_utf8(const char *text)
{
	while (*text && utf8_length(text))
		text += utf8_length(text);

	return !*text;
}

char *decode_text(const char *data, size_t len, bool *guessed, struct error *error)
{
	const char *encoding = wide_encoding(data, len);
	char *text = allocate(3 * len + 1);

	memcpy(text, data, len);
	*guessed = !encoding && !is_utf8(text);
	if (*guessed)
		encoding = "WINDOWS-1252";

	if (starts_with(data, len, "PK\3\4", 4) || starts_with(data, len, "\xd0\xcf\x11\xe0", 4))
		set_error(error, "this is a workbook, not text; save the sheet as CSV");
	else if (*guessed && starts_with(data, len, "\xef\xbb\xbf", 3))
		set_error(error, "marked as UTF-8 but not valid; save it again as CSV in UTF-8");
	else if (encoding && !convert_to_utf8(encoding, data, &len, text))
		set_error(error, "neither UTF-8 nor valid %s; save it as CSV in UTF-8", encoding);
	else if (memchr(text, '\0', len))
		set_error(error, "this is not text; save the sheet as CSV");
	else
		return text;

	free(text);

	return NULL;
}
