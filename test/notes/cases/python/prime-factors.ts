export default [
  {
    note: 'python/prime-factors',
    remark: 'divide-with',
    ignores: ['value //= divisor'],
    fixes: [
      ['value /= divisor', 'value //= divisor'],
      ['number = number / factor', 'number //= factor'],
    ],
  },
  {
    note: 'python/prime-factors',
    remark: 'stop-at-the-square-root',
    triggers: ['while value > 1:\n    step()'],
    ignores: ['while divisor * divisor <= value:\n    step()'],
  },
];
