// SPDX-License-Identifier: GPL-2.0

#include <glob.h>

#include "display.h"

const char * const layout_names[] = { "one", "gap", "pair", "full", "row" };
const char * const mode_names[] = { NULL, "static", "1:2", "1:3", "1:4" };

struct display *wire_node(int bus, const char *node, int part, int mask_low, int mask_high,
			  int backplanes)
{
	struct display *d = calloc(1, sizeof(*d));

	d->bus = bus;
	d->fd = -1;
	d->address = parts[part].address + (mask_low ? 0 : 1);
	d->segments = parts[part].segments * __builtin_popcount(mask_low << 8 | mask_high);
	d->backplanes = backplanes;
	snprintf(d->node, sizeof(d->node), node ? BOARD "/%s" : "-", node);
	sim(bus, "chips %s %d %d", parts[part].name, parts[part].address, mask_low);
	sim(bus, "chips %s %d %d", parts[part].name, parts[part].address + 1, mask_high);

	return d;
}

struct display *wire(int bus, int part, enum layout layout, int backplanes)
{
	int all = (1 << parts[part].subaddresses) - 1;
	const int masks[][2] = { { 1, 0 }, { 0, 0x0d }, { 1, 1 }, { all, all }, { 3, 0 } };

	return wire_node(bus, format("%s-%s-%d", parts[part].name, layout_names[layout],
				     backplanes),
			 part, masks[layout][0], masks[layout][1], backplanes);
}

void plug(struct display *d)
{
	sim(d->bus, "plug %s", d->node);
	snprintf(d->id, sizeof(d->id), "%d-%04x", sim_read(d->bus).nr, d->address);
}

const char *attr_path(const struct display *d, const char *attr)
{
	return format("/sys/bus/i2c/devices/%s/%s", d->id, attr);
}

bool is_bound(const struct display *d)
{
	return exists(attr_path(d, "mode"));
}

void attach(struct display *d)
{
	glob_t found;

	if (glob(attr_path(d, "misc/*"), 0, NULL, &found))
		fail("%s did not bind: %s", d->node, driver_log());
	snprintf(d->dev, sizeof(d->dev), "/dev/%s", basename(found.gl_pathv[0]));
	globfree(&found);

	close(d->fd);
	d->fd = open(d->dev, O_RDWR);
	check(d->fd >= 0);
	d->enable = 1;
	memset(d->rows, 0, sizeof(d->rows));
}

struct display *bind_new(struct display *d)
{
	plug(d);
	attach(d);

	return d;
}

int unbind(const struct display *d)
{
	return write_text(DRIVER_DIR "/unbind", d->id);
}

int rebind(const struct display *d)
{
	return write_text(DRIVER_DIR "/bind", d->id);
}

const char *get(const struct display *d, const char *attr)
{
	char *text = read_text(attr_path(d, attr));
	char *newline = strrchr(text, '\n');

	check(newline && !newline[1]);
	*newline = '\0';

	return text;
}

int put(const struct display *d, const char *attr, const char *value)
{
	return write_text(attr_path(d, attr), value);
}

static int num_elements(const struct display *d)
{
	return d->segments * d->backplanes;
}

/* The last byte may have spare bits, which belong to no element. */
int bitmap_size(const struct display *d)
{
	return (num_elements(d) + 7) / 8;
}

void model_element(struct display *d, int bank, int backplane, int segment, bool on)
{
	int row = backplane + (d->backplanes <= 2 ? 2 * bank : 0);

	d->rows[segment] = (d->rows[segment] & ~(1 << row)) | on << row;
}

void model_write(struct display *d, const unsigned char *data, int len, int offset)
{
	for (int i = 0; i < 8 * len && 8 * offset + i < num_elements(d); i++)
		model_element(d, d->input_bank, (8 * offset + i) % d->backplanes,
			      (8 * offset + i) / d->backplanes, data[i / 8] << i % 8 & 0x80);
}

void model_bitmap(const struct display *d, unsigned char *data)
{
	memset(data, 0, bitmap_size(d));
	for (int i = 0; i < num_elements(d); i++)
		if (d->rows[i / d->backplanes] >> (i % d->backplanes + 2 * d->input_bank) & 1)
			data[i / 8] |= 0x80 >> i % 8;
}

int write_bitmap(struct display *d, const unsigned char *data, int len, int offset)
{
	long ret = result(pwrite(d->fd, data, len, offset));

	model_write(d, data, len, offset);
	if (ret < 0)
		return ret;
	check_eq(ret, len);

	return 0;
}

