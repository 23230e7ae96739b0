// SPDX-License-Identifier: GPL-2.0
/* Draw glass as an SVG picture. Elements that are off are drawn faintly. */

#include <err.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

#include "bar.h"
#include "svg.h"

/* Sizes are in pixels. A digit's are between the middles of its strokes. */
#define BEZEL		10
#define MARGIN		34
#define DIGIT_WIDTH	52
#define DIGIT_HEIGHT	100
#define DIGIT_GAP	38
#define LINE_GAP	30
#define SLANT		10	/* how far a digit's top is right of its foot */
#define FONT_SIZE	18
#define LETTER_WIDTH	11
#define ICON_GAP	22
#define ICON_ROW	28
#define STEP_PITCH	10
#define CELL		14
#define LEAST_WRAP	400
#define GRID_ROW	22
#define GRID_WIDTH	40

#define FAINT		" opacity=\".09\""

/* What has been drawn, and how far right and down it reaches */
struct canvas {
	FILE *out;
	const bool *lit;
	int width;
	int height;
};

/* Where a stroke starts and ends, in halves of the digit's width and height */
struct stroke {
	int x1, y1, x2, y2;
};

static const struct stroke strokes[DOT] = {
	[A1] = { 0, 0, 1, 0 }, [A2] = { 1, 0, 2, 0 },
	[G1] = { 0, 1, 1, 1 }, [G2] = { 1, 1, 2, 1 },
	[D1] = { 0, 2, 1, 2 }, [D2] = { 1, 2, 2, 2 },
	[F] = { 0, 0, 0, 1 }, [I] = { 1, 0, 1, 1 }, [B] = { 2, 0, 2, 1 },
	[E] = { 0, 1, 0, 2 }, [L] = { 1, 1, 1, 2 }, [C] = { 2, 1, 2, 2 },
	[H] = { 0, 0, 1, 1 }, [J] = { 2, 0, 1, 1 },
	[K] = { 0, 2, 1, 1 }, [M] = { 2, 2, 1, 1 },
};

static void widen_canvas(struct canvas *canvas, int x)
{
	if (canvas->width < x)
		canvas->width = x;
}

static const char *opacity_of(const struct canvas *canvas, int element)
{
	return canvas->lit[element] ? "" : FAINT;
}

/* Upright and level strokes have pointed ends, so that they meet at corners. */
static void trace_straight(FILE *out, struct stroke s, int half)
{
	int length = s.x2 - s.x1 + s.y2 - s.y1 - 2 * half - 2;

	if (s.y1 == s.y2)
		fprintf(out, "M%d %dl%d %dh%dl%d %d %d %dh%dz", s.x1 + 1, s.y1,
			half, -half, length, half, half, -half, half, -length);
	else
		fprintf(out, "M%d %dl%d %dv%dl%d %d %d %dv%dz", s.x1, s.y1 + 1,
			half, half, length, -half, half, -half, -half, -length);
}

/* A diagonal runs from a corner to the middle, clear of the other strokes. */
static void trace_diagonal(FILE *out, struct stroke s, int half)
{
	int right = s.x2 > s.x1 ? 1 : -1;
	int down = s.y2 > s.y1 ? 1 : -1;
	int clear = half + 1;

	fprintf(out, "M%d %dh%dL%d %dv%dh%dL%d %dz",
		s.x1 + right * clear, s.y1 + down * clear, right * 4,
		s.x2 - right * clear, s.y2 - down * (clear + 11),
		down * 11, -right * 4,
		s.x1 + right * clear, s.y1 + down * (clear + 11));
}

static void draw_strokes(struct canvas *canvas, const struct digit *digit,
			 int width)
{
	int half = digit->strokes == 7 ? 6 : 4;

	for (int slot = 0; slot < DOT; slot++) {
		int element = digit->element[slot];
		struct stroke s = strokes[slot];

		if (element == NO_ELEMENT)
			continue;
		/* Two halves that are one element are drawn as one stroke. */
		if ((slot == A1 || slot == D1 || slot == G1) &&
		    digit->element[slot + 1] == element)
			s.x2 = strokes[++slot].x2;

		s.x1 = s.x1 * width / 2;
		s.x2 = s.x2 * width / 2;
		s.y1 = s.y1 * DIGIT_HEIGHT / 2;
		s.y2 = s.y2 * DIGIT_HEIGHT / 2;
		fputs("<path d=\"", canvas->out);
		if (s.x1 == s.x2 || s.y1 == s.y2)
			trace_straight(canvas->out, s, half);
		else
			trace_diagonal(canvas->out, s, half);
		fprintf(canvas->out, "\"%s/>\n", opacity_of(canvas, element));
	}
}

