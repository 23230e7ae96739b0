# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# For the tests of pca85xxctl that are written in shell

# shellcheck source=selftests/lib/tap.sh
. ./lib/tap.sh
# shellcheck source=selftests/lib/sim.sh
. ./lib/sim.sh

# display NODE [PART [MASK]]: sets $id and $dev.
display() {
	sim chips "${2:-pca85176}" 0x38 "${3:-1}"
	plug "/pca85xx-tests/$1"
	id=$bus-0038
	sysfs=/sys/bus/i2c/devices/$id
	dev=/dev/$(ls "$sysfs/misc")
}

ctl() {
	pca85xxctl -d "$dev" "$@" || fail "pca85xxctl $*: exit $?"
}

# The elements that the first chip shows, as BP/S
lit() {
	report 'shows 0x38/0/.' | awk '{
		for (i = 1; i <= length($0); i++)
			if (substr($0, i, 1) == "#")
				printf "%d/%d\n", NR - 1, i - 1
	}' | xargs
}

shows() {
	[ "$(lit)" = "$1" ]
}

eventually() {
	for _ in $(seq 100); do
		"$@" && return
		sleep 0.1
	done
	fail "never true: $*"
}

command -v pca85xxctl >/dev/null || skip_all "needs pca85xxctl"
[ -z "$(pca85xxctl list 2>/dev/null)" ] || skip_all "a real display is bound"
