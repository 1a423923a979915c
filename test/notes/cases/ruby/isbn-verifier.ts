export default [
  {
    note: 'ruby/isbn-verifier',
    remark: 'a-weighted-sum',
    triggers: ['digits.zip(10.downto(1)).sum { |digit, weight| digit * weight }'],
    ignores: ['digits.each { |digit| total += digit * weight }'],
  },
  {
    note: 'ruby/isbn-verifier',
    remark: 'write-the-formula-as-one-sum',
    triggers: ['digits.each { |digit| total += digit * weight }'],
    ignores: ['digits.zip(10.downto(1)).sum { |digit, weight| digit * weight }'],
  },
];
