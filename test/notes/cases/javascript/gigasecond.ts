export default [
  {
    note: 'javascript/gigasecond',
    remark: 'avoid-the-local-time-setters',
    triggers: ['later.setSeconds(later.getSeconds() + 1e9);'],
    ignores: ['later.setUTCSeconds(later.getUTCSeconds() + 1e9);'],
  },
  {
    note: 'javascript/gigasecond',
    remark: 'leave-the-argument-unchanged',
    triggers: ['const f = (d) => { d.setTime(1); return d; };'],
    ignores: ['const f = (d) => { const c = new Date(d); c.setTime(1); return c; };'],
  },
  {
    note: 'javascript/gigasecond',
    remark: 'make-the-big-number-easy-to-check',
    triggers: ['const later = new Date(moment.getTime() + 1000000000000);', 'const seconds = 1000000000;'],
    ignores: ['const GIGASECOND_IN_MS = 1e12;'],
  },
  {
    note: 'javascript/gigasecond',
    remark: 'name-the-gigasecond',
    triggers: ['const later = d.getTime() + 1e12;'],
    ignores: ['const GIGASECOND_IN_MS = 1e12;'],
  },
  {
    note: 'javascript/gigasecond',
    remark: 'a-new-date',
    triggers: [
      'const later = new Date(d.getTime() + MS);',
      'const later = new Date(date.valueOf() + GIGASECOND);',
      'const later = new Date(Number(date) + GIGASECOND);',
    ],
    ignores: ['d.setTime(d.getTime() + MS);'],
  },
];
