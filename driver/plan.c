// SPDX-License-Identifier: GPL-2.0
/*
 * Choose the transfers that write the dirty columns in the fewest bus clocks.
 *
 * A plan is a walk over the columns, which at each one starts a data byte or
 * does not. In 1:3 a byte skips BP2 of its third column, so bytes may have to
 * overlap and the walk stops at every column. In other modes it jumps over them.
 */

#include <linux/bitops.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "plan.h"

#define BYTE		9
#define SELECT		BYTE
#define TRANSFER	(2 + 2 * BYTE)	/* START, STOP, address and data pointer */
#define NEVER		0xffffU

/* All that matters, at one column, of the walk so far */
#define IN_SECOND	BIT(0)	/* 1:3: this is the second column of a byte */
#define IN_THIRD	BIT(1)	/* 1:3: and this the third */
#define AFTER_BYTE	BIT(2)	/* a byte has just ended, and its transfer can go on */
#define UNSELECTED	BIT(3)	/* no transfer has reached this chip; comes alone */
#define STATES		(UNSELECTED + 1)

/* A column, and the eight that one step can reach from it */
#define WINDOW		9

struct pca85xx_walk {
	unsigned int col;
	unsigned int state;
};

/* Whether a data byte at @col stays within RAM that one transfer can reach. */
static bool pca85xx_fits(const struct pca85xx_job *job, unsigned int col)
{
	unsigned int first = col / job->segments;
	unsigned int last = (col + pca85xx_byte_columns(job->backplanes) - 1) / job->segments;

	return job->mask & BIT(first) && job->mask & BIT(last) && (first == last || job->runs_on);
}

/* Take one step, with a data byte if @send. Return its clocks, or NEVER. */
static unsigned int pca85xx_step(const struct pca85xx_job *job, struct pca85xx_walk *at, bool send)
{
	unsigned int chip = at->col / job->segments, clocks = 0;
	u8 written = at->state & IN_SECOND ? 0x7 : at->state & IN_THIRD ? 0x3 : 0;

	if (send ? !pca85xx_fits(job, at->col) : job->dirty[at->col] & job->rows & ~written)
		clocks = NEVER;
	else if (send)
		clocks = BYTE + (at->state & AFTER_BYTE ? 0 : TRANSFER) +
			 (at->state == UNSELECTED && chip != job->selected ? SELECT : 0);

	if (send && job->backplanes != 3) {
		at->col += pca85xx_byte_columns(job->backplanes);
		at->state = AFTER_BYTE;
	} else {
		at->col++;
		if (send || at->state != UNSELECTED)
			at->state = (at->state << 1 | send) % UNSELECTED;
	}

	if (at->col / job->segments != chip && !(at->state && job->runs_on))
		at->state = UNSELECTED;

	return clocks;
}

/*
 * Work back from column @col, keeping the least cost of the rest of the walk.
 * For each column, @sends gets a bit for each state in which a byte is best.
 */
static void pca85xx_search(const struct pca85xx_job *job, unsigned int col, u16 *sends)
{
	unsigned int stride = job->backplanes == 3 ? 1 : AFTER_BYTE;
	u16 rest[WINDOW][STATES] = {};
	unsigned int state, send;

	while (col--) {
		sends[col] = 0;
		for (state = 0; state < STATES; state += stride) {
			unsigned int cost[2];

			for (send = 0; send < 2; send++) {
				struct pca85xx_walk at = { col, state };

				cost[send] = pca85xx_step(job, &at, send);
				cost[send] += rest[at.col % WINDOW][at.state];
			}

			/* A tie starts early: short of the last column, a chip stays selected. */
			if (cost[true] <= cost[false])
				sends[col] |= BIT(state);
			rest[col % WINDOW][state] = min3(cost[true], cost[false], NEVER);
		}
	}
}

/**
 * pca85xx_plan() - plan the transfers for one bank at one address
 * @job: what to write
 * @bytes: for each column, the data bytes of the transfer whose last byte starts there
 *
 * No byte runs off the end of RAM, so in 1:3 the caller first clears BP2 of
 * each last column that no transfer can run on from.
 *
 * The plan is the cheapest there is, except where 1:3 transfers both overlap
 * and run on into another chip: those may need device-selects it did not count.
 *
 * Return: the entry of @bytes to send first. Go up from there, and wrap around.
 */
unsigned int pca85xx_plan(const struct pca85xx_job *job, u8 bytes[PCA85XX_MAX_COLUMNS])
{
	unsigned int width = pca85xx_byte_columns(job->backplanes);
	unsigned int col, end = fls(job->mask) * job->segments;
	struct pca85xx_walk at = { 0, UNSELECTED };
	u16 sends[PCA85XX_MAX_COLUMNS];

	pca85xx_search(job, end, sends);

	memset(bytes, 0, PCA85XX_MAX_COLUMNS);
	while (at.col < end) {
		bool send = sends[at.col] & BIT(at.state);

		/* The count of a transfer that goes on moves along with it. */
		if (send && at.state & AFTER_BYTE)
			swap(bytes[at.col], bytes[at.col - width]);
		bytes[at.col] += send;
		pca85xx_step(job, &at, send);
	}

	/* The chip that is selected now goes first, to save its device-select. */
	for (col = 0; col < end; col++)
		if (bytes[col] &&
		    pca85xx_first_column(job, col, bytes[col]) / job->segments == job->selected)
			return col;

	return 0;
}
