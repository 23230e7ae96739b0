# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2034,SC2154
# For the cases that run the kernel's checkpatch. Source tap.sh first.

# The types of message to ignore. The simulator tests the kernel's version in one place,
# and has no compat.h for that. Its device-tree nodes are not hardware, so have no binding.
in_test_modules=LINUX_VERSION_CODE,UNDOCUMENTED_DT_STRING
# A loop macro has to repeat its arguments, and declares one of them.
in_compat=MACRO_ARG_REUSE,MACRO_ARG_PRECEDENCE
# These types ask for helpers that only the kernel has, or are about the kernel's log.
# The last two allow libFuzzer's entry point, and macros that take arrays.
in_user_space=STRCPY,PREFER_DEFINED_ATTRIBUTE_MACRO,ARRAY_SIZE,VOLATILE,SPLIT_STRING
in_user_space=$in_user_space,EMBEDDED_FUNCTION_NAME,CAMELCASE,MACRO_ARG_REUSE

# quiet COMMAND...: the command must succeed and print nothing.
quiet() {
	said=$("$@" 2>&1) || fail "$1: $said"
	same "$said" ''
}

# checkpatch_files OPTION...: run the checkpatch of $linux on the paths in $tmp/files.
checkpatch_files() {
	[ -s "$tmp/files" ] || fail "no files"
	quiet xargs -d '\n' -a "$tmp/files" -n 8 -P "$(nproc)" "$linux/scripts/checkpatch.pl" \
		--strict --quiet --terse --no-summary --show-types "$@" --file
}
