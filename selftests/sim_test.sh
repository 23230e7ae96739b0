#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The simulator against the data sheets, through i2c-tools and without the driver.
# shellcheck disable=SC2317
cd "$(dirname "$0")" || exit
. ./lib/tap.sh
. ./lib/sim.sh

# chips PART MASK
chips() {
	sim chips "$1" 0x38 "$2"
	plug -
}

transfer() {
	i2ctransfer -y "$bus" "w$#@0x38" "$@" 2>/dev/null
}

send() {
	transfer "$@" || fail "not acknowledged: $*"
}

nacked() {
	! transfer "$@" || fail "acknowledged: $*"
}

# rows SUBADDRESS FIRST[-LAST]: those columns, from 1, of the four rows of RAM, side by side
rows() {
	awk -v chip="row 0x38/$1/" -v first="${2%-*}" -v last="${2#*-}" '
		index($0, chip) == 1 {
			printf "%s%s", n++ ? " " : "", substr($3, first, last - first + 1)
		}' "$sim_dir/chips"
}

# fills MODE TABLE: one bit at a time lands where TABLE, rows side by side, says.
fills() {
	chips pca85162 1
	width=${2%% *}
	for bit in 7 6 5 4 3 2 1 0; do
		send "$1" 0x00 $((1 << bit))
		same "$(rows 0 "1-${#width}")" \
			"$(echo "$2" | sed "s/$bit/x/; s/[0-7]/0/g; s/x/1/")"
	done
}

# PCA85162 figure 12, with each cell as the number of the bit that it takes
fills_static() {
	fills 0xc1 '76543210? ????????? ????????? ?????????'
}

fills_1_2() {
	fills 0xc2 '7531? 6420? ????? ?????'
}

fills_1_3() {
	fills 0xc3 '741? 630? 52?? ????'
}

fills_1_4() {
	fills 0xc0 '73? 62? 51? 40?'
}

# PCA85162 table 14
standard_1_3_filling() {
	chips pca85162 1
	send 0xc3 0x00 0xff 0x00 0xaa
	same "$(rows 0 1-10)" '111000101? 111000010? 11?00?10?? ??????????'
}

# PCA85162 table 15
entire_1_3_filling() {
	chips pca85162 1
	send 0xc3 0x00 0xff
	send 0x02 0x00
	send 0x04 0xff
	same "$(rows 0 1-8)" '1100111? 1100111? 110011?? ????????'
}

banks() {
	chips pca85162 1
	send 0xc9 0xfa 0x00 0xf0
	same "$(rows 0 1-8)" '???????? ???????? 11110000 ????????'
	send 0xca 0xfb 0x00 0x1b
	same "$(rows 0 1-4)" '???? ???? 0011 0101'
	same "$(report 'shows 0x38/0/.' | cut -c 1-4 | xargs)" '..## .#.#'
	send 0x42
	same "$(report 'shows 0x38/0/.' | cut -c 1-4 | xargs)" '.... ....'
	send 0xc0 0x04 0x80
	same "$(rows 0 5-6)" '10 00 00 00'
}

bank_select_in_1_4_is_read_both_ways() {
	chips pca85162 1
	send 0xc0 0x7b
	holds "$(report chip 0x38/0)" 'input_bank=0 output_bank=0'
	sim banks-in-any-mode 1
	send 0x7b
	holds "$(report chip 0x38/0)" 'input_bank=1 output_bank=1'
}

state_after_reset() {
	chips pca85176 1
	same "$(report chip 0x38/0)" \
		'backplanes=4 enable=0 half_bias=0 blink=0 alternate=0 input_bank=0 output_bank=0'
	same "$(report 'row 0x38/0/.' | tr -s '?' | xargs)" '? ? ? ?'
	send 0xcf 0x76
	holds "$(report chip 0x38/0)" 'backplanes=3 enable=1 half_bias=1 blink=2 alternate=1'
}

deaf_until_the_dummy_byte() {
	chips pca85262 1
	nacked 0x40
	i2ctransfer -ya "$bus" w0@0x00 2>/dev/null
	holds "$(report chip 0x38/0)" 'backplanes=-1 enable=-1 half_bias=-1 blink=-1'
	send 0x40
}

only_the_selected_chip_takes_data() {
	chips pca85176 0x04
	send 0xe1 0x00
	nacked 0xe1 0x00 0xff
	send 0xe2 0x01 0xf0
	same "$(rows 2 1-4)" '?10? ?10? ?10? ?10?'
}

# PCA85276 6.3.2 and 6.3.4
runs_on_within_a_byte() {
	chips pca85176 0x81
	send 0xe7 0x27 0xa5 0xf0
	same "$(rows 7 39-40)" '?1 ?0 ?1 ?0'
	same "$(rows 0 1-4)" '010? 110? 010? 110?'
}

last_chip_stores_without_an_acknowledge() {
	chips pca85176 1
	nacked 0xc3 0xe0 0x26 0xff
	same "$(rows 0 38-40)" '?11 ?11 ?11 ???'
}

an_older_part_may_acknowledge_that() {
	chips pcf8576 1
	nacked 0xc3 0xe0 0x26 0xff
	sim acks-overrun 1
	send 0xe0 0x26 0xaa
	same "$(rows 0 38-40)" '?10 ?01 ?10 ???'
}

# What LXD's firmware sends to its H4235, which has a PCF85134 for each of two lines
lxd_start_up='0x80 0xc9 0x80 0xf8 0x00 0xf0'

# lxd_frame DEVICE-SELECT: seven bytes of strokes, and one of zeros that is half too long
lxd_frame() {
	transfer 0x80 "$1" 0x80 0x00 0x40 0x0c 0xb6 0x9e 0xcc 0xff 0x01 0xe0 0x00
}

# shellcheck disable=SC2086
takes_the_bytes_of_lxd() {
	chips pcf85134 0x03
	send $lxd_start_up
	same "$(report chip 0x38/1)" \
		'backplanes=1 enable=1 half_bias=0 blink=0 alternate=0 input_bank=0 output_bank=0'
	for chip in 0 1; do
		lxd_frame 0xe$chip
		same "$(report row 0x38/$chip/0)" \
			000011001011011010011110110011001111111100000001111000000000
	done
	same "$(grep -c ' e0 00 nack$' "$sim_dir/traffic")" 2
}

# The same firmware sends that start-up to a PCF85176, and remarks that it takes 0xf0 as data.
# shellcheck disable=SC2086
a_pcf85176_takes_the_start_up_of_lxd() {
	chips pcf85176 1
	send $lxd_start_up
	holds "$(report chip 0x38/0)" 'backplanes=1 enable=1'
	same "$(report row 0x38/0/0 | cut -c 1-9)" '11110000?'
}

control_bytes() {
	chips pca85134 0x02
	# A write of commands only, and then one with the pointer and data, as SegLCDLib sends
	send 0x00 0xcc 0xf5 0xe1
	holds "$(report chip 0x38/1)" 'backplanes=4 enable=1 half_bias=1 blink=1 alternate=1'
	send 0x80 0x36 0x40 0x80 0x40
	same "$(rows 1 54-59)" '?1000? ?0010? ?0000? ?0000?'
	# One data byte and then a command, with the bits that mean nothing set
	send 0xbf 0x00 0xff 0xa5 0x3f 0xc0
	same "$(rows 1 1-3)" '10? 01? 10? 01?'
	holds "$(report chip 0x38/1)" enable=0
	# As pcf85134_Arduino sends: no final control byte, and then data in a write of its own
	send 0x80 0xe0 0x80 0x00
	nacked 0x40 0xff
	send 0x80 0xe1 0x80 0x00
	send 0x40 0x00
	same "$(rows 1 1-3)" '00? 00? 00? 00?'
}

# off_the_end: in 1:3, two columns of chip 0 and one of the next
off_the_end() {
	transfer 0x80 0xc3 0x80 0xe0 0x80 0x3a 0x40 "$@"
}

the_end_of_a_60_line_chip_is_read_both_ways() {
	chips pcf85134 0x03
	send 0x80 0xe1 0x80 0x00 0x40 0x00
	! off_the_end 0xfe || fail "acknowledged"
	same "$(rows 0 59-60), $(rows 1 1)" '11 11 11 ??, ? 0 0 0'
	sim acks-overrun 1
	off_the_end 0xfe || fail "not acknowledged"
	sim acks-overrun 0
	sim runs-on 1
	off_the_end 0x01 0xff || fail "does not run on"
	same "$(rows 0 59-60), $(rows 1 1-2)" '00 00 00 ??, 01 11 01 00'
}

# PCF8576 tables 2 and 3
rates_follow_the_clock_and_the_lp_bit() {
	chips pcf8576 1
	send 0xc8 0x71
	same "$(report rates 0x38/0)" 'power_saving=0 frame_hz=69 blink_period_ms=461'
	violates transfer 0x58
	sim power-saving 1
	send 0xd8 0x73
	same "$(report rates 0x38/0)" 'power_saving=1 frame_hz=65 blink_period_ms=1982'
	violates transfer 0x48
	same "$(report rates 0x38/0)" 'power_saving=0 frame_hz=11 blink_period_ms=11892'
}

holds_scl_after_data_on_a_slow_clock() {
	sim adapter i2c-gpio
	sim power-saving 1
	chips pcf8576 1
	send 0x00 0xa5 0xf0
	same "$(cat "$sim_dir/wires")" \
		'S 01110000 ack 00000000 ack 10100101 ack held 11110000 ack held P'

	sim unplug
	plug /pca85xx-tests/never-waits
	violates transfer 0x00 0xa5
}

# The simulated chips, behind the kernel's i2c-gpio
takes_bits_on_two_wires() {
	sim adapter i2c-gpio
	chips pca85176 1
	send 0x00 0xa5
	nacked 0xe1 0x00 0xff
	same "$(rows 0 1-3)" '10? 01? 10? 01?'
	same "$(head -n 1 "$sim_dir/wires")" 'S 01110000 ack 00000000 ack 10100101 ack P'
}

counts_clocks() {
	chips pca85176 1
	send 0xe0 0x00 0x12
	same "$(report clocks)" 38
	same "$(cat "$sim_dir/traffic")" '38: e0 00 12'
}

# violates COMMAND...: its transfer counts as one more violation.
violates() {
	before=$(report violations)
	"$@" 2>/dev/null
	[ "$(report violations)" -eq $((before + 1)) ] || fail "no violation: $*"
	report violations >"$tmp/violations"
}

counts_violations() {
	chips pca85262 1
	violates i2ctransfer -ya "$bus" w1@0x00 0x06
	violates transfer 0xe0 0x00 0xff
	violates transfer 0x20
	violates transfer 0x64
	violates transfer 0x50
	violates transfer 0x7c
	violates transfer 0xc0
	violates transfer 0xc0 0xe0 0x1e 0xff 0xff
	violates i2ctransfer -y "$bus" r1@0x38
	violates i2ctransfer -y "$bus" w1@0x38 0x40 w1@0x38 0x40
}

counts_violations_of_control_bytes() {
	chips pcf85134 1
	violates transfer 0x00 0x3c
	violates transfer 0x00 0x48
	violates transfer 0x00 0x80
	violates transfer 0x00 0xd0
	violates transfer 0x80
	violates transfer 0x80 0xc0 0xc0
	violates transfer 0x80 0x3a 0x40 0xff 0xff
}

command -v i2ctransfer >/dev/null || skip_all "needs i2c-tools"
[ -d /sys/class/i2c-dev ] || skip_all "needs the i2c-dev module"
run_cases fills_static fills_1_2 fills_1_3 fills_1_4 standard_1_3_filling entire_1_3_filling \
	banks state_after_reset deaf_until_the_dummy_byte only_the_selected_chip_takes_data \
	runs_on_within_a_byte last_chip_stores_without_an_acknowledge counts_clocks \
	counts_violations bank_select_in_1_4_is_read_both_ways an_older_part_may_acknowledge_that \
	takes_bits_on_two_wires takes_the_bytes_of_lxd a_pcf85176_takes_the_start_up_of_lxd \
	control_bytes the_end_of_a_60_line_chip_is_read_both_ways counts_violations_of_control_bytes \
	rates_follow_the_clock_and_the_lp_bit holds_scl_after_data_on_a_slow_clock
