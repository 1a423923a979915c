export default [
  {
    note: 'swift/phone-number',
    remark: 'keeping-the-digits',
    triggers: ['let digits = text.filter(\\.isNumber)'],
    ignores: ['let digits = text.filter { !$0.isPunctuation }'],
  },
  {
    note: 'swift/phone-number',
    remark: 'keep-the-digits',
    triggers: ['let digits = text.filter { !$0.isPunctuation }'],
    ignores: ['let digits = text.filter(\\.isNumber)'],
  },
];
