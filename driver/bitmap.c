// SPDX-License-Identifier: GPL-2.0
/* /dev/pca85xx: the input bank as a small file. */

#include <linux/device.h>
#include <linux/fs.h>
#include <linux/idr.h>
#include <linux/minmax.h>
#include <linux/module.h>
#include <linux/uio.h>

#include "pca85xx.h"

#define PCA85XX_MAX_BITMAP	(PCA85XX_MAX_ELEMENTS / BITS_PER_BYTE)

static DEFINE_IDA(pca85xx_ida);

static struct pca85xx *pca85xx_of_file(const struct file *file)
{
	return container_of(file->private_data, struct pca85xx, misc);
}

/* The element that bit @bit of the file stands for, counted from the top of byte 0. */
static struct pca85xx_element pca85xx_element_at(const struct pca85xx *lcd, unsigned int bit)
{
	return (struct pca85xx_element) {
		.backplane = bit % lcd->want.backplanes,
		.segment = bit / lcd->want.backplanes,
	};
}

/* How many of @count bytes from @pos on lie within the bitmap. */
static size_t pca85xx_within(const struct pca85xx *lcd, loff_t pos, size_t count)
{
	unsigned int size = pca85xx_bitmap_size(lcd);

	return pos < 0 || pos >= size ? 0 : min_t(size_t, count, size - pos);
}

static ssize_t pca85xx_read_iter(struct kiocb *iocb, struct iov_iter *to)
{
	struct pca85xx *lcd = pca85xx_of_file(iocb->ki_filp);
	u8 data[PCA85XX_MAX_BITMAP] = {};
	size_t i, count;

	guard(mutex)(&lcd->lock);

	if (lcd->state == PCA85XX_GONE)
		return -ENODEV;

	count = pca85xx_within(lcd, iocb->ki_pos, iov_iter_count(to));
	for (i = 0; i < count * 8; i++)
		if (pca85xx_get_element(lcd, lcd->want.input_bank,
					pca85xx_element_at(lcd, iocb->ki_pos * 8 + i)))
			data[i / 8] |= 0x80 >> i % 8;

	if (copy_to_iter(data, count, to) != count)
		return -EFAULT;
	iocb->ki_pos += count;

	return count;
}

static ssize_t pca85xx_write_iter(struct kiocb *iocb, struct iov_iter *from)
{
	struct pca85xx *lcd = pca85xx_of_file(iocb->ki_filp);
	u8 data[PCA85XX_MAX_BITMAP];
	size_t i, count;
	int ret;

	guard(mutex)(&lcd->lock);

	if (lcd->state == PCA85XX_GONE)
		return -ENODEV;

	count = pca85xx_within(lcd, iocb->ki_pos, iov_iter_count(from));
	if (!count)
		return iov_iter_count(from) ? -ENOSPC : 0;
	if (!copy_from_iter_full(data, count, from))
		return -EFAULT;

	for (i = 0; i < count * 8; i++)
		pca85xx_set_element(lcd, lcd->want.input_bank,
				    pca85xx_element_at(lcd, iocb->ki_pos * 8 + i),
				    data[i / 8] & 0x80 >> i % 8);

	ret = pca85xx_update(lcd);
	if (ret)
		return ret;
	iocb->ki_pos += count;

	return count;
}

static loff_t pca85xx_llseek(struct file *file, loff_t offset, int whence)
{
	struct pca85xx *lcd = pca85xx_of_file(file);

	guard(mutex)(&lcd->lock);

	if (lcd->state == PCA85XX_GONE)
		return -ENODEV;

	return generic_file_llseek_size(file, offset, whence, MAX_LFS_FILESIZE,
					pca85xx_bitmap_size(lcd));
}

/* The misc core's lock keeps this from racing with misc_deregister(). */
static int pca85xx_open(struct inode *inode, struct file *file)
{
	kref_get(&pca85xx_of_file(file)->ref);

	return 0;
}

static int pca85xx_release(struct inode *inode, struct file *file)
{
	pca85xx_put(pca85xx_of_file(file));

	return 0;
}

static const struct file_operations pca85xx_fops = {
	.owner = THIS_MODULE,
	.open = pca85xx_open,
	.release = pca85xx_release,
	.read_iter = pca85xx_read_iter,
	.write_iter = pca85xx_write_iter,
	.llseek = pca85xx_llseek,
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

	lcd->misc.name = lcd->id ? devm_kasprintf(lcd->dev, GFP_KERNEL, "pca85xx%d", lcd->id) :
				   "pca85xx";
	if (!lcd->misc.name)
		return -ENOMEM;

	lcd->misc.minor = MISC_DYNAMIC_MINOR;
	lcd->misc.fops = &pca85xx_fops;
	lcd->misc.parent = lcd->dev;
	ret = misc_register(&lcd->misc);
	if (ret)
		return dev_err_probe(lcd->dev, ret, "cannot register /dev/%s\n", lcd->misc.name);

	return devm_add_action_or_reset(lcd->dev, pca85xx_bitmap_unregister, &lcd->misc);
}
