// SPDX-License-Identifier: GPL-2.0
/*
 * property SEED COUNT: invent a panel, save its table in a random one of the
 * ways that people do, and check that the parser finds that very panel.
 */

#include <ctype.h>
#include <err.h>
#include <iconv.h>
#include <stdlib.h>
#include <string.h>

#include "glass/table.h"

#define SEGMENTS	120
#define pick(array)	((array)[random() % ARRAY_SIZE(array)])

static struct glass want, got;
static char names[SEGMENTS][MAX_BACKPLANES][NAME_SIZE];
static int backplanes, spare;

static int free_element(void)
{
	int element;

	do
		element = element_at(random() % backplanes, random() % SEGMENTS);
	while (*names[segment_of(element)][backplane_of(element)]);
	spare--;

	return element;
}

static void invent_digit(int line, int number, bool stroke_first)
{
	static const char * const kinds[] = {
		"A B C D E F G", "A B C D E F G1 G2 H I J K L M",
		"A1 A2 B C D1 D2 E F G1 G2 H I J K L M",
	};
	static const char * const all[] = {
		"A1", "A2", "B", "C", "D1", "D2", "E", "F", "G1", "G2", "H", "I", "J",
		"K", "L", "M",
		"DP", "COL", "COMMA",
	};
	struct digit *digit = add_digit(&want, line, number);
	char words[64], *rest = words, prefix[16] = "";
	int kind = random() % 3;

	digit->strokes = kind ? 12 + 2 * kind : 7;
	snprintf(words, sizeof(words), "%s%s%s%s", kinds[kind], random() % 2 ? " DP" : "",
		 random() % 4 ? "" : " COL", random() % 4 ? "" : " COMMA");
	if (line || !(random() % 8))
		snprintf(prefix, sizeof(prefix), "L%d.", line + 1);

	while (rest) {
		const char *word = strsep(&rest, " ");
		int element = free_element();
		char *name = names[segment_of(element)][backplane_of(element)];

		if (stroke_first)
			sprintf(name, "%s%s%d", prefix, word, number);
		else
			sprintf(name, "%s%d%s", prefix, number, word);
		for (int slot = 0; slot < NUM_SLOTS; slot++)
			if (!strcmp(all[slot], word) ||
			    (!word[1] && *all[slot] == *word && isdigit(all[slot][1])))
				digit->element[slot] = element;
	}
}

static void invent(void)
{
	static const char * const icons[] = {
		"bat", "°C", "km/h", "a,b;c", "5\"", "\"q\"", "s1", "7", "low bat", "µ",
		"com", "g",
		"seg", "pin", "com1", "a",
	};
	bool stroke_first = random() % 2;
	int base = random() % 2;

	memset(names, 0, sizeof(names));
	want.num_digits = 0;
	want.num_icons = 0;
	backplanes = 1 + random() % 4;
	spare = SEGMENTS * backplanes;

	for (int line = 0, lines = 1 + random() % 4; line < lines; line++)
		for (int n = 0, count = 1 + random() % 8; n < count && spare > 30; n++)
			invent_digit(line, base + n, stroke_first);

	for (int i = random() % 8; i; i--) {
		struct icon *icon = &want.icons[want.num_icons++];

		icon->element = free_element();
		strcpy(icon->name, pick(icons));
		strcpy(names[segment_of(icon->element)][backplane_of(icon->element)], icon->name);
	}
	sort_glass(&want);
}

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

	fputs(random() % 8 ? "" : " ", out);
	fputs(quoted ? "\"" : "", out);
	for (; *text; text++) {
		fputs(*text == '"' ? "\"" : "", out);
		fputc(random() % 2 ? tolower((unsigned char)*text) : toupper((unsigned char)*text),
		      out);
	}
	fputs(quoted ? "\"" : "", out);
	fputs(random() % 8 ? "" : " ", out);
}

