/* SPDX-License-Identifier: GPL-2.0 */
#ifndef PCA85XX_PLAN_H
#define PCA85XX_PLAN_H

#include <linux/bits.h>
#include <linux/math.h>
#include <linux/types.h>

/* The RAM at one I2C address: column c of subaddress n is n * segments + c. */
#define PCA85XX_MAX_COLUMNS	(8 * 60)
#define PCA85XX_NO_CHIP		-1

/* Rows of a column, by their backplanes in 1:3 */
#define PCA85XX_BP0		BIT(0)
#define PCA85XX_BP2		BIT(2)
#define PCA85XX_BP0_TO_1	GENMASK(1, 0)
#define PCA85XX_BP0_TO_2	GENMASK(2, 0)

/**
 * struct pca85xx_request - what has to be written to one bank at one I2C address
 * @dirty: for each column, a bit for each RAM row that must be written
 * @first: the first column of @dirty to look at
 * @end: the column after the last
 * @rows: the rows of this bank; other bits of @dirty are ignored
 * @backplanes: the drive mode, 1 to 4
 * @segments: columns in a chip
 * @mask: the subaddresses that hold chips
 * @runs_on: a transfer may continue into the chip at the next subaddress
 * @header_bytes: the bytes between the address and the data of every transfer
 * @select_bytes: the bytes that a device-select adds to the header
 * @selected: the subaddress that takes data now, or PCA85XX_NO_CHIP
 */
struct pca85xx_request {
	const u8 *dirty;
	unsigned int first;
	unsigned int end;
	u8 rows;
	u8 backplanes;
	u8 segments;
	u8 mask;
	bool runs_on;
	u8 header_bytes;
	u8 select_bytes;
	int selected;
};

/* One transfer: its first column, and its number of data bytes */
struct pca85xx_transfer {
	u16 column;
	u16 bytes;
};

/**
 * struct pca85xx_plan - the transfers that serve a request
 * @count: how many there are
 * @first: the index of the one to send first; the others follow, wrapping around
 * @transfers: in the order in which they end; room for pca85xx_max_transfers()
 */
struct pca85xx_plan {
	unsigned int count;
	unsigned int first;
	struct pca85xx_transfer *transfers;
};

/* How far one data byte moves the data pointer: 8, 4, 3 or 2 columns. */
static inline unsigned int pca85xx_byte_columns(unsigned int backplanes)
{
	return DIV_ROUND_UP(8, backplanes);
}

/*
 * The most transfers that a plan for @columns can have. Transfers never start in
 * three adjacent columns, even in 1:3: the outer two would write everything in the
 * middle one's first byte, so it would be cheaper to start that one a byte later.
 */
static inline unsigned int pca85xx_max_transfers(unsigned int columns)
{
	return DIV_ROUND_UP(2 * columns, 3);
}

void pca85xx_plan(const struct pca85xx_request *req, struct pca85xx_plan *plan);

#endif
