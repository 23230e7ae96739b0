#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Each command of pca85xxctl, against the simulator.
# shellcheck disable=SC2317
cd "$(dirname "$0")" || exit
# shellcheck source=scripts/tests/tool/common.sh
. ./common.sh

help_and_version() {
	holds "$(pca85xxctl --help)" 'glass learn FILE'
	holds "$(pca85xxctl --version)" 'pca85xxctl 1.'
	refuses 2 'no command' pca85xxctl
	refuses 2 "unknown command 'frob'" pca85xxctl frob
	refuses 2 "unknown option '--frob'" pca85xxctl list --frob
	refuses 2 'fill does not take --json' pca85xxctl fill --json
	refuses 2 "clear does not take 'all'" pca85xxctl clear all
	refuses 2 'set needs an element' pca85xxctl set
	refuses 2 '-d needs a value' pca85xxctl info -d
}

no_display() {
	refuses 1 'dmesg | grep pca85xx' pca85xxctl info
	refuses 0 'no display' pca85xxctl list
	same "$(pca85xxctl list --json 2>/dev/null)" '[]'
}

list_and_info() {
	sim chips pca85162 0x39 0x02
	sim chips pca85162 0x38 0x81
	plug /pca85xx-tests/reversed
	same "$(pca85xxctl list | xargs)" \
		"DEVICE I2C PART CHIPS MODE LABEL /dev/pca85xx $bus-0039 pca85162 3 1:2 front panel"
	holds "$(pca85xxctl list --json)" \
		"[{\"device\": \"/dev/pca85xx\", \"i2c\": \"$bus-0039\", \"part\": \"pca85162\", "
	for name in /dev/pca85xx pca85xx "$bus-0039" 'front panel'; do
		holds "$(pca85xxctl -d "$name" info | xargs)" 'num_segments 96 size 24 mode 1:2 bias 1/2'
	done
	refuses 1 '/dev/null: no such display' pca85xxctl -d /dev/null info
}

json_keeps_text_as_text() {
	display meter
	printf '"\\\t\260°' >"$sysfs/message"
	holds "$(ctl info --json)" '"num_chars": 4, "message": "\"\\\u0009\u00b0°", "num_chars1": 6'
	holds "$(ctl info --json)" "\"$id::celsius\", "
}

set_and_unset() {
	display pca85176-one-3
	ctl set BP2/S17 bp0/s0 BP2/S39
	same "$(lit)" '0/0 2/17 2/39'
	ctl unset BP2/S17
	refuses 1 'BP0/S0 to BP2/S39' pca85xxctl set BP1/S1 BP3/S0
	refuses 1 'BP0/S0 to BP2/S39' pca85xxctl set BP0/S40
	refuses 2 'like BP2/S17' pca85xxctl unset BP0/S0 BP0/S1x
	same "$(lit)" '0/0 2/39'
}

fill_and_clear() {
	display tesla-4dr821b
	echo timer >"/sys/class/leds/$id::arrow/trigger"
	echo 20 >"$sysfs/scroll_step_ms"
	echo 1 >"$sysfs/input_bank"
	ctl fill
	echo 0 >"$sysfs/input_bank"
	ctl text 123456789
	ctl clear
	sleep 0.6
	same "$(report 'row 0x38/0/.' | tr -d '0\n')" ''
	holds "$(cat "/sys/class/leds/$id::arrow/trigger")" '[none]'
	holds "$(report chip 0x38/0)" input_bank=0
	ctl fill
	same "$(lit | wc -w)" 40
}

text() {
	display meter
	ctl text -1
	same "$(lit)" '1/3 2/0 2/3'
	ctl text ''
	ctl text --line 1 1. 1
	same "$(lit)" '1/19 1/23 2/19 2/23 3/23'
	ctl text -- -h
	same "$(cat "$sysfs/message")" -h
	refuses 1 'no digits on line 2' pca85xxctl text --line 2 1
	refuses 2 '0 to 3' pca85xxctl text --line=4 1
	refuses 1 '255 bytes' pca85xxctl text "$(printf %256s 1)"
}

