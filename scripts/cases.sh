# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# Run the cases of a test on all cores. Source tap.sh first.

results=
started=

# One lane runs on each core. It takes each case that no other lane has taken, and
# keeps the case's output and status.
lane() {
	for name; do
		result=$results/$name
		mkdir "$result" 2>/dev/null || continue
		tmp=$result/tmp
		mkdir "$tmp"
		("$name") </dev/null >"$result/output" 2>&1 && touch "$result/passed"
		rm -rf "$tmp"
	done
}

# side_by_side CASE...: run the cases, in that order. Put the longest first.
side_by_side() {
	[ -n "$results" ] || results=$(mktemp -d)
	started="$started $*"
	for _ in $(seq "$(nproc)"); do
		lane "$@" &
	done
	wait
}

run_case() {
	cat "$results/$1/output" && [ -e "$results/$1/passed" ]
}

# Print the results of all cases, and exit.
report_cases() {
	# shellcheck disable=SC2086
	(CASE='' run_cases $started)
	status=$?
	rm -rf "$results"
	exit $status
}
