// SPDX-License-Identifier: GPL-2.0
/* Write rows of cells as text, in a style chosen at random. */

#include <string.h>

#include "property.h"

struct look {
	const char *left;
	const char *between;
	const char *right;
	const char *rule;	/* what a ruler is drawn with, or NULL */
	const char *cross;
	bool padded;
	const char *quote;	/* around names that have a space */
};

static const struct look looks[] = {
	{ "", ",", "", NULL, NULL, false, "" },
	{ "", "\t", "", NULL, NULL, false, "" },
	{ "| ", " | ", " |", "-", "-|-", true, "**" },
	{ "", "|", "", "-", "|", false, "`" },
	{ "| ", " | ", " |", "=", "-+-", true, "" },
	{ "\u2502 ", " \u2502 ", " \u2502", "\u2500", "\u2500\u253c\u2500", true, "" },
	{ "", "  ", "", NULL, NULL, true, "" },
	{ "", " ", "", "-", " ", true, "'" },
};

int count_characters(const char *text)
{
	int count = 0;

	for (; *text; text += utf8_length(text))
		count++;

	return count;
}

static int width_of(const char *text, const struct look *look)
{
	return count_characters(text) + (strchr(text, ' ') ? 2 * strlen(look->quote) : 0);
}

static void put_ruler(FILE *out, const char *margin, const struct look *look,
		      const int *widths, int columns)
{
	fputs(margin, out);
	for (int column = 0; column < columns; column++) {
		fputs(column ? look->cross : "", out);
		for (int i = 0; i < widths[column] || i < 2; i++)
			fputs(look->rule, out);
	}
	fputc('\n', out);
}

static void put_half(FILE *out, const char *margin, const struct look *look,
		     const struct matrix *half)
{
	bool to_the_right = one_in(3);
	int widths[MOST_CELLS] = { 0 };

	for (int row = 0; row < half->rows; row++)
		for (int i = 0; i < half->columns; i++)
			if (width_of(half->cells[row][i], look) > widths[i])
				widths[i] = width_of(half->cells[row][i], look);

	for (int row = 0; row < half->rows; row++) {
		fprintf(out, "%s%s", margin, look->left);
		for (int i = 0; i < half->columns; i++) {
			const char *text = half->cells[row][i];
			const char *quote = strchr(text, ' ') ? look->quote : "";
			int pad = look->padded ? widths[i] - width_of(text, look) : 0;

			fprintf(out, "%s%*s%s%s%s%*s", i ? look->between : "",
				to_the_right ? pad : 0, "", quote, text, quote,
				to_the_right ? 0 : pad, "");
		}
		fprintf(out, "%s\n", look->right);
		if (!row && look->rule)
			put_ruler(out, margin, look, widths, half->columns);
	}
}

char *render(const struct matrix *halves, int count)
{
	static const char * const margins[] = { "", "", " * ", "// ", "# " };
	static const char * const titles[] = {
		"Pin table", "The glass of the oven timer, revision B",
		"4 digits and some icons",
	};
	const struct look *look = &pick(looks);
	const char *margin = pick(margins);
	bool in_comment = strchr(margin, '*');
	size_t len;
	char *text;
	FILE *out = open_memstream(&text, &len);

	if (in_comment)
		fputs("/*\n", out);
	if (one_in(2))
		fprintf(out, "%s%s\n%s\n", margin, pick(titles), margin);
	for (int i = 0; i < count; i++) {
		if (i && !one_in(4))
			fprintf(out, "%s\n", margin);
		put_half(out, margin, look, &halves[i]);
	}
	if (one_in(4))
		fprintf(out, "%s\n%sRead off the drawing and not yet checked.\n",
			margin, margin);
	if (in_comment)
		fputs(" */\n", out);
	fclose(out);

	return text;
}
