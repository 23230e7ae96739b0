# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2034,SC2154,SC2317
# The cases of ./run for what the importer warns about, and for --cells.

what_may_be_lost_is_named() {
	while IFS='|' read -r status message table; do
		printf '%b\n' "$table" | refuses "$status" "$message" import || exit
	done <<'END'
1|cell A2 (S0*): expected a segment|SEG,COM0,COM1\nS0*,BAT,PM\nS1,1B,1C
1|cell A3 (SEG1/P1.0): expected a segment|SEG,COM0,COM1\nSEG0,1B,1C\nSEG1/P1.0,BAT,PM
0|cell D1 (Third): ignored with its cells|SEG,COM0,COM1,Third\n0,1B,1C,BAT
0|cell B1 (First): ignored with its cells|SEG,First,COM1,COM2\n0,BAT,1B,1C
0|cell B1 (1DP): ignored|Dot,1DP\n\nSEG,COM0,COM1\n0,1B,1C
0|cell A5 (5): ignored|SEG,COM0,COM1\n0,1B,1C\n\nNote,see below\n5,BAT,PM
0|cell A6 (5): ignored|SEG,COM0,COM1\n0,1B,1C\n9,AM,PM\n\nNote,see below\n5,BAT,ECO
0|cell A5 (S5*): ignored|SEG,COM0,COM1\n0,1B,1C\n\nNote,see below\nS5*,BAT,PM
0|cell A1 (S5*): ignored|S5*,BAT,PM\nSEG,COM0,COM1\n0,1B,1C
0|cell A2 (5 BAT PM): ignored|SEG,COM0,COM1\n5 BAT PM\n0,1B,1C
0|cell A3 (SEG?): ignored|SEG,COM0,COM1\n0,1B,1C\nSEG?,BAT,PM
0|cell D1 (Icon): ignored with its cells|SEG,COM0,COM1,Icon\n0,1B,1C,BAT
0|cell D1 (Pin 3 COM2): ignored with its cells|SEG,COM0,COM1,Pin 3 COM2\n0,1B,1C,BAT
0|cell B1 (Icon): ignored with its cells|SEG,Icon,COM1,COM2\n0,BAT,1B,1C
0|cell C1 (Icon): ignored with its cells|SEG,COM,Icon\n0,1B,\n1,1C,\n2,,BAT
0|cell A1 (Icon): ignored|Icon,Stroke,COM,SEG\n,1B,0,0\n,1C,1,0\nAM,,0,1\nPM,,1,1\nBAT,,0,2
0|cell A4 (Icon): ignored|SEG,COM\n0,1B\n1,1C\nIcon,BAT
0|cell A3 (Icon): ignored|SEG,COM0,COM1\n0,1B,1C\nIcon,S1,S2
0|cell C3 (BAT): ignored|Kind,SEG,COM0,COM1\nDigit,0,1B,1C\nIcon,,BAT,PM
0|cell A5 (Icons): ignored|SEG,0,1\nCOM0,1B,AM\nCOM1,1C,PM\n\nIcons,BAT,ECO
0|cell B3 (COM1): ignored: the header has|SEG,COM0,COM1\n0,1B,1C\nSEG,COM1\n1,BAT
0|cell A1 (FP): ignored: a second set|FP,SEG,COM0,COM1\n4,0,1B,1C
0|cell A1 (MCU): ignored: a second set|MCU,Net,COM0,COM1\nRA0 SEG4,S0,1B,1C\nRB0 SEG8,S1,AM,PM
0|cell F1 (Icon): ignored with its cells|SEG,BP0,BP1,BP2,BP3,Icon\n0,1B,1C,AM,PM,BAT
0|cell F1 (Extra): ignored with its cells|SEG,BP0,BP1,BP2,BP3,Extra\n0,1B,1C,AM,PM,T1\n1,-,-,-,-,T2
0|cell A1 (Icon): ignored with its cells|Icon,SEG,BP0,BP1,BP2,BP3\nBAT,0,1B,1C,AM,PM
1|cell B1 (SEG): this heading has no|No,SEG,COM0,COM1\n0,0x10,1B,1C\n1,0x11,AM,PM
0|cell B1 (SEG): ignored: a second set|No,SEG,COM0\n0,0x10,1B\n1,0x11,1C
0|cell B1 (Segment line): ignored: a second set|No,Segment line,COM0,COM1\n0,0x10,1B,1C
0|cell A1 (Icons): ignored with its cells|Icons,SEG,BP0,BP1,BP2,BP3\nBAT,0,1B,1C,AM,PM
0|cell A1 (Symbols): ignored with its cells|Symbols,SEG,BP0\nBAT,0,\n,1,1B\n,2,1C
0|cell F2 (BAT): ignored|SEG,BP0,BP1,BP2,BP3\n0,1B,1C,AM,PM,BAT\n1,-,-,-,-,ECO
0|cell A2 (BAT): ignored|,COM1,COM2,SEG\nBAT,1B,1C,0\nECO,AM,PM,1
0|cell A4 (Icon): ignored|SEG,COM0,COM1\n0,1B,1C\n\nIcon,BAT,PM
0|cell A3 (then BAT PM): ignored|SEG COM0 COM1\nS0 1B 1C\nthen BAT PM
0|cell A4 (COM2;BAT): no element was found|SEG,0\nCOM0,1B\nCOM1,1C\nCOM2;BAT
0|If a cell or a column was lost|       S0  S1  S2\nCOM0   1B  AM\nCOM1   1C  PM
0|cell A3 (1): taken as S1|SEG,COM1,COM2\n2,AM,PM\n1,1B,1C
0|cell A1 (LCD pin #): the numbers below|LCD pin #,,\n,COM0,COM1\n7,1B,1C
0|cell A1 (Pin): the numbers below|Pin        7   8\n1 - COM1   1B  AM\n2 - COM2   1C  PM
0|(COM1*): taken as an icon|SEG,COM0,COM1\n0,1B,1C\n1,,COM1*
0|(#NUM!): taken as an icon|SEG,COM0,COM1,COM2\n0,1B,1C,#NUM!
0|(Err:502): taken as an icon|SEG,COM0,COM1,COM2\n0,1B,1C,Err:502
END
}

correct_tables_get_no_warning() {
	want=$(printf '%s\n' SEG,BP0,BP1 0,1B,1C 1,BAT,PM)
	printf 'SEG\tCOM0\tCOM1\tComment\n0\t1B\t1C\tleft\n1\tBAT\tPM\n' | silently "$want" || exit
	printf '%s\n' SEG,Pin,COM0,COM1 S0,1,1B,1C COM0,2 S1,3,BAT,PM | silently "$want" || exit
	printf '%s\n' SEG,COM0,COM1,SEG 0,1B,1C,0 1,BAT,PM,1 | silently "$want" || exit
	printf '%s\n' Port,SEG,COM0,COM1 'RA0 SEG4,0,1B,1C' 'RB0 SEG8,1,BAT,PM' |
		silently "$want" || exit
	printf '%s\n' SEG,0,NOTE,1 '' COM0,1B,left,BAT COM1,1C,,PM | silently "$want" || exit
	printf '%s\n' SEG,COM0,COM1,Digit 0,1B,1C,1 1,BAT,PM, | silently "$want" || exit
	printf '%s\n' 'Pin table' ,COM0,COM1 0,1B,1C 1,BAT,PM | silently "$want" || exit
	printf '%s\n' 'LCD pins' ,COM0,COM1 0,1B,1C 1,BAT,PM | silently "$want" || exit
	printf '%s\n' 'RAM (SEG),,COM0,COM1' 0x00,SEG0,1B,1C 0x01,SEG1,BAT,PM |
		silently "$want" || exit
	printf '%s\n' 'SEG,COM0,COM1,Segment address' 0,1B,1C,0x00 1,BAT,PM,0x01 |
		silently "$want" || exit
	printf '%s\n' Segment,SEG,COM0 upper,0,1B lower,1,1C |
		silently "$(printf '%s\n' SEG,BP0 0,1B 1,1C)" || exit
	printf '%s\n' SEG,COM1,COM2 0,1B,1C |
		silently "$(printf '%s\n' SEG,BP0,BP1 1,1B,1C)" --wiring SEG0=S1
}

icons_named_like_lines_keep_their_backplane() {
	printf '%s\n' Pin,,, 1,1B,1C,S7 2,AM,PM,S8 3,COM1 4,,COM2 5,,,COM3 |
		advised 1 "the panel's pins" \
			"$(printf '%s\n' SEG,BP0,BP1,BP2 0,1B,1C,S7 1,AM,PM,S8)"
}

the_chips_own_com_may_end_the_column_of_lines() {
	printf '%s\n' ,,PIN,COM0 S4,,1,1B S7,,2,1C COM0,,3,COM0 ,NC |
		import --table >"$tmp/clean" 2>/dev/null
	same "$(grep 1 "$tmp/clean" | xargs)" '4,1B 7,1C'
}

near_misses() {
	cells 2 's/X1/1D.P./; s/X2/0B-0C/' |
		advised 0 '(0B-0C)' "$(cells 2 's/X1/1DP/; s/X2/0BC/')" || exit
	cells 2 's/2A/2A*/' | advised 1 'cell B5 (2A*)' "$(cells 2 '')" || exit
	cells 2 's/X2/NC (spare)/' | advised 0 '(NC (spare))' "$(cells 2 '')" || exit
	cells 2 's/X1/0.5A/; s/X2/1A (max)/' |
		silently "$(cells 2 's/X1/icon:0.5A/; s/X2/icon:1A (max)/')" || exit

	want=$(cells 2 's/X1/1DP/; s/X2/0G/')
	for between in ',' ' ' '\t'; do
		cells 2 's/X1/P1 (the dot)/; s/X2/- (sign)/' | sed "s/,/$between/g" |
			advised 0 '(P1 (the dot))' "$want" || exit
	done
}

two_fields_are_two_lines() {
	cells 5 's/,3/,1/g; s/,4/,2/g; s/,5/,3/g; s/X3/1DP/' |
		advised 1 'If a new line starts here' \
			"$(cells 5 's/,3/,L2.1/g; s/,4/,L2.2/g; s/,5/,L2.3/g; s/X3/L2.1DP/')" ||
		exit
	# Counted downwards, the second field's first digit may belong to either.
	cells 5 's/,\([124]\)/,x\1/g; s/,x[14]/,2/g; s/,[5]/,1/g; s/,x2/,1/g' |
		says_but_not 'write L2.' --rename
}

# shellcheck disable=SC2016
joined_strokes_are_relettered() {
	for half in 0FE 0BC; do
		cells 1 "s/X1/$half/" | silently "$(cells 1 '2,$y/BCEF/FECB/; s/X1/0BC/')" \
			--lettering A,F,E,D,C,B,G || exit
	done
}

no_advice_throws_strokes_away() {
	refuses 1 'cell C1 (Second): expected a backplane' edited s/COM2/Second/
	echo "$small" | sed s/COM2/Second/ | says_but_not Second '=NOTE' || exit
	printf '%s\n' ,,COM0,COM1 S7,S0,1B,1C | says_but_not 'Write SEG over' --rename || exit
	printf '%s\n' NOTE,SEG,COM0,COM1 S7,S0,1B,1C |
		silently "$(printf '%s\n' SEG,BP0,BP1 0,1B,1C)"
}

cells_lead_out_of_a_refusal() {
	printf '%s\n' 'My panel' '' 'SEG  COM0  COM1' 'S0   1B    1C' \
		'S1*  -1G   "a,b"' >"$tmp/table"
	refuses 1 'row 5, cell A5 (S1*)' import <"$tmp/table"
	refuses 1 'glass import --cells' import <"$tmp/table"
	refuses 1 'glass learn' import <"$tmp/table"
	same "$(import --cells <"$tmp/table")" 'My panel

SEG,COM0,COM1
S0,1B,1C
S1*, -1G,"a,b"'
	import --cells <"$tmp/table" | sed 's/[*]//; s/-1G/0G/' |
		silently "$(printf '%s\n' SEG,BP0,BP1 0,1B,1C '1,0G,"a,b"')" || exit

	same "$(printf '%s\n' '0 1A 1B' '1 1C 1D' | import --cells)" \
		"$(printf '%s\n' 0,1A,1B 1,1C,1D)"
	for table in array assembler boxes diagonal markdown; do
		(import --cells <"$published/$table.txt" | silently "$small") || fail "in $table"
	done
	refuses 2 'not both' edited '' --cells --table
	printf 'PK\3\4' | refuses 1 workbook import --cells
}

# subtables COUNT: so many sub-tables, stacked, each with one line
subtables() {
	seq 0 $(($1 - 1)) | awk '{ print "SEG,COM0,COM1\n" $1 ",a" $1 "x,b" $1 "x" }'
}

too_many_subtables_are_refused() {
	subtables 127 | refuses 0 '' import --chips 4 || exit
	subtables 128 | refuses 1 'at most 127 sub-tables' import --chips 4
}

audit_cases='what_may_be_lost_is_named correct_tables_get_no_warning
	icons_named_like_lines_keep_their_backplane near_misses two_fields_are_two_lines
	joined_strokes_are_relettered no_advice_throws_strokes_away cells_lead_out_of_a_refusal
	too_many_subtables_are_refused the_chips_own_com_may_end_the_column_of_lines'
