# SPDX-License-Identifier: GPL-2.0

KVERSION ?= $(shell uname -r)
KDIR ?= /lib/modules/$(KVERSION)/build

PREFIX ?= /usr/local

# The stock kernels that "make test" boots
KERNELS ?= 6.1 6.12

all: module

module:
	@scripts/packaging/need-headers "$(KDIR)" "$(KVERSION)"
	$(MAKE) -C "$(KDIR)" M="$(CURDIR)" modules

tools:
	$(MAKE) -C tools

overlay: dt-bindings/pca85xx.dtbo

dt-bindings/pca85xx.dtbo: dt-bindings/pca85xx-overlay.dts
	@command -v dtc >/dev/null || \
		{ echo "dtc is missing: install the package device-tree-compiler" >&2; exit 1; }
	dtc -q -O dtb -o $@ $<

# An example overlay is made from NAME.csv, with any arguments in NAME.args.
examples: tools
	set -e; for table in dt-bindings/examples/*.csv; do \
		{ echo '// SPDX-License-Identifier: GPL-2.0'; \
		  tools/pca85xxctl glass import $$table --label $$(basename $$table .csv) \
			$$(cat $${table%.csv}.args 2>/dev/null); \
		} >$${table%.csv}.dts; \
	done

install: tools overlay
install uninstall:
	@DESTDIR="$(DESTDIR)" PREFIX="$(PREFIX)" KVERSION="$(KVERSION)" scripts/packaging/install $@

in-tree:
	@scripts/packaging/in-tree "$$LINUX"

deb:
	@scripts/packaging/build-deb

demo:
	@scripts/vm/demo

shell:
	@scripts/vm/demo shell

test:
	@scripts/vm/test $(KERNELS)

test-debug:
	@scripts/vm/test debug

test-docs:
	@selftests/docs/run

test-tables:
	@selftests/tables/run

test-readings:
	@selftests/readings/run

test-timeline:
	@selftests/timeline/run

test-check:
	@selftests/glass-check/run

test-packages:
	@selftests/packages/run

test-in-tree:
	@selftests/in-tree/run

test-release:
	@selftests/release/run

fuzz:
	@selftests/tables/fuzz

bench:
	@scripts/bench/run

lint:
	@scripts/lint

html:
	sphinx-build -q -W --keep-going -b html Documentation build/html

clean:
	$(MAKE) -C tools clean
	rm -rf build dt-bindings/*.dtbo
	rm -f *.ko *.o *.mod *.mod.c .*.cmd .*.o Module.symvers modules.order \
		driver/*.o driver/.*.cmd

.PHONY: all module tools overlay examples install uninstall in-tree deb demo shell \
	test test-debug test-docs test-tables test-readings test-timeline test-check test-packages \
	test-in-tree test-release fuzz bench lint html clean
