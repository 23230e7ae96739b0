# SPDX-License-Identifier: GPL-2.0
# The programs of a virtual machine that are neither the product nor a test.
# machine.sh first builds the tool in BUILD, and for "bench" the kselftests too.

TOP := ../..
CFLAGS := -O2 -Wall -Werror -D_GNU_SOURCE $(KSFT_DIR:%=-I%) -I$(TOP)/selftests -I$(TOP)/tools

$(BUILD)/guest/bench: $(wildcard ../bench/*.[ch] $(BUILD)/selftests/*.o)
$(BUILD)/guest/glass: glass.c $(TOP)/selftests/sim/state.h $(BUILD)/tools-arm64/tool.a

$(BUILD)/guest/%:
	$(CC) $(CFLAGS) -o $@ $(filter-out %.h,$^)
