#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The overlays that pca85xxctl writes: their parts, addresses and parameters.
# shellcheck disable=SC2317
cd "$(dirname "$0")" || exit
# shellcheck source=selftests/tool/common.sh
. ./common.sh

# import PARAMETERS...: overlay source for one icon
import() {
	printf 'SEG,COM1,COM2,COM3,COM4\n0,BAT,-,-,-\n' | pca85xxctl glass import - "$@"
}

# reg PARAMETERS...: the display's addresses
reg() {
	import "$@" 2>/dev/null | sed -n '/lcd: /,/reg =/s/.*reg = //p' | tr -d '<>,;'
}

# Source without its comments and layout, from its second fragment on
parameters() {
	sed -n '/fragment@1/,$p' | sed '/^[[:space:]]*\/\?\*/d' | tr -d ' \t\n'
}

# This also proves that the tool and the stock overlay know the same parts.
the_parameters_are_the_stock_overlays() {
	stock=$(parameters <pca85xx-overlay.dts)
	holds "$stock" 'compatible=nxp,pcf8566'
	same "$(import 2>/dev/null | parameters)" "$stock"
}

the_driver_binds_each_part_where_the_tool_expects_it() {
	pca85xxctl scan --help | sed '1,/^Parts/d' >"$tmp/parts"
	holds "$(cat "$tmp/parts")" pcf8566
	while read -r part lines _; do
		sim reset
		sim chips "$part" "$(reg "$part")" 1
		plug -
		echo "$part $(reg "$part")" >"/sys/bus/i2c/devices/i2c-$bus/new_device"
		holds "$(pca85xxctl info | xargs)" "part $part num_chips 1 num_segments $lines "
	done <"$tmp/parts"
}

addresses_follow_the_part() {
	same "$(reg pcf8566)" 0x3e
	same "$(reg pcf8566,addr=0x3f) $(reg addr=0x3f,pcf8566)" '0x3f 0x3f'
	same "$(reg mask2=1 --part pcf8566)" '0x3e 0x3f'
	same "$(reg pcf8566,pcf8576)" 0x38
	holds "$(import pcf8566 2>/dev/null | parameters)" 'both:__dormant__{reg=<0x3e>,<0x3f>;'
	refuses 2 '0x3e or 0x3f' import pcf8566,addr=0x38
	refuses 2 '0x38 or 0x39' import addr=0x3e
	refuses 2 'pcf8566, pcf8576, pcf8576c' import pcf8567
}

mask2_is_for_the_higher_address() {
	same "$(reg addr=0x38,mask2=1)" '0x38 0x39'
	refuses 2 'addr=0x39 does not go with mask2' import addr=0x39,mask2=1
	refuses 2 'addr=0x3f does not go with mask2' import mask2=1,pcf8566 --addr 0x3f
}

power_saving_is_for_the_parts_that_have_it() {
	for given in pcf8576,power-saving power-saving=on,pcf8566 '--power-saving pcf8576c'; do
		# shellcheck disable=SC2086
		holds "$(import $given 2>/dev/null)" 'nxp,power-saving;'
	done
	normal=$(import pcf8576 2>/dev/null) || fail "a pcf8576 is refused"
	same "$(import pcf8576,power-saving=off 2>/dev/null)" "$normal"
	same "$(echo "$normal" | grep -c 'nxp,power-saving;')" 0
	refuses 2 'a pcf8576d has no power-saving mode' import power-saving,pcf8576d
	refuses 2 "power-saving is on or off, not 'low'" import pcf8576,power-saving=low
}

# A part with another address sets "reg". If it is named after addr, addr must still win.
addr_overrides_the_address_of_each_part() {
	for own in pca85176 pcf8566; do
		import "$own" 2>/dev/null >"$tmp/source"
		moving=$(sed -n 's/^[[:space:]]*\(pc.*\) = <&lcd>, "reg:0=.*/\1/p' "$tmp/source")
		holds "$moving" pcf85
		same "$(sed -n 's/.*<&parameters>, "\(.*\):0=", <&both>.*/\1/p' "$tmp/source")" "$moving"
	done
}

a_bar_is_one_led_with_its_steps_in_order() {
	printf 'SEG,COM1,COM2\n0,bar:level3,bar:level1\n1,BAT,bar:level2\n' |
		pca85xxctl glass import - 2>/dev/null | tr -d '\t\n' >"$tmp/source"
	holds "$(cat "$tmp/source")" 'led@1,0 {reg = <1 0>, <1 1>, <0 0>;function = "level";}'
	same "$(grep -o led@ "$tmp/source" | wc -l)" 2
}

run_cases the_parameters_are_the_stock_overlays \
	the_driver_binds_each_part_where_the_tool_expects_it addresses_follow_the_part \
	mask2_is_for_the_higher_address power_saving_is_for_the_parts_that_have_it \
	addr_overrides_the_address_of_each_part a_bar_is_one_led_with_its_steps_in_order
