export default [
  {
    note: 'ruby/hamming',
    remark: 'pair-the-strands-with-zip',
    triggers: ['count += 1 if a[i] != b[i]', 'first.chars.count { |letter| letter != others.shift }'],
    ignores: ['n = a.chars.zip(b.chars).count { |x, y| x != y }', 'pairs = first.chars.zip(second.chars)'],
  },
  {
    note: 'ruby/hamming',
    remark: 'name-both-halves-of-the-pair',
    triggers: ['n = pairs.count { |pair| pair[0] != pair[1] }'],
    ignores: ['n = pairs.count { |a, b| a != b }'],
  },
  {
    note: 'ruby/hamming',
    remark: 'zip-and-count',
    triggers: ['n = a.zip(b).count { |x, y| x != y }'],
    ignores: ['n = a.count', 'first.chars.count { |letter| letter != others.shift }'],
  },
  {
    note: 'ruby/hamming',
    remark: 'pairs-from-zip',
    triggers: ['pairs = first.chars.zip(second.chars)'],
    ignores: ['first.chars.count { |letter| letter != others.shift }'],
  },
];
