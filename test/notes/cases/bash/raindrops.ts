export default [
  {
    note: 'bash/raindrops',
    remark: 'a-fallback-in-the-expansion',
    triggers: ['echo "${sounds:-$1}"'],
    ignores: ['if [[ -z $r ]]; then echo "$1"; else echo "$r"; fi'],
  },
  {
    note: 'bash/raindrops',
    remark: 'fall-back-on-the-number',
    triggers: ['if [[ -z $r ]]; then echo "$1"; else echo "$r"; fi'],
    ignores: ['echo "${sounds:-$1}"'],
  },
  {
    note: 'bash/raindrops',
    remark: 'let-the-combinations-follow',
    triggers: ['echo PlingPlang'],
    ignores: ['echo "${sounds:-$1}"'],
  },
];
