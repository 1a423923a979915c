export default [
  {
    note: 'javascript/sum-of-multiples',
    remark: 'ask-some-whether-a-factor-fits',
    triggers: ['if (factors.find((f) => n % f === 0)) sum += n;'],
    ignores: ['if (factors.some((f) => n % f === 0)) sum += n;'],
  },
];
