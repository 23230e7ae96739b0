// SPDX-License-Identifier: GPL-2.0
/*
 * property SEED COUNT: so many random messages, numbers and times, spread over
 * the glasses, go through the layout and are read back from the lit strokes.
 */

#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "glasses.h"
#include "commands/readings/reading.h"

static void try_message(struct specimen *specimen, const struct kind *kind)
{
	char text[TEXT_SIZE], seen[TEXT_SIZE];

	random_message(text);
	for (int right = 0; right < 2; right++) {
		bool good;

		if (look_at(specimen, text, right, seen))
			good = says_the_same(seen, text);
		else
			good = !surely_fits(&specimen->face, text);
		if (!good)
			errx(EXIT_FAILURE, "%s, aligned %s: the message %s is %s",
			     kind->picture, right ? "right" : "left", text, seen);
	}
}

static void try_number(struct specimen *specimen, const struct kind *kind)
{
	char message[MESSAGE_SIZE], seen[TEXT_SIZE];
	const struct sample sample = random_sample();
	struct decimal number;
	struct error error;
	bool fits;

	if (!parse_decimal(&number, sample.text))
		errx(EXIT_FAILURE, "%s is refused", sample.text);
	fits = place_number(&specimen->line, &number, AS_WRITTEN, "", message, &error);

	for (int right = 0; right < 2; right++)
		if (!look_at(specimen, message, right, seen) || fits == is_dashes(seen) ||
		    !is_best_reading(&specimen->face, seen, &sample))
			errx(EXIT_FAILURE, "%s, aligned %s: the number %s is %s",
			     kind->picture, right ? "right" : "left", sample.text, seen);
}

static void try_time(struct specimen *specimen, const struct kind *kind)
{
	char text[MESSAGE_SIZE], message[MESSAGE_SIZE], seen[TEXT_SIZE] = "refused";
	const time_t second = random();
	bool placed;

	strftime(text, sizeof(text), kind->clock, gmtime(&second));
	placed = place_text(&specimen->line, text, message);
	if (strchr(text, ' '))
		*strchr(text, ' ') = '_';

	for (int right = 0; right < 2; right++)
		if (!placed || !look_at(specimen, message, right, seen) ||
		    !says_the_same(seen, text) || strpbrk(seen, ",="))
			errx(EXIT_FAILURE, "%s: the time %s is %s", kind->picture, text, seen);
}

int main(int argc, char **argv)
{
	static struct specimen specimen;

	if (argc != 3)
		errx(EXIT_USAGE, "usage: property SEED COUNT");
	srandom(atoi(argv[1]));

	for (const struct kind *kind = kinds; kind < kinds + num_kinds; kind++) {
		char clock[FORMAT_SIZE];

		make_specimen(&specimen, kind->picture);
		if (!choose_clock_format(&specimen.line, clock))
			strcpy(clock, "nothing");
		if (strcmp(clock, kind->clock))
			errx(EXIT_FAILURE, "%s: the clock is %s", kind->picture, clock);

		for (int i = 0; i <= atoi(argv[2]) / num_kinds; i++) {
			if (!kind->damaged)
				try_message(&specimen, kind);
			try_number(&specimen, kind);
			try_time(&specimen, kind);
		}
	}

	return EXIT_SUCCESS;
}
