// SPDX-License-Identifier: GPL-2.0

#include <limits.h>
#include <string.h>

#include "line.h"

static void update_digits(struct drawn_line *line, int bank)
{
	const struct specimen *specimen = line->specimen;
	bool on[FACE_DIGITS * FACE_PARTS] = {};

	pca85xx_timeline_picture(&line->timeline, bank);
	for (int i = 0; i < specimen->face.count; i++) {
		const struct pca85xx_digit *digit = &specimen->line.digits[i];
		u32 shown = pca85xx_digit_shows(digit, line->lit[i]);

		for (int slot = 0; slot < PCA85XX_SLOTS; slot++)
			if (shown & BIT(slot))
				on[element_at(digit->slot[slot].backplane,
					      digit->slot[slot].segment)] = true;
	}
	read_face(&specimen->face, on, line->pictures[bank].digits);
}

static void update_icon(struct drawn_line *line, int bank, int icon)
{
	struct pca85xx_icon_update update = {};
	int *uncovered = &line->uncovered[bank][icon];

	pca85xx_timeline_icon(&line->timeline, bank, icon, &update);
	if (!update.draw)
		return;

	if (update.written)
		*uncovered = update.steps;
	line->pictures[bank].steps[icon] = update.covered ? update.cover_steps : *uncovered;
}

/* Like the driver, draw only what the timeline says has changed. */
static void draw(struct drawn_line *line, unsigned int changed)
{
	for (int bank = 0; bank < BANKS; bank++) {
		if (changed & BIT(bank))
			update_digits(line, bank);
		for (int icon = 0; icon < NUM_ICONS; icon++)
			update_icon(line, bank, icon);
	}
}

void start_line(struct drawn_line *line, const struct specimen *specimen)
{
	*line = (struct drawn_line) {
		.specimen = specimen,
		.timeline = {
			.digits = { specimen->line.digits, specimen->line.num_digits },
			.lit = line->lit,
			.icons = { line->icons, NUM_ICONS },
		},
	};
	pca85xx_timeline_init(&line->timeline, 0);
	draw(line, BIT(0) | BIT(1));
}

static unsigned int write_text(struct drawn_line *line, int page, const struct action *action,
			       long now)
{
	struct pca85xx_icon_setting icons[NUM_ICONS];
	struct pca85xx_message message = {
		.len = strlen(action->text),
		.align_right = line->specimen->line.align_right,
	};
	bool has_icons = false;

	memcpy(message.text, action->text, message.len);
	pca85xx_init_fonts(&message.fonts);
	for (int icon = 0; icon < NUM_ICONS; icon++) {
		icons[icon].steps = action->steps[icon];
		icons[icon].named = action->steps[icon];
		icons[icon].blinks = action->blinks[icon];
		has_icons |= icons[icon].named;
	}

	return pca85xx_timeline_write(&line->timeline, page, &message, has_icons ? icons : NULL,
				      action->ms, now);
}

void apply_action(struct drawn_line *line, const struct action *action, long now)
{
	struct pca85xx_timeline *timeline = &line->timeline;

	switch (action->type) {
	case WRITE_READING:
		draw(line, write_text(line, action->bank, action, now));
		break;
	case WRITE_NOTICE:
		draw(line, write_text(line, PCA85XX_NOTICE, action, now));
		break;
	case END_NOTICE:
		draw(line, pca85xx_timeline_end_notice(timeline, now));
		break;
	case SET_STEP:
		draw(line, pca85xx_timeline_set_step(timeline, action->ms, now));
		break;
	case SET_TIMEOUT:
		pca85xx_timeline_set_timeout(timeline, action->ms, now);
		break;
	case SUSPEND:
		draw(line, pca85xx_timeline_resume(timeline, now));
	}
}

long next_timer(const struct drawn_line *line)
{
	const u64 next = pca85xx_timeline_next(&line->timeline);

	return next == PCA85XX_NEVER ? LONG_MAX : next;
}

void run_timer(struct drawn_line *line, long now)
{
	draw(line, pca85xx_timeline_advance(&line->timeline, now));
}
