export default [
  {
    note: 'swift/sum-of-multiples',
    remark: 'each-multiple-once',
    triggers: ['var all = Set<Int>()'],
    ignores: ['if !found.contains(n) { found.append(n) }'],
  },
  {
    note: 'swift/sum-of-multiples',
    remark: 'let-a-set-drop-the-duplicates',
    triggers: ['if !found.contains(n) { found.append(n) }'],
    ignores: ['var all = Set<Int>()'],
  },
  {
    note: 'swift/sum-of-multiples',
    remark: 'step-with-stride',
    triggers: ['while n < limit { add(n); n += factor }'],
    ignores: ['var all = Set<Int>()'],
  },
  {
    note: 'swift/sum-of-multiples',
    remark: 'test-each-number-once',
    triggers: ['for n in 1..<limit { for f in factors { if n % f == 0 { add(n) } } }'],
    ignores: ['var all = Set<Int>()'],
  },
];
