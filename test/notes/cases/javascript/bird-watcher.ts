export default [
  {
    note: 'javascript/bird-watcher',
    remark: 'step-by-two',
    triggers: ['for (let i = 0; i < n; i++) { if (i % 2 === 0) days[i]++; }'],
    ignores: ['for (let i = 0; i < n; i += 2) { days[i]++; }'],
  },
  {
    note: 'javascript/bird-watcher',
    remark: 'add-one-with',
    ignores: ['days[i] = days[i] + 2;'],
    fixes: [['days[i] = days[i] + 1;', 'days[i]++;']],
  },
  {
    note: 'javascript/bird-watcher',
    remark: 'name-the-length-of-a-week',
    triggers: ['const start = (week - 1) * 7;'],
    ignores: ['const DAYS_PER_WEEK = 7;'],
  },
  {
    note: 'javascript/bird-watcher',
    remark: 'a-loop-that-steps-by-two',
    triggers: ['for (let i = 0; i < n; i += 2) go();'],
    ignores: ['for (let i = 0; i < n; i++) go();'],
  },
];
