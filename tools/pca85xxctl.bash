# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# bash completion for pca85xxctl

_pca85xxctl() {
	local current=${COMP_WORDS[COMP_CWORD]} command='' words='' word
	local parts='pca85162 pca85176 pca85262 pca85276 pcf85162 pcf85176 pcf8576d'
	local commands='list info show set unset clear fill text test scan glass'

	for word in "${COMP_WORDS[@]:1:COMP_CWORD-1}"; do
		case $command in
		'') [[ " $commands " != *" $word "* ]] || command=$word ;;
		glass) [[ ! $word =~ ^(import|learn|compile)$ ]] || command=$word ;;
		esac
	done

	case ${COMP_WORDS[COMP_CWORD - 1]}:$command in
	-d:* | --device:*) words=$(compgen -G '/dev/pca85xx*') ;;
	--part:*) words=$parts ;;
	--addr:*) words='0x38 0x39' ;;
	--bias:*) words='1/3 1/2' ;;
	--backplanes:*) words='1 2 3 4' ;;
	--line:*) words='0 1 2 3' ;;
	*:) words="$commands --device --help --version" ;;
	*:list | *:info) words=--json ;;
	*:show) words='--watch --grid' ;;
	*:text) words=--line ;;
	*:test) words=--step ;;
	*:scan) words="--yes --part $(compgen -G '/dev/i2c-*' | sed 's/.*-//')" ;;
	*:glass) words='import learn compile' ;;
	*:import | *:learn | *:compile)
		if [[ $current != -* ]]; then
			compopt -o default 2>/dev/null
		elif [[ $command == compile ]]; then
			words=--output
		else
			words='--part --addr --chips --mask --mask2 --backplanes --bias --bus
				--label --lines --right-to-left --allow-missing'
		fi
		;;
	esac

	mapfile -t COMPREPLY < <(compgen -W "$words" -- "$current")
}

complete -F _pca85xxctl pca85xxctl
