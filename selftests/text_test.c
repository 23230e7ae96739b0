// SPDX-License-Identifier: GPL-2.0
/*
 * Text on the example panels. The wiring is spelled out again here, so that the
 * tables, their import and the driver are all checked. A line reads as its
 * digits' lit strokes and marks, with | between digits.
 */

#include <ctype.h>

#include "lib/scroll.h"

struct panel {
	const char *node;
	int backplanes;
	const char *attr;
	int digits;
	const char *kind;
	void (*wire)(int digit);
};

static const struct panel *panel;
static struct {
	int digit;
	char name[8];
} wiring[80][4];

/* Give a digit the elements from BP0 of @segment on, one for each word of @names. */
static void connect(int digit, int segment, const char *names)
{
	char *rest = format("%s", names);

	for (int i = 0; rest; i++) {
		int line = segment + i / panel->backplanes, backplane = i % panel->backplanes;

		wiring[line][backplane].digit = digit;
		strcpy(wiring[line][backplane].name, strsep(&rest, " "));
	}
}

static void meter_top(int n)
{
	connect(n, 2 * n, n < 3 ? "d e g f . c b a" : "d e g f  c b a");
}

static void meter_bottom(int n)
{
	static const int first[] = { 23, 21, 19, 15, 13, 11 };

	connect(n, first[n], n < 5 ? "a b c . f g e d" : "a b c  f g e d");
}

static void tesla(int n)
{
	connect(n, 8 + 8 * n, n < 3 ? "a b c d e f g ." : "a b c d e f g");
	connect(1, 7, ":");
}

static void vim(int n)
{
	static const int lines[][4] = {
		{ 39, 38, 1, 0 }, { 37, 36, 3, 2 }, { 35, 34, 5, 4 }, { 33, 24, 7, 6 },
		{ 23, 22, 9, 8 }, { 21, 20, 11, 10 }, { 19, 18, 13, 12 }, { 17, 16, 15, 14 },
	};
	static const char * const names[] = { "d e f", "m g2 j i", ". c b a", "l k g1 h" };

	for (int i = 0; i < 4; i++)
		connect(n, lines[n][i], names[i]);
}

static void data_sheet(int n)
{
	static const char * const bytes[] = {
		NULL, "c b a f g e d .", "a b f g e c d .", "b . c a d g f e", "a c b . f e g d"
	};

	connect(n, n * (7 / panel->backplanes + 1), bytes[panel->backplanes]);
}

static void mixed(int n)
{
	static const char * const names[] = {
		"b g .", "a b c d e f g .", "a b c d e f g ,", "a b c d e f g"
	};

	connect(n, 2 * n, names[n]);
	connect(1, 1, ",");
	wiring[1][1].digit = 2;
	strcpy(wiring[1][1].name, ":");
}

static void sixteen(int n)
{
	connect(n, 38, "a1 a2 b c d1 d2 e f g1 g2 h i j k l m");
}

static void last_lines(int n)
{
	connect(n, 78, "a b c d e f g");
}

enum { METER_TOP, METER_BOTTOM, TESLA, VIM, SHEET_STATIC, NUM_EXAMPLES = 8, MIXED = 8 };
static const struct panel panels[] = {
	{ "meter", 4, "message", 4, "7 four", meter_top },
	{ "meter", 4, "message1", 6, "7 six", meter_bottom },
	{ "tesla-4dr821b", 1, "message", 4, "7 clock", tesla },
	{ "vim-878", 4, "message", 8, "14", vim },
	{ "datasheet-static", 1, "message", 4, "7 four", data_sheet },
	{ "datasheet-duplex", 2, "message", 4, "7 four", data_sheet },
	{ "datasheet-triplex", 3, "message", 4, "7 four", data_sheet },
	{ "datasheet-quadruplex", 4, "message", 4, "7 four", data_sheet },
	{ "text", 4, "message", 4, "mixed", mixed },
	{ "text", 4, "message1", 1, "16", sixteen },
	{ "text", 4, "message3", 1, "last", last_lines },
};

