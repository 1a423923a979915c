export default [
  {
    note: 'csharp/hamming',
    remark: 'pair-the-strands-with-zip',
    triggers: ['void F() { for (int i = 0; i < n; i++) Go(); }'],
    ignores: ['void F() { return a.Zip(b).Count(p => p.First != p.Second); }'],
  },
  {
    note: 'csharp/hamming',
    remark: 'strings-can-be-indexed-as-they-are',
    ignores: ['void F() { var a = first[0]; }'],
    fixes: [['void F() { var a = first.ToCharArray(); }', 'void F() { var a = first; }']],
  },
  {
    note: 'csharp/hamming',
    remark: 'the-strands-paired-up',
    triggers: [
      'class C { void F() { var n = a.Zip(b).Sum(p); } }',
      'class C { void F() { var n = a.Where((c, i) => c != b[i]).Count(); } }',
    ],
    ignores: ['class C { void F() { G(); } }'],
  },
];
