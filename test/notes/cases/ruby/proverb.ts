export default [
  {
    note: 'ruby/proverb',
    remark: 'neighbours-in-pairs',
    triggers: ['words.each_cons(2)'],
    ignores: ['(1...words.size).map { |i| line(i) }'],
  },
  {
    note: 'ruby/proverb',
    remark: 'pair-each-word-with-the-next',
    triggers: ['(1...words.size).map { |i| line(i) }'],
    ignores: ['words.each_cons(2)'],
  },
];
