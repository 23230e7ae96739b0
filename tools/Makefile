# SPDX-License-Identifier: GPL-2.0

# Where the program and its objects go
O ?= .
CFLAGS ?= -O2 -g

VERSION := $(shell cat ../VERSION)
# The driver's own text layout. include/ stands in for the kernel's headers.
DRIVER := driver/layout.c driver/font.c
OBJECTS := $(patsubst %.c,$(O)/%.o,$(wildcard *.c */*.c */*/*.c) $(DRIVER))
FLAGS := -std=gnu11 -Wall -Wextra -D_GNU_SOURCE -DVERSION='"$(VERSION)"' \
	 -I. -I.. -Iinclude -I$(O)

vpath driver/%.c ..

$(O)/pca85xxctl: $(OBJECTS)
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^

# For the tests, which have a main() of their own
$(O)/tool.a: $(filter-out $(O)/main.o,$(OBJECTS))
	rm -f $@
	$(AR) qcs $@ $^

# The compiler lists each object's headers in a .d file beside it.
$(O)/%.o: %.c ../VERSION | $(O)/parameters.inc
	@mkdir -p $(@D)
	$(CC) $(FLAGS) $(CPPFLAGS) $(CFLAGS) -MMD -MP -c -o $@ $<

-include $(OBJECTS:.o=.d)

# The stock overlay's last parameters as a C string, so that there is one copy of them.
$(O)/parameters.inc: ../dt-bindings/pca85xx-overlay.dts
	@mkdir -p $(O)
	sed -n '/^\t\tchips = /,$$ { s/["\\]/\\&/g; s/.*/"&\\n"/; p; }' $< >$@

clean:
	rm -f $(O)/pca85xxctl $(O)/tool.a $(OBJECTS) $(OBJECTS:.o=.d) $(O)/parameters.inc

.PHONY: clean
