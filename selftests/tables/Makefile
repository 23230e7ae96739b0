# SPDX-License-Identifier: GPL-2.0
# The fuzzer of the pin table reader, under ASan and UBSan

O ?= .
TOOLS := ../../tools
SANITIZE := -O1 -g -fsanitize=address,undefined -fno-sanitize-recover=all \
	    -fsanitize=fuzzer-no-link -fno-sanitize-coverage=trace-cmp
FLAGS := $(SANITIZE) -Wall -Werror -D_GNU_SOURCE -I$(TOOLS)

SOURCES := $(wildcard $(TOOLS)/glass/*.c $(TOOLS)/glass/*/*.c)
LIBRARY := $(O)/tools/util.o $(SOURCES:$(TOOLS)/%.c=$(O)/tools/%.o)

$(O)/fuzz: fuzz.c library
	$(CC) $(FLAGS) -fsanitize=fuzzer -o $@ $< $(LIBRARY) -lm

library:
	$(MAKE) -C $(TOOLS) O=$(O)/tools CFLAGS='$(SANITIZE)' $(LIBRARY)

.PHONY: library
