# shellcheck shell=bash
# Completion for lcdctl(1). lcdctl itself says which commands and options may come next.

_lcdctl()
{
	local current=${COMP_WORDS[COMP_CWORD]} words

	case ${COMP_WORDS[COMP_CWORD - 1]} in
	--font) words=$("$1" --timeout 1 fonts 2>/dev/null | cut -d' ' -f1) ;;
	--layer | set | hide | show | rm | page)
		words=$("$1" --timeout 1 layer list 2>/dev/null | sed -n '2,$s/^\([[:alnum:]._-]*\) .*/\1/p')
		;;
	--align) words='left center right' ;;
	--valign) words='top middle bottom' ;;
	*) words=$("$1" --complete "${COMP_WORDS[@]:1:COMP_CWORD-1}") ;;
	esac

	# Words from the daemon are matched as they are; compgen would expand them.
	local word list
	read -r -d '' -a list <<<"$words"
	COMPREPLY=()
	for word in "${list[@]}"; do
		if [[ $word == "$current"* && ($word != --* || $current == -*) ]]; then
			COMPREPLY+=("$word")
		fi
	done
}

complete -o default -F _lcdctl lcdctl
