/* SPDX-License-Identifier: GPL-2.0 */
/* The state of a display. protocol.c explains the chips and the terms used here. */
#ifndef PCA85XX_H
#define PCA85XX_H

#include <linux/bits.h>
#include <linux/fs.h>
#include <linux/i2c.h>
#include <linux/kref.h>
#include <linux/math.h>
#include <linux/miscdevice.h>
#include <linux/mutex.h>
#include <linux/regulator/consumer.h>
#include <linux/sysfs.h>
#include <linux/types.h>
#include <linux/workqueue.h>

#include "compat.h"
#include "framing.h"
#include "layout.h"
#include "line_icons.h"
#include "plan.h"

#define PCA85XX_MAX_ADDRESSES	2
#define PCA85XX_MAX_CHIPS	16
#define PCA85XX_ROWS		4
#define PCA85XX_LINES		4
#define PCA85XX_MAX_ELEMENTS \
	(PCA85XX_MAX_ADDRESSES * PCA85XX_MAX_COLUMNS * PCA85XX_ROWS)

/* sysfs cuts a write off at one page, so a write of this size may be incomplete. */
#define PCA85XX_MAX_STORE	4096

/* The most commands that can come before load-data-pointer in one write */
#define PCA85XX_MAX_COMMANDS	5
/* The longest write: commands, then data for all the RAM at one address */
#define PCA85XX_MAX_WRITE \
	(PCA85XX_MAX_HEADER(PCA85XX_MAX_COMMANDS) + PCA85XX_MAX_COLUMNS / 2)

/**
 * struct pca85xx_clock - the clock rates that a part is specified for
 * @typical_hz: the internal clock
 * @min_hz: the slowest external clock
 * @max_hz: the fastest external clock
 * @tolerated_hz: if not 0, a clock up to this rate only gets a warning, so that
 *	existing device trees for this part keep working
 * @blink_cycles: clock cycles in a period of the fastest blinking
 */
struct pca85xx_clock {
	u32 typical_hz;
	u32 min_hz;
	u32 max_hz;
	u32 tolerated_hz;
	u32 blink_cycles;
};

/**
 * struct pca85xx_part - how one part differs from the others
 * @address: its I2C address with pin SA0 low; high adds one
 * @segments: segment lines, and so RAM columns
 * @subaddresses: how many chips can share an I2C address
 * @has_reset: it resets itself at power-on, and needs no wake-up
 * @runs_on: data is known to continue into the chip at the next subaddress
 * @max_bus_khz: the fastest I2C clock
 * @framing: how commands and data are told apart in a write
 * @clock: its clock
 * @power_saving_clock: its clock in power-saving mode, or NULL if it has no such mode
 */
struct pca85xx_part {
	u8 address;
	u8 segments;
	u8 subaddresses;
	bool has_reset;
	bool runs_on;
	u16 max_bus_khz;
	enum pca85xx_framing framing;
	struct pca85xx_clock clock;
	const struct pca85xx_clock *power_saving_clock;
};

/* The last command of each kind that was sent to a group; 0 if not known */
struct pca85xx_registers {
	u8 mode;
	u8 blink;
	u8 bank;
	u8 select;
};

/**
 * struct pca85xx_column - one column of RAM, in which bit n is row n
 * @drawn: what bitmaps, text and icons have drawn
 * @shadow: what the chip should hold. It differs from @drawn only while the
 *	display is borrowed.
 */
struct pca85xx_column {
	u8 drawn:PCA85XX_ROWS;
	u8 shadow:PCA85XX_ROWS;
};

/**
 * struct pca85xx_group - the chips at one I2C address, which all obey each command
 * @client: the I2C client for the address
 * @mask: the subaddresses that hold chips
 * @unconfirmed: the chips whose last 1:3 element must be resent; see triplex.c
 * @sent: the commands that the chips have been sent
 * @columns: the chips' RAM
 * @dirty: the bits of the shadow RAM that the chips may not hold yet
 * @changed_first: the first column that has turned dirty since the last sync
 * @changed_end: the column after the last one that has, or 0 if none has
 */
