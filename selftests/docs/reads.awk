# SPDX-License-Identifier: GPL-2.0
# Read a panel as a person would, from a clean pin table and the simulator's report. The
# variable "address" selects the chip. Print the minus and the four digits of line 0, with "_"
# for a blank digit; then the icons that are on, in the table's order; then the bar's steps.

BEGIN {
	count = split("ABCDEF=0 BC=1 ABDEG=2 ABCDG=3 BCFG=4 ACDFG=5 ACDEFG=6 ABC=7 " \
		      "ABCDEFG=8 ABCDFG=9 DEF=L G=- =_", words, "[ =]")
	for (i = 1; i < count; i += 2)
		shape[words[i]] = words[i + 1]
}

NR == FNR {
	for (i = split($0, cells, ","); i >= 2; i--)
		cell[i - 2, cells[1]] = cells[i]
}

$1 == "shows" && index($2, address "/") == 1 {
	for (line = 0; line < length($3); line++)
		if (substr($3, line + 1, 1) == "#")
			on[cell[substr($2, length($2)), line]] = 1
}

END {
	text = ("0G" in on) ? "-" : ""
	for (digit = 1; digit <= 4; digit++) {
		strokes = ""
		for (i = 1; i <= 7; i++)
			if ((digit substr("ABCDEFG", i, 1)) in on)
				strokes = strokes substr("ABCDEFG", i, 1)
		text = text ((strokes in shape) ? shape[strokes] : "?")
		text = text (((digit "DP") in on) ? "." : "") (((digit "COL") in on) ? ":" : "")
	}
	for (line = 0; line < 40; line++) {
		for (row = 0; row < 4; row++) {
			name = cell[row, line]
			if (!(name in on) || name ~ /^(L2\.)?[0-9]/)
				continue
			if (name ~ /^bar:/)
				steps++
			else
				text = text " " name
		}
	}
	print text (steps ? " bar=" steps : "")
}
