// SPDX-License-Identifier: GPL-2.0
/* The overlay's parameters, from the bound display and the command line */

#include <err.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "adapter.h"
#include "commands.h"

/* An overlay, and the parameters that can be checked only after all have been read */
struct request {
	struct overlay *overlay;
	const char *addr;
	bool has_mask2;
};

struct overlay current_overlay(const struct display *display)
{
	char part[VALUE_SIZE], bias[VALUE_SIZE], label[VALUE_SIZE], chips[VALUE_SIZE];
	struct overlay overlay = default_overlay();
	unsigned int addresses[2];
	char *address;

	get_attribute(display, "name", part);
	overlay.part = find_part(part);
	/* An I2C ID is the bus and the address: 1-0038. */
	overlay.bus = strtol(display->id, &address, 10);
	overlay.address = strtol(address + 1, NULL, 16);
	overlay.is_linux_bus = true;
	if (read_cells(display->node, "reg", addresses, 2) == 2)
		overlay.masks[1] = 0x01;
	/* With no device tree, the module parameter "chips" gives the length of the cascade. */
	if (!read_cells(display->node, "nxp,subaddress-mask", overlay.masks, 2) &&
	    !overlay.masks[1] && get_attribute(display, "num_chips", chips))
		overlay.masks[0] = BIT(atoi(chips)) - 1;
	if (get_attribute(display, "bias", bias))
		overlay.bias = format("%s", bias);
	overlay.power_saving = !access(format("%s/nxp,power-saving", display->node), F_OK);
	if (get_attribute(display, "label", label))
		overlay.label = format("%s", label);

	return overlay;
}

static int in_range(const char *name, const char *value, int least, int most, const char *range)
{
	long number = parse_number(value);

	if (number < least || number > most)
		usage_error("%s is %s, not '%s'", name, range, value);

	return number;
}

static void set_part(struct overlay *overlay, const char *name)
{
	const unsigned int sa0 = overlay->address - overlay->part->address;

	overlay->part = find_part(name);
	overlay->address = overlay->part->address + sa0;
}

/* Parse a switch as the Raspberry Pi's firmware does. A name with no value turns it on. */
static bool is_on(const char *name, const char *value)
{
	static const char * const words[][2] = {
		{ "off", "on" }, { "0", "1" }, { "no", "yes" }, { "n", "y" }, { "false", "true" },
	};

	if (!value)
		return true;

	for (size_t i = 0; i < ARRAY_SIZE(words); i++)
		for (int on = 0; on <= 1; on++)
			if (!strcmp(value, words[i][on]))
				return on;
	usage_error("%s is on or off, not '%s'", name, value);
}

/* @value is NULL for a name that stands alone, as a part's does. */
static void set_parameter(struct request *request, const char *name, const char *value)
{
	struct overlay *overlay = request->overlay;

	if (!strcmp(name, "power-saving")) {
		overlay->power_saving = is_on(name, value);
	} else if (!value) {
		set_part(overlay, name);
	} else if (!strcmp(name, "part")) {
		set_part(overlay, value);
	} else if (!strcmp(name, "addr")) {
		request->addr = value;
	} else if (!strcmp(name, "chips")) {
		int chips = in_range(name, value, 1, MAX_SUBADDRESSES, "1 to 8");

		overlay->masks[0] = BIT(chips) - 1;
	} else if (!strcmp(name, "mask")) {
		overlay->masks[0] = in_range(name, value, 0x01, 0xff, "0x01 to 0xff");
	} else if (!strcmp(name, "mask2")) {
		overlay->masks[1] = in_range(name, value, 0x01, 0xff, "0x01 to 0xff");
		request->has_mask2 = true;
	} else if (!strcmp(name, "backplanes")) {
		overlay->backplanes = in_range(name, value, 1, MAX_BACKPLANES, "1 to 4");
	} else if (!strcmp(name, "bias")) {
		if (strcmp(value, "1/3") && strcmp(value, "1/2"))
			usage_error("bias is 1/3 or 1/2, not '%s'", value);
		overlay->bias = value;
	} else if (!strcmp(name, "bus")) {
		overlay->bus = in_range(name, value, 0, 9999, "a number");
		overlay->is_linux_bus = true;
	} else if (!strcmp(name, "i2c-path")) {
		if (!*value || !strncmp(value, "/sys/", 5) || !strncmp(value, "/dev/", 5) ||
		    !strncmp(value, "/proc/", 6))
			usage_error("i2c-path is a path within the device tree, such as "
				    "/soc/i2c@7e804000, or an alias; not '%s'", value);
		overlay->i2c_path = value;
		overlay->is_linux_bus = false;
	} else if (!strcmp(name, "label")) {
		overlay->label = value;
	} else {
		usage_error("unknown parameter '%s'", name);
	}
}

