#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# show --json and --preview, against what the simulated chips show. SEED picks the text.
# shellcheck disable=SC2317
cd "$(dirname "$0")" || exit
# shellcheck source=selftests/tool/common.sh
. ./common.sh

# chips_as_json DTS: read the chips as a person would, with no help from the tool.
# It prints the lines, and then each icon on a line of its own, sorted.
chips_as_json() {
	awk -v rows="$(report 'shows 0x3./0/.' | xargs)" '
	BEGIN {
		RS = ";"
		for (row = split(rows, list, " "); row; row--)
			for (i = length(list[row]); i; i--)
				if (substr(list[row], i, 1) == "#")
					on[row - 1 "/" i - 1] = 1
		# On 14 strokes, g and G are the halves of the middle bar.
		n = split("abcdef 0 bc 1 abdeg 2 abcdg 3 bcfg 4 acdfg 5 acdefg 6 abc 7 " \
			  "abcdefg 8 abcdfg 9 g - bcg -1 adef C def L bcefg H e . dg : " \
			  "abcdefjk 0 bcj 1 abdegG 2 abcdG 3 bcfgG 4 adfgm 5 acdefgG 6 ajl 7 " \
			  "abcdefgG 8 abcdfgG 9 gG - bcefgG H", list, " ")
		for (i = 1; i < n; i += 2)
			shape[list[i]] = list[i + 1]
		shape[""] = " "
	}
	# The letters of those elements of this property that are on
	function letters(names,    pairs, i, found) {
		gsub(/ /, "/")
		count = split($0, pairs, "<") - 1
		for (i = 1; i <= count; i++)
			if (substr(pairs[i + 1], 1, index(pairs[i + 1], ">") - 1) in on)
				found = found substr(names, i, 1)
		return found
	}
	/digit@/ { kind = "digit"; line = 0; marks = "" }
	/led@/ { kind = "led"; number = "" }
	/nxp,line/ { line = substr($NF, 2) + 0 }
	/segments/ { is_partial = /0xff/; strokes = letters("abcdefgGhijklm") }
	/nxp,dot/ { marks = marks letters(".") }
	/nxp,colon/ { marks = marks letters(":") }
	/function =/ { name = substr($NF, 2, length($NF) - 2) }
	/function-enumerator/ { number = "-" (substr($NF, 2) + 0) }
	/reg =/ && kind == "led" { steps = length(letters(sprintf("%99s", ""))) }
	/}$/ && kind == "led" { print "\"" name number "\": " steps | "sort" }
	/}$/ && kind == "digit" && (strokes marks != "" || !is_partial) {
		text[line] = text[line] (strokes in shape ? shape[strokes] : "?") marks
	}
	/}$/ { kind = "" }
	END {
		for (line = 0; line in text; line++) {
			gsub(/^ +| +$/, "", text[line])
			printf "%s\"%s\"", line ? ", " : "", text[line]
		}
		print ""
		fflush()
	}' "$1"
}

# The same from the tool
shown_as_json() {
	json=$(ctl show --json "$@") || fail "$json"
	echo "$json" | sed 's/^{"lines": \[\(.*\)\], "icons": {.*}}$/\1/'
	echo "$json" | sed 's/.*"icons": {\(.*\)}}$/\1/; s/, /\n/g' | grep . | sort
}

# random_commands SEED DTS: a number, a number with an icon, and a text, all for line 0
random_commands() {
	awk -v seed="$1" -F '"' '
	function pick(n) { return 1 + int(rand() * n) }
	/function =/ { icons[++count] = $2 }
	/function-enumerator/ { icons[count] = icons[count] "-" substr($0, index($0, "<") + 1) + 0 }
	END {
		srand(seed)
		printf "number -- %.3f\n", (rand() - 0.5) * substr("10000", 1, 1 + pick(4))
		printf "number %s %.2f\n", count ? "--icon=" icons[pick(count)] : "", rand() * 20
		printf "text -- %s%s\n", substr("-CLH", pick(4), 1), pick(99)
	}' "$2"
}

# agree_on EXAMPLE
agree_on() {
	dts=examples/$1.dts
	sim reset
	sim chips "$(sed -n 's/.*"nxp,\(pc.*\)";/\1/p' "$dts")" \
		"$(sed -n 's/.*lcd: lcd@\(..\).*/0x\1/p' "$dts")" 1
	plug "/pca85xx-tests/$1"
	dev=/dev/pca85xx

	random_commands "${SEED:-1}$(wc -c <"$dts")" "$dts" >"$tmp/commands"
	same "$(grep -c . "$tmp/commands")" 3
	while read -r verb words; do
		# A number that does not fit gives dashes, and exits with 1.
		# shellcheck disable=SC2086
		pca85xxctl $verb $words 2>/dev/null
		where="$1: $verb $words"
		same "$where: $(shown_as_json)" "$where: $(chips_as_json "$dts")"
		# shellcheck disable=SC2086
		same "$(pca85xxctl $verb --preview --glass "${dts%.dts}.csv" $words 2>/dev/null)" \
			"$(ctl show)"
		holds "$(report shows)" '#'
	done <"$tmp/commands"
	same "$(shown_as_json --glass "${dts%.dts}.csv")" "$(chips_as_json "$dts")"
}