static const struct example {
	const char *kind, *message, *strokes;
} examples[] = {
	{ "7", "-12.5", "g|bc|abdeg.|acdfg" },
	{ "7", ".5", ".|acdfg" },
	{ "7", "1..2", "bc.|.|abdeg" },
	{ "7 clock", "12:34", "bc|abdeg:|abcdg|bcfg" },
	{ "7 clock", "1:2.:", "bc|:|abdeg.|dg" },
	{ "7 four", "12:34", "bc|abdeg|dg|abcdg" },
	{ "7 six", "12:34", "bc|abdeg|dg|abcdg|bcfg" },
	{ "7", "1,5", "bc.|acdfg" },
	{ "7", ",5", "e|acdfg" },
	{ "7", "21°C", "abdeg|bc|abfg|adef" },
	{ "7", "9\xb0", "abcdfg|abfg" },
	{ "7", "−7", "g|abc" },
	{ "7", "‐‑‒–", "g|g|g|g" },
	{ "7", "—―﹣－", "g|g|g|g" },
	{ "7", "2º˚", "abdeg|abfg|abfg" },
	{ "7", "1.5℃", "bc.|acdfg|abfg|adef" },
	{ "7", "7℉", "abc|abfg|aefg" },
	{ "7", "5µμA", "acdfg|cde|cde|abcefg" },
	{ "7", "+$&1", "|||bc" },
	{ "7", "€1😀0", "|bc||abcdef" },
	{ "7", "1\3772", "bc||abdeg" },
	{ "7", "\342\2101\302", "||bc" },
	{ "7", " 6\t8", "|acdefg||abcdefg" },
	{ "7", "", "" },
	{ "14", "-12.5", "g1g2|bcj|abdeg1g2.|adfg1m" },
	{ "14", ".5", ".|adfg1m" },
	{ "14", "1..2", "bcj.|.|abdeg1g2" },
	{ "14", "12:34", "bcj|abdeg1g2|il|abcdg2|bcfg1g2" },
	{ "14", "1,5", "bcj.|adfg1m" },
	{ "14", "21°C", "abdeg1g2|bcj|abfg1g2|adef" },
	{ "14", "XKWMNTZR.", "hjkm|efg1jm|bcefkm|bcefhj|bcefhm|ail|adjk|abefg1g2m." },
	{ "14", "1\377−", "bcj||g1g2" },
	{ "14", "", "" },
	/* The half digit's one element is b and c. It passes on what it cannot show. */
	{ "mixed", "1.234", "b.|abdeg|abcdg|bcfg" },
	{ "mixed", "2", "|abdeg" },
	{ "mixed", "5", "|acdfg" },
	{ "mixed", "-", "g" },
	{ "mixed", " 1,.1", "|bc.,|bc" },
	{ "mixed", " 1..1", "|bc.,|bc" },
	{ "mixed", " 12.5", "|bc|abdeg,|acdfg" },
	{ "mixed", " 12:,5", "|bc|abdeg:,|acdfg" },
	{ "mixed", " 12,.", "|bc|abdeg,|e" },
	{ "mixed", " 1:5", "|bc|:|acdfg" },
	{ "16", "Z", "a1a2d1d2jk" },
	{ "16", "H", "bcefg1g2" },
	{ "16", "X", "hjkm" },
	{ "16", "T", "a1a2il" },
	{ "16", "°", "a1a2bfg1g2" },
	{ "last", "2", "abdeg" },
};

static struct display *bind_panel(long i)
{
	struct display *d;

	panel = &panels[i];
	for (int digit = 0; digit < panel->digits; digit++)
		panel->wire(digit);

	d = bind_new(wire_node(0, panel->node, PCA85176, i < MIXED ? 1 : 3, 0, panel->backplanes));
	if (i >= MIXED) {
		check_eq(write_text(format("/sys/class/leds/%s::busy/trigger", d->id), "none"), 0);
		await(({ struct sim_state state = sim_read(0); !is_shown(&state, 0, 20); }));
	}
	check_str(get(d, "scroll_step_ms"), "500");
	check_eq(put(d, "scroll_step_ms", "0"), 0);

	return d;
}

/* An element that is on but belongs to none of the line's digits reads as !. */
static const char *glass(const struct display *d)
{
	static const char * const order[] = {
		"a", "a1", "a2", "b", "c", "d", "d1", "d2", "e", "f", "g", "g1", "g2", "h", "i",
		"j", "k", "l", "m", ".", ":", ",", "",
	};
	struct sim_state state = sim_read(0);
	char *text = format("%s", ""), *end = text;

	for (int digit = 0; digit < panel->digits; digit++) {
		for (int i = 0; i < ARRAY_SIZE(order); i++)
			for (int e = 0; e < 4 * d->segments; e++)
				if (is_shown(&state, e % 4, e / 4) &&
				    wiring[e / 4][e % 4].digit == digit &&
				    !strcmp(wiring[e / 4][e % 4].name, order[i]))
					end = stpcpy(end, *order[i] ? order[i] : "!");
		end = stpcpy(end, "|");
	}
	while (end > text && end[-1] == '|')
		*--end = '\0';

	return text;
}

