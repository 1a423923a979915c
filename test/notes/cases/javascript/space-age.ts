export default [
  {
    note: 'javascript/space-age',
    remark: 'name-the-length-of-a-year',
    triggers: ['const years = seconds / 31557600;'],
    ignores: ['const EARTH_YEAR_IN_SECONDS = 31557600;'],
  },
  {
    note: 'javascript/space-age',
    remark: 'keep-the-periods-in-a-table',
    triggers: ["switch (p) { case 'venus': return 1; case 'mars': return 2; }"],
    ignores: ['const PERIODS = { venus: 1, mars: 2 };'],
  },
  {
    note: 'javascript/space-age',
    remark: 'round-in-one-place',
    triggers: ['a.toFixed(2); b.toFixed(2); c.toFixed(2);'],
    ignores: ['a.toFixed(2);'],
  },
  {
    note: 'javascript/space-age',
    remark: 'the-periods-in-a-table',
    triggers: ['const PERIODS = { mercury: 0.2408467 };'],
    ignores: ['const mercury = seconds / 0.2408467;'],
  },
];
