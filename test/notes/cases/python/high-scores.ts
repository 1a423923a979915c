export default [
  {
    note: 'python/high-scores',
    remark: 'Sort a copy of the scores',
    triggers: ['self.scores.sort(reverse=True)'],
    ignores: ['top = sorted(self.scores, reverse=True)[:3]'],
  },
];
