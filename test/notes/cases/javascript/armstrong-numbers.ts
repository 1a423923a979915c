export default [
  {
    note: 'javascript/armstrong-numbers',
    remark: 'no-special-cases-are-needed',
    triggers: ['if (digits.length === 1) return true;'],
    ignores: ['if (sum === n) return true;'],
  },
];
