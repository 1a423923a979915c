export default [
  {
    note: 'kotlin/resistor-color',
    remark: 'the-position-is-the-code',
    triggers: ['fun code(c: String) = COLORS.indexOf(c)'],
    ignores: ['val codes = mapOf("black" to 0, "brown" to 1)'],
  },
  {
    note: 'kotlin/resistor-color',
    remark: 'let-the-position-be-the-code',
    triggers: ['val codes = mapOf("black" to 0, "brown" to 1)'],
    ignores: ['fun code(c: String) = COLORS.indexOf(c)'],
  },
];
