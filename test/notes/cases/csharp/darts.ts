export default [
  {
    note: 'csharp/darts',
    remark: 'one-comparison-for-each-ring',
    triggers: ['void F() { if (d > 1 && d <= 5) return 5; }'],
    ignores: ['void F() { if (d <= 5) return 5; }'],
  },
  {
    note: 'csharp/darts',
    remark: 'squaring-removes-the-sign',
    ignores: ['void F() { var s = Math.Pow(x, 2); }'],
    fixes: [
      ['void F() { var s = Math.Pow(Math.Abs(x), 2); }', 'void F() { var s = x * x; }'],
      [
        'class C { void F() { var answer = Math.Pow((Math.Abs(x)), 2); } }',
        'class C { void F() { var answer = x * x; } }',
      ],
    ],
  },
];
