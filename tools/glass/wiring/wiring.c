// SPDX-License-Identifier: GPL-2.0
/* Map a table's own numbers to the chip's segment lines and backplanes. */

#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

#include "table.h"
#include "wires.h"

#define NOT_WIRED	(-1)

struct backplane {
	const struct cell *heading;
	int number;
	int target;
};

struct plan {
	const struct layout *layout;
	struct wires wires;
	struct table *table;
	struct error *error;	/* the first error */

	struct backplane backplanes[MAX_BACKPLANES];
	int num_backplanes;
	/* If set, a row that names only a backplane is that backplane's pin, not an icon. */
	bool lists_backplanes;
	/* The cell that shows the table's numbers to be pins, or NULL */
	const struct cell *sign_of_pins;
	/* The numbers of the pins that have elements, rising */
	int pins[MAX_ITEMS];
	int num_pins;
	/* Where each element is listed */
	const struct cell *listed[MAX_ELEMENTS];
};

#define for_each_wire(each, plan) \
	for (struct wire *(each) = (plan)->wires.all; \
	     (each) != (plan)->wires.all + (plan)->wires.count; (each)++)

static const struct cell *pin_of(const struct item *item)
{
	return item->pin ?: item->line;
}

static bool is_backplane_pin(const struct plan *plan, const struct item *item)
{
	return item->only_backplane && plan->lists_backplanes;
}

static bool names_backplane(const struct item *item)
{
	return item->only_backplane && item->cell->label.role == ROLE_BACKPLANE;
}

/* Static glass may call its backplane COM in one place and COM1 in another. */
static struct backplane *find_backplane(struct plan *plan, int number)
{
	for (int i = 0; i < plan->num_backplanes; i++) {
		int known = plan->backplanes[i].number;

		if (known == number || known == UNNUMBERED || number == UNNUMBERED)
			return &plan->backplanes[i];
	}

	return NULL;
}

static void collect_backplanes(struct plan *plan)
{
	for_each_item(item, plan->layout) {
		struct backplane *next = &plan->backplanes[plan->num_backplanes];
		int number = item->backplane->label.number;

		if (find_backplane(plan, number))
			continue;
		if (plan->num_backplanes == MAX_BACKPLANES) {
			note_error(plan->error, item->backplane,
				   "the chips drive four backplanes at most; remove or correct "
				   "this one");
			return;
		}

		plan->num_backplanes++;
		while (next > plan->backplanes && next[-1].number > number) {
			*next = next[-1];
			next--;
		}
		*next = (struct backplane) { item->backplane, number, NOT_WIRED };
	}
}

/* Does the table list the backplanes' pins? One COM under SEG may be an icon, but not all. */
static bool lists_backplanes(struct plan *plan)
{
	unsigned int listed = 0;

	if (plan->layout->diagonal || plan->layout->pins_heading || plan->wires.gives_lines)
		return true;

	for_each_item(item, plan->layout) {
		int number = item->cell->label.number;

		if (names_backplane(item) && !item->line)
			return true;
		if (names_backplane(item) && number == item->backplane->label.number)
			listed |= BIT(find_backplane(plan, number) - plan->backplanes);
	}

	return plan->num_backplanes > 1 &&
	       listed == BIT(plan->num_backplanes) - 1;
}

static void check_backplane_pin(struct plan *plan, const struct item *item)
{
	const char *first = plan->backplanes->heading->text;
	enum role line = item->line ? item->line->label.role : ROLE_EMPTY;

	/* A backplane is never on a segment line, so these numbers must be the panel's pins. */
	if (line == ROLE_NUMBER && !plan->sign_of_pins)
		plan->sign_of_pins = item->cell;
	if (line == ROLE_LINE && plan->num_backplanes == 1 && plan->layout->diagonal)
		note_error(plan->error, item->line, "a backplane cannot be on a segment line. If "
			   "this row is the header, start it with SEG");

	/* Pins COM1 and COM2 with only one column of names: the panel may or may not be static. */
	if (*plan->error->text || find_backplane(plan, item->cell->label.number))
		return;
	note_error(plan->error, item->cell, "this backplane has no elements in the table. If it is "
		   "the same as %s, ", first);
	append_rename(plan->error, "give ", item->cell, first);
}

