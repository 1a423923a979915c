export default [
  {
    note: 'ruby/anagram',
    remark: 'prepare-the-target-once',
    triggers: ['hits = list.select { |c| c.chars.sort == @word.chars.sort }'],
    ignores: ['hits = list.select { |c| c.chars.sort == @letters }'],
  },
];
