export default [
  {
    note: 'csharp/accumulate',
    remark: 'write-it-without-select',
    triggers: ['void F() { var r = xs.Select(f); }'],
    ignores: ['IEnumerable<int> F() { foreach (var x in xs) yield return f(x); }'],
  },
];
