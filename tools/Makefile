# SPDX-License-Identifier: GPL-2.0

# Where the program and its objects go
O ?= .
CFLAGS ?= -O2 -g

VERSION := $(shell cat ../VERSION)
OBJECTS := $(patsubst %.c,$(O)/%.o,$(wildcard *.c */*.c))
FLAGS := -std=gnu11 -Wall -Wextra -D_GNU_SOURCE -DVERSION='"$(VERSION)"' -I. -I$(O)

$(O)/pca85xxctl: $(OBJECTS)
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^

$(O)/%.o: %.c $(wildcard *.h */*.h) $(O)/parameters.inc ../VERSION
	@mkdir -p $(@D)
	$(CC) $(FLAGS) $(CPPFLAGS) $(CFLAGS) -c -o $@ $<

# The stock overlay's parameters as a C string, so that there is one copy of them.
$(O)/parameters.inc: ../dt-bindings/pca85xx-overlay.dts
	@mkdir -p $(O)
	sed -n '/^\tfragment@1 {/,$$ { s/["\\]/\\&/g; s/.*/"&\\n"/; p; }' $< >$@

clean:
	rm -f $(O)/pca85xxctl $(OBJECTS) $(O)/parameters.inc

.PHONY: clean
