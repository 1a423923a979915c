export default [
  {
    note: 'javascript/high-scores',
    remark: 'sort-a-copy-of-the-scores',
    triggers: ['const top = this.scores.sort(byValue);'],
    ignores: ['const top = [...this.scores].sort(byValue);'],
  },
  {
    note: 'javascript/high-scores',
    remark: 'let-the-built-ins-pick-the-scores',
    triggers: ['for (const s of scores) go(s);'],
    ignores: ['const best = Math.max(...scores);'],
  },
  {
    note: 'javascript/high-scores',
    remark: 'slice-stops-at-the-end-by-itself',
    triggers: ['class A { get personalTopThree() { return s.slice(0, Math.min(3, s.length)); } }'],
    ignores: ['class A { get personalTopThree() { return s.slice(0, 3); } }'],
  },
];
