export default [
  {
    note: 'ruby/isogram',
    remark: 'compare-the-letters-with-their-uniq',
    triggers: ['word.each_char { |c| counts[c] += 1 }'],
    ignores: ['same = letters.uniq == letters'],
  },
  {
    note: 'ruby/isogram',
    remark: 'match-only-letters',
    triggers: ['letters = word.scan(/\\w/)'],
    ignores: ['letters = word.scan(/[a-z]/)'],
  },
  {
    note: 'ruby/isogram',
    remark: 'uniq',
    triggers: ['same = letters.uniq == letters'],
    ignores: ['same = letters.empty?'],
  },
];
