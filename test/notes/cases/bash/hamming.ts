export default [
  {
    note: 'bash/hamming',
    remark: 'comparing-by-position',
    triggers: ['[[ ${a:i:1} == "${b:i:1}" ]] || ((n++))'],
    ignores: ['cmp -l <(echo "$1") <(echo "$2") | wc -l'],
  },
  {
    note: 'bash/hamming',
    remark: 'compare-by-position',
    triggers: ['cmp -l <(echo "$1") <(echo "$2") | wc -l'],
    ignores: ['[[ ${a:i:1} == "${b:i:1}" ]] || ((n++))'],
  },
  {
    note: 'bash/hamming',
    remark: 'a-question-mark-is-a-pattern',
    triggers: ['[[ ${a:i:1} == ${b:i:1} ]]'],
    ignores: ['[[ ${a:i:1} == "${b:i:1}" ]] || ((n++))'],
  },
];
