export default [
  {
    note: 'csharp/sum-of-multiples',
    remark: 'describe-the-numbers-with-linq',
    triggers: ['void F() { foreach (var m in ms) { for (int i = m; i < max; i += m) Go(i); } }'],
    ignores: ['int F() { return numbers.Where(IsMultiple).Sum(); }'],
  },
  {
    note: 'csharp/sum-of-multiples',
    remark: 'the-numbers-described-with-linq',
    triggers: ['class C { void F() { var n = xs.Where(p).Sum(); } }'],
    ignores: ['class C { void F() { G(); } }'],
  },
];
