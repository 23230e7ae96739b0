// SPDX-License-Identifier: GPL-2.0
/* Save a plain table as a spreadsheet would, with settings chosen at random. */

#include <ctype.h>
#include <err.h>
#include <iconv.h>
#include <string.h>

#include "property.h"

/* The segment lines, the backplanes and remarks */
#define MOST_COLUMNS	(1 + MAX_BACKPLANES + 1)

static void shuffle(int *order, int count)
{
	bool shuffled = random() % 2;

	for (int i = 0; i < count; i++) {
		int j = shuffled ? random() % (i + 1) : i;

		order[i] = order[j];
		order[j] = i;
	}
}

static void put_cell(FILE *out, const char *text, char separator)
{
	bool quoted = strchr(text, separator) || strchr(text, '"') || !(random() % 6);
	/* m and M are two icons. */
	bool keeps_case = strlen(text) == 1;

	fputs(random() % 8 ? "" : " ", out);
	fputs(quoted ? "\"" : "", out);
	for (; *text; text++) {
		fputs(*text == '"' ? "\"" : "", out);
		fputc(keeps_case || one_in(2) ? tolower((unsigned char)*text) :
						toupper((unsigned char)*text), out);
	}
	fputs(quoted ? "\"" : "", out);
	fputs(random() % 8 ? "" : " ", out);
}

/* The grid has the header in row 0, and the segment lines in column 0. */
static void fill_grid(char grid[][MOST_COLUMNS][NAME_SIZE],
		      const struct sample *sample)
{
	static const char * const unused[] = { "", "-", "/" };
	static const char * const corners[] = { "SEG", "", "Segment" };
	static const char * const prefixes[] = { "", "S", "SEG", "SEG " };
	const char *prefix = pick(prefixes), *heading = random() % 2 ? "COM" : "BP";
	int rows[MOST_SEGMENTS] = { 0 }, columns[MAX_BACKPLANES] = { 0 };
	int backplanes = sample->backplanes, base = random() % 2;

	shuffle(rows, sample->segments);
	shuffle(columns, backplanes);
	strcpy(grid[0][0], pick(corners));
	for (int c = 0; c < backplanes; c++)
		sprintf(grid[0][1 + c], "%s%d", heading, base + columns[c]);
	for (int r = 0; r < sample->segments; r++) {
		sprintf(grid[1 + r][0], "%s%d", prefix, rows[r]);
		for (int c = 0; c < backplanes; c++) {
			const char *name = sample->names[rows[r]][columns[c]];

			strcpy(grid[1 + r][1 + c], *name ? name : pick(unused));
		}
	}
}

/* Put in a column of remarks, anywhere after the segment lines. */
static void add_remarks(char grid[][MOST_COLUMNS][NAME_SIZE],
			const struct sample *sample)
{
	static const char * const headings[] = { "PIN", "Note", "Remarks" };
	static const char * const remarks[] = { "", "", "ok", "1A", "5", "S4", "COM" };
	int place = 2 + random() % sample->backplanes;

	for (int r = 0; r <= sample->segments; r++) {
		memmove(grid[r] + place + 1, grid[r] + place,
			(1 + sample->backplanes - place) * NAME_SIZE);
		strcpy(grid[r][place], r ? pick(remarks) : pick(headings));
	}
}

char *save_table(const struct sample *sample)
{
	static const char * const endings[] = { "\n", "\r\n", "\r" };
	static const char * const titles[] = { "Pin table", "LCD, rev; 2", "2024", "COM layout" };
	static char grid[1 + MOST_SEGMENTS][MOST_COLUMNS][NAME_SIZE];
	const char separator = ",;\t"[random() % 3], *ending = pick(endings);
	bool transposed = random() % 2, indented = !(random() % 4);
	int last_row = sample->segments, last_column = sample->backplanes;
	size_t len;
	char *text;
	FILE *out = open_memstream(&text, &len);

	fill_grid(grid, sample);
	if (one_in(3)) {
		add_remarks(grid, sample);
		last_column++;
	}
	if (random() % 2) {
		put_cell(out, pick(titles), separator);
		fputs(ending, out);
	}
	for (int r = 0; r <= (transposed ? last_column : last_row); r++) {
		if (!(random() % 8))
			fprintf(out, "%.*s%s", (int)(random() % 2), &separator, ending);
		for (int c = 0; c <= (transposed ? last_row : last_column); c++) {
			if (c || indented)
				fputc(separator, out);
			put_cell(out, transposed ? grid[c][r] : grid[r][c], separator);
		}
		fputs(ending, out);
	}
	fclose(out);

	return text;
}

size_t encode(char *text, char *data, size_t size)
{
	static const struct {
		const char *name, *mark;
	} encodings[] = {
		{ "UTF-8", "" }, { "UTF-8", "\xef\xbb\xbf" }, { "WINDOWS-1252", "" },
		{ "UTF-16LE", "\xff\xfe" }, { "UTF-16BE", "\xfe\xff" }, { "UTF-16LE", "" },
	};
	int i = random() % ARRAY_SIZE(encodings);
	iconv_t converter = iconv_open(encodings[i].name, "UTF-8");
	char *end = stpcpy(data, encodings[i].mark);
	size_t len = strlen(text);

	if (iconv(converter, &text, &len, &end, &size) == (size_t)-1)
		err(EXIT_FAILURE, "iconv");
	iconv_close(converter);

	return end - data;
}
