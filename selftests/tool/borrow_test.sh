#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Others go on using a display while pca85xxctl shows patterns on it.
# shellcheck disable=SC2317
cd "$(dirname "$0")" || exit
# shellcheck source=selftests/tool/common.sh
. ./common.sh

is_lit() {
	lit | grep -qw "$1"
}

is_off() {
	! is_lit "$1"
}

all_on() {
	! report 'shows 0x38/0/.' | grep -qF .
}

is_still() {
	sim clear
	sleep 0.3
	[ "$(report clocks)" = 0 ]
}

# A case that fails must not leave the borrower running.
started() {
	borrower=$!
	trap 'kill $borrower 2>/dev/null; wait' EXIT
}

# Until give_back, "test" stays at its first pattern, which lights everything.
borrow() {
	pca85xxctl test --step 600000 >/dev/null &
	started
	eventually all_on
}

give_back() {
	kill "$borrower"
	wait "$borrower"
	same $? 143
}

a_message_and_an_icon_are_kept() {
	display meter
	ctl text 2222
	ctl text --line 1 888888
	echo 1 >"$sysfs/leds/$id::repair/brightness"
	eventually is_lit 2/8
	wanted=$(lit)
	ctl clear

	ctl text 1111
	echo 1 >"$sysfs/leds/$id::celsius/brightness"
	borrow
	ctl text 2222
	ctl text --line 1 888888
	echo 0 >"$sysfs/leds/$id::celsius/brightness"
	eventually all_on
	# The pattern has this one on already.
	echo 1 >"$sysfs/leds/$id::repair/brightness"
	give_back

	eventually shows "$wanted"
	same "$(cd "$sysfs" && cat message message1 leds/*repair/brightness \
		leds/*celsius/brightness | xargs)" '2222 888888 1 0'
}

a_message_that_looks_like_the_pattern_is_kept() {
	display meter
	ctl text 8.8.8.8
	wanted=$(lit)
	ctl text 1111
	borrow
	ctl text 8.8.8.8
	give_back
	same "$(lit)" "$wanted"
}

the_last_of_many_messages_is_kept() {
	display meter
	ctl text 1099
	wanted=$(lit)
	ctl text 7
	pca85xxctl test --step 4 >"$tmp/said" &
	started
	eventually test -s "$tmp/said"
	for number in $(seq 1000 1099); do
		echo "$number" >"$sysfs/message"
	done
	wait "$borrower" || fail "test: exit $?"
	same "$(lit)" "$wanted"
}

# write_both BANK-0-TEXT BANK-1-TEXT NEXT-BANK
write_both() {
	echo "$1" >"$sysfs/message"
	echo 1 >"$sysfs/input_bank"
	echo "$2" >"$sysfs/message"
	echo "$3" >"$sysfs/input_bank"
}

each_bank_keeps_its_message() {
	display tesla-4dr821b
	for last_bank in 0 1; do
		echo 0 >"$sysfs/input_bank"
		write_both 12:34 5678 0
		wanted=$(report 'row 0x38/0/.')
		write_both 77 11 0
		borrow
		write_both 12:34 5678 "$last_bank"
		eventually all_on
		give_back
		same "$(report 'row 0x38/0/.')" "$wanted"
		holds "$(report chip 0x38/0)" output_bank=0
		same "$(cat "$sysfs/input_bank" "$sysfs/message" | xargs)" "$last_bank 5678"
	done
}

# As a clock with a blinking colon writes, but between any two patterns
both_banks_are_kept_while_patterns_change() {
	display tesla-4dr821b
	write_both 12:34 5678 0
	wanted=$(report 'row 0x38/0/.')

	for round in 1 2 3 4 5; do
		write_both 77 11 0
		pca85xxctl test --step 4 >"$tmp/said$round" &
		started
		eventually test -s "$tmp/said$round"
		write_both 12:34 5678 0
		wait "$borrower" || fail "test: exit $?"
		same "$(report 'row 0x38/0/.')" "$wanted"
	done
}

single_elements_are_kept() {
	display pca85176-one-4
	ctl set BP0/S0 BP1/S0
	borrow
	ctl unset BP0/S0
	# The pattern has this one on already.
	ctl set BP2/S0
	all_on || fail "the pattern is spoilt"
	give_back
	same "$(lit)" '1/0 2/0'
}

a_borrower_that_is_killed_gives_back() {
	display meter
	ctl text 2222
	wanted=$(lit)
	borrow
	kill -KILL "$borrower"
	wait "$borrower"
	same "$(lit)" "$wanted"
}

