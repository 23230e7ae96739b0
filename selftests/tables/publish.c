// SPDX-License-Identifier: GPL-2.0
/* Lay out a panel's table in one of the forms that makers use, chosen at random. */

#include <stdarg.h>
#include <string.h>

#include "property.h"

enum form {
	HEADER,		/* a column for each backplane */
	DIAGONAL,	/* the same, named only by the backplanes' pins */
	JOINED,		/* 1D/1E/1G/1F */
	LIST,		/* a row for each element */
	NUM_FORMS
};

/* A pin of the panel: a segment line's or a backplane's */
struct pin {
	int segment;
	int backplane;		/* or -1 */
};

struct publisher {
	struct sample *sample;
	enum form form;
	bool has_pins;
	bool has_lines;
	bool has_remarks;
	const char *line_prefix;
	const char *corner;
	const char *backplane_prefix;
	int first_backplane;
	const char *unused;

	struct pin pins[MOST_SEGMENTS + MAX_BACKPLANES];
	int num_pins;
	char texts[1 << 16];
	size_t used;
};

static __printf(2, 3) const char *text_of(struct publisher *publisher,
					  const char *fmt, ...)
{
	char *text = publisher->texts + publisher->used;
	va_list args;

	va_start(args, fmt);
	publisher->used += vsprintf(text, fmt, args) + 1;
	va_end(args);

	return text;
}

static const char *backplane_name(struct publisher *publisher, int backplane)
{
	return text_of(publisher, "%s%d", publisher->backplane_prefix,
		       publisher->first_backplane + backplane);
}

/* The backplanes' pins, if they are listed, are at either end. */
static void number_pins(struct publisher *publisher)
{
	struct sample *sample = publisher->sample;
	bool falling = one_in(2), backplanes_first = one_in(2);
	int backplanes = sample->backplanes, last = sample->segments - 1;
	int first_segment;

	if (publisher->form == LIST || (publisher->form == HEADER && one_in(2)))
		backplanes = 0;
	first_segment = backplanes_first ? backplanes : 0;

	publisher->num_pins = sample->segments + backplanes;
	for (int i = 0; i <= last; i++)
		publisher->pins[first_segment + i] =
			(struct pin) { falling ? last - i : i, -1 };
	for (int i = 0; i < backplanes; i++)
		publisher->pins[(backplanes_first ? 0 : last + 1) + i] =
			(struct pin) { -1, i };

	if (publisher->has_lines)
		return;
	if (falling)
		sprintf(sample->wiring, "%d-%d=S0", first_segment + last + 1,
			first_segment + 1);
	else
		sprintf(sample->wiring, "%d-%d=S0", first_segment + 1,
			first_segment + last + 1);
}

static void add(struct matrix *matrix, int *column, const char *text)
{
	matrix->cells[matrix->rows][(*column)++] = text;
	if (*column > matrix->columns)
		matrix->columns = *column;
}

static void add_header(struct publisher *publisher, struct matrix *matrix)
{
	int backplanes = publisher->sample->backplanes, column = 0;

	if (publisher->has_remarks)
		add(matrix, &column, "GPIO");
	if (publisher->has_pins)
		add(matrix, &column, "Pin");
	if (publisher->has_lines)
		add(matrix, &column, publisher->corner);

	if (publisher->form == LIST) {
		add(matrix, &column, "COM");
		add(matrix, &column, "Symbol");
	} else if (publisher->form == JOINED ||
		   (publisher->form == DIAGONAL && backplanes == 1)) {
		add(matrix, &column, "Function");
	} else {
		for (int i = 0; i < backplanes; i++)
			add(matrix, &column, publisher->form == HEADER ?
					     backplane_name(publisher, i) : "");
	}
	matrix->rows++;
}

static void add_labels(struct publisher *publisher, struct matrix *matrix,
		       int *column, int index)
{
	const struct pin *pin = &publisher->pins[index];

	if (publisher->has_remarks)
		add(matrix, column, text_of(publisher, "PB%d", index));
	if (publisher->has_pins)
		add(matrix, column, text_of(publisher, "%d", index + 1));
	if (!publisher->has_lines)
		return;

	if (pin->backplane >= 0)
		add(matrix, column, backplane_name(publisher, pin->backplane));
	else
		add(matrix, column, text_of(publisher, "%s%d",
					    publisher->line_prefix, pin->segment));
}

static const char *name_at(struct publisher *publisher, const struct pin *pin,
			   int backplane)
{
	const char *name;

	if (pin->backplane >= 0)
		return pin->backplane == backplane ?
		       backplane_name(publisher, backplane) : "";
	name = publisher->sample->names[pin->segment][backplane];

	return *name ? name : publisher->unused;
}