/* Write a random part of the bitmap, changing either all its bytes or only a few bits. */
int write_random(struct display *d)
{
	int offset = random() % bitmap_size(d);
	int len = 1 + random() % (bitmap_size(d) - offset);
	unsigned char data[MAX_BITMAP];

	if (random() % 2) {
		len = random() % 2 ? len : 1 + (len - 1) % 3;
		random_bytes(data + offset, len);
	} else {
		model_bitmap(d, data);
		for (int i = 1 + random() % 8; i; i--)
			data[offset + random() % len] ^= 1 << random() % 8;
	}

	return write_bitmap(d, data + offset, len, offset);
}

int write_inverse(struct display *d)
{
	unsigned char data[MAX_BITMAP];

	model_bitmap(d, data);
	for (int i = 0; i < bitmap_size(d); i++)
		data[i] ^= 0xff;

	return write_bitmap(d, data, bitmap_size(d), 0);
}

void toggle_element(struct display *d, int backplane, int segment)
{
	int bit = segment * d->backplanes + backplane;
	unsigned char data[MAX_BITMAP];

	model_bitmap(d, data);
	data[bit / 8] ^= 0x80 >> bit % 8;
	check_eq(write_bitmap(d, data + bit / 8, 1, bit / 8), 0);
	check_chips(d);
}

int set_mode(struct display *d, int backplanes)
{
	if (backplanes != d->backplanes)
		d->only_reachable = false;
	d->backplanes = backplanes;
	if (backplanes > 2) {
		d->input_bank = 0;
		d->output_bank = 0;
		d->alternate = 0;
	}

	return put(d, "mode", mode_names[backplanes]);
}

int set_banks(struct display *d, const char *attr, int bank)
{
	if (strcmp(attr, "output_bank"))
		d->input_bank = bank;
	if (strcmp(attr, "input_bank"))
		d->output_bank = bank;

	return put(d, attr, bank ? "1" : "0");
}

/* Put random bits in all four rows. */
void fill_both_banks(struct display *d)
{
	unsigned char data[MAX_BITMAP];
	int backplanes = d->backplanes;

	check_eq(set_mode(d, 4), 0);
	random_bytes(data, bitmap_size(d));
	check_eq(write_bitmap(d, data, bitmap_size(d), 0), 0);
	check_eq(set_mode(d, backplanes), 0);
}

static bool banks_match(const struct display *d, const struct sim_chip_state *chip)
{
	/* A refresh in 1:3 or 1:4 cannot set the banks, which those modes do not use. */
	if (d->backplanes > 2 && chip->input_bank == SIM_UNDEFINED)
		return true;

	return chip->input_bank == d->input_bank && chip->output_bank == d->output_bank;
}

const char *mismatch(const struct display *d)
{
	static const int reachable[] = { 0, 0x5, 0xf, 0x7, 0xf };
	int rows = d->only_reachable ? reachable[d->backplanes] : 0xf;
	struct sim_state state = sim_read(d->bus);
	int segment = 0;

	for (const struct sim_chip_state *c = state.chips; segment < d->segments; c++) {
		if (c->backplanes != d->backplanes || c->half_bias != d->half_bias ||
		    c->enable != d->enable || c->blink != d->blink ||
		    c->alternate != d->alternate || !banks_match(d, c))
			return format("chip %#x/%d: mode %d bias %d on %d blink %d,%d banks %d,%d",
				      c->address, c->subaddress, c->backplanes, c->half_bias,
				      c->enable, c->blink, c->alternate, c->input_bank,
				      c->output_bank);

		for (int col = 0; col < c->columns; col++, segment++)
			if ((~c->defined[col] | (c->ram[col] ^ d->rows[segment])) & rows)
				return format("S%d holds %x (defined %x), not %x", segment,
					      c->ram[col], c->defined[col], d->rows[segment]);
	}

	return NULL;
}

int lit_chips(int bus)
{
	struct sim_state state = sim_read(bus);
	int lit = 0;

	for (int i = 0; i < state.num_chips; i++)
		lit += state.chips[i].enable == 1;

	return lit;
}

bool is_shown(const struct sim_state *state, int backplane, int segment)
{
	int columns = state->chips[0].columns;
	const struct sim_chip_state *chip = &state->chips[segment / columns];

	return sim_shown(chip, chip->ram, segment % columns) >> backplane & 1;
}

/* Suspend every device and resume it, without stopping the machine. */
int suspend_and_resume(void)
{
	int ret;

	write_text("/sys/module/suspend/parameters/pm_test_delay", "0");
	check_eq(write_text("/sys/power/pm_test", "devices"), 0);
	ret = write_text("/sys/power/state", "freeze");
	check_eq(write_text("/sys/power/pm_test", "none"), 0);

	return ret;
}
