# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2034,SC2154,SC2317
# The cases of "run" that drive the whole tool with --preview, and read what it draws.

multimeter=$top/dt-bindings/examples/multimeter.csv
thermostat=$top/dt-bindings/examples/thermostat.csv

# Turn each drawing of one line of 7-segment digits into a line such as "_1.235 m v level:3".
# A digit that is off is "_", and strokes that are no numeral or minus are "?".
read_drawings() {
	awk -v count="$1" '
	BEGIN {
		n = split(" _ | ||_|,     |  |, _  _||_ , _  _| _|,   |_|  |, _ |_  _|," \
			  " _ |_ |_|, _   |  |, _ |_||_|, _ |_| _|,    _    ,         ",
			  shapes, ",")
		for (i = 1; i <= n; i++)
			character[shapes[i]] = substr("0123456789-_", i, 1)
	}
	function flush(  i, at, shape, text) {
		for (i = 0; i < count; i++) {
			at = 5 * i + 1
			shape = substr(row[1], at, 3) substr(row[2], at, 3) substr(row[3], at, 3)
			text = text (shape in character ? character[shape] : "?")
			text = text substr(row[2], at + 3, 1) substr(row[3], at + 3, 1)
		}
		gsub(/ /, "", text)
		print text icons
		rows = 0
		icons = ""
	}
	rows < 3 { row[++rows] = sprintf("%-" 5 * count "s", $0); next }
	/^$/ { flush(); next }
	{ gsub(/\] \[/, "|"); gsub(/\/[0-9]+|[][]/, ""); gsub(/ /, ":"); gsub(/\|/, " ") }
	{ icons = " " $0 }
	END { if (rows) flush() }'
}

# preview TABLE COMMAND...
preview() {
	"$sanitized/pca85xxctl" --preview --glass "$@"
}

on_multimeter() {
	preview "$multimeter" "$@" | read_drawings 5
}

# Each line of input is the arguments of "number", "->" and the picture.
multimeter_shows() {
	while read -r line; do
		# shellcheck disable=SC2086
		same "${line% ->*} -> $(on_multimeter number "$@" ${line% ->*} 2>/dev/null)" "$line"
	done
}

the_range_follows_the_magnitude() {
	multimeter_shows --unit-icons V,mV <<'END'
0.9999 V -> _999.9 m v
0.99996 V -> _1000 m v
1 V -> ____1 v
1.000 V -> _1.000 v
-1.000 V -> -1.000 v
-0.9999 V -> -999.9 m v
0 V -> ____0 m v
-0.0000001 V -> _0.000 m v
9999.4 V -> _9999 v
9999.5 V -> _----
-9.9E37 V -> _----
1500 mV -> _1.500 v
999 mV -> __999 m v
--decimals 1 0.0125 V -> __12.5 m v
--scale 0.001 --offset 1 234 V -> _1.234 v
END
	multimeter_shows --unit-icons Ohm,kOhm,MOhm <<'END'
999 Ohm -> __999 ohm
4700 Ohm -> _4.700 k ohm
2.2e6 Ohm -> ___2.2 M ohm
END
	multimeter_shows --unit-icons uA,mA <<'END'
12.5e-6 A -> __12.5 u a
2 A -> _2000 m a
END
}

a_rounded_number_that_does_not_fit_takes_the_next_range() {
	# Three digits, and an icon for the whole of each range
	sed -e '/^[078],/d; /^10,/,$d' -e 's/^9,.*/9,mV,V,icon:m,mm/' "$multimeter" >"$tmp/table"
	while read -r value list unit seen; do
		same "$(preview "$tmp/table" number --unit-icons "$list" -- "$value" "$unit" |
			read_drawings 3)" "$seen"
	done <<'END'
0.9994 mV,V V 999 mv
0.99996 mV,V V 1.00 v
-0.0994 mV,V V -99 mv
-0.125 mV,V V -0.1 v
0.25 mm,m m 250 mm
1250 mm,m mm 1.25 m
END
}

a_bar_follows_the_value() {
	multimeter_shows --bar level=0:2 <<'END'
0 -> ____0
0.049 -> _0.049
0.05 -> __0.05 level:1
0.35 -> __0.35 level:4
1.949 -> _1.949 level:19
2 -> ____2 level:20
50 -> ___50 level:20
-1 -> ___-1
1e9 -> _----
--unit-icons mV,V 0.5 V -> __500 m v level:5
--scale 0.001 --offset 1 500 -> _1.500 level:15
END
	multimeter_shows <<'END'
--bar level=-10:10 -5 -> ___-5 level:5
--bar LEVEL=10:0 2 -> ____2 level:16
--bar battery=3.4:3.2 --bar level=0:4 3.1 -> ___3.1 battery level:16
END
}

