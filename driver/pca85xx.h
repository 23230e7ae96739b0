/* SPDX-License-Identifier: GPL-2.0 */
#ifndef PCA85XX_H
#define PCA85XX_H

#include <linux/kref.h>
#include <linux/miscdevice.h>
#include <linux/regulator/consumer.h>
#include <linux/sysfs.h>
#include <linux/types.h>
#include <linux/workqueue.h>

#include "compat.h"
#include "layout.h"
#include "plan.h"

#define PCA85XX_MAX_PORTS	2
#define PCA85XX_MAX_CHIPS	16
#define PCA85XX_ROWS		4
#define PCA85XX_LINES		4
#define PCA85XX_MAX_ELEMENTS	(PCA85XX_MAX_PORTS * PCA85XX_MAX_COLUMNS * PCA85XX_ROWS)

/* The commands whose effect lasts, in the order they are sent. */
enum pca85xx_reg {
	PCA85XX_MODE,
	PCA85XX_BLINK,
	PCA85XX_BANK,
	PCA85XX_SELECT,
	PCA85XX_REGS
};

/* Each of those commands, the data pointer, and all the RAM at one address */
#define PCA85XX_MAX_WRITE	(PCA85XX_REGS + 1 + PCA85XX_MAX_COLUMNS / 2)

/**
 * struct pca85xx_part - how one part differs from the others
 * @segments: segment lines, and so RAM columns
 * @subaddresses: how many chips can share an I2C address
 * @has_reset: it resets itself at power-on, and needs no dummy byte
 * @runs_on: data continues into the chip at the next subaddress
 * @typical_hz: the internal clock
 * @max_hz: the fastest external clock
 */
struct pca85xx_part {
	u8 segments;
	u8 subaddresses;
	bool has_reset;
	bool runs_on;
	u16 typical_hz;
	u16 max_hz;
};

/**
 * struct pca85xx_port - the chips at one I2C address
 * @client: that address
 * @mask: the subaddresses that hold chips
 * @doubtful: those whose last 1:3 element went unacknowledged, and is to be resent
 * @held: the last of each command that the chips took; 0 if not known
 * @ram: the shadow RAM; bit n of a column is row n
 * @dirty: the bits of @ram that the chips may not hold
 */
struct pca85xx_port {
	struct i2c_client *client;
	unsigned long mask;
	unsigned long doubtful;
	u8 held[PCA85XX_REGS];
	u8 ram[PCA85XX_MAX_COLUMNS];
	u8 dirty[PCA85XX_MAX_COLUMNS];
};

/* What the user asked for. Each is the number that its command carries. */
struct pca85xx_settings {
	u8 backplanes;
	u8 half_bias;
	u8 enable;
	u8 blink;
	u8 alternate;
	u8 input_bank;
	u8 output_bank;
};

enum pca85xx_state {
	PCA85XX_RUNNING,
	PCA85XX_SUSPENDED,
	PCA85XX_GONE,
};

/**
 * struct pca85xx - a display: all the chips of one device-tree node
 * @dev: the I2C device at the first address
 * @part: the kind of chip
 * @label: from the device tree, or NULL
 * @ports: the addresses, in the order of "reg"
 * @num_ports: 1 or 2
 * @chips: where each chip's RAM is, in the order of the segment lines
 * @num_chips: entries in @chips
 * @num_segments: segment lines of all chips
 * @supplies: those of VDD and VLCD that the device tree names
 * @num_supplies: entries in @supplies
 * @clk: the external clock, or NULL
 * @powered: the supplies and the clock are on; only PM and the driver core change it
 * @misc: the bitmap device
 * @id: the number in its name
 * @ref: held by the bound driver and by each open file
 * @text: the lines of digits, or NULL
 * @retry_work: recovers a lost display, or resends what is doubtful
 * @refresh_work: the periodic refresh
 * @lock: protects all below, the contents of @ports and @text, and the bus
 * @state: the bus is used only while running; once gone, devm has freed the rest
 * @want: the settings
 * @driven: backplanes that the chips' RAM is known to be fit for; 0 for none
 * @retry_ms: the wait before the next retry; 0 unless the display is lost
 * @refresh_ms: the period of @refresh_work; 0 for never
 * @max_write: the longest write that the adapter takes
 * @buf: the write being sent; safe for DMA
 * @plan: the transfers being sent, as they are too many for the stack
 */
