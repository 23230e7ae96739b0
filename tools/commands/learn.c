// SPDX-License-Identifier: GPL-2.0
/* glass learn: make a pin table by lighting elements and asking what they are. */

#include <err.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "commands.h"
#include "display.h"
#include "import.h"

/* A 4, which no mirror or turn maps to itself, and half of each further kind of stroke */
#define FIGURE_7	(BIT(B) | BIT(C) | BIT(F) | SLOTS_G)
#define FIGURE_14	(BIT(B) | BIT(C) | BIT(F) | BIT(G1) | BIT(H) | BIT(L))
#define FIGURE_16	(FIGURE_14 | BIT(A1) | BIT(D1))

static const char * const instructions[] = {
	"Say what lights. Digits count from the left, and their strokes are:",
	"",
	"     A       1A     stroke A of digit 1       1DP 1COL 1COMMA  its marks",
	"   F   B     L2.1A  the same, on line 2       1BC    two strokes at once",
	"     G       BAT    any other name: an icon   -      nothing lights",
	"   E   C",
	"     D       undo, skip, help and quit work at every question.",
};

enum question {
	ASK_ELEMENT,	/* what is this one? */
	ASK_REST,	/* is anything left? */
	ASK_LINE,	/* is this segment line connected? */
	ASK_COPY,	/* is this digit wired like an earlier one? */
};

/* What to ask next. There is one of these for each answer, so that it can be undone. */
struct step {
	enum question question;
	int named;		/* ASK_COPY: the element just named */
	int declined;		/* an element of the digit whose copy was wrong */
};

struct lesson {
	struct display display;
	const char *path;
	struct table table;
	struct glass glass;
	/* The step that answered or skipped each element; 0 if none of this run did */
	int answered[MAX_ELEMENTS];
	struct step steps[4 * MAX_ELEMENTS];
	int now;

	/* For the question being asked */
	bool lit[MAX_ELEMENTS];
	struct digit copy;
};

static bool is_open(const struct lesson *lesson, int element)
{
	return element >= 0 && element < MAX_ELEMENTS && !lesson->answered[element] &&
	       !strcmp(lesson->table.entries[element].name, NOT_KNOWN);
}

static int next_open(const struct lesson *lesson)
{
	for (int element = 0; element < MAX_ELEMENTS; element++)
		if (is_open(lesson, element))
			return element;

	return NO_ELEMENT;
}

static char *table_text(const struct table *table)
{
	size_t len;
	char *text;
	FILE *out = open_memstream(&text, &len);

	if (!out)
		errx(EXIT_FAILURE, "out of memory");
	print_table(out, table);
	fclose(out);

	return text;
}

/* Through a new file, so that a crash leaves the last table whole. */
static void save_table(const struct lesson *lesson)
{
	char *temporary = format("%s.XXXXXX", lesson->path);
	mode_t mask = umask(0);
	int fd = mkstemp(temporary);
	FILE *out = fd < 0 ? NULL : fdopen(fd, "w");

	umask(mask);
	if (out)
		print_table(out, &lesson->table);
	if (!out || fchmod(fd, 0666 & ~mask) || fflush(out) || fsync(fd) || fclose(out) ||
	    rename(temporary, lesson->path)) {
		warn("cannot save %s", lesson->path);
		unlink(temporary);
		exit(EXIT_FAILURE);
	}
	free(temporary);
}

