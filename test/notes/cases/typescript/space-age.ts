export default [
  {
    note: 'typescript/space-age',
    remark: 'name-the-length-of-a-year',
    triggers: ['const years = seconds / 31557600;'],
    ignores: ['const EARTH_YEAR_IN_SECONDS = 31557600;'],
  },
  {
    note: 'typescript/space-age',
    remark: 'keep-the-periods-in-a-table',
    triggers: ["switch (p) { case 'venus': return 1; case 'mars': return 2; }"],
    ignores: ['const PERIODS = { venus: 1, mars: 2 };'],
  },
  {
    note: 'typescript/space-age',
    remark: 'round-in-one-place',
    triggers: ['a.toFixed(2); b.toFixed(2); c.toFixed(2);'],
    ignores: ['a.toFixed(2);'],
  },
];
