#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# A multimeter and a thermostat: text with its icons, and notices, as the chips show them.
# shellcheck disable=SC2317
cd "$(dirname "$0")" || exit
# shellcheck source=selftests/tool/common.sh
. ./common.sh

# panel EXAMPLE [NODE]: bind the example's own node, or another one.
panel() {
	table=examples/$1.csv
	display "${2:-$1}"
}

# What the chips show at one moment, read by the names in $table: "999.9 V m level:10".
# Digits that are off are left out, and the icons are in the order of the table.
seen() {
	report 'shows 0x38/0/.' | awk -F , '
	BEGIN {
		split("ABCDEF BC ABDEG ABCDG BCFG ACDFG ACDEFG ABC ABCDEFG ABCDFG G", shapes, " ")
		for (i in shapes)
			character[shapes[i]] = substr("0123456789-", i, 1)
	}
	FILENAME == "-" { row[FNR] = $0; next }
	FNR > 1 {
		for (i = 2; i <= NF; i++) {
			if (substr(row[i - 1], $1 + 1, 1) != "#")
				continue
			if ($i ~ /^[0-9]/)
				on[$i] = 1
			else if ($i ~ /^bar:/)
				steps++
			else
				icons = icons " " $i
		}
	}
	END {
		for (digit = 0; digit <= 6; digit++) {
			shape = ""
			for (i = 1; i <= 7; i++)
				if ((digit substr("ABCDEFG", i, 1)) in on)
					shape = shape substr("ABCDEFG", i, 1)
			if (shape)
				printf "%s", shape in character ? character[shape] : "?"
			printf "%s%s", (digit "DP") in on ? "." : "", (digit "COL") in on ? ":" : ""
		}
		gsub(/icon:/, "", icons)
		print icons (steps ? " level:" steps : "")
	}' - "$table"
}

is_seen() {
	[ "$(seen)" = "$1" ]
}

shows_something() {
	[ -n "$(lit)" ]
}

# sends_and_sees LINE PICTURE: a slow machine may need several lines to see one in time.
sends_and_sees() {
	echo "$1" >&3
	sleep 0.1
	is_seen "$2"
}

# start COMMAND...: sets $tool. A case that fails must not leave it running.
start() {
	pca85xxctl "$@" 2>>"$tmp/said" &
	tool=$!
	tools="${tools-} $tool"
	trap 'kill -9 $tools 2>/dev/null; wait' EXIT
}

end() {
	kill "$1"
	wait "$1"
}

save() {
	echo "$1" >"$tmp/new" && mv "$tmp/new" "$tmp/value"
}

volts() {
	ctl number --unit-icons mV,V --bar level=0:2 "$@" V
}

the_multimeter_changes_range() {
	panel multimeter
	ctl set battery m
	eventually is_seen ' battery m'
	volts 1.500
	same "$(seen)" '1.500 battery V level:15'
	volts --icon dc 0.9999
	same "$(seen)" '999.9 DC battery m V level:10'
	ctl number --unit-icons Ohm,kOhm,MOhm 2.2e6 Ohm
	same "$(seen)" '2.2 battery M Ohm'

	refuses 2 "no icon 'GV'" pca85xxctl number --unit-icons V,GV 1 V
	refuses 2 "no icon 'amps'" pca85xxctl text --icon amps 1
	same "$(seen)" '2.2 battery M Ohm'
	refuses 1 'does not fit' pca85xxctl number --icon dc --unit-icons mV,V +9.9E+37 V
	same "$(seen)" '---- battery'
}

a_range_change_is_one_update() {
	for glass in '' --glass=examples/multimeter.csv; do
		sim reset
		panel multimeter ${glass:+pca85176-one-4}
		volts ${glass:+"$glass"} 0.9999
		sim clear
		volts ${glass:+"$glass"} 1.000
		same "$(seen)" '1.000 V level:10'
		# All that changes is on S1 to S9, so one update is one transfer.
		same "$(wc -l <"$sim_dir/traffic")" 1
	done
}

icons_blink_together() {
	panel thermostat
	ctl text --blink-icon bell --blink-icon heat --icon am 12
	for picture in '12 AM' '12 AM bell heat'; do
		eventually is_seen "$picture"
	done
}

# The names have a color, a label, a number, a blank, a slash or a quote.
any_icon_goes_with_text() {
	display odd-names
	for name in 'low bat' km/h '3"' red:alarm bell signal-2 x:1; do
		ctl set "$name"
		eventually shows_something
		wanted=$(lit)
		ctl unset "$name"
		eventually shows ''
		ctl text --icon "$name" ''
		same "$name: $(lit)" "$name: $wanted"
		ctl text ''
	done
	refuses 2 'quote before a blank' pca85xxctl text --icon 'bell" text=8' ''
	ctl text 'icon=bell'
	same "$(cat "$sysfs/message")" icon=bell
}

a_notice_covers_the_line_for_a_time() {
	panel thermostat
	ctl text --icon pm 12:34
	ctl number --notice 600000 --icon celsius 21.5
	same "$(seen)" '21.5 celsius'
	ctl text --notice 100 --icon bell 0
	eventually is_seen '12:34 PM'

	ctl text --notice 600000 --icon bell 0
	ctl clear
	eventually is_seen ''
	ctl text 1
	same "$(seen)" 1
}

