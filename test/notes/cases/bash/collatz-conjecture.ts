export default [
  {
    note: 'bash/collatz-conjecture',
    remark: 'a-loop-in-arithmetic',
    triggers: ['while (( n > 1 )); do f; done', 'for ((s = 0; n > 1; s++)); do f; done'],
    ignores: ['steps() { echo $(( 1 + $(steps "$n") )); }'],
  },
  {
    note: 'bash/collatz-conjecture',
    remark: 'loop-in-arithmetic',
    triggers: ['steps() { echo $(( 1 + $(steps "$n") )); }'],
    ignores: ['while (( n > 1 )); do f; done'],
  },
];
