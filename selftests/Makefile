# SPDX-License-Identifier: GPL-2.0

# The kernel's tools/testing/selftests
KSFT_DIR ?= ..
# The example panels: where the project has them, or where "make in-tree" puts them
EXAMPLES := $(wildcard ../dt-bindings/examples/*.dts board/examples/*.dts)

# The lib.mk of Linux 6.1 does not define _GNU_SOURCE. Later ones do, in this form.
CFLAGS += -O2 -Wall -D_GNU_SOURCE= -I$(KSFT_DIR)

TEST_GEN_PROGS := $(basename $(wildcard *_test.c))
TEST_PROGS := $(wildcard *_test.sh)
TEST_GEN_FILES := board.dtbo runtime.dtbo
TEST_FILES := lib

include $(KSFT_DIR)/lib.mk

LIB := $(patsubst lib/%.c,$(OUTPUT)/%.o,$(wildcard lib/*.c))
EXTRA_CLEAN := $(LIB) $(OUTPUT)/*.dtbo

$(LIB): $(OUTPUT)/%.o: lib/%.c $(wildcard lib/*.h sim/*.h)
	$(CC) $(CFLAGS) -c -o $@ $<

$(TEST_GEN_PROGS): $(LIB)

$(OUTPUT)/board.dtbo: board/generate $(wildcard board/*.dtsi sim/*.h) $(EXAMPLES)
	board/generate $(EXAMPLES) | dtc -q -i board -O dtb -o $@

$(OUTPUT)/runtime.dtbo: board/runtime.dts board/text.dtsi
	dtc -q -O dtb -o $@ $<
