export default [
  {
    note: 'javascript/list-ops',
    remark: 'write-it-without-the-built-in',
    triggers: ['class L { map(f) { return new L(this.values.map(f)); } }'],
    ignores: ['class L { map(f) { return this.foldl(f); } }'],
  },
];
