// SPDX-License-Identifier: GPL-2.0
/* /dev/pca85xx: the input bank as a small file, or a borrower's pattern. */

#include <linux/bits.h>
#include <linux/device.h>
#include <linux/errno.h>
#include <linux/fs.h>
#include <linux/idr.h>
#include <linux/minmax.h>
#include <linux/miscdevice.h>
#include <linux/module.h>
#include <linux/mutex.h>
#include <linux/uio.h>

#include "pca85xx.h"
#include "uapi.h"

#define PCA85XX_MAX_BITMAP	(PCA85XX_MAX_ELEMENTS / BITS_PER_BYTE)

static DEFINE_IDA(pca85xx_ida);

static struct pca85xx *pca85xx_from_file(const struct file *file)
{
	return container_of(file->private_data, struct pca85xx, misc);
}

/* The element that bit @bit of the file stands for. */
static struct pca85xx_element pca85xx_element_at(const struct pca85xx *lcd,
						 unsigned int bit)
{
	return (struct pca85xx_element) {
		.backplane = bit % lcd->want.backplanes,
		.segment = bit / lcd->want.backplanes,
	};
}

/* The file's bits count from the top of each byte, as the chips' do. */
static u8 pca85xx_bit_mask(unsigned int bit)
{
	return BIT(7 - bit % BITS_PER_BYTE);
}

/* How many of @count bytes from @pos on lie within the bitmap. */
static size_t pca85xx_clamp_count(const struct pca85xx *lcd, loff_t pos,
				  size_t count)
{
	unsigned int size = pca85xx_bitmap_size(lcd);

	if (pos < 0 || pos >= size)
		return 0;

	return min_t(size_t, count, size - pos);
}

/* The number of elements in @count bytes from @pos. The last byte may have spare bits. */
static unsigned int pca85xx_count_elements(const struct pca85xx *lcd,
					   loff_t pos, size_t count)
{
	return min_t(size_t, count * BITS_PER_BYTE,
		     pca85xx_num_elements(lcd) - pos * BITS_PER_BYTE);
}

/*
 * While the display is borrowed, a read-only file reads the pattern. Other
 * writable files do not, or a read-modify-write would copy it into their bitmap.
 */
static bool pca85xx_file_get(const struct file *file,
			     struct pca85xx_element element)
{
	const struct pca85xx *lcd = pca85xx_from_file(file);
	bool read_only = !(file->f_mode & FMODE_WRITE);

	if (file == lcd->borrower || (lcd->borrower && read_only))
		return pca85xx_get_pattern(lcd, element);

	return pca85xx_get_element(lcd, lcd->want.input_bank, element);
}

static void pca85xx_file_set(const struct file *file,
			     struct pca85xx_element element, bool on)
{
	struct pca85xx *lcd = pca85xx_from_file(file);
	unsigned int bank = lcd->want.input_bank;

	/* Skip unchanged bits, or a read-modify-write would make a notice's icons permanent. */
	if (file == lcd->borrower)
		pca85xx_set_pattern(lcd, element, on);
	else if (on != pca85xx_get_element(lcd, bank, element))
		pca85xx_write_element(lcd, bank, element, on);
}

/* Read into @data, which is all zero. Return the number of bytes, or an error. */
static ssize_t pca85xx_read(const struct file *file, u8 *data, size_t count,
			    loff_t pos)
{
	struct pca85xx *lcd = pca85xx_from_file(file);
	struct pca85xx_element element;
	unsigned int bit, bits;

	guard(mutex)(&lcd->lock);

	if (lcd->state == PCA85XX_GONE)
		return -ENODEV;

	count = pca85xx_clamp_count(lcd, pos, count);
	bits = pca85xx_count_elements(lcd, pos, count);
	for (bit = 0; bit < bits; bit++) {
		element = pca85xx_element_at(lcd, pos * BITS_PER_BYTE + bit);
		if (pca85xx_file_get(file, element))
			data[bit / BITS_PER_BYTE] |= pca85xx_bit_mask(bit);
	}

	return count;
}

/* Write @count bytes. Only the first @valid of them could be copied into @data. */
static ssize_t pca85xx_write(const struct file *file, const u8 *data,
			     size_t valid, size_t count, loff_t pos)
{
	struct pca85xx *lcd = pca85xx_from_file(file);
	struct pca85xx_element element;
	unsigned int bit, bits;

	guard(mutex)(&lcd->lock);

	if (lcd->state == PCA85XX_GONE)
		return -ENODEV;
	if (!count)
		return 0;

	count = pca85xx_clamp_count(lcd, pos, count);
	if (!count)
		return -ENOSPC;
	if (count > valid)
		return -EFAULT;

	bits = pca85xx_count_elements(lcd, pos, count);
	for (bit = 0; bit < bits; bit++) {
		bool on = data[bit / BITS_PER_BYTE] & pca85xx_bit_mask(bit);

		element = pca85xx_element_at(lcd, pos * BITS_PER_BYTE + bit);
		pca85xx_file_set(file, element, on);
	}

	return pca85xx_update(lcd) ?: count;
}

/*
 * Reads and writes copy user memory outside the lock. A page fault can take any
 * time, and would block suspend and every other user of the display.
 */
