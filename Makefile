# SPDX-License-Identifier: GPL-2.0

KVERSION ?= $(shell uname -r)
KDIR ?= /lib/modules/$(KVERSION)/build

PREFIX ?= /usr/local

# The stock kernels that "make test" boots
KERNELS ?= 6.1 6.12

# If this folder was entered through a symbolic link, the scripts still see its real path.
export PWD := $(CURDIR)

##: Building and installing
all: module

module: ## Build the module for the running kernel, or for KVERSION (the default)
	@scripts/packaging/need-headers "$(KDIR)" "$(KVERSION)"
	$(MAKE) -C "$(KDIR)" M="$(CURDIR)" modules

tools: ## Build pca85xxctl
	$(MAKE) -C tools

overlay: dt-bindings/pca85xx.dtbo ## Build the Raspberry Pi overlay

dt-bindings/pca85xx.dtbo: dt-bindings/pca85xx-overlay.dts
	@command -v dtc >/dev/null || \
		{ echo "dtc is missing: install the package device-tree-compiler" >&2; exit 1; }
	dtc -q -O dtb -o $@ $<

# An example overlay is made from NAME.csv, with any arguments in NAME.args.
examples: tools ## Remake the example overlays from their pin tables
	set -e; for table in dt-bindings/examples/*.csv; do \
		{ echo '// SPDX-License-Identifier: GPL-2.0'; \
		  tools/pca85xxctl glass import $$table --label $$(basename $$table .csv) \
			$$(cat $${table%.csv}.args 2>/dev/null); \
		} >$${table%.csv}.dts; \
	done

install: tools overlay ## Install the driver, the overlay and the tool
uninstall: ## Remove what "make install" installed
install uninstall:
	@DESTDIR="$(DESTDIR)" PREFIX="$(PREFIX)" KVERSION="$(KVERSION)" scripts/packaging/install $@

in-tree: ## Copy the driver into the kernel source in LINUX
	@scripts/packaging/in-tree "$$LINUX"

deb: ## Build the Debian packages
	@scripts/packaging/build-deb

##: Without hardware
demo: ## Show a tour of the driver on an emulated Raspberry Pi
	@scripts/vm/demo

# These hold users' text, so make must not expand a "$" in them.
$(foreach name,GLASS PROGRAM ARGS FILES PACKAGES PARAMETERS, \
	$(eval override export $(name) := $$(value $(name))))

run: ## Run PROGRAM on simulated chips with the pin table GLASS
	@exec scripts/vm/run

shell: ## Give a prompt in the machine of "run" or, without GLASS, of "demo"
	@exec scripts/vm/$(if $(GLASS),run,demo) shell

##: Testing. CASE=PATTERN picks cases in any suite.
check: ## Run the quick tests, which need no virtual machine
	@scripts/check

test: ## Run the kselftests on the kernels in KERNELS; TESTS picks programs
	@scripts/vm/test $(KERNELS)

test-debug: ## Run the kselftests on the newest Linux, with KASAN and lockdep
	@scripts/vm/test debug

test-docs: ## Run the manual's examples
	@selftests/docs/run

test-run: ## Test "make run", and the scripts that download the machines
	@selftests/run/run

test-tables: ## Test the pin table importer
	@selftests/tables/run

test-readings: ## Test how the tool shows numbers and text
	@selftests/readings/run

test-feed: ## Test how "follow" reads files and pipes
	@selftests/feed/run

test-timeline: ## Test the driver's scrolling and timeouts
	@selftests/timeline/run

test-check: ## Test "glass check"
	@selftests/glass-check/run

test-packages: ## Test the Debian packages and "make install"
	@selftests/packages/run

test-in-tree: ## Test the driver as a part of the kernel source
	@selftests/in-tree/run

test-release: ## Compare with the past releases
	@selftests/release/run

test-debian-13: ## Run "demo", "test" and "check" in a new Debian 13 root
	@selftests/hosts/debian-13

fuzz: ## Fuzz the pin table importer
	@selftests/tables/fuzz

bench: ## Run the benchmark
	@scripts/bench/run

lint: ## Run checkpatch and the other static checks
	@scripts/lint

##: Other
html: ## Build the manual in build/html
	sphinx-build -q -W --keep-going -b html Documentation build/html

compile_commands.json: ## List the compiler commands, for clangd
	@scripts/compile-commands

clean: ## Remove what was built
	$(MAKE) -C tools clean
	rm -rf build compile_commands.json dt-bindings/*.dtbo
	rm -f *.ko *.o *.mod *.mod.c .*.cmd .*.o Module.symvers modules.order \
		driver/*.o driver/.*.cmd

help: ## List the targets
	@awk -F ':.*## ' '/^##: / { print "\n" substr($$0, 5) } \
		/^[a-z][^ ]*:.*## / { printf "  %-22s %s\n", $$1, $$2 }' Makefile

.PHONY: all module tools overlay examples install uninstall in-tree deb demo run shell \
	check test test-debug test-docs test-run test-tables test-readings test-feed test-timeline \
	test-check test-packages test-in-tree test-release test-debian-13 fuzz bench lint html \
	compile_commands.json clean help
