export default [
  {
    note: 'ruby/isogram',
    remark: 'compare-the-letters-with-their-uniq',
    triggers: ['word.each_char { |c| counts[c] += 1 }', 'letters.tally.values.max == 1'],
    ignores: ['same = letters.uniq == letters', 'seen = Set.new'],
  },
  {
    note: 'ruby/isogram',
    remark: 'match-only-letters',
    triggers: ['letters = word.scan(/\\w/)', 'phrase.scan(%r{\\w})'],
    ignores: ['letters = word.scan(/[a-z]/)'],
  },
  {
    note: 'ruby/isogram',
    remark: 'uniq',
    triggers: ['same = letters.uniq == letters'],
    ignores: ['same = letters.empty?', 'letters.tally.values.max == 1'],
  },
  {
    note: 'ruby/isogram',
    remark: 'a-set-of-the-letters',
    triggers: ['seen = Set.new'],
    ignores: ['letters.tally.values.max == 1'],
  },
  {
    note: 'ruby/isogram',
    remark: 'a-pattern-for-a-repeat',
    triggers: ['phrase.match?(/([a-z]).*\\1/i)'],
    ignores: ['letters.tally.values.max == 1'],
  },
];