struct pca85xx_group {
	struct i2c_client *client;
	unsigned long mask;
	unsigned long unconfirmed;
	struct pca85xx_registers sent;
	struct pca85xx_column columns[PCA85XX_MAX_COLUMNS];
	u8 dirty[PCA85XX_MAX_COLUMNS];
	unsigned int changed_first;
	unsigned int changed_end;
};

/* Where a chip's RAM is: its group, and its first column there */
struct pca85xx_chip {
	u16 group;
	u16 column;
};

/* The settings that the user asked for, as the numbers that the commands carry */
struct pca85xx_settings {
	u8 backplanes;
	u8 half_bias;
	u8 enable;
	u8 blink;
	u8 alternate;
	u8 input_bank;
	u8 output_bank;
};

/**
 * struct pca85xx_bus - what is known of the I2C adapter
 * @limit: the adapter is known to refuse any longer write
 * @max_write: the longest write to try; less than @limit if long ones fail
 * @longest_done: the longest write that has succeeded
 * @failed_once: a write longer than @longest_done has just failed
 * @buf: the write being sent; safe for DMA
 */
struct pca85xx_bus {
	unsigned int limit;
	unsigned int max_write;
	unsigned int longest_done;
	bool failed_once;
	u8 *buf;
};

/* state.c has a diagram of the transitions. */
enum pca85xx_state {
	PCA85XX_STARTING,	/* the probe has yet to reach the chips */
	PCA85XX_RUNNING,	/* each change is sent at once */
	PCA85XX_LOST,		/* a transfer failed, and the driver is retrying */
	PCA85XX_SUSPENDED,	/* nothing is sent */
	PCA85XX_GONE,		/* unbound, and only open files remain */
};

/* The chips cannot be read, so the driver tracks what it can assume about them. */
enum pca85xx_trust {
	PCA85XX_COLD,		/* just powered on: turn the display off, and fill all RAM */
	PCA85XX_STALE,		/* probably right: resend all, but do not blank */
	PCA85XX_KNOWN,		/* right, except for what is marked dirty */
};

/**
 * struct pca85xx - a display: all the chips of one device-tree node
 * @dev: the I2C device at the first address
 * @part: the kind of chip
 * @power_saving: the board clocks the chips for their power-saving mode
 * @label: from the device tree, or NULL
 * @groups: one for each address, in the order of "reg"
 * @num_groups: 1 or 2
 * @chips: in the order of the segment lines
 * @num_chips: entries in @chips
 * @num_segments: segment lines of all chips
 * @claimed: the elements that belong to a digit or an icon
 * @text: the lines of digits, or NULL
 * @icons: the icons and bars
 * @num_icons: entries in @icons
 * @supplies: VDD and VLCD, if the device tree names them
 * @num_supplies: entries in @supplies
 * @clk: the external clock, or NULL
 * @powered: the supplies and the clock are on; serialised by the driver core
 * @misc: the bitmap device
 * @id: the number in the bitmap device's name
 * @ref: held by the bound driver and by each open file
 * @retry_work: retries after a failed transfer, and resends unconfirmed elements
 * @refresh_work: the periodic refresh
 * @lock: protects the fields below, the contents of @groups, @text and @icons,
 *	and the use of the bus
 * @state: whether the bus may be used. In PCA85XX_GONE, devm memory may be freed.
 * @trust: what the next sync may assume
 * @want: the settings
 * @borrower: the open file whose pattern hides what is drawn, or NULL
 * @synced_backplanes: the drive mode of the last sync that succeeded
 * @retry_ms: the wait before the next retry; 0 once the display is back
 * @refresh_ms: the period of @refresh_work; 0 for never
 * @bus: the adapter
 * @plan: the transfers being sent
 */
