// SPDX-License-Identifier: GPL-2.0
/*
 * scan: find chips through i2c-dev. They cannot be read, but only the selected
 * one acknowledges data.
 *
 * Two kinds of part answer at the same addresses. On most, a write starts with a
 * command. On the 60-line parts, it starts with a control byte that says what follows.
 * The user may be wrong about the kind, so each write here is harmless to both:
 *
 *	Bytes	On most parts		On parts with control bytes
 *	40	display off, in 1:4	nothing: data follows, but there is none
 *	6n	select chip n		nothing, for the same reason
 *	00 xx	xx is data, at column 0	xx is a command
 *	40 00	display off, and data	data
 */

#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>

#include <linux/i2c-dev.h>
#include <linux/i2c.h>

#include "adapter.h"
#include "bind.h"
#include "commands.h"

#define MODE_1_4_OFF	0x40
#define DEVICE_SELECT	0x60
#define FIRST_COLUMN	0x00
/* Control bytes, and the bit that is set in a command after a control byte */
#define COMMANDS_FOLLOW	0x00
#define DATA_FOLLOWS	0x40
#define COMMAND_BIT	0x80
/* A byte for address 0 that other devices do not take as a general call command */
#define HARMLESS_BYTE	0x01
/* The firmware ignores the rest of a longer line of config.txt. */
#define MAX_CONFIG_LINE	98

/* The kind shows only at a subaddress with no chip, by which write is not acknowledged. */
enum kind { UNKNOWN_KIND, NO_CONTROL_BYTES, CONTROL_BYTES };

/* The arrays have an entry for each of the part's two addresses. */
struct bus {
	int number;
	int fd;
	unsigned long functions;
	const struct part *part;
	bool part_is_guess;
	bool taken[2];
	unsigned int masks[2];
	enum kind kinds[2];
};

/* Use SMBus calls, as every adapter has them. Return whether all bytes were acknowledged. */
static bool call_smbus(const struct bus *bus, int address, struct i2c_smbus_ioctl_data call)
{
	return !ioctl(bus->fd, I2C_SLAVE, address) && !ioctl(bus->fd, I2C_SMBUS, &call);
}

static bool send(const struct bus *bus, int address, unsigned int size, unsigned char byte)
{
	struct i2c_smbus_ioctl_data call = { I2C_SMBUS_WRITE, byte, size, NULL };

	return call_smbus(bus, address, call);
}

static bool send_two(const struct bus *bus, int address, unsigned char first, unsigned char second)
{
	union i2c_smbus_data data = { .byte = second };
	struct i2c_smbus_ioctl_data call = { I2C_SMBUS_WRITE, first, I2C_SMBUS_BYTE_DATA, &data };

	return call_smbus(bus, address, call);
}

/* Send the dummy byte that wakes parts with no power-on reset, as the driver does. */
static void wake(const struct bus *bus)
{
	/* A Quick write should be empty, but an MCP2221 sends its command byte. */
	if (!(bus->functions & I2C_FUNC_SMBUS_QUICK) ||
	    (!send(bus, 0, I2C_SMBUS_QUICK, HARMLESS_BYTE) && errno == EOPNOTSUPP))
		send(bus, 0, I2C_SMBUS_BYTE, HARMLESS_BYTE);
}

static void check_adapter(struct bus *bus, const char *path)
{
	const unsigned long needed = I2C_FUNC_SMBUS_WRITE_BYTE | I2C_FUNC_SMBUS_WRITE_BYTE_DATA;

	if (ioctl(bus->fd, I2C_FUNCS, &bus->functions) || (bus->functions & needed) != needed)
		errx(EXIT_FAILURE, "%s cannot write single bytes; use another adapter", path);
	if (!(bus->functions & (I2C_FUNC_I2C | I2C_FUNC_SMBUS_WRITE_I2C_BLOCK)))
		errx(EXIT_FAILURE, "%s has neither I2C nor I2C block writes, which the driver "
		     "needs; use another adapter", path);
}

static void open_bus(struct bus *bus)
{
	const char *path = format("/dev/i2c-%d", bus->number);

	bus->fd = open(path, O_RDWR);
	if (bus->fd < 0)
		errx(EXIT_FAILURE, "%s: %s; %s", path, strerror(errno), errno == EACCES ?
		     "use sudo, or join the group i2c" :
		     "run 'sudo modprobe i2c-dev', and on a Pi add dtparam=i2c_arm=on to config.txt");
	check_adapter(bus, path);

	for (int i = 0; i < 2; i++)
		bus->taken[i] = ioctl(bus->fd, I2C_SLAVE, bus->part->address + i);
}

