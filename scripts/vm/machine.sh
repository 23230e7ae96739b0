# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2154
# Build what a virtual machine holds, and boot it. Source lib.sh first.

. "$top/scripts/host.sh"

vm=$top/scripts/vm

# Install the kselftests as the kernel's own "make install" would.
install_kselftests() {
	mkdir -p "$root/kselftest/kselftest"
	cp "$ksft/run_kselftest.sh" "$root/kselftest"
	cp "$ksft/kselftest/runner.sh" "$root/kselftest/kselftest"
	install_collection pca85xx "$top/selftests" "$build/selftests"
	install_collection pca85xxctl "$top/selftests/tool" "$build/tool-tests"
}

# install_collection NAME SOURCE OBJECTS
install_collection() {
	mkdir -p "$3"
	set -- -s -C "$2" KSFT_DIR="$ksft" OUTPUT="$3" CROSS_COMPILE="$cross" USERCFLAGS=-Werror \
		INSTALL_PATH="$root/kselftest/$1" COLLECTION="$1" LIB_DIR="$build/selftests"
	make -j"$(nproc)" "$@" install >/dev/null
	make "$@" emit_tests >>"$root/kselftest/kselftest-list.txt"
}

check_host
need_compilers
need qemu-system-arm device-tree-compiler cpio rsync perl

build_arm64_tool() {
	mkdir -p "$build/tools-arm64"
	flock "$build/tools-arm64" make -s -j"$(nproc)" -C "$top/tools" O="$build/tools-arm64" \
		CC="${cross}gcc" AR="${cross}ar" "$build/tools-arm64/pca85xxctl" \
		"$build/tools-arm64/tool.a"
}

# build_guest_program NAME: build a program of scripts/vm/Makefile, and put it in $root.
build_guest_program() {
	mkdir -p "$build/guest"
	flock "$build/guest" make -s -C "$vm" KSFT_DIR="${ksft-}" BUILD="$build" \
		CC="${cross}gcc" "$build/guest/$1"
	cp "$build/guest/$1" "$root/usr/local/bin"
}

# build_root DIR: make the files that every machine has, whatever its kernel, and set $root.
build_root() {
	root=$1
	build_arm64_tool
	userland=$("$vm/fetch" userland)
	rm -rf "$root"
	mkdir -p "$root/usr/local/bin"
	cp -a "$userland/root/." "$root"
	cp "$vm/init" "$vm/report" "$root"
	cp "$build/tools-arm64/pca85xxctl" "$root/usr/local/bin"
	build_guest_program glass
}

# Make $build/root, for the machines of the tests. It has the kselftests and the benchmark too.
build_userland() {
	build_root "$build/root"
	ksft=$("$vm/fetch" source)/linux/tools/testing/selftests
	install_kselftests
	build_guest_program bench
}

