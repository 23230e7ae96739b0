// SPDX-License-Identifier: GPL-2.0
/* Random writers repeat, drift, pause and die on the module, and the witness watches the chips. */

#include "../readings/viewer.h"
#include "../timeline/witness.h"

#define WRITERS		2
#define ACTIONS		6
#define LONGEST_MS	200
/* For a machine that is busy with others */
#define SLACK_MS	3000

static const char * const nodes[] = { "half-g", "minus-half", "plain-four", "voltmeter" };

static struct viewer viewer;
static struct witness witness;

/* As the driver counts them */
static long ms_now(void)
{
	return now() * 1000;
}

static void watch_for(int ms)
{
	const long end = ms_now() + ms;

	do {
		struct moment when = { .from = ms_now() };
		unsigned int transfers = sim_read(0).count.transfers;
		const char *lie;

		/* A picture may take several transfers. Reading this waits for its end. */
		get(viewer.display, "status");
		look(&viewer);
		get(viewer.display, "status");
		if (sim_read(0).count.transfers != transfers)
			continue;

		when.to = ms_now();
		lie = witness_picture(&witness, viewer.seen, when);
		if (lie)
			fail("written \"%s\": %s %s", witness.text, viewer.seen, lie);
		sleep_ms(5);
	} while (ms_now() < end);
}

static void act(const struct writer *writer, struct action action)
{
	struct display *d = viewer.display;
	struct moment when;

	watch_for(action.wait_ms);

	when.from = ms_now();
	if (action.deed == WRITES_STEP)
		check_eq(put(d, "scroll_step_ms", format("%d", writer->step_ms)), 0);
	else if (action.deed == WRITES_TIMEOUT)
		check_eq(put(d, "timeout_ms", format("%d", writer->timeout_ms)), 0);
	else
		check_eq(put(d, "message", action.text), 0);
	when.to = ms_now();

	witness_action(&witness, writer, &action, when);
}

static void no_writer_leaves_a_lie(long node)
{
	view(&viewer, nodes[node]);
	witness = (struct witness) { .face = &viewer.face, .slack = SLACK_MS };

	for (int i = 0; i < WRITERS; i++) {
		struct writer writer = random_writer(viewer.face.count, LONGEST_MS);

		act(&writer, (struct action) { .deed = WRITES_STEP });
		act(&writer, (struct action) { .deed = WRITES_TIMEOUT });
		for (int j = 0; j < ACTIONS; j++)
			act(&writer, next_action(&writer));

		/* It dies. */
		watch_for(LONGEST_MS);
		if (writer.timeout_ms)
			await(is_dashes(look(&viewer)));
		else if (witness.has_scrolled)
			await(strcmp(look(&viewer), witness.picture));
	}
}

int main(void)
{
	for (int i = 0; i < ARRAY_SIZE(nodes); i++)
		add_case(no_writer_leaves_a_lie, i, "writers on %s", nodes[i]);

	return run_cases();
}
