export default [
  {
    note: 'csharp/roman-numerals',
    remark: 'drive-one-loop-from-a-table',
    triggers: [
      'class A { void F() { if (a) s += "M"; if (b) s += "D"; if (c) s += "C"; if (d) s += "L"; if (e) s += "X"; if (f) s += "V"; } }',
    ],
    ignores: ['class A { void F() { foreach (var p in table) while (n >= p.Value) x(); } }'],
  },
  {
    note: 'csharp/roman-numerals',
    remark: 'keep-the-table-in-an-array',
    triggers: ['class A { Dictionary<int, string> t = new() { [900] = "CM" }; void F() { foreach (var p in t) { } } }'],
    ignores: ['class A { (int, string)[] t = { (900, "CM") }; void F() { foreach (var p in t) { } } }'],
  },
  {
    note: 'csharp/roman-numerals',
    remark: 'a-table-of-numerals',
    triggers: ['class C { string[] symbols = { "M", "CM" }; }'],
    ignores: ['class C { void F() { s += "CM"; } }'],
  },
];
