/* SPDX-License-Identifier: GPL-2.0 */
#ifndef SIM_H
#define SIM_H

#include <linux/i2c.h>
#include <linux/ktime.h>
#include <linux/mutex.h>
#include <linux/platform_device.h>
#include <linux/string.h>

#include "parts.h"
#include "state.h"

struct sim_adapter_kind {
	const char *name;
	u32 functionality;	/* none: the kernel's i2c-gpio is the adapter */
	int nack;
	u64 quirks;
	int undeclared_limit;
	int too_long;		/* the error for a write beyond that */
	bool refuses_empty;
	bool quick_has_byte;	/* it sends a Quick write's command as data */
	bool interruptible;
};

enum sim_role { SIM_CONTROL, SIM_COMMAND, SIM_DATA };

/* How far the chips have parsed the current transfer */
struct sim_frame {
	enum framing framing;
	enum sim_role next;
	bool continues;		/* after the next byte comes another control byte */
	bool unfinished;	/* the last byte promised another */
};

/* The transfer that is on the bus now */
struct sim_transfer {
	int bytes;		/* so far, with the address */
	int address;
	struct sim_frame frame;
	bool storing;		/* a chip is busy with the last byte, which was data */
	bool nacked;
};

enum sim_stretch { SIM_SCL_FREE, SIM_SCL_HELD, SIM_SCL_SEEN_HELD };

/* SDA and SCL, for i2c-gpio */
struct sim_wires {
	struct platform_device *master;
	struct gpiod_lookup_table *lookup;
	char name[24];
	bool sda_pulled;	/* low, by the master */
	bool scl_pulled;
	bool acking;		/* the chips pull SDA low */
	enum sim_stretch stretch;
	bool started;
	bool clocked;		/* SCL has risen since the START */
	int bits;
	u8 byte;
};

struct sim_log {
	char text[8192];
	int len;
};

struct sim_bus {
	struct sim_state state;
	const struct part *parts[SIM_CHIPS];

	const struct sim_adapter_kind *kind;
	struct i2c_adapter adapter;
	struct i2c_adapter_quirks quirks;
	struct i2c_algorithm algorithm;
	struct device_node *node;
	struct sim_wires wires;
	struct sim_transfer transfer;

	/* Where a data sheet is unclear, these choose the behaviour that is easier on a driver. */
	bool banks_in_any_mode;
	bool acks_overrun;
	bool runs_on;

	bool power_saving;	/* the board is clocked for it */
	bool switched;		/* the chips run from the simulated supplies and clock */
	bool loses_power;	/* in suspend, whatever the supplies do */
	bool suspended;
	bool dead;
	int delay_us;
	int fault_in;		/* bytes until the one that fails, that one included */
	bool fault_delivers;	/* the chips take that byte, and only its ACK is lost */
	ktime_t ready;

	struct sim_log traffic;
	struct sim_log levels;
};

/* Protects all of every bus. Never held while calling the I2C core. */
extern struct mutex sim_lock;
extern struct sim_bus sim_buses[SIM_BUSES];

/* chip.c */
__printf(2, 3) void sim_violation(struct sim_bus *bus, const char *fmt, ...);
int sim_add_chips(struct sim_bus *bus, const char *name, int address, int mask);
void sim_power_cycle(struct sim_bus *bus, int i);
void sim_power_cycle_all(struct sim_bus *bus);
int sim_lit_chips(const struct sim_bus *bus);
void sim_dummy_byte(struct sim_bus *bus);
bool sim_address(struct sim_bus *bus, int address);
const struct part *sim_part_at(const struct sim_bus *bus, int address);
bool sim_byte(struct sim_bus *bus, int address, u8 byte, enum sim_role role);
void sim_cut_short(struct sim_bus *bus, int address);
void sim_work_out_rates(struct sim_bus *bus);

/* framing.c */
void sim_frame_start(struct sim_frame *frame, enum framing framing);
enum sim_role sim_frame_byte(struct sim_frame *frame, u8 byte);

/* transfer.c */
__printf(2, 3) void sim_log(struct sim_log *log, const char *fmt, ...);
void sim_start(struct sim_bus *bus);
bool sim_send(struct sim_bus *bus, u8 byte);
void sim_stop(struct sim_bus *bus);

/* wires.c */
int sim_wires_register(struct device *parent);
int sim_wires_plug(struct sim_bus *bus, struct device *parent, struct device_node *node, int nr);
void sim_wires_unplug(struct sim_bus *bus);

/* adapter.c */
extern struct platform_driver sim_adapter_driver;
int sim_set_kind(struct sim_bus *bus, const char *name);
int sim_plug(struct sim_bus *bus, struct device *parent, const char *path, int nr);
void sim_unplug(struct sim_bus *bus);

/* supply.c */
extern struct platform_driver sim_supply_driver;
extern int sim_clock_hz;
int sim_supplies_on(void);
bool sim_has_power(struct sim_bus *bus);
int sim_break_supply(const char *name);

/* overlay.c */
extern const struct file_operations sim_overlay_fops;
int sim_remove_overlay(void);

#endif
