export default [
  {
    note: 'ruby/series',
    remark: 'take-the-windows-from-each-cons',
    triggers: [
      'def slices(n)\n  (0..digits.size - n).map { |i| digits[i, n] }\nend',
      'digits.scan(/(?=(.{3}))/).flatten',
    ],
    ignores: ['def slices(n)\n  digits.chars.each_cons(n).map(&:join)\nend'],
  },
  {
    note: 'ruby/series',
    remark: 'each-cons',
    triggers: ['runs = chars.each_cons(3)'],
    ignores: ['runs = chars.each_slice(3)', 'digits.scan(/(?=(.{3}))/).flatten'],
  },
];
