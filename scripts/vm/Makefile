# SPDX-License-Identifier: GPL-2.0
# The programs of a virtual machine that are neither the product nor a test.
# machine.sh has built the tool and the kselftests in BUILD by now.

TOP := ../..
CFLAGS := -O2 -Wall -Werror -D_GNU_SOURCE -I$(KSFT_DIR) -I$(TOP)/selftests -I$(TOP)/tools

all: $(BUILD)/guest/bench $(BUILD)/guest/glass

$(BUILD)/guest/bench: $(wildcard ../bench/*.[ch] $(BUILD)/selftests/*.o)
$(BUILD)/guest/glass: glass.c $(TOP)/selftests/sim/state.h \
	$(addprefix $(BUILD)/tools-arm64/,glass/bar.o glass/devicetree.o glass/draw.o \
		glass/glass.o util.o)

$(BUILD)/guest/%:
	@mkdir -p $(@D)
	$(CC) $(CFLAGS) -o $@ $(filter-out %.h,$^)
