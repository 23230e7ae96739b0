# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2034,SC2154,SC2317
# The cases of ./run for tables as their makers publish them.

published=$top/selftests/tables/published

# clock DIGITS: a table of so many digits, with a free cell Xn after digit n
clock() {
	echo SEG,COM1,COM2,COM3,COM4
	for n in $(seq "$1"); do
		echo "$((2 * n - 2)),${n}F,${n}G,${n}E,${n}D"
		echo "$((2 * n - 1)),${n}A,${n}B,${n}C,X$n"
	done
}

# cells DIGITS SED-SCRIPT: the same with some of those filled, and the rest empty
cells() {
	clock "$1" | sed "$2; s/X[0-9]//"
}

# wide LETTERS: one 14-segment digit, with these letters in the kernel's order
wide() {
	echo SEG,COM
	echo "$1" | tr , '\n' | awk '{ print NR - 1 ",1" $0 }'
}

# silently WANT OPTION...: the table on standard input gives the overlay of the
# table WANT with no warning, and so does its clean table.
silently() {
	want=$(echo "$1" | import 2>&1) || fail "$want"
	shift
	cat >"$tmp/input"
	same "$(import "$@" <"$tmp/input" 2>&1)" "$want"
	same "$(import --table "$@" <"$tmp/input" | import 2>&1)" "$want"
}

# advised STATUS MESSAGE WANT OPTION...: import says MESSAGE, and the option that
# it proposes last, pasted into a shell, gives the overlay of the table WANT.
advised() {
	cat >"$tmp/published"
	status=$1 message=$2 right=$3
	shift 3
	refuses "$status" "$message" import "$@" <"$tmp/published"
	advice=$(import "$@" <"$tmp/published" 2>&1 >/dev/null |
		sed -n 's/.*give \(--.*\)/\1/p' | tail -n 1)
	eval "set -- \"\$@\" $advice"
	silently "$right" "$@" <"$tmp/published"
}

