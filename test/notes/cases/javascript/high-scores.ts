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
];
