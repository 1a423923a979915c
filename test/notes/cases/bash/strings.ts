export default [
  {
    note: 'bash/strings',
    remark: 'change-the-case-with-an-expansion',
    triggers: ["echo \"$s\" | tr '[:upper:]' '[:lower:]'"],
    ignores: ['tr a-z n-za-m'],
  },
  {
    note: 'bash/strings',
    remark: 'replace-with-an-expansion',
    triggers: ['s=$(echo "$1" | tr -d \' \')', 's=$(tr -d \' \' <<< "$1")'],
    ignores: ['s=${1// /}'],
  },
  {
    note: 'bash/strings',
    remark: 'slice-with-an-expansion',
    triggers: ['c=$(echo "$s" | cut -c1)'],
    ignores: ['c=${s:0:1}'],
  },
  {
    note: 'bash/strings',
    remark: 'match-with-double-brackets',
    triggers: ['if echo "$s" | grep -q a; then f; fi'],
    ignores: ['if [[ $s == *a* ]]; then f; fi'],
  },
  {
    note: 'bash/strings',
    remark: 'feed-a-command-with-a-here-string',
    triggers: ['echo "2^64" | bc'],
    ignores: ['bc <<< "2^64"'],
  },
  {
    note: 'bash/strings',
    remark: 'append-with-plus-equals',
    triggers: ['out="${out}Pling"'],
    ignores: ['out="${other}Pling"', 'out="${out}"'],
  },
  {
    note: 'bash/strings',
    remark: 'fall-back-with-an-expansion',
    triggers: ['if [[ -z $out ]]; then echo "$1"; else echo "$out"; fi'],
    ignores: ['if [[ -z $out ]]; then exit 1; fi'],
  },
  {
    note: 'bash/strings',
    remark: 'avoid-a-subshell-for-each-round',
    triggers: ['for c in a b; do x=$(echo "$c" | rev); done', 'for c in a b; do n=$(printf %d "\'$c"); done'],
    ignores: ['x=$(printf %d 1)'],
  },
];
