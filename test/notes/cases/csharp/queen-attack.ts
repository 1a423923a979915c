export default [
  {
    note: 'csharp/queen-attack',
    remark: 'compare-the-two-distances-for-a-diagonal',
    triggers: ['bool F() => Math.Abs(w.Row - w.Column) == Math.Abs(b.Row - b.Column);'],
    ignores: ['bool F() => Math.Abs(w.Row - b.Row) == Math.Abs(w.Column - b.Column);'],
  },
];