static void draw_point(struct canvas *canvas, int element, int x, int y)
{
	if (element != NO_ELEMENT)
		fprintf(canvas->out, "<circle cx=\"%d\" cy=\"%d\" r=\"6\"%s/>\n",
			x, y, opacity_of(canvas, element));
}

/* Of a colon's two elements, the first is drawn as the upper, unless it is the dot. */
static void draw_colon(struct canvas *canvas, const struct digit *digit, int x)
{
	int upper = digit->element[COLON], lower = digit->element[COLON2];

	if (lower == NO_ELEMENT)
		lower = upper;
	else if (upper == digit->element[DOT])
		upper = lower;

	draw_point(canvas, upper, x, DIGIT_HEIGHT * 3 / 10);
	if (!is_dot_in_colon(digit))
		draw_point(canvas, lower, x, DIGIT_HEIGHT * 7 / 10);
}

static void draw_marks(struct canvas *canvas, const struct digit *digit, int x)
{
	int comma = digit->element[COMMA];

	draw_point(canvas, digit->element[DOT], x, DIGIT_HEIGHT);
	draw_colon(canvas, digit, x);
	if (comma != NO_ELEMENT)
		fprintf(canvas->out, "<path d=\"M%d %dh8l-9 12h-3z\"%s/>\n",
			x - 3, DIGIT_HEIGHT + 7, opacity_of(canvas, comma));
}

/* A half digit and a lone minus are narrow on a real panel too. */
static int digit_width(const struct digit *digit)
{
	unsigned int wired = wired_slots(digit) & SLOTS_16;

	if (!(wired & ~(BIT(B) | BIT(C))))
		return 0;
	if (!(wired & ~(BIT(B) | BIT(C) | SLOTS_G)))
		return DIGIT_WIDTH * 3 / 4;

	return DIGIT_WIDTH;
}

static void draw_lines(struct canvas *canvas, const struct glass *glass)
{
	int x = 0, y = 0;

	for (int i = 0; i < glass->num_digits; i++) {
		const struct digit *digit = &glass->digits[i];
		int width = digit_width(digit);

		if (!i || digit->line != digit[-1].line) {
			x = SLANT;
			y = canvas->height + (i ? LINE_GAP : 0);
			canvas->height = y + DIGIT_HEIGHT + 6;
		}
		fprintf(canvas->out,
			"<g transform=\"translate(%d %d) skewX(-6)\">\n", x, y);
		draw_strokes(canvas, digit, width);
		draw_marks(canvas, digit, width + DIGIT_GAP / 2);
		fputs("</g>\n", canvas->out);
		widen_canvas(canvas, x + width + 6);
		if (wired_slots(digit) & ~SLOTS_16)
			widen_canvas(canvas, x + width + DIGIT_GAP / 2);
		x += width + DIGIT_GAP;
	}
}

/* XML has no way to write control characters, U+FFFE or U+FFFF. */
static bool suits_xml(const char *text)
{
	return utf8_length(text) && (unsigned char)*text >= ' ' &&
	       strncmp(text, "\xef\xbf\xbe", 3) && strncmp(text, "\xef\xbf\xbf", 3);
}

static void draw_text(struct canvas *canvas, int x, int y, const char *text,
		      const char *attributes)
{
	fprintf(canvas->out, "<text x=\"%d\" y=\"%d\"%s>", x, y, attributes);
	for (; *text; text += utf8_length(text) ?: 1) {
		if (!suits_xml(text))
			fputs("&#xfffd;", canvas->out);
		else if (strchr("<>&", *text))
			fprintf(canvas->out, "&#%d;", *text);
		else
			fwrite(text, 1, utf8_length(text), canvas->out);
	}
	fputs("</text>\n", canvas->out);
}

/* Characters of three bytes and more may be as wide as two letters. */
static int text_width(const char *text)
{
	int width = 0;

	for (; *text; text += utf8_length(text) ?: 1)
		width += utf8_length(text) > 2 ? 2 * LETTER_WIDTH : LETTER_WIDTH;

	return width;
}

