export default [
  {
    note: 'csharp/strain',
    remark: 'hand-out-the-items-with-yield-return',
    triggers: ['void F() { result.Add(x); }'],
    ignores: ['IEnumerable<int> F() { yield return x; }'],
  },
  {
    note: 'csharp/strain',
    remark: 'build-discard-on-keep',
    triggers: ['class A { void Discard() { foreach (var x in xs) { } } }'],
    ignores: ['class A { void Discard() => xs.Keep(x => !test(x)); }'],
  },
  {
    note: 'csharp/strain',
    remark: 'write-it-without-where',
    triggers: ['void F() { var r = xs.Where(test); }'],
    ignores: ['IEnumerable<int> F() { foreach (var x in xs) yield return x; }'],
  },
];
