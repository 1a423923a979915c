export default [
  {
    note: 'java/etl',
    remark: 'take-the-score-and-its-letters-together',
    triggers: ['var scores = old.keySet();'],
    ignores: ['var entries = old.entrySet();'],
  },
];