struct pca85xx {
	struct device *dev;
	const struct pca85xx_part *part;
	bool power_saving;
	const char *label;
	struct pca85xx_group groups[PCA85XX_MAX_ADDRESSES];
	unsigned int num_groups;
	struct pca85xx_chip chips[PCA85XX_MAX_CHIPS];
	unsigned int num_chips;
	unsigned int num_segments;

	DECLARE_BITMAP(claimed, PCA85XX_MAX_ELEMENTS);
	struct pca85xx_text *text;
	struct pca85xx_icon *icons;
	unsigned int num_icons;

	struct regulator_bulk_data supplies[2];
	unsigned int num_supplies;
	struct clk *clk;
	bool powered;

	struct miscdevice misc;
	int id;
	struct kref ref;
	struct delayed_work retry_work;
	struct delayed_work refresh_work;

	struct mutex lock;	/* see @lock above */
	enum pca85xx_state state;
	enum pca85xx_trust trust;
	struct pca85xx_settings want;
	const struct file *borrower;
	unsigned int synced_backplanes;
	unsigned int retry_ms;
	unsigned int refresh_ms;
	struct pca85xx_bus bus;
	struct pca85xx_plan plan;
};

static inline bool pca85xx_has_banks(const struct pca85xx_settings *set)
{
	return set->backplanes <= 2;
}

/* The RAM row that holds BP0 of @bank. */
static inline unsigned int pca85xx_first_row(const struct pca85xx_settings *set,
					     unsigned int bank)
{
	return pca85xx_has_banks(set) ? 2 * bank : 0;
}

static inline unsigned int pca85xx_num_elements(const struct pca85xx *lcd)
{
	return lcd->num_segments * lcd->want.backplanes;
}

static inline unsigned int pca85xx_bitmap_size(const struct pca85xx *lcd)
{
	return DIV_ROUND_UP(pca85xx_num_elements(lcd), BITS_PER_BYTE);
}

static inline const struct pca85xx_clock *
pca85xx_clock(const struct pca85xx *lcd)
{
	return lcd->power_saving ? lcd->part->power_saving_clock :
				   &lcd->part->clock;
}

/* bitmap.c */
int pca85xx_bitmap_register(struct pca85xx *lcd);

/* bus.c */
int pca85xx_bus_init(struct pca85xx *lcd);
void pca85xx_bus_wake(struct pca85xx *lcd);
int pca85xx_bus_write(struct pca85xx_bus *bus, const struct i2c_client *client,
		      unsigned int len);
bool pca85xx_is_nack(int err);
int pca85xx_bus_write_unacked(struct pca85xx_bus *bus,
			      const struct i2c_client *client, unsigned int len,
			      bool *acked);
bool pca85xx_bus_try_again(struct pca85xx_bus *bus, int err, unsigned int len);

/* glass.c */
unsigned int pca85xx_count_children(const struct fwnode_handle *parent);
bool pca85xx_is_claimed(const struct pca85xx *lcd, unsigned int backplane,
			unsigned int segment);
int pca85xx_read_digit(struct pca85xx *lcd, const struct fwnode_handle *node,
		       struct pca85xx_digit *digit);
int pca85xx_read_icon(struct pca85xx *lcd, const struct fwnode_handle *node,
		      struct pca85xx_element **elements);

/* icons.c */
int pca85xx_icons_init(struct pca85xx *lcd);
int pca85xx_icons_register(struct pca85xx *lcd);
void pca85xx_icons_follow_mode(struct pca85xx *lcd);
void pca85xx_icons_recount(struct pca85xx *lcd);
int pca85xx_find_icon(const struct pca85xx *lcd, const char *name);
unsigned int pca85xx_icon_steps(const struct pca85xx *lcd, unsigned int index);
void pca85xx_update_icon(struct pca85xx *lcd, unsigned int index,
			 unsigned int bank,
			 const struct pca85xx_icon_update *update);
void pca85xx_write_element(struct pca85xx *lcd, unsigned int bank,
			   struct pca85xx_element element, bool on);

