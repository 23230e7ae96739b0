# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2154
# Give each case a fresh simulated bus. Source tap.sh first.

sim_dir=/sys/kernel/debug/pca85xx-sim/0
[ -w $sim_dir/control ] || skip_all "needs root, debugfs and the pca85xx-sim module"

sim() {
	echo "$*" >$sim_dir/control || fail "simulator: $*"
}

# The rest of each line of the simulator's report that starts with these words
report() {
	sed -n "s|^$* ||p" $sim_dir/chips
}

# plug NODE [NUMBER]: sets $bus to the adapter's number.
plug() {
	sim plug "$@"
	# shellcheck disable=SC2034
	bus=$(report adapter)
}

# A case that provokes violations writes their number to $tmp/violations.
run_case() {
	sim reset
	echo 0 >"$tmp/violations"
	("$1") && sim unplug && (same "$(report violations)" "$(cat "$tmp/violations")")
}

clean_up() {
	sim reset
}