static bool may_wake(const struct bus *bus)
{
	return bus->part_is_guess || bus->part->needs_waking;
}

static bool confirm(const struct bus *bus)
{
	char answer[16];

	fprintf(stderr,
		"This writes to addresses 0x%02x and 0x%02x of bus %d, unless a driver has them%s.\n"
		"It blanks an LCD there, and can upset another device, such as a touch screen.\n"
		"Continue? [y/N] ", bus->part->address, bus->part->address + 1, bus->number,
		may_wake(bus) ? ",\nand perhaps to address 0" : "");

	return fgets(answer, sizeof(answer), stdin) && (*answer == 'y' || *answer == 'Y');
}

static bool answers(const struct bus *bus, int i)
{
	return !bus->taken[i] && send(bus, bus->part->address + i, I2C_SMBUS_BYTE, MODE_1_4_OFF);
}

/* The part with as many segment lines as the default, but no power-on reset */
static const struct part *guess_woken_part(void)
{
	const struct part *part = parts;

	while (!part->needs_waking || part->segments != parts->segments)
		part++;

	return part;
}

static enum kind kind_of(const struct part *part)
{
	return part->control_bytes ? CONTROL_BYTES : NO_CONTROL_BYTES;
}

static const struct part *first_part_of(enum kind kind)
{
	const struct part *part = parts;

	while (kind_of(part) != kind)
		part++;

	return part;
}

static void try_subaddress(struct bus *bus, int i, int sub)
{
	const int address = bus->part->address + i;

	if (!send(bus, address, I2C_SMBUS_BYTE, DEVICE_SELECT | sub))
		return;

	if (!send_two(bus, address, COMMANDS_FOLLOW, COMMAND_BIT | MODE_1_4_OFF) ||
	    !send_two(bus, address, COMMANDS_FOLLOW, COMMAND_BIT | DEVICE_SELECT | sub) ||
	    !send_two(bus, address, COMMANDS_FOLLOW, FIRST_COLUMN))
		bus->kinds[i] = NO_CONTROL_BYTES;
	else if (!send_two(bus, address, DATA_FOLLOWS, 0))
		bus->kinds[i] = CONTROL_BYTES;
	else
		bus->masks[i] |= BIT(sub);
}

static bool is_other_kind(const struct bus *bus, int i)
{
	return bus->masks[i] && bus->kinds[i] != UNKNOWN_KIND &&
	       bus->kinds[i] != kind_of(bus->part);
}

static void find_chips(struct bus *bus)
{
	bool was_silent[2];
	int first;

	for (int i = 0; i < 2; i++)
		was_silent[i] = !bus->taken[i] && !answers(bus, i);
	if (may_wake(bus) && (was_silent[0] || was_silent[1]))
		wake(bus);

	for (int i = 0; i < 2; i++) {
		if (!answers(bus, i))
			continue;
		if (was_silent[i] && bus->part_is_guess)
			bus->part = guess_woken_part();

		for (int sub = 0; sub < bus->part->subaddresses; sub++)
			try_subaddress(bus, i, sub);
	}

	first = bus->masks[0] ? 0 : 1;
	if (bus->part_is_guess && is_other_kind(bus, first))
		bus->part = first_part_of(bus->kinds[first]);
}

/* One display cannot have chips of both kinds. */
static void drop_other_kind(struct bus *bus)
{
	for (int i = 0; i < 2; i++)
		if (is_other_kind(bus, i))
			bus->masks[i] = 0;

	if (!bus->masks[0] && !bus->masks[1])
		errx(EXIT_FAILURE, "these chips are not the %s; give the part number that is "
		     "printed on them with --part",
		     bus->part->name);
}

static void print_address(const struct bus *bus, int i)
{
	printf("0x%02x:", bus->part->address + i);
	if (bus->taken[i])
		fputs(" in use by a driver, left alone", stdout);
	else
		fputs(bus->masks[i] ? " subaddress" : " nothing", stdout);
	for (int sub = 0; sub < MAX_SUBADDRESSES; sub++)
		if (bus->masks[i] & BIT(sub))
			printf(" %d", sub);
	if (is_other_kind(bus, i))
		printf(", of another kind, such as the %s", first_part_of(bus->kinds[i])->name);
	putchar('\n');
}