published_layouts() {
	for table in "$published"/*.txt; do
		(silently "$small" <"$table") || fail "in $table"
		(sed 's/$/\r/' "$table" | silently "$small") || fail "in $table with CR LF"
		(import --cells <"$table" | silently "$small") || fail "in the cells of $table"
	done
	unexpand -a "$published/diagonal.txt" | silently "$small" || exit
	for markup in '**1DP**' '<b>1DP</b>\&nbsp;'; do
		echo "$small" | sed "s|1DP|$markup|" | silently "$small" || exit
	done
	echo "$small" | sed 's/BAT/\xe2\x80\x9c&\xe2\x80\x9d/' | silently "$small" || exit
	{ echo '```csv' && echo "$small" | transpose && echo '```'; } | silently "$small"
}

a_drawing_may_follow() {
	drawing='
 _1A_   _2A_
1F  1B 2F  2B
|_1G_| |_2G_|
| 1E | 1C | 2E | 2C | 1D |'
	{ echo "$small" | transpose | tr , '|' && echo "$drawing"; } | silently "$small" || exit
	{ echo "$small" | tr , '|' && echo "$drawing"; } | import >"$tmp/overlay" 2>"$tmp/said"
	same_overlay "$(cat "$tmp/overlay")" "$(edited '')"
	holds "$(cat "$tmp/said")" 'row 9, cell B9 (1G): ignored'
}

no_part_of_a_table_is_lost_silently() {
	while IFS='|' read -r status message table; do
		printf '%b\n' "$table" | refuses "$status" "$message" import || exit
	done <<'END'
1|cannot tell which column|PIN COM1 COM2 COM3\n5 1A 1B 1C\n6 1D 1E
1|cell A1 (S0): expected a heading|S0   S1 S2\nCOM0 1B 1C\nCOM1 aa bb
1|cell A1 (S0): a backplane cannot be on a|S0   S1 S2\nCOM0 1B 1C
1|(1;BAT;ALARM): this row is not split|SEG,COM0,COM1\n0,1B,1C\n1;BAT;ALARM
1|(COM l): expected a backplane|SEG,COM0,COM l\n0,BAT,ALARM
1|(Third): expected a backplane|SEG,COM0,COM1,Third\n0,1B,1C,1DP
1|(2B): this stroke and 2 more are outside|SEG,COM0,COM1\n0,1B,1C\n\nPins\n,,,2B,2C,2G
0|(S1O): ignored|SEG,COM0,COM1\n0,1B,1C\nS1O,BAT,ALARM
1|cell D3 ("): this quote|SEG,COM0,COM1,Note\n0,1B,1C,new\n1,AM,PM,"\n2,BAT,ECO,"
1|write a name or a dash|1,COM0\n2,COM1\n3,1B/1C\n4,2A/2B\n5,BAT
1|how wide a tab is|SEG     COM0    COM1\nS0      1B      1C\nS1\t\tBAT
1|cell B2 (SEG0): the segment lines may start here or at cell A2|MCU,Glass,COM0,COM1\nS7,SEG0,1B,1C
1|(1DP): this sub-table|SEG,0\nCOM0,1B\nCOM1,1C\n\nSEG,1\n,1DP\n,BAT
1|(1DP): this sub-table|SEG,1\n,1DP\n,BAT\n\nSEG,0\nCOM0,1B\nCOM1,1C
1|(BAT): this sub-table|Pin,Name,Pin,Name\n1,COM,4,BAT\n2,1B,5,PM\n3,1C
1|heading has no segment lines|    SEG  COM0 COM1\n0   BAT  1B\n1        1C
1|heading has no segment lines|     SEG 0   1\nCOM0 BAT 1B\nCOM1     1C
END
	{ echo '    SEG COM0' &&
		printf '%s   %s\n' 0 1A 1 1B 2 1C 3 1D 4 1E 5 1F 6 1G 7 'low bat'; } |
		refuses 1 '(bat): this name has no segment line' import || exit
	printf '%s\n' 'Pin  SEG  COM0' '5    S0   1B' '6    S1   1C' '7    S2' '8 S3 BAT' |
		refuses 1 'cannot tell which column' import || exit
	printf '%s\n' 'SEG  COM0  COM1  COM2' 'S0   1B    1C    PM' 'S1   S2    S3' |
		silently "$(printf '%s\n' SEG,BP0,BP1,BP2 0,1B,1C,PM 1,S2,S3)"
}

empty_cells_that_were_closed_up() {
	while IFS='|' read -r status message table; do
		printf '%b' "$table" | refuses "$status" "$message" import || exit
	done <<'END'
0|cell B3 (1DP): this row has 2 cells of 3|SEG\tCOM0\tCOM1\n0\t1B\t1C\n1\t1DP\n
0|cell B3 (1C): this row has 2 cells of 3|SEG\t0\t1\nCOM0\t1B\tPM\nCOM1\t1C\n
0|cell C3 (bat): each word of this table|SEG COM0 COM1\n0 1B 1C\n1 low bat\n
1|cell A4 (S2): cannot tell|   COM0 COM1\nS0 1B   1C\nS1      1DP\nS2  low bat\n
1|cell A3 (S10): cannot tell|SEG COM0  COM1\nS9  1B    1C\nS10  1DP\n
1|cell A3 (S1): cannot tell|SEG  COM0  COM1\nS0   1B    1C\nS1 BAT PM\nS2   kHz\n
1|cell A3 (SEG1): cannot tell|SEG  COM0  COM1\nSEG0  1B  1C\nSEG1  1DP\n
END
	printf '| %s | \n' 'SEG | COM0 | COM1' '0 | 1B | 1C' '1 | 1DP' |
		refuses 0 'cell C3 (1DP): this row has 3 cells of 4' import || exit
	want=$(printf '%s\n' SEG,BP0,BP1 0,1B,1C 1,1DP)
	same_overlay "$(printf 'SEG\tCOM0\tCOM1\n0\t1B\t1C\n1\t1DP\n' | import 2>/dev/null)" \
		"$(echo "$want" | import)"
	printf 'SEG\tCOM0\tCOM1\n0\t1B\t1C\n1\t1DP\t' | silently "$want" || exit
	printf '%s\n' 'SEG  COM0  COM1' 'S0   1B    1C' 'S1   1DP' | silently "$want" || exit
	printf '%s\n' 'SEG COM0 COM1' 'S0  1B   1C' 'S1  1DP' | silently "$want"
}

single_spaces_get_one_warning() {
	printf '%s\n' 'SEG BP0 BP1 BP2' '0 1B 1C ECO' '1 LOCK BELL WIFI' \
		'2 HEAT COOL FAN' >"$tmp/table"
	said=$(import <"$tmp/table" 2>&1 >"$tmp/overlay")
	same "$(echo "$said" | wc -l)" 1
	holds "$said" 'each word of this table is taken as a cell of its own'
	same_overlay "$(cat "$tmp/overlay")" "$(tr ' ' , <"$tmp/table" | import)"
}

a_joined_heading_is_not_called_missing() {
	for between in ',' ' ' '|'; do
		printf '%s\n' BP0/BP1,SEG 1B/1C,S0 1DP/BAT,S1 | tr , "$between" |
			refuses 1 'cell A1 (BP0/BP1): joined names are read only to' import || exit
	done
	printf '%s\n' SEG,BP0/BP1 S0,AM/PM S1,BAT/ECO |
		refuses 1 'cell B1 (BP0/BP1): the cells under this heading cannot' import
}

files_that_are_mostly_no_table() {
	{ echo "$small" && echo && yes x,x | head -n 16384; } |
		refuses 1 '32768 cells' import || exit
	yes 'a*/' | head -n 349000 | tr -d '\n' | refuses 1 'no header' import
}

