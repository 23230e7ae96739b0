# SPDX-License-Identifier: GPL-2.0
# The tests that link the code which reads tables, all under ASan and UBSan

O ?= .
TOOLS := ../../tools
SANITIZE := -O1 -g -fsanitize=address,undefined -fno-sanitize-recover=all
FLAGS := $(SANITIZE) -Wall -Werror -D_GNU_SOURCE -I$(TOOLS)

SOURCES := $(wildcard $(TOOLS)/glass/*.c $(TOOLS)/glass/*/*.c)
LIBRARY := $(O)/tools/util.o $(SOURCES:$(TOOLS)/%.c=$(O)/tools/%.o)

all: $(O)/property $(O)/mutate

$(O)/mutate: mutate.c library
	$(CC) $(FLAGS) -o $@ $< $(LIBRARY) -lm

$(O)/property: property.c invent.c save.c publish.c render.c damage.c library
	$(CC) $(FLAGS) -o $@ $(filter %.c,$^) $(LIBRARY) -lm

$(O)/fuzz: SANITIZE += -fsanitize=fuzzer-no-link -fno-sanitize-coverage=trace-cmp
$(O)/fuzz: fuzz.c library
	$(CC) $(FLAGS) -fsanitize=fuzzer -o $@ $< $(LIBRARY) -lm

library:
	$(MAKE) -C $(TOOLS) O=$(O)/tools CFLAGS='$(SANITIZE)' $(LIBRARY)

.PHONY: all library
