export default [
  {
    note: 'javascript/simple-cipher',
    remark: 'shift-in-one-place-for-both-directions',
    triggers: ['class C { encode(t) { return [...t].map(up); } decode(t) { return [...t].map(down); } }'],
    ignores: ['class C { encode(t) { return this.shift(t, 1); } decode(t) { return this.shift(t, -1); } }'],
  },
];
