export default [
  {
    note: 'ruby/luhn',
    remark: 'give-the-steps-names',
    triggers: ['def self.valid?(text)\n  digits.sum { |d| d > 4 ? d * 2 - 9 : d * 2 }\nend'],
    ignores: ['def self.valid?(text)\n  checksum(text).zero?\nend'],
  },
  {
    note: 'ruby/luhn',
    remark: 'take-the-digits-in-pairs-from-the-right',
    triggers: ['digits.reverse.each_with_index { |digit, i| add(digit, i) }'],
    ignores: ['digits.reverse.each_slice(2)'],
  },
];