icons_go_with_the_text_but_not_with_dashes() {
	multimeter_shows <<'END'
--icon DC --icon level=3 5 -> ____5 dc level:3
--icon level --icon hold --icon hold=0 5 -> ____5 level:20
--icon m --unit-icons mV,V 5 V -> ____5 v
--icon dc 99999 -> _----
END
	same "$(on_multimeter text --icon M 1.5)" '_1.5__ M'
	same "$(on_multimeter text --icon M 1234567 2>/dev/null)" _----
	same "$(on_multimeter set ac level=2 BP1/S1)" '_-___ ac level:2'
}

wrong_options_draw_nothing() {
	sed 's/,M$/,-/' "$multimeter" >"$tmp/table"
	while IFS='|' read -r message words; do
		# shellcheck disable=SC2086
		refuses 2 "$message" preview "$tmp/table" $words
		# shellcheck disable=SC2086
		same "$(preview "$tmp/table" $words 2>/dev/null)" ''
	done <<'END'
no icon 'amps'. The icons are: ac, dc,|text --icon amps 1
level is 0 to 20, not '21'|number --icon level=21 1
no icon 'GV'|number --unit-icons V,GV 1 V
no icon 'mm'|number --unit-icons mm,m 1 m
same icons|follow --unit-icons mV,V,MV - V
same icons|number --unit-icons V,V 1 V
only in an SI prefix|number --unit-icons mV,A 1 V
only in an SI prefix|number --unit-icons mV, 1 V
needs a UNIT|number --unit-icons mV,V 1
must differ|number --bar level=1:1.0 1
NAME=LOW:HIGH|number --bar level=5 1
NAME=LOW:HIGH|number --bar 0:5 1
NAME=LOW:HIGH|number --bar level=0:5V 1
no icon 'signal'|follow --bar signal=0:5 -
--offset is a number|number --offset 1,5 1
driver's timer|text --blink-icon ac 1
driver's timer|number --notice 500 1
driver's timer|clock --notice 500 --every 1000
go together|clock --every 1000
go together|follow --notice 1000 -
shorter than --notice|follow --notice 1000 --every 500 -
--notice is 100 to|text --notice 99 1
does not take --every|text --every 1000 1
END
	refuses 2 'add --glass' "$sanitized/pca85xxctl" text --preview 1
	refuses 2 'add --glass' "$sanitized/pca85xxctl" set --preview ac
	refuses 1 'Add --preview' "$sanitized/pca85xxctl" text --glass "$multimeter" 1
}

# These were unique before --bar, --blink-icon, --offset and --preview began the same way.
abbreviations_keep_their_meaning() {
	for word in '--ba=4 backplanes' '--bl blink' '--bli blink' '--blin blink' '--o=x output' \
		'--p=x part'; do
		same "$("$sanitized/pca85xxctl" fill "${word% *}" 2>&1 | head -n 1)" \
			"pca85xxctl: fill does not take --${word#* }"
	done
}

# Start a command that keeps running, with its pictures in $tmp/drawn.
start_preview() {
	: >"$tmp/drawn"
	"$sanitized/pca85xxctl" --preview --glass "$@" >"$tmp/drawn" 2>"$tmp/said" &
	tool=$!
	trap 'kill $tool 2>/dev/null' EXIT
}

# await_picture DIGITS PICTURE
await_picture() {
	for _ in $(seq 400); do
		[ "$(read_drawings "$1" <"$tmp/drawn" | tail -n 1)" = "$2" ] && return
		sleep 0.05
	done
	fail "never $2, but: $(read_drawings "$1" <"$tmp/drawn") $(cat "$tmp/said")"
}

end_preview() {
	kill "$tool"
	wait "$tool"
	same "exit $?" 'exit 143'
}

# sensor file|pipe INPUT PICTURE OPTION...: INPUT is a format for printf.
sensor() {
	rm -f "$tmp/sensor"
	if [ "$1" = pipe ]; then
		mkfifo "$tmp/sensor"
		exec 3<>"$tmp/sensor"
	else
		exec 3>"$tmp/sensor"
	fi
	# shellcheck disable=SC2059
	[ "$1" = pipe ] || printf -- "$2" >&3
	kind=$1 input=$2 picture=$3
	shift 3

	start_preview "$multimeter" follow "$tmp/sensor" "$@"
	if [ "$kind" = pipe ]; then
		await_picture 5 _----
		# shellcheck disable=SC2059
		printf -- "$input" >&3
	fi
	await_picture 5 "$picture"
	end_preview
}

