export default [
  {
    note: 'bash/arithmetic',
    remark: 'compare-numbers-in-double-parentheses',
    triggers: ['[[ $n -gt 1 ]]', '[[ $((n % 2)) == 0 ]]'],
    ignores: ['(( n > 1 ))'],
  },
  {
    note: 'bash/arithmetic',
    remark: 'compare-numbers-as-numbers',
    triggers: ['[[ $n > 64 ]]'],
    ignores: ['(( n > 64 ))'],
  },
  {
    note: 'bash/arithmetic',
    remark: 'calculate-in-bash-itself',
    triggers: ['n=$(expr $n + 1)'],
    ignores: ['n=$((n + 1))'],
  },
  {
    note: 'bash/arithmetic',
    remark: 'update-a-number-in-place',
    triggers: ['sum=$((sum + n))'],
    ignores: ['sum=$((a + n))'],
  },
  {
    note: 'bash/arithmetic',
    remark: 'count-with-an-arithmetic-loop',
    triggers: ['for i in $(seq 1 "$n"); do f; done'],
    ignores: ['for i in {1..3}; do f; done'],
  },
];
