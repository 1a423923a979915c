export default [
  {
    note: 'javascript/strain',
    remark: 'discard-built-on-keep',
    triggers: ['const discard = (xs, test) => keep(xs, (x) => !test(x));'],
    ignores: ['const discard = (xs, test) => xs.filter(test);'],
  },
  {
    note: 'javascript/strain',
    remark: 'write-it-without-filter',
    triggers: ['const keep = (xs, test) => xs.filter(test);'],
    ignores: ['const discard = (xs, test) => keep(xs, (x) => !test(x));'],
  },
];
