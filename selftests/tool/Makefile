# SPDX-License-Identifier: GPL-2.0
# The tests of pca85xxctl, as a second collection of kselftests. They use the
# library of the first, whose objects are in LIB_DIR.

TOP := ../..

CFLAGS += -O2 -Wall -Werror -I$(KSFT_DIR) -I$(TOP)/selftests

TEST_GEN_PROGS := $(basename $(wildcard *_test.c))
TEST_PROGS := $(wildcard *_test.sh)
TEST_FILES := common.sh $(TOP)/selftests/lib $(TOP)/dt-bindings/examples \
	      $(TOP)/dt-bindings/pca85xx-overlay.dts $(TOP)/tools/pca85xxctl.1

include $(KSFT_DIR)/lib.mk

$(TEST_GEN_PROGS): $(wildcard $(LIB_DIR)/*.o)

# These two talk to the tool as a scripted user.
$(OUTPUT)/check_test $(OUTPUT)/learn_test: conversation.c ../glass-check/user.c ../glass-check/cases.c

# These read the simulated glass as a person would.
$(OUTPUT)/writers_test: ../readings/reader.c ../readings/viewer.c \
	../timeline/legible.c ../timeline/witness.c ../timeline/writer.c
$(addprefix $(OUTPUT)/,live_test pipe_test reader_test set_test stop_test): \
	../readings/reader.c ../readings/viewer.c
