export default [
  {
    note: 'javascript/high-scores',
    remark: 'Sort a copy of the scores',
    triggers: ['const top = this.scores.sort(byValue);'],
    ignores: ['const top = [...this.scores].sort(byValue);'],
  },
  {
    note: 'javascript/high-scores',
    remark: 'Let the built-ins pick the scores',
    triggers: ['for (const s of scores) go(s);'],
    ignores: ['const best = Math.max(...scores);'],
  },
  {
    note: 'javascript/high-scores',
    remark: 'Slice stops at the end by itself',
    triggers: ['class A { get personalTopThree() { return s.slice(0, Math.min(3, s.length)); } }'],
    ignores: ['class A { get personalTopThree() { return s.slice(0, 3); } }'],
  },
];