static int compare_numbers(const void *left, const void *right)
{
	return *(const int *)left - *(const int *)right;
}

/* A table's only dash may be the minus, so its pin counts. */
static void collect_pins(struct plan *plan)
{
	int count = 0, dashes = 0;

	for_each_item(item, plan->layout)
		dashes += !!(item->cell->label.hints & HINT_DASH);

	for_each_item(item, plan->layout) {
		const struct label *label = &item->cell->label;
		bool is_lone_dash = label->hints & HINT_DASH && dashes == 1;

		if (!is_backplane_pin(plan, item) && (!is_blank(label->role) || is_lone_dash))
			plan->pins[count++] = pin_of(item)->label.number;
	}
	qsort(plan->pins, count, sizeof(int), compare_numbers);

	for (int i = 0; i < count; i++)
		if (!i || plan->pins[i] != plan->pins[i - 1])
			plan->pins[plan->num_pins++] = plan->pins[i];
}

/* The message spells in-order out as ranges, which the user can adapt to the board. */
static void ask_for_wiring(const struct plan *plan)
{
	struct error *error = plan->error;

	note_error(error, plan->sign_of_pins, "%s the panel's pins. If they go to the chip in "
		   "rising order, give --wiring " IN_ORDER "\nFor any other order, adapt this: "
		   "--wiring ", plan->layout->pins_heading ? "expected SEG, but these may be" :
		   "a backplane is listed, so the numbers are");

	for (int first = 0, end; first < plan->num_pins; first = end) {
		end = first + 1;
		while (end < plan->num_pins && plan->pins[end] == plan->pins[end - 1] + 1)
			end++;

		append_text(error, "%s%d", first ? "," : "", plan->pins[first]);
		if (end - first > 1)
			append_text(error, "-%d", plan->pins[end - 1]);
		append_text(error, "=S%d", first);
	}
	if (plan->num_backplanes > 1)
		append_text(error, "%sCOM%d-COM%d=BP0", plan->num_pins ? "," : "",
			    plan->backplanes[0].number,
			    plan->backplanes[plan->num_backplanes - 1].number);
}

/* If @number is in the range of @wire, set *@target to the line or backplane for @cell. */
static bool follow_wire(struct plan *plan, struct wire *wire, int number,
			const struct cell *cell, int *target)
{
	int steps = wire->first <= wire->last ? number - wire->first : wire->first - number;
	const char *kind = wire->to.role == ROLE_LINE ? "S" : "BP";

	if (steps < 0 || steps > abs(wire->last - wire->first))
		return false;

	if (*target != NOT_WIRED && *target != wire->to.number + steps)
		note_error(plan->error, cell, "--wiring sends this to both %s%d and %s%d; keep "
			   "only one",
			   kind, *target, kind, wire->to.number + steps);
	*target = wire->to.number + steps;
	wire->used = true;

	return true;
}

/* FROM is the backplane's own number, or that of its pin if the table has it. */
static void follow_backplane_wire(struct plan *plan, struct wire *wire)
{
	bool by_pin = false;

	for_each_item(item, plan->layout) {
		struct backplane *b = find_backplane(plan, item->cell->label.number);

		if (!names_backplane(item) || wire->role == ROLE_BACKPLANE || !b)
			continue;
		by_pin = true;
		follow_wire(plan, wire, pin_of(item)->label.number, b->heading, &b->target);
	}

	for (int i = 0; i < plan->num_backplanes; i++) {
		struct backplane *b = &plan->backplanes[i];

		if (!by_pin)
			follow_wire(plan, wire, b->number, b->heading, &b->target);
		if (b->target >= MAX_BACKPLANES)
			note_error(plan->error, NULL, "--wiring %s: backplanes end at BP3",
				   wire->text);
	}
}

