export default [
  {
    note: 'swift/leap',
    remark: 'the-rule-as-one-expression',
    triggers: ['let leap = by(4) && (!by(100) || by(400))'],
    ignores: ['func f() -> Bool {\n  if by(400) { return true }\n  return by(4)\n}'],
  },
  {
    note: 'swift/leap',
    remark: 'say-the-rule-in-one-expression',
    triggers: ['func f() -> Bool {\n  if by(400) { return true }\n  return by(4)\n}'],
    ignores: ['let leap = by(4) && (!by(100) || by(400))'],
  },
  {
    note: 'swift/leap',
    remark: 'say-what-the-remainder-means',
    triggers: ['let leap = year % 4 == 0'],
    ignores: ['let leap = by(4) && (!by(100) || by(400))'],
  },
];