static void shows_the_examples(long i)
{
	struct display *d = bind_panel(i);
	static const char * const endings[] = { "\n", "\r\n", "" };

	check_eq(atoi(get(d, format("num_chars%s", panel->attr + strlen("message")))),
		 panel->digits);

	for (const struct example *e = examples; e < examples + ARRAY_SIZE(examples); e++) {
		if (strncmp(panel->kind, e->kind, strlen(e->kind)))
			continue;
		for (int j = 0; j < ARRAY_SIZE(endings) - !*e->message; j++) {
			context("\"%s\", ending %d", e->message, j);
			/* A long message first, which must leave nothing behind */
			check_eq(put(d, panel->attr, "8.8.8.8.8.8.8.8.8."), 0);
			check_eq(put(d, panel->attr, format("%s%s", e->message, endings[j])), 0);
			check_str(glass(d), e->strokes);
			check_str(get(d, panel->attr), e->message);
		}
	}
}

static void takes_255_bytes_but_not_256(long i)
{
	struct display *d = bind_panel(i);
	char *longest = strdup(format("7%254s", ""));
	const char *seven = i == VIM ? "ajl" : "abc";

	check_eq(put(d, panel->attr, format("%s\r\n", longest)), 0);
	check_str(glass(d), seven);
	check_eq(put(d, panel->attr, format("1%255s", "")), -EINVAL);
	check_eq(put(d, panel->attr, format("1%255s\n", "")), -EINVAL);
	check_eq(put(d, panel->attr, format("1%4000s\n", "")), -EINVAL);
	check_str(glass(d), seven);
	check_str(get(d, panel->attr), longest);
}

/* Window @step of "1.23.456789", which wraps with one blank */
static const char *scroll_frame(long i, int step)
{
	static const char * const rings[][10] = {
		{ "bc.", "abdeg", "abcdg.", "bcfg", "acdfg", "acdefg", "abc", "abcdefg", "abcdfg",
		  "" },
		{ "bcj.", "abdeg1g2", "abcdg2.", "bcfg1g2", "adfg1m", "acdefg1g2", "ajl",
		  "abcdefg1g2", "abcdfg1g2", "" },
	};
	char *text = format("%s", ""), *end = text;

	for (int digit = 0; digit < panel->digits; digit++)
		end += sprintf(end, "%s%s", digit ? "|" : "", rings[i == VIM][(step + digit) % 10]);
	/* The last digit of these panels has no dot, so a dot there has yet to scroll in. */
	if (end[-1] == '|' || (end[-1] == '.' && i <= TESLA))
		end[-1] = '\0';

	return text;
}

static struct display *watched;

static const char *watched_glass(void)
{
	return glass(watched);
}

static void scrolls_with_dots(long i)
{
	const char *frames[11] = {};

	watched = bind_panel(i);
	for (int step = 0; step < 10; step++)
		frames[step] = strdup(scroll_frame(i, step));

	check_eq(put(watched, panel->attr, "1.23.456789"), 0);
	check_str(glass(watched), frames[0]);
	watch_scroll(watched, watched_glass, frames);

	check_eq(put(watched, "scroll_step_ms", "0"), 0);
	sim(0, "clear");
	sleep_ms(150);
	check_eq(sim_read(0).count.transfers, 0);
}

static void words_are_held_where_they_are(long unused)
{
	struct display *d = bind_panel(TESLA);

	/* The blank frames last so many steps that even a busy machine stops on one. */
	check_eq(put(d, "message", format("H%250s", "")), 0);
	check_eq(put(d, "scroll_step_ms", "40"), 0);
	await(!*glass(d));
	check_eq(put(d, "scroll_step_ms", "0"), 0);
	check_str(glass(d), "");
}

static void no_punctuation_reads_as_a_numeral(long i)
{
	struct display *d = bind_panel(i);
	char numerals[512] = " bcg ";

	for (char c = '0'; c <= '9'; c++) {
		check_eq(put(d, "message", format("%c", c)), 0);
		strcat(numerals, format("%s ", glass(d)));
	}
	strcat(numerals, "bcg1g2 bcg1g2j ");

	for (char c = '!'; c <= '~'; c++) {
		if (!ispunct(c))
			continue;
		check_eq(put(d, "message", format("%c", c)), 0);
		if (strstr(numerals, format(" %s ", glass(d))))
			fail("%c lights %s", c, glass(d));
	}
}

