export default [
  {
    note: 'python/high-scores',
    remark: 'sort-a-copy-of-the-scores',
    triggers: ['self.scores.sort(reverse=True)'],
    ignores: ['top = sorted(self.scores, reverse=True)[:3]'],
  },
];
