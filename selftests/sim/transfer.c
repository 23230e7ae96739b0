// SPDX-License-Identifier: GPL-2.0
/* A transfer, byte by byte: its injected faults, and the count of the traffic. */

#include <linux/kernel.h>

#include "sim.h"

void sim_log(struct sim_log *log, const char *fmt, ...)
{
	va_list args;

	va_start(args, fmt);
	log->len += vscnprintf(log->text + log->len, sizeof(log->text) - log->len, fmt, args);
	va_end(args);
}

void sim_start(struct sim_bus *bus)
{
	if (bus->suspended)
		sim_violation(bus, "transfer on a suspended bus");

	bus->state.last_transfer_ns = ktime_get_ns();
	bus->state.count.clocks += 2;
	bus->state.count.transfers++;
	bus->transfer = (struct sim_transfer) {};
}

/* Whether the injected fault strikes this byte */
static bool sim_strikes(struct sim_bus *bus)
{
	if (!bus->fault_in || --bus->fault_in)
		return false;
	bus->state.count.faults++;

	return true;
}

static bool sim_send_address(struct sim_bus *bus, u8 byte, bool fault)
{
	int address = byte >> 1;

	bus->transfer.address = address;
	sim_log(&bus->traffic, "%02x:", address);
	if (byte & 1)
		sim_violation(bus, "a read");

	if (fault || bus->dead || !sim_has_power(bus))
		return false;
	if (!address)
		sim_dummy_byte(bus);
	if (!sim_address(bus, address))
		return false;

	sim_frame_start(&bus->transfer.frame, sim_part_at(bus, address)->framing);

	return true;
}

static bool sim_send_data(struct sim_bus *bus, u8 byte, bool fault)
{
	struct sim_transfer *transfer = &bus->transfer;
	enum sim_role role;
	bool ack = false;

	transfer->storing = false;
	sim_log(&bus->traffic, " %02x", byte);
	/* Chips that have not acknowledged wait for the next START. */
	if (transfer->nacked)
		return false;

	role = sim_frame_byte(&transfer->frame, byte);
	if (!fault || bus->fault_delivers)
		ack = sim_byte(bus, transfer->address, byte, role);
	if (fault || !ack) {
		sim_cut_short(bus, transfer->address);
		return false;
	}

	transfer->storing = role == SIM_DATA;

	return true;
}

/* The first byte is the address with its read bit. Return whether it is acknowledged. */
bool sim_send(struct sim_bus *bus, u8 byte)
{
	bool fault = sim_strikes(bus);
	bool ack;

	bus->state.count.clocks += 9;
	bus->state.count.bytes++;

	if (bus->transfer.bytes)
		ack = sim_send_data(bus, byte, fault);
	else
		ack = sim_send_address(bus, byte, fault);
	bus->transfer.bytes++;
	if (!ack)
		bus->transfer.nacked = true;

	return ack;
}

void sim_stop(struct sim_bus *bus)
{
	const struct sim_transfer *transfer = &bus->transfer;

	if (!transfer->nacked && transfer->frame.unfinished)
		sim_violation(bus, "the last byte has its continuation bit set");
	sim_log(&bus->traffic, transfer->nacked ? " nack\n" : "\n");
}
