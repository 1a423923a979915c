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

// Before a function sees them, PowerShell drops a bare -- and makes an array of a,b and a number of 007. All are put back.
const POWERSHELL = `function global:xr {
  $program = Get-Command xr -CommandType ExternalScript, Application -ErrorAction Stop | Select-Object -First 1
  $words = [Collections.Generic.List[string]]::new()
  foreach ($word in $args) { if ($null -ne $word) { $words.Add(@(foreach ($part in $word) { $part.psobject.ToString() }) -join ',') } }
  $line = if ($MyInvocation.Statement) { $MyInvocation.Statement } else { $MyInvocation.Line.Substring([Math]::Max(0, $MyInvocation.OffsetInLine - 1)) }
  $call = [Management.Automation.Language.Parser]::ParseInput($line, [ref]$null, [ref]$null).Find({ $args[0] -is [Management.Automation.Language.CommandAst] }, $false)
  $dashes = [Array]::IndexOf(@($call.CommandElements | ForEach-Object { $_.Extent.Text }), '--') - 1
  if ($dashes -ge 0 -and $dashes -le $words.Count) { $words.Insert($dashes, '--') }
  $file = [IO.Path]::GetTempFileName()
  $env:XR_CD_FILE = $file
  try {
    if ($MyInvocation.ExpectingInput) { $input | & $program @words } else { & $program @words }
  } finally {
    $env:XR_CD_FILE = $null
    $dir = [IO.File]::ReadAllText($file)
    [IO.File]::Delete($file)
    if ($dir -and (Test-Path -LiteralPath $dir -PathType Container)) { Set-Location -LiteralPath $dir }
  }
}

Register-ArgumentCompleter -Native -CommandName xr -ScriptBlock {
  param($partial, $call, $cursor)
  $program = Get-Command xr -CommandType ExternalScript, Application | Select-Object -First 1
  $words = @($call.CommandElements | Select-Object -Skip 1 | Where-Object { $_.Extent.StartOffset -lt $cursor } | ForEach-Object { $_.Extent.Text })
  $words = @('complete') + @(if (-not $partial) { '--new-word' }) + '--' + $words
  & $program @words 2>$null | ForEach-Object { if ($_ -match '^[\\w/=.-]+$') { $_ } else { "'" + ($_ -replace '[''\\u2018-\\u201b]', '$0$0') + "'" } }
}`;

/** What `xr init` prints, by shell. */
export const SHELL_SCRIPTS = { bash: BASH, zsh: ZSH, fish: FISH, powershell: POWERSHELL };
