// SPDX-License-Identifier: GPL-2.0
/*
 * Choose the transfers that write the dirty columns in the fewest bus clocks.
 * Pure: no locks and no I/O.
 *
 * A data byte costs 9 clocks, and on most parts starting a transfer costs 20. So
 * it can pay to write clean columns again. In 1:4 a byte fills two columns. With
 * x for dirty:
 *
 *	column	0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15
 *		x x . . . x . . . .  .  .  .  .  x  x
 *	plan	[-] [-] [-]                      [--]
 *
 * Bridging columns 2 to 4 takes one spare byte, which is cheaper than another
 * transfer. Bridging 6 to 13 would take four, which is not. The plan costs
 * 20 + 3 * 9 and 20 + 9 clocks.
 *
 * To find it, picture a walk over the columns that at each one either sends a
 * byte or skips ahead. The search starts at the right, and notes for each column
 * which of the two makes the rest of the walk cheaper. Then one walk from the
 * left follows those choices.
 */

#include <linux/bitops.h>
#include <linux/bits.h>
#include <linux/limits.h>
#include <linux/math.h>
#include <linux/minmax.h>
#include <linux/types.h>

#include "plan.h"

#define PCA85XX_BYTE_CLOCKS	9
/* START, the address and STOP */
#define PCA85XX_ADDRESS_CLOCKS	(1 + PCA85XX_BYTE_CLOCKS + 1)
#define PCA85XX_IMPOSSIBLE	U16_MAX

/* A column, and the eight that one step can reach from it */
#define PCA85XX_REACH		9

/*
 * The state of the walk as it arrives at a column.
 *
 * In 1:3 a byte leaves out BP2 of its third column, so bytes may have to
 * overlap. The walk then stops at every column, also inside a byte or two.
 */
enum pca85xx_plan_state {
	UNSELECTED,	/* no transfer has reached this chip */
	IDLE,		/* a transfer has, but it ended further left */
	ENDED,		/* a byte has just ended, and its transfer can go on */
	PLAIN_STATES,

	SECOND = PLAIN_STATES,	/* 1:3: this is the second column of a byte */
	THIRD,			/* 1:3: this is the third column of a byte */
	SECOND_THIRD,		/* 1:3: overlapping bytes, in several states at once */
	SECOND_ENDED,
	THIRD_ENDED,
	ALL_THREE,
	TRIPLEX_STATES
};

/**
 * struct pca85xx_rule - the transitions from one state
 * @written: the rows of this column that earlier bytes write
 * @continues: a byte from this column needs no new transfer
 * @if_skipped: the state of the next column, if no byte starts at this one
 * @if_sent: in 1:3, the state of the next column if a byte does start here
 */
struct pca85xx_rule {
	u8 written;
	bool continues;
	enum pca85xx_plan_state if_skipped;
	enum pca85xx_plan_state if_sent;
};

static const struct pca85xx_rule pca85xx_rules[TRIPLEX_STATES] = {
	[UNSELECTED]	= { 0,		      false, UNSELECTED,  SECOND },
	[IDLE]		= { 0,		      false, IDLE,	  SECOND },
	[ENDED]		= { 0,		      true,  IDLE,	  SECOND },
	[SECOND]	= { PCA85XX_BP0_TO_2, false, THIRD,	  SECOND_THIRD },
	[THIRD]		= { PCA85XX_BP0_TO_1, false, ENDED,	  SECOND_ENDED },
	[SECOND_THIRD]	= { PCA85XX_BP0_TO_2, false, THIRD_ENDED, ALL_THREE },
	[SECOND_ENDED]	= { PCA85XX_BP0_TO_2, true,  THIRD,	  SECOND_THIRD },
	[THIRD_ENDED]	= { PCA85XX_BP0_TO_1, true,  ENDED,	  SECOND_ENDED },
	[ALL_THREE]	= { PCA85XX_BP0_TO_2, true,  THIRD_ENDED, ALL_THREE },
};

