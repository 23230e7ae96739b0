# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# bash completion for pca85xxctl. Commands, options and parts come from its help.

# _pca85xxctl_help SECTION [COMMAND...]: the lines under a heading of the help
_pca85xxctl_help() {
	"${COMP_WORDS[0]/#\~/$HOME}" "${@:2}" --help 2>/dev/null | sed -n "/^$1:/,/^\$/p"
}

# _pca85xxctl_next [WORD...]: the words that can continue a command's name
_pca85xxctl_next() {
	_pca85xxctl_help Commands | sed -En "s/^  ${*:+$* }([a-z]+).*/\\1/p" | uniq
}

# The names of the first display's icons
_pca85xxctl_icons() {
	"${COMP_WORDS[0]/#\~/$HOME}" info 2>/dev/null | sed -n 's/^icon .*://p'
}

_pca85xxctl() {
	local current=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD - 1]}
	local command=() words word

	# bash splits --part=pcf into three words.
	[[ $current != = ]] || current=
	[[ $previous != = ]] || previous=${COMP_WORDS[COMP_CWORD - 2]}

	words=$(_pca85xxctl_next)
	for word in "${COMP_WORDS[@]:1:COMP_CWORD-1}"; do
		if [[ $word && $'\n'$words$'\n' == *$'\n'"$word"$'\n'* ]]; then
			command+=("$word")
			words=$(_pca85xxctl_next "${command[@]}")
		fi
	done

	case $previous:$current:${command[*]} in
	-d:* | --device:*) words=$(compgen -G '/dev/pca85xx*') ;;
	--part:*) words=$(_pca85xxctl_help Parts scan | sed -En 's/^  ([^ ]+).*/\1/p') ;;
	--addr:*) words=$(_pca85xxctl_help Parts scan | grep -o '0x..' | sort -u) ;;
	--bias:*) words='1/3 1/2' ;;
	--backplanes:*) words='1 2 3 4' ;;
	--line:*) words='0 1 2 3' ;;
	--lettering:*) words='kernel st varitronix' ;;
	--wiring:*) words=in-order ;;
	--icon:* | --blink-icon:* | --bar:*) words=$(_pca85xxctl_icons) ;;
	*:-*:*)
		words=$(_pca85xxctl_help Options "${command[@]}" |
			sed -En 's/^ +(-., )?(--[^ ]+).*/\2/p')
		;;
	--bus:* | *:scan) words=$(compgen -G '/dev/i2c-*' | sed 's/.*-//') ;;
	--glass:* | *:follow | *:glass\ *) compopt -o default 2>/dev/null ;;
	*:set | *:unset) words=$(_pca85xxctl_icons) ;;
	esac

	mapfile -t COMPREPLY < <(compgen -W "$words" -- "$current")
}

complete -F _pca85xxctl pca85xxctl