static void b_and_d_are_not_8_and_0(long unused)
{
	struct display *d = bind_panel(TESLA);

	check_eq(put(d, "message", "B0D8"), 0);
	check_str(glass(d), "cdefg|abcdef|bcdeg|abcdefg");
}

static void text_that_fits_holds_still(long unused)
{
	struct display *d = bind_panel(TESLA);

	check_eq(put(d, "scroll_step_ms", " 10\r\n"), 0);
	check_eq(put(d, "scroll_step_ms", "-1"), -EINVAL);
	check_str(get(d, "scroll_step_ms"), "10");
	check_eq(put(d, "message", "123456"), 0);
	check_eq(put(d, "message", "1.2.:3.4"), 0);
	sim(0, "clear");
	sleep_ms(200);
	check_eq(put(d, "message", "1.2.:3.4"), 0);
	check_eq(sim_read(0).count.clocks, 0);
	check_str(glass(d), "bc.|abdeg.:|abcdg.|bcfg");
}

static void a_busy_line_does_not_stop_the_other(long unused)
{
	struct display *d = bind_panel(METER_TOP);

	check_eq(put(d, "scroll_step_ms", "200"), 0);
	check_eq(put(d, "message", "    1"), 0);
	await(!put(d, "message1", "       ") && !strcmp(glass(d), "|||bc"));
}

static void the_same_message_redraws_over_a_bitmap(long i)
{
	struct display *d = bind_panel(i);
	unsigned char all_off[MAX_BITMAP] = { 0 };
	char *before;

	check_eq(put(d, panel->attr, "1.2"), 0);
	before = strdup(glass(d));
	check_eq(write_bitmap(d, all_off, bitmap_size(d), 0), 0);
	check_str(glass(d), "");
	check_eq(put(d, panel->attr, "1.2"), 0);
	check(*before);
	check_str(glass(d), before);
}

static void a_clock_blinks_by_banks(long unused)
{
	struct display *d = bind_panel(TESLA);

	check_eq(put(d, "message", "12:34"), 0);
	check_eq(put(d, "input_bank", "1"), 0);
	check_eq(put(d, "message", "1234"), 0);
	check_str(glass(d), "bc|abdeg:|abcdg|bcfg");
	check_eq(put(d, "output_bank", "1"), 0);
	check_str(glass(d), "bc|abdeg|abcdg|bcfg");

	/* Scrolling stays in the bank that the message was written to. */
	check_eq(put(d, "message", "    1"), 0);
	check_eq(put(d, "input_bank", "0"), 0);
	check_eq(put(d, "scroll_step_ms", "50"), 0);
	await(*glass(d));
	check_eq(put(d, "output_bank", "0"), 0);
	check_str(glass(d), "bc|abdeg:|abcdg|bcfg");
}

static void each_bank_scrolls_by_itself(long unused)
{
	struct display *d = bind_panel(TESLA);

	check_eq(put(d, "scroll_step_ms", "50"), 0);
	check_eq(put(d, "message", "123456789"), 0);
	check_eq(put(d, "input_bank", "1"), 0);
	check_eq(put(d, "message", "42"), 0);
	check_str(get(d, "message"), "42");
	await(!strcmp(glass(d), "acdefg|abc|abcdefg|abcdfg"));
	await(!strcmp(glass(d), "bc|abdeg|abcdg|bcfg"));

	check_eq(put(d, "output_bank", "1"), 0);
	check_str(glass(d), "bcfg|abdeg");
	check_eq(put(d, "message", "    7"), 0);
	check_eq(put(d, "input_bank", "0"), 0);
	check_str(get(d, "message"), "    7");
	check_eq(put(d, "message", "1"), 0);
	await(!strcmp(glass(d), "abc"));
}

static void a_mode_without_banks_ends_bank_1(long backplanes)
{
	struct display *d = bind_panel(TESLA);

	check_eq(put(d, "message", "1"), 0);
	check_eq(put(d, "bank", "1"), 0);
	check_eq(put(d, "message", "123456789"), 0);
	check_eq(put(d, "scroll_step_ms", "10"), 0);
	check_eq(put(d, "mode", mode_names[backplanes]), 0);
	check_eq(put(d, "mode", "static"), 0);

	sim(0, "clear");
	sleep_ms(150);
	check_eq(sim_read(0).count.clocks, 0);
	check_str(glass(d), "bc");

	/* Bank 1 has stopped scrolling, so it shows dashes instead of a part of its number. */
	check_eq(put(d, "output_bank", "1"), 0);
	check_str(glass(d), "g|g|g|g");
}

