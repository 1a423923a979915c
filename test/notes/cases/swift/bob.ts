export default [
  {
    note: 'swift/bob',
    remark: 'named-tests',
    triggers: ['let isYelling = text == text.uppercased()'],
    ignores: ['if text == text.uppercased() { reply() }'],
  },
  {
    note: 'swift/bob',
    remark: 'name-the-tests',
    triggers: ['if text == text.uppercased() { reply() }'],
    ignores: ['let isYelling = text == text.uppercased()'],
  },
  {
    note: 'swift/bob',
    remark: 'let-character-tell-the-letters',
    triggers: ['let letters = "abcdefghijklmnopqrstuvwxyz"'],
    ignores: ['let isYelling = text == text.uppercased()'],
  },
];
