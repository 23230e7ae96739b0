// SPDX-License-Identifier: GPL-2.0
/* Random numbers and times go through the module, and are read off the chips. */

#include "../readings/viewer.h"

#define MESSAGES	25
#define NUMBERS		5

static const char * const nodes[] = {
	"half", "half-g", "minus-half", "minus-four", "one-or-two", "fixed-dot",
	"plain-four", "voltmeter", "clock",
};

static void try_message(struct viewer *viewer)
{
	char text[TEXT_SIZE], first[TEXT_SIZE];

	random_message(text);
	check_eq(put(viewer->display, "scroll_step_ms", "0"), 0);
	check_eq(put(viewer->display, "message", text), 0);
	strcpy(first, look(viewer));
	if (says_the_same(first, text))
		return;

	/* Then it has to be the first frame of text that scrolls. */
	context("the message %s is %s", text, first);
	check(!surely_fits(&viewer->face, text));
	check_eq(put(viewer->display, "scroll_step_ms", "10"), 0);
	await(strcmp(look(viewer), first));
}

static void try_number(struct viewer *viewer)
{
	const struct sample sample = random_sample();
	int status = end_of(start_tool(viewer, format("number %s", sample.text)));

	context("the number %s is %s", sample.text, look(viewer));
	check(is_best_reading(&viewer->face, viewer->seen, &sample));
	check_eq(status, is_dashes(viewer->seen) ? 1 : 0);
}

static void nothing_reads_as_another_number(long node)
{
	static const char * const alignments[] = { "left", "right" };
	struct viewer viewer;

	view(&viewer, nodes[node]);
	for (int i = 0; i < ARRAY_SIZE(alignments); i++) {
		check_eq(put(viewer.display, "align", alignments[i]), 0);
		for (int j = 0; j < MESSAGES; j++)
			try_message(&viewer);
		for (int j = 0; j < NUMBERS; j++)
			try_number(&viewer);
	}
}

int main(void)
{
	for (int i = 0; i < ARRAY_SIZE(nodes); i++)
		add_case(nothing_reads_as_another_number, i, "readings on %s", nodes[i]);

	return run_cases();
}