/* Saving drops a title, notes and the layout, so a table that has any is kept too. */
static void resume(struct lesson *lesson)
{
	char *old = load_table(&lesson->table, lesson->path), *ours = table_text(&lesson->table);
	const char *backup = format("%s.orig", lesson->path);
	struct error error;

	if (lesson->table.backplanes != lesson->display.backplanes)
		errx(EXIT_FAILURE, "%s has %d backplanes and the display %d; set its mode first",
		     lesson->path, lesson->table.backplanes, lesson->display.backplanes);
	if (!read_names(&lesson->glass, &lesson->table, &error))
		errx(EXIT_FAILURE, "%s: %s", lesson->path, error.text);

	if (strcmp(old, ours)) {
		for (int i = 2; !access(backup, F_OK); i++)
			backup = format("%s.orig%d", lesson->path, i);
		if (rename(lesson->path, backup))
			err(EXIT_FAILURE, "cannot keep %s as %s", lesson->path, backup);
		fprintf(stderr, "Your own layout of the table is kept in %s.\n", backup);
	}
	free(old);
	free(ours);
}

static void start(struct lesson *lesson)
{
	if (!access(lesson->path, F_OK))
		resume(lesson);

	lesson->table.backplanes = lesson->display.backplanes;
	for (int element = 0; element < MAX_ELEMENTS; element++) {
		struct entry *entry = &lesson->table.entries[element];

		/* Where the saved table has it */
		entry->row = segment_of(element) + 1;
		entry->column = backplane_of(element) + 1;
		if (!*entry->name && segment_of(element) < lesson->display.segments &&
		    backplane_of(element) < lesson->display.backplanes)
			strcpy(entry->name, NOT_KNOWN);
	}

	lesson->now = 1;
	lesson->steps[1] = (struct step) { .question = ASK_ELEMENT, .declined = NO_ELEMENT };
	save_table(lesson);
}

static unsigned int slots_at(const struct digit *digit, int element)
{
	unsigned int slots = 0;

	for (int slot = 0; slot < NUM_SLOTS; slot++)
		if (element != NO_ELEMENT && digit->element[slot] == element)
			slots |= BIT(slot);

	return slots;
}

/* Complete lesson->copy with the strokes of @model, moved so that they meet at @element. */
static bool try_copy(struct lesson *lesson, const struct digit *digit, const struct digit *model,
		     int element)
{
	unsigned int all = model->strokes == 7 ? SLOTS_7 : SLOTS_16;
	unsigned int named = slots_at(digit, element) & all, missing = all & ~wired_slots(digit);
	int shift;

	if (!named || !missing || all & ~wired_slots(model))
		return false;
	shift = element - model->element[__builtin_ctz(named)];
	if (shift % MAX_BACKPLANES)
		return false;

	lesson->copy = *digit;
	lesson->copy.strokes = model->strokes;
	for (int slot = 0; slot < DOT; slot++) {
		if (!(missing & BIT(slot)))
			continue;
		lesson->copy.element[slot] = model->element[slot] + shift;
		if (!is_open(lesson, lesson->copy.element[slot]))
			return false;
	}

	return true;
}

/* If the element just named begins a digit that fits a known one, prepare the proposal. */
static bool find_copy(struct lesson *lesson, const struct step *step)
{
	const struct digit *digits = lesson->glass.digits, *end = digits + lesson->glass.num_digits;

	for (const struct digit *digit = digits; digit < end; digit++) {
		if (!slots_at(digit, step->named) || slots_at(digit, step->declined))
			continue;

		/* The nearest is the likeliest. */
		for (int distance = 1; distance < end - digits; distance++)
			if ((digit - digits >= distance &&
			     try_copy(lesson, digit, digit - distance, step->named)) ||
			    (end - digit > distance &&
			     try_copy(lesson, digit, digit + distance, step->named)))
				return true;
	}

	return false;
}

static void show_progress(const struct lesson *lesson)
{
	int total = lesson->display.segments * lesson->display.backplanes, left = 0;
	bool all[MAX_ELEMENTS];

	for (int element = 0; element < MAX_ELEMENTS; element++)
		left += is_open(lesson, element);
	memset(all, true, sizeof(all));

	fputc('\n', stderr);
	draw_glass(stderr, &lesson->glass, all);
	fprintf(stderr, "%d of %d elements done.\n", total - left, total);
}

