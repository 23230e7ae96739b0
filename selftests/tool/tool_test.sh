#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Each command of pca85xxctl, against the simulator.
# shellcheck disable=SC2317
cd "$(dirname "$0")" || exit
# shellcheck source=selftests/tool/common.sh
. ./common.sh

help_and_version() {
	holds "$(pca85xxctl --help)" 'glass learn FILE'
	holds "$(pca85xxctl --version)" 'pca85xxctl 1.'
	refuses 2 'no command' pca85xxctl
	refuses 2 "unknown command 'frob'" pca85xxctl frob
	refuses 2 "unknown option '--frob'" pca85xxctl list --frob
	refuses 2 '--table takes no value' pca85xxctl glass import --table=yes x
	refuses 2 "'--l' could be any of --line --label " pca85xxctl text --l=1 1
	# These were unique in 1.1.0, and keep their meaning.
	refuses 2 'fill does not take --chips' pca85xxctl fill --c 2
	refuses 2 'fill does not take --lettering' pca85xxctl fill --le st
	refuses 2 'fill does not take --part' pca85xxctl fill --p=pcf8576
	refuses 2 'fill does not take --table' pca85xxctl fill --t
	refuses 2 "'-l'; put -- before text" pca85xxctl text -l
	refuses 2 'fill does not take --json' pca85xxctl fill --json
	refuses 2 "clear does not take 'all'" pca85xxctl clear all
	refuses 2 'set needs an element' pca85xxctl set
	refuses 2 '-d needs a value' pca85xxctl info -d
}

commands() {
	pca85xxctl --help | sed -n '/^Commands/,/^$/s/^  \(\(glass \)\?[a-z]\+\).*/\1/p'
}

each_command_has_help() {
	commands >"$tmp/all"
	holds "$(xargs <"$tmp/all")" 'glass compile'
	while read -r command; do
		# shellcheck disable=SC2086
		holds "$(pca85xxctl $command --help)" "Usage: pca85xxctl $command"
	done <"$tmp/all"
	holds "$(pca85xxctl test -h)" '--step MS'
	same "$(pca85xxctl fill -h | grep -c -e --step)" 0
	holds "$(pca85xxctl scan -h | grep pcf8566)" '0x3e and 0x3f; VLCD is below VDD'
}

the_man_page_has_each_command_and_option() {
	page=$(sed 's/\\-/-/g' <pca85xxctl.1)
	commands >"$tmp/all"
	while read -r command; do
		echo "$page" | grep -Eq "^\.B[IR]? \"?$command\b" || fail "it lacks $command"
		# shellcheck disable=SC2086
		options=$(pca85xxctl $command -h | sed '1,/^Options/d' | grep -o -e '--[a-z2-]*')
		[ -n "$options" ] || fail "the help of $command lists no options"
		for option in $options; do
			holds "$page" "$option"
		done
	done <"$tmp/all"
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
	same "$(pca85xxctl list | tr -s ' ')" \
		"DEVICE I2C PART CHIPS MODE LABEL STATUS
/dev/pca85xx $bus-0039 pca85162 3 1:2 front panel ok"
	holds "$(pca85xxctl list --json)" \
		"[{\"device\": \"/dev/pca85xx\", \"i2c\": \"$bus-0039\", \"part\": \"pca85162\", "
	for name in /dev/pca85xx pca85xx "$bus-0039" 'front panel'; do
		holds "$(pca85xxctl -d "$name" info | xargs)" \
			'num_segments 96 size 24 mode 1:2 bias 1/2'
	done
	refuses 1 '/dev/null: no such display' pca85xxctl -d /dev/null info
}

