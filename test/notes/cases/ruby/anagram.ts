export default [
  {
    note: 'ruby/anagram',
    remark: 'prepare-the-target-once',
    triggers: [
      'hits = list.select { |c| c.chars.sort == @word.chars.sort }',
      'def same?(word)\n  word.chars.sort == target.chars.sort\nend',
    ],
    ignores: ['hits = list.select { |c| c.chars.sort == @letters }'],
  },
  {
    note: 'ruby/anagram',
    remark: 'letters-in-order',
    triggers: ['word.chars.sort'],
    ignores: ['word.chars.permutation'],
  },
];
