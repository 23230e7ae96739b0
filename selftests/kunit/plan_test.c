// SPDX-License-Identifier: GPL-2.0
/* The planner against a search of every sequence of transfers, on a few small chips. */

#include <kunit/test.h>
#include <linux/module.h>
#include <linux/prandom.h>
#include <linux/sched.h>

#include "../../driver/framing.h"
#include "../../driver/plan.c"

#define MAX_CHANGES	6
#define MAX_CHIPS	3
#define UNREACHED	U16_MAX

struct change {
	int col;
	int row;
};

struct trial {
	struct pca85xx_request job;
	bool control_bytes;
	u8 dirty[PCA85XX_MAX_COLUMNS];
	struct change changes[MAX_CHANGES];
	int count;
	struct pca85xx_plan plan;
	struct pca85xx_transfer transfers[PCA85XX_MAX_COLUMNS];
};

/*
 * Follow one transfer bit by bit, as the chips would. Return its clocks, or 0 if
 * it leaves the RAM. *@done gains the changes it writes, and *@counter follows.
 */
static int transfer(const struct trial *t, int col, int bytes, int *counter, int *done)
{
	const struct pca85xx_request *job = &t->job;
	int chip = col / job->segments;
	int commands = 1 + (chip != *counter);
	/* A control byte goes before each command, and before the data. */
	int clocks = 2 + 9 * (1 + commands + bytes + (t->control_bytes ? commands + 1 : 0));
	int bit, i;

	while (bytes--) {
		for (bit = 0; bit < 8; bit++) {
			int c = col + bit / job->backplanes;

			if (!(job->mask & BIT(c / job->segments)) ||
			    (c / job->segments != chip && !job->runs_on))
				return 0;
			for (i = 0; i < t->count; i++)
				if (t->changes[i].col == c &&
				    t->changes[i].row == bit % job->backplanes)
					*done |= BIT(i);
		}
		col += 7 / job->backplanes + 1;
	}

	*counter = job->runs_on || col / job->segments == chip ? col / job->segments : -1;

	return clocks;
}

/* Shortest path over (changes written, subaddress counter): any order, any overlap. */
static int brute_force(const struct trial *t)
{
	u16 best[BIT(MAX_CHANGES)][MAX_CHIPS + 2];
	int all = BIT(t->count) - 1, least = UNREACHED;
	int done, from, col, bytes;

	memset(best, 0xff, sizeof(best));
	best[0][t->job.selected + 1] = 0;

	/* A transfer that writes nothing new costs more than the select it could save. */
	for (done = 0; done < all; done++) {
		for (from = -1; from <= MAX_CHIPS; from++) {
			if (best[done][from + 1] == UNREACHED)
				continue;
			for (col = 0; col < MAX_CHIPS * t->job.segments; col++) {
				for (bytes = 1; ; bytes++) {
					int to = from, now = done;
					int clocks = transfer(t, col, bytes, &to, &now);

					if (!clocks)
						break;
					clocks += best[done][from + 1];
					if (clocks < best[now][to + 1])
						best[now][to + 1] = clocks;
				}
			}
		}
	}

	for (from = 0; from < MAX_CHIPS + 2; from++)
		least = min_t(int, least, best[all][from]);

	return least;
}

/* Send the plan, and return the clocks. */
static int planned(struct kunit *test, struct trial *t)
{
	int counter = t->job.selected, done = 0, clocks = 0;
	const struct pca85xx_plan *plan = &t->plan;
	int i;

	memset(t->dirty, ~t->job.rows & 0xf, sizeof(t->dirty));
	for (i = 0; i < t->count; i++)
		t->dirty[t->changes[i].col] |= BIT(t->changes[i].row);

	t->plan.transfers = t->transfers;
	pca85xx_plan(&t->job, &t->plan);
	KUNIT_ASSERT_LE(test, plan->count,
			pca85xx_max_transfers(hweight_long(t->job.mask) * t->job.segments));
	for (i = 0; i < plan->count; i++) {
		struct pca85xx_transfer next = plan->transfers[(plan->first + i) % plan->count];
		int cost = transfer(t, next.column, next.bytes, &counter, &done);

		KUNIT_ASSERT_NE_MSG(test, cost, 0, "a transfer leaves the RAM");
		clocks += cost;
	}
	KUNIT_ASSERT_EQ_MSG(test, done, (int)BIT(t->count) - 1, "a change is not written");

	return clocks;
}

static void set_framing(struct trial *t, enum pca85xx_framing framing)
{
	t->control_bytes = framing == PCA85XX_CONTROL_BYTES;
	t->job.header_bytes = pca85xx_header_len(framing, 0);
	t->job.select_bytes = pca85xx_header_len(framing, 1) - t->job.header_bytes;
}