the_thermostat_takes_turns() {
	panel thermostat
	save 21500
	start clock --format 12:34 --icon pm
	clock=$tool
	eventually is_seen '12:34 PM'
	start follow --notice 700 --every 1400 --scale 0.001 --icon celsius "$tmp/value"
	for picture in '21.5 celsius' '12:34 PM' '21.5 celsius'; do
		eventually is_seen "$picture"
	done
	save unavailable
	eventually is_seen ----
	eventually is_seen '12:34 PM'
	end "$tool"
	same "$(seen) $(cat "$sysfs/message")" '12:34 PM 12:34'
	end "$clock"
	same "$(seen)" ''
}

a_notice_that_is_up_stays_true() {
	panel thermostat
	ctl text 8888
	mkfifo "$tmp/pipe"
	exec 3<>"$tmp/pipe"
	start follow --notice 600000 --every 600000 --timeout 1500 --icon celsius "$tmp/pipe"
	eventually is_seen ----
	eventually sends_and_sees 21.5 '21.5 celsius'
	eventually is_seen ----
	end "$tool"
	same "$(seen)" 8888

	# A notice does not outlast its reading, even if the tool is killed.
	save 7
	start follow --notice 600000 --every 600000 --interval 20 "$tmp/value"
	eventually is_seen 7
	kill -9 "$tool"
	eventually is_seen 8888
}

# A DS18B20 takes 750 ms to read. Here the delay is a warning that waits for a full pipe.
a_late_notice_is_still_shown() {
	panel thermostat
	ctl text 8888
	mkfifo "$tmp/pipe" "$tmp/said"
	exec 3<>"$tmp/pipe" 4<>"$tmp/said"
	cat /dev/zero >&4 &
	eventually grep -q '^State:.S' "/proc/$!/status"
	end $!
	sim clear
	start follow --notice 200 --every 600000 --after t= "$tmp/pipe"
	sleep 2
	same "$(cat "$sim_dir/traffic")" ''
	head -c 65536 <&4 >/dev/null
	eventually grep -q . "$sim_dir/traffic"
}

# Without the driver's help, the tool has to turn off what an earlier run has left on.
a_clock_with_a_table_turns_old_icons_off() {
	panel thermostat pca85176-one-4
	date -u -s '2021-01-01 13:00' >/dev/null
	ctl set --glass "$table" am thu bell
	same "$(seen)" ' AM Thu bell'
	export TZ=UTC0
	start clock --glass "$table" --format %I --icon %p --icon %a
	eventually is_seen '01 PM Fri bell'
	end "$tool"
	same "$(seen)" ' bell'
}

# As on a PC with a USB adapter
icons_by_name_on_two_chips_without_a_device_tree() {
	sim chips pca85176 0x38 3
	plug -
	echo 2 >/sys/module/pca85xx/parameters/chips || fail "no parameter"
	echo pca85176 0x38 >"/sys/bus/i2c/devices/i2c-$bus/new_device"
	echo 1 >/sys/module/pca85xx/parameters/chips
	{ cat examples/clock.csv && echo 41,-,-,heat,-; } >"$tmp/table"

	pca85xxctl set --glass "$tmp/table" HEAT signal=2 alarm || fail "exit $?"
	same "$(lit)" '0/12 1/12 3/1'
	same "$(report 'shows 0x38/1/.' | grep -n '#' | cut -c 1-5)" '3:.#.'
	pca85xxctl unset --glass "$tmp/table" heat signal || fail "exit $?"
	same "$(lit) $(report 'shows 0x38/1/.' | grep -c '#')" '3/1 0'
	refuses 2 'one of the icons: alarm, am,' pca85xxctl set --glass "$tmp/table" am cool
	same "$(lit)" 3/1
}

writing_to_the_hidden_bank_is_warned_of() {
	display tesla-4dr821b
	same "$(pca85xxctl number 11 2>&1)" ''
	shown=$(lit)
	echo 1 >"$sysfs/input_bank"
	for words in 'number 22' 'text 22' 'set BP0/S3' fill \
		'number --glass examples/tesla-4dr821b.csv 22'; do
		# shellcheck disable=SC2086
		refuses 0 'the display shows bank 0' pca85xxctl $words
	done
	start clock
	eventually grep -q 'the display shows bank 0' "$tmp/said"
	end "$tool"
	same "$(lit)" "$shown"

	same "$(pca85xxctl number --notice 100 22 2>&1)" ''
	echo 1 >"$sysfs/output_bank"
	same "$(pca85xxctl number 22 2>&1)" ''
}

run_cases the_multimeter_changes_range a_range_change_is_one_update icons_blink_together \
	any_icon_goes_with_text a_notice_covers_the_line_for_a_time the_thermostat_takes_turns \
	a_notice_that_is_up_stays_true a_late_notice_is_still_shown \
	a_clock_with_a_table_turns_old_icons_off \
	icons_by_name_on_two_chips_without_a_device_tree writing_to_the_hidden_bank_is_warned_of