json_keeps_text_as_text() {
	display meter
	printf '"\\\t\260°' >"$sysfs/message"
	holds "$(ctl info --json)" '"num_chars": 4, "message": "\"\\\u0009\u00b0°", '
	holds "$(ctl info --json)" '"align": "left"'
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

icons_by_name() {
	display voltmeter
	ctl set dc VOLT BP0/S0
	eventually shows '0/0 1/10 2/4'
	echo timer >"$sysfs/leds/$id::hold/trigger"
	ctl set hold=1 dc=0
	holds "$(cat "$sysfs/leds/$id::hold/trigger")" '[none]'
	ctl unset Volt
	refuses 2 "'amps' is not an element like BP2/S17, nor one of the icons: ac, battery, dc," \
		pca85xxctl set ac BP1/S0 amps=1
	refuses 2 'one of the icons' pca85xxctl set ''
	eventually shows '0/0 2/7'

	sim dead 1
	refuses 1 'do not answer' pca85xxctl text 1
	refuses 1 'do not answer' pca85xxctl set ac
	sim dead 0
}

bars_by_name() {
	display bars
	ctl unset battery
	ctl set signal=3
	eventually shows '0/10 1/10 2/10'
	for steps in 5 -1 x ''; do
		refuses 2 "signal is 0 to 4, not '$steps'" pca85xxctl set alone "signal=$steps"
	done
	refuses 2 'unset takes a name alone' pca85xxctl unset signal=1
	ctl set signal
	eventually shows '0/10 1/10 2/10 3/10'
}

icons_with_a_colour_a_label_or_a_number() {
	display icons
	ctl unset BELL
	ctl set alarm signal
	eventually shows '0/0 0/3'
	ctl unset red:alarm signal-2
	ctl set battery battery_1
	eventually shows '0/1 0/2'
	refuses 2 'could be any of the icons battery, battery_1' pca85xxctl unset Battery
}

fill_and_clear() {
	display tesla-4dr821b
	echo timer >"/sys/class/leds/$id::arrow/trigger"
	echo 20 >"$sysfs/scroll_step_ms"
	echo 1 >"$sysfs/input_bank"
	ctl fill
	ctl text 987654321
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

# In static mode and 1:3, the bitmap of 60 lines ends within a byte.
sixty_lines() {
	for backplanes in 1 3; do
		sim reset
		display "pcf85134-one-$backplanes" pcf85134
		last=$((backplanes - 1))
		holds "$(ctl info | xargs)" "num_segments 60 size $(((60 * backplanes + 7) / 8)) "
		ctl fill
		same "$(lit | wc -w)" $((60 * backplanes))
		ctl clear
		ctl set "BP$last/S59"
		refuses 1 "to BP$last/S59" pca85xxctl set BP0/S60
		same "$(lit)" "$last/59"
		same "$(ctl show | grep ^BP | tr -cd '.#' | sed 's/^\.*#$/ends lit/')" 'ends lit'
		same "$(ctl show | grep ^BP | tr -cd '.#' | wc -c)" $((60 * backplanes))
	done

	ctl clear
	pca85xxctl test --step 60000 >/dev/null &
	eventually sh -c "[ \$(grep -c '^shows.* #\{60\}$' $sim_dir/chips) = 3 ]"
	kill $!
	wait
}

the_largest_display() {
	sim chips pcf85134 0x39 0xff
	display pcf85134-full-4 pcf85134 0xff
	ctl fill
	same "$(report 'shows [^ ]*' | tr -cd '#' | wc -c)" 3840
	ctl clear
	ctl set BP3/S959
	same "$(grep '^shows.*#' "$sim_dir/chips" | tr -s .)" 'shows 0x39/7/3 .#'
	same "$(ctl show | grep ^BP | tr -cd '.#' | tr -s .)" '.#'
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
	ctl text -12.5 ---- --line 0 - -.5
	same "$(cat "$sysfs/message")" '-12.5 ---- - -.5'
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
	same "$(head -n 6 "$sim_dir/traffic" | awk '{ print $(NF - 2) }' | xargs)" \
		'ff 00 aa 55 cc 33'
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
	same "$(pca85xxctl list | awk '{ print $6, $7 }' | xargs)" 'LABEL STATUS - lost'
	holds "$(pca85xxctl list --json)" '"status": "lost"'
	holds "$(ctl info | xargs)" 'status lost'
	sim dead 0
	eventually sh -c "pca85xxctl info | grep -qx 'status  *ok'"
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

# busybox's ulimit has -v too.
# shellcheck disable=SC3045
each_command_runs_in_12_mb() {
	display multimeter
	ulimit -v 12000
	for glass in '' '--glass examples/multimeter.csv'; do
		for command in show 'show --json' 'show --svg' 'set hold' 'unset hold' 'text 1' \
			'number --unit-icons mV,V --bar level=0:2 1.5 V' 'follow -'; do
			# shellcheck disable=SC2086
			echo 1 | ctl $command $glass >/dev/null || fail "$command $glass failed"
		done
	done
	for command in list info clear fill 'test --step 0' 'text 1'; do
		# shellcheck disable=SC2086
		ctl $command >/dev/null
	done
	refuses 1 'no chips found' pca85xxctl scan -y --part pca85176 "$bus"

	ctl clear
	pca85xxctl clock &
	eventually grep -q '^shows.*#' "$sim_dir/chips"
	kill $!
	wait $!
	same $? 143
}

import_and_compile() {
	pca85xxctl glass import - <examples/meter.csv >"$tmp/meter.dts"
	holds "$(pca85xxctl glass compile "$tmp/meter.dts")" dtoverlay=meter
	holds "$(dtc -q -I dtb "$tmp/meter.dtbo")" 'function = "repair"'
}

ctl=$(command -v pca85xxctl)
run_cases help_and_version each_command_has_help \
	the_man_page_has_each_command_and_option no_display list_and_info \
	json_keeps_text_as_text set_and_unset icons_by_name bars_by_name \
	icons_with_a_colour_a_label_or_a_number fill_and_clear sixty_lines the_largest_display \
	text show show_14_segments show_watches test_patterns a_dead_bus without_permission \
	each_command_runs_in_12_mb import_and_compile
