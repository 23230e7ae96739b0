# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# For tests in shell: each case is a function, run in a subshell with a fresh $tmp.

skip_all() {
	echo "TAP version 13"
	echo "1..0 # SKIP $1"
	exit 4
}

fail() {
	printf '%s\n' "$*" | sed 's/^/# /'
	exit 1
}

# same GOT WANT: fail unless the two are equal.
same() {
	[ "$1" = "$2" ] || fail "got:
$1
wanted:
$2"
}

# holds TEXT PART: fail unless TEXT contains PART.
holds() {
	case $1 in
	*"$2"*) ;;
	*) fail "\"$2\" is not in: $1" ;;
	esac
}

# refuses STATUS MESSAGE COMMAND...: expect that exit status, and MESSAGE on standard error.
refuses() {
	status=$1
	message=$2
	shift 2
	said=$("$@" 2>&1 >/dev/null)
	same "$* exits $?" "$* exits $status"
	holds "$said" "$message"
}

# rounds N: how many random cases a property test tries. "make check" sets QUICK.
rounds() {
	if [ -n "${QUICK-}" ]; then
		echo $((($1 + 19) / 20))
	else
		echo "$1"
	fi
}

# A test may replace run_case and clean_up.
run_case() {
	("$1")
}

clean_up() {
	:
}

# picked CASE...: print the cases that match the shell pattern in CASE, or all if it is unset.
picked() {
	for name; do
		# shellcheck disable=SC2254
		case $name in
		${CASE:-*}) echo "$name" ;;
		esac
	done
}

run_cases() {
	# shellcheck disable=SC2046
	set -- $(picked "$@")
	[ $# -gt 0 ] || fail "no case matches ${CASE-}"
	tmp=
	trap 'clean_up; rm -rf "$tmp"' EXIT
	echo "TAP version 13"
	echo "1..$#"
	number=0
	failed=0
	for name; do
		number=$((number + 1))
		tmp=$(mktemp -d)
		if run_case "$name" </dev/null; then
			echo "ok $number $name"
		else
			echo "not ok $number $name"
			failed=1
		fi
		rm -rf "$tmp"
	done
	exit $failed
}
