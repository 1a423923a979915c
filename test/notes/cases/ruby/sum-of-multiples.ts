export default [
  {
    note: 'ruby/sum-of-multiples',
    remark: 'step-through-the-multiples',
    triggers: ['hit = n % factor == 0'],
    ignores: ['hits = (factor...limit).step(factor)'],
  },
];