# new_machine NAME KERNEL [ROOT]: set $machine and $kernel, and fill $machine/root with the
# modules and a copy of ROOT. The default ROOT is the one that build_userland makes.
new_machine() {
	machine=$build/$1
	kernel=$("$vm/fetch" "$2")
	# Machines on one kernel share their modules, unless they have their own source.
	objects=$build/modules/${kernel##*/}
	[ -z "${PCA85XX_SOURCE-}" ] || objects=$machine/${kernel##*/}
	"$vm/modules" "$kernel" "$objects"
	rm -rf "$machine/root"
	mkdir -p "$machine"
	cp -a "${3:-$build/root}" "$machine/root"
	cp -r "$kernel/modules" "$machine/root"
	find "$objects" -name '*.ko' -exec cp {} "$machine/root/modules" \;
	"${cross}strip" -g "$machine/root/modules/pca85xx"*.ko
}

# add_packages NAME...: add Debian 13's arm64 packages, and all that they need, to the machine.
add_packages() {
	packages=$("$vm/fetch" packages "$@") || exit
	cp -a --remove-destination "$packages/root/." "$machine/root"
}

# qemu SECONDS KERNEL-ARGS QEMU-ARG...: boot the machine. A kernel warning or an oops panics.
# The console is copied to $machine/console.log. It is also our standard input and output,
# unless $console_device names another of QEMU's character devices.
qemu() {
	seconds=$1
	device=${console_device:-stdio,signal=${signals:-on}}
	args="$2 quiet loglevel=3 log_buf_len=4M panic=-1 panic_on_warn=1 oops=panic"
	shift 2
	(cd "$machine/root" && find . | cpio --quiet -o -H newc -R 0:0) >"$machine/initrd"
	: >"$machine/console.log"
	# With setpriv, QEMU ends if this script is killed.
	setpriv --pdeathsig TERM timeout --foreground "$seconds" qemu-system-aarch64 "$@" \
		-kernel "$kernel/Image" -initrd "$machine/initrd" -dtb "$machine/board.dtb" \
		-append "$args" -display none -monitor none -nic none -no-reboot \
		-serial chardev:console -chardev "$device,id=console,logfile=$machine/console.log"
}

# virt_tree OVERLAY...: make the device tree of QEMU's generic machine, whose options are in $virt.
virt_tree() {
	# shellcheck disable=SC2086
	qemu-system-aarch64 $virt -nic none -display none -M "dumpdtb=$machine/virt.dtb" 2>/dev/null
	fdtoverlay -i "$machine/virt.dtb" -o "$machine/board.dtb" "$@"
}

# boot_virt SECONDS [KERNEL-ARGS]: QEMU's generic machine, with the tests' buses.
boot_virt() {
	virt='-M virt -cpu cortex-a53 -smp 2 -m 1G'
	virt_tree "$build/selftests/board.dtbo"
	# shellcheck disable=SC2086
	qemu "$1" "console=ttyAMA0 ${2-}" $virt
}

# boot_pi SECONDS OVERLAY...: a Raspberry Pi 3B.
boot_pi() {
	seconds=$1
	shift
	fdtoverlay -i "$kernel/pi.dtb" -o "$machine/board.dtb" "$@"
	# The UART that QEMU connects first is wired to Bluetooth on the real board.
	fdtput -r "$machine/board.dtb" /soc/serial@7e201000/bluetooth
	qemu "$seconds" console=ttyAMA0 -M raspi3b
}

# pi_overlay NAME TABLE PARAMETERS: make $machine/NAME.dtbo. TABLE may name an example.
pi_overlay() {
	build_tool "$plain"
	table=$top/dt-bindings/examples/$2.csv
	[ -e "$table" ] || table=$2
	"$build/tools/pca85xxctl" glass import "$table" "$3" >"$machine/$1.dts" \
		2>"$machine/$1.log" || die "$(cat "$machine/$1.log")"
	"$build/tools/pca85xxctl" glass compile "$machine/$1.dts" >/dev/null
}

# job FILE: set the script that the machine runs. It may source /pi.sh.
job() {
	cp "$1" "$machine/root/job"
	cp "$vm/jobs/pi.sh" "$machine/root"
}

console() {
	tr -d '\r' <"$machine/console.log"
}

# Succeed if the job did, the machine ran to its end, and the kernel gave no warning.
ended_well() {
	console | grep -qx 'vm: job exited with 0' &&
		console | grep -qx 'vm: taint 0' &&
		console | grep -qx 'vm: done' &&
		! console | grep '^vm: log ' | grep -qv 'violation: '
}

# Pass on what the job prints, and nothing else of the console.
job_output() {
	sed -un 's/\r$//; /^vm: job starts/,/^vm: job exited/{/^vm: /!p}'
}

# lit_cells TABLE: read the simulator's report on one chip, and print the cells of
# a CSV pin table that are on, sorted. An element without a cell is named as in BP2/S17.
lit_cells() {
	awk '
		NR == FNR {
			for (row = 0; row < NF - 1; row++)
				cell[row, $1] = $(row + 2)
		}
		NR != FNR && $1 == "shows" {
			row = substr($2, length($2))
			for (line = 0; line < length($3); line++)
				if (substr($3, line + 1, 1) == "#")
					print cell[row, line] ? cell[row, line] : "BP" row "/S" line
		}' FS=, "$1" FS=' ' - | LC_ALL=C sort | paste -sd ' '
}
