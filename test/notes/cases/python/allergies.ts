export default [
  {
    note: 'python/allergies',
    remark: 'test-the-bits-with',
    triggers: [
      'score -= value',
      'bits = bin(score)',
      'def allergic_to(score, value):\n    return score // value % 2 == 1',
    ],
    ignores: ['allergic = score & value', 'value >> value'],
  },
  {
    note: 'python/allergies',
    remark: 'bits-tested-directly',
    triggers: ['allergic = score & value', 'value >> value', 'class Allergen(IntFlag):\n    EGGS = 1'],
    ignores: ['allergic = score > value', 'def allergic_to(score, value):\n    return score // value % 2 == 1'],
  },
];
