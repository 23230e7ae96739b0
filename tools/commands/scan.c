// SPDX-License-Identifier: GPL-2.0
/* scan: find chips through i2c-dev. They cannot be read, but only one acknowledges data. */

#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>

#include <linux/i2c-dev.h>
#include <linux/i2c.h>

#include "commands.h"

#define FIRST_ADDRESS	0x38
#define MODE_1_4_OFF	0x40
#define DEVICE_SELECT	0x60
#define FIRST_COLUMN	0x00
/* The highest that the overlay's "bus" takes */
#define LAST_NAMED_BUS	6

struct bus {
	int fd;
	unsigned long functions;
	bool taken[2];
	bool needed_waking;
	unsigned int masks[2];
};

/* SMBus calls, as every adapter has them. Return whether all was acknowledged. */
static bool send(const struct bus *bus, int address, unsigned int size, unsigned char first)
{
	union i2c_smbus_data zero = { 0 };
	struct i2c_smbus_ioctl_data call = { I2C_SMBUS_WRITE, first, size, &zero };

	return !ioctl(bus->fd, I2C_SLAVE, address) && !ioctl(bus->fd, I2C_SMBUS, &call);
}

/* The dummy byte for parts without a reset, as the driver sends it */
static void wake(const struct bus *bus)
{
	if (!(bus->functions & I2C_FUNC_SMBUS_QUICK) ||
	    (!send(bus, 0, I2C_SMBUS_QUICK, 0) && errno == EOPNOTSUPP))
		send(bus, 0, I2C_SMBUS_BYTE, 0x01);
}

static void open_bus(struct bus *bus, long number)
{
	const unsigned long needed = I2C_FUNC_SMBUS_WRITE_BYTE | I2C_FUNC_SMBUS_WRITE_BYTE_DATA;
	const char *path = format("/dev/i2c-%ld", number);

	bus->fd = open(path, O_RDWR);
	if (bus->fd < 0)
		errx(EXIT_FAILURE, "%s: %s; %s", path, strerror(errno), errno == EACCES ?
		     "use sudo, or join the group i2c" :
		     "run 'sudo modprobe i2c-dev', and on a Pi add dtparam=i2c_arm=on to config.txt");
	if (ioctl(bus->fd, I2C_FUNCS, &bus->functions) || (bus->functions & needed) != needed)
		errx(EXIT_FAILURE, "%s cannot write single bytes; use another adapter", path);

	for (int i = 0; i < 2; i++)
		bus->taken[i] = ioctl(bus->fd, I2C_SLAVE, FIRST_ADDRESS + i);
}

static bool confirm(long number)
{
	char answer[16];

	fprintf(stderr,
		"This writes to addresses 0x38 and 0x39 of bus %ld, unless a driver has them,\n"
		"and perhaps to address 0. It blanks an LCD there, and can upset another\n"
		"device, such as a touch screen.\nContinue? [y/N] ", number);

	return fgets(answer, sizeof(answer), stdin) && (*answer == 'y' || *answer == 'Y');
}

static void find_chips(struct bus *bus, const struct part *part)
{
	bool answers[2], silence = false;

	for (int i = 0; i < 2; i++) {
		answers[i] = !bus->taken[i] &&
			     send(bus, FIRST_ADDRESS + i, I2C_SMBUS_BYTE, MODE_1_4_OFF);
		silence |= !bus->taken[i] && !answers[i];
	}
	if (silence)
		wake(bus);

	for (int i = 0; i < 2; i++) {
		int address = FIRST_ADDRESS + i, subaddresses = part ? part->subaddresses : 8;

		if (bus->taken[i] || !send(bus, address, I2C_SMBUS_BYTE, MODE_1_4_OFF))
			continue;
		if (!answers[i]) {
			bus->needed_waking = true;
			subaddresses = 4;
		}

		for (int sub = 0; sub < subaddresses; sub++)
			if (send(bus, address, I2C_SMBUS_BYTE, DEVICE_SELECT | sub) &&
			    send(bus, address, I2C_SMBUS_BYTE_DATA, FIRST_COLUMN))
				bus->masks[i] |= BIT(sub);
	}
}

static void print_address(const struct bus *bus, int i)
{
	printf("0x%02x:", FIRST_ADDRESS + i);
	if (bus->taken[i])
		fputs(" in use by a driver, left alone", stdout);
	else
		fputs(bus->masks[i] ? " subaddress" : " nothing", stdout);
	for (int sub = 0; sub < 8; sub++)
		if (bus->masks[i] & BIT(sub))
			printf(" %d", sub);
	putchar('\n');
}

static void print_overlay_line(const struct bus *bus, const char *part, long number)
{
	unsigned int mask = bus->masks[0] ?: bus->masks[1];

	printf("dtoverlay=pca85xx,%s%s", part, bus->masks[0] ? "" : ",addr=0x39");
	if (mask & (mask + 1))
		printf(",mask=0x%02x", mask);
	else if (mask != 1)
		printf(",chips=%d", __builtin_popcount(mask));
	if (bus->masks[0] && bus->masks[1])
		printf(",mask2=0x%02x", bus->masks[1]);
	if (number != 1)
		printf(number <= LAST_NAMED_BUS ? ",bus=%ld" : ",i2c-path=i2c%ld", number);
	putchar('\n');
}

static int run_scan(const struct args *args)
{
	const struct part *part = args->part ? find_part(args->part) : NULL;
	const char *name = args->words[0], *dash = strrchr(name, '-');
	long number = parse_number(strstr(name, "i2c-") ? dash + 1 : name);
	struct bus bus = { 0 };

	if (number < 0)
		usage_error("'%s' is not a bus; give its number, such as 1", name);

	open_bus(&bus, number);
	if (!(bus.taken[0] && bus.taken[1]) && !args->yes && !confirm(number))
		errx(EXIT_FAILURE, "nothing was written; answer y, or give --yes");

	find_chips(&bus, part);
	print_address(&bus, 0);
	print_address(&bus, 1);
	fflush(stdout);
	if (!bus.masks[0] && !bus.masks[1])
		errx(EXIT_FAILURE, "no chips found; %s", bus.taken[0] || bus.taken[1] ?
		     "'pca85xxctl list' shows those that the driver has" :
		     "check VDD, ground, SDA, SCL and their pull-ups, and the bus number");

	if (!part && bus.needed_waking)
		puts("These chips have no reset. If they are marked PCA85262, write that instead:");
	else if (!part)
		puts("Chips do not tell their part. If yours is not a PCA85176, scan with --part:");
	print_overlay_line(&bus, part ? part->name : bus.needed_waking ? "pca85276" : "pca85176",
			   number);

	return EXIT_SUCCESS;
}

const struct command scan_command = {
	.name = "scan",
	.usage = "[-y] [--part P] BUS",
	.summary = "find chips on an I2C bus, and print the overlay line",
	.help = "BUS is Linux's number for it. The chips cannot be read, so this\n"
		"writes to them, and asks first.\n",
	.options = OPTION(YES) | OPTION(PART),
	.needs = "a bus number, such as 1",
	.max_words = 1,
	.run = run_scan,
};
