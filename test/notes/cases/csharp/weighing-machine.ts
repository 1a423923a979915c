export default [
  {
    note: 'csharp/weighing-machine',
    remark: 'format-with-the-precision',
    triggers: ['class C { void F() { var w = Math.Round(x, Precision); } }'],
    ignores: ['class C { void F() { var w = x.ToString($"F{Precision}"); } }'],
  },
];
