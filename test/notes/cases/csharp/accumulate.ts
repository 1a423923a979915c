export default [
  {
    note: 'csharp/accumulate',
    remark: 'Write it without Select',
    triggers: ['void F() { var r = xs.Select(f); }'],
    ignores: ['IEnumerable<int> F() { foreach (var x in xs) yield return f(x); }'],
  },
];
