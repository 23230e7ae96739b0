# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# Shared by the scripts. The caller sets $top to the root of the checkout.

# Downloads and kernels are shared by all checkouts.
cache=${PCA85XX_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/pca85xx}
# shellcheck disable=SC2034,SC2154
build=$top/build
# shellcheck disable=SC2034
cross=aarch64-linux-gnu-
PATH=$PATH:/usr/sbin:/sbin
# A make that runs these scripts must not pass its options on to kernel builds.
unset MAKEFLAGS MAKELEVEL MFLAGS

say() {
	echo "$*" >&2
}

die() {
	say "${0##*/}: $*"
	exit 1
}

as_root() {
	if [ "$(id -u)" -eq 0 ]; then
		"$@"
	else
		sudo "$@"
	fi
}

is_recent() {
	[ -n "$(find "$1" -mmin -60 2>/dev/null)" ]
}

# need PACKAGE...: install those of the Debian packages that are missing.
need() {
	missing=
	for package; do
		dpkg-query -W -f '${Status}\n' "$package" 2>/dev/null |
			grep -q 'ok installed' || missing="$missing $package"
	done
	[ -n "$missing" ] || return 0
	say "Installing with apt-get:$missing"
	# Scripts may run side by side, and a second apt-get would fail.
	mkdir -p "$cache"
	# The lists may be gone, as in a new container that is given an old cache.
	if ! is_recent "$cache/apt.updated" || [ -z "$(apt-get indextargets)" ]; then
		as_root flock "$cache/apt.lock" apt-get -qq update >&2 && touch "$cache/apt.updated"
	fi
	# shellcheck disable=SC2086
	as_root flock "$cache/apt.lock" env DEBIAN_FRONTEND=noninteractive \
		apt-get -qq -o DPkg::Lock::Timeout=300 install --no-install-recommends \
		$missing >/dev/null
}

# The Debian mirror that this machine uses.
mirror() {
	# shellcheck disable=SC2016
	apt-get indextargets --no-release-info --format '$(RELEASE) $(REPO_URI)' |
		awk '$1 ~ /^(bookworm|(old)*stable)$/ { print $2; exit }' | grep . ||
		die "no Debian 12 mirror in this machine's apt sources"
}

# private_apt STATE TOOL ARG...: run apt-get or apt-cache on package lists of
# our own. STATE is an architecture, for this machine's sources, or "newest",
# for the backports with the newest Linux, and the suite that they build on.
private_apt() (
	state=$cache/apt/$1
	arch=$1
	tool=$2
	shift 2
	mkdir -p "$state/lists/partial" "$state/none"
	touch "$state/status"
	if [ "$arch" = newest ]; then
		arch=$(dpkg --print-architecture)
		suite=${PCA85XX_SUITE:-trixie-backports}
		source="deb [signed-by=/usr/share/keyrings/debian-archive-keyring.gpg] $(mirror)"
		printf '%s main\n' "$source $suite" "$source ${suite%-backports}" |
			uniq >"$state/list"
		set -- -o "Dir::Etc::SourceList=$state/list" \
			-o "Dir::Etc::SourceParts=$state/none" "$@"
	fi
	"$tool" -qq -o "Dir::State::Lists=$state/lists" \
		-o "Dir::State::status=$state/status" -o "Dir::Cache=$state" \
		-o "APT::Architecture=$arch" -o "APT::Architectures::=$arch" \
		-o "APT::Sandbox::User=$(id -un)" "$@"
)

# update_lists STATE: fetch those package lists, unless that was done within the hour.
update_lists() (
	stamp=$cache/apt/$1.updated
	mkdir -p "$cache/apt"
	exec 8>"$cache/apt/$1.lock"
	flock 8
	is_recent "$stamp" || { private_apt "$1" apt-get update && touch "$stamp"; }
)

# depends STATE PACKAGE PATTERN: the dependency of PACKAGE that matches.
depends() {
	private_apt "$1" apt-cache depends "$2" |
		awk -v want="$3" '/Depends:/ && $2 ~ want { print $2; exit }' | grep . ||
		die "Debian's $2 does not depend on $3"
}

# unpack STATE DIR PACKAGE...: download packages and unpack them, uninstalled.
unpack() (
	state=$1
	into=$2
	shift 2
	say "Downloading into $cache: $*"
	mkdir -p "$into/debs"
	cd "$into/debs" || exit
	private_apt "$state" apt-get download "$@" >&2
	for deb in *.deb; do
		dpkg-deb -x "$deb" ..
	done
	cd .. && rm -r debs
)

# cached NAME COMMAND...: print the path of a folder in the cache. Unless it is
# complete already, COMMAND fills it first, with $dir set to it. Call it in a
# subshell, or last: it keeps a lock.
cached() {
	dir=$cache/$1
	shift
	mkdir -p "$cache"
	exec 9>"$dir.lock"
	flock 9
	if [ ! -e "$dir/.done" ]; then
		rm -rf "$dir"
		mkdir "$dir"
		"$@" >&2
		touch "$dir/.done"
	fi
	echo "$dir"
}

# release_source VERSION DIR: put the source of a release there, from git's history.
release_source() {
	case $1 in
	1.0.0) commit=aa8c4de3d0ffa3ec227bee5ab5c7510a5c436f31 ;;
	1.1.0) commit=8edf0ef9ba05bcde52066c9bb57cd0a910234ce6 ;;
	1.2.0) commit=d3d19f302496b5e51aed51fab052dcc594e2ca2a ;;
	*) die "there is no release $1" ;;
	esac
	need git
	git -C "$top" cat-file -e "$commit" 2>/dev/null ||
		die "this needs release $1, which is commit $commit." \
			"Use a whole clone, or run: git fetch --unshallow"
	rm -rf "$2"
	mkdir -p "$2"
	git -C "$top" archive "$commit" | tar -x -C "$2"
}