/* Only one digit has a colon, so it cannot travel beside its numeral. */
static void a_colon_scrolls_evenly(long unused)
{
	static const char * const frames[] = {
		"bc|abdeg|dg|abcdg", "abdeg|dg|abcdg|bcfg", "dg|abcdg|bcfg|dg",
		"abcdg|bcfg|dg|acdfg", "bcfg|dg|acdfg|acdefg", "dg|acdfg|acdefg",
		"acdfg|acdefg||bc", "acdefg||bc|abdeg", "|bc|abdeg|dg", NULL
	};

	watched = bind_panel(TESLA);
	check_eq(put(watched, "message", "12:34:56"), 0);
	watch_scroll(watched, watched_glass, frames);
}

static void a_last_dot_needs_no_digit(long unused)
{
	struct display *d = bind_panel(METER_TOP);

	check_eq(put(d, "message", "1234."), 0);
	sim(0, "clear");
	check_eq(put(d, "scroll_step_ms", "10"), 0);
	sleep_ms(150);
	check_eq(sim_read(0).count.clocks, 0);
	check_str(glass(d), "bc|abdeg|abcdg|bcfg");
}

static void a_font_of_its_own(long i)
{
	/* Redefine 7 as the strokes a and d. The 14-segment font is big-endian. */
	const char *attr = i == VIM ? "map_seg14" : "map_seg7";
	int size = i == VIM ? 256 : 128, width = size / 128;
	struct display *d = bind_panel(i);
	unsigned char font[300] = {}, again[300];
	char *before;

	check(!exists(attr_path(d, i == VIM ? "map_seg7" : "map_seg14")));
	check_eq(read(open(attr_path(d, attr), O_RDONLY), font, sizeof(font)), size);
	check_eq(put(d, "message", "7"), 0);
	before = strdup(glass(d));

	memset(font + '7' * width, 0, width);
	font['7' * width + width - 1] = 0x09;
	check_eq(write_bytes(attr_path(d, attr), font, size - 1), -EINVAL);
	check_eq(write_bytes(attr_path(d, attr), font, size + 1), -EINVAL);
	check_eq(put(d, "message", "7"), 0);
	check_eq(write_bytes(attr_path(d, attr), font, size), 0);
	check_str(glass(d), before);
	check_eq(read(open(attr_path(d, attr), O_RDONLY), again, sizeof(again)), size);
	check(!memcmp(font, again, size));

	check_eq(put(d, "message", "7-"), 0);
	check_str(glass(d), i == VIM ? "ad|g1g2" : "ad|g");

	/* The next display to bind has the kernel's font again. */
	check_eq(unbind(d), 0);
	check_eq(rebind(d), 0);
	check_eq(put(d, "message", "7"), 0);
	check_str(glass(d), before);
}

static void scrolling_text_keeps_its_font(long unused)
{
	struct display *d = bind_panel(TESLA);
	const char all_off[128] = {};

	check_eq(put(d, "message", "11111"), 0);
	check_eq(write_bytes(attr_path(d, "map_seg7"), all_off, sizeof(all_off)), 0);
	check_eq(put(d, "scroll_step_ms", "40"), 0);
	await(!strcmp(glass(d), "bc|bc||bc"));
}

static void the_last_message_returns_with_the_mode(long bank)
{
	struct display *d = bind_panel(METER_TOP);

	check_eq(put(d, "message", "1234"), 0);
	check_eq(put(d, "mode", "1:2"), 0);
	check_eq(put(d, "bank", bank ? "1" : "0"), 0);
	check_eq(put(d, "message", "5678"), 0);
	check(strstr(glass(d), "cd|cde|c|cde"));
	check_eq(put(d, "mode", "1:3"), 0);
	check_eq(put(d, "mode", "1:4"), 0);
	check_str(glass(d), "acdfg|acdefg|abc|abcdefg");
}

/* The last to write an element wins, whatever the modes in between. */
static void a_mode_brings_back_no_message_that_was_drawn_over(long unused)
{
	struct display *d = bind_panel(METER_TOP);
	const unsigned char all_off[4] = {};

	check_eq(put(d, "message", "1234"), 0);
	check_eq(write_bitmap(d, all_off, sizeof(all_off), 0), 0);
	check_eq(set_mode(d, 2), 0);
	check_eq(put(d, "message1", " "), 0);
	check_eq(set_mode(d, 4), 0);
	check_str(glass(d), "");
}