real_sensors_need_no_glue() {
	crc='5e 01 4b 46 7f ff 02 10 8d'
	sensor file '-1250\n' -1.250 --scale 0.001
	sensor file "$crc : crc=8d YES\\n$crc t=21875\\n" _21.88 --after t= --scale 0.001
	sensor file '3264\n' _25.00 --scale 0.0078125 --offset -0.5
	sensor file '21.5\n' _70.70 --scale 1.8 --offset 32
	sensor file "temp=48.3'C\\n" __48.3 --after temp=
	sensor file 'cpu_thermal\ntemp1:\n  temp1_input: 45.000\n  temp1_crit: 110.000\n' _45.00 \
		--after temp1_input:
	sensor file '0.42 0.30 0.28 1/201 3117\n' __0.42 --after ''
	sensor pipe '{"battery":97,"temperature":19.7}\n{"battery":96}\n' __19.7 \
		--after '"temperature":' --timeout 600000
	sensor pipe 'sensor/0/temperature 19.7\n' __19.7 --after 'temperature '
	sensor pipe 'ST,GS,+  12.34 kg\r\n' _12.34 --after ST,GS, --timeout 600000
}

a_bench_meter_changes_range_and_overloads() {
	mkfifo "$tmp/meter"
	exec 3<>"$tmp/meter"
	start_preview "$multimeter" follow --unit-icons mV,V --icon dc --bar level=0:2 \
		"$tmp/meter" V
	await_picture 5 _----
	while read -r line picture; do
		echo "$line" >&3
		await_picture 5 "$picture"
		echo "$picture" >>"$tmp/wanted"
	done <<'END'
+1.23456E-03 _1.235 dc m v
+9.99900000E-01 _999.9 dc m v level:10
+1.00000000E+00 _1.000 dc v level:10
+9.90000000E+37 _----
-2.50000000E-02 -25.00 dc m v
unavailable _----
+2.00000000E+00 _2.000 dc v level:20
END
	end_preview
	# Nothing was drawn in between, and the end turns the icons off too.
	same "$(read_drawings 5 <"$tmp/drawn")" "$(echo _----; cat "$tmp/wanted"; echo _____)"
}

the_clock_names_its_icons_by_the_time() {
	# In this zone it is a few minutes after noon, so neither icon is about to change.
	TZ=$(date -u -d '-725 minutes' +NOON%H:%M)
	export TZ
	start_preview "$thermostat" clock --format %I --icon %p --icon %a --icon %B --icon bell
	await_picture 4 "__12 pm $(LC_ALL=C date +%a | tr '[:upper:]' '[:lower:]') bell"
	end_preview
	same "$(cat "$tmp/said")" ''

	start_preview "$thermostat" clock --format %I --icon %A
	await_picture 4 __12
	end_preview
	holds "$(cat "$tmp/said")" 'name no icon'
}

# The text never changes here, so only the icon can wake the clock.
the_clock_wakes_for_an_icon() {
	{
		cat "$thermostat"
		seq 0 59 | awk '{ printf "%d,icon:at%02d,-,-,-\n", 11 + $1, $1 }'
	} >"$tmp/table"
	start_preview "$tmp/table" clock --format 5 --icon at%S
	for _ in $(seq 400); do
		[ "$(read_drawings 4 <"$tmp/drawn" | grep -c '^___5 at..$')" -ge 2 ] && return
		sleep 0.05
	done
	fail "$(cat "$tmp/drawn" "$tmp/said")"
}

a_preview_that_cannot_print_says_so_once() {
	for words in 'number 1' clock; do
		# shellcheck disable=SC2086
		said=$(timeout 60 "$sanitized/pca85xxctl" --preview --glass "$thermostat" $words \
			2>&1 >/dev/full)
		same "$? $said" '1 pca85xxctl: standard output: No space left on device'
	done
}

preview_cases='the_range_follows_the_magnitude
	a_rounded_number_that_does_not_fit_takes_the_next_range a_bar_follows_the_value
	icons_go_with_the_text_but_not_with_dashes wrong_options_draw_nothing
	abbreviations_keep_their_meaning real_sensors_need_no_glue
	a_bench_meter_changes_range_and_overloads the_clock_names_its_icons_by_the_time
	the_clock_wakes_for_an_icon a_preview_that_cannot_print_says_so_once'
