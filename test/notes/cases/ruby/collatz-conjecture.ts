export default [
  {
    note: 'ruby/collatz-conjecture',
    remark: 'count-the-steps-in-a-loop',
    triggers: ['def self.steps(n)\n  n == 1 ? 0 : 1 + steps(following(n))\nend'],
    ignores: ['def self.steps(n)\n  Enumerator.produce(n) { following(_1) }.find_index(1)\nend'],
  },
];