static void random_trial(struct trial *t, struct rnd_state *rnd, int backplanes, int segments)
{
	struct pca85xx_request *job = &t->job;
	int count = 1 + prandom_u32_state(rnd) % MAX_CHANGES;

	*job = (struct pca85xx_request) {
		.dirty = t->dirty,
		.end = PCA85XX_MAX_COLUMNS,
		.rows = BIT(backplanes) - 1,
		.backplanes = backplanes,
		.segments = segments,
		.mask = 1 + prandom_u32_state(rnd) % (BIT(MAX_CHIPS) - 1),
		.runs_on = prandom_u32_state(rnd) & 1,
		.selected = (int)(prandom_u32_state(rnd) % (MAX_CHIPS + 1)) - 1,
	};
	set_framing(t, prandom_u32_state(rnd) & 1 ? PCA85XX_CONTROL_BYTES :
						    PCA85XX_CONTINUATION_BIT);
	/* On the real 60-line parts data does not run on. One chip keeps the search short. */
	if (segments == 60) {
		job->mask = 1;
		job->runs_on = false;
	}

	for (t->count = 0; t->count < count; ) {
		int col = prandom_u32_state(rnd) % (MAX_CHIPS * job->segments);
		/* In 1:3, BP2 is the hard row, and gets half of the changes. */
		int row = min_t(int, prandom_u32_state(rnd) % (backplanes == 3 ? 4 : backplanes),
				backplanes - 1);
		int chip = col / job->segments;
		bool last = (col + 1) % job->segments == 0 &&
			    !(job->runs_on && job->mask & BIT(chip + 1));

		if (job->mask & BIT(chip) && !(backplanes == 3 && row == 2 && last))
			t->changes[t->count++] = (struct change) { col, row };
	}
}

static void compare(struct kunit *test, int backplanes, int segments, int trials)
{
	struct rnd_state rnd;
	static struct trial t;
	int i, optimal = 0;

	prandom_seed_state(&rnd, backplanes);
	for (i = 0; i < trials; i++) {
		int least, ours, slack = 0;

		random_trial(&t, &rnd, backplanes, segments);
		least = brute_force(&t);
		ours = planned(test, &t);
		optimal += ours == least;

		/* Where 1:3 data runs on from chip to chip, allow two unforeseen selects. */
		if (backplanes == 3 && t.job.runs_on && (t.job.mask & (t.job.mask >> 1)))
			slack = 2 * 9 * t.job.select_bytes;

		KUNIT_ASSERT_GE_MSG(test, ours, least, "trial %d", i);
		KUNIT_ASSERT_LE_MSG(test, ours, least + slack, "trial %d", i);
		cond_resched();
	}
	kunit_info(test, "%d of %d plans are the optimum\n", optimal, i);
	KUNIT_EXPECT_GE(test, optimal, trials * 99 / 100);
}

static void static_is_optimal(struct kunit *test)
{
	compare(test, 1, 24, 1000);
}

static void duplex_is_optimal(struct kunit *test)
{
	compare(test, 2, 16, 1000);
}

static void triplex_is_optimal_but_for_selects_where_chips_join(struct kunit *test)
{
	compare(test, 3, 10, 1000);
}

static void quadruplex_is_optimal(struct kunit *test)
{
	compare(test, 4, 10, 1000);
}

/* Six changes can fill these chips, and so force the last byte to overlap. */
static void static_is_optimal_where_a_chip_ends_within_a_byte(struct kunit *test)
{
	compare(test, 1, 12, 500);
	compare(test, 1, 20, 500);
}

static void sixty_lines_are_optimal(struct kunit *test)
{
	int backplanes;

	for (backplanes = 1; backplanes <= 4; backplanes++)
		compare(test, backplanes, 60, 25);
}

static struct kunit_case plan_cases[] = {
	KUNIT_CASE(static_is_optimal),
	KUNIT_CASE(duplex_is_optimal),
	KUNIT_CASE(triplex_is_optimal_but_for_selects_where_chips_join),
	KUNIT_CASE(quadruplex_is_optimal),
	KUNIT_CASE(static_is_optimal_where_a_chip_ends_within_a_byte),
	KUNIT_CASE(sixty_lines_are_optimal),
	{ }
};

static struct kunit_suite plan_suite = {
	.name = "pca85xx-plan",
	.test_cases = plan_cases,
};

kunit_test_suite(plan_suite);

MODULE_DESCRIPTION("Unit tests of the pca85xx transfer planner");
MODULE_LICENSE("GPL");
