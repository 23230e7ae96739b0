// SPDX-License-Identifier: GPL-2.0
/* Choose the transfers that write the dirty columns in the fewest bus clocks. */

#include <linux/bitops.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "plan.h"

#define BYTE		9
#define SELECT		BYTE
#define TRANSFER	(2 + 2 * BYTE)	/* START, STOP, address and data pointer */
#define NEVER		1000000U

/* The best move at a column, for each way of getting there. */
#define START_UNSELECTED	BIT(0)
#define START_SELECTED		BIT(1)
#define CONTINUE		BIT(2)

/* Whether a data byte at @col stays within RAM that one transfer can reach. */
static bool pca85xx_fits(const struct pca85xx_job *job, unsigned int col, unsigned int width)
{
	unsigned int first = col / job->segments;
	unsigned int last = (col + width - 1) / job->segments;

	return job->mask & BIT(first) && job->mask & BIT(last) && (first == last || job->runs_on);
}

/*
 * Work back from the last column, keeping the least cost of all that lies to
 * the right: with no transfer open and this column's chip selected or not, and
 * just after a data byte (for the next eight columns, as no byte is wider).
 *
 * In 1:3 a byte skips BP2 of its third column. A @loose search lets it skip a
 * dirty one.
 */
static unsigned int pca85xx_search(const struct pca85xx_job *job, bool loose, u8 *moves)
{
	unsigned int width = pca85xx_byte_columns(job->backplanes);
	unsigned int unselected = 0, selected = 0, after_byte[8] = {};
	unsigned int col = fls(job->mask) * job->segments;

	while (col--) {
		unsigned int select = col / job->segments == job->selected ? 0 : SELECT;
		bool joined = job->runs_on || col % job->segments;
		unsigned int byte = NEVER, idle;

		if (pca85xx_fits(job, col, width) &&
		    (job->backplanes != 3 || loose || !(job->dirty[col + 2] & BIT(2))))
			byte = BYTE + after_byte[(col + width) % 8];

		/* The cost if this column is passed over */
		if (job->dirty[col] & job->rows) {
			unselected = NEVER;
			selected = NEVER;
		} else if ((col + 1) % job->segments == 0) {
			selected = unselected;
		}

		/* A tie starts early: short of the last column, a chip stays selected. */
		moves[col] = 0;
		if (select + TRANSFER + byte <= unselected) {
			unselected = select + TRANSFER + byte;
			moves[col] |= START_UNSELECTED;
		}
		if (TRANSFER + byte <= selected) {
			selected = TRANSFER + byte;
			moves[col] |= START_SELECTED;
		}

		idle = joined ? selected : unselected;
		if (joined && byte < idle)
			moves[col] |= CONTINUE;
		after_byte[col % 8] = joined ? min(byte, idle) : idle;
	}

	return unselected;
}

/**
 * pca85xx_plan() - plan the transfers for one bank at one address
 * @job: what to write
 * @bytes: filled with the number of data bytes to send from each column
 *
 * No byte runs off the end of RAM, so in 1:3 the caller first clears BP2 of
 * each last column that no transfer can run on from.
 *
 * The plan is the cheapest there is, except in 1:3. There it may skip dirty
 * elements of BP2, but never all that is dirty: send it, and plan again.
 *
 * Return: the column to send from first. Go up from there, and wrap around.
 */
unsigned int pca85xx_plan(const struct pca85xx_job *job, u8 bytes[PCA85XX_MAX_COLUMNS])
{
	unsigned int width = pca85xx_byte_columns(job->backplanes);
	unsigned int end = fls(job->mask) * job->segments;
	unsigned int col = 0, first = 0;
	u8 moves[PCA85XX_MAX_COLUMNS];
	bool selected = false, loose;

	/* Two loose streams, out of step, cover anything. */
	loose = job->backplanes == 3 &&
		pca85xx_search(job, false, moves) >= 2 * pca85xx_search(job, true, moves);
	pca85xx_search(job, loose, moves);

	memset(bytes, 0, PCA85XX_MAX_COLUMNS);
	while (col < end) {
		unsigned int start = col;

		if (!(moves[col] & (selected ? START_SELECTED : START_UNSELECTED))) {
			col++;
			selected = selected && col % job->segments;
			continue;
		}

		do {
			bytes[start]++;
			col += width;
		} while (col < end && moves[col] & CONTINUE);
		selected = job->runs_on || col % job->segments;

		/* The chip that is selected now goes first, to save its device-select. */
		if (start / job->segments == job->selected)
			first = job->selected * job->segments;
	}

	return first;
}