static void ask_copy(struct lesson *lesson)
{
	const struct digit *copy = &lesson->copy;
	unsigned int figure = copy->strokes == 7 ? FIGURE_7 : copy->strokes == 14 ? FIGURE_14 :
										   FIGURE_16;

	for (int slot = 0; slot < DOT; slot++)
		if (figure & BIT(slot))
			lesson->lit[copy->element[slot]] = true;
	write_elements(&lesson->display, lesson->lit);

	fputs("It may be wired like an earlier digit. Then it shows this, "
	      "and nothing else lights:\n",
	      stderr);
	draw_digits(stderr, copy, 1, lesson->lit);
	fprintf(stderr, "Does digit %u of line %d show that? [y/n] > ",
		copy->number, copy->line + 1);
}

/* Light what the question is about, and then ask it. */
static void ask(struct lesson *lesson, enum question question, int first)
{
	memset(lesson->lit, false, sizeof(lesson->lit));
	show_progress(lesson);
	if (question == ASK_COPY) {
		ask_copy(lesson);
		return;
	}

	for (int element = first; element < MAX_ELEMENTS; element++)
		lesson->lit[element] = is_open(lesson, element) &&
				       (element == first || question == ASK_REST ||
					(question == ASK_LINE &&
					 segment_of(element) == segment_of(first)));
	write_elements(&lesson->display, lesson->lit);

	if (question == ASK_ELEMENT)
		fprintf(stderr, "BP%d/S%d is on. What lights? > ",
			backplane_of(first), segment_of(first));
	else if (question == ASK_LINE)
		fprintf(stderr, "Line S%d is on. Does anything light? [y/n] > ", segment_of(first));
	else
		fputs("All that is left is on. Does anything light? [y/n] > ", stderr);
}

static void record(struct lesson *lesson, int element, const char *name)
{
	strcpy(lesson->table.entries[element].name, name);
	lesson->answered[element] = lesson->now;
}

static void record_lit(struct lesson *lesson, const char *name)
{
	for (int element = 0; element < MAX_ELEMENTS; element++)
		if (lesson->lit[element])
			record(lesson, element, name);
}

static void record_copy(struct lesson *lesson)
{
	char name[NAME_SIZE];

	for (int slot = 0; slot < DOT; slot++) {
		int element = lesson->copy.element[slot];

		if (is_open(lesson, element)) {
			name_slots(name, &lesson->copy, slots_at(&lesson->copy, element));
			record(lesson, element, name);
		}
	}
}

static void erase_step(struct lesson *lesson)
{
	for (int element = 0; element < MAX_ELEMENTS; element++) {
		if (lesson->answered[element] == lesson->now) {
			strcpy(lesson->table.entries[element].name, NOT_KNOWN);
			lesson->answered[element] = 0;
		}
	}
}

static bool take_name(struct lesson *lesson, int element, const char *answer, struct step *next,
		      struct error *error)
{
	struct cell cell = entry_cell(&lesson->table, element);

	cell.text = answer;
	lesson->answered[element] = lesson->now;
	if (!set_entry(&lesson->table, element, &cell, error) ||
	    !read_names(&lesson->glass, &lesson->table, error))
		return false;

	next->named = element;
	if (find_copy(lesson, next))
		next->question = ASK_COPY;
	else if (!strcmp(lesson->table.entries[element].name, UNUSED) && !backplane_of(element))
		next->question = ASK_REST;

	return true;
}

static bool take_yes_or_no(struct lesson *lesson, const char *answer, struct step *next,
			   struct error *error)
{
	bool yes = !strcasecmp(answer, "y") || !strcasecmp(answer, "yes");
	enum question question = lesson->steps[lesson->now].question;

	if (!yes && strcasecmp(answer, "n") && strcasecmp(answer, "no") && strcmp(answer, UNUSED))
		return set_error(error, "answer y or n");

