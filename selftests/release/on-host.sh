# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2034,SC2154,SC2317
# The cases of ./run that need no virtual machine: pin tables, options and text.

# tool_of RELEASE|today: the program for this machine
tool_of() {
	if [ "$1" = today ]; then
		echo "$plain/pca85xxctl"
	else
		echo "$old/$1/host/pca85xxctl"
	fi
}

# The display's node, in a form that does not depend on how its source is laid out
node() {
	dtc -q -O dtb | dtc -q -s -I dtb -O dts | sed -n '/^\t\t\tlcd@/,/^\t\t\t};/p' | grep .
}

# imports_alike RELEASE ARGUMENT...
imports_alike() {
	release=$1
	shift
	want=$("$(tool_of "$release")" glass import "$@" 2>/dev/null | node) || fail "$release: $*"
	got=$("$(tool_of today)" glass import "$@" 2>"$tmp/said" | node || cat "$tmp/said")
	same "$got" "$want"
}

tables_import_to_the_same_glass() {
	for release in $releases; do
		for table in "$old/$release"/dt-bindings/examples/*.csv; do
			imports_alike "$release" "$table" --label panel
			imports_alike "$release" "$table" --right-to-left \
				pcf85176,addr=0x39,chips=2,bias=1/2
		done
	done
	for table in "$old"/1.1.0/scripts/tests/tables/published/*.txt; do
		imports_alike 1.1.0 "$table"
	done
	for table in "$old"/1.2.0/scripts/tests/tables/published/* \
		"$old"/1.2.0/scripts/tests/tables/icons/*; do
		case $table in
		*/pins.csv | */static.csv) imports_alike 1.2.0 "$table" --wiring in-order ;;
		*) imports_alike 1.2.0 "$table" ;;
		esac
	done
}

# Read overlays, each after a line "== NAME" and any warnings. For each, print its
# name, whether there were warnings, and the display's node with no white space.
summarize_imports() {
	awk '
		function flush() { if (name) print name, warned + 0, node; warned = node = "" }
		/^== / { flush(); name = $2 }
		/^pca85xxctl: / { warned = 1 }
		/^\t\t\tlcd: /, /^\t\t\t};/ { line = $0; gsub(/[ \t]/, "", line); node = node line }
		END { flush() }'
}

# import_all RELEASE|today: the tables in the file "list"
import_all() {
	tool=$(tool_of "$1")
	while read -r name options; do
		echo "== $name"
		# shellcheck disable=SC2086
		"$tool" glass import "$name.txt" $options 2>&1
	done <list | summarize_imports >"$1"
}

generate_tables() {
	set -- "$old/1.1.0" "$old/1.1.0/scripts/tests/tables"
	cc -D_GNU_SOURCE -I"$1/tools" -I"$2" -o generate \
		"$top/selftests/release/released_tables.c" \
		"$2/invent.c" "$2/save.c" "$2/publish.c" "$2/render.c" "$2/damage.c" \
		"$1"/host/glass/*.o "$1"/host/glass/*/*.o "$1/host/util.o" -lm &&
		./generate "${SEED:-1}" >list
}

# Each table that a release read right is still read right. A plain table that had no
# warning gets none, except that 1.0.0 did not yet warn of ambiguous names.
generated_tables_import_to_the_same_glass() {
	cd "$tmp" || exit
	generate_tables || fail "cannot generate"
	awk 'FNR == 1 { print "== " FILENAME } 1' ./*.right | summarize_imports |
		sed 's|^\./||; s/\.right / /' >right
	for release in $releases today; do
		import_all "$release"
	done

	for release in $releases; do
		: >read-right
		awk 'FILENAME == "right" { right[$1] = $3 }
			FILENAME == "today" { warned[$1] = $2; node[$1] = $3 }
			FILENAME ~ /^[0-9]/ && $3 != "" && $3 == right[$1] {
				print $1 >"read-right"
				was_silent = FILENAME != "1.0.0" && $1 ~ /^plain/ && !$2
				if (node[$1] != $3 || (was_silent && warned[$1]))
					print $1
			}' right today "$release" >changed
		echo "# $release read $(wc -l <read-right) of $(wc -l <list) right"
		[ "$(grep -c ^plain read-right)" -gt 400 ] || fail "$release took too few"
		read -r name <changed || continue
		# shellcheck disable=SC2046
		fail "$(wc -l <changed) changed since $release, such as $(grep "^$name " list)
$(cat "$name.txt")
$("$(tool_of today)" glass import "$name.txt" $(sed -n "s/^$name //p" list) 2>&1 >/dev/null)"
	done
	[ "$(grep -c ^published read-right)" -gt 350 ] || fail "$release took too few"
}

# options_of RELEASE|today COMMAND...: "--name", and a "=" if it takes a value, from the help
options_of() {
	tool=$(tool_of "$1")
	shift
	"$tool" "$@" --help |
		sed -En '/^Options:/,$ s/^  (-.,|   ) (--[-a-z0-9]+)( [^ ])?.*/\1\2\3/p' |
		sed 's/ [^ ]$/=/'
}