/* The marks are BP0 to BP2 of S9. BP0 is the dot, and on two nodes also half of the colon. */
static void a_colon_of_two_elements(long i)
{
	static const char * const nodes[] = { "colon-over-dot", "colon-dot-first", "colon-apart" };
	static const struct {
		const char *message, *lit[3];
	} cases[] = {
		{ "8:", { "## ", "## ", " ##" } },
		{ "8.", { "#  ", "#  ", "#  " } },
		{ "8", { "   ", "   ", "   " } },
	};
	struct display *d = bind_new(wire_node(0, nodes[i], PCA85176, 1, 0, 4));

	for (int j = 0; j < ARRAY_SIZE(cases); j++) {
		struct sim_state state;
		char lit[4] = "";

		check_eq(put(d, "message", cases[j].message), 0);
		state = sim_read(0);
		for (int backplane = 0; backplane < 3; backplane++)
			lit[backplane] = is_shown(&state, backplane, 9) ? '#' : ' ';
		check_str(lit, cases[j].lit[i]);
	}
}

static void text_survives_a_bus_error(long unused)
{
	struct display *d = bind_panel(METER_BOTTOM);

	sim(0, "dead 1");
	check_eq(put(d, "message1", "7.1"), -EREMOTEIO);
	check_str(get(d, "message1"), "7.1");
	sim(0, "brownout all");
	sim(0, "dead 0");
	await(!strcmp(glass(d), "abc.|bc"));
}

static void only_lines_with_digits_have_attributes(long unused)
{
	struct display *d = bind_panel(MIXED);

	check(!exists(attr_path(d, "message2")) && !exists(attr_path(d, "num_chars2")));
	check(exists(attr_path(d, "map_seg7")) && exists(attr_path(d, "map_seg14")));
	check_eq(write_bytes(attr_path(d, "message"), " \0001", 3), 0);
	check_str(glass(d), "||bc");
}

int main(void)
{
	for (int i = 0; i < ARRAY_SIZE(panels); i++) {
		char *name = strdup(format("%s %s", panels[i].node, panels[i].attr));

		add_case(shows_the_examples, i, "%s shows_the_examples", name);
		if (i >= NUM_EXAMPLES)
			continue;
		add_case(takes_255_bytes_but_not_256, i, "%s takes_255_bytes_but_not_256", name);
		add_case(scrolls_with_dots, i, "%s scrolls_with_dots", name);
		add_case(the_same_message_redraws_over_a_bitmap, i,
			 "%s the_same_message_redraws_over_a_bitmap", name);
	}
	ADD_CASE(text_that_fits_holds_still);
	ADD_CASE(a_busy_line_does_not_stop_the_other);
	ADD_CASE(a_clock_blinks_by_banks);
	ADD_CASE(each_bank_scrolls_by_itself);
	for (int n = 3; n <= 4; n++)
		add_case(a_mode_without_banks_ends_bank_1, n, "%s ends bank 1", mode_names[n]);
	ADD_CASE(a_colon_scrolls_evenly);
	ADD_CASE(a_last_dot_needs_no_digit);
	add_case(a_font_of_its_own, TESLA, "a_font_of_its_own for 7 segments");
	add_case(a_font_of_its_own, VIM, "a_font_of_its_own for 14 segments");
	ADD_CASE(scrolling_text_keeps_its_font);
	for (int bank = 0; bank < 2; bank++)
		add_case(the_last_message_returns_with_the_mode, bank,
			 "the_last_message_returns_with_the_mode from bank %d", bank);
	ADD_CASE(a_mode_brings_back_no_message_that_was_drawn_over);
	for (int i = 0; i < 3; i++)
		add_case(a_colon_of_two_elements, i, "a_colon_of_two_elements, wiring %d", i);
	ADD_CASE(words_are_held_where_they_are);
	add_case(no_punctuation_reads_as_a_numeral, TESLA, "no punctuation is a numeral of 7");
	add_case(no_punctuation_reads_as_a_numeral, VIM, "no punctuation is a numeral of 14");
	ADD_CASE(b_and_d_are_not_8_and_0);
	ADD_CASE(text_survives_a_bus_error);
	ADD_CASE(only_lines_with_digits_have_attributes);

	return run_cases();
}