an_unbind_ends_the_patterns() {
	display meter
	pca85xxctl test --step 600000 >/dev/null 2>"$tmp/said" &
	started
	eventually all_on
	echo "$id" >"$sysfs/driver/unbind"
	eventually grep -q 'was unbound' "$tmp/said"
	wait "$borrower"
	same $? 1
}

# blink ICON ON-MS OFF-MS
blink() {
	echo timer >"$sysfs/leds/$id::$1/trigger"
	echo "$2" >"$sysfs/leds/$id::$1/delay_on"
	echo "$3" >"$sysfs/leds/$id::$1/delay_off"
}

# trigger_of ICON: its name, and the timer's delays
trigger_of() {
	(cd "$sysfs/leds/$id::$1" && sed 's/.*\[\(.*\)\].*/\1/' trigger &&
		cat delay_on delay_off 2>/dev/null) | xargs
}

triggers_are_hidden() {
	display meter
	blink celsius 30 70
	blink kg 40 60
	blink mm 50 50
	borrow
	eventually is_still

	blink repair 20 80
	echo none >"$sysfs/leds/$id::kg/trigger"
	echo 0 >"$sysfs/leds/$id::mm/brightness"
	eventually is_still
	eventually all_on
	give_back

	same "$(trigger_of celsius), $(trigger_of repair)" 'timer 30 70, timer 20 80'
	same "$(trigger_of kg), $(trigger_of mm)" 'none, none'
	for element in 3/11 2/8; do
		eventually is_lit "$element"
		eventually is_off "$element"
	done
	# kg and mm
	eventually is_off 1/18
	eventually is_off 0/17
}

moves() {
	! is_still
}

scrolling_is_hidden() {
	display meter
	echo 30 >"$sysfs/scroll_step_ms"
	borrow
	ctl text 123456789
	echo 40 >"$sysfs/scroll_step_ms"
	eventually is_still
	eventually all_on
	give_back
	same "$(cat "$sysfs/scroll_step_ms")" 40
	eventually moves
}

# Whatever a pattern does to its elements, and so to its brightness
a_bar_keeps_its_level() {
	display clock
	bar=$(dirname "$(grep -lvx 1 "$sysfs"/leds/*/max_brightness)")
	echo 2 >"$bar/brightness"
	eventually sh -c "grep -q '^shows.*#' $sim_dir/chips"
	wanted=$(lit)
	borrow
	give_back
	same "$(cat "$bar/brightness") $(lit)" "2 $wanted"

	echo 3 >"$bar/brightness"
	borrow
	echo 2 >"$bar/brightness"
	eventually is_still
	eventually all_on
	give_back
	eventually shows "$wanted"
	same "$(cat "$bar/brightness")" 2
}

settings_are_not_undone() {
	display tesla-4dr821b
	echo fast >"$sysfs/blink"
	echo 0 >"$sysfs/enable"
	echo 1 >"$sysfs/output_bank"
	borrow
	echo off >"$sysfs/blink"
	echo 0 >"$sysfs/scroll_step_ms"
	echo 1/2 >"$sysfs/bias"
	give_back
	holds "$(report chip 0x38/0)" 'enable=0 half_bias=1 blink=0'
	holds "$(report chip 0x38/0)" output_bank=1
	same "$(cat "$sysfs/scroll_step_ms")" 0
}

a_question_stays_up() {
	display meter
	ctl text 2222
	wanted=$(lit)
	ctl text 1111
	mkfifo "$tmp/answers"
	pca85xxctl glass learn "$tmp/table.csv" <"$tmp/answers" 2>"$tmp/said" &
	started
	exec 3>"$tmp/answers"
	eventually grep -q 'BP0/S0 is on' "$tmp/said"
	ctl text 2222
	eventually shows 0/0
	echo quit >&3
	wait "$borrower"
	same "$(lit)" "$wanted"
}

one_borrower_at_a_time() {
	display meter
	borrow
	refuses 1 'another pca85xxctl' pca85xxctl test --step 0
	give_back
	same "$(lit)" ''
}

run_cases a_message_and_an_icon_are_kept a_message_that_looks_like_the_pattern_is_kept \
	the_last_of_many_messages_is_kept each_bank_keeps_its_message \
	both_banks_are_kept_while_patterns_change \
	single_elements_are_kept a_borrower_that_is_killed_gives_back \
	an_unbind_ends_the_patterns triggers_are_hidden scrolling_is_hidden \
	a_bar_keeps_its_level settings_are_not_undone a_question_stays_up \
	one_borrower_at_a_time
