export default [
  {
    note: 'swift/difference-of-squares',
    remark: 'the-closed-forms',
    triggers: ['let s = n * (n + 1) * (2 * n + 1) / 6'],
    ignores: ['let s = (1...n).reduce(0, +)'],
  },
  {
    note: 'swift/difference-of-squares',
    remark: 'look-for-the-closed-forms',
    triggers: ['let s = (1...n).reduce(0, +)'],
    ignores: ['let s = n * (n + 1) * (2 * n + 1) / 6'],
  },
];