struct pca85xx {
	struct device *dev;
	const struct pca85xx_part *part;
	const char *label;
	struct pca85xx_port ports[PCA85XX_MAX_PORTS];
	unsigned int num_ports;
	struct {
		u16 port;
		u16 column;
	} chips[PCA85XX_MAX_CHIPS];
	unsigned int num_chips;
	unsigned int num_segments;

	struct regulator_bulk_data supplies[2];
	unsigned int num_supplies;
	struct clk *clk;
	bool powered;

	struct miscdevice misc;
	int id;
	struct kref ref;
	struct pca85xx_text *text;
	struct delayed_work retry_work;
	struct delayed_work refresh_work;

	struct mutex lock;	/* see above */
	enum pca85xx_state state;
	struct pca85xx_settings want;
	unsigned int driven;
	unsigned int retry_ms;
	unsigned int refresh_ms;
	unsigned int max_write;
	u8 *buf;
	struct pca85xx_plan plan;
};

/* The elements that digits and icons have taken, while the device tree is read */
struct pca85xx_claims {
	DECLARE_BITMAP(taken, PCA85XX_MAX_ELEMENTS);
};

static inline bool pca85xx_has_banks(const struct pca85xx_settings *set)
{
	return set->backplanes <= 2;
}

/* The RAM row that holds BP0 of @bank. */
static inline unsigned int pca85xx_first_row(const struct pca85xx_settings *set, unsigned int bank)
{
	return pca85xx_has_banks(set) ? 2 * bank : 0;
}

static inline unsigned int pca85xx_bitmap_size(const struct pca85xx *lcd)
{
	return lcd->num_segments * lcd->want.backplanes / BITS_PER_BYTE;
}

/* bitmap.c */
int pca85xx_bitmap_register(struct pca85xx *lcd);

/* bus.c */
int pca85xx_bus_init(struct pca85xx *lcd);
void pca85xx_bus_wake(struct pca85xx *lcd);
int pca85xx_bus_write(struct pca85xx *lcd, const struct i2c_client *client, unsigned int len);
bool pca85xx_bus_shorten(struct pca85xx *lcd, int err, unsigned int len);
bool pca85xx_bus_is_nack(int err);

/* core.c */
void pca85xx_put(void *data);

/* icons.c */
int pca85xx_icons_register(struct pca85xx *lcd, struct pca85xx_claims *claims);

/* power.c */
extern const struct dev_pm_ops pca85xx_pm_ops;
int pca85xx_power_init(struct pca85xx *lcd);
void pca85xx_shutdown(struct i2c_client *client);

/* properties.c */
int pca85xx_read_chips(struct pca85xx *lcd);
int pca85xx_read_digit(struct pca85xx *lcd, struct pca85xx_claims *claims,
		       const struct fwnode_handle *node, struct pca85xx_digit *digit);
int pca85xx_read_icon(struct pca85xx *lcd, struct pca85xx_claims *claims,
		      const struct fwnode_handle *node, struct pca85xx_element *element);

/* recover.c */
int pca85xx_recover_init(struct pca85xx *lcd);
int pca85xx_start(struct pca85xx *lcd);
int pca85xx_update(struct pca85xx *lcd);
void pca85xx_update_unless_lost(struct pca85xx *lcd);
int pca85xx_refresh(struct pca85xx *lcd);
void pca85xx_schedule_refresh(struct pca85xx *lcd);

/* shadow.c */
bool pca85xx_get_element(const struct pca85xx *lcd, unsigned int bank,
			 struct pca85xx_element element);
void pca85xx_set_element(struct pca85xx *lcd, unsigned int bank,
			 struct pca85xx_element element, bool on);
void pca85xx_forget(struct pca85xx *lcd);
void pca85xx_assume_power_loss(struct pca85xx *lcd);

/* sync.c */
int pca85xx_sync(struct pca85xx *lcd);
int pca85xx_resend_doubtful(struct pca85xx *lcd);
int pca85xx_blank(struct pca85xx *lcd);
unsigned long pca85xx_scan(struct pca85xx *lcd, struct pca85xx_port *port);

/* sysfs.c */
extern const struct attribute_group pca85xx_group;
int pca85xx_parse_ms(const char *buf, unsigned int *ms);

/* text.c */
extern const struct attribute_group pca85xx_text_group;
int pca85xx_text_init(struct pca85xx *lcd, struct pca85xx_claims *claims);

#endif