/* What one step of the walk costs, and where it leads */
struct pca85xx_step {
	unsigned int clocks;
	unsigned int col;
	enum pca85xx_plan_state state;
};

/* Whether a data byte at @col stays within RAM that one transfer can reach. */
static bool pca85xx_fits(const struct pca85xx_request *req, unsigned int col)
{
	unsigned int width = pca85xx_byte_columns(req->backplanes);
	unsigned int first_chip = col / req->segments;
	unsigned int last_chip = (col + width - 1) / req->segments;

	if (last_chip != first_chip && !req->runs_on)
		return false;

	return (req->mask & BIT(first_chip)) && (req->mask & BIT(last_chip));
}

/*
 * The first column of the byte that the walk sends at @col. That is normally @col.
 * But 60 columns are 7.5 bytes in static, so there a byte that would run off the
 * chip moves left, and writes some columns a second time.
 */
static unsigned int pca85xx_byte_start(const struct pca85xx_request *req,
				       unsigned int col)
{
	unsigned int width = pca85xx_byte_columns(req->backplanes);

	if (req->backplanes == 3 || req->segments % width == 0 ||
	    pca85xx_fits(req, col))
		return col;

	return min(col, roundup(col + 1, req->segments) - width);
}

/* The next chip needs a device-select, unless data is running on into it. */
static void pca85xx_cross_chips(const struct pca85xx_request *req, unsigned int from,
				struct pca85xx_step *step)
{
	if (step->col / req->segments == from / req->segments)
		return;

	if (!req->runs_on || step->state == IDLE)
		step->state = UNSELECTED;
}

static struct pca85xx_step pca85xx_skip(const struct pca85xx_request *req,
					unsigned int col,
					enum pca85xx_plan_state state)
{
	const struct pca85xx_rule *rule = &pca85xx_rules[state];
	struct pca85xx_step step = { 0, col + 1, rule->if_skipped };

	if (req->dirty[col] & req->rows & ~rule->written)
		step.clocks = PCA85XX_IMPOSSIBLE;
	pca85xx_cross_chips(req, col, &step);

	return step;
}

static struct pca85xx_step pca85xx_send(const struct pca85xx_request *req,
					unsigned int col,
					enum pca85xx_plan_state state)
{
	const struct pca85xx_rule *rule = &pca85xx_rules[state];
	struct pca85xx_step step = { PCA85XX_BYTE_CLOCKS, col + 1, rule->if_sent };
	unsigned int start = pca85xx_byte_start(req, col);

	if (!rule->continues || start != col)
		step.clocks += PCA85XX_ADDRESS_CLOCKS +
			       req->header_bytes * PCA85XX_BYTE_CLOCKS;
	if (state == UNSELECTED && col / req->segments != req->selected)
		step.clocks += req->select_bytes * PCA85XX_BYTE_CLOCKS;
	if (!pca85xx_fits(req, start))
		step.clocks = PCA85XX_IMPOSSIBLE;

	/* Only in 1:3 can it pay to start another byte within this one. */
	if (req->backplanes != 3) {
		step.col = start + pca85xx_byte_columns(req->backplanes);
		step.state = ENDED;
	}
	pca85xx_cross_chips(req, col, &step);

	return step;
}

/* The index of the bit that says whether to send a byte at @col in @state */
static unsigned int pca85xx_choice(unsigned int col, enum pca85xx_plan_state state)
{
	return col * TRIPLEX_STATES + state;
}

