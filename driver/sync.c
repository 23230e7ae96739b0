// SPDX-License-Identifier: GPL-2.0
/* Compare what is wanted with what the chips hold, and send the difference. */

#include <linux/bits.h>
#include <linux/lockdep.h>
#include <linux/types.h>

#include "pca85xx.h"
#include "plan.h"

/* Write what is dirty in the input bank of @set. */
static int pca85xx_sync_bank(struct pca85xx *lcd, struct pca85xx_group *group,
			     const struct pca85xx_settings *set)
{
	unsigned int first_row = pca85xx_first_row(set, set->input_bank);
	unsigned int header = pca85xx_header_len(lcd->part->framing, 0);
	const struct pca85xx_request request = {
		.dirty = group->dirty,
		.first = group->changed_first,
		.end = group->changed_end,
		.rows = GENMASK(first_row + set->backplanes - 1, first_row),
		.backplanes = set->backplanes,
		.segments = lcd->part->segments,
		.mask = group->mask,
		.runs_on = lcd->part->runs_on,
		.header_bytes = header,
		.select_bytes = pca85xx_header_len(lcd->part->framing, 1) - header,
		.selected = pca85xx_selected_chip(group),
	};
	struct pca85xx_plan *plan = &lcd->plan;
	unsigned int i;
	int ret;

	pca85xx_plan(&request, plan);

	for (i = plan->first; i < plan->first + plan->count; i++) {
		ret = pca85xx_send_data(lcd, group, set,
					plan->transfers[i % plan->count]);
		if (ret)
			return ret;
	}

	return 0;
}

/* Write what is dirty in the rows that the wanted mode reaches. */
static int pca85xx_sync_ram(struct pca85xx *lcd, struct pca85xx_group *group,
			    const struct pca85xx_settings *set)
{
	struct pca85xx_settings other = *set;
	int ret = 0;

	/* The other bank first, so that the chips are left with the wanted one. */
	other.input_bank = !other.input_bank;
	if (pca85xx_has_banks(set))
		ret = pca85xx_sync_bank(lcd, group, &other);
	else if (set->backplanes == 3)
		ret = pca85xx_triplex_send(lcd, group);
	if (ret)
		return ret;

	return pca85xx_sync_bank(lcd, group, set);
}

static int pca85xx_sync_group(struct pca85xx *lcd, struct pca85xx_group *group)
{
	const struct pca85xx_settings set = pca85xx_active_settings(lcd);
	int ret;

	if (group->changed_end) {
		ret = pca85xx_sync_ram(lcd, group, &set);
		if (ret)
			return ret;
		group->changed_end = 0;
	}

	return pca85xx_send_settings(lcd, group, &set);
}

/* A new mode shows other rows. First write any dirty ones, with the display off. */
static int pca85xx_prepare_mode(struct pca85xx *lcd,
				struct pca85xx_group *group)
{
	const struct pca85xx_settings hidden = pca85xx_hidden_settings(lcd);
	struct pca85xx_settings banked = hidden;
	int ret;

	/* Pass through static, where the chips are sure to take a bank. */
	if (lcd->trust == PCA85XX_COLD) {
		banked.backplanes = 1;
		ret = pca85xx_send_settings(lcd, group, &banked);
		if (ret)
			return ret;
	}

	pca85xx_triplex_leave(lcd, group);

	/* Rows that the old mode could not reach may have been dirty for long. */
	group->changed_first = 0;
	group->changed_end = PCA85XX_MAX_COLUMNS;

	return pca85xx_sync_bank(lcd, group, &hidden);
}

/*
 * Make the chips hold the wanted state. After an error their state is unknown,
 * and the caller must call pca85xx_distrust().
 */
int pca85xx_sync(struct pca85xx *lcd)
{
	bool new_mode = lcd->trust == PCA85XX_COLD ||
			lcd->synced_backplanes != lcd->want.backplanes;
	unsigned int i;
	int ret;

	lockdep_assert_held(&lcd->lock);

	if (lcd->trust != PCA85XX_KNOWN)
		pca85xx_bus_wake(lcd);

	if (new_mode) {
		for (i = 0; i < lcd->num_groups; i++) {
			ret = pca85xx_prepare_mode(lcd, &lcd->groups[i]);
			if (ret)
				return ret;
		}
	}

	for (i = 0; i < lcd->num_groups; i++) {
		ret = pca85xx_sync_group(lcd, &lcd->groups[i]);
		if (ret)
			return ret;
	}

	lcd->trust = PCA85XX_KNOWN;
	lcd->synced_backplanes = lcd->want.backplanes;

	return 0;
}

/* Turn the display off at every address that answers, even if it should be off already. */
int pca85xx_blank(struct pca85xx *lcd)
{
	struct pca85xx_settings off = lcd->want;
	int err, ret = 0;
	unsigned int i;

	lockdep_assert_held(&lcd->lock);

	off.enable = false;
	pca85xx_distrust(lcd, PCA85XX_COLD);
	pca85xx_bus_wake(lcd);

	for (i = 0; i < lcd->num_groups; i++) {
		err = pca85xx_send_settings(lcd, &lcd->groups[i], &off);
		if (err)
			ret = err;
	}

	/* The power may be switched off next, which loses every setting. */
	pca85xx_distrust(lcd, PCA85XX_COLD);

	return ret;
}
