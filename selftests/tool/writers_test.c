// SPDX-License-Identifier: GPL-2.0
/*
 * The property test in time, on the module: random writers repeat, drift, pause and are
 * killed, and the witness watches the simulated chips.
 */

#include "../readings/viewer.h"
#include "../timeline/legible.h"
#include "../timeline/witness.h"

#define WRITERS		2
#define ACTIONS		6
#define LONGEST_MS	200
/* How late the driver may be, on a machine that is busy with other work */
#define SLACK_MS	3000

static const struct {
	const char *node;
	unsigned int features;
} panels[] = {
	{ "half-g" },
	{ "minus-half", USES_LIFETIMES | USES_NOTICES },
	{ "voltmeter", USES_LIFETIMES | USES_NOTICES },
	{ "multimeter", USES_LIFETIMES | USES_NOTICES | USES_ICONS },
};

/* The multimeter's icons. An element is 4 * segment line + backplane, and a bar's are in a row. */
static const char * const icon_names[NUM_ICONS] = { "m", "v", "level" };
static const int first_elements[NUM_ICONS] = { 4 * 9 + 1, 4 * 10, 4 * 11 };

static struct viewer viewer;
static struct witness witness;
static unsigned int features;

/* The driver's clock, in its unit */
static long ms_now(void)
{
	return now() * 1000;
}

/* Return false if a transfer came in between, so that the picture may be a mixture. */
static bool take_picture(struct picture *picture)
{
	const unsigned int transfers = sim_read(0).count.transfers;
	struct sim_state state;

	/* A picture may take several transfers. Reading "status" waits for the last. */
	get(viewer.display, "status");
	*picture = (struct picture) {};
	strcpy(picture->digits, look(&viewer));
	state = sim_read(0);
	for (int icon = 0; icon < NUM_ICONS && features & USES_ICONS; icon++) {
		for (int step = 0; step < (icon == ICON_BAR ? BAR_STEPS : 1); step++) {
			const int element = first_elements[icon] + step;

			picture->steps[icon] += is_shown(&state, element % 4, element / 4);
		}
	}
	get(viewer.display, "status");

	return sim_read(0).count.transfers == transfers;
}

static void watch_for(int ms)
{
	const long end = ms_now() + ms;

	do {
		struct range when = { .from = ms_now() };
		struct picture picture;
		const char *wrong;

		if (!take_picture(&picture))
			continue;

		when.to = ms_now();
		wrong = witness_picture(&witness, 0, &picture, when);
		if (wrong)
			fail("written \"%s\": %s %s", witness.readings[0].write.text,
			     picture.digits, wrong);
		sleep_ms(5);
	} while (ms_now() < end);
}

static void act(struct action action)
{
	struct range when;

	watch_for(action.wait_ms);

	when.from = ms_now();
	if (action.type == WRITE_READING && !features)
		check_eq(put(viewer.display, "message", format("%s\n", action.text)), 0);
	else
		check_eq(put(viewer.display, action_attribute(&action),
			     action_value(&action, icon_names)), 0);
	when.to = ms_now();

	witness_action(&witness, &action, when);
}

static void start_watching(const char *node)
{
	view(&viewer, node);
	witness = (struct witness) { .face = &viewer.face, .slack = SLACK_MS };
}

static void no_writer_leaves_a_wrong_picture(long panel)
{
	const struct entry *reading = &witness.readings[0];

	start_watching(panels[panel].node);
	features = panels[panel].features;

	for (int i = 0; i < WRITERS; i++) {
		struct writer writer = random_writer(viewer.face.count, LONGEST_MS, features);

		act((struct action) { .type = SET_STEP, .ms = writer.step_ms });
		act((struct action) { .type = SET_TIMEOUT, .ms = writer.timeout_ms });
		for (int j = 0; j < ACTIONS; j++)
			act(next_action(&writer));

		/* The writer is killed. The witness's slack is longer than this, so wait too. */
		watch_for(LONGEST_MS);
		if ((writer.timeout_ms || reading->write.ms) && !is_blank(reading->write.text))
			await(is_dashes(look(&viewer)));
		watch_for(0);
	}
}

/* Release 1.2.0 showed 2500 for a third of the time. */
static void a_number_that_keeps_changing_is_never_cut(long unused)
{
	struct action action = { .wait_ms = 300 };

	start_watching("plain-four");
	act((struct action) { .type = SET_STEP, .ms = 200 });
	for (int value = 25001; value <= 25005; value++) {
		sprintf(action.text, "%d", value);
		act(action);
	}

	/* Once the writes stop, the last number scrolls. */
	watch_for(action.wait_ms);
	await(has_numerals(look(&viewer)));
}

int main(void)
{
	ADD_CASE(a_number_that_keeps_changing_is_never_cut);
	for (int i = 0; i < ARRAY_SIZE(panels); i++)
		add_case(no_writer_leaves_a_wrong_picture, i, "writers on %s", panels[i].node);

	return run_cases();
}
