# SPDX-License-Identifier: GPL-2.0
# Read the four digits of line 0 as a person would, from a clean pin table and the
# simulator's report. The variable "address" picks the chip. A dark digit is "_".

BEGIN {
	count = split("ABCDEF=0 BC=1 ABDEG=2 ABCDG=3 BCFG=4 ACDFG=5 ACDEFG=6 ABC=7 " \
		      "ABCDEFG=8 ABCDFG=9 G=- =_", words, "[ =]")
	for (i = 1; i < count; i += 2)
		shape[words[i]] = words[i + 1]
}

NR == FNR {
	for (row = split($0, cells, ",") - 2; row >= 0; row--)
		cell[row, cells[1]] = cells[row + 2]
}

$1 == "shows" && index($2, address "/") == 1 {
	for (line = 0; line < length($3); line++)
		if (substr($3, line + 1, 1) == "#")
			lit[cell[substr($2, length($2)), line]] = 1
}

END {
	for (digit = 1; digit <= 4; digit++) {
		strokes = ""
		for (i = 1; i <= 7; i++)
			if ((digit substr("ABCDEFG", i, 1)) in lit)
				strokes = strokes substr("ABCDEFG", i, 1)
		printf "%s%s", (strokes in shape) ? shape[strokes] : "?", ((digit "DP") in lit) ? "." : ""
	}
	print ""
}