/* The overlay's parameters for the chips that were found */
static const char *describe_chips(const struct bus *bus)
{
	const unsigned int mask = bus->masks[0] ?: bus->masks[1];
	const int chips = __builtin_popcount(mask);
	const char *text = bus->part->name;

	if (!bus->masks[0])
		text = format("%s,addr=0x%02x", text, bus->part->address + 1);
	if (mask != BIT(chips) - 1)
		text = format("%s,mask=0x%02x", text, mask);
	else if (chips > 1)
		text = format("%s,chips=%d", text, chips);
	if (bus->masks[0] && bus->masks[1])
		text = format("%s,mask2=0x%02x", text, bus->masks[1]);

	return text;
}

static void print_overlay_line(const struct bus *bus, const char *path)
{
	const char *line = format("dtoverlay=pca85xx,%s", describe_chips(bus));
	const char *where = format("i2c-path=%s", path);

	if (bus->number <= LAST_NAMED_BUS && has_alias(path, bus->number))
		where = format("bus=%d", bus->number);

	if (has_label(path, DEFAULT_BUS))
		puts(line);
	else if (strlen(line) + strlen(",") + strlen(where) <= MAX_CONFIG_LINE)
		printf("%s,%s\n", line, where);
	else
		printf("%s\ndtparam=%s\n", line, where);
}

static void print_commands(const struct bus *bus)
{
	const bool has_first = bus->masks[0];
	const struct overlay chips = {
		.part = bus->part,
		.address = bus->part->address + !has_first,
		.masks = { bus->masks[!has_first], has_first ? bus->masks[1] : 0 },
	};

	printf("Found %s.\n", describe_chips(bus));
	print_bind_commands(stdout, bus->number, &chips, NULL);
}

static void __noreturn refuse_empty_bus(const struct bus *bus)
{
	if (bus->taken[0] || bus->taken[1])
		errx(EXIT_FAILURE,
		     "no chips found; 'pca85xxctl list' shows those that the driver has");

	errx(EXIT_FAILURE, "no chips found; check VDD, ground, SDA, SCL, their pull-ups and the "
	     "bus number. Give --part too, as the addresses depend on it");
}

/* @name is like 1, i2c-1 or /dev/i2c-1. */
static int parse_bus(const char *name)
{
	long number = parse_number(strstr(name, "i2c-") ? strrchr(name, '-') + 1 : name);

	if (number < 0)
		usage_error("'%s' is not a bus; give its number, such as 1", name);

	return number;
}

static int run_scan(const struct args *args)
{
	struct bus bus = {
		.number = parse_bus(args->words[0]),
		.part = args->part ? find_part(args->part) : parts,
		.part_is_guess = !args->part,
	};
	const char *path = adapter_path(bus.number);

	if (bus.part->vlcd_below_vdd)
		warnx("on a %s, VLCD lies below VDD, and the panel gets the difference. "
		      "If VLCD is tied to VDD, the panel stays blank", bus.part->name);

	open_bus(&bus);
	if (!(bus.taken[0] && bus.taken[1]) && !args->yes && !confirm(&bus))
		errx(EXIT_FAILURE, "nothing was written; answer y, or give --yes");

	find_chips(&bus);
	print_address(&bus, 0);
	print_address(&bus, 1);
	fflush(stdout);
	if (!bus.masks[0] && !bus.masks[1])
		refuse_empty_bus(&bus);
	drop_other_kind(&bus);

	if (bus.part_is_guess)
		printf("The part number cannot be read from a chip. If yours is not a %s, "
		       "scan again with --part.\n", bus.part->name);
	if (path)
		print_overlay_line(&bus, path);
	else
		print_commands(&bus);

	return EXIT_SUCCESS;
}

const struct command scan_command = {
	.name = "scan",
	.usage = "[-y] [--part P] BUS",
	.summary = "find chips on an I2C bus, and print how to bind them",
	.help = "BUS is Linux's number for the bus, as in /dev/i2c-1. The chips cannot be\n"
		"read, so scan writes to the part's two addresses, and asks first. It prints\n"
		"the line for config.txt, or shell commands if the bus has no device tree.\n",
	.options = OPTION(YES) | OPTION(PART),
	.needs = "a bus number, such as 1",
	.max_words = 1,
	.run = run_scan,
};
