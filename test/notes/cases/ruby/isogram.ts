export default [
  {
    note: 'ruby/isogram',
    remark: 'Compare the letters with their uniq',
    triggers: ['word.each_char { |c| counts[c] += 1 }'],
    ignores: ['same = letters.uniq == letters'],
  },
  {
    note: 'ruby/isogram',
    remark: 'Match only letters',
    triggers: ['letters = word.scan(/\\w/)'],
    ignores: ['letters = word.scan(/[a-z]/)'],
  },
  {
    note: 'ruby/isogram',
    remark: 'Uniq',
    triggers: ['same = letters.uniq == letters'],
    ignores: ['same = letters.empty?'],
  },
];
