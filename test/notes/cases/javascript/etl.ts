export default [
  {
    note: 'javascript/etl',
    remark: 'take-the-score-and-its-letters-together',
    triggers: ['for (const score in old) go(old[score]);', 'const scores = Object.keys(old);'],
    ignores: ['for (const [score, letters] of Object.entries(old)) go(letters);'],
  },
  {
    note: 'javascript/etl',
    remark: 'entries-with-names',
    triggers: ['const pairs = Object.entries(old);'],
    ignores: ['const keys = Object.keys(old);'],
  },
];