/* A backplane that --wiring does not mention keeps its number, counted from 0 or from 1. */
static void enter_backplane(struct plan *plan, struct backplane *b)
{
	struct table *table = plan->table;
	enum role role = b->heading->label.role;

	if (b->target == NOT_WIRED) {
		b->target = MAX(b->number - (plan->backplanes->number ? 1 : 0), 0);
		if (b->target >= plan->num_backplanes)
			note_error(plan->error, b->heading, "number the %d backplanes from 0 or "
				   "from 1 without gaps, or give --wiring COM%d=BP%d",
				   plan->num_backplanes, b->number, (int)(b - plan->backplanes));
	}
	if (*plan->error->text)
		return;
	if (*table->headings[b->target])
		note_error(plan->error, b->heading, "this and %s both go to BP%d; name "
			   "all backplanes in --wiring", table->headings[b->target], b->target);

	snprintf(table->headings[b->target], sizeof(*table->headings), "%s%s",
		 role == ROLE_BACKPLANE ? "" : "COM", role == ROLE_TEXT ? "" : b->heading->text);
	table->backplanes = MAX(table->backplanes, b->target + 1);
}

/* The segment line of @item, or NOT_WIRED */
static int find_segment(struct plan *plan, const struct item *item)
{
	const int *in_order = bsearch(&pin_of(item)->label.number, plan->pins,
				      plan->num_pins, sizeof(int), compare_numbers);
	int segment = NOT_WIRED;

	for_each_wire(wire, plan) {
		/* In --wiring, SEG3 refers to a segment line, and a bare 7 to a pin. */
		const struct cell *end = wire->role == ROLE_LINE ? line_of(item) : pin_of(item);

		if (wire->to.role != ROLE_LINE)
			continue;
		if (wire->role == ROLE_NUMBER && item->pin && item->line &&
		    item->line->label.role == ROLE_NUMBER)
			note_error(plan->error, NULL, "--wiring %s: the table numbers both "
				   "pins and segment lines; write PIN%d or SEG%d",
				   wire->text, wire->first, wire->first);
		if (follow_wire(plan, wire, end->label.number, end, &segment) &&
		    is_backplane_pin(plan, item))
			note_error(plan->error, end, "--wiring %s puts this backplane's pin "
				   "on a segment line; split the range around it", wire->text);
	}

	if (segment != NOT_WIRED)
		return segment;
	if (plan->wires.in_order)
		return in_order ? in_order - plan->pins : NOT_WIRED;

	return plan->sign_of_pins ? NOT_WIRED : line_of(item)->label.number;
}

/* A list may have the digit and the stroke in separate columns: 1 and A make 1A. */
static void enter_item(struct plan *plan, int element, const struct item *item)
{
	struct entry *entry = &plan->table->entries[element];
	struct cell cell = *item->cell;
	char joined[NAME_SIZE];

	if (!*cell.text) {
		cell.row = line_of(item)->row;
		cell.column = line_of(item)->column;
	} else if (item->digit && (!cell.text[1] || is_stroke_word(cell.text)) &&
		   cell.label.role != ROLE_UNUSED && strcmp(cell.text, NOT_KNOWN)) {
		sprintf(joined, "%d%s", item->digit->label.number, cell.text);
		cell.text = joined;
		cell.label = read_label(joined);
	}

	list_segment(plan->table, segment_of(element));
	if (set_entry(plan->table, element, &cell, plan->error) && strcmp(cell.text, NOT_KNOWN))
		strcpy(entry->written, item->cell->text);
	entry->maybe_pin = names_backplane(item);
}

static void wire_item(struct plan *plan, const struct item *item)
{
	const struct backplane *backplane = find_backplane(plan, item->backplane->label.number);
	const struct cell *line = line_of(item);
	int segment = find_segment(plan, item);
	int element = element_at(backplane->target, segment);
	char name[CELL_NAME_SIZE];

	if (*plan->error->text || is_backplane_pin(plan, item) ||
	    (segment == NOT_WIRED && is_blank(item->cell->label.role)))
		return;

	if (segment == NOT_WIRED) {
		note_error(plan->error, line, "--wiring leaves this pin out; add %d=Sn, where n is "
			   "its segment line", line->label.number);
	} else if (segment >= MAX_SEGMENTS) {
		note_error(plan->error, line, "segment lines end at %d, with 16 chips; correct "
			   "this number",
			   MAX_SEGMENTS - 1);
	} else if (plan->listed[element]) {
		note_error(plan->error, line, "segment line %d is also at %s; list and "
			   "wire each once", segment, cell_name(plan->listed[element], name));
	} else {
		plan->listed[element] = line;
		enter_item(plan, element, item);
	}
}

