export default [
  {
    note: 'ruby/pangram',
    remark: 'ask-whether-all-the-letters-are-there',
    triggers: ['done = text.chars.uniq.sort == letters'],
    ignores: ["done = ('a'..'z').all? { |c| text.include?(c) }"],
  },
  {
    note: 'ruby/pangram',
    remark: 'downcase-once',
    triggers: ['done = LETTERS.all? { |c| sentence.downcase.include?(c) }'],
    ignores: ['done = LETTERS.all? { |c| lowered.include?(c) }'],
  },
  {
    note: 'ruby/pangram',
    remark: 'the-alphabet-as-a-range',
    triggers: ["letters = 'a'..'z'"],
    ignores: ['letters = 1..26'],
  },
  {
    note: 'ruby/pangram',
    remark: 'twenty-six-of-which-letters',
    triggers: ['sentence.scan(/[[:alpha:]]/).uniq.size == 26'],
    ignores: ['sentence.scan(/[a-z]/).uniq.size == 26'],
  },
];