joined_names() {
	rows=$(echo "$small" | sed '1d; s|,|/|2g')
	printf '%s\n' SEG,COM1/COM2/COM3/COM4 "$rows" | tr , ' ' | silently "$small" || exit
	printf '%s\n' SEG,COM4/3/2/1 "$rows" |
		silently "$(echo "$small" | sed '1y/1234/4321/')" || exit
	printf '%s\n' SEG,COM "$rows" |
		refuses 1 'cell B2 (1F/1G/1E/1D): these seem to be names on several' import ||
		exit

	printf '%s\n' SEG,COM1/COM2,SEG,COM1/COM2 0,1B/1C,1,AM/PM |
		silently "$(printf '%s\n' SEG,BP0,BP1 0,1B,1C 1,AM,PM)" || exit

	pins=$(echo "$rows" | tr , ' ' | awk '{ print NR ",COM" NR "," NR + 4 "," $2 }')
	printf '%s\n' Pin,Name,Pin,Name "$pins" | silently "$small" --wiring in-order || exit
	printf '%s\n' Pin,Name,Pin,Name "$pins" | sed 's|/1D$||' |
		refuses 1 'for each of the 4 backplanes' import || exit
	printf '%s\n' Pin,Name,Pin,Name "$pins" | sed 's/COM1/COMx/; s/COM4/COM1/; s/COMx/COM4/' |
		advised 0 'though the pins do not' "$(echo "$small" | sed '1y/1234/4321/')" \
			--wiring in-order
}

pins_are_not_segment_lines() {
	pins='PIN,COM1,COM2,COM3,COM4
1,1F,1G,1E,1D
2,1A,1B,1C,1DP
3,COM1,,,
4,,COM2,,
5,,,COM3,
6,,,,COM4
7,NC,NC,NC,NC
8,2F,2G,2E,2D
9,2A,2B,2C,BAT'
	echo "$pins" | advised 1 'this: --wiring 1-2=S0,8-9=S2,COM1-COM4=BP0' "$small" || exit
	echo "$pins" | sed s/PIN/SEG/ |
		advised 1 'cell B4 (COM1): a backplane is listed' "$small" || exit
	echo "$pins" | silently "$small" --wiring 1-2=S0 --wiring 8-9=S2,3-6=BP0 || exit
	echo "$pins" | silently 'SEG,BP0,BP1,BP2,BP3
0,BAT,2C,2B,2A
1,2D,2E,2G,2F
5,1D,1E,1G,1F
6,1DP,1C,1B,1A' --wiring 9-8=S0,1-2=S5,COM4-COM1=BP0 || exit
	echo "$small" | silently "$(echo "$small" | sed s/^3/9/)" --wiring SEG3=S9 || exit

	while IFS='|' read -r status wiring message; do
		echo "$pins" | refuses "$status" "$message" import --wiring "$wiring" || exit
	done <<'END'
1|1-9=S0|cell A4 (3): --wiring 1-9=S0 puts this backplane's pin on a segment line
1|1-2=S0|cell A9 (8): --wiring leaves this pin out
1|1-2=S0,8-9=S1|segment line 1 is also at A3
1|in-order,20=S9|no such pin
1|in-order,COM1=BP1|both go to BP1
1|in-order,COM1-COM4=BP1|backplanes end at BP3
2|1-2|FROM=TO
2|COM1=S0|backplanes go to BP0
END
}