static ssize_t pca85xx_read_iter(struct kiocb *iocb, struct iov_iter *to)
{
	const struct file *file = iocb->ki_filp;
	u8 data[PCA85XX_MAX_BITMAP] = {};
	ssize_t count;

	count = pca85xx_read(file, data, iov_iter_count(to), iocb->ki_pos);
	if (count < 0)
		return count;

	if (copy_to_iter(data, count, to) != count)
		return -EFAULT;
	iocb->ki_pos += count;

	return count;
}

static ssize_t pca85xx_write_iter(struct kiocb *iocb, struct iov_iter *from)
{
	struct pca85xx *lcd = pca85xx_from_file(iocb->ki_filp);
	size_t offered = iov_iter_count(from);
	u8 data[PCA85XX_MAX_BITMAP];
	size_t most, valid;
	ssize_t count;

	/* The mode may change before the lock is taken, so copy the largest size. */
	most = DIV_ROUND_UP(lcd->num_segments * PCA85XX_ROWS, BITS_PER_BYTE);
	valid = copy_from_iter(data, min(offered, most), from);

	count = pca85xx_write(iocb->ki_filp, data, valid, offered, iocb->ki_pos);
	if (count < 0) {
		iov_iter_revert(from, valid);
		return count;
	}

	iov_iter_revert(from, valid - count);
	iocb->ki_pos += count;

	return count;
}

static loff_t pca85xx_llseek(struct file *file, loff_t offset, int whence)
{
	struct pca85xx *lcd = pca85xx_from_file(file);

	guard(mutex)(&lcd->lock);

	if (lcd->state == PCA85XX_GONE)
		return -ENODEV;

	return generic_file_llseek_size(file, offset, whence, MAX_LFS_FILESIZE,
					pca85xx_bitmap_size(lcd));
}

static int pca85xx_borrow(struct pca85xx *lcd, const struct file *file)
{
	guard(mutex)(&lcd->lock);

	if (lcd->state == PCA85XX_GONE)
		return -ENODEV;
	if (lcd->borrower)
		return -EBUSY;

	dev_dbg(lcd->dev, "borrowed for test patterns\n");
	lcd->borrower = file;
	pca85xx_update_unless_lost(lcd);

	return 0;
}

static void pca85xx_give_back(struct pca85xx *lcd, const struct file *file)
{
	guard(mutex)(&lcd->lock);

	/* After an unbind, the I2C device may have been freed. */
	if (file != lcd->borrower || lcd->state == PCA85XX_GONE)
		return;

	dev_dbg(lcd->dev, "no longer borrowed\n");
	lcd->borrower = NULL;
	pca85xx_drop_pattern(lcd);
	pca85xx_update_unless_lost(lcd);
}

static long pca85xx_ioctl(struct file *file, unsigned int cmd,
			  unsigned long arg)
{
	if (cmd != PCA85XX_BORROW)
		return -ENOTTY;
	if (arg)
		return -EINVAL;
	if (!(file->f_mode & FMODE_WRITE))
		return -EBADF;

	return pca85xx_borrow(pca85xx_from_file(file), file);
}

/* The misc core's lock keeps open() from racing with misc_deregister(). */
static int pca85xx_open(struct inode *inode, struct file *file)
{
	pca85xx_get(pca85xx_from_file(file));

	return 0;
}

static int pca85xx_release(struct inode *inode, struct file *file)
{
	struct pca85xx *lcd = pca85xx_from_file(file);

	pca85xx_give_back(lcd, file);
	pca85xx_put(lcd);

	return 0;
}

static const struct file_operations pca85xx_fops = {
	.owner = THIS_MODULE,
	.open = pca85xx_open,
	.release = pca85xx_release,
	.read_iter = pca85xx_read_iter,
	.write_iter = pca85xx_write_iter,
	.llseek = pca85xx_llseek,
	.unlocked_ioctl = pca85xx_ioctl,
	.compat_ioctl = compat_ptr_ioctl,
};

static void pca85xx_free_id(void *data)
{
	const struct pca85xx *lcd = data;

	ida_free(&pca85xx_ida, lcd->id);
}

static void pca85xx_bitmap_unregister(void *misc)
{
	misc_deregister(misc);
}

int pca85xx_bitmap_register(struct pca85xx *lcd)
{
	int ret;

	lcd->id = ida_alloc(&pca85xx_ida, GFP_KERNEL);
	if (lcd->id < 0)
		return lcd->id;

	ret = devm_add_action_or_reset(lcd->dev, pca85xx_free_id, lcd);
	if (ret)
		return ret;

	lcd->misc.name = "pca85xx";
	if (lcd->id)
		lcd->misc.name = devm_kasprintf(lcd->dev, GFP_KERNEL,
						"pca85xx%d", lcd->id);
	if (!lcd->misc.name)
		return -ENOMEM;

	lcd->misc.minor = MISC_DYNAMIC_MINOR;
	lcd->misc.fops = &pca85xx_fops;
	lcd->misc.parent = lcd->dev;
	ret = misc_register(&lcd->misc);
	if (ret)
		return dev_err_probe(lcd->dev, ret, "cannot register /dev/%s\n",
				     lcd->misc.name);

	return devm_add_action_or_reset(lcd->dev, pca85xx_bitmap_unregister,
					&lcd->misc);
}
