export default [
  {
    note: 'python/yacht',
    remark: 'score-ones-to-sixes-with-one-rule',
    triggers: ['if category == THREES:\n    total = 3 * dice.count(3)'],
    ignores: ['if category in NUMBERS:\n    total = category * dice.count(category)'],
  },
];
