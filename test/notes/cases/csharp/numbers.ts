export default [
  {
    note: 'csharp/numbers',
    remark: 'update-in-place-with',
    ignores: ['void F() { total = start + n; }'],
    fixes: [
      ['void F() { total = total + n; }', 'void F() { total += n; }'],
      ['class C { void F() { total = total - step; } }', 'class C { void F() { total -= step; } }'],
      ['class C { void F() { total = total * step; } }', 'class C { void F() { total *= step; } }'],
    ],
  },
  {
    note: 'csharp/numbers',
    remark: 'keep-whole-numbers-out-of-math-pow',
    triggers: [
      'void F() { var square = (int)Math.Pow(n, 2); }',
      'class C { void F() { var answer = Convert.ToInt32(Math.Pow(2, n)); } }',
    ],
    ignores: ['void F() { var square = Math.Pow(x, 2); }'],
  },
  {
    note: 'csharp/numbers',
    remark: 'make-the-big-number-easy-to-check',
    triggers: ['void F() { var n = 1000000000; }'],
    ignores: ['void F() { var n = 1_000_000_000; }'],
  },
  {
    note: 'csharp/numbers',
    remark: 'write-a-decimal-with-m',
    triggers: ['void F() { var rate = (decimal)0.5f; }'],
    ignores: ['void F() { var rate = (decimal)Rate(); }'],
  },
  {
    note: 'csharp/numbers',
    remark: 'name-the-repeated-number',
    triggers: ['void F() { var h = m / 60; var rest = m % 60; }'],
    ignores: ['void F() { var h = m / 60; }'],
  },
  {
    note: 'csharp/numbers',
    remark: 'take-a-digits-value-from-the-character',
    triggers: ['class C { void F() { var d = int.Parse(c.ToString()); } }'],
    ignores: ['class C { void F() { var d = int.Parse(text); } }'],
  },
  {
    note: 'csharp/numbers',
    remark: 'square-by-multiplying',
    triggers: ['class C { void F() { var d = Math.Pow(x, 2); } }'],
    ignores: ['class C { void F() { var d = Math.Pow(x, n); } }'],
  },
];