letterings() {
	kernel=$(wide A,B,C,D,E,F,G1,G2,H,I,J,K,L,M)
	wide A,B,C,D,E,F,G,M,H,J,K,Q,P,N | advised 1 'F H  J  K B' "$kernel" || exit
	wide A,B,C,D,E,F,J,N,I,H,G,K,L,M | advised 1 'F I  H  G B' "$kernel" || exit
	own=A,B,C,D,E,F,G1,G2,H,J,K,N,M,L
	wide $own | refuses 1 'cell B13 (1N): the strokes are not' import || exit
	wide $own | silently "$kernel" --lettering $own || exit
	wide $own | refuses 1 'lacks some letters' import --lettering st || exit
	wide $own | refuses 2 '14 or 16 different' import --lettering A,B,B || exit
	wide A,B,C,D,E,F,G,H,K,M,N,T,S,R,U,P | silently \
		"$(wide A1,A2,B,C,D2,D1,E,F,H,I,J,K,L,M,G1,G2)" \
		--lettering ABCDFEGHUPKMNTSR || exit

	# The G of a 7-segment digit beside them is still its middle stroke.
	narrow=$(printf '%s\n' 20,0B 21,0C 22,0G)
	{ wide A,B,C,D,E,F,J,N,I,H,G,K,L,M && echo "$narrow"; } |
		silently "$(echo "$kernel" && echo "$narrow")" --lettering varitronix
}

prefixes() {
	for prefix in 'D\1-' 'A\1' 'DIG\1_'; do
		echo "$small" | sed -E "s/\\b([12])([A-G])/$prefix\\2/g" |
			silently "$small" || exit
	done
	echo "$small" | sed -E 's/\b1([A-G])/A1\1/g; s/\b2([A-G])/B1\1/g' |
		advised 1 'have the same number' "$(echo "$small" | sed 's/,2/,L2.1/g')" ||
		exit
	cells 1 's/1\([A-G]\)/\1/g' | advised 0 'cell B3 (A): taken as an icon' "$(cells 1 '')"
}

# unplaced CELL: import does not know the place of this mark, and suggests no digit for it.
unplaced() {
	said=$(import 2>&1 >/dev/null)
	holds "$said" "($1): taken as"
	same "$(echo "$said" | grep 'all of this advice')" ''
	said=$(echo "$said" | grep -F "($1): taken as" | sed 's/^[^.]*[.] //')
	holds "$said" 'after digit n, rename it to n'
	holds "$said" "write 'icon:' before it"
	holds "$said" 'glass check'
	same "$(echo "$said" | grep -E -e --rename -e '[0-9](DP|COL)')" ''
}

# before SED-SCRIPT: four digits, whose free cells are on the lines of their E and F
before() {
	cells 4 "s/\(.\)C,X./\1C,\1D/; s/\(.\)E,.D/\1E,X\1/; $1"
}

ambiguous_marks() {
	cells 4 's/X2/COL1/' | unplaced COL1 || exit
	cells 4 's/X2/COL1/' | silently "$(cells 4 s/X2/2COL/)" --rename COL1=2COL || exit
	same_overlay "$(cells 4 s/X4/COL1/ | import 2>/dev/null)" "$(cells 4 s/X4/1COL/ | import)"
	cells 6 's/X2/COL1/; s/X4/COL2/' | unplaced COL2 || exit
	cells 2 's/,2/,L2.1/g; s/X1/COL/' | refuses 0 'L2. in front' import || exit
	cells 4 's/X2/COL2/' | silently "$(cells 4 s/X2/2COL/)" || exit
	cells 3 's/X[12]/DP/' | advised 0 'cell E5 (DP)' "$(cells 3 's/X\([12]\)/\1DP/')" || exit
	cells 3 's/X\([12]\)/P\1/' | advised 0 '(P2)' "$(cells 3 's/X\([12]\)/\1DP/')" || exit
	cells 3 's/X\([12]\)/\1H/' |
		silently "$(cells 3 's/X\([12]\)/\1DP/')" --rename '#H=#DP' || exit
	cells 3 's/X2/2DP (kg)/' | advised 0 '(2DP (kg))' "$(cells 3 s/X2/2DP/)" || exit
	cells 3 's/X1/1./; s/X2/2:/' | silently "$(cells 3 's/X1/1DP/; s/X2/2COL/')"
}

