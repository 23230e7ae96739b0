#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# pca85xxctl number, --glass and show --svg, and what follow and clock refuse.
# shellcheck disable=SC2317
cd "$(dirname "$0")" || exit
# shellcheck source=selftests/tool/common.sh
. ./common.sh

# The only display is this node's.
bind() {
	sim reset
	display "$1"
}

chips() {
	report 'shows 0x38/0/.'
}

# after COMMAND...: what the chips show then
after() {
	pca85xxctl "$@" || echo "exit $?"
	chips
}

a_number_is_rounded_to_fit_with_its_unit() {
	bind meter
	same "$(after number --line 1 21.456 °C)" "$(after text --line 1 21.46°C)"
	same "$(after number -.5)" "$(after text ' -0.5')"
	same "$(after number --scale 0.001 --decimals 1 48350)" "$(after text ' 48.4')"
	same "$(after number --decimals 2 7)" "$(after text ' 7.00')"
}

what_does_not_fit_is_dashes() {
	bind meter
	dashes=$(after text ----)
	for words in 10000 '100 °C' '1 Ω'; do
		pca85xxctl text 1
		# shellcheck disable=SC2086
		same "$(after number $words 2>/dev/null)" "exit 1
$dashes"
	done
}

the_displays_own_font_counts() {
	bind voltmeter
	refuses 1 'does not fit' pca85xxctl number 2000
	# Now a 2 is drawn like a 1, so the half digit can show it.
	cp "$sysfs/map_seg7" "$tmp/font"
	printf '\006' | dd of="$tmp/font" bs=1 seek=50 conv=notrunc 2>/dev/null
	cat "$tmp/font" >"$sysfs/map_seg7"
	same "$(after number 2000)" "$(after text ' 1000')"
}

strokes_that_the_mode_leaves_out_count() {
	bind clock
	echo 1:3 >"$sysfs/mode"
	refuses 1 'does not fit' pca85xxctl number 2
	refuses 1 'write 4 to' pca85xxctl text --glass examples/clock.csv 2
}

mistakes_change_nothing() {
	bind meter
	before=$(after text 1234)
	refuses 2 "'1,5' is not a number" pca85xxctl number 1,5
	refuses 2 'needs a number' pca85xxctl number
	refuses 2 "does not take 'x'" pca85xxctl number 1 V x
	refuses 2 '--scale is a number' pca85xxctl follow --scale 1/2 /none
	refuses 2 '--scale is a number' pca85xxctl number --scale 1/2 1
	refuses 1 'standard input: Bad file' sh -c 'pca85xxctl follow - <&-'
	refuses 2 '--interval' pca85xxctl follow --interval 0 /none
	refuses 2 '--format must give' pca85xxctl clock --format ''
	refuses 2 '--format must give' pca85xxctl clock --format %300Y
	refuses 2 'cannot go with --watch' pca85xxctl show --svg --watch
	for command in 'number 1' 'follow /none' clock; do
		# shellcheck disable=SC2086
		refuses 1 'no digits on line 2' pca85xxctl $command --line 2
	done
	refuses 1 'no digits on line 1' pca85xxctl clock --glass examples/clock.csv --line 1
	refuses 1 '/none: No such file' pca85xxctl text --glass /none 1
	refuses 1 'a clean table' pca85xxctl show --glass examples/clock.dts
	same "$(chips)" "$before"
}

a_bus_error_is_an_error() {
	bind meter
	sim dead 1
	refuses 1 'do not answer' pca85xxctl number 1
	refuses 1 'do not answer' pca85xxctl number --glass examples/meter.csv 2
	sim dead 0
}

# as_the_driver EXAMPLE BACKPLANES COMMAND...
as_the_driver() {
	table=examples/$1.csv
	bind "$1"
	bare=pca85176-one-$2
	shift 2
	want=$(after "$@")
	holds "$want" '#'
	bind "$bare"
	same "$(after "$@" --glass "$table")" "$want"
}

a_table_lights_what_the_driver_would() {
	as_the_driver meter 4 number --line 1 21.456 °C
	as_the_driver vim-878 4 text 'MW*2.5 k'
	as_the_driver tesla-4dr821b 1 text 1.2:34
	as_the_driver voltmeter 3 number -1.9994
}

# As on the OD-6010: the colon's lower dot, BP3/S3, is also the decimal point.
a_colon_of_two_dots() {
	bind pca85176-one-4
	sed 's/,alarm$/,2COL/; s/2C,2COL$/2C,2DP+2COL/' examples/clock.csv >"$tmp/table"
	ctl text --glass "$tmp/table" 111111
	strokes=$(lit)
	ctl number --glass "$tmp/table" 11.1111
	same "$(lit)" "$strokes 3/3"
	pca85xxctl clock --glass "$tmp/table" --format 11:1111 --blink &
	trap 'kill $!; wait' EXIT
	eventually shows "$strokes 3/1 3/3"
	eventually shows "$strokes"
}

a_table_leaves_the_rest_alone() {
	bind meter
	pca85xxctl set BP2/S8
	pca85xxctl text --line 1 123456
	want=$(after text 42)
	pca85xxctl text 8.8.8.8
	same "$(after text --glass examples/meter.csv 42)" "$want"
}

a_doubtful_table_is_warned_of() {
	bind pca85176-one-4
	sed s/2COL/COL/ examples/clock.csv >"$tmp/table"
	refuses 0 '(COL)' pca85xxctl text --glass "$tmp/table" 12:34
	{ tr , '\t' <examples/clock.csv && printf '39\tBAT\n'; } >"$tmp/table"
	refuses 0 '(BAT): this row has 2 cells of 5' pca85xxctl text --glass "$tmp/table" 12:34
}

text_from_a_table_is_never_cut() {
	bind voltmeter
	dashes=$(after text '  ---')
	pca85xxctl text 1
	refuses 1 'cannot scroll' pca85xxctl text --glass examples/voltmeter.csv 2500
	same "$(chips)" "$dashes"
}

show_draws_from_a_table_too() {
	bind clock
	pca85xxctl text 12:34:56
	echo 3 >"$sysfs/leds/$id::signal/brightness"
	cat /dev/pca85xx >"$tmp/bitmap"
	drawing=$(pca85xxctl show)
	holds "$drawing" '[signal 3/4]'
	picture=$(pca85xxctl show --svg)
	# The strokes of the six numerals, and the steps of the bar
	same "$(echo "$picture" | grep '<path' | grep -vc opacity)" $((27 + 3))

	bind pca85176-one-4
	cat "$tmp/bitmap" >/dev/pca85xx
	same "$(pca85xxctl show --glass examples/clock.csv)" "$drawing"
	same "$(pca85xxctl show --svg --glass examples/clock.csv)" "$picture"
}

a_picture_without_glass_is_a_grid() {
	bind pca85176-one-3
	pca85xxctl set BP2/S39 BP0/S0
	pca85xxctl show --svg >"$tmp/svg"
	same "$(grep -c '<path' "$tmp/svg") $(grep -c opacity "$tmp/svg")" '120 118'
}

run_cases a_number_is_rounded_to_fit_with_its_unit what_does_not_fit_is_dashes \
	the_displays_own_font_counts strokes_that_the_mode_leaves_out_count \
	mistakes_change_nothing a_bus_error_is_an_error a_table_lights_what_the_driver_would \
	a_table_leaves_the_rest_alone text_from_a_table_is_never_cut show_draws_from_a_table_too \
	a_colon_of_two_dots a_doubtful_table_is_warned_of a_picture_without_glass_is_a_grid
