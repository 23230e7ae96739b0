// SPDX-License-Identifier: GPL-2.0
/*
 * writers SEED COUNT: so many random writers, spread over the glasses, write to
 * the driver's timeline on a simulated clock, and then die. The witness looks
 * after each write, and at each side of each change.
 */

#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "driver/timeline.h"
#include "../readings/glasses.h"
#include "witness.h"

#define ACTIONS		30
#define LONGEST_MS	5000

static struct specimen specimen;
static struct pca85xx_timeline line;
static struct witness witness;
static const char *glass;
static long now, looks;

/* What the driver would have drawn. It draws only what it is told has changed. */
static char seen[TEXT_SIZE];

static void draw(unsigned int changed)
{
	bool lit[FACE_DIGITS * FACE_PARTS] = {};
	bool written;

	if (!(changed & BIT(0)))
		return;

	written = pca85xx_timeline_picture(&line, 0);
	for (int i = 0; i < specimen.face.count && written; i++) {
		const struct pca85xx_digit *digit = &line.glass.digits[i];
		u32 shown = pca85xx_digit_shows(digit, line.lit[i]);

		for (int slot = 0; slot < PCA85XX_SLOTS; slot++)
			if (shown & BIT(slot))
				lit[element_at(digit->slot[slot].backplane,
					       digit->slot[slot].segment)] = true;
	}
	read_face(&specimen.face, lit, seen);
}

static void look(void)
{
	const char *lie = witness_picture(&witness, seen, (struct moment) { now, now });

	looks++;
	if (lie)
		errx(EXIT_FAILURE, "%s at %ld ms, step %d, timeout %d, written \"%s\": %s %s",
		     glass, now, witness.step_ms, witness.timeout_ms, witness.text, seen, lie);
}

static void wait_for(int ms)
{
	const long end = now + ms;

	while (pca85xx_timeline_next(&line) <= end) {
		const long next = pca85xx_timeline_next(&line);

		if (next > now) {
			now = next - 1;
			look();
			now = next;
		}
		draw(pca85xx_timeline_advance(&line, now));
		look();
	}
	now = end;
	look();
}

static void act(const struct writer *writer, struct action action)
{
	struct pca85xx_message message = { .align_right = specimen.line.align_right };

	wait_for(action.wait_ms);

	if (action.deed == WRITES_STEP) {
		draw(pca85xx_timeline_set_step(&line, writer->step_ms, now));
	} else if (action.deed == WRITES_TIMEOUT) {
		pca85xx_timeline_set_timeout(&line, writer->timeout_ms, now);
	} else {
		message.len = strlen(action.text);
		memcpy(message.text, action.text, message.len);
		pca85xx_init_fonts(&message.fonts);
		pca85xx_timeline_write(&line, 0, &message, now);
		draw(BIT(0));
	}

	witness_action(&witness, writer, &action, (struct moment) { now, now });
	look();
}

static void live_and_die(void)
{
	struct writer writer = random_writer(specimen.face.count, LONGEST_MS);
	static u32 lit[FACE_DIGITS];

	line = (struct pca85xx_timeline) {
		.glass = { specimen.line.digits, specimen.line.num_digits },
		.lit = lit,
	};
	pca85xx_timeline_init(&line, 0);
	witness = (struct witness) { .face = &specimen.face };
	specimen.line.align_right = random() % 2;
	draw(BIT(0));

	act(&writer, (struct action) { .deed = WRITES_STEP });
	act(&writer, (struct action) { .deed = WRITES_TIMEOUT });
	for (int i = random() % ACTIONS; i >= 0; i--)
		act(&writer, next_action(&writer));
	wait_for(LONGEST_MS + 1);
}

int main(int argc, char **argv)
{
	if (argc != 3)
		errx(EXIT_USAGE, "usage: writers SEED COUNT");
	srandom(atoi(argv[1]));

	for (const struct kind *kind = kinds; kind < kinds + num_kinds; kind++) {
		if (kind->damaged)
			continue;
		glass = kind->picture;
		make_specimen(&specimen, glass);
		for (int i = 0; i <= atoi(argv[2]) / num_kinds; i++)
			live_and_die();
	}
	printf("%ld looks in %ld simulated hours\n", looks, now / 3600000);

	return EXIT_SUCCESS;
}
