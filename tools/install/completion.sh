# Bash completion for dwinemu. The options come from the program's own help.
# shellcheck shell=bash

_dwinemu() {
    local word=${COMP_WORDS[COMP_CWORD]} before=${COMP_WORDS[COMP_CWORD - 1]} choices=
    local commands="run check info pages decode ctl attach" command=run
    [[ $COMP_CWORD -gt 1 && " $commands " == *" ${COMP_WORDS[1]} "* ]] && command=${COMP_WORDS[1]}
    case $before in
    --panel) choices="t5l t5 dgus1 mini ta t5l-ta t5uic1" ;;
    --clock) choices="virtual real" ;;
    --serial) choices="pty stdio none" ;;
    *)
        if [[ $word == -* ]]; then
            choices=$("${COMP_WORDS[0]}" "$command" --help | grep -oE '^  --?[a-z-]+')
        elif [ "$COMP_CWORD" -eq 1 ] && [ -n "$word" ] && ! compgen -f -- "$word" >/dev/null; then
            choices=$commands
        fi
        ;;
    esac
    mapfile -t COMPREPLY < <(compgen -W "$choices" -- "$word")
}

complete -o default -F _dwinemu dwinemu