	if (question == ASK_COPY && yes)
		record_copy(lesson);
	else if (question == ASK_COPY)
		next->declined = next->named;
	else if (!yes)
		record_lit(lesson, UNUSED);

	/* Lines are passed over, one question each, until one is connected. */
	if (question == (yes ? ASK_REST : ASK_LINE))
		next->question = ASK_LINE;

	return true;
}

static void take_answer(struct lesson *lesson, int element, const char *answer)
{
	enum question question = lesson->steps[lesson->now].question;
	struct step next = lesson->steps[lesson->now];
	struct error error;
	bool good = true;

	next.question = ASK_ELEMENT;
	if (strcasecmp(answer, "skip") && question == ASK_ELEMENT)
		good = take_name(lesson, element, answer, &next, &error);
	else if (strcasecmp(answer, "skip"))
		good = take_yes_or_no(lesson, answer, &next, &error);
	else if (question == ASK_ELEMENT || question == ASK_LINE)
		record_lit(lesson, NOT_KNOWN);

	if (good) {
		lesson->steps[++lesson->now] = next;
	} else {
		fprintf(stderr, "Not taken: %s.\n", error.text);
		erase_step(lesson);
	}
}

static void instruct(void)
{
	for (size_t i = 0; i < ARRAY_SIZE(instructions); i++)
		fprintf(stderr, "%s\n", instructions[i]);
}

/* Return false if the user stops before the end. */
static bool converse(struct lesson *lesson)
{
	char *line = NULL;
	size_t size = 0;
	int element;

	instruct();
	while ((element = next_open(lesson)) != NO_ELEMENT) {
		const struct step *step = &lesson->steps[lesson->now];
		struct error error;
		const char *answer;

		read_names(&lesson->glass, &lesson->table, &error);
		if (step->question == ASK_COPY)
			find_copy(lesson, step);
		ask(lesson, step->question, element);
		if (getline(&line, &size, stdin) < 0 || interrupted)
			break;

		answer = trim(line);
		if (!strcasecmp(answer, "quit"))
			break;
		if (!*answer || !strcmp(answer, "?") || !strcasecmp(answer, "help")) {
			instruct();
		} else if (strcasecmp(answer, "undo")) {
			take_answer(lesson, element, answer);
		} else if (lesson->now > 1) {
			lesson->now--;
			erase_step(lesson);
		} else {
			fputs("There is nothing to undo; edit earlier answers in the file.\n",
			      stderr);
		}
		save_table(lesson);
	}
	free(line);

	return element == NO_ELEMENT;
}

static int run_learn(const struct args *args)
{
	static struct lesson lesson;
	struct overlay overlay;
	struct naming naming;

	lesson.path = args->words[0];
	if (!strcmp(lesson.path, "-"))
		usage_error("glass learn needs a file to keep the table in, not -");

	lesson.display = find_display(args->device);
	overlay = current_overlay(&lesson.display);
	naming = read_glass_options(args, &overlay);
	borrow_display(&lesson.display);
	start(&lesson);

	if (!converse(&lesson)) {
		fprintf(stderr, "\nSaved in %s. Run the same command to go on.\n", lesson.path);
		return EXIT_FAILURE;
	}

	fprintf(stderr, "\nDone. The table is in %s.\n", lesson.path);
	print_table_overlay(&lesson.table, lesson.path, &overlay, &naming);

	return EXIT_SUCCESS;
}

const struct command learn_command = {
	.name = "glass learn",
	.usage = "FILE [PARAMETERS]",
	.summary = "make the table by asking what lights, then do the same",
	.help = "The table is saved in FILE after every answer, and the same command\n"
		"goes on with it. PARAMETERS are as for glass import, and default to\n"
		"those of the display.\n",
	.options = OVERLAY_OPTIONS | NAMING_OPTIONS,
	.needs = "a file to keep the table in",
	.max_words = ANY_NUMBER,
	.run = run_learn,
};
