// SPDX-License-Identifier: GPL-2.0
/* Write a table that has lost its empty cells, in one row or in all. */

#include <string.h>

#include "property.h"

struct page {
	const struct sample *sample;
	bool transposed;
	int rows;
	int columns;
	int widths[1 + MOST_SEGMENTS];
};

static const char *text_at(const struct page *page, int row, int column)
{
	static char heading[NAME_SIZE];
	int segment = (page->transposed ? column : row) - 1;
	int backplane = (page->transposed ? row : column) - 1;

	if (segment < 0 && backplane < 0)
		return "SEG";
	if (segment >= 0 && backplane >= 0)
		return page->sample->names[segment][backplane];

	if (segment < 0)
		sprintf(heading, "COM%d", backplane);
	else
		sprintf(heading, "S%d", segment);

	return heading;
}

static void put_row(FILE *out, const struct page *page, int row, bool tabs,
		    bool damaged)
{
	for (int column = 0; column < page->columns; column++) {
		const char *text = text_at(page, row, column);

		if (damaged && !*text)
			continue;
		if (column)
			fputc(tabs ? '\t' : ' ', out);
		fputs(text, out);
		if (!tabs && !damaged)
			fprintf(out, " %*s", page->widths[column] - count_characters(text), "");
	}
	fputc('\n', out);
}

char *damage_table(const struct sample *sample)
{
	struct page page = { .sample = sample, .transposed = one_in(2) };
	bool tabs = one_in(2), all = one_in(3);
	size_t len;
	char *text;
	FILE *out = open_memstream(&text, &len);
	int unlucky;

	page.rows = 1 + (page.transposed ? sample->backplanes : sample->segments);
	page.columns = 1 + (page.transposed ? sample->segments : sample->backplanes);
	unlucky = random() % page.rows;

	for (int row = 0; row < page.rows; row++)
		for (int i = 0; i < page.columns; i++)
			if (count_characters(text_at(&page, row, i)) > page.widths[i])
				page.widths[i] = count_characters(text_at(&page, row, i));
	for (int row = 0; row < page.rows; row++)
		put_row(out, &page, row, tabs, all || row == unlucky);
	fclose(out);

	return text;
}

void squeeze(char *text)
{
	char *out = text;

	for (; *text; text++)
		if (!strchr(" \t", *text) || *text != text[1])
			*out++ = *text;
	*out = '\0';
}