/* The grid has the header in row 0, and the segment lines in column 0. */
static void fill_grid(char grid[][1 + MAX_BACKPLANES][NAME_SIZE])
{
	static const char * const unused[] = { "", "-", "/" };
	static const char * const corners[] = { "SEG", "", "Segment" };
	static const char * const prefixes[] = { "", "S", "SEG", "SEG " };
	const char *prefix = pick(prefixes), *heading = random() % 2 ? "COM" : "BP";
	int rows[SEGMENTS] = { 0 }, columns[MAX_BACKPLANES] = { 0 }, base = random() % 2;

	shuffle(rows, SEGMENTS);
	shuffle(columns, backplanes);
	strcpy(grid[0][0], pick(corners));
	for (int c = 0; c < backplanes; c++)
		sprintf(grid[0][1 + c], "%s%d", heading, base + columns[c]);
	for (int r = 0; r < SEGMENTS; r++) {
		sprintf(grid[1 + r][0], "%s%d", prefix, rows[r]);
		for (int c = 0; c < backplanes; c++)
			strcpy(grid[1 + r][1 + c], *names[rows[r]][columns[c]] ?
						   names[rows[r]][columns[c]] : pick(unused));
	}
}

static char *spell(size_t *len)
{
	static const char * const endings[] = { "\n", "\r\n", "\r" };
	static const char * const titles[] = { "Pin table", "LCD, rev; 2", "2024", "COM layout" };
	static char grid[1 + SEGMENTS][1 + MAX_BACKPLANES][NAME_SIZE];
	const char separator = ",;\t"[random() % 3], *ending = pick(endings);
	bool transposed = random() % 2, indented = !(random() % 4);
	char *text;
	FILE *out = open_memstream(&text, len);

	fill_grid(grid);
	if (random() % 2) {
		put_cell(out, pick(titles), separator);
		fputs(ending, out);
	}
	for (int r = 0; r <= (transposed ? backplanes : SEGMENTS); r++) {
		if (!(random() % 8))
			fprintf(out, "%.*s%s", (int)(random() % 2), &separator, ending);
		for (int c = 0; c <= (transposed ? SEGMENTS : backplanes); c++) {
			if (c || indented)
				fputc(separator, out);
			put_cell(out, transposed ? grid[c][r] : grid[r][c], separator);
		}
		fputs(ending, out);
	}
	fclose(out);

	return text;
}

static size_t encode(char *text, size_t len, char *data, size_t size)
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

	if (iconv(converter, &text, &len, &end, &size) == (size_t)-1)
		err(EXIT_FAILURE, "iconv");
	iconv_close(converter);

	return end - data;
}

static bool is_the_panel(const struct table *table)
{
	if (table->backplanes != backplanes || got.num_digits != want.num_digits ||
	    got.num_icons != want.num_icons ||
	    memcmp(got.digits, want.digits, want.num_digits * sizeof(*want.digits)))
		return false;

	for (int i = 0; i < want.num_icons; i++)
		if (got.icons[i].element != want.icons[i].element ||
		    strcmp(got.icons[i].name, want.icons[i].name))
			return false;

	return true;
}

int main(int argc, char **argv)
{
	const struct naming naming = { .segments = SEGMENTS };
	static struct table table;
	static char data[1 << 16];

	if (argc != 3)
		errx(EXIT_USAGE, "usage: property SEED COUNT");
	srandom(atoi(argv[1]));

	for (int i = 0; i < atoi(argv[2]); i++) {
		struct error error = { "misread" };
		size_t len;
		char *text;

		invent();
		text = spell(&len);
		len = encode(text, len, data, sizeof(data) - 4);
		if (!parse_table(&table, data, len, &error) ||
		    !make_glass(&got, &table, &naming, &error))
			errx(EXIT_FAILURE, "table %d: %s\n%s", i, error.text, text);
		if (!is_the_panel(&table))
			errx(EXIT_FAILURE, "table %d: misread\n%s", i, text);
		free(text);
	}

	return EXIT_SUCCESS;
}