/* Parse a list as in config.txt, such as pca85262,addr=0x39. */
static void set_parameters(struct request *request, const char *list)
{
	char *rest = format("%s", list);

	while (rest) {
		char *value = strsep(&rest, ",");
		const char *name = strsep(&value, "=");

		set_parameter(request, name, value);
	}
}

static void check_chips(const struct request *request)
{
	struct overlay *overlay = request->overlay;
	const struct part *part = overlay->part;
	const unsigned int low = part->address, high = low + 1;

	if (request->addr) {
		char *range = format("0x%02x or 0x%02x on a %s (0x%02x or 0x%02x in 8 bits)",
				     low, high, part->name, 2 * low, 2 * high);

		overlay->address = in_range("addr", request->addr, low, high, range);
		free(range);
	}

	/* A bound display may have the higher address first, but parameters cannot express that. */
	if (overlay->address == high && overlay->masks[1] && (request->addr || request->has_mask2))
		usage_error("addr=0x%02x does not go with mask2. Give addr=0x%02x, mask for the "
			    "chips at 0x%02x and mask2 for those at 0x%02x",
			    high, low, low, high);

	if (overlay->power_saving && !part->has_power_saving)
		usage_error("a %s has no power-saving mode; leave the parameter out", part->name);

	if ((overlay->masks[0] | overlay->masks[1]) >= BIT(part->subaddresses))
		usage_error("a %s has subaddresses 0 to %d; use mask2 "
			    "for chips at the other address",
			    part->name, part->subaddresses - 1);
}

/* Turn Linux's number for the bus into what the overlay must name. */
static void find_bus(struct overlay *overlay)
{
	const int bus = overlay->bus;
	const char *path = adapter_path(bus);

	overlay->is_linux_bus = false;
	if (path) {
		overlay->i2c_path = has_label(path, bus) ? NULL : path;
		return;
	}

	/* The overlay is for another machine, or for a bus that is not yet on. */
	overlay->i2c_path = bus > LAST_NAMED_BUS ? format("i2c%d", bus) : NULL;
	if (bus > DEFAULT_BUS)
		warnx("bus %d is not in this machine's device tree, so the overlay uses the %s "
		      "i2c%d. For an i2c-gpio bus or a mux, give the --i2c-path that 'pca85xxctl "
		      "scan %d' prints on the Pi",
		      bus, overlay->i2c_path ? "alias" : "label", bus, bus);
}

void read_parameters(const struct args *args, struct overlay *overlay)
{
	struct request request = { .overlay = overlay };

	for (int i = 1; i < args->count; i++)
		set_parameters(&request, args->words[i]);

	/* Apply the options in order, so that the later of --chips and --mask wins. */
	for (int i = 0; i < args->num_given; i++) {
		const struct given *given = &args->given[i];

		if (OPTION_BIT(given->id) & OVERLAY_OPTIONS)
			set_parameter(&request, option_name(given->id), given->value);
	}

	check_chips(&request);
	if (overlay->is_linux_bus)
		find_bus(overlay);
}