advice_on_marks_has_evidence() {
	for name in P DP; do
		before "s/X\([34]\)/$name\1/" |
			advised 0 "(${name}4)" "$(before 's/X3/2DP/; s/X4/3DP/')" || exit
	done
	cells 4 's/X2/DP1/; s/X3/DP2/' |
		advised 0 '(DP1)' "$(cells 4 's/X\([23]\)/\1DP/')" || exit
	cells 3 's/X\([23]\)/DP\1/' | silently "$(cells 3 's/X\([23]\)/\1DP/')" || exit

	# The last digit's spare element says nothing of a mark's place, nor does a line of its own.
	cells 4 's/X1/P1/; s/X2/P2/; s/X4/COL/' | unplaced COL || exit
	cells 4 's/X4/COL1/' | unplaced COL1 || exit
	cells 5 's/X3/COL/; s/^[6-9]/1&/' | unplaced COL || exit
	before 's/X\(.\)/P\1/' | unplaced P3 || exit
	for script in 's/X\([34]\)/\1H/' s/X2/2H/; do
		cells 4 "$script" | says_but_not 'nDP if it is the dot' --rename || exit
	done
	cells 4 's/X1/1K/; s/X2/2H/' | says_but_not 1K=icon:1K 2H= || exit
	{ cells 3 '' && echo 6,P2,P3; } | unplaced P2 || exit
	{ cells 3 '' && echo 6,DP2,DP3; } | unplaced DP3 || exit
	# Dots on the last digits alone may each be before its digit; on all, they follow.
	cells 4 's/X\([34]\)/\1P/' | unplaced 3P || exit
	cells 4 's/X\(.\)/\1P/' | advised 0 '(4P)' "$(cells 4 's/X\(.\)/\1DP/')" || exit
	# A minus has no dot after it, but a half digit mostly has.
	{ cells 2 's/X\(.\)/\1P/' && echo 4,0G; } |
		advised 0 '(2P)' "$(cells 2 's/X\(.\)/\1DP/' && echo 4,0G)" || exit
	{ cells 2 's/X\(.\)/\1P/' && echo 4,0BC; } | unplaced 2P || exit
	# Four names cannot all be the dots of three digits.
	{ cells 3 s/X1/P1/ && echo 6,P2,P3,P4; } | unplaced P1 || exit

	# Far from the first digit, SIGN may be a signal's strength.
	said=$({ cells 3 s/X1/P1/ && echo 9,K,SIGN; } | import 2>&1 >/dev/null)
	holds "$said" "minus, name it by its digit, as in 0G; otherwise write 'icon:'"
	same "$(echo "$said" | grep -e =0 -e 'all of this advice')" ''
	# A meter's dots may be named for its ranges.
	{ cells 3 s/X1/DP20/ && echo 6,DP2; } | unplaced DP2 || exit
	# Every digit has a dot already, so P1 may be an icon.
	{ cells 2 's/X\(.\)/\1DP/' && echo 4,P1; } | unplaced P1
}

# The dots before a meter's digits are found out only once its half digit is known.
dots_are_warned_of_along_with_the_half_digit() {
	{ echo SEG,COM && printf '%s\n' 'half digit' DP1 1A 1B 1C 1D 1E 1F 1G DP2 2A 2B 2C 2D 2E \
		2F 2G DP3 3A 3B 3C 3D 3E 3F 3G | nl -v 0 -s , -w 1; } >"$tmp/meter"
	refuses 0 '(half digit): taken as an icon' import <"$tmp/meter"
	for dot in DP1 DP2 DP3; do
		unplaced $dot <"$tmp/meter"
	done
	sed 's/half digit/0BC/; s/DP1/0DP/; s/DP2/1DP/; s/DP3/2DP/' "$tmp/meter" >"$tmp/right"
	silently "$(cat "$tmp/right")" \
		--rename 'half digit=0BC,DP1=0DP,DP2=1DP,DP3=2DP' <"$tmp/meter"
}

