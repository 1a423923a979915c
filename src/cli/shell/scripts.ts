// A program cannot change its shell's folder, so xr writes the folder into XR_CD_FILE and the function goes there.
const BOURNE_FUNCTION = `function xr {
  local xr_file xr_dir xr_code=0
  xr_file=$(command mktemp "\${TMPDIR:-/tmp}/xr-cd.XXXXXX") || xr_file=
  XR_CD_FILE=$xr_file command xr "$@" || xr_code=$?
  if [ -n "$xr_file" ]; then
    xr_dir=$(<"$xr_file")
    command rm -f -- "$xr_file"
    if [ -d "$xr_dir" ]; then builtin cd -- "$xr_dir"; fi
  fi
  return "$xr_code"
}`;

const BASH = `${BOURNE_FUNCTION}

function _xr_complete {
  local word
  COMPREPLY=()
  while IFS= read -r word; do
    COMPREPLY+=("$(printf %q "$word")")
  done < <(command xr complete -- "\${COMP_WORDS[@]:1:COMP_CWORD}" 2>/dev/null)
  if [[ \${COMPREPLY[0]-} == */ ]]; then compopt -o nospace 2>/dev/null; fi
}
complete -o dirnames -F _xr_complete xr`;

const ZSH = `${BOURNE_FUNCTION}

function _xr_complete {
  local -a found
  found=(\${(f)"$(command xr complete -- "\${(@)words[2,CURRENT]}" 2>/dev/null)"})
  if [[ \${found[1]-} == */ && $#found == 1 ]]; then compadd -S '' -a found; else compadd -a found || _files -/; fi
}
if (( ! $+functions[compdef] )); then autoload -Uz compinit && compinit -i; fi
compdef _xr_complete xr`;

const FISH = `function xr
    set -l base /tmp
    test -n "$TMPDIR"; and set base $TMPDIR
    set -l file (command mktemp "$base/xr-cd.XXXXXX")
    XR_CD_FILE="$file" command xr $argv
    set -l code $status
    if test -n "$file"
        read -lz dir <$file
        command rm -f -- $file
        test -d "$dir"; and cd $dir
    end
    return $code
end

function __xr_complete
    set -l words (commandline -opc)
    set -e words[1]
    set -l current (commandline -ct)
    set -l found (command xr complete -- $words "$current" 2>/dev/null)
    string join \\n -- $found
    set -q found[1]; or __fish_complete_directories "$current"
end
complete -c xr -f -a '(__xr_complete)'`;

/** What `xr init` prints, by shell. */
export const SHELL_SCRIPTS = { bash: BASH, zsh: ZSH, fish: FISH };