each_example_agrees_with_the_chips() {
	for table in examples/*.csv; do
		agree_on "$(basename "$table" .csv)"
	done
}

# reads_as TEXT [WANTED]
reads_as() {
	echo "$1" >"$sysfs/message"
	holds "$(ctl show --json)" "{\"lines\": [\"${2-$1}\""
}

a_number_with_its_unit_and_bar() {
	display multimeter
	echo 'icon=v icon=level:2 text=1.000' >"$sysfs/reading"
	json=$(ctl show --json)
	holds "$json" '{"lines": ["1.000"], "icons": {"'
	for icon in '"m": 0' '"M": 0' '"v": 1' '"level": 2'; do
		holds "$json" "$icon"
	done
}

dashes_are_told_from_a_number() {
	display multimeter
	echo 'icon=v ms=100 text=-1.5' >"$sysfs/reading"
	eventually sh -c 'pca85xxctl show --json | grep -q "\[\"----\"\].*\"v\": 0"'
	same "$(cat "$sysfs/message")" -1.5
}

half_digits_marks_and_16_strokes() {
	display text pca85176 3
	echo K >"$sysfs/message1"
	echo S >"$sysfs/message3"
	echo -1.2,3:4 >"$sysfs/message"
	holds "$(ctl show --json)" '{"lines": ["-1.2,3:4", "K", "", "5"], "icons": {"busy": '
	reads_as '-2.5'
	reads_as ' 2 3' '2 3'
	reads_as 'BD°' 'bd°'
	ctl text ''
	ctl set BP0/S2 BP2/S2
	holds "$(ctl show --json)" '["?", '
}

a_colon_of_two_elements() {
	display pca85176-one-4
	printf '%s\n' SEG,BP0,BP1,BP2,BP3 0,1A,1B,1C,1D 1,1E,1F,1G,1DP+1COL 2,2A,2B,2C,2D \
		3,2E,2F,2G,1COL >"$tmp/table.csv"
	for text in 1:2 1.2 12; do
		ctl text --glass "$tmp/table.csv" "$text"
		same "$(ctl show --json --glass "$tmp/table.csv")" \
			"{\"lines\": [\"$text\"], \"icons\": {}}"
	done
	ctl set BP3/S3
	holds "$(ctl show --json --glass "$tmp/table.csv")" '"1?2"'
}

the_displays_own_font_is_read() {
	display meter
	# A 7 with a hook
	dd if="$sysfs/map_seg7" of="$tmp/font" 2>/dev/null
	printf '\047' | dd of="$tmp/font" bs=1 seek=55 conv=notrunc 2>/dev/null
	dd if="$tmp/font" of="$sysfs/map_seg7" 2>/dev/null
	reads_as 7
	same "$(lit | wc -w)" 4
}

icons_have_the_names_of_their_leds() {
	display icons
	ctl unset battery
	ctl set red:alarm battery_1
	eventually sh -c "[ \$(grep ^shows $sim_dir/chips | tr -cd '#') = '###' ]"
	same "$(shown_as_json | xargs)" 'battery: 0 battery_1: 1 bell: 1 red:alarm: 1 signal-2: 0'
}

names_stay_text() {
	display pca85176-one-4
	printf '%s\n' SEG,BP0,BP1,BP2,BP3 0,1A,1B,1C,1D '1,1E,1F,1G,"icon:a""b\c"' >"$tmp/table.csv"
	same "$(ctl show --json --glass "$tmp/table.csv")" \
		'{"lines": [""], "icons": {"a\"b\\c": 0}}'
}

the_hidden_bank_gets_a_warning() {
	display tesla-4dr821b
	ctl text 11
	same "$(ctl show --json 2>&1 >/dev/null)" ''
	echo 1 >"$sysfs/input_bank"
	reads_as 122 2>"$tmp/said"
	holds "$(cat "$tmp/said")" 'shows bank 0'
}

each_change_is_a_line_of_json() {
	display datasheet-static
	pca85xxctl show --json --watch >"$tmp/seen" &
	eventually grep -q lines "$tmp/seen"
	ctl text 42
	eventually grep -q 42 "$tmp/seen"
	kill $!
	same "$(cat "$tmp/seen")" '{"lines": [""], "icons": {}}
{"lines": ["42"], "icons": {}}'
	refuses 2 'cannot go with' pca85xxctl show --json --svg
}

run_cases each_example_agrees_with_the_chips a_number_with_its_unit_and_bar \
	dashes_are_told_from_a_number half_digits_marks_and_16_strokes a_colon_of_two_elements \
	the_displays_own_font_is_read icons_have_the_names_of_their_leds names_stay_text \
	the_hidden_bank_gets_a_warning each_change_is_a_line_of_json