/* lifetime.c */
struct pca85xx *devm_pca85xx_alloc(struct device *dev);
void pca85xx_get(struct pca85xx *lcd);
void pca85xx_put(struct pca85xx *lcd);

/* parse.c */
size_t pca85xx_without_newline(const char *buf, size_t len);
int pca85xx_parse_ms(const char *buf, unsigned int least, unsigned int *ms);
int pca85xx_parse_element(const char **pos, struct pca85xx_element *element,
			  bool *on);
int pca85xx_parse_word(const char *buf, const char * const *words);

/* parts.c */
extern const struct of_device_id pca85xx_of_match[];
extern const struct i2c_device_id pca85xx_ids[];

/* power.c */
extern const struct dev_pm_ops pca85xx_pm_ops;
int pca85xx_power_init(struct pca85xx *lcd);
void pca85xx_shutdown(struct i2c_client *client);

/* properties.c */
int pca85xx_read_cells(const struct pca85xx *lcd,
		       const struct fwnode_handle *node, const char *name,
		       u32 *cells, unsigned int count);
int pca85xx_read_chips(struct pca85xx *lcd);

/* protocol.c */
struct pca85xx_settings pca85xx_hidden_settings(const struct pca85xx *lcd);
struct pca85xx_settings pca85xx_active_settings(const struct pca85xx *lcd);
int pca85xx_selected_chip(const struct pca85xx_group *group);
int pca85xx_send_settings(struct pca85xx *lcd, struct pca85xx_group *group,
			  const struct pca85xx_settings *set);
int pca85xx_send_data(struct pca85xx *lcd, struct pca85xx_group *group,
		      const struct pca85xx_settings *set,
		      struct pca85xx_transfer transfer);
int pca85xx_send_overrun(struct pca85xx *lcd, struct pca85xx_group *group,
			 unsigned int col, bool *acked);

/* refresh.c */
int pca85xx_refresh_init(struct pca85xx *lcd);
int pca85xx_refresh(struct pca85xx *lcd);
void pca85xx_schedule_refresh(struct pca85xx *lcd);

/* scan.c */
int pca85xx_find_chips(struct pca85xx *lcd);

/* shadow.c */
bool pca85xx_get_bit(const struct pca85xx *lcd, unsigned int row,
		     unsigned int segment);
bool pca85xx_set_bit(struct pca85xx *lcd, unsigned int row,
		     unsigned int segment, bool on);
bool pca85xx_get_element(const struct pca85xx *lcd, unsigned int bank,
			 struct pca85xx_element element);
bool pca85xx_get_pattern(const struct pca85xx *lcd,
			 struct pca85xx_element element);
void pca85xx_set_pattern(struct pca85xx *lcd, struct pca85xx_element element,
			 bool on);
void pca85xx_drop_pattern(struct pca85xx *lcd);
void pca85xx_mark_dirty(struct pca85xx_group *group, unsigned int col, u8 rows);
void pca85xx_distrust(struct pca85xx *lcd, enum pca85xx_trust trust);

/* state.c */
int pca85xx_state_init(struct pca85xx *lcd);
int pca85xx_start(struct pca85xx *lcd);
int pca85xx_update(struct pca85xx *lcd);
void pca85xx_update_unless_lost(struct pca85xx *lcd);
int pca85xx_stop(struct pca85xx *lcd, enum pca85xx_state state);
void pca85xx_restart(struct pca85xx *lcd);

/* sync.c */
int pca85xx_sync(struct pca85xx *lcd);
int pca85xx_blank(struct pca85xx *lcd);

/* sysfs.c */
extern const struct attribute_group pca85xx_attr_group;

/* triplex.c */
int pca85xx_triplex_send(struct pca85xx *lcd, struct pca85xx_group *group);
int pca85xx_triplex_resend(struct pca85xx *lcd);
bool pca85xx_triplex_pending(const struct pca85xx *lcd);
void pca85xx_triplex_leave(struct pca85xx *lcd, struct pca85xx_group *group);

#endif
