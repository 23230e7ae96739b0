# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# For jobs on the Raspberry Pi. QEMU has no model of its I2C controllers, so the
# simulator takes their place.

# pi_bus NUMBER CHIPS...: each of CHIPS is "PART ADDRESS MASK".
pi_bus() {
	control=/sys/kernel/debug/pca85xx-sim/$1/control
	node=$(cat "/sys/firmware/devicetree/base/__symbols__/i2c$1")
	number=$1
	shift
	echo reset >"$control"
	for chips; do
		echo "chips $chips" >"$control"
	done
	echo "plug $node $number" >"$control"
}

# Show a command, and run it.
run() {
	printf '$ %s\n' "$1"
	eval "$1" || exit
}

no_violations() {
	! grep '^violations [1-9]' /sys/kernel/debug/pca85xx-sim/*/chips
}
