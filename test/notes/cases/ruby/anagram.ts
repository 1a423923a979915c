export default [
  {
    note: 'ruby/anagram',
    remark: 'Prepare the target once',
    triggers: ['hits = list.select { |c| c.chars.sort == @word.chars.sort }'],
    ignores: ['hits = list.select { |c| c.chars.sort == @letters }'],
  },
];
