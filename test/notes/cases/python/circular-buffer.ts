export default [
  {
    note: 'python/circular-buffer',
    remark: 'take-from-the-front-without-shifting',
    triggers: ['items.pop(0)'],
    ignores: ['item = items.popleft()'],
  },
];
