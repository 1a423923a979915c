export default [
  {
    note: 'csharp/series',
    remark: 'let-substring-cut-the-slice',
    triggers: [
      'class C { void F() { for (int i = 0; i < n; i++) { for (int j = 0; j < k; j++) { s += d[i + j]; } } } }',
      'class C { void F() { var s = d.Skip(i).Take(k); } }',
    ],
    ignores: ['class C { void F() { var s = d.Substring(i, k); } }'],
  },
];
