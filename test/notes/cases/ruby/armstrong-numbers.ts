export default [
  {
    note: 'ruby/armstrong-numbers',
    remark: 'get-the-digits-from-digits',
    triggers: ['ds = number.to_s.chars.map(&:to_i)'],
    ignores: ['ds = number.digits'],
  },
  {
    note: 'ruby/armstrong-numbers',
    remark: 'digits-as-numbers',
    triggers: ['number.digits'],
    ignores: ['number.to_s.chars'],
  },
];