/* Fill in the @choices for the columns from @first up to @end. */
static void pca85xx_search(const struct pca85xx_request *req,
			   unsigned int first, unsigned int end,
			   unsigned long *choices)
{
	unsigned int states = req->backplanes == 3 ? TRIPLEX_STATES : PLAIN_STATES;
	/* The fewest clocks from a column to the end, kept for the nearest columns only */
	u16 rest[PCA85XX_REACH][TRIPLEX_STATES] = {};
	enum pca85xx_plan_state state;
	unsigned int col = end;

	while (col > first) {
		col--;

		for (state = UNSELECTED; state < states; state++) {
			struct pca85xx_step send = pca85xx_send(req, col, state);
			struct pca85xx_step skip = pca85xx_skip(req, col, state);
			unsigned int best;

			send.clocks += rest[send.col % PCA85XX_REACH][send.state];
			skip.clocks += rest[skip.col % PCA85XX_REACH][skip.state];
			best = min(send.clocks, skip.clocks);

			/*
			 * In a tie, start early: a chip stays selected until
			 * its last column is written.
			 */
			if (send.clocks == best)
				__set_bit(pca85xx_choice(col, state), choices);
			rest[col % PCA85XX_REACH][state] =
				min_t(u32, best, PCA85XX_IMPOSSIBLE);
		}
	}
}

/*
 * Add a byte to the transfer that ends at @col, and move that transfer last.
 * Writing a chip's last column deselects it, so transfers go in the order in
 * which they end.
 */
static void pca85xx_extend_transfer(struct pca85xx_plan *plan, unsigned int col,
				    unsigned int width)
{
	struct pca85xx_transfer *last = &plan->transfers[plan->count - 1];
	struct pca85xx_transfer *transfer = last;

	while (transfer->column + transfer->bytes * width != col)
		transfer--;
	transfer->bytes++;

	for (; transfer < last; transfer++)
		swap(transfer[0], transfer[1]);
}

static void pca85xx_walk(const struct pca85xx_request *req, unsigned int first,
			 unsigned int end, const unsigned long *choices,
			 struct pca85xx_plan *plan)
{
	unsigned int width = pca85xx_byte_columns(req->backplanes);
	struct pca85xx_step at = { .col = first, .state = UNSELECTED };

	while (at.col < end) {
		unsigned int start = pca85xx_byte_start(req, at.col);

		if (!test_bit(pca85xx_choice(at.col, at.state), choices)) {
			at = pca85xx_skip(req, at.col, at.state);
			continue;
		}

		if (pca85xx_rules[at.state].continues && start == at.col)
			pca85xx_extend_transfer(plan, at.col, width);
		else
			plan->transfers[plan->count++] =
				(struct pca85xx_transfer) { start, 1 };
		at = pca85xx_send(req, at.col, at.state);
	}
}

/**
 * pca85xx_plan() - plan the transfers for one bank at one address
 * @req: what to write
 * @plan: gets the transfers; none if nothing is dirty
 *
 * No byte runs off the end of RAM, so in 1:3 the caller first clears BP2 of
 * each last column that no transfer can run on from.
 *
 * The plan is the cheapest there is, except where 1:3 transfers both overlap
 * and run on into another chip: those may need device-selects it did not count.
 */
void pca85xx_plan(const struct pca85xx_request *req, struct pca85xx_plan *plan)
{
	unsigned int width = pca85xx_byte_columns(req->backplanes);
	DECLARE_BITMAP(choices, PCA85XX_MAX_COLUMNS * TRIPLEX_STATES) = {};
	unsigned int first = req->first, end = req->end;
	unsigned int i;

	plan->count = 0;
	plan->first = 0;

	while (first < end && !(req->dirty[first] & req->rows))
		first++;
	while (first < end && !(req->dirty[end - 1] & req->rows))
		end--;
	if (first >= end)
		return;

	/*
	 * The byte for the first dirty column may start before it. And running on
	 * from the chip before pays if it takes fewer bytes than a device-select.
	 */
	first -= min(first, (req->runs_on ? req->select_bytes : 1) * width - 1);
	pca85xx_search(req, first, end, choices);
	pca85xx_walk(req, first, end, choices, plan);

	/* The chip that is selected now goes first, to save its device-select. */
	for (i = 0; i < plan->count; i++) {
		int chip = plan->transfers[i].column / req->segments;

		if (chip == req->selected) {
			plan->first = i;
			break;
		}
	}
}
