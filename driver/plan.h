/* SPDX-License-Identifier: GPL-2.0 */
#ifndef PCA85XX_PLAN_H
#define PCA85XX_PLAN_H

#include <linux/math.h>
#include <linux/types.h>

/* The RAM at one I2C address: column c of subaddress n is n * segments + c. */
#define PCA85XX_MAX_COLUMNS	(8 * 40)

/**
 * struct pca85xx_job - what one bank at one I2C address lacks
 * @dirty: for each column, a bit for each RAM row that must be written
 * @rows: the rows of this bank; other bits of @dirty are ignored
 * @backplanes: the drive mode, 1 to 4
 * @segments: columns in a chip
 * @mask: the subaddresses that hold chips
 * @runs_on: a transfer may continue into the chip at the next subaddress
 * @selected: the subaddress counter, or -1 if it is not known
 */
struct pca85xx_job {
	const u8 *dirty;
	u8 rows;
	u8 backplanes;
	u8 segments;
	u8 mask;
	bool runs_on;
	int selected;
};

/* How far one data byte moves the data pointer: 8, 4, 3 or 2 columns. */
static inline unsigned int pca85xx_byte_columns(unsigned int backplanes)
{
	return DIV_ROUND_UP(8, backplanes);
}

/* Where a transfer of @count data bytes starts, if its last byte starts at column @last. */
static inline unsigned int pca85xx_first_column(const struct pca85xx_job *job, unsigned int last,
						unsigned int count)
{
	return last - (count - 1) * pca85xx_byte_columns(job->backplanes);
}

unsigned int pca85xx_plan(const struct pca85xx_job *job, u8 bytes[PCA85XX_MAX_COLUMNS]);

#endif