/* A bar is a rising row of blocks. */
static void draw_steps(struct canvas *canvas, const struct glass *glass,
		       const struct icon *bar, int x, int y)
{
	int steps = count_steps(glass, bar, NULL);

	for (int i = 0; i < glass->num_icons; i++) {
		const struct icon *icon = &glass->icons[i];
		int height;

		if (!is_step_of(icon, bar))
			continue;
		height = 4 + (FONT_SIZE - 4) * icon->step / steps;
		fprintf(canvas->out, "<path d=\"M%d %dh%dv%dh%dz\"%s/>\n",
			x + (icon->step - 1) * STEP_PITCH, y, STEP_PITCH - 3,
			-height, 3 - STEP_PITCH, opacity_of(canvas, icon->element));
	}
}

/* Nothing says where icons are on the glass, or how they look: list their names. */
static void draw_icons(struct canvas *canvas, const struct glass *glass)
{
	int wrap = MAX(canvas->width, LEAST_WRAP);
	int x = 0;

	if (glass->num_icons)
		canvas->height += glass->num_digits ? ICON_ROW + 8 : FONT_SIZE / 2;

	for (int i = 0; i < glass->num_icons; i++) {
		const struct icon *icon = &glass->icons[i];
		int blocks = count_steps(glass, icon, NULL) * STEP_PITCH;
		int width = blocks + text_width(icon->name);
		bool on = canvas->lit[icon->element] ||
			  count_steps(glass, icon, canvas->lit);

		if (icon->step > 1)
			continue;
		if (x && x + width > wrap) {
			x = 0;
			canvas->height += ICON_ROW;
		}
		if (icon->step)
			draw_steps(canvas, glass, icon, x, canvas->height);
		draw_text(canvas, x + blocks, canvas->height, icon->name,
			  on ? "" : FAINT);
		widen_canvas(canvas, x + width);
		x += width + ICON_GAP;
	}
}

/* One chip's worth of segment lines, from @first, in groups of eight */
static void draw_cells(struct canvas *canvas, int backplanes, int first, int end)
{
	int top = canvas->height + (first ? LINE_GAP + 6 : 6);
	int x = 3 * LETTER_WIDTH;
	char name[16];

	for (int backplane = 0; backplane < backplanes; backplane++) {
		snprintf(name, sizeof(name), "BP%d", backplane);
		draw_text(canvas, 0, top + (backplane + 1) * GRID_ROW, name, "");
	}

	for (int segment = first; segment < end; segment++, x += CELL + 3) {
		if (segment % 8 == 0) {
			x += 8;
			snprintf(name, sizeof(name), "S%d", segment);
			draw_text(canvas, x, top, name, "");
		}
		for (int backplane = 0; backplane < backplanes; backplane++)
			fprintf(canvas->out, "<path d=\"M%d %dh%dv%dh%dz\"%s/>\n",
				x, top + (backplane + 1) * GRID_ROW, CELL, -CELL, -CELL,
				opacity_of(canvas, element_at(backplane, segment)));
	}
	widen_canvas(canvas, x);
	canvas->height = top + backplanes * GRID_ROW;
}

static void print_picture(FILE *out, const struct canvas *canvas, const char *body)
{
	int width = canvas->width + 2 * MARGIN;
	int height = canvas->height + 2 * MARGIN;

	fprintf(out, "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%d\" "
		"height=\"%d\" viewBox=\"0 0 %d %d\">\n", width, height, width, height);
	fprintf(out, "<rect x=\"%d\" y=\"%d\" width=\"%d\" height=\"%d\" rx=\"12\" "
		"fill=\"#bcc8ac\" stroke=\"#33383a\" stroke-width=\"%d\"/>\n",
		BEZEL / 2, BEZEL / 2, width - BEZEL, height - BEZEL, BEZEL);
	fprintf(out, "<g transform=\"translate(%d %d)\" fill=\"#1b221c\" "
		"font-family=\"monospace\" font-size=\"%d\" font-weight=\"bold\">\n",
		MARGIN, MARGIN, FONT_SIZE);
	fprintf(out, "%s</g>\n</svg>\n", body);
}

void draw_svg(FILE *out, const struct glass *glass, int backplanes, int segments,
	      const bool *lit)
{
	struct canvas canvas = { .lit = lit };
	size_t size;
	char *body;

	/* The picture starts with its size, which is known only once it is drawn. */
	canvas.out = open_text(&body, &size);

	if (glass && (glass->num_digits || glass->num_icons)) {
		draw_lines(&canvas, glass);
		draw_icons(&canvas, glass);
	} else {
		for (int first = 0; first < segments; first += GRID_WIDTH)
			draw_cells(&canvas, backplanes, first,
				   MIN(first + GRID_WIDTH, segments));
	}
	if (fclose(canvas.out))
		err(EXIT_FAILURE, "drawing");

	print_picture(out, &canvas, body);
	free(body);
}