long_lines_may_count_from_the_right() {
	six=$(cells 6 's/X2/2DP/')
	echo "$six" | tr , '|' >"$tmp/long"
	refuses 0 'Give --right-to-left if digit 6 is at the left' import <"$tmp/long"
	advised 0 'cell B12 (6F)' "$six" <"$tmp/long"
	silently "$(echo "$six" | sed '2,$ s/,\([1-6]\)/,x\1/g; s/x1/6/g; s/x2/5/g; s/x3/4/g
		s/x4/3/g; s/x5/2/g; s/x6/1/g')" --right-to-left <"$tmp/long"
	refuses 2 'not both' import --left-to-right --right-to-left <"$tmp/long"

	# A plain table, a minus at the left and short lines need no warning.
	echo "$six" | silently "$six" || exit
	cells 6 s/X1/0G/ | tr , '|' | silently "$(cells 6 s/X1/0G/)" || exit
	cells 5 '' | tr , '|' | silently "$(cells 5 '')" || exit
	silently "$(echo "$six" | sed '2,$ s/,\([4-6]\)/,L2.\1/g')" --lines 3,3 <"$tmp/long"

	# A short line too, if its last digit is wired as if it were at the left.
	cells 3 's/,1/,x/g; s/,3/,1/g; s/,x/,3/g' | tr , '|' >"$tmp/meter"
	refuses 0 'if digit 3 is at the left' import <"$tmp/meter"
	silently "$(cells 3 '')" --right-to-left <"$tmp/meter"

	# Which digit a mark follows may depend on the order.
	cells 6 's/X\([12]\)/P\1/' | tr , '|' >"$tmp/dots"
	said=$(import <"$tmp/dots" 2>&1 >/dev/null)
	holds "$said" '(P2): taken as an icon. For advice on it, first give --left-to-right'
	same "$(echo "$said" | grep -e --rename)" ''
	advised 0 '(P2)' "$(cells 6 's/X\([12]\)/\1DP/')" --left-to-right <"$tmp/dots"

	cells 6 's/6[AB]/-/g' | tr , '|' | refuses 0 'if digit 6 is' import --allow-missing || exit
	said=$(cells 4 's/X1/P1/; s/X4/5G/' | import --left-to-right 2>&1 >/dev/null)
	holds "$said" 'a minus or half digit at the right end of its line. If that is wrong'
	holds "$said" 'give --rename P1=1DP'
}

a_colon_may_have_two_elements() {
	for second in 2COL 2DP+2COL; do
		cells 4 "s/X1/2COL/; s/X2/$second/" >"$tmp/colon"
		same "$(import <"$tmp/colon" | property /digits/digit@1 nxp,colon)" '3 1 3 3'
		same "$(import --table <"$tmp/colon" | grep -o '[^,]*COL' | xargs)" "2COL $second"
	done
	same "$(import <"$tmp/colon" | property /digits/digit@1 nxp,dot)" '3 3'
	cells 4 's/X[123]/2COL/' | refuses 1 'cell E7 (2COL): cell E5' import
}

icons_like_strokes() {
	cells 4 's/X1/L1/; s/X2/m3/; s/X3/G0/; s/X4/CA1/' >"$tmp/icons"
	declared=$(sed -E 's/L1|m3|G0|CA1/icon:&/' "$tmp/icons")
	silently "$declared" <"$tmp/icons"
	silently "$declared" --allow-missing <"$tmp/icons"
	cells 2 's/X\([12]\)/\1CA/' |
		advised 1 'names this stroke too' "$(cells 2 's/X\([12]\)/icon:\1CA/')" || exit
	cells 2 's/X1/1K/; s/X2/10A/' |
		advised 1 'if this cell is an icon' \
			"$(cells 2 's/X1/icon:1K/; s/X2/icon:10A/')" || exit
	cells 2 's/X1/12H/; s/X2/24H/' |
		advised 1 '(12H)' "$(cells 2 's/X1/icon:12H/; s/X2/icon:24H/')" || exit
	swapped=$(cells 3 's/X1/S1/; s/X2/T1/; s/X3/V1/' | sed -E 's/,([123])([A-G])/,\2\1/g')
	echo "$swapped" | silently "$(cells 3 's/X1/S1/; s/X2/T1/; s/X3/V1/')" || exit
	cells 2 's/2E/E2/' | silently "$(cells 2 '')" || exit
	wide=$(wide A,B,C,D,E,F,G1,G2,H,I,J,K,L,M)
	echo "$wide" | sed -E 's/,1(G[12]|[H-M])/,\11/' | silently "$wide" || exit
	cells 2 's/X1/2E/' | refuses 1 'names this stroke too' import || exit
	cells 2 s/X1/NONE/ | silently "$(cells 2 s/X1/icon:none/)" || exit
	cells 2 s/X1/NONE/ | tr , '|' | advised 0 'unused cell' "$(cells 2 '')" || exit
	cells 3 's/X[12]/×/' | advised 0 'unused cell' "$(cells 3 '')" || exit
	cells 3 's/X[12]/X/; s/X$/x/' | advised 0 'unused cell' "$(cells 3 '')"
}

