#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Finding chips, and naming their bus so that the overlay reaches it.
# shellcheck disable=SC2317
cd "$(dirname "$0")" || exit
# shellcheck source=selftests/tool/common.sh
. ./common.sh

empty=/pca85xx-tests/empty
tree=/sys/firmware/devicetree/base

# name_buses LIST/NAME=PATH...: for the rest of the case, programs see a device
# tree that has these labels (__symbols__) and aliases, and the node $empty.
name_buses() {
	mkdir -p "$tmp/tree/aliases" "$tmp/tree/__symbols__" "$tmp/tree$empty"
	for entry; do
		printf '%s\0' "${entry#*=}" >"$tmp/tree/${entry%%=*}"
	done
	mount -o bind "$tmp/tree" "$tree" || fail "cannot mount"
	trap 'umount $tree' EXIT
}

# The last line that scan prints
scanned() {
	pca85xxctl scan -y "$@" 2>/dev/null | tail -n 1
}

# What the overlay source on standard input is aimed at
target() {
	sed -n '/fragment@0/{n;s/^[[:space:]]*//p}'
}

imported() {
	pca85xxctl glass import examples/meter.csv "$@" 2>/dev/null | target
}

scan_finds_a_cascade() {
	sim chips pca85162 0x38 0x85
	sim chips pca85162 0x39 0x02
	plug "$empty" 11
	same "$(echo y | pca85xxctl scan --part pca85162 "$bus" 2>/dev/null)" \
		'0x38: subaddress 0 2 7
0x39: subaddress 1
dtoverlay=pca85xx,pca85162,mask=0x85,mask2=0x02,i2c-path=/pca85xx-tests/empty'
}

scan_wakes_parts_without_a_reset() {
	sim adapter smbus-no-quick
	sim chips pca85276 0x39 0x07
	plug "$empty" 1
	name_buses __symbols__/i2c1="$empty"
	same "$(pca85xxctl scan -y /dev/i2c-1 | tail -n 1)" \
		dtoverlay=pca85xx,pca85276,addr=0x39,chips=3
}

scan_asks_first() {
	plug -
	echo n | refuses 1 'touch screen' pca85xxctl scan "$bus" || exit
	refuses 1 'nothing was written' pca85xxctl scan "$bus" </dev/null
	same "$(report clocks)" 0
	refuses 1 'check VDD' pca85xxctl scan -y "$bus"
	refuses 1 'modprobe i2c-dev' pca85xxctl scan -y 999
	refuses 2 'not a bus' pca85xxctl scan -y one
}

scan_leaves_bound_addresses_alone() {
	sim chips pca85176 0x39 1
	display pca85176-one-4
	sim clear
	same "$(pca85xxctl scan -y --part pca85176 "$bus")" "0x38: in use by a driver, left alone
0x39: subaddress 0
dtoverlay=pca85xx,pca85176,addr=0x39,i2c-path=/pca85xx-tests/pca85176-one-4"
	same "$(grep -vc ^39: "$sim_dir/traffic")" 0
}

scan_sends_no_general_call() {
	sim adapter mcp2221
	sim chips pca85276 0x38 1
	plug "$empty"
	holds "$(scanned "$bus")" dtoverlay=pca85xx,pca85276,
	holds "$(grep ^00: "$sim_dir/traffic")" '00:'
	same "$(grep -c '^00: 00' "$sim_dir/traffic")" 0
}

scan_refuses_what_the_driver_would() {
	sim adapter smbus-no-block
	sim chips pca85176 0x38 1
	plug -
	refuses 1 'use another adapter' pca85xxctl scan -y "$bus"
	same "$(report clocks)" 0
}

scan_tries_only_the_addresses_of_the_part() {
	sim chips pcf8566 0x3f 0x03
	plug "$empty"
	# Without --part, scan must send the wake-up byte, which a PCF8566 counts as a violation.
	echo 1 >"$tmp/violations"
	refuses 1 --part pca85xxctl scan -y "$bus"
	same "$(grep -c '^3[ef]:' "$sim_dir/traffic")" 0

	sim clear
	same "$(scanned --part pcf8566 "$bus")" \
		"dtoverlay=pca85xx,pcf8566,addr=0x3f,chips=2,i2c-path=$empty"
	same "$(grep -vc '^3[ef]:' "$sim_dir/traffic")" 0
	refuses 0 'VLCD lies below VDD' pca85xxctl scan -y --part pcf8566 "$bus"
}

