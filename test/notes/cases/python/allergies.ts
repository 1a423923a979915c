export default [
  {
    note: 'python/allergies',
    remark: 'Test the bits with &',
    triggers: ['score -= value', 'bits = bin(score)'],
    ignores: ['allergic = score & value'],
  },
  {
    note: 'python/allergies',
    remark: 'Bits tested directly',
    triggers: ['allergic = score & value'],
    ignores: ['allergic = score > value'],
  },
];