the_minus() {
	cells 2 s/X1/0G/ >"$tmp/minus"
	same "$(import <"$tmp/minus" 2>&1 | property /digits/digit@0 segments | cut -c 41-)" \
		'255 255 3 1'
	for name in MINUS NEG - "'-'"; do
		cells 2 "s/X1/$name/" | advised 0 "cell E3 ($name)" "$(cat "$tmp/minus")" || exit
	done
	cells 2 's/X1/MINUS/; s/,1\([A-G]\)/,0\1/g; s/,2\([A-G]\)/,1\1/g' |
		advised 0 '(MINUS)' "$(cat "$tmp/minus")" || exit
	cells 3 's/X1/K/; s/X2/-/' |
		advised 0 '(K)' "$(cells 3 's/X1/0BC/; s/X2/0G/')" || exit
	cells 3 's/X1/0BC/; s/X2/BAT/; s/X3/-/' | refuses 0 'as in 0G; otherwise' import || exit
	for name in OBC 'Half-digit 1'; do
		cells 2 "s/X1/$name/" | advised 0 "($name)" "$(cells 2 s/X1/0BC/)" || exit
	done
	cells 2 's/X[12]/-/' | silently "$(cells 2 '')" || exit
	cells 2 s/X2/3G/ | advised 0 'at the right end' \
		"$(cells 2 's/,1\([A-G]\)/,3\1/g; s/X2/1G/')" || exit

	cells 3 's/X1/m/; s/X2/M/; s/X3/BAT/' | import >"$tmp/units"
	same "$(property /leds/led@3,1 function s <"$tmp/units")" m
	same "$(property /leds/led@3,3 function s <"$tmp/units")" M
	same "$(property /leds/led@3,5 function s <"$tmp/units")" bat
	cells 2 's/X[12]/V/' | silently "$(cells 2 's/X[12]/v/')"
}

renaming() {
	two=$(cells 2 's/X1/m/; s/X2/M/')
	while IFS='|' read -r rules script; do
		echo "$two" | silently "$(echo "$two" | sed "$script")" --rename "$rules" || exit
	done <<'END'
m=milli|s/,m$/,milli/
1a=1B,1B=1A|s/1A,1B/1B,1A/
m=M,M=m|s/,m$/,x/; s/,M$/,m/; s/,x$/,M/
#F=#G,#G=#F|s/F,\(.\)G/G,\1F/
@E5=2DP|s/,M$/,2DP/
COM1=COM4,COM4=COM1|1s/.*/SEG,COM4,COM2,COM3,COM1/
m=a\,b,M=|s/,m$/,"a,b"/; s/,M$/,/
END
	echo "$small" | sed 's/COM/Phase/g; s/,/  /g' | silently "$small" --rename 'Phase#=COM#' ||
		exit
	refuses 1 "no cell is 'BATT'" edited '' --rename BATT=x
	refuses 2 OLD=NEW edited '' --rename BAT

	# Advice is pasted into a shell, and must stay text there.
	cells 2 "s/X1/1B+2C/; s/X2/it's \$(x)/" |
		advised 1 'two digits' "$(cells 2 "s/X1/icon:1B+2C/; s/X2/it's \$(x)/")" || exit
	cells 2 "s/X1/'-'/; s/X2/\"1B,2C\"/" | refuses 1 "--rename '1B\\,2C=icon:1B\\,2C'" import
}

bars() {
	for steps in 's/X1/bar:Signal2/; s/X2/bar:signal3/; s/X3/BAR:signal1/' \
		's/X1/bar:signal-1/; s/X2/bar:signal-2/; s/X3/bar:signal-0/'; do
		cells 3 "$steps" | import >"$tmp/bar"
		same "$(property /leds/led@3,5 reg <"$tmp/bar")" '3 5 3 1 3 3'
		same "$(property /leds/led@3,5 function s <"$tmp/bar")" signal
	done
	while IFS='|' read -r script message; do
		cells 3 "$script" | refuses 1 "$message" import || exit
	done <<'END'
s/X1/bar:up1/; s/X2/bar:up3/|cell E5 (bar:up3): the step before this one is missing
s/X[12]/bar:up1/|cell E5 (bar:up1) has this name too
s/X1/bar:up1/; s/X2/UP/|cell E5 (UP) has this name too
s/X1/bar:up/|number the steps
END
}

