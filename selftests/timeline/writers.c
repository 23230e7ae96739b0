// SPDX-License-Identifier: GPL-2.0
/*
 * writers SEED COUNT KIND: COUNT random writers of that kind, spread over the panels, write to
 * the driver's timeline on a simulated clock and are then killed. The witness looks at both
 * banks after each write, and just before and after each change.
 */

#include <err.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

#include "legible.h"
#include "line.h"

#define ACTIONS		30
#define WRITERS_IN_TURN	3
#define LONGEST_MS	5000

static struct specimen specimen;
/* The twin gets the same writes, except for the notices. */
static struct drawn_line line, twin;
static struct witness witness;
static long now, looks, cut_numbers;

/* The actions on this line, for the message if it fails */
static const char *panel;
static struct action story[WRITERS_IN_TURN * (ACTIONS + 3)];
static int story_length;

static void __noreturn report(int bank, const char *wrong)
{
	static const char * const icons[NUM_ICONS] = { "m", "v", "bar" };
	const struct picture *picture = &line.pictures[bank];

	for (const struct action *action = story; action < story + story_length; action++)
		fprintf(stderr, "%7d ms, bank %d, %s: %s", action->wait_ms, action->bank,
			action_attribute(action), action_value(action, icons));
	errx(EXIT_FAILURE, "%s at %ld ms, bank %d: \"%s\" with m=%d v=%d bar=%d %s", panel, now,
	     bank, picture->digits, picture->steps[ICON_MILLI], picture->steps[ICON_VOLT],
	     picture->steps[ICON_BAR], wrong);
}

static void look(void)
{
	const struct range when = { now, now };

	for (int bank = 0; bank < BANKS; bank++) {
		const char *wrong = witness_picture(&witness, bank, &line.pictures[bank], when);
		const char *seen = line.pictures[bank].digits;

		looks++;
		if (wrong)
			report(bank, wrong);
		if (notice_may_show(&witness, when))
			continue;
		if (strcmp(seen, twin.pictures[bank].digits))
			report(bank, format("would be \"%s\" had there been no notice",
					    twin.pictures[bank].digits));
		if (has_numerals(seen) && !reads_as(seen, witness.readings[bank].write.text))
			cut_numbers++;
	}
}

static void wait_for(int ms)
{
	const long end = now + ms;
	long next;

	while ((next = MIN(next_timer(&line), next_timer(&twin))) <= end) {
		if (next > now) {
			now = next - 1;
			look();
			now = next;
		}
		if (next_timer(&line) <= now)
			run_timer(&line, now);
		if (next_timer(&twin) <= now)
			run_timer(&twin, now);
		look();
	}
	now = end;
	look();
}

static void act(struct action action)
{
	wait_for(action.wait_ms);

	apply_action(&line, &action, now);
	if (action.type != WRITE_NOTICE && action.type != END_NOTICE)
		apply_action(&twin, &action, now);
	witness_action(&witness, &action, (struct range) { now, now });

	action.wait_ms = now;
	story[story_length++] = action;
	/* An action may leave work for the timer, which then runs at once. */
	wait_for(0);
}

static void start_afresh(void)
{
	now = 0;
	story_length = 0;
	specimen.line.align_right = random() % 2;
	start_line(&line, &specimen);
	start_line(&twin, &specimen);
	witness = (struct witness) { .face = &specimen.face };
}

/* Each writer is killed after a random number of actions, and the next one takes over. */
static void run_writers(unsigned int features)
{
	for (int turn = random() % WRITERS_IN_TURN; turn >= 0; turn--) {
		struct writer writer = random_writer(specimen.face.count, LONGEST_MS, features);

		act((struct action) { .type = SET_STEP, .ms = writer.step_ms });
		act((struct action) { .type = SET_TIMEOUT, .ms = writer.timeout_ms });
		for (int i = random() % ACTIONS; i >= 0; i--)
			act(next_action(&writer));
		wait_for(turn ? random() % LONGEST_MS : 3 * LONGEST_MS);
	}
}

/* A meter that is out of range, at the default step: 25001, 25002 and so on, at 0.2 to 20 Hz */
static void run_steady_writer(unsigned int features)
{
	static const char * const formats[] = { "%.0f", "-%.0f", "%.0f.5", "%.0fk", "%.0f mV" };
	const char *form = formats[random() % ARRAY_SIZE(formats)];
	struct action action = { .wait_ms = 50 + random() % (LONGEST_MS - 49) };
	double value = 2.5;

	for (int i = 0; i < specimen.face.count; i++)
		value *= 10;

	act((struct action) { .type = SET_STEP, .ms = 500 });
	for (int i = 0; i < 6; i++) {
		sprintf(action.text, form, ++value);
		act(action);
	}
	wait_for(3 * LONGEST_MS);
}

static const struct {
	const char *name;
	void (*run)(unsigned int features);
	unsigned int features;
} writer_kinds[] = {
	{ "steady", run_steady_writer },
	{ "messages", run_writers },
	{ "banks", run_writers, USES_BANKS | USES_SUSPEND },
	{ "all", run_writers, ~0U },
};

int main(int argc, char **argv)
{
	size_t k = 0;

	while (argc == 4 && k < ARRAY_SIZE(writer_kinds) && strcmp(argv[3], writer_kinds[k].name))
		k++;
	if (argc != 4 || k == ARRAY_SIZE(writer_kinds))
		errx(EXIT_USAGE, "usage: writers SEED COUNT steady|messages|banks|all");
	srandom(atoi(argv[1]));

	for (const struct kind *kind = kinds; kind < kinds + num_kinds; kind++) {
		if (kind->damaged)
			continue;
		panel = kind->picture;
		make_specimen(&specimen, panel);
		for (int i = 0; i <= atoi(argv[2]) / num_kinds; i++) {
			start_afresh();
			writer_kinds[k].run(writer_kinds[k].features);
		}
	}
	if (!cut_numbers)
		errx(EXIT_FAILURE, "no number ever scrolled, so the test proves nothing");
	printf("%ld looks, %ld of them at a number that scrolls by\n", looks, cut_numbers);

	return EXIT_SUCCESS;
}
