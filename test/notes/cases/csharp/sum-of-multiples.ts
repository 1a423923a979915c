export default [
  {
    note: 'csharp/sum-of-multiples',
    remark: 'Describe the numbers with LINQ',
    triggers: ['void F() { foreach (var m in ms) { for (int i = m; i < max; i += m) Go(i); } }'],
    ignores: ['void F() { foreach (var m in ms) Go(m); }'],
  },
];