# bar_advice SED-SCRIPT: what the summary of four digits and these icons says about bars
bar_advice() {
	cells 4 "$1" | "$plain/pca85xxctl" glass import - >/dev/null 2>"$tmp/said" || echo refused
	grep 'a bar' "$tmp/said"
}

the_summary_says_how_to_make_a_bar() {
	for script in 's/X\([123]\)/Level\1/' 's/X\([123]\)/Level\1/; s/X4/LEVEL/'; do
		eval "set -- $(bar_advice "$script" | sed 's/.*import with //')"
		same "$(cells 4 "$script" | import "$@" | property /leds/led@3,1 reg)" '3 1 3 3 3 5'
	done
	same "$(bar_advice 's/X/S/')" 'If [s1] to [s4] are a bar, name them bar:s1 and so on'
	for script in 's/X\([12]\)/UP\1/' 's/X\([124]\)/UP\1/' s/X/P/ s/X/bar:up/; do
		same "$(bar_advice "$script")" ''
	done
}

the_clean_table_needs_no_options() {
	cells 3 's/2A/-/; s/X1/-/; s/X3/icon:P1/' >"$tmp/partial"
	set -- --allow-missing --right-to-left --lines 2,1
	same "$(import --table "$@" <"$tmp/partial" | import 2>&1)" "$(import "$@" <"$tmp/partial")"
	same "$(edited 's/BAT/L1/; s/1DP/DP1/' --table)" 'SEG,BP0,BP1,BP2,BP3
0,1F,1G,1E,1D
1,1A,1B,1C,1DP
2,2F,2G,2E,2D
3,2A,2B,2C,icon:l1'
}

the_summary() {
	cells 4 's/X1/1DP/; s/X2/2COL/; s/X3/BAT/; s/X4/bar:up1/; 1s/$/,Note/; 2s/$/,x/' |
		sed '$a 9,bar:up2' >"$tmp/table"
	same "$("$plain/pca85xxctl" glass import "$tmp/table" 2>&1 >/dev/null)" \
		'Segment lines: S0-S7 S9
Backplanes: BP0=COM1 BP1=COM2 BP2=COM3 BP3=COM4
Ignored: [Note]
Digits: 4
 _    _    _    _
|_|  |_|: |_|  |_|
|_|. |_|  |_|  |_|
Icons: [bat]
Bars: [up, 2 steps]
Digit 1 is taken as the leftmost. If it is the rightmost, give --right-to-left.'
	same "$(import <"$tmp/table" 2>&1 >/dev/null)" ''
}

too_many_lines() {
	refuses 1 '--chips 2' edited 's/^3/79/'
	refuses 1 '--chips 8 --mask2 0x03 ' edited 's/^3/360/'
	same "$(edited 's/^3/360/' --chips 8 --mask2 0x03 | property /leds/led@3,168 reg)" '3 360'
	refuses 1 '--chips 4 --mask2 0x01 ' edited 's/^3/128/' pca85262
	same "$(edited 's/^3/959/' pcf85134 --chips 8 --mask2 0xff |
		property /leds/led@3,3bf reg)" '3 959'
	refuses 1 'only 256 lines' edited 's/^3/256/' pca85262
	echo "$small" | sed 's/^3/40/; s/^0/4/' | advised 1 'counts from 1' \
		"$(echo "$small" | sed 's/^3/39/; s/^0/3/; s/^1/0/; s/^2/1/')"
}

published_cases='published_layouts a_drawing_may_follow
	no_part_of_a_table_is_lost_silently empty_cells_that_were_closed_up joined_names
	files_that_are_mostly_no_table pins_are_not_segment_lines letterings
	prefixes ambiguous_marks long_lines_may_count_from_the_right
	advice_on_marks_has_evidence a_colon_may_have_two_elements icons_like_strokes
	the_minus renaming bars the_clean_table_needs_no_options the_summary too_many_lines
	dots_are_warned_of_along_with_the_half_digit single_spaces_get_one_warning
	a_joined_heading_is_not_called_missing the_summary_says_how_to_make_a_bar'
