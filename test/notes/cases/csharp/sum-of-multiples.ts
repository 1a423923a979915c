export default [
  {
    note: 'csharp/sum-of-multiples',
    remark: 'describe-the-numbers-with-linq',
    triggers: ['void F() { foreach (var m in ms) { for (int i = m; i < max; i += m) Go(i); } }'],
    ignores: ['void F() { foreach (var m in ms) Go(m); }'],
  },
];
