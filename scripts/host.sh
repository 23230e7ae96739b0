# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2154
# The two builds of the tool that the suites on the host share. Source lib.sh first.

# The build that users get. It starts four times faster, and can run under "ulimit -v".
# shellcheck disable=SC2034
plain=$build/tools
# The build under ASan and UBSan
sanitized=$build/sanitized

# The tool does not free memory that it needs until it exits.
export ASAN_OPTIONS=detect_leaks=0

cflags_of() {
	if [ "$1" = "$sanitized" ]; then
		echo '-O1 -g -fsanitize=address,undefined -fno-sanitize-recover=all'
	else
		echo '-O2 -g'
	fi
}

# build_tool $plain|$sanitized: make pca85xxctl in that folder, and tool.a, which is all of
# the tool but main(). The lock lets suites run side by side.
build_tool() {
	mkdir -p "$1"
	flock "$1" make -s -j"$(nproc)" -C "$top/tools" O="$1" CFLAGS="$(cflags_of "$1")" \
		"$1/pca85xxctl" "$1/tool.a"
}

# build_test $plain|$sanitized NAME CC-ARG...: make a test program in that folder, linked with
# tool.a. Call build_tool first.
build_test() (
	folder=$1
	name=$2
	shift 2
	# shellcheck disable=SC2046
	cc $(cflags_of "$folder") -Wall -Werror -D_GNU_SOURCE -I"$top" -I"$top/tools" \
		-I"$top/tools/include" -o "$folder/$name" "$@" "$folder/tool.a" -lm
)
