// SPDX-License-Identifier: GPL-2.0
/* How the chips tell commands from data, in the bytes that follow their address. */

#include <linux/bits.h>

#include "sim.h"

/* In a command or a control byte: another one follows. */
#define CONTINUES	BIT(7)
/* In a control byte: data follows. Bits 5 to 0 are ignored. */
#define IS_DATA		BIT(6)

void sim_frame_start(struct sim_frame *frame, enum framing framing)
{
	*frame = (struct sim_frame) {
		.framing = framing,
		.next = framing == CONTROL_BYTES ? SIM_CONTROL : SIM_COMMAND,
	};
}

/* Return what @byte is, and work out what the next one will be. */
enum sim_role sim_frame_byte(struct sim_frame *frame, u8 byte)
{
	enum sim_role role = frame->next;

	if (role == SIM_CONTROL) {
		frame->continues = byte & CONTINUES;
		frame->next = byte & IS_DATA ? SIM_DATA : SIM_COMMAND;
		frame->unfinished = frame->continues;
	} else if (frame->framing == CONTROL_BYTES) {
		/* Drivers for real chips do stop here, though a control byte is due. */
		frame->unfinished = false;
		if (frame->continues)
			frame->next = SIM_CONTROL;
	} else if (role == SIM_COMMAND) {
		frame->unfinished = byte & CONTINUES;
		if (!frame->unfinished)
			frame->next = SIM_DATA;
	}

	return role;
}