scan_finds_60_line_parts() {
	sim adapter i2c-gpio
	sim chips pcf85134 0x38 0x85
	sim chips pcf85134 0x39 0x03
	plug "$empty"
	same "$(pca85xxctl scan -y --part pcf85134 "$bus")" "0x38: subaddress 0 2 7
0x39: subaddress 0 1
dtoverlay=pca85xx,pcf85134,mask=0x85,mask2=0x03,i2c-path=$empty"
}

# lit_up PART: a chip at subaddresses 0 and 1 of each address, which other software has left
# lit, in static. Writes are as short as the driver's shortest.
lit_up() {
	sim reset
	sim chips "$1" 0x38 0x03
	sim chips "$1" 0x39 0x03
	sim limit 2
	plug "$empty"
	for address in 0x38 0x39; do
		case $1 in
		*134) i2ctransfer -y "$bus" "w2@$address" 0x00 0xc9 ;;
		*) i2ctransfer -y "$bus" "w1@$address" 0x49 ;;
		esac
	done
	same "$(report 'chip 0x3./.' | grep -c 'backplanes=1 enable=1')" 4
}

# The chips are switched off, as scan warned. They saw no violation, and no other setting changed.
is_unharmed() {
	same "$(report 'chip 0x3./.' | sort -u)" \
		'backplanes=4 enable=0 half_bias=0 blink=0 alternate=0 input_bank=0 output_bank=0'
	same "$(report violations)" 0
}

scan_tells_the_kinds_apart_and_harms_neither() {
	lit_up pcf85176
	holds "$(scanned "$bus")" dtoverlay=pca85xx,pca85176,chips=2,mask2=0x03,
	is_unharmed
	lit_up pcf85134
	holds "$(scanned "$bus")" 85134,chips=2,mask2=0x03,
	is_unharmed
}

# refuses_part NAMED REAL
refuses_part() {
	lit_up "$2"
	refuses 1 "these chips are not the $1" pca85xxctl scan -y --part "$1" "$bus"
	is_unharmed
	holds "$(scanned --part "$1" "$bus")" \
		'0x39: subaddress 0 1, of another kind, such as the pc'
}

scan_refuses_a_part_of_the_wrong_kind() {
	refuses_part pcf85134 pcf85176
	refuses_part pcf85176 pcf85134
}

# As on LXD's demonstration board
scan_keeps_two_kinds_on_one_bus_apart() {
	sim chips pcf85176 0x38 0x07
	sim chips pcf85134 0x39 0x03
	plug "$empty"
	same "$(scanned "$bus")" "dtoverlay=pca85xx,pca85176,chips=3,i2c-path=$empty"
	same "$(scanned --part pcf85134 "$bus")" \
		"dtoverlay=pca85xx,pcf85134,addr=0x39,chips=2,i2c-path=$empty"
}

a_bus_that_is_its_label() {
	sim chips pca85176 0x38 1
	plug "$empty" 3
	name_buses aliases/i2c3="$empty" __symbols__/i2c3="$empty"
	same "$(scanned --part pca85176 3)" dtoverlay=pca85xx,pca85176,bus=3
	same "$(imported --bus 3)" 'target = <&i2c3>;'
}

# As an i2c-gpio bus 3 on a Pi 4
a_bus_that_took_a_free_number() {
	sim chips pca85176 0x38 1
	plug "$empty" 3
	name_buses aliases/i2c3=/soc/other __symbols__/i2c3=/soc/other
	same "$(scanned --part pca85176 3)" dtoverlay=pca85xx,pca85176,i2c-path="$empty"
	same "$(imported --bus 3)" "target-path = \"$empty\";"
}

# As bus 10 on a Pi 5
a_bus_whose_label_is_another_controller() {
	plug "$empty" 10
	name_buses aliases/i2c10="$empty" __symbols__/i2c10=/soc/other
	same "$(imported bus=10)" "target-path = \"$empty\";"
}

