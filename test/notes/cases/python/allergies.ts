export default [
  {
    note: 'python/allergies',
    remark: 'test-the-bits-with',
    triggers: ['score -= value', 'bits = bin(score)'],
    ignores: ['allergic = score & value'],
  },
  {
    note: 'python/allergies',
    remark: 'bits-tested-directly',
    triggers: ['allergic = score & value'],
    ignores: ['allergic = score > value'],
  },
];