each_command_keeps_its_options() {
	"$(tool_of 1.2.0)" --help |
		sed -En '/^Commands:/,/^$/ s/^  ((glass )?[a-z]+).*/\1/p' >"$tmp/commands"
	same "$(wc -l <"$tmp/commands")" 17
	while read -r command; do
		# shellcheck disable=SC2086
		options_of 1.2.0 $command >"$tmp/then" && options_of today $command >"$tmp/now"
		holds "$(cat "$tmp/then")" -d,--device=
		same "$command lost: $(grep -vxFf "$tmp/now" "$tmp/then")" "$command lost: "
	done <"$tmp/commands"
}

# means RELEASE|today ABBREVIATION NAME: the tool takes the one for the other.
# Whichever option it is, "info" refuses it with a message that gives its full name.
means() {
	said=$("$(tool_of "$1")" info "--$2=none" 2>&1)
	[ "$said" = "$("$(tool_of "$1")" info "--$3=none" 2>&1)" ] &&
		[ "${said#*"$3"}" != "$said" ]
}

abbreviations_mean_what_they_did() {
	count=0
	names=$(sed -n 's/^\t\[OPT_.*\] = { "\([^"]*\)".*/\1/p' "$old/1.2.0/tools/options.c")
	for name in $names; do
		short=$name
		while [ -n "$short" ]; do
			if means 1.2.0 "$short" "$name"; then
				means today "$short" "$name" || fail "--$short was --$name: $said"
				count=$((count + 1))
			fi
			short=${short%?}
		done
	done
	# The full names and the abbreviations of 1.2.0's 39 options
	same "$count" 192
}

# build_against RELEASE|today PROGRAM CC-ARG...: make $tmp/RELEASE from PROGRAM.c and that
# driver's layout. All the releases are built with 1.2.0's stand-ins for the kernel's headers.
build_against() {
	name=$1
	program=$top/selftests/release/$2.c
	shift 2
	driver=$old/$name/driver
	tools=$old/1.2.0/tools
	stand_ins=$old/1.2.0/scripts/tests/readings/include
	if [ "$name" = today ]; then
		driver=$top/driver
		tools=$top/tools
		stand_ins=$top/selftests/timeline/include
	fi
	(cd "$driver" && cc -O1 -D_GNU_SOURCE -I"$tools" -I"$tools/include" -I"$stand_ins" -I. \
		-o "$tmp/$name" "$program" layout.c "$tools/util.c" "$@") ||
		fail "cannot build against $name"
}

# lays_out_alike RELEASE ARGUMENT...
lays_out_alike() {
	release=$1
	shift
	{ "$tmp/$release" "$@" >"$tmp/then" && "$tmp/today" "$@" >"$tmp/now"; } || fail "it failed"
	paste "$tmp/then" "$tmp/now" | grep -v ^scrolls >"$tmp/fitted"
	[ "$(wc -l <"$tmp/fitted")" -gt 40000 ] || fail "too little fitted in $release"
	same "$release $(awk '$1 != $2' "$tmp/fitted" | head)" "$release "
}

text_that_fitted_lights_the_same() {
	mkdir "$tmp/linux"
	echo '#define __ro_after_init' >"$tmp/linux/cache.h"
	build_against 1.0.0 layouts -DRELEASE=100 -I"$tmp" -include asm/byteorder.h
	build_against 1.1.0 layouts -DRELEASE=110 font.c
	build_against 1.2.0 layouts font.c
	build_against today layouts font.c
	lays_out_alike 1.0.0
	lays_out_alike 1.1.0 partial
	lays_out_alike 1.2.0 partial
}

text_scrolls_as_in_1_2_0() {
	build_against 1.2.0 scrolls -DRELEASE=120 font.c timeline.c
	build_against today scrolls font.c timeline.c line_icons.c
	for name in 1.2.0 today; do
		"$tmp/$name" "${SEED:-1}" >"$tmp/$name.txt" || fail "it failed on $name"
	done
	[ "$(grep -c ' shows ' "$tmp/1.2.0.txt")" -gt 100000 ] || fail "too little scrolled"
	same "$(diff -U 30 "$tmp/1.2.0.txt" "$tmp/today.txt" | head -n 45)" ''
}

a_clone_without_the_release_is_told_so() {
	git clone -q --depth 1 "file://$top" "$tmp/clone" 2>/dev/null || fail "cannot clone"
	top=$tmp/clone
	refuses 1 'git fetch --unshallow' release_source 1.0.0 "$tmp/source"
}

host_cases='tables_import_to_the_same_glass generated_tables_import_to_the_same_glass
	each_command_keeps_its_options abbreviations_mean_what_they_did
	text_that_fitted_lights_the_same text_scrolls_as_in_1_2_0
	a_clone_without_the_release_is_told_so'