a_bus_of_another_machine() {
	same "$(imported)" 'target = <&i2c1>;'
	same "$(imported --bus 5)" 'target = <&i2c5>;'
	same "$(imported --bus 99)" 'target-path = "i2c99";'
	refuses 0 --i2c-path pca85xxctl glass import examples/meter.csv --bus 5
	same "$(imported --bus 5 --i2c-path '/a"b')" 'target-path = "/a\"b";'
	same "$(imported i2c-path=/i2c@0 --bus 5)" 'target = <&i2c5>;'
	refuses 2 'within the device tree' pca85xxctl glass import - --i2c-path /dev/i2c-1
}

# Run the commands that scan prints for bus 1. The module is already loaded.
run_scanned() {
	pca85xxctl scan -y --part pca85176 1 >"$tmp/scanned" || fail "scan failed"
	same "$(grep -c dtoverlay "$tmp/scanned")" 0
	trap 'echo 1 >/sys/module/pca85xx/parameters/chips' EXIT
	sim clear
	sed '1,/^Found/d; s/sudo //; s/^modprobe pca85xx$//' "$tmp/scanned" | sh -e >/dev/null ||
		fail "the commands failed: $(cat "$tmp/scanned")"
}

# Each display's I2C ID and number of chips
bound() {
	pca85xxctl list 2>/dev/null | awk 'NR > 1 { print $2, $4 }' | xargs
}

a_bus_outside_the_device_tree() {
	sim chips pca85176 0x39 1
	plug - 1
	run_scanned
	same "$(bound)" '1-0039 1'
}

a_cascade_outside_the_device_tree() {
	sim chips pca85176 0x38 0x03
	plug - 1
	run_scanned
	same "$(bound)" '1-0038 2'
	# Both chips are on, and no bit of their RAM is left as it was at power-on.
	same "$(report 'chip 0x38/.' | grep -c enable=1)" 2
	same "$(report 'row 0x38/./.' | grep -cxE '0+')" 8

	printf '%s\n' SEG,BP0,BP1,BP2,BP3 0,1A,1B,1C,1D 1,1E,1F,1G,- 79,-,-,-,bell >"$tmp/table.csv"
	pca85xxctl set --glass "$tmp/table.csv" bell || fail "cannot set the icon"
	same "$(grep '^shows.*#' "$sim_dir/chips" | tr -s .)" 'shows 0x38/1/3 .#'
}

what_needs_a_device_tree_is_named() {
	sim chips pca85176 0x38 0x0b
	sim chips pca85176 0x39 0x01
	plug - 1
	run_scanned
	holds "$(cat "$tmp/scanned")" '0x38 has no chip at subaddress 2, so those above cannot be'
	holds "$(cat "$tmp/scanned")" 'Two addresses cannot be one display'
	same "$(bound)" '1-0038 2 1-0039 1'

	sim reset
	sim chips pca85176 0x39 0x02
	plug - 1
	run_scanned
	holds "$(cat "$tmp/scanned")" '0x39 has no chip at subaddress 0'
	same "$(bound)" ''
}

# The firmware cuts a line at 98 characters.
a_long_line_is_split() {
	sim chips pca85176 0x38 0x85
	sim chips pca85176 0x39 0x02
	plug "$empty"
	long=/pca85xx-tests/a-controller-behind-a-bridge/mux@70/i2c@0
	name_buses
	mkdir -p "$tmp/tree$long"
	rmdir "$tmp/tree$empty"
	ln -s "$tree$long" "$tmp/tree$empty"
	same "$(pca85xxctl scan -y "$bus" | tail -n 2)" \
		"dtoverlay=pca85xx,pca85176,mask=0x85,mask2=0x02
dtparam=i2c-path=$long"
}

[ ! -e /dev/i2c-1 ] || skip_all "needs I2C bus 1 to be free"
run_cases scan_finds_a_cascade scan_wakes_parts_without_a_reset scan_asks_first \
	scan_leaves_bound_addresses_alone scan_sends_no_general_call \
	scan_refuses_what_the_driver_would scan_tries_only_the_addresses_of_the_part \
	scan_finds_60_line_parts scan_tells_the_kinds_apart_and_harms_neither \
	scan_refuses_a_part_of_the_wrong_kind scan_keeps_two_kinds_on_one_bus_apart \
	a_bus_that_is_its_label a_bus_that_took_a_free_number \
	a_bus_whose_label_is_another_controller a_bus_of_another_machine \
	a_bus_outside_the_device_tree a_cascade_outside_the_device_tree \
	what_needs_a_device_tree_is_named a_long_line_is_split
