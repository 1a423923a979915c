export default [
  {
    note: 'ruby/allergies',
    remark: 'bits-tested-directly',
    triggers: ['a & b', 'score.anybits?(value)', 'score[index] == 1'],
    ignores: ['score -= value if score >= value'],
  },
  {
    note: 'ruby/allergies',
    remark: 'test-the-bits',
    triggers: ['score -= value if score >= value'],
    ignores: ['a & b'],
  },
];