show() {
	display tesla-4dr821b
	ctl text 1.2:34
	ctl set BP0/S3
	same "$(ctl show)" '      _    _
  |   _|:  _|  |_|
  |. |_    _|    |
[arrow]'
	same "$(ctl show --grid)" '    S0       S8       S16      S24      S32
BP0 ...#...# .##....# ##.##.#. ####..#. .##..##.'
}

show_14_segments() {
	display vim-878
	ctl text KI.
	same "$(ctl show)" '          -- --
|   /       |
 --
|   \       |
          -- -- .'
}

show_watches() {
	display pca85176-one-1
	pca85xxctl show --watch >"$tmp/seen" &
	eventually grep -qF 'BP0 ........ ' "$tmp/seen"
	ctl set BP0/S1
	eventually grep -qF 'BP0 .#...... ' "$tmp/seen"
	kill $!
	same "$(grep -c BP0 "$tmp/seen")" 2
}

test_patterns() {
	display pca85176-one-2
	ctl set BP1/S5
	sim clear
	same "$(ctl test --step 0 | wc -l)" 46
	# All on; all off; BP0; BP1; even lines; odd lines
	same "$(head -n 6 "$sim_dir/traffic" | awk '{ print $(NF - 2) }' | xargs)" 'ff 00 aa 55 cc 33'
	same "$(lit)" 1/5

	pca85xxctl test --step 60000 >/dev/null &
	eventually sh -c "[ \$(grep -c '^shows.* ####*$' $sim_dir/chips) = 2 ]"
	kill $!
	wait $!
	same "$? $(lit)" '143 1/5'
}

a_dead_bus() {
	display pca85176-one-4
	sim dead 1
	refuses 1 'check their power and wiring' pca85xxctl fill
}

without_permission() {
	display meter
	for command in fill clear show 'set BP0/S0' 'text 1' test 'glass learn /tmp/table.csv'; do
		refuses 1 'Permission denied; use sudo' su nobody -c "$ctl $command"
	done
	refuses 1 'join the group i2c' su nobody -c "$ctl scan -y $bus"
	holds "$(su nobody -c "$ctl info")" pca85176
	same "$(lit)" ''
}

scan_finds_a_cascade() {
	sim chips pca85162 0x38 0x85
	sim chips pca85162 0x39 0x02
	plug - 11
	same "$(echo y | pca85xxctl scan --part pca85162 "$bus" 2>/dev/null)" '0x38: subaddress 0 2 7
0x39: subaddress 1
dtoverlay=pca85xx,pca85162,mask=0x85,mask2=0x02,i2c-path=i2c11'
}

scan_wakes_parts_without_a_reset() {
	sim adapter smbus-no-quick
	sim chips pca85276 0x39 0x07
	plug - 1
	same "$(pca85xxctl scan -y /dev/i2c-1 | tail -n 1)" dtoverlay=pca85xx,pca85276,addr=0x39,chips=3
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
dtoverlay=pca85xx,pca85176,addr=0x39,bus=$bus"
	same "$(grep -vc ^39: "$sim_dir/traffic")" 0
}

import_and_compile() {
	pca85xxctl glass import - <examples/meter.csv >"$tmp/meter.dts"
	holds "$(pca85xxctl glass compile "$tmp/meter.dts")" dtoverlay=meter
	holds "$(dtc -q -I dtb "$tmp/meter.dtbo")" 'function = "repair"'
}

[ ! -e /dev/i2c-1 ] || skip_all "needs I2C bus 1 to be free"
ctl=$(command -v pca85xxctl)
run_cases help_and_version no_display list_and_info json_keeps_text_as_text set_and_unset \
	fill_and_clear text show show_14_segments show_watches test_patterns a_dead_bus \
	without_permission scan_finds_a_cascade scan_wakes_parts_without_a_reset scan_asks_first \
	scan_leaves_bound_addresses_alone import_and_compile
