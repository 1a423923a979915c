export default [
  {
    note: 'java/prime-factors',
    remark: 'stopping-at-the-square-root',
    triggers: ['boolean more = d * d <= n;'],
    ignores: ['boolean more = n > 1;'],
  },
  {
    note: 'java/prime-factors',
    remark: 'stop-when-what-is-left-must-be-prime',
    triggers: ['boolean more = n > 1;'],
    ignores: ['boolean more = d * d <= n;'],
  },
];
