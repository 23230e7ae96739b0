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

# Stop unless the virtual machines can run on this system. Call it before "need".
check_host() {
	for folder in "$top" "$cache"; do
		[ "$folder" = "${folder#* }" ] ||
			die "make cannot build in '$folder'. Use a path with no blank in it."
	done
	in_container='Use a Debian 12 or 13 container'
	command -v apt-get >/dev/null || die "this system has no apt-get. $in_container."
	case $(dpkg --print-architecture) in
	amd64 | arm64) ;;
	*) die "this system is $(dpkg --print-architecture). $in_container on x86-64 or arm64." ;;
	esac
	# shellcheck disable=SC1091
	case $(. /etc/os-release && echo "$ID ${VERSION_ID-}") in
	'debian 12' | 'debian 13') return ;;
	esac
	[ -n "${PCA85XX_MIRROR-}" ] || die "this system is not Debian 12 or 13." \
		"$in_container, or set PCA85XX_MIRROR to the URL of a Debian mirror."
}

# Update the host's own package lists, unless that was done within the hour.
update_host_lists() {
	mkdir -p "$cache"
	# The lists may be gone, as in a new container that is given an old cache.
	if ! is_recent "$cache/apt.updated" || [ -z "$(apt-get indextargets)" ]; then
		# Scripts may run side by side, and a second apt-get would fail.
		as_root flock "$cache/apt.lock" apt-get -qq update >&2 && touch "$cache/apt.updated"
	fi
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
	update_host_lists
	# shellcheck disable=SC2086
	as_root flock "$cache/apt.lock" env DEBIAN_FRONTEND=noninteractive \
		apt-get -qq -o DPkg::Lock::Timeout=300 install --no-install-recommends \
		$missing >/dev/null
}

# Install make, the host's compiler and ${cross}gcc. On arm64 the two are the same.
need_compilers() {
	set -- make gcc libc6-dev
	[ "$(dpkg --print-architecture)" = arm64 ] ||
		set -- "$@" gcc-aarch64-linux-gnu libc6-dev-arm64-cross
	need "$@"
}

# host_archive LABEL: the URL of one of Debian's own archives in the host's apt sources.
host_archive() {
	# shellcheck disable=SC2016
	apt-get indextargets --format '$(REPO_URI)' 'Origin: Debian' "Label: $1" |
		grep -m 1 -v '^cdrom:'
}

# Print the URL of a Debian mirror: PCA85XX_MIRROR, or else the one that the host uses.
mirror() {
	echo "${PCA85XX_MIRROR-}" | grep . || host_archive Debian ||
		{ update_host_lists && host_archive Debian; } ||
		die "apt's sources have no Debian mirror. Set PCA85XX_MIRROR to the URL of one."
}

# The same for Debian's security archive. Its URL is usually the mirror's, with "-security".
security_mirror() {
	echo "${PCA85XX_SECURITY_MIRROR-}" | grep . || host_archive Debian-Security ||
		mirror | sed 's|/*$|-security|'
}

# apt_sources STATE: print the sources.list for a STATE of private_apt.
apt_sources() {
	main=$(mirror) || exit
	deb='deb [signed-by=/usr/share/keyrings/debian-archive-keyring.gpg]'
	case $1 in
	newest)
		suite=${PCA85XX_SUITE:-trixie-backports}
		printf '%s main\n' "$deb $main $suite" "$deb $main ${suite%-backports}" | uniq
		;;
	trixie-*)
		echo "$deb $main trixie main"
		;;
	*)
		# Debian 12 has Linux 6.12 only in its security archive.
		printf '%s main\n' "$deb $main bookworm" "$deb $(security_mirror) bookworm-security"
		;;
	esac
}

# private_apt STATE TOOL ARG...: run apt-get or apt-cache on package lists that do not
# depend on the host's release. Call update_lists first. STATE is one of:
#   ARCH         Debian 12 for that architecture
#   trixie-ARCH  Debian 13
#   newest       the backports that have the newest Linux, for the host's architecture
private_apt() (
	state=$cache/apt/$1
	arch=${1#trixie-}
	[ "$1" != newest ] || arch=$(dpkg --print-architecture)
	tool=$2
	shift 2
	"$tool" -qq -o "Dir::State::Lists=$state/lists" \
		-o "Dir::State::status=$state/status" -o "Dir::Cache=$state" \
		-o "Dir::Etc::SourceList=$state/list" -o "Dir::Etc::SourceParts=$state/none" \
		-o Dir::Etc::Preferences=/dev/null -o "Dir::Etc::PreferencesParts=$state/none" \
		-o APT::Default-Release= -o APT::Cmd::Pattern-Only=true \
		-o "APT::Architecture=$arch" -o "APT::Architectures::=$arch" \
		-o "APT::Sandbox::User=$(id -un)" "$@"
)

# update_lists STATE: fetch those package lists, unless that was done within the hour.
update_lists() (
	state=$cache/apt/$1
	mkdir -p "$state/lists/partial" "$state/none"
	touch "$state/status"
	exec 8>"$state.lock"
	flock 8
	sources=$(apt_sources "$1") || exit
	if [ "$sources" != "$(cat "$state/list" 2>/dev/null)" ]; then
		rm -f "$state.updated"
		echo "$sources" >"$state/list"
	fi
	is_recent "$state.updated" ||
		{ private_apt "$1" apt-get --error-on=any update && touch "$state.updated"; }
)

# depends STATE PACKAGE PATTERN: the dependency of PACKAGE that matches.
depends() {
	private_apt "$1" apt-cache depends "$2" |
		awk -v want="$3" '/Depends:/ && $2 ~ want { print $2; exit }' | grep . ||
		die "Debian's $2 does not depend on $3"
}

# unpack STATE DIR PACKAGE...: download packages and unpack them, without installing them.
unpack() (
	state=$1
	into=$2
	shift 2
	say "Downloading into $cache: $*"
	mkdir -p "$into/debs" && cd "$into/debs" || exit
	private_apt "$state" apt-get download "$@" >&2 || exit
	for deb in *.deb; do
		dpkg-deb -x "$deb" .. || exit
	done
	cd .. && rm -r debs
)

# cached NAME COMMAND...: print the path of a folder in the cache. Unless it is complete
# already, COMMAND fills it first, under "set -e" and with $dir set to the folder.
# Call it in a subshell, or last, because it keeps a lock.
cached() {
	dir=$cache/$1
	shift
	mkdir -p "$cache"
	exec 9>"$dir.lock"
	flock 9
	if [ ! -e "$dir/.done" ]; then
		rm -rf "$dir" && mkdir "$dir" || exit
		# A subshell ignores "set -e" if any caller tests its status, as with "||".
		# In dash, a command substitution obeys it.
		_=$(set -e; "$@" >&2; touch "$dir/.done") || :
		[ -e "$dir/.done" ] ||
			die "could not make $dir. Fix the error above, and try again."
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
