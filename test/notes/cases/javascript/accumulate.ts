export default [
  {
    note: 'javascript/accumulate',
    remark: 'write-it-without-map',
    triggers: ['const accumulate = (xs, f) => xs.map(f);'],
    ignores: ['for (const x of xs) out.push(f(x));'],
  },
];