static void warn_of_joined_order(const struct plan *plan, struct table *table)
{
	const struct backplane *first = plan->backplanes;
	const struct backplane *last = first + plan->num_backplanes - 1;

	for_each_item(item, plan->layout) {
		/* No warning is needed if --wiring has reversed the backplanes. */
		if (!item->cell->order_uncertain || first->target > last->target)
			continue;
		add_warning(&table->report, item->cell, "joined names are taken to run from COM%d "
			    "to COM%d, though the pins do not. If they run the other way, give "
			    "--wiring COM%d-COM%d=BP0",
			    first->number, last->number, last->number, first->number);
		return;
	}
}

/* Warn if the numbers that were taken as segment lines may be pins, or may count from 1. */
static void warn_of_numbers(const struct plan *plan, struct table *table)
{
	const struct cell *one = NULL;
	int last = MAX_SEGMENTS - 1;

	for (int i = 0; i < MAX_BACKPLANES && !one; i++)
		one = plan->listed[element_at(i, 1)];
	while (last && !*table->entries[element_at(0, last)].name)
		last--;
	table->may_count_from_1 = !*table->entries->name;

	if (plan->layout->pins_title)
		add_warning(&table->report, plan->layout->pins_title, "the numbers below are taken "
			    "as segment lines. If they are the panel's pins, wired in rising "
			    "order, give --wiring " IN_ORDER);
	/* A plain table that has a COM0 counts from 0, as a clean one does. */
	else if (one && table->may_count_from_1 &&
		 (plan->backplanes->number || !plan->layout->plain))
		add_warning(&table->report, one, "taken as S1, but the table has no S0. Add an "
			    "empty row for S0 or, if the table counts from 1, give --wiring "
			    "SEG1-SEG%d=S0", last);
}

/* After an error the remaining steps still run, but their results are not used. */
static void follow_plan(struct plan *plan)
{
	plan->lists_backplanes = lists_backplanes(plan);
	plan->sign_of_pins = plan->layout->pins_heading;
	collect_pins(plan);

	for_each_item(item, plan->layout)
		if (is_backplane_pin(plan, item) && names_backplane(item))
			check_backplane_pin(plan, item);
	if (plan->sign_of_pins && !plan->wires.gives_lines && !*plan->error->text)
		ask_for_wiring(plan);

	for_each_wire(wire, plan)
		if (wire->to.role == ROLE_BACKPLANE)
			follow_backplane_wire(plan, wire);
	for (int i = 0; i < plan->num_backplanes; i++)
		enter_backplane(plan, &plan->backplanes[i]);
	for_each_item(item, plan->layout)
		wire_item(plan, item);
	for_each_wire(wire, plan)
		if (!wire->used)
			note_error(plan->error, NULL, "--wiring %s: the table has no such pin; "
				   "correct or remove this range",
				   wire->text);

	warn_of_joined_order(plan, plan->table);
	if (!plan->wires.gives_lines)
		warn_of_numbers(plan, plan->table);
}

bool wire_table(struct table *table, const struct layout *layout,
		const char *wiring, struct error *error)
{
	struct plan plan = { .layout = layout, .table = table, .error = error };

	memset(table, 0, sizeof(*table));
	table->report = layout->report;
	table->plain = layout->plain;
	table->lacks_strokes = is_word(layout->sheet.cells->text, LACKS_STROKES);

	*error->text = '\0';
	collect_backplanes(&plan);
	if (!*error->text && read_wires(&plan.wires, wiring, error))
		follow_plan(&plan);
	free(plan.wires.all);

	return !*error->text;
}