static const char *joined_names(struct publisher *publisher,
				const struct pin *pin)
{
	const char *text = name_at(publisher, pin, 0);

	if (pin->backplane >= 0)
		return backplane_name(publisher, pin->backplane);
	for (int i = 1; i < publisher->sample->backplanes; i++)
		text = text_of(publisher, "%s/%s", text,
			       name_at(publisher, pin, i));

	return text;
}

static void add_pin(struct publisher *publisher, struct matrix *matrix, int index)
{
	const struct pin *pin = &publisher->pins[index];
	int backplanes = publisher->sample->backplanes, column = 0;

	if (publisher->form == LIST) {
		for (int i = 0; i < backplanes; i++, matrix->rows++) {
			column = 0;
			add_labels(publisher, matrix, &column, index);
			add(matrix, &column, text_of(publisher, "%d",
						     publisher->first_backplane + i));
			add(matrix, &column, name_at(publisher, pin, i));
		}
		return;
	}

	add_labels(publisher, matrix, &column, index);
	if (publisher->form == JOINED)
		add(matrix, &column, joined_names(publisher, pin));
	else
		for (int i = 0; i < backplanes; i++)
			add(matrix, &column, name_at(publisher, pin, i));
	matrix->rows++;
}

static const char *cell_of(const struct matrix *matrix, int row, int column)
{
	if (row >= matrix->rows || column >= matrix->columns)
		return "";

	return matrix->cells[row][column];
}

static void turn_over(struct matrix *matrix)
{
	static struct matrix turned;

	for (int row = 0; row < matrix->rows; row++)
		for (int column = 0; column < matrix->columns; column++)
			turned.cells[column][row] = matrix->cells[row][column];

	turned.rows = matrix->columns;
	matrix->columns = matrix->rows;
	matrix->rows = turned.rows;
	for (int row = 0; row < matrix->rows; row++)
		memcpy(matrix->cells[row], turned.cells[row],
		       matrix->columns * sizeof(char *));
}

static void put_beside(struct matrix *left, const struct matrix *right)
{
	int rows = left->rows > right->rows ? left->rows : right->rows;
	int width = left->columns;

	for (int row = 0; row < rows; row++) {
		for (int column = 0; column < width; column++)
			left->cells[row][column] = cell_of(left, row, column);
		for (int column = 0; column < right->columns; column++)
			left->cells[row][width + column] = cell_of(right, row,
								   column);
	}
	left->rows = rows;
	left->columns += right->columns;
}

static void choose_habits(struct publisher *publisher)
{
	static const char * const prefixes[] = { "S", "SEG", "FP", "SEG_", "" };
	static const char * const corners[] = { "SEG", "Glass", "Name", "" };
	static const char * const unused[] = { "", "--", "__", "NC", "\u2014" };

	publisher->form = random() % NUM_FORMS;
	publisher->has_lines = !one_in(3);
	publisher->has_pins = !publisher->has_lines || one_in(2);
	publisher->has_remarks = one_in(4);
	publisher->line_prefix = pick(prefixes);
	publisher->corner = *publisher->line_prefix ? pick(corners) : "SEG";
	/* This is the only header that such a sub-table has. */
	if (publisher->form == DIAGONAL && *publisher->line_prefix)
		publisher->corner = "Name";
	publisher->backplane_prefix = one_in(4) ? "BP" : "COM";
	publisher->first_backplane = random() % 2;
	publisher->unused = publisher->form == JOINED ? "--" : pick(unused);
}

char *publish_table(struct sample *sample)
{
	static struct publisher publisher;
	static struct matrix halves[2];
	int count = one_in(2) ? 2 : 1, index = 0;
	bool transposed;

	publisher.sample = sample;
	publisher.used = 0;
	choose_habits(&publisher);
	number_pins(&publisher);
	transposed = publisher.form != JOINED && publisher.form != LIST &&
		     one_in(2);

	for (int i = 0; i < count; i++) {
		halves[i].rows = 0;
		halves[i].columns = 0;
		add_header(&publisher, &halves[i]);
		while (index < publisher.num_pins * (i + 1) / count)
			add_pin(&publisher, &halves[i], index++);
		if (transposed)
			turn_over(&halves[i]);
	}

	if (count == 2 && publisher.form != JOINED && one_in(2)) {
		put_beside(&halves[0], &halves[1]);
		count = 1;
	}

	return render(halves, count);
}
